import test from 'ava';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {screenFile, screenText} from '../support/screens.js';

const fieldOf = (keys) =>
  screenFile({fields: [`name: A, row: 0, col: 0, ${keys}`]}).screens[0].fields[0];
const oneField = (keys) => screenText({fields: [keys]});

test('defaults are filled in', (t) => {
  const file = screenFile({
    fields: [
      'name: A, row: 0, col: 0, style: P',
      'name: B, row: 1, col: 0, order: 250, type: D',
      'name: C, row: 2, col: 0, picture: "\\\\A-999"',
    ],
  });
  t.like(file, {charset: 'utf-8'});
  t.like(file.screens[0], {
    rows: 50,
    cols: 100,
    enter: 'submit',
    check: 'on-enter',
    autoskip: false,
  });
  t.like(file.screens[0].fields, [
    {order: 100, type: 'character', length: 14, width: 14},
    {order: 250, type: 'double', length: 10, decimals: 2},
    {order: 300, length: 5},
  ]);
});

test('values read as a person means them', (t) => {
  t.is(fieldOf('initial: 007').initial, '007');
  t.is(fieldOf('initial: 1e3').initial, '1e3');
  t.deepEqual(fieldOf('choices: [Y, N, NO, null, 010]').choices, ['Y', 'N', 'NO', 'null', '010']);
  t.is(
    fieldOf('type: long, length: 25, max: 12345678901234567890123').max,
    '12345678901234567890123',
  );
  t.like(fieldOf('required: Yes, style: u, length: "08"'), {required: true, style: 'U', length: 8});
});

test('tabs become blanks, and trailing blanks go', (t) => {
  t.deepEqual(screenFile({text: ['漢\tb  ', '', 'c', '']}).screens[0].text, ['漢      b', '', 'c']);
});

// prettier-ignore
const faults = {
  'an unknown key': [oneField('name: A, row: 0, col: 0, lenght: 3'), /^a.scr:5:35: Unknown key "lenght". Did you mean "length"\?$/],
  'a key that objects inherit': [oneField('name: A, row: 0, col: 0, constructor: 3'), /:5:35: Unknown key/],
  'a missing key': [oneField('name: A, row: 0'), /^a.scr:5:9: The key "col" is missing/],
  'a word for a number': [oneField('name: A, row: x, col: 0'), /^a.scr:5:24: "row" must be a whole number .* not "x"/],
  'an illegal name': [oneField('name: 1st, row: 0, col: 0'), /:5:16: "name" must be letters, digits/],
  'an unknown type': [oneField('name: A, row: 0, col: 0, type: int'), /:5:41: .*character, long, double/],
  'a field past the edge': [oneField('name: A, row: 0, col: 95'), /:5:32: A would leave the canvas/],
  'a field below the last row': [oneField('name: A, row: 50, col: 0'), /:5:24: A would leave the canvas/],
  'a style on a number': [oneField('name: A, row: 0, col: 0, type: L, style: U'), /Only a character field/],
  'a length against its style': [oneField('name: A, row: 0, col: 0, style: D, length: 10'), /length 8, not 10/],
  'too many decimals': [oneField('name: A, row: 0, col: 0, type: D, length: 3, decimals: 2'), /at least 4/],
  'half a date': [oneField('name: A, row: 0, col: 0, picture: YYY-MM-DD'), /not a whole date/],
  'an unknown colour': [oneField('name: A, row: 0, col: 0, color: red on pink'), /:5:42: "color" must be like/],
  'an overlap': [screenText({fields: ['name: A, row: 0, col: 0', 'name: B, row: 0, col: 9']}), /:6:32: B would overlap A/],
  'a name used twice': [screenText({fields: ['name: Ab, row: 0, col: 0', 'name: AB, row: 1, col: 0']}), /:6:16: Duplicate name/],
  'a control character': [screenText({text: ['ok', ' a\x1b[2J']}), /:6:9: .*U\+001B/],
  'text that is too wide': [screenText({text: ['', 'x'.repeat(101)]}), /:6:107: Row 1 takes 101 columns/],
  'an unknown charset': [screenText({top: ['charset: shift_jis']}), /:2:10: Unknown charset/],
  'a newer version': ['scrpaint: 2\nwidgets: []\n', /^a.scr:1:11: .*format version 2.*Upgrade scrpaint.$/],
  'an empty file': ['', /:1:1: The file is empty/],
  'another kind of file': ['Dear Ann,\nhello\n', /:1:1: This is not a screen file/],
  'broken YAML': ['scrpaint: 1\nscreens:\n  - {name: A\n', /^a.scr:\d:\d+: This is not valid YAML/],
  'a key given twice': [oneField('name: A, row: 0, col: 0, row: 1'), /:5:35: This key is given twice/],
  'an unquoted picture': [oneField('name: A, row: 0, col: 0, picture: !!99 '), /:5:44: .*needs quotes/],
  'a list for a screen': ['scrpaint: 1\nscreens:\n  - [a]\n', /:3:5: Each item of "screens" must be keys/],
  'too many rows': [screenText({screen: ['rows: 201']}), /limit of 200/],
  'too many screens': [`scrpaint: 1\nscreens:\n${'  - name: A\n'.repeat(2001)}`, /limit of 2,000/],
  'too many fields': [screenText({fields: Array(1001).fill('name: A')}), /limit of 1,000/],
  'too many clips': [`scrpaint: 1\nclips:\n${'  - name: A\n'.repeat(2001)}`, /:2:1: 2001 clips .* limit of 2,000/],
  'too many fields in a clip': [screenText({fields: Array(1001).fill('name: A')}).replace('screens:', 'clips:'), /clip is past the limit of 1,000/],
  'deep nesting': [`scrpaint: 1\nscreens: ${'['.repeat(100_000)}`, /:2:\d+: .*limit of 64/],
};

for (const [title, [text, message]] of Object.entries(faults)) {
  test(`refuses ${title}`, (t) => {
    t.throws(() => parseScreenFile(text, 'a.scr'), {message});
    // The end mark leaves the file to the full YAML reader.
    t.throws(() => parseScreenFile(`${text}\n...\n`, 'a.scr'), {message});
  });
}

test('one fault does not hide the others', (t) => {
  const text = screenText({
    top: ['colour: red'],
    fields: ['name: A, row: 0, col: 0', 'name: B, row: -1, col: 0', 'name: a, row: 0, col: 5'],
  });
  const {problems} = t.throws(() => parseScreenFile(text, 'a.scr'));
  t.deepEqual(
    problems.map(({line, column}) => `${line}:${column}`),
    ['2:1', '7:24', '8:16', '8:32'],
  );
});

test('a box with a huge text is refused by its rows', (t) => {
  const message = /:206:7: The text has 150000 rows, and the screen has 200/;
  const text = `    kind: dialog\n    text: |\n${'      x\n'.repeat(150_000)}`;
  t.throws(() => parseScreenFile(`scrpaint: 1\nscreens:\n  - name: A\n${text}`, 'a.scr'), {
    message,
  });
});

test('blanks round a number do not change it', (t) => {
  const keys = "type: double, min: '1.5 ', max: ' 9', choices: ['2.5 ']";
  const text = screenText({fields: [`name: A, row: 0, col: 0, ${keys}`]});
  const [field] = parseScreenFile(text, 'a.scr').screens[0].fields;
  t.like(field, {min: '1.5', max: '9', choices: ['2.5']});
});

test('a long value in a message is cut between characters', (t) => {
  const text = screenText({screen: [`rows: ${'x'.repeat(38)}😀😀😀`]});
  t.throws(() => parseScreenFile(text, 'a.scr'), {message: /not "x{38}😀…"/u});
});

test('a merge conflict or a Markdown fence is named as the cause', (t) => {
  const sound = 'scrpaint: 1\nscreens:\n  - name: A\n';
  const conflict = '<<<<<<< HEAD\n  - name: B\n=======\n  - name: C\n>>>>>>> topic\n';
  const causes = [
    [sound + conflict + conflict, /^a:4:1: .*merge conflict.*\na:9:1: .*merge conflict.*$/],
    [`${sound}>>>>>>> topic\n`, /^a:4:1: .*merge conflict/],
    [`\`\`\`yaml\n${sound}\`\`\`\n`, /^a:1:1: .*Markdown code fence/],
    [`Here it is:\n\n~~~\n${sound}~~~\n`, /^a:3:1: .*Markdown code fence/],
    [`${sound}\`\`\`\n`, /^a:4:1: .*Markdown code fence/],
    [`${sound}    text: |\n      =======\n      \`\`\`\n    rowz: 1\n`, /^a:7:5: .*rowz/],
  ];
  for (const [text, message] of causes) t.throws(() => parseScreenFile(text, 'a'), {message});
});
