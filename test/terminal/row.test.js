import test from 'ava';
import {plain, style} from '../../source/model/text/style.ts';
import {ansiOfRow, rowsOfAnsi} from '../../source/terminal/ansi-rows.ts';
import {blankRow, overlay, restyle, rowOf, rowText} from '../../source/terminal/row.ts';

const row = (text) => rowOf([{text, style: plain}]);

test('control characters are made harmless', (t) => {
  t.is(rowText(row('a\x1b[2J\n\u009b')), 'a?[2J??');
});

test('overlay clips at both edges, and leaves no half of a wide character', (t) => {
  const cases = [
    ['.....', 'ab', 1, '.ab..'],
    ['.....', 'abc', -2, 'c....'],
    ['.....', 'abc', 4, '....a'],
    ['.....', 'abc', 9, '.....'],
    ['漢字.', 'ab', 1, ' ab .'],
    ['....', '漢字語', -1, ' 字 '],
  ];
  for (const [base, top, col, expected] of cases) {
    t.deepEqual(overlay(row(base), row(top), col), row(expected));
  }
});

test('restyle clips its range, and takes wide characters whole', (t) => {
  t.deepEqual(restyle(row('漢字.'), 1, 3, () => 1).styles, [1, 1, 1, 1, 0]);
  t.deepEqual(restyle(blankRow(2, 1), -3, 9, (old) => old + 1).styles, [2, 2]);
});

test('an Ink frame gives colours, marks and tags', (t) => {
  const [first, second] = rowsOfAnsi(
    '\x1b[31;104ma\x1b[7m\x1b]8;;cursor\x07漢\x1b]8;;\x07\x1b[27m\x1b[39m\nb\x1b[0;1;38;5;4mc',
  );
  const marked = style('red', 'lightblue', 'reverse');
  t.deepEqual(first, {
    chars: ['a', '漢', ''],
    styles: [style('red', 'lightblue'), marked, marked],
    tags: [undefined, 'cursor', 'cursor'],
  });
  t.deepEqual(second.styles, [style(undefined, 'lightblue'), style(undefined, undefined, 'bold')]);
});

test('a row prints with its colours and a closing reset', (t) => {
  const spans = [
    {text: 'a', style: plain},
    {text: '漢', style: style('yellow', 'blue')},
    {text: 'b', style: style('brown', 'blue')},
  ];
  t.is(ansiOfRow(rowOf(spans)), 'a\x1b[93;44m漢\x1b[33mb\x1b[0m');
});
