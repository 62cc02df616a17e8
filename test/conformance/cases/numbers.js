// Numbers in each locale, and their pictures.
import {paste, text} from './parts.js';

const double = (more) => ({type: 'double', length: 10, decimals: 2, ...more});
const pictured = (picture, more) => ({type: 'double', picture, ...more});
const whole = (picture, more) => ({type: 'long', picture, ...more});
const inLocale = (locale, ...fields) => ({locale, fields});
const stops = {ending: 'reading'};

// Each row has a text, and what it gives in a field of two decimals and in one of three.
const everywhere = [
  ['12.50', 12.5, 12.5],
  ['12,50', 12.5, 12.5],
  ...['1,234.50', '1.234,50', '1 234,50', '1\u202f234,50', "1'234.50", '1’234.50'].map((each) => [
    each,
    1234.5,
    1234.5,
  ]),
  ['$12.50', 12.5, 12.5],
  ['12,50\u00a0€', 12.5, 12.5],
  ['R$ 1.234,50', 1234.5, 1234.5],
  ['US$ 12.50', 12.5, 12.5],
  ...['12,-', '12.–', '12,-5', '12,5-', 'US12'].map((each) => [each]),
  ['−5', -5, -5],
  ['１２３', 123, 123],
  ...['1,2,3', '12 50', '1,23,456', '12,34,567.50', '₹1,00,000', '12%', '(5)'].map((each) => [
    each,
  ]),
];
// prettier-ignore
const byLocale = {
  'en-US': [['1,234', 1234], ['1.234', undefined, 1.234], ['0,125']],
  'de-DE': [['1,234', undefined, 1.234], ['1.234', 1234], ['0.125'], ['0,125', undefined, 0.125]],
  'de-AT': [['1.234', 1234], ['1 234', 1234, 1234]],
  'fr-FR': [['1,234', undefined, 1.234], ['1.234'], ['1\u202f234', 1234, 1234]],
  'de-CH': [['1,234'], ['1.234', undefined, 1.234], ["1'234", 1234, 1234]],
};

const table = Object.entries(byLocale).flatMap(([locale, own]) =>
  [...everywhere, ...own].flatMap(([written, ...values], row) =>
    [2, 3].map((decimals, at) => [
      `${written.replace('\u202f', '_')} in ${locale}, with ${decimals} decimals`,
      {rows: 2, cols: 12, ...inLocale(locale, double({decimals}))},
      [(row + at) % 2 ? paste(written) : written, '<enter>'],
      values[at] === undefined ? stops : {ending: 'entered', record: [values[at]]},
    ]),
  ),
);

// prettier-ignore
export const numbers = [
  ...table,
  ['a picture shows once the number is left', [pictured('$99,999.99'), text()], '1234.5<tab>', {lines: [' $1,234.50'], json: '{"A":1234.50,"B":""}'}],
  ['with the cursor, the number is plain', [pictured('$99,999.99'), text()], '1234.5<tab><tab>', {lines: ['1234.50'], selected: 7}],
  ['a picture gives the length', [pictured('$9,999.99')], '12345', {record: [1234], message: 'No room for more before the point.'}],
  ['a picture gives the decimals', [pictured('999.9%')], '1.25', {record: [1.2], message: 'At most 1 decimal.'}],
  ["a picture's marks are the locale's", inLocale('de-DE', pictured('99,999.99 €'), text()), '1234,5<tab>', {lines: [' 1.234,50 €']}],
  ['a Swiss picture', inLocale('de-CH', pictured('Fr. 9,999.99'), text()), '1234,5<tab>', {lines: ["Fr. 1'234.50"]}],
  ['zeros fill a picture', [whole('00000'), whole('00000'), text()], '42<tab>-42<tab>', {lines: ['00042', '-0042'], record: [42, -42, '']}],
  ['each sign has its place', [pictured('99.99-'), pictured('99.99CR'), pictured('(99.99)'), text()], '-5<tab>-5<tab>-5<tab>', {lines: [' 5.00-', ' 5.00CR', ' (5.00)']}],
  ['a picture with no sign still shows one', [pictured('$99,999.99'), text()], '-1234.5<tab>', {lines: ['-$1,234.50']}],
  ['a number too wide for its picture is plain', [text(), pictured('$9,999.99', {value: 123456.5})], '', {lines: ['', '123456.50']}],
  ['one too wide even for that is marked', [text(), whole('999', {value: 12345})], '', {lines: ['', '12…']}],
  ['a picture never rounds a field', [pictured('$999.99', {decimals: 4}), text()], '1.2345<tab>', {lines: ['$1.2345']}],
  ['an empty number shows no picture', [pictured('$9.99'), text()], '<tab>', {lines: ['']}],
  ['nor does a secret', [pictured('$9.99', {secret: true}), text()], '1<tab>', {lines: [' ****']}],
  ['a formula has its picture', [whole('99'), pictured('$9,999.99', {formula: 'A * 100'})], '12', {lines: ['12', '$1,200.00']}],
  ["Clarion's picture", [pictured('@N$(11.2)'), text()], '-2347.25<tab>', {lines: ['$(2,347.25)']}],
  ['a click selects a pictured number', [text(), pictured('$9,999.99', {value: 12})], '<press:1:6>7', {record: ['', 7]}],
  ['an exact double keeps its digits', [double({exact: true})], '0,1<enter>', {json: '{"A":0.10}'}],
];
