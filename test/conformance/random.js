// Seeded random screens, and what a program and a person might do with them.
import {isControl, isNumeric} from '../../source/model/screen/field-kinds.ts';
import {interpret} from '../../source/model/files/parse.ts';
import {colors} from '../../source/model/text/style.ts';
import * as controls from './random-controls.js';
import {formatted, patternKeys} from './random-patterns.js';
import {randomExpression} from './random-expressions.js';
import {picturedShape, shellKeys, spelledList} from './random-numbers.js';
import {calls, cursors} from './script.js';
import {randomSteering} from './steering.js';

/** Mulberry32, with the choices that are made from it. */
export function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  function below(limit) {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % limit;
  }
  const pick = (list) => list[below(list.length)];
  return {
    below,
    pick,
    oneIn: (times) => below(times) === 0,
    text: (chars, most) => Array.from({length: below(most + 1)}, () => pick(chars)).join(''),
  };
}

const digits = [...'0011223459'];
const letters = [...'abYN éÉßÿ'];
const oddities = [...'.-/( )"\\%日😀\u0301\u200dǆ,,$１🇫🇷🏽'];
const anyChars = [...digits, ...letters, ...oddities];
// prettier-ignore
const masks = [
  ...[...'DSPZ'].map((style) => ({style})),
  ...['99', 'A!-X\\99', '(!!)', '日9X', '9 9%'].map((picture) => ({picture})),
  ...['YYYY-MM-DD', 'DDMMYY', 'DD.MM.YY 9X', 'MM/DD/YYYY', 'DD-MM-YY', 'YY/MM/DD'].map((picture) => ({picture})),
  {picture: 'XA-A', style: 'F'},
];
// prettier-ignore
export const examples = {
  number: ['0', '1', '-2', '7', '0.5', '-0.05', '9.995', '12.50', '99', '123456'],
  date: ['02/29/24', '12/31/99', '010203', '2024-03-01', '0001-01-01', '31.01.70 1x', '13/13/13'],
  truth: ['true', 'false'],
  text: ['a', 'Y', 'N', 'ab b', '12', '97841', '5550104477', '123-45-6789', 'no room for all of this'],
};

// prettier-ignore
const written = ['12,50', '1,234.50', '1.234,5', '1 234', "1'234.5", '1,234', '1.234', '$-1', '-$ 5',
  '12,-', '1.234.–', '5,-- €', 'R$ 1,5', '-US$2', 'oea', 'uel', '5.1.27', '2:30pm', '5 Mrz 27', '5 Ma 27',
  '2,5 €', '−5', '１２', '1,2,3', '0,125', '1.234.567', '1\n234', '\u200e5', '1/1/1988', '1/1/1950',
  '1.2.20', '3-4-5', '1 2 50', '2027-1-5', '1950-01-02', '27-1-5', '123/4', '01012019', '1.2.2024 1',
  '(555) 010.4477', '555‑01', '👩‍👩🏽‍👧🇫🇷🇩', 'xxxxxxxxxxxxxxxxxxxxxxxx'];

export function kindOf({type, style, picture = ''}) {
  if (isNumeric({type})) return 'number';
  if (type === 'checkbox') return 'truth';
  return style === 'D' || picture.includes('MM') ? 'date' : 'text';
}

export function shapeOf({below, pick, oneIn}) {
  if (oneIn(6)) return (oneIn(3) ? spelledList : picturedShape)({below, pick, oneIn});
  const length = oneIn(12) ? 19 + below(6) : 1 + below(oneIn(4) ? 10 : 7);
  return pick([
    {length},
    {length, style: pick([...'LUF'])},
    {length, type: 'long'},
    {length: length + 2, type: 'double', decimals: below(Math.min(length, 3) + 1)},
    pick(masks),
    pick(masks),
  ]);
}

function expressionOf(random, kind, fields, depth) {
  const namesOf = (wanted) =>
    fields
      .filter((field) => field.type !== 'button' && kindOf(field) === wanted)
      .map(({name}) => name);
  return randomExpression(random, kind, namesOf, depth);
}

function colorOf({pick}) {
  const [text, paper] = [pick(colors), `on ${pick(colors)}`];
  return pick([text, paper, `${text} ${paper}`]);
}

function runOf(random) {
  const {below} = random;
  return {row: below(9), col: below(14), width: 1 + below(8), color: colorOf(random)};
}

const typedOnly = ['width', 'min', 'max', 'choices', 'initial', 'secret', 'formula'];

export function rulesOf(random, field, fields) {
  const {pick, oneIn, below} = random;
  const kind = kindOf(field);
  const value = () => pick(examples[kind].filter((each) => each.length <= (field.length ?? 11)));
  const others = fields.filter((other) => other !== field);
  // How rare each key is, and its value.
  const keys = {
    order: [3, () => below(3)],
    width: [5, () => 1 + below(field.length ?? 2)],
    display: [10, () => true],
    required: [6, () => true],
    min: [6, value],
    max: [6, value],
    clamp: [3, () => true],
    choices: [10, () => controls.labelled(random, [value(), value()])],
    forbid: [10, () => pick(['1', 'Ya', '-'])],
    initial: [6, value],
    help: [4, () => pick(['Hint', 'A longer hint, "quoted"'])],
    color: [4, () => colorOf(random)],
    secret: [10, () => true],
    dupe: [3, () => true],
    valid: [
      6,
      () => pick(['refuse', 'alternate', 'alternate', 'stamp', 'stamp', randomSteering(random)]),
    ],
    when: [5, () => expressionOf(random, 'truth', others, 2)],
    rule: [6, () => expressionOf(random, 'truth', fields, 2)],
    formula: [5, () => expressionOf(random, kind, others, 3)],
    ...controls.actionKeys(random, field, fields),
    ...patternKeys(random, field),
  };
  if (isControl(field)) for (const key of typedOnly) delete keys[key];
  const chosen = Object.entries(keys).filter(([, [rarity]]) => oneIn(rarity));
  const rules = Object.fromEntries(chosen.map(([key, [, make]]) => [key, make()]));
  return rules.rule && oneIn(2) ? {...rules, error: 'Not so, 100%.'} : rules;
}

export function writtenFile(random) {
  const {below, pick, oneIn} = random;
  let [row, col, bottom] = [below(2), 0, 0];
  const shapes = Array.from({length: oneIn(50) ? 0 : 1 + below(5)}, (_, index) => {
    const shape = oneIn(2) ? controls.controlShape(random) : shapeOf(random);
    if (index > 0 && (col > 30 || !oneIn(3))) [row, col] = [bottom + below(2), 0];
    const label = controls.labelOf(random);
    const field = {name: `F${index}`, row, col: col + below(4), label, ...shape};
    const extent = controls.extentOf(field);
    [bottom, col] = [Math.max(bottom, extent.bottom), extent.right];
    return field;
  });
  const screen = {
    name: 'Form',
    enter: pick(['submit', 'submit', 'next']),
    check: pick(['on-enter', 'on-leave']),
    autoskip: oneIn(3),
    text: Array.from({length: below(8)}, () => random.text(anyChars, 12)).join('\n'),
    color: oneIn(2) ? colorOf(random) : undefined,
    colors: Array.from({length: pick([0, 3, 30])}, () => runOf(random)),
    end_keys: controls.endKeysOf(random, shapes),
    fields: shapes.map((field) => ({...field, ...rulesOf(random, field, shapes)})),
  };
  const charset = pick(['utf-8', 'utf-8', 'utf-8', 'ascii', 'cp437']);
  // A file's values are all text, as they are when read from YAML.
  const asRead = (_, value) => (typeof value === 'object' ? value : value?.toString());
  return JSON.parse(JSON.stringify({scrpaint: 1, charset, screens: [screen]}, asRead));
}

/** One that the model accepts: it refuses some, such as those whose formulas form a cycle. */
export function randomFile(random, write = writtenFile) {
  for (let attempt = 0; attempt < 200; attempt++) {
    const file = interpret(write(random));
    if (!Array.isArray(file)) return file;
  }
  throw new Error('The model refuses every random screen.');
}

export function randomSize({below, oneIn}) {
  return oneIn(4) ? {rows: 1 + below(4), cols: 1 + below(12)} : {rows: 5, cols: 24 + below(20)};
}

/** A buffer that the program fills again has no more room than the field. */
export function randomValues(random, fields, mustFit) {
  const values = fields.map((field) => [
    field,
    random.pick([isNumeric(field) ? '0' : '', ...examples[kindOf(field)]]),
  ]);
  return Object.fromEntries(
    values
      .filter(
        ([field, value]) =>
          !['long', 'slider', 'gauge'].includes(field.type) || !value.includes('.'),
      )
      .filter(([field, value]) => random.oneIn(2) && (!mustFit || value.length <= field.length))
      .map(([field, value]) => [field.name, value]),
  );
}

export function randomRead({below, pick, oneIn}) {
  const call = oneIn(2) ? 'screen' : pick([...calls, 'field']);
  return {
    call,
    point: call === 'field' || oneIn(4) ? below(6) - Number(oneIn(8)) : -1,
    message: oneIn(4) ? pick(['Saved.', '日本\x1b é']) : '',
    showStatus: oneIn(5),
    editKeys: !oneIn(4),
    cursor: oneIn(2) ? 'normal' : pick(cursors),
  };
}

// prettier-ignore
const keys = ['tab', 'tab', 'tab', 'down', 'shift+tab', 'up', 'left', 'left', 'right', 'right',
  'home', 'end', 'backspace', 'backspace', 'delete', 'insert', 'ctrl+u', 'ctrl+z', 'ctrl+d',
  'enter', 'enter', 'enter', 'escape', 'f2', 'alt+é', 'ctrl+space', 'ctrl+shift+left'];

/** A whole value as people write it, typed key by key or pasted. */
export function randomWriting({pick, oneIn}) {
  const text = pick(oneIn(8) ? formatted : written);
  if (oneIn(3) || /[\n\u200e]/.test(text)) return [{type: 'paste', text}];
  return Array.from(text, (char) => ({type: 'text', text: char}));
}

export function randomEvent(random) {
  const {below, pick, oneIn} = random;
  if (oneIn(4)) return controls.controlEvent(random);
  if (oneIn(10)) return {type: 'key', key: pick(shellKeys)};
  const chance = below(100);
  if (chance < 45) return {type: 'key', key: pick(keys)};
  if (chance < 88) return {type: 'text', text: pick(oneIn(2) ? digits : anyChars)};
  if (chance < 94) return {type: 'paste', text: pick(pick(Object.values(examples)))};
  if (chance < 98) return {type: 'paste', text: random.text([...anyChars, ...'\n\n\t\x1b'], 5)};
  return {type: 'resize', ...randomSize(random)};
}
