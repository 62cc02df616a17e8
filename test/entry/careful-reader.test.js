// Whatever is typed into a number, a date or a time, the record holds what a careful reader would take it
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

const localDates = {
  'en-US': 'MM/DD/YYYY',
  'en-GB': 'DD/MM/YYYY',
  'de-DE': 'DD.MM.YYYY',
  'nl-NL': 'DD-MM-YYYY',
  'sv-SE': 'YYYY-MM-DD',
};

const pad = (number, size) => String(number).padStart(size, '0');
const century = (short) => short + (short < 69 ? 2000 : 1900);

/** A date field holds any year, as ISO text. A date picture holds what it shows. */
function datesMeant(written, {type, picture: own}, locale) {
  const picture = own ?? localDates[locale];
  const text = written
    .trim()
    .replaceAll(/[-./ ]+/g, '/')
    .replaceAll(/^\/|\/$/g, '');
  if (text === '') return [''];
  const order = picture.match(/Y+|M+|D+/g).map(([letter]) => letter);
  const isShort = !picture.includes('YYYY');
  // A separator may be left out after a part that has all its digits.
  const shapes = {Y: '(\\d{4}|\\d\\d|(?<=/)\\d(?!\\d))', M: '(\\d\\d|\\d(?!\\d))'};
  const isIso = (type ? /^[1-9]\d{3}\// : /^(19|20)\d\d\//).test(text);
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
    const isHeld = isShort && !type ? century(year % 100) === year : Y.length === 4 || year <= 2034;
    if (!isReal || !isHeld) return [];
    if (type) return day;
    const shown = isShort ? pad(year % 100, 2) : pad(year, 4);
    return picture.replace(/Y+/, shown).replace('MM', pad(M, 2)).replace('DD', pad(D, 2));
  });
}

/** Each way to write every time of day is looked up in one table. */
let timesByText;

function writtenTimes() {
  const table = new Map();
  for (let minutes = 0; minutes < 1440; minutes++) {
    const [hour, minute] = [Math.floor(minutes / 60), minutes % 60];
    const half = hour < 12 ? 'a' : 'p';
    for (const [shown, suffix] of [
      [hour, ''],
      [hour, half],
      [hour % 12 || 12, half],
    ]) {
      const hours = [String(shown), pad(shown, 2)];
      const bodies = [
        pad(shown, 2) + pad(minute, 2),
        ...hours.flatMap((each) => [`${each}:${minute}`, `${each}:${pad(minute, 2)}`]),
        ...(suffix && minute === 0 ? hours : []),
      ];
      for (const body of bodies) table.set(body + suffix, `${pad(hour, 2)}:${pad(minute, 2)}`);
    }
  }
  return table;
}

function timesMeant(written, {type, picture = ''}) {
  const text = written
    .toLowerCase()
    .replaceAll(/[-./: ]+/g, ':')
    .replace(/:?([ap]):?m?:?$/, '$1')
    .replaceAll(/^:|:$/g, '');
  if (text === '') return [''];
  timesByText ??= writtenTimes();
  const [, body, seconds = '0', half] =
    /^(\d\d?:\d\d?|\d{4}|\d\d?)(?:(?::|(?<=\d\d))(\d\d?))?([ap]?)$/.exec(text) ?? [];
  const time = timesByText.get(body + half);
  // On a 12-hour clock, 2:30 alone is two times.
  const isOpen = picture.endsWith('AM') && !half && time >= '01' && time < '13';
  if (!time || isOpen || seconds > 59) return [];
  if (type === 'datetime' || picture.includes('SS')) return [`${time}:${pad(seconds, 2)}`];
  return seconds > 0 ? [] : [time];
}

/** The text may be cut in two anywhere, but inside a number only after a date with its whole year. */
function momentsMeant(written, field, locale) {
  if (field.type === 'date') return datesMeant(written, field, locale);
  if (field.type === 'time') return timesMeant(written, field);
  return Array.from(written, (_, cut) => [written.slice(0, cut), written.slice(cut)])
    .filter(
      ([date, time]) =>
        /^\D/.test(time) || date.replaceAll(/\b\d(?=\D)/g, '00').replaceAll(/\D/g, '').length === 8,
    )
    .flatMap(([date, time]) =>
      datesMeant(date, field, locale).flatMap((day) =>
        timesMeant(time.replace(/^[ ,T]+/, ''), field).flatMap((at) =>
          day && at ? `${day}T${at}` : [],
        ),
      ),
    );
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
const writtenDates = (picture) =>
  fc.nat(4).chain((odds) => {
    const order = (odds ? picture : 'Y-M-D').match(/Y+|M+|D+/g).map(([letter]) => parts[letter]);
    return fc
      .tuple(oneOf('/', '-', '.', ' ', ''), ...order)
      .map(([separator, ...all]) => all.join(separator));
  });
const dates = oneOf(
  'MM/DD/YY',
  'DD.MM.YY',
  'DDMMYY',
  'YY/MM/DD',
  'MM/DD/YYYY',
  'DD-MM-YYYY',
  'YYYY-MM-DD',
).chain((picture) =>
  fc.record({field: oneOf({picture}), text: slipped(writtenDates(picture), [...'/-. 012x,'])}),
);

const times = joined(
  part(24),
  oneOf(':', ':', '.', ' ', ''),
  part(60),
  fc.oneof(oneOf(''), oneOf(''), joined(oneOf(':'), part(60))),
  oneOf('', '', '', 'p', ' PM', 'am', ' a.m.'),
);
const moments = fc
  .record({
    locale: oneOf(...Object.keys(localDates)),
    field: oneOf(
      ...['date', 'date', 'time', 'datetime', 'datetime'].map((type) => ({type})),
      ...['DD.MM.YY', 'YY/MM/DD'].map((picture) => ({type: 'date', picture})),
      ...['HH:MM:SS', 'H:MM AM'].map((picture) => ({type: 'time', picture})),
    ),
  })
  .chain(({locale, field}) => {
    const date = field.type === 'time' || writtenDates(field.picture ?? localDates[locale]);
    const text = {date, time: times}[field.type] ?? joined(date, oneOf(' ', ' ', 'T', ', '), times);
    return slipped(text, [...'/.: 012x,']).map((each) => ({locale, field, text: each}));
  });

const oldMoments = {date: '1950-11-11', time: '11:11', datetime: '1950-11-11T11:11:11'};

const ways = fc.record({
  isPasted: fc.boolean(),
  overtypes: fc.boolean(),
  hasOldValue: fc.boolean(),
});

function scriptOf([{field, text, locale}, {isPasted, overtypes, hasOldValue}]) {
  const old = oldMoments[field.type] ?? field.picture?.replaceAll(/[YMD]/g, '1') ?? 7;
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
  testIt(`${engine}: a date, time or datetime field holds what was meant, or the read stops`, (t) =>
    holdsWhatWasMeant(t, play, moments, momentsMeant),
  );
}
