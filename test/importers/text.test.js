import test from 'ava';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import {importText} from '../../source/importers/text.ts';
import {assertSound} from './sound.js';

const imported = (text, encoding) => importText(Buffer.from(text), 'a.txt', {name: 'A', encoding});
const brief = ({name, row, col, length, style, picture}) =>
  [name, `${row},${col}`, length, style ?? picture ?? []].flat().join(' ');

// prettier-ignore
const mockUps = {
  'City: [          ]  Zip: _____': ['City 0,6 10', 'Zip 0,25 5'],
  ' Name: [___]\nState: []': ['Name 0,7 3', 'State 1,7 2'],
  "║ Owner's first name....: ___ ║ 2nd: _ ║": ['OwnersFirstName 0,26 3', 'Field2nd 0,37 1'],
  'Born: [__/__/__] Tel: (___) ___-____ On: __/__/____': ['Born 0,6 8 D', 'Tel 0,22 14 P', 'On 0,41 10 MM/DD/YYYY'],
  '名前: ____ Größe: __': ['Field 0,6 4', 'Grosse 0,18 2'],
  'Street: ____\n        ____\nstreet: ____': ['Street 0,8 4', 'Street2 1,8 4', 'Street3 2,8 4'],
  'Qty   Item\n___   ______': ['Qty 1,0 3', 'Item 1,6 6'],
  'Sum: ____.__  Time: __:__  City: ____': ['Sum 0,5 4', 'Sum2 0,10 2', 'Time 0,20 2', 'Time2 0,23 2', 'City 0,33 4'],
  'Other 2nd:\nMail __@____': ['Mail 1,5 2', 'Mail2 1,8 4'],
  '```text\r\nName: ___\r\n```': ['Name 0,6 3'],
  '````\nName: ___': ['Name 1,6 3'],
  '[ ] Red  [ ] Blue': ['Red 0,0 1', 'Blue 0,9 1'],
  [`Title\n${'_'.repeat(30)}\n[OK] my_name\nNotes:\n${'_'.repeat(30)}`]: ['Notes 4,0 30'],
};

for (const [text, fields] of Object.entries(mockUps)) {
  test(`finds the fields of ${JSON.stringify(text).slice(0, 50)}`, (t) => {
    t.deepEqual(imported(text).screen.fields.map(brief), fields);
  });
}

test('the marks leave the text, and the rest stays in place', (t) => {
  t.deepEqual(imported('\n A: [  ] b [OK] _____ c').screen.text, ['', ' A:      b [OK]       c']);
});

test('however it was saved, it gives the same screen', (t) => {
  const clean = '┌──┐\nGröße:  [    ]  Café: __\n';
  const dos = `${clean.replace(':  ', ':\t').replaceAll('\n', '\r\n')}\x1a`;
  const saved = ['cp437', 'utf-8', 'utf-16le', 'utf-16be'].map((name) =>
    iconv.encode(dos, name, {addBOM: true}),
  );
  for (const bytes of saved) t.deepEqual(imported(bytes).screen, imported(clean).screen);
  t.regex(imported(saved[0]).notes.join(), /cp437 was assumed.*--encoding/);
  t.deepEqual(imported(iconv.encode('Größe', 'cp1252')).screen.text, ['Größe']);
  t.deepEqual(imported(iconv.encode('Имя', 'cp866'), 'cp866').screen.text, ['Имя']);
});

test('a large mock-up gets a large canvas, up to the limits', (t) => {
  t.like(imported(`${'\n'.repeat(69)}${'x'.repeat(120)}`).screen, {rows: 70, cols: 120});
  t.throws(() => imported('x\n'.repeat(201)), {message: /limit of 200 rows/});
  t.throws(() => imported('x'.repeat(251)), {message: /line 1 .* limit of 250/});
  t.throws(() => imported(`${'[] '.repeat(80)}\n`.repeat(13)), {message: /limit of 1,000 fields/});
});

test('any bytes give a valid screen or a clear error', (t) => {
  const piece = fc.oneof(
    {
      weight: 20,
      arbitrary: fc
        .constantFrom(...'[]_ :/a1漢\u0301\t\n', '___', '[  ]', '__/__/__')
        .map(Buffer.from),
    },
    fc.uint8Array({maxLength: 2}).map(Buffer.from),
  );
  const bytes = fc.array(piece, {maxLength: 60, size: 'max'}).map(Buffer.concat);
  assertSound(t, bytes, imported);
});
