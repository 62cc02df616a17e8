import test from 'ava';
import fc from 'fast-check';
import {dayOf} from '../../source/model/values/date.ts';
import {ExpressionError} from '../../source/model/expressions/parse.ts';
import {formulaText, conditionHolds, evaluateCode} from '../../source/model/expressions/run.ts';
import {compileExpression, renameInExpressions} from '../../source/model/expressions/of-fields.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {pictureOf} from '../../source/model/values/mask.ts';
import {givenValueProblem} from '../../source/model/screen/value-checks.ts';
import {screenFile} from '../support/screens.js';

const kinds = {
  Qty: 'type: long',
  Price: 'type: double',
  Town: 'length: 10',
  Born: 'style: D',
  Due: 'picture: DD.MM.YYYY',
  Zip: 'style: Z',
};
const fields = Object.entries(kinds).map(
  ([name, keys], row) => `name: ${name}, row: ${row}, col: 0, ${keys}`,
);
const [screen] = screenFile({fields}).screens;
const named = (name) => screen.fields.find((field) => field.name === name);
const values = {Qty: '3', Price: '1.005', Town: "Köln's", Born: '02/29/24', Due: '', Zip: ''};
const scope = {
  field: (name) => ({text: values[name], picture: pictureOf(named(name))}),
  today: dayOf('2024-03-10', 'YYYY-MM-DD'),
};

// prettier-ignore
const conditions = {
  '1 + 2 * 3 = 7 and (1 + 2) * 3 = 9 and 8 - 2 - 1 = 5 and -qty = 0 - 3': true,
  '0.1 + 0.2 = .3 and 1 / 3 * 3 = 1': true,
  'not Qty = 4 AND Qty <> 2 or false': true,
  'true or true and false': true,
  [`upper(Town) = 'KÖLN''S' and Town + "!" > "Köln's" and len(Town) = 6`]: true,
  'round(2.5) = 3 and round(-2.5) = -3 and round(Price, 2) = 1.01 and abs(-1) = 1': true,
  "Born < today() and Born > '12/31/99' and Born + 1 = '2024-03-01' and today - Born = 10": true,
  "Due = '' and Born <> '' and len(Born) = 8": true,
  'if(Qty = 3, 1, 1 / 0) = 2': false,
  'Due > Born': undefined,
  'Qty / 0 > 1 or Qty = 3': true,
  'Qty / 0 > 1 and Qty = 3': undefined,
};

for (const [rule, expected] of Object.entries(conditions)) {
  test(`${rule} is ${expected}`, (t) => {
    t.is(
      conditionHolds(compileExpression({...named('Qty'), rule}, 'rule', screen), scope),
      expected,
    );
  });
}

test('a formula takes the form of its field', (t) => {
  const result = (name, formula) =>
    formulaText(
      compileExpression({...named(name), formula}, 'formula', screen),
      scope,
      named(name),
    );
  t.is(result('Price', 'Qty * Price'), '3.02');
  t.is(result('Price', '-Price'), '-1.01');
  t.is(result('Price', '-0.001'), '0.00');
  t.is(result('Qty', '1 / 3 * 1.5'), '1');
  t.is(result('Qty', '9007199254740992 + 1'), '9007199254740993');
  t.is(result('Qty', '1 / 0'), '');
  t.is(result('Due', 'Born + 365'), '28.02.2025');
  t.is(result('Town', 'today()'), '2024-03-10');
});

// prettier-ignore
const faults = {
  'rule: Qyt > 0': /^a.scr:11:41: In the "rule" of X: There is no field named "Qyt". Did you mean "Qty"\?$/,
  'rule: Qty > Town': /:11:45: .*cannot compare a number with text/,
  'rule: Qty >': /ends too soon/,
  'rule: (Qty > 1': /Add a "\)"/,
  'rule: Qty 1': /"1" stands where an operator should/,
  'rule: Qty == 1': /Write "=" in place of "=="/,
  'rule: 1 < Qty < 5': /Join comparisons/,
  "when: Town = 'a": /never closed/,
  'when: Qty + 1': /gives a number, and a condition is needed/,
  'when: lenn(Town) > 1': /no function named "lenn". Did you mean "len"/,
  'when: len(Qty) > 1': /"len" cannot take \(number\). It takes \(text\)/,
  "when: Born > '13/01/24'": /not a date/,
  'when: left(Town) = Town': /"left" cannot take \(text\). It takes \(text, number\)/,
  'when: min(Qty) > 1': /"min" cannot take \(number\). It takes two or more/,
  [`when: "max(Born, 'soon') > Born"`]: /"max" cannot take \(date, text\)/,
  'when: "oneof(Qty, 1, Town)"': /"oneof" cannot compare a number with text/,
  'when: "matches(Town, Town)"': /takes its pattern as text in quotes/,
  [`when: "matches(Town, 'ab(c')"`]: /:11:59: .*In the pattern: /,
  [`formula: "text(Qty, 'x')"`]: /The picture "x" has no place for a digit/,
  [`formula: "text(Born, 'HH')"`]: /The picture "HH" is not a whole date/,
  'when: Born < now': /write now\(\)/,
  "when: now() > '2024-01-01T25:00'": /not a date and time. Write it as .*THH:MM:SS/,
  "when: time(now()) > 'noon'": /not a time. Write it as HH:MM/,
  'when: time(now()) > today()': /cannot compare a time with a date/,
  'formula: now() + now()': /"\+" cannot take \(datetime, datetime\)/,
  'when: constructor': /no field named/,
  'formula: Qty': /gives a number, and X holds text/,
  'formula: upper(X)': /circular: X needs X/,
  [`rule: ${'('.repeat(65)}true${')'.repeat(65)}`]: /limit of 64/,
  'type: long, min: 9, max: 1': /min 9 is above the max 1/,
  'type: long, min: low': /"low" is not a number/,
  'style: D, max: 02/30/24': /not a real date/,
  'length: 2, choices: [OR, ORE]': /"ORE" is longer than X/,
};

for (const [keys, message] of Object.entries(faults)) {
  test(`a file with ${keys.slice(0, 40)} is refused`, (t) => {
    t.throws(() => screenFile({fields: [...fields, `name: X, row: 9, col: 0, ${keys}`]}), {
      message,
    });
  });
}

test('a given value may be too long or precise, but not of the wrong kind', (t) => {
  const problem = (name, text) => givenValueProblem(named(name), text, 'ascii') ?? '';
  for (const pair of [
    ['Price', '1.23456'],
    ['Town', 'x'.repeat(99)],
    ['Zip', '97841'],
    ['Born', '022900'],
  ]) {
    t.is(problem(...pair), '');
  }
  t.regex(problem('Qty', '1.5'), /not a whole number/);
  t.is(problem('Zip', '97841-1234 rear'), '');
  t.regex(problem('Zip', 'not a zip code at all'), /does not fit/);
  t.regex(problem('Born', '01/05/2024'), /Write it as MM\/DD\/YY/);
  t.regex(problem('Zip', '978'), /99999-9999/);
  t.regex(problem('Due', '29.02.1900'), /not a real date/);
  t.regex(problem('Town', 'é'), /charset ascii/);
});

test('a text field that is painted for a column of dates is a date in rules', (t) => {
  const rule = 'year(Paid) = 2026 and Paid + 30 > Due and Due - Sent = 2 and Due > Sent';
  const painted = (column) => `scrpaint: 1
screens:
  - name: Bill
    fields:
      - {name: Due, row: 0, col: 0, rule: ${rule}}
      - {name: Sent, row: 1, col: 0}
      - {name: Paid, row: 2, col: 0, column: ${column}}
tables:
  - name: Bill
    columns: [{name: Due, type: date}, {name: Sent, type: date}, {name: At, type: datetime}, {name: Note}]
procedures: [{name: Bill, template: form, table: Bill}]`;
  const [bill] = parseScreenFile(painted('At'), 'a.scr').screens;
  const held = {Due: '2026-06-03', Sent: '2026-06-01', Paid: '2026-06-15 12:00:00.5+02'};
  const code = compileExpression(bill.fields[0], 'rule', bill);
  t.true(conditionHolds(code, {today: 0, field: (name) => ({text: held[name]})}));
  t.throws(() => parseScreenFile(painted('Note'), 'a.scr'), {message: /"year" cannot take \(text/});
});

test('renaming a field leaves text and functions alone', (t) => {
  const {rule} = renameInExpressions({rule: "len(LEN) > 1 or Len = 'len'"}, 'len', 'Size');
  t.is(rule, "len(Size) > 1 or Size = 'len'");
  const {formula} = renameInExpressions({formula: 'date (year(Date), 1, 1) - Date'}, 'Date', 'On');
  t.is(formula, 'date (year(On), 1, 1) - On');
});

test('renaming a field that is named like an operator leaves the operator alone', (t) => {
  const renamed = (rule, from) => renameInExpressions({rule}, from, 'Room').rule;
  t.is(renamed('OR = 1 or OR = 2', 'Or'), 'Room = 1 or Room = 2');
  t.is(renamed('not Not = 1', 'Not'), 'not Room = 1');
});

test('any words are refused clearly, or compile to code that runs', (t) => {
  const word = fc.constantFrom(
    ...'()+-*/=<>,\'"1',
    ...Object.keys(kinds),
    'and',
    'not',
    'if(',
    'len(',
    'today',
    "'a b'",
  );
  const isSound = (words) => {
    try {
      const value = evaluateCode(compileExpression({rule: words.join(' ')}, 'rule', screen), scope);
      return value === undefined || value.over === 0n || value.over === 1n;
    } catch (error) {
      return error instanceof ExpressionError;
    }
  };
  t.notThrows(() =>
    fc.assert(fc.property(fc.array(word, {maxLength: 6}), isSound), {seed: 1991, numRuns: 5000}),
  );
});
