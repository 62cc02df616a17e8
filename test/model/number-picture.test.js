import test from 'ava';
import {fittedNumber, formatNumber} from '../../source/model/values/number-picture.ts';
import {numberPictureProblem} from '../../source/model/values/number-picture.ts';
import {formatScreenFile} from '../../source/model/files/format.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {screenFile} from '../support/screens.js';

const english = {decimal: '.', group: ','};
const german = {decimal: ',', group: '.'};

// prettier-ignore
const shown = [
  ['$99,999.99', '1234.5', '$1,234.50'], ['$99,999.99', '-1234.5', '-$1,234.50'],
  ['$99,999.99', '0', '$0.00'], ['$99,999.99', '1234567', '$1,234,567.00'],
  ['$$$,$$9.99', '12', '$12.00'], ['$**,**9.99', '12', '$****12.00'], ['#,##0.00', '.5', '0.50'],
  ['999.9%', '12.55', '12.6%'], ['9.99', '-0.001', '0.00'], ['.99', '0.5', '.50'],
  ['00000', '42', '00042'], ['00000', '-42', '-0042'], ['INV\\-0000', '7', 'INV-0007'],
  ['ZZ9.99-', '-5', '5.00-'], ['ZZ9.99-', '5', '5.00 '], ['+999', '5', '+5'], ['+999', '-5', '-5'],
  ['ZZZCR', '-5', '5CR'], ['999 CR', '5', '5   '], ['999 CRC', '-5', '-5 CRC'],
  ['(9,999)', '-1234', '(1,234)'], ['(9,999)', '1234', '1,234 '], ['999 (kg)', '-1', '-1 (kg)'],
  ['99,99,999', '1234567', '12,34,567'], ["Fr. 9'999.99", '1234', "Fr. 1'234.00"],
  ['9,999 CZK', '1234', '1,234 CZK'], ['$99.99', '', ''], ['$99.99', 'n/a', 'n/a'],
  ['@N9', '4550000', '4,550,000'], ['@N09', '4550000', '004550000'], ['@N*9', '45000', '***45,000'],
  ['@N9_', '4550000', '4 550 000'], ['@N9.', '4550000', '4.550.000'], ['@n6v2', '1.5', '1.50'],
  ['@N_9`2', '4550.75', '  4550,75'], ["@N9.'2", '4550.75', '4.550,75'], ['@N-9.2B', '0', ''],
  ['@N$(11.2)', '-2347.25', '$(2,347.25)'], ['@N$10.2-', '-2347.25', '$2,347.25-'],
  ["@N12_'2~ F~", '5430.5', '5 430,50 F'], ['@N~£~12.2', '1240.5', '£1,240.50'],
];

test('a number is shown by its picture', (t) => {
  for (const [picture, number, text] of shown) {
    t.is(formatNumber(number, picture, english), text, picture);
  }
  t.is(formatNumber('1234.5', '99,999.99 €', german), '1.234,50 €');
  t.is(formatNumber('1234.5', '@N10.2', german), '1.234,50');
});

test('a fitted number loses its picture before it loses a digit', (t) => {
  t.is(fittedNumber('1.2345', '$999.99', english, 7), '$1.2345');
  t.is(fittedNumber('1.2300', '$999.99', english, 7), '$1.23');
  t.is(fittedNumber('-12345.67', '$99,999.99', german, 10), '-12345,67');
});

// prettier-ignore
const refused = [
  ['XXX', /no place for a digit/], ['999-9999', /text among/], ['999,99', /misplaced mark/],
  ['9.999,99', /misplaced mark/], ['9.9.9', /misplaced mark/], ['9 999,999', /misplaced mark/],
  ['-999CR', /more than one sign/],
  ['(999', /no partner/], ['9(5)', /figure/], ['No-999', /after a letter/], ['99\\', /backslash/],
  ['@N', /Clarion/], ['@S20', /Clarion/], ['@N$3.2', /no room/],
];

test('a picture that would mislead is refused', (t) => {
  for (const [picture, problem] of refused) t.regex(numberPictureProblem(picture), problem);
});

const fileWith = (keys) => screenFile({fields: [`name: A, row: 0, col: 0, ${keys}`]});

test('a picture gives the sizes that are left out, and they survive saving', (t) => {
  for (const [keys, sizes] of [
    ["type: double, picture: '$99,999.99'", [10, 8, 2]],
    ["type: double, picture: '(9,999)'", [7, 5, 0]],
    ["type: double, picture: '$9.99', decimals: 3", [5, 5, 3]],
    ["type: double, picture: '$9.99', length: 9, width: 12", [12, 9, 2]],
    ["type: double, picture: '@N$-12.2'", [12, 10, 2]],
    ['type: long, picture: 00000', [5, 5, 0]],
    ["type: long, picture: '9,999.99'", [8, 4, 0]],
  ]) {
    const file = fileWith(keys);
    const [{width, length, decimals}] = file.screens[0].fields;
    t.deepEqual([width, length, decimals], sizes, keys);
    t.deepEqual(parseScreenFile(formatScreenFile(file), 'a.scr'), file, keys);
  }
});

test('a wrong picture, and exact on anything but a double, are refused with their place', (t) => {
  t.throws(() => fileWith("type: long, picture: '99-99'"), {message: /a\.scr:5:\d+: .*text among/});
  t.throws(() => fileWith('type: long, exact: true'), {message: /a\.scr:5:\d+: .*no "exact"/});
});
