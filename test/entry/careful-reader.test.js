// Whatever is typed into a number or a date, the record holds what a careful reader would take it
// for, or the read stops. The reader here works backwards, and shares nothing with the engines: it
// writes values out in every way that people do, and sees which of them give the text.
import test from 'ava';
import fc from 'fast-check';
import {playInC} from '../conformance/c-engine.js';
import {caseOf} from '../conformance/cases.js';
import {outcomeOf} from '../conformance/outcome.js';
import {playInTypeScript} from '../conformance/typescript-engine.js';
import {testWith} from '../support/needs.js';

const seed = 12;
const samples = Number(process.env.SAMPLES ?? 1500);

const inThrees = (whole, mark) => whole.replaceAll(/(?<=\d)(?=(\d{3})+$)/g, mark);
const inLakhs = (whole) => whole.replaceAll(/(?<=\d)(?=(\d\d)*\d{3}$)/g, ',');
const tidy = (sign, whole, fraction) => Number(`${sign}${whole || 0}.${fraction || 0}`) || 0;

/** Each locale has its decimal mark, and then its grouping mark. */
const marks = {'en-US': '.,', 'de-DE': ',.', 'fr-FR': ', ', 'de-CH': ".'", 'en-IN': '.,'};

/** Any fraction may follow the locale's own point. After the other, three digits need a group first. */
function spellings(whole, fraction, decimals, [own, group]) {
  const groups = /^[1-9]\d{3}/.test(whole) ? [',', '.', ' ', "'"] : [];
  const isPlainlyWhole = (mark) =>
    whole.length > 6 || ` '`.includes(mark) || (mark === group && decimals < 3);
  const grouped = groups.flatMap((mark) => [
    ...(fraction === '' && isPlainlyWhole(mark) ? [inThrees(whole, mark)] : []),
    ...[...'.,'.replace(mark, '')].map((point) => inThrees(whole, mark) + point + fraction),
  ]);
  const plain = [whole + own + fraction, ...(fraction === '' ? [whole] : [])];
  return [
    ...plain,
    ...grouped,
    ...([1, 2].includes(fraction.length) ? [whole + '.,'.replace(own, '') + fraction] : []),
  ];
}

function numbersMeant(written, {decimals = 0}, locale) {
  const text = written
    .normalize('NFKC')
    .replaceAll('−', '-')
    .replaceAll('’', "'")
    .replaceAll(/ +/g, ' ')
    .trim();
  const digits = text.replaceAll(/\D/g, '');
  if (digits === '') return text === '' ? [0] : [];
  const sign = text.includes('-') ? '-' : '';
  const dressed = (body) => [
    sign + body,
    ...['$', '€', '$ ', '€ '].flatMap((money) => [sign + money + body, money + sign + body]),
    ...['$', '€', ' $', ' €'].map((money) => sign + body + money),
  ];
  return Array.from({length: digits.length + 1}, (_, cut) => [
    digits.slice(0, cut),
    digits.slice(cut),
  ])
    .filter(([whole, fraction]) =>
      spellings(whole, fraction, decimals, marks[locale]).flatMap(dressed).includes(text),
    )
    .map(([whole, fraction]) => tidy(sign, whole, fraction));
}

const pad = (number, size) => String(number).padStart(size, '0');
const century = (short) => short + (short < 69 ? 2000 : 1900);

function datesMeant(written, {picture}) {
  const text = written
    .trim()
    .replaceAll(/[-./ ]+/g, '/')
    .replaceAll(/^\/|\/$/g, '');
  if (text === '') return [''];
  const order = picture.match(/Y+|M+|D+/g).map(([letter]) => letter);
  const isShort = !picture.includes('YYYY');
  // A separator may be left out after a part that has all its digits.
  const shapes = {Y: '(\\d{4}|\\d\\d|(?<=/)\\d(?!\\d))', M: '(\\d\\d|\\d(?!\\d))'};
  const isIso = /^(19|20)\d\d\//.test(text);
  const readings = [order, ...(isIso ? [['Y', 'M', 'D']] : [])].flatMap((parts) =>
    [shapes.Y, '(\\d\\d)', '(\\d)(?=/)'].flatMap((year) => {
      const pattern = parts.map((part) => (part === 'Y' ? year : shapes.M)).join('/?');
      const found = new RegExp(`^${pattern}$`).exec(text);
      return found ? [Object.fromEntries(parts.map((part, at) => [part, found[at + 1]]))] : [];
    }),
  );
  return readings.flatMap(({Y, M, D}) => {
    const year = Y.length > 2 ? Number(Y) : century(Number(Y));
    const day = `${pad(year, 4)}-${pad(M, 2)}-${pad(D, 2)}`;
    const isReal = year > 0 && new Date(`${day}T00:00Z`).toJSON()?.startsWith(day);
    const isHeld = isShort ? century(year % 100) === year : Y.length === 4 || year <= 2034;
    if (!isReal || !isHeld) return [];
    const shown = isShort ? pad(year % 100, 2) : pad(year, 4);
    return picture.replace(/Y+/, shown).replace('MM', pad(M, 2)).replace('DD', pad(D, 2));
  });
}

const oneOf = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) => fc.tuple(...parts).map((all) => all.join(''));
const run = (chars, minLength, maxLength) =>
  fc.string({unit: oneOf(...chars), minLength, maxLength});

/** Mostly right, with a slip of the finger here and there. */
const slipped = (texts, strays) =>
  fc
    .tuple(texts, fc.nat(40), oneOf('', ...strays), fc.nat(1))
    .map(([text, at, stray, lost]) =>
      at > text.length ? text : text.slice(0, at) + stray + text.slice(at + lost),
    );

const groups = fc
  .tuple(run('0123456789', 0, 8), oneOf('', '', '', ...",,.. \u202f'’", 'lakh'))
  .map(([whole, mark]) => (mark === 'lakh' ? inLakhs(whole) : inThrees(whole, mark)));
const fractions = fc.oneof(oneOf(''), joined(oneOf('.', ','), run('0159', 0, 4)));
const numbers = fc.record({
  locale: oneOf(...Object.keys(marks)),
  field: fc.oneof(
    fc.record({type: oneOf('long'), length: fc.integer({min: 1, max: 12})}),
    fc.record({type: oneOf('double'), length: fc.integer({min: 6, max: 14}), decimals: fc.nat(4)}),
  ),
  text: slipped(
    joined(
      oneOf('', '', '', '-', '−', '$', '-$', '€ '),
      groups,
      fractions,
      oneOf('', '', '', '', '', '', '', ' €', '-'),
    ),
    [...`.,' -+e$x%¢０7`],
  ),
});

const part = (most) => fc.tuple(fc.nat(most), oneOf(1, 2)).map(([n, size]) => pad(n, size));
const years = fc.oneof(part(99), fc.integer({min: 1890, max: 2110}), oneOf(19, 20, 1919, 2020));
const parts = {Y: years, M: part(13), D: part(31)};
const dates = fc
  .tuple(
    oneOf('MM/DD/YY', 'DD.MM.YY', 'DDMMYY', 'YY/MM/DD', 'MM/DD/YYYY', 'DD-MM-YYYY', 'YYYY-MM-DD'),
    fc.nat(4),
  )
  .chain(([picture, odds]) => {
    const order = (odds ? picture : 'Y-M-D').match(/Y+|M+|D+/g).map(([letter]) => parts[letter]);
    const text = fc
      .tuple(oneOf('/', '-', '.', ' ', ''), ...order)
      .map(([separator, ...all]) => all.join(separator));
    return fc.record({field: oneOf({picture}), text: slipped(text, [...'/-. 012x,'])});
  });

const ways = fc.record({
  isPasted: fc.boolean(),
  overtypes: fc.boolean(),
  hasOldValue: fc.boolean(),
});

function scriptOf([{field, text, locale}, {isPasted, overtypes, hasOldValue}]) {
  const old = field.picture?.replaceAll(/[YMD]/g, '1') ?? 7;
  const value = hasOldValue && /\d/.test(text) ? old : undefined;
  const keys = [overtypes ? '<insert>' : '', isPasted ? {type: 'paste', text} : text, '<enter>'];
  const screen = {rows: 2, cols: 16, locale, fields: [{...field, value}]};
  return {...caseOf(['', screen, keys]), field, text, locale};
}

function holdsWhatWasMeant(t, play, inputs, meant) {
  const scripts = fc.sample(fc.tuple(inputs, ways), {seed, numRuns: samples}).map(scriptOf);
  const outcomes = play(scripts).map((frames, index) => {
    const {field, text, locale} = scripts[index];
    const {ending, record} = outcomeOf(frames.at(-1), {ending: 0, record: 0});
    return {
      field,
      text,
      isTaken: ending === 'entered',
      value: record[0],
      locale,
      meant: meant(text, field, locale),
    };
  });
  const taken = outcomes.filter(({isTaken}) => isTaken);
  const isWrong = ({value, meant}) => new Set(meant).size !== 1 || meant[0] !== value;
  t.deepEqual(taken.filter(isWrong).slice(0, 5), []);
  // An engine that always stopped would never be wrong.
  t.true(taken.length > samples / 4, `Only ${taken.length} were taken.`);
}

for (const [engine, testIt, play] of [
  ['TypeScript', test, playInTypeScript],
  ['C', testWith(['cc']), playInC],
]) {
  testIt(`${engine}: a number is what was meant, or the read stops`, (t) =>
    holdsWhatWasMeant(t, play, numbers, numbersMeant),
  );
  testIt(`${engine}: a date is what was meant, or the read stops`, (t) =>
    holdsWhatWasMeant(t, play, dates, datesMeant),
  );
}
