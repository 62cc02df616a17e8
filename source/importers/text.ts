// This file makes a screen from a text mock-up, such as "City: [          ]  Zip: _____".
import {likelyCodePage} from '../model/text/code-page.ts';
import {limits} from '../model/limits.ts';
import {expandTabs, trimBlanks, withoutEmptyEnd} from '../model/text/lines.ts';
import type {WrittenField} from '../model/screen/field-keys.ts';
import {freshName, nameFrom} from '../model/screen/names.ts';
import {completeScreen, screenDefaults} from '../model/screen/screen.ts';
import {cleanText} from '../model/text/encoding.ts';
import type {Screen} from '../model/screen/types.ts';
import {isPrintable, textWidth, toCells} from '../model/text/width.ts';
import {decode, refuse} from './decode.ts';

type BlankFormat = Pick<WrittenField, 'type' | 'length' | 'style' | 'picture'>;
/** `end` is past the marks that drew the field, which with brackets is past the field. */
type Blank = {row: number; col: number; end: number; shape: BlankFormat; label?: string};

// prettier-ignore
const masks = new Map<string, BlankFormat>([
  ['__/__/____', {picture: 'MM/DD/YYYY'}], ['__/__/__', {style: 'D'}],
  ['__.__.____', {picture: 'DD.MM.YYYY'}], ['____-__-__', {type: 'date', picture: 'YYYY-MM-DD'}],
  ['___-__-____', {style: 'S'}], ['(___) ___-____', {style: 'P'}], ['_____-____', {style: 'Z'}],
]);
const anyMask = [...masks.keys()].map((mask) => mask.replaceAll(/[().]/g, '\\$&')).join('|');
// One underscore beside a letter is part of a word, as in snake_case.
const blanks = new RegExp(
  String.raw`\[([ _\u00a0]*|\.{2,}|${anyMask})\]|(?:${anyMask})(?!_)|_{2,}|(?<![\p{L}\p{N}])_(?![\p{L}\p{N}])`,
  'gu',
);
const shortestRule = 20;
const longestName = 30;

function blanksIn(line: string, row: number): Blank[] {
  return Array.from(line.matchAll(blanks), ({0: marks, 1: inside = marks, index}) => {
    const col = textWidth(line.slice(0, index));
    return {
      row,
      col,
      end: col + marks.length,
      shape: masks.get(inside) ?? {length: inside.length || 2},
    };
  });
}

/** Two blanks, a box line or a row of dots part one phrase from the next. */
function phrasesOf(cells: string[]): string[] {
  return cells
    .join('')
    .split(/ {2,}|[|─-▟]|\.{2,}/)
    .filter((phrase) => /[\p{L}\p{N}]/u.test(phrase));
}

/**
 * A label is sought on the left, and then in the words after a tick box, the label of a blank
 * beside or above, or a heading.
 */
function labelOf({row, col, end}: Blank, rows: string[][], earlier: Blank[]): string | undefined {
  const beside = earlier.at(-1)?.row === row ? earlier.at(-1) : undefined;
  const left = phrasesOf(rows[row]!.slice(beside?.end ?? 0, col)).at(-1);
  const isPrompt = (phrase = ''): boolean => /[:?]\s*$/.test(phrase);
  const right = end - col <= 3 ? phrasesOf(rows[row]!.slice(end))[0] : undefined;
  // In "[ ] Red  [ ] Blue", each label follows its box.
  const followsBox = !left || (beside && beside.end - beside.col <= 3 && !isPrompt(left));
  if (right && followsBox && !/[:?]/.test(right)) return right;
  // In "____.__" and "____@____", the second blank carries on from the first.
  if (left ?? (beside && col - beside.end === 1)) return left ?? beside?.label;
  const above = earlier.findLast((other) => other.row === row - 1 && other.col === col);
  const heading = phrasesOf(rows[row - 1]?.slice(Math.max(0, col - 1), end) ?? [])[0];
  return above?.label ?? heading ?? beside?.label;
}

/** A long line of underscores, alone and with no prompt above it, only divides the screen. */
function isRule({row, col, end}: Blank, lines: readonly string[], earlier: Blank[]): boolean {
  const continues = earlier.some((other) => other.row === row - 1 && other.col === col);
  const isPrompted = continues || /[:?]$/.test(lines[row - 1] ?? '');
  return end - col >= shortestRule && /^[ |│║]*_+[ |│║]*$/.test(lines[row]!) && !isPrompted;
}

/** A mock-up that was copied from Markdown brings the pair of fences around it. */
function withoutFences(text: string): string {
  const fence = /^ *`{3,}[\w -]*$\n?/gm;
  return (text.match(fence)?.length ?? 0) % 2 === 0 ? text.replaceAll(fence, '') : text;
}

function linesOf(text: string, path: string): readonly string[] {
  const lines = withoutFences(cleanText(text))
    .replaceAll(/[\f\v]/g, '')
    .trimEnd()
    .split('\n', limits.rows + 1);
  if (lines.length > limits.rows)
    refuse(path, `it is longer than the limit of ${limits.rows} rows. Shorten it`);
  return withoutEmptyEnd(
    lines.map((raw, row) => {
      const line = expandTabs(
        raw
          .replace(/^\ufeff/, '')
          .trimEnd()
          .slice(0, 20 * limits.cols),
      );
      if (![...line].every(isPrintable)) {
        refuse(
          path,
          `line ${row + 1} holds control characters, so this is not a text mock-up, ANSI art or a dBASE table`,
        );
      }
      if (textWidth(line) > limits.cols)
        refuse(
          path,
          `line ${row + 1} is wider than the limit of ${limits.cols} columns. Shorten it`,
        );
      return trimBlanks(line);
    }),
  );
}

export function importText(
  bytes: Buffer,
  path: string,
  {name, encoding}: {name: string; encoding?: string},
): {screen: Screen; notes: string[]} {
  const {text, notes} = decode(bytes, path, {stated: encoding, guess: likelyCodePage});
  if (/[\0-\b]/.test(cleanText(text)))
    refuse(path, 'it is a binary file, not text, ANSI art or a dBASE table');
  const lines = linesOf(text, path);
  if (lines.length === 0) refuse(path, 'it is empty');
  const rows = lines.map(toCells);
  const found: Blank[] = [];
  for (const [row, line] of lines.entries()) {
    const inRow = blanksIn(line, row).filter((blank) => !isRule(blank, lines, found));
    for (const {col, end} of inRow) rows[row]!.fill(' ', col, end);
    for (const blank of inRow) found.push({...blank, label: labelOf(blank, rows, found)});
    if (found.length > limits.fields)
      refuse(path, 'it is past the limit of 1,000 fields. Split it');
  }
  const names: string[] = [];
  const fields = found.map(({row, col, shape, label = ''}) => {
    names.push(freshName(nameFrom(label, 'Field').slice(0, longestName), names));
    return {name: names.at(-1)!, row, col, ...shape};
  });
  const screen = completeScreen({
    name,
    rows: Math.max(screenDefaults.rows, lines.length),
    cols: Math.max(screenDefaults.cols, ...lines.map(textWidth)),
    text: rows.map((cells) => cells.join('')).join('\n'),
    fields,
  });
  const hint = `${path} has no [   ] or ____, so the screen has no fields.`;
  return {screen, notes: fields.length > 0 ? notes : [...notes, hint]};
}
