import {existsSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import {importAnsi, isAnsi} from '../../source/importers/ansi.ts';
import {rowColors} from '../../source/model/text/color.ts';
import {root} from '../support/folder.js';
import {assertSound} from './sound.js';

/** `^` stands for ESC [. */
const dos = (art) => iconv.encode(art.replaceAll('^', '\x1b['), 'cp437');
const imported = (bytes, encoding) => importAnsi(bytes, 'a.ans', {name: 'A', encoding});

function withSauce(art, {width = 80, flags = 0, dataType = 1, font = 'IBM VGA', comment} = {}) {
  const record = Buffer.alloc(128);
  record.write('SAUCE00'.padEnd(7) + 'Door'.padEnd(35) + 'Us'.padEnd(48));
  record.set([dataType, 1, width & 255, width >> 8], 94);
  record.set([comment ? 1 : 0, flags], 104);
  record.write(font, 106);
  return Buffer.concat([
    art,
    Buffer.from(comment ? `\x1aCOMNT${comment.padEnd(64)}` : '\x1a'),
    record,
  ]);
}

const full = 'x'.repeat(80);
// prettier-ignore
const pictures = {
  'box lines and the pictures of control characters': ['╔═╗\x01\x10\x7f\0a', ['╔═╗☺►⌂ a']],
  'relative moves': ['a^2Cb^Bc^3Dd^Ae', ['a  e', '  d c']],
  'absolute moves': ['^2;3Ha^Hb^;2fc', ['bc', '  a']],
  'a saved place across a line end': ['ab^s\r\n^ucd', ['abcd']],
  'lines that end in CR alone': ['^Hab\r^31mc\r', ['ab', 'c']],
  'a CR that only returns': ['ab\rc^2;1Hd', ['cb', 'd']],
  'the wrap at column 80': [`${full}y`, [full, 'y']],
  'a move straight after the wrap': [`${full}^2Cy`, [full, '  y']],
  'a line end after a full row, as DOS shows it': [`${full}\r\ny\r\n${full}z`, [full, '', 'y', full, 'z']],
  'full rows that all have line ends': [`${full}^0m\r\n${full}\r\ny`, [full, full, 'y']],
  'a move past the right edge': ['^255Cab', [`${' '.repeat(79)}a`, 'b']],
  'wrapping switched off': [`^=7l${full}yz`, [`${full.slice(1)}z`]],
  'erasing': ['old^2Jabcd^2D^K\nef\tg\bh', ['ab', 'ef      h']],
  'inserted and deleted cells': ['abcd^3D^2@x^C^P', ['ax cd']],
  'inserted and deleted rows': ['a\nb\nc^H^M^B^Lx', ['b', 'x', 'c']],
  'a reset, and a clearing of what has scrolled away': ['old\x1bcnew^3J!', ['new!']],
  'a picture that ends by clearing': ['art^2J', ['art']],
  'unknown sequences, music and a closing Ctrl-Z': ['^?25l^6na^MFT120CDE\x0eb\x1ajunk', ['ab']],
};

for (const [title, [art, text]] of Object.entries(pictures)) {
  test(`draws ${title}`, (t) => {
    t.deepEqual(imported(dos(art)).screen.text, text);
  });
}

test('colours are those of DOS', (t) => {
  const art = dos('a^31mb^1mc^44md^0;33me^1mf^0;7mg^0;5;42mh^0;96;103mi^0;38;5;196mj^0;46m ^0m ');
  const {screen} = imported(art);
  t.is(screen.color, 'lightgray on black');
  // prettier-ignore
  t.deepEqual(rowColors(screen, 0), [
    '', 'red', 'lightred', 'lightred on blue', 'brown', 'yellow', 'black on lightgray',
    'lightgray on green', 'lightcyan on yellow', 'red', 'lightgray on cyan',
  ]);
});

test('the colour in which the screen is cleared stays', (t) => {
  for (const clearing of ['^2J', '^H^J', '\f', '^2J^0m^3J^44m']) {
    const {screen} = imported(dos(`^44m${clearing}a^1mb^0mc`));
    t.is(screen.color, 'lightgray on blue');
    t.deepEqual(rowColors(screen, 0), ['', 'white', 'lightgray on black']);
  }
  t.is(imported(dos('^42m^2Jart^0m^2J')).screen.color, 'lightgray on green');
  t.is(imported(dos('^47m^2J')).screen.color, 'black on lightgray');
});

test('a part that is erased takes the background of the moment', (t) => {
  // How many cells are red in the rows 0, 1, 2 and 24.
  const reds = {
    '^J': [0, 70, 80, 80],
    '^1J': [80, 11, 0, 0],
    '^K': [0, 70, 0, 0],
    '^2K': [0, 80, 0, 0],
    '^5X': [0, 5, 0, 0],
    '^3@': [0, 3, 0, 0],
    '^2L': [0, 80, 80, 0],
  };
  for (const [erasing, counts] of Object.entries(reds)) {
    const {screen} = imported(dos(`^44m^2J^2;11H^41m${erasing}`));
    const redIn = (row) => rowColors(screen, row).filter((color) => /on red/.test(color)).length;
    t.deepEqual([0, 1, 2, 24].map(redIn), counts, erasing);
  }
});

test('SAUCE gives the width, bright backgrounds and the code page, and is not drawn', (t) => {
  const art = Buffer.concat([dos('^5;42mabc'), Buffer.from([0x9b])]);
  const {screen, notes} = imported(
    withSauce(art, {width: 3, flags: 1, font: 'IBM VGA 850', comment: 'Hi'}),
  );
  t.deepEqual(screen.text, ['abc', 'ø']);
  t.is(screen.colors[0].color, 'lightgray on lightgreen');
  t.deepEqual(notes, ['a.ans is credited as: Door by Us.']);
});

test('the same art in UTF-8 or UTF-16 gives the same screen, and a code page is owned up to', (t) => {
  const art = '\x1b[1m╔═╗ é░';
  const {screen, notes} = imported(dos(art));
  t.regex(notes.join(), /437.*--encoding/i);
  t.deepEqual(imported(Buffer.from(art)), {screen, notes: []});
  const wide = iconv.encode(art, 'utf-16le', {addBOM: true});
  t.true(isAnsi(wide, 'a.txt'));
  t.deepEqual(imported(wide).screen, screen);
  t.deepEqual(imported(iconv.encode('\x1b[mЖук', 'cp866'), 'cp866').screen.text, ['Жук']);
});

test('what cannot be imported is refused with the cause', (t) => {
  t.throws(() => imported(dos('a^1;3')), {message: /truncated/});
  t.throws(() => imported(dos('a\n'.repeat(201))), {message: /limit of 200 rows/});
  t.throws(() => imported(withSauce(dos('a'), {width: 320})), {message: /limit of 250/});
  t.throws(() => imported(withSauce(dos('a'), {dataType: 6})), {message: /not ANSI art/});
  t.throws(() => imported(dos('^0m\r\n')), {message: /draws nothing/});
});

test('any bytes give a valid screen or a clear error', (t) => {
  const piece = fc.oneof(
    fc.uint8Array({maxLength: 4}).map(Buffer.from),
    fc
      .tuple(fc.array(fc.nat(260), {maxLength: 4}), fc.constantFrom(...'mmmABCDHJKXsuthl@PLM'))
      .map(([numbers, final]) => dos(`^${numbers.join(';')}${final}`)),
    fc.constantFrom('漢', 'e\u0301', '\r\n', 'text').map(Buffer.from),
  );
  const bytes = fc.array(piece, {maxLength: 40, size: 'max'}).map(Buffer.concat);
  assertSound(t, fc.tuple(bytes, fc.constantFrom(undefined, 'utf-8')), (input) =>
    imported(...input),
  );
});

const publicArt = join(root, '../shared/data/ansi/wwiv-lpsearch.ans');
(existsSync(publicArt) ? test : test.skip)('a BBS help screen keeps its box', (t) => {
  const {text} = imported(readFileSync(publicArt)).screen;
  t.true(text.length > 10);
  for (const line of text) t.regex(line, /^[┌│└].{78}[┐│┘]$/);
});
