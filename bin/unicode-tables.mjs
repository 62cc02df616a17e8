// This script writes the C engine's Unicode tables from source/model/text,
// source/terminal/ascii.ts and JavaScript's case mapping, so that both entry engines agree.
// Run it with: node --import=tsx bin/unicode-tables.mjs
import {writeFileSync} from 'node:fs';
import {isPictograph} from '../source/model/text/cluster.ts';
import {foldedChar} from '../source/model/text/fold.ts';
import {lower} from '../source/model/text/letters.ts';
import {charWidth, isPrintable} from '../source/model/text/width.ts';
import {asciiCell} from '../source/terminal/ascii.ts';

const chars = Array.from({length: 0x110000}, (_, code) => String.fromCodePoint(code));

/** An edge is a code point at which the answer of `holds` changes. The answer starts as false. */
function edges(holds) {
  const answers = chars.map(holds);
  return [...answers.keys()].filter((code) => answers[code] !== (answers[code - 1] ?? false));
}

/** A run is `first, last, step, shift`. Only code points that map to a single other one count. */
function runs(convert) {
  const found = [];
  for (const [code, char] of chars.entries()) {
    const [mapped, more] = convert(char);
    if (more || mapped === char) continue;
    const shift = mapped.codePointAt(0) - code;
    const run = found.at(-1);
    const step = code - run?.last;
    if (run?.shift === shift && (run.first === run.last ? step <= 2 : step === run.step)) {
      Object.assign(run, {last: code, step});
    } else {
      found.push({first: code, last: code, step: 1, shift});
    }
  }
  return found.flatMap(({first, last, step, shift}) => [first, last, step, shift]);
}

/** The table pairs a code point with the ASCII stand-in that applies from there on. */
function standIns() {
  const answers = chars.map((char) => asciiCell(char).charCodeAt(0));
  return answers.flatMap((answer, code) =>
    code === 0x80 || (code > 0x80 && answer !== answers[code - 1]) ? [code, answer] : [],
  );
}

/** A fold is `first, last` and two code points, or zeros. The rest fold to their lower case. */
function folds() {
  const found = [];
  for (const [code, char] of chars.entries()) {
    const text = foldedChar(char);
    if (text === lower(char)) continue;
    if ([...text].length > 2) throw new Error(`${char} folds to more than two characters.`);
    const run = found.at(-1);
    if (run?.text === text && run.last === code - 1) run.last = code;
    else found.push({first: code, last: code, text});
  }
  return found.flatMap(({first, last, text}) => {
    const [one = 0, two = 0] = Array.from(text, (char) => char.codePointAt(0));
    return [first, last, one, two];
  });
}

function table([name, numbers]) {
  const lines = `${numbers.join(', ')},`.match(/\S.{0,94},/g).map((line) => `    ${line}\n`);
  return (
    `static const int ${name}[] = {\n${lines.join('')}};\n` +
    `const sp_table sp_${name}_table = {${name}, ${numbers.length}};\n`
  );
}

const tables = {
  zero_width: edges((char) => charWidth(char) === 0),
  wide: edges((char) => charWidth(char) === 2),
  printable: edges(isPrintable),
  letter: edges((char) => /\p{L}/u.test(char)),
  pictograph: edges((char) => isPictograph(char)),
  upper: runs((char) => char.toUpperCase()),
  lower: runs((char) => char.toLowerCase()),
  stand_in: standIns(),
  fold: folds(),
};

writeFileSync(
  new URL('../templates/runtime/c/text/unicode.c', import.meta.url),
  `/* bin/unicode-tables.mjs in scrpaint writes these tables from Unicode ${process.versions.unicode}. */\n` +
    `#include "text.h"\n\n${Object.entries(tables).map(table).join('\n')}`,
);
