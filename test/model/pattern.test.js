import {execFileSync} from 'node:child_process';
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {table, tablePath} from '../../bin/format-table.mjs';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {fieldOfColumn} from '../../source/model/layout/column-field.ts';
import {usualLocale} from '../../source/model/locale/locale.ts';
import {matchesPattern, patternProblem} from '../../source/model/values/pattern.ts';
import {columnProblem} from '../../source/procedures/record/column-checks.ts';
import {randomFrom} from '../conformance/random.js';
import {root} from '../support/folder.js';
import {testWith} from '../support/needs.js';
import {compiled, sanitized} from '../support/objects.js';

const chars = [...'aabb0_ -.é日😀\n\u00a0'];
// prettier-ignore
const atoms = [...'aabb0é😀 -.', '\\d', '\\D', '\\w', '\\W', '\\s', '\\S', '\\.', '\\n', '\\p{L}',
  '\\P{L}', '\\x61', '\\u00E9', '\\u{1F600}', '[ab]', '[^a]', '[a-é]', '[\\d_-]', '[^\\s\\D]', '[-.]',
  '[\\]\\-a]', '[ -0]'];
const counts = ['*', '+', '?', '{2}', '{0}', '{0,2}', '{1,3}', '{2,}', '{0,}', '*?', '{1,2}?'];

function randomPattern(random, depth) {
  const {pick, oneIn, below} = random;
  const atom = () =>
    depth > 0 && oneIn(3)
      ? `${pick(['(', '(?:'])}${randomPattern(random, depth - 1)})`
      : pick(atoms);
  const sequence = () =>
    (oneIn(8) ? '^' : '') +
    Array.from({length: below(4)}, () => atom() + (oneIn(2) ? pick(counts) : '')).join('') +
    (oneIn(8) ? '$' : '');
  return Array.from({length: oneIn(3) ? 2 + below(2) : 1}, sequence).join('|');
}

const random = randomFrom(14);
const inSubset = Array.from({length: 1000}, () => randomPattern(random, 2)).flatMap((pattern) =>
  Array.from({length: 8}, () => [pattern, random.text(chars, 4)]),
);
const scraps = [...'ab()[]{}^$|*+?\\-,.:012dpLxu=<', '(?:', '[:a:]', '{1,2}', '\\p{L}', '\\u{61}'];
const anything = Array.from({length: 12_000}, () => [
  random.text(scraps, 7),
  random.text([...'ab-]'], 2),
]);
const explosive = ['(a+)+b', '(a|a)*b', '(a*)*(a*)*b', '(a?){500}a{500}b'].map((pattern) => [
  pattern,
  'a'.repeat(600),
]);
const atTheLimits = [
  ...[0, 1].map((more) => `(a{1000}){5}${'b'.repeat(more)}`),
  ...[50, 51].map((depth) => `${'('.repeat(depth)}a${')'.repeat(depth)}`),
  '(a{1000}){3}((a{1000}){3}){0}',
].map((pattern) => [pattern, 'a']);

test('a pattern in the subset matches what JavaScript matches', (t) => {
  const expected = inSubset.map(([pattern, text]) => RegExp(`^(?:${pattern})$`, 'su').test(text));
  const wrong = inSubset.filter((pair, index) => matchesPattern(...pair) !== expected[index]);
  t.deepEqual(wrong, []);
  t.true(expected.filter(Boolean).length > 1000);
});

test('any scrap that is taken means what it means to JavaScript', (t) => {
  const taken = anything.filter(([pattern]) => !patternProblem(pattern));
  // JavaScript takes \- and a lone ] only without the flag u, which \p and \u{} need.
  const wrong = taken
    .filter(([pattern]) => !/\\[pu]/.test(pattern))
    .filter(([p, text]) => matchesPattern(p, text) !== RegExp(`^(?:${p})$`, 's').test(text));
  t.deepEqual(wrong, []);
  t.true(taken.length > 2000);
});

test('patterns that make a backtracking matcher explode get their answer', (t) => {
  for (const pair of explosive) t.false(matchesPattern(...pair));
});

test('a pattern outside the subset is refused with the place and a remedy', (t) => {
  const refused = [
    ['(a)\\1', 3, /back-reference/],
    ['é(?=a)', 1, /look-around.*matches\(\)/],
    ['(?<!a)b', 0, /look-around/],
    ['(?<year>a)', 0, /plain \(/],
    ['(?i)a', 0, /\[Aa\]/],
    ['a++', 2, /possessive/],
    ['a**', 2, /nothing to repeat/],
    ['*.txt', 0, /\.\* for any text/],
    ['a{1001}', 1, /at most 1000/],
    ['(a{100}){100}', 8, /over 5000 steps/],
    ['a{,3}', 1, /\{0,3\}/],
    ['a{3,2}', 1, /\{2,3\}/],
    ['[[:digit:]]', 1, /POSIX class\. Write 0-9/],
    ['[:alpha:]', 0, /POSIX/],
    ['[z-a]', 1, /Swap/],
    ['[]a]', 1, /\\\]/],
    ['a[b', 1, /never closed/],
    ['a(b', 1, /never closed/],
    ['a)', 1, /closes nothing/],
    ['US$\\d', 2, /\\\$/],
    ['/^a$/', 1, /slashes/],
    ['a\\b', 1, /not supported/],
    ['\\p{Lu}', 0, /\\p\{L\}/],
    ['a\\', 1, /quotes nothing/],
  ];
  for (const [pattern, index, advice] of refused) {
    t.is(patternProblem(pattern)?.index, index, pattern);
    t.regex(patternProblem(pattern).message, advice);
  }
});

const engine = join(root, 'templates/runtime/c');
// prettier-ignore
const parts = ['text/text.c', 'text/character.c', 'text/unicode.c', 'values/pattern_syntax.c',
  'values/pattern.c'];

testWith(['cc'])('the C engine takes, refuses and matches the same', (t) => {
  const program = compiled('cc', {
    flags: sanitized,
    sources: [
      join(root, 'test/model/pattern-driver.c'),
      ...parts.map((part) => join(engine, part)),
    ],
    includes: [engine],
  });
  const pairs = [...inSubset, ...anything, ...explosive, ...atTheLimits];
  const answers = execFileSync(program, {input: `${pairs.flat().join('\0')}\0`, encoding: 'utf8'});
  const expected = ([pattern, text]) =>
    patternProblem(pattern) ? 2 : Number(matchesPattern(pattern, text));
  t.deepEqual(
    pairs.filter((pair, index) => Number(answers[index]) !== expected(pair)),
    [],
  );
});

test("the C engine's table of formats is up to date", (t) => {
  t.is(readFileSync(tablePath, 'utf8'), table);
});

test('check places a mistake inside the pattern of a field or a column', (t) => {
  const source = String.raw`scrpaint: 1
screens:
  - name: A
    fields:
      - {name: B, row: 0, col: 0, pattern: '(a)\1'}
      - {name: C, row: 1, col: 0, type: checkbox, only: x}
      - {name: D, row: 2, col: 0, type: long, format: email}
      - {name: E, row: 3, col: 0, choices: [x], pattern: y}
`;
  const tables = `scrpaint: 1
tables:
  - name: T
    columns:
      - {name: F, pattern: 'a(?=b)'}
`;
  const {message} = t.throws(() => parseScreenFile(source, 'a.scr'));
  t.regex(message, /^a.scr:5:48: In the pattern, at character 4: \\1 is a back-reference/m);
  t.regex(message, /^a.scr:6:.* C is a checkbox, which has no "only"/m);
  t.regex(message, /^a.scr:7:.* cannot have the format email/m);
  t.regex(message, /^a.scr:8:.* "x" can never pass the pattern/m);
  t.throws(() => parseScreenFile(tables, 'a.scr'), {
    message: /^a.scr:5:30: .* character 2: .* look-around/,
  });
});

test("a column's keys reach its field, and hold for any value", (t) => {
  const column = {name: 'Mail', format: 'email', pattern: '.*e', only: 'a', placeholder: 'b'};
  t.like(fieldOfColumn(column), column);
  const problem = (value) => columnProblem({locale: usualLocale}, column, value);
  t.regex(problem('a'), /^Mail must be an email address/);
  t.is(problem('a@b.com'), 'Mail does not have the expected form.');
  t.is(problem('a@b.de'), undefined);
});
