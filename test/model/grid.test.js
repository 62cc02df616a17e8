import test from 'ava';
import {compiledExpressions} from '../../source/model/expressions/of-fields.ts';
import {evaluateCode, fieldsIn} from '../../source/model/expressions/run.ts';
import {formatScreenFile} from '../../source/model/files/format.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {completeField} from '../../source/model/screen/field.ts';
import {textPicture} from '../../source/ui/pictures.ts';
import {summaryText} from '../../source/ui/summary.ts';
import {screenFile, screenText} from '../support/screens.js';

const usual = ['name: Item, length: 6', 'name: Qty, type: long, length: 2'];
const grid = (columns = usual, keys = '') =>
  `name: Lines, type: grid, row: 1, col: 0, ${keys}columns: [${columns.map((each) => `{${each}}`)}]`;
const total = (formula) => `name: Total, row: 0, col: 0, type: double, formula: "${formula}"`;
const screenOf = (...fields) => screenFile({fields}).screens[0];

test('a column is as wide as its heading, and a number stands at its right', (t) => {
  const columns = [...usual, 'name: Ok, label: 済み, type: checkbox'];
  const screen = screenOf(grid(columns, 'height: 2, '), 'name: Below, row: 4, col: 0, length: 1');
  t.like(screen.fields[0], {width: 15, max_rows: 100, columns: [{col: 0}, {col: 7}, {col: 11}]});
  t.is(textPicture(screen), '\nItem   Qty 済み\n______  __ [ ]\n______  __ [ ]\n_\n');
  t.regex(summaryText([screen]), /grid .* 15x2 .*\n +max_rows 100\n +Column Item: character 6\n/);
});

test('a grid with no height stops short of the field below it', (t) => {
  t.is(screenOf(grid(), 'name: Below, row: 5, col: 0').fields[0].height, 3);
});

test('a column reads its row before the screen, and a total is one word', (t) => {
  const share = 'name: Share, type: double, formula: Lines.Qty / sum(lines.qty) + Total + Qty';
  const screen = screenOf(
    grid([...usual, share]),
    total('min(Lines.Qty) + count(Lines) + max(1, avg(Lines.Qty))'),
    'name: Qty, row: 0, col: 20',
  );
  const codeOf = (field) => compiledExpressions(field, screen).formula;
  t.is(codeOf(screen.fields[0].columns[2]), '#Qty &sum:Lines.Qty / #Total + #Qty +');
  t.is(codeOf(screen.fields[1]), '&min:Lines.Qty &count:Lines + 1 &avg:Lines.Qty max +');
  t.deepEqual(fieldsIn('#A &sum:Lines.Qty +'), ['A', 'Lines']);
  const asked = [];
  const scope = {total: (each) => asked.push(each) && {over: 2n, under: 1n}};
  t.deepEqual(evaluateCode('&sum:Lines.Qty 3 *', scope), {over: 6n, under: 1n});
  t.deepEqual(asked, [{total: 'sum', grid: 'Lines', column: 'Qty'}]);
});

test('a saved grid keeps its comments, and spells out no place or default', (t) => {
  const text = `${screenText()}    fields:
      - name: Lines
        type: grid
        row: 1
        col: 0
        height: 8 # shown
        columns:
          # what was sold
          - {name: Item, length: 6}
          - {name: Qty, type: long, length: 2} # how many
`;
  const file = parseScreenFile(text, 'a.scr');
  const [{width, columns, ...keys}] = file.screens[0].fields;
  const changed = completeField({...keys, columns: [columns[1], columns[0], {name: 'Note'}]});
  t.is(changed.width, width + 11);
  const after = {...file, screens: [{...file.screens[0], fields: [changed]}]};
  t.is(
    formatScreenFile(after, {file, text}).split('# shown\n')[1],
    `        columns:
          - {name: Qty, type: long, length: 2} # how many
          # what was sold
          - {name: Item, length: 6}
          - {name: Note, length: 10}
`,
  );
  t.deepEqual(parseScreenFile(formatScreenFile(after), 'a.scr'), after);
});

const many = Array.from({length: 65}, (_, at) => `name: C${at}, length: 1`);

// Each case has its fields, the text at which the mistake is shown, and the message.
// prettier-ignore
const faults = [
  [['name: Lines, type: grid, row: 1, col: 0'], '{name: Lines', /needs "columns"/],
  [[grid(['name: A, type: memo'])], 'memo', /memo, which cannot be a column. Choose from character/],
  [[grid(['name: A, type: button'])], 'button', /cannot be a column/],
  [[grid(['name: A, type: radio, choices: [a, b]'])], '{name: A', /has one row. Write "height: 1"/],
  [[grid(['name: A, col: 4'])], 'col: 4', /column has no "col". Remove it: columns stand in the order/],
  [[grid(['name: A, lenght: 4'])], 'lenght', /Did you mean "length"/],
  [[grid(['name: A', 'name: a'])], 'a}', /another column of Lines is already named a/],
  [[grid(['name: A, type: long, min: x'])], 'x}', /"x" is not a number/],
  [[grid(usual, 'initial: x, ')], 'x,', /grid, which has no "initial". Move it to a column/],
  [[grid(usual, 'width: 40, ')], '40', /make Lines 10 wide, not 40/],
  [[grid(usual, 'max_rows: 10001, ')], '10001', /limit of 10000/],
  [[grid(['name: A, length: 2000, width: 9'], 'max_rows: 9000, ')], '9000', /limit of 10,000,000/],
  [[grid(many)], '[', /65 columns are past the limit of 64/],
  [[grid(['name: A, length: 60', 'name: B, length: 40'])], '0, columns', /is 101 wide. Move it left or narrow a column/],
  [[grid(usual, 'height: 49, ')], '1, col', /With its headings, Lines covers rows 1 to 50/],
  [[grid(usual, 'height: 2, '), 'name: B, row: 3, col: 2'], '2}', /B would overlap Lines.*rows 1 to 3/],
  [['name: A, row: 0, col: 0, columns: [{name: B}]'], '[', /character, which has no "columns"/],
  [[grid(), total('Lines.Qty')], 'Lines.Qty', /a value in each row. Write sum\(Lines.Qty\)/],
  [[grid(), total('Qty')], 'Qty"', /Lines.Qty has a value in each row/],
  [[grid(), total('Lines')], 'Lines"', /Lines is a grid, not one value/],
  [[grid(), total('sum(Lines.Qyt)')], 'Qyt', /no column named "Qyt". Did you mean "Qty"/],
  [[grid(), total('sum(Line.Qty)')], 'Line.', /no grid named "Line". Did you mean "Lines"/],
  [[grid(), total('sum(Lines.Item)')], 'Lines.Item', /column of numbers, and Item holds text/],
  [[grid(), total('sum(Lines.Qty * 2)')], 'sum', /takes one column of a grid, as in sum\(Lines.Qty\)/],
  [[grid(), total('count(Lines.Qty)')], 'count', /takes a grid, as in count\(Lines\)/],
  [[grid(['name: A, when: B > 1'])], 'B >', /In the "when" of Lines.A: There is no field named "B"/],
  [[grid(['name: A, type: long, formula: Total']), total('sum(Lines.A)')], 'Total}', /Lines.A needs Total needs Lines.A/],
  [[grid(['name: A, type: long, formula: max(Lines.A)'])], 'max', /Lines.A needs Lines.A/],
];

for (const [index, [fields, place, message]] of faults.entries()) {
  test(`mistake ${index + 1} is shown at ${place}`, (t) => {
    const text = screenText({fields});
    const {problems} = t.throws(() => parseScreenFile(text, 'a.scr'));
    const first = problems.find((each) => message.test(each.message)) ?? problems[0];
    t.regex(first.message, message);
    t.is(text.split('\n')[first.line - 1].substr(first.column - 1, place.length), place);
  });
}

test("a procedure's screen cannot have a grid", (t) => {
  const top = ['procedures:', '  - {name: Form, template: screen}'];
  t.throws(() => screenFile({top, fields: [grid()]}), {message: /:7:\d+: Lines is a grid.*child/});
});
