// Dates, times and the calendar. It is 14:30:45 on Wednesday, 28 February 2024.
import {date as styleD, next, paste, readField, readScreen, text} from './parts.js';

const [date, time, datetime] = ['date', 'time', 'datetime'].map((type) => (more) => ({
  type,
  ...more,
}));
const inLocale = (locale, ...fields) => ({locale, cols: 80, fields});
const twelve = time({picture: 'H:MM AM'});
const named = date({picture: 'D MMMM YYYY'});
const day = '2027-01-05';

/** Each is a locale, a field, ways to write one value, and the value. */
// prettier-ignore
const taken = [
  ['de-DE', date(), ['5.1.27', '05012027', '5.1.2027', '5. 1. 2027', '05.01.2027.', day, '2027.01.05'], day],
  ['en-US', date(), ['1/5/27', '01052027', '1-5-2027', '1 5 27', '2027-1-5'], day],
  ['en-GB', date(), ['5/1/27', day], day],
  ['sv-SE', date(), ['20270105', '27-1-5', '2027/1/5'], day],
  ['de-DE', date(), ['1850-01-05', '5.1.1850'], '1850-01-05'],
  ['en-US', date({picture: '@D1'}), ['1/5/1950', '1950-01-05'], '1950-01-05'],
  ['en-US', date({picture: '@D5.'}), ['050127', '5.1.27'], day],
  ['en-GB', named, ['5 January 2027', '5jan27', '5.1.27', day], day],
  ['de-DE', named, ['5. März 2027', '5. Maerz 27', '5 MAR 27', '5. Mrz. 27', '5 Ma\u0308rz 27'], '2027-03-05'],
  ['en-US', time(), ['9:5', '0905', '9.05', '9 5', '09:05:00', '9:05am'], '09:05'],
  ['en-US', time(), ['2p', '2:00 PM', '14:00'], '14:00'],
  ['en-US', time({picture: 'HH:MM:SS'}), ['14:30', '143000', '14:30:0'], '14:30:00'],
  ['en-US', twelve, ['2:30p', '2:30 p.m.', '14:30'], '14:30'],
  ['en-US', twelve, ['12:30 AM', '0:30'], '00:30'],
  ['de-DE', datetime(), ['5.1.27 9:30', '05012027 0930', '2027-01-05T09:30:00', '2027-1-5 9.30'], `${day}T09:30:00`],
  ['en-US', datetime(), ['1/5/2027, 2:30:07 PM', '2027-01-05T14:30:07'], `${day}T14:30:07`],
];

/** Each is a field, what is typed, and the message after Enter. */
// prettier-ignore
const stopped = [
  [date(), '2/30/27', 'A is not a real date.'],
  [date(), '010527', 'A is incomplete: type it as MM/DD/YYYY.'],
  [date(), '1/5/50', 'A: 50 was taken as 2050. Check the year.'],
  [date({picture: 'MM/DD/YY'}), '1/5/50', 'A: 50 was taken as 2050. Check the year.'],
  [date(), '1x/5/27', 'A did not take "x". Check its value.'],
  [date({picture: 'DD.MM.YYYY'}), '20121005', 'A: The year was taken as 1005. Check the date.'],
  [date({picture: 'MMM D, YYYY'}), 'Ju 5 27', 'A did not take " 5 27". Check its value.'],
  [time(), '24:00', 'A is not a real time.'],
  [time(), '930', 'A is incomplete: type it as HH:MM.'],
  [time(), '14:30:45', 'A did not take "45". Check its value.'],
  [time(), '14:30a', 'A did not take "a". Check its value.'],
  [twelve, '2:30', 'A is incomplete: type it as HH:MM AM/PM.'],
  [datetime(), '1/5/27', 'A is incomplete: type it as MM/DD/YYYY HH:MM.'],
  [datetime(), '1/5/ 14:10:20', 'A did not take "::". Check its value.'],
  [date({min: 'today'}), '2/27/24', 'A must be 02/28/2024 or later.'],
  [time({min: '08:00', max: 'now'}), '14:31', 'A must be from 08:00 to 14:30.'],
  [date({choices: [day]}), '1/6/27', 'A must be one of: 01/05/2027.'],
  [date({required: true}), '', 'A is required.'],
  [date({value: '2023-02-29'}), '', 'A is not a real date.'],
];

const large = (locale, ...fields) => ({locale, rows: 12, cols: 80, fields});
const january = large('en-US', date({value: day}));
const bounded = large('en-US', date({min: '2024-02-10', max: '2024-03-05'}));

// prettier-ignore
export const dates = [
  ...taken.flatMap(([locale, field, ways, value]) => ways.flatMap((way) => [way, paste(way)].map((keys) => [
    `${locale} ${field.type} ${field.picture ?? ''} takes ${JSON.stringify(keys)}`,
    inLocale(locale, field), [keys, '<enter>'], {ending: 'entered', record: [value]},
  ]))),
  ...stopped.map(([field, keys, message]) => [
    `${JSON.stringify(field)} stops for "${keys}"`, inLocale('en-US', field), `${keys}<enter>`, {ending: 'reading', message},
  ]),

  ...['Ma', 'Maix', 'Gen', 'Dec'].map((name) => [`${name} never becomes a German month`, inLocale('de-DE', named), `5 ${name} 27<enter*3>`, {ending: 'reading', record: ['']}]),
  ['Backspace erases a name that is no month', inLocale('de-DE', named), '5 Mx<backspace>Mai 27<enter>', {ending: 'entered', record: ['2027-05-05']}],
  ['the shape shows that a month has a name', inLocale('en-GB', named), '5<enter>', {message: 'A is incomplete: type it as DD MMM YYYY.'}],
  ...[styleD(), date({picture: 'MM/DD/YY'})].flatMap((field, at) => [
    ...['5.1.27', '05.01.27', '5.1 27'].map((keys) => [`${keys} is in doubt in month-first date ${at}`, inLocale('de-DE', field), `${keys}<enter>`,
      {ending: 'reading', message: 'A: Hier steht der Monat zuerst. Bitte prüfen Sie das Datum.'}]),
    ...['5/1/27', '5.5.27', '5.13.27', '2027.05.01', '5.1.27<enter>'].map((keys) => [`${keys} goes into month-first date ${at}`, inLocale('de-DE', field), `${keys}<enter>`, {ending: 'entered'}]),
  ]),
  ['a day-first mask takes slashes in en-US', inLocale('en-US', {picture: 'DD.MM.YY'}), '5/1/27<enter>', {ending: 'entered', record: ['05.01.27']}],
  ...[['en-US', '2:30pmx', '14:30'], ['en-US', '02:30x', '02:30'], ['en-US', '0:30x', '00:30'], ['de-DE', '2:30x', '02:30']].map(([locale, keys, value]) =>
    [`autoskip takes ${keys} in ${locale}`, {...inLocale(locale, time(), text()), autoskip: true}, keys, {record: [value, 'x']}]),

  ['moments show in the order of the locale', inLocale('de-DE', date({value: day}), time({value: '09:05'}), datetime({value: `${day} 09:05`}), date()), '',
    {lines: ['05.01.2027', '09:05', '05.01.2027 09:05', '  .  .'], record: [day, '09:05', `${day}T09:05:00`, '']}],
  ['moments show by their pictures', inLocale('fr-FR', {...named, value: day}, {...twelve, value: '00:05'}, date({picture: '@D8', value: '2027-02-05', display: true})), '',
    {lines: ['5 janvier 2027', '12:05 AM', '05 fév 2027']}],
  ['a secret date shows stars', [date({secret: true, value: day})], '', {lines: ['**/**/****']}],
  ['today and now start a record', [date({initial: 'today'}), time({initial: 'now'}), datetime({initial: 'now'}), datetime({initial: 'today'})], '',
    {record: ['2024-02-28', '14:30', '2024-02-28T14:30:00', '2024-02-28T00:00:00']}],
  ['a max of today lets in the whole day', [datetime({max: 'today'})], '2/28/24 23:59<enter>', {ending: 'entered'}],
  ['a date is clamped to today', [date({max: 'today', clamp: true})], '1/5/27<enter>', {record: ['2024-02-28']}],
  ['a date is carried into the next record', [date({dupe: true})], ['1/5/27<enter>', next, readScreen()], {record: [day]}],
  ['a given value that is no date stays as it came', [date({value: '2023-02-29'})], '<escape>', {lines: ['2023-02-29'], record: ['2023-02-29']}],
  ['half a date is no value', [date()], '1/5<f2>', {record: ['']}],
  ['given seconds stay', [datetime({value: `${day}T09:05:33`})], '<end><enter>', {record: [`${day}T09:05:33`]}],
  ['typing drops the seconds', [datetime({value: `${day}T09:05:33`})], '<end><backspace>7<enter>', {record: [`${day}T09:07:00`]}],
  ['a century stays when the day is changed', [date({picture: 'DD.MM.YY', value: '1950-01-05'})], '<home>17<enter>', {record: ['1950-01-17']}],
  ['formulas read dates', [date(), date({formula: 'A + 30'}), text({length: 10, formula: 'text(A)'})], '1/5/27<enter>', {record: [day, '2027-02-04', day]}],

  ['t is today, and plus and minus step', [date({value: day})], 't++-<enter>', {record: ['2024-02-29']}],
  ['t is refused inside a date', [date()], '1t', {message: 'Type a digit.'}],
  ['a minus closes the parts, and then steps', [date()], '1-6-2027-<enter>', {record: [day]}],
  ['a minus closes a part over an old date', [date({value: '2020-10-10'})], '<home>1-5-2027<enter>', {record: [day]}],
  ['a plus closes a short year first', [date()], '1/4/27+<enter>', {record: [day]}],
  ['a time may follow t', [datetime()], 't+ 9:15<enter>', {record: ['2024-02-29T09:15:00']}],
  ['style D has t and plus too', [styleD()], 't+<enter>', {record: ['02/29/24']}],
  ['a key that only leaves out does not step', [styleD({value: '01/02/03', only: '0123456789'})], '-', {lines: ['01/02/03']}],
  ["a picture's own T closes a year", [datetime({picture: 'YYYY-MM-DDTHH:MM'})], '27T', {message: ''}],
  ['style D steps no further than it can hold', [styleD({value: '12/31/68'})], '+<enter>', {record: ['12/31/68']}],

  ['autoskip leaves a full date and a full time', {autoskip: true, fields: [date(), twelve, text()]}, '01052027 2:30 pmx', {record: [day, '14:30', 'x']}],
  ['a year of 20 may go on', [date({picture: 'MM/DD/YY'})], [readField(0), '010520'], {ending: 'reading'}],
  ['a full date ends the read of a field', [date({picture: 'MM/DD/YY'})], [readField(0), '01052027'], {ending: 'filled', record: [day]}],

  ['the calendar speaks the language', large('de-DE', date({value: day})), '<f4>', {cursor: undefined, lines: [
    '05.01.2027',
    '┌◄─── Januar 2027 ────►┐',
    '│ Mo Di Mi Do Fr Sa So │',
    '│              1  2  3 │',
    '│  4  5  6  7  8  9 10 │',
    '│ 11 12 13 14 15 16 17 │',
    '│ 18 19 20 21 22 23 24 │',
    '│ 25 26 27 28 29 30 31 │',
    '│                      │',
    '└──────────────────────┘',
  ]}],
  ['a low terminal shows the week of the day', {...january, rows: 5}, '<f4><end>', {lines: [
    '01/05/2027┌◄─── January 2027 ───►┐',
    '          │ Su Mo Tu We Th Fr Sa │',
    '          │ 31                   │',
    '          └──────────────────────┘',
  ]}],
  ...[
    ['<right><down>', '2027-01-13'], ['<left><up>', '2026-12-28'], ['<end><pagedown>', '2027-02-28'],
    ['<pageup><home>', '2026-12-01'], ['<ctrl+pagedown>', '2028-01-05'], ['t', '2024-02-28'],
  ].map(([keys, value]) => [`the calendar takes ${keys}`, january, `<f4>${keys}<enter>`, {ending: 'reading', record: [value]}]),
  ['Esc closes only the calendar', january, '<f4><right><escape>', {ending: 'reading', lines: ['01/05/2027']}],
  ['typing closes the calendar and goes on', january, '<f4>2/3/27<enter>', {ending: 'entered', record: ['2027-02-03']}],
  ['the mouse turns the month and picks a day', january, ['<f4>', ...[[1, 22], [4, 5]].map(([row, col]) => ({type: 'mouse', action: 'press', row, col}))], {record: ['2027-02-08']}],
  ['the calendar stays in the range', bounded, '<f4><pagedown><enter>', {record: ['2024-03-05']}],
  ['a day out of range takes no click', bounded, ['<f4>', {type: 'mouse', action: 'press', row: 4, col: 5}], {record: ['']}],
  ['the calendar keeps the time', large('en-US', datetime({value: `${day}T09:05:33`})), '<f4><right><enter><enter>', {record: ['2027-01-06T09:05:33']}],
  ['an end key comes before the calendar', {...january, end_keys: [{key: 'f4'}]}, '<f4>', {ending: 'entered'}],
  ['F4 is special in style D', [styleD()], '<f4>', {ending: 'special', key: 'f4'}],
  ['F4 is special in a time', [time()], '<f4>', {ending: 'special'}],
  ['with the editing keys, style D has a calendar', [styleD()], [readScreen({editKeys: true}), '<f4><right><enter>'], {record: ['02/29/24']}],
];
