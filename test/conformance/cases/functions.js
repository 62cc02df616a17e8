// The functions of expressions. The clock says Wednesday 2024-02-28, 14:30:45.
import {date, long, money, text} from './parts.js';

// A is text, B an empty number, C an amount, D a datetime, E a time, F an empty date, G style D.
const given = [
  text({length: 12, value: 'Cafe\u0301 Köln'}),
  long(),
  money({value: '12.5'}),
  {type: 'datetime', value: '2024-02-28T09:15:00'},
  {type: 'time', value: '23:30'},
  {type: 'date'},
  date({value: '01/31/24'}),
];

// Each result is as `text` writes it, and null has no value.
// prettier-ignore
const results = {
  "trim('  a b ') + clip(' c  ') + '.'": 'a b c.',
  'left(A, 4)': 'Cafe\u0301', 'right(A, 4)': 'Köln', 'mid(A, 4, 3)': 'e\u0301 K', 'mid(A, 6)': 'Köln',
  "left('abc', 2.9) + right('abc', 99) + mid('abc', 0, 1)": 'ababca',
  "left('abc', -1) + right('abc', -1) + right('abc', 0) + mid('abc', 4, 1) + mid('abc', 1, -1)": '',
  "left('abc', 99999999999999)": 'abc', "right('日😀x', 2)": '😀x',
  "replace('aaa-A', 'aa', '$&') + replace('x', '', 'y')": '$&a-Ax',
  [`len(${'replace('.repeat(4)}'a'${", 'a', 'aaaaaaaaaa')".repeat(4)})`]: '10000',
  [`len(${'replace('.repeat(5)}'a'${", 'a', 'aaaaaaaaaa')".repeat(5)})`]: null,
  "position(A, 'K')": '6', "position(A, 'k')": '0', "position(A, '')": '1',
  "contains(A, 'KÖ') and starts(A, 'caf') and ends(A, 'LN') and contains(A, '')": 'true',
  "ends('ΟΔΟΣ', 'δος')": 'true', "contains(A, 'koln') or starts('a', 'ab') or ends('a', 'ba')": 'false',
  "matches('ab12', '[a-z]+\\d{2}') and not matches('ab123', '[a-z]+\\d{2}')": 'true',
  "SUB('ABCDEFGHI', 4, 3) + SUB('ABCDEFGHI', -3, 2) + SUB('ABC', 0, 1) + SUB('ABC', -9, 1)": 'DEFGHAA',
  "INSTRING('DEF', 'ABCDEFGHIJ', 1, 1)": '4', "INSTRING('DEF', 'ABCDEFGHIJ', 1, 5)": '0',
  "INSTRING('DEF', 'ABCDEFGHIJ', 2, 1)": '0', "INSTRING('DEF', 'ABCDEFGHIJ', 2, 2)": '2',
  "INSTRING('DEF', 'ABCDEFGHIJ')": '2', "INSTRING('A', 'ABAB', -1, 9)": '3',
  "INSTRING('a', 'ABC', 1) + INSTRING('', 'ABC', 1)": '0',

  'int(2.9)': '2', 'int(-2.9)': '-2', 'int(-0.5)': '0', 'mod(7, 3)': '1', 'mod(-7, 3)': '-1',
  'mod(7.5, -2)': '1.5', 'mod(1, 0)': null, 'min(3, C, -1)': '-1', 'max(3, C, 4, 5)': '12.5',
  "max('a', 'B')": 'a', 'min(1, 1 / 0)': null,
  "number(' -12.50 ') + number('+.5')": '-12', "number('x')": null, "number('')": null,
  "number('1,234')": null, "number('1e3')": null,
  C: '12.50', '1234567': '1234567', '1 / 3': '0.3333333333333333', '-1 / 8': '-0.125',
  "text(1234.505, '$99,999.99')": '$1,234.51', "text(7, '000')": '007',

  'year(G) * 10000 + month(G) * 100 + day(G)': '20240131', 'day(D)': '28', 'year(F)': null,
  "weekday(today()) * 10 + weekday('1969-12-28')": '37',
  'date(2024, 2, 29)': '2024-02-29', 'date(2023, 2, 29)': null, 'date(2024, 13, 1)': null,
  'date(2024, 1.5, 1)': null, 'date(10000, 1, 1)': null,
  'add_months(G, 1)': '2024-02-29', 'add_months(G, -2)': '2023-11-30',
  'add_months(D, 12)': '2025-02-28T09:15:00', 'add_months(G, 99999)': null,
  "max(G, '02/01/24', date(2020, 1, 1))": '2024-02-01',

  'now()': '2024-02-28T14:30:45', 'time(now())': '14:30:45', 'date(D)': '2024-02-28',
  "D < now() and D > '2024-02-28T09:14:59' and D = '2024-02-28 09:15'": 'true',
  "D = today() and D <= '2024-02-28' and today() >= now()": 'true',
  '(now() - D) * 86400': '18945', 'D - G': '28', 'G - D': '-28', 'D + 1 / 24': '2024-02-28T10:15:00',
  "E > '9:00' and E = '23:30:00'": 'true', "E - '22:00'": '90', 'E + 45': '00:15:00',
  'G + E': '2024-01-31T23:30:00', "'At ' + D + ' ' + E": 'At 2024-02-28T09:15:00 23:30',
  "datetime('2024-02-28 10:00:01.9')": '2024-02-28T10:00:01', "time('25:00')": null,

  "text(G, 'D MMMM YYYY')": '31 January 2024', "text(D, 'DD.MM.YY') + text(D, ' H:MM AM')": '28.02.24 9:15 AM',
  "text(now(), '@T4') + text(E, ' HHMM') + text(G, ' YYYY-MM-DD HH:MM')": '14:30:45 2330 2024-01-31 00:00',
  "text(F, '@D2')": null,

  "empty(B) and empty(F) and empty('') and empty(1 / 0)": 'true',
  'empty(C) or empty(A) or empty(0) or empty(false)': 'false',
  'coalesce(B, C, 1)': '12.5', 'coalesce(0, 1)': '0', "coalesce(number('x'), B)": '0',
  "coalesce('', left(A, 0), 'z')": 'z', "coalesce(F, '2030-01-01') + 1": '2030-01-02',
  "coalesce(F, 'never')": 'never',
  "oneof(C, 1, 12.5) and oneof(G, '01/31/24', today()) and not oneof('a', 'A', 'b', 'c')": 'true',
};

const resultCases = Object.entries(results).map(([expression, result]) => [
  expression,
  {rows: 2, fields: [...given, text({length: 40, formula: `'<' + text(${expression}) + '>'`})]},
  '',
  {last: result === null ? '' : `<${result}>`},
]);

const filled = (formula) =>
  [
    {type: 'date'},
    {type: 'time'},
    {type: 'time', picture: 'HH:MM:SS'},
    {type: 'datetime'},
    date(),
  ].map((field) => ({...field, formula}));

// prettier-ignore
export const functions = [
  ...resultCases,
  ['a formula fills a date, a time and a datetime', filled('now()'), '', {record: ['2024-02-28', '14:30', '14:30:45', '2024-02-28T14:30:45', '02/28/24']}],
  ['a date fills a datetime with its midnight', [{type: 'datetime', formula: 'today() + 1'}, {type: 'date', formula: "if(true, today(), '')"}], '', {record: ['2024-02-29T00:00:00', '2024-02-28']}],
  ['a typed zero is not empty', [long(), text({formula: 'text(empty(A))'})], '0', {last: 'false'}],
  ['a picture in an expression has the marks and names of the locale', {locale: 'de-DE', fields: [text({length: 20, formula: "text(1234.5, '9,999.99') + ' ' + text(1234.5) + text(today() + 2, ' MMMM D YY')"})]}, '', {last: '1.234,50 1234.5 März 1 24'}],
  ['a field may have the name of a function', [long({name: 'Min'}), text({name: 'Left', initial: 'abc'}), text({formula: 'left(Left, min(Min, 2))'})], '5', {last: 'ab'}],
];
