// Seeded screens of dates and times, with the ways that people type them and use the calendar.
import * as plain from './random.js';

export {randomFrom, randomRead} from './random.js';

// prettier-ignore
const pictures = {
  date: ['MM/DD/YY', 'DD.MM.YY', 'YYMMDD', 'yyyy-mm-dd', 'D MMMM YYYY', 'MMM D, YY', 'YYYY年M月D日',
    '@D3', '@d06-', '@D7', "@D2'", '@D9_b', '@D17', '@D18'],
  time: ['HH:MM:SS', 'H:MM AM', 'hh:mm:ss pm', 'HHMM', 'HH\\hMM', 'HH.MM', '@T3', '@T4.'],
  datetime: ['YYYY-MM-DDTHH:MM:SS', 'DD.MM.YY HH:MM', 'MMM D, YYYY H:MM AM', 'M/D/YY, H:MM:SS AM'],
};
// prettier-ignore
const values = {
  date: ['2024-02-29', '2024-03-10', '1950-01-31', '0001-01-01', '9999-12-31', '2023-12-05'],
  time: ['00:00', '09:05', '12:00:30', '14:30', '23:59:59'],
  datetime: ['2024-02-28T14:30:45', '1950-01-31 00:05', '2024-03-01', '2024-02-10T12:00:00'],
};
const misfits = ['2023-02-29', '24:00', 'soon', '1/5/27'];
// prettier-ignore
const written = ['5.1.27', '05012027', '5.1.2027', '1/5/50', '2027-01-05', '1850-1-5', '27-1-5', '20121005',
  '1.2.20', '1/2/1950', '5 Jan 2027', 'März 5, 27', '5ju 7', 'sept.5 27', '9:5', '1430', '14.30', '14:30:00',
  '14:30:45', '2p', '2:30 p.m.', '12:00am', '13am', '9h30', '5.1.27 9:30', '2027-01-05T14:30:07',
  '5. Maerz 27', 'Mrz 5 27', '5 Ma\u0308r 27', '5 Maix 27', '5 FEV 27', '05.01 27', '2:30pm', '0:30',
  '1/5/2027, 2:30:05 PM', 't', 't+', 't--', 't9:15', '１４：３０'];
const chars = [...'0011223359//..--++::  tTapm,jx<>'];
// prettier-ignore
const keys = ['f4', 'f4', 'f4', 'f4', 'left', 'right', 'up', 'down', 'pageup', 'pagedown', 'home', 'end',
  'ctrl+pageup', 'ctrl+pagedown', 'enter', 'enter', 'tab', 'escape', 'backspace'];
const formulas = {date: 'today + 3', time: 'time(now())', datetime: 'now()'};

function momentShape({pick, oneIn, below}) {
  const type = pick(['date', 'date', 'time', 'datetime']);
  const value = () => pick([...values[type], 'now', type === 'time' ? 'now' : 'today']);
  const sometimes = (rarity, key, make) => (oneIn(rarity) ? {[key]: make()} : {});
  return {
    type,
    ...(oneIn(3) ? {} : {picture: pick(pictures[type])}),
    ...sometimes(4, 'min', value),
    ...sometimes(4, 'max', value),
    ...sometimes(4, 'initial', value),
    ...sometimes(12, 'choices', () => [pick(values[type]), pick(values[type])]),
    ...sometimes(15, 'formula', () => formulas[type]),
    ...sometimes(10, 'width', () => 1 + below(4)),
    ...Object.fromEntries(['clamp', 'dupe', 'required'].map((key) => [key, oneIn(4)])),
    secret: oneIn(12),
  };
}

function writtenFile(random) {
  const {below, pick, oneIn} = random;
  const older = [{style: 'D', min: '02/10/24'}, {picture: 'YYYY-MM-DD'}, {picture: 'DD.MM.YY 9X'}];
  const fields = Array.from({length: 1 + below(3)}, (_, index) => ({
    name: `F${index}`,
    row: 4 * index + below(4),
    col: below(20),
    ...(oneIn(5) ? pick(older) : momentShape(random)),
  }));
  if (oneIn(3)) fields.push({name: 'Copy', row: 12, col: 0, length: 20, formula: 'text(F0)'});
  const screen = {
    name: 'Form',
    autoskip: oneIn(3),
    ...(oneIn(3) && {rows: 13, cols: 50, frame: 'single', top: below(3), left: below(9)}),
    ...(oneIn(10) && {end_keys: [{key: pick(['f4', 'pagedown'])}]}),
    fields,
  };
  const asRead = (_, value) => (typeof value === 'object' ? value : value?.toString());
  return JSON.parse(JSON.stringify({scrpaint: 1, screens: [screen]}, asRead));
}

export const randomFile = (random) => plain.randomFile(random, writtenFile);

export const randomSize = ({below, oneIn}) => ({
  rows: 1 + below(oneIn(3) ? 6 : 18),
  cols: oneIn(4) ? 1 + below(24) : 24 + below(30),
});

export function randomValues({pick, oneIn}, fields) {
  const given = fields.filter(({type}) => type in values && oneIn(2));
  return Object.fromEntries(
    given.map(({name, type}) => [
      name,
      pick(
        oneIn(6)
          ? ['', ...misfits].filter((each) => each.length < 9 || type !== 'time')
          : values[type],
      ),
    ]),
  );
}

export function randomWriting({pick, oneIn}) {
  const text = pick(written);
  return oneIn(3)
    ? [{type: 'paste', text}]
    : Array.from(text, (char) => ({type: 'text', text: char}));
}

export function randomEvent(random) {
  const {below, pick, oneIn} = random;
  if (oneIn(10)) return plain.randomEvent(random);
  if (oneIn(30)) return {type: 'resize', ...randomSize(random)};
  if (oneIn(8)) return {type: 'paste', text: pick(written)};
  if (!oneIn(6))
    return oneIn(2) ? {type: 'key', key: pick(keys)} : {type: 'text', text: pick(chars)};
  const action = pick(['press', 'press', 'press', 'release', 'wheel-up', 'wheel-down']);
  return {type: 'mouse', action, row: below(12), col: below(36), shift: false};
}
