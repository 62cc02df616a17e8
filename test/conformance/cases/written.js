// Numbers and dates as people write them. Today is in 2024.
import {date, long, money, paste, readField, readScreen, slider, text} from './parts.js';

const amount = (more) => money({length: 10, ...more});
const count = long({length: 9});
const [american, european, iso] = ['MM/DD/YYYY', 'DD.MM.YY', 'YYYY-MM-DD'].map((picture) => ({
  picture,
}));
const notNumber = 'A is not a number. Type it like 1234.5 or 1,234.5.';
const ambiguous = 'A can be read in two ways. Type it like 1234 or like 1.234.';
const outOfCentury = 'A: The year must be from 1969 to 2068.';
const skipping = (first) => ({autoskip: true, fields: [first, text(), text()]});

/** Each is a field, what is typed or pasted, and the value. */
// prettier-ignore
const taken = [
  ...['12.50', '12,50', '12,5', '$12.50', '12,50 €', '£ 12.5', '１２．５'].map((keys) => [amount(), keys, 12.5]),
  ...['1,234.50', '1.234,50', '1 234,50', "1'234.50", '1’234.5', '1\u202f234,5'].map((keys) => [amount(), keys, 1234.5]),
  ...['−5', '-$5', '$-5', '-5.'].map((keys) => [amount(), keys, -5]),
  [amount(), '1,234', 1234], [amount(), ',5', 0.5], [amount(), '$1,234,567.89', 1234567.89],
  [amount({decimals: 3}), '1.234', 1.234], [amount({decimals: 3}), '1 234,567', 1234.567],
  [count, '1.234.567', 1234567], [long(), '1,234', 1234],
  ...['1/1/1988', '1-1-88', '1.1.88', '1 1 88', '01011988', '1988-01-01', '1988/1/1'].map((keys) => [date(), keys, '01/01/88']),
  [date(), '1/1/2019', '01/01/19'], [date(), '1/1/19', '01/01/19'], [date(), '1/2/5', '01/02/05'],
  [european, '2027-01-05', '05.01.27'], [european, '2003/27', '20.03.27'],
  [{picture: 'DDMMYY'}, '5/1/2027', '050127'], [{picture: 'YY/MM/DD'}, '2001/2/3', '01/02/03'],
  [{picture: 'DD.MM.YY 99:99'}, '5.1.2027 12:30', '05.01.27 12:30'],
  [american, '1/5/88', '01/05/1988'], [american, '1/5/34', '01/05/2034'], [american, '1950-1-5', '01/05/1950'],
  [iso, '2027-1-5', '2027-01-05'], [iso, '2027/1/5', '2027-01-05'], [iso, '27-1-5', '2027-01-05'],
];

/** The same, with the message after the keys and Enter. A paste may be stopped with another. */
// prettier-ignore
const stopped = [
  ...['1,2,3', '12 50', '1,23,456', '01,234', '12,', '-', '$', '.'].map((keys) => [amount(), keys, notNumber]),
  [amount({decimals: 3}), '0,125', notNumber], [amount({decimals: 3}), '1,234', ambiguous],
  [amount(), '1.234', 'At most 2 decimals.'], [amount(), '1.230', 'At most 2 decimals.'],
  [count, '1.5', 'Type a whole number.'], [count, '1,5', 'Type a whole number.'], [count, '1.000', 'Type a whole number.'],
  [amount(), '50¢', 'A did not take "¢". Check its value.'], [amount(), '(5)', 'A did not take "()". Check its value.'],
  [amount(), '1$2', 'A did not take "2". Check its value.'],
  [slider({max: 1000}), '1,2', 'Type a whole number.'],
  [date(), '1/1/1950', outOfCentury], [date(), '1/1/2069', outOfCentury], [date(), '1950-01-01', outOfCentury],
  [date(), '1/1/198', 'A is incomplete: type it as MM/DD/YY.'], [date(), '11188', 'A is incomplete: type it as MM/DD/YY.'],
  [date(), '123/88', 'A did not take "/". Check its value.'], [date(), '1/1/201988', 'A did not take "88". Check its value.'],
  [american, '1/5/35', 'A: 35 was taken as 2035. Check the year.'], [american, '111988', 'A is incomplete: type it as MM/DD/YYYY.'],
  [date(), '12:30:45', 'A did not take "::". Check its value.'],
  [iso, '12/11/10', 'A did not take "/". Check its value.'],
];

const titleOf = ({type, length, decimals, style, picture}, keys) =>
  `${keys} in ${picture ?? style ?? [type, length, decimals].join(' ').trim()}`;

// prettier-ignore
export const writings = [
  ...taken.map(([field, keys, value]) =>
    [`${titleOf(field, keys)} is taken`, [field, field], [keys, '<tab>', paste(keys), '<enter>'], {ending: 'entered', record: [value, value]}],
  ),
  ...stopped.flatMap(([field, keys, message]) => [
    [`${titleOf(field, keys)} stops`, [field], `${keys}<enter>`, {ending: 'reading', message}],
    [`${titleOf(field, keys)} stops as a paste`, [field], [paste(keys), '<enter>'], {ending: 'reading'}],
  ]),
  ['a number is tidied once it is left', [amount(), text()], '1.234,5 €<tab>', {lines: ['   1234.50']}],
  ['what is no number stays as it was typed', [amount(), text()], '1,2,3<tab><enter*3>', {lines: ['1,2,3'], selected: 5, message: notNumber}],
  ['and has no value meanwhile', [count], '1.234<escape>', {record: [0]}],
  ['also in the next read', [amount()], ['12 50<f2>', readScreen(), '<enter>'], {message: notNumber}],
  ['two pasted lines are not one number', [amount()], [paste('12\n500'), '<enter>'], {message: 'A did not take "12?500". Check its value.'}],
  ['nor are two pasted cells', [amount()], [paste('1\t234\n'), '<enter>'], {ending: 'reading', record: [0]}],
  ['a blank does not erase a number', [long({value: 7})], ' <enter>', {ending: 'entered', record: [7]}],
  ['a forbidden minus is refused in any shape', [long({forbid: '-'})], '−5<enter>', {ending: 'reading'}],
  ['overtyping does not join two numbers', [amount({value: 123.45})], '<insert><home>1,5<enter>', {message: notNumber}],
  ['a currency sign needs no place in the charset', {charset: 'ascii', fields: [amount()]}, '5€<enter>', {ending: 'entered', record: [5]}],
  ['autoskip waits for a group', skipping(amount()), '$1,234.50a', {record: [1234.5, 'a', '']}],
  ['but not where none can follow', skipping(money()), '12,50a', {record: [12.5, 'a', '']}],
  ['grouping marks do not fill a field', [long({length: 6})], [readField(0), '123,456'], {ending: 'filled', record: [123456]}],
  ['autoskip waits for the rest of a year', skipping(date()), '1/1/1988a', {record: ['01/01/88', 'a', '']}],
  ['which may be 2020', skipping(date()), '1/1/2020a', {record: ['01/01/20', 'a', '']}],
  ['a year of 20 does not end a read of the field', [date()], [readField(0), '1/1/20'], {ending: 'reading'}],
  ['a year that was refused is not taken later', [date()], '1/1/1950<enter*2>', {ending: 'reading'}],
  ['a year far ahead is, once it was seen', [american], '1/5/50<enter*2>', {ending: 'entered', record: ['01/05/2050']}],
  ['a part that was half erased is not padded', [date()], '1/1/88<backspace><enter>', {ending: 'reading'}],
  ['the last part is padded over an old date too', [{...iso, value: '2024-12-25'}], '<home>2027-1-1<enter>', {record: ['2027-01-01']}],
  ['a formula follows the padding', [date(), date({formula: 'A + 1'})], '1/2/5<tab>', {record: ['01/02/05', '01/03/05']}],
];
