// The controls, labels, keys and links of a random screen, and what the mouse might do there.
import {completeField, endOf} from '../../source/model/screen/field.ts';
import {endings} from '../../source/model/screen/links.ts';

const words = ['a', 'Y', 'N', 'ab b', '12', '7', 'yes', 'é日', 'no room'];
const labels = ['&a', 'N&b', '&É', 'a&&b', '日&c\u0301 &', 'Cancel'];
const hotKeys = ['alt+a', 'alt+b', 'alt+é', 'alt+c', 'f2', 'f3', 'pagedown'];
const functions = [
  'refuse',
  'alternate',
  'stamp',
  'stamp',
  'focus_F1',
  'focus_F2',
  'blame_F0',
  'hide_F1',
];

function treeOf(random, values) {
  if (values.length === 0) return [];
  const held = random.below(values.length);
  const first = {value: values[0], choices: treeOf(random, values.slice(1, 1 + held))};
  return [first, ...treeOf(random, values.slice(1 + held))];
}

export const labelled = ({pick, oneIn}, values) =>
  values.map((value) =>
    oneIn(2) ? {value, label: pick(['ab', 'Né', 'bär 1', '日', '+a'])} : value,
  );

function choiceShape(random) {
  const {below, pick, oneIn} = random;
  const values = words.slice(below(4)).slice(0, 2 + below(7));
  const choices = oneIn(3) ? undefined : labelled(random, values);
  const [width, length] = [pick([undefined, 5, 9, 16]), pick([undefined, 2, 12])];
  const list = {type: 'list', width, length, height: 1 + below(4), multiple: oneIn(2)};
  return pick([
    {...list, choices, initial: oneIn(3) ? pick(values) : undefined},
    {...list, choices: treeOf(random, values), initial: oneIn(3) ? pick(values) : undefined},
    {type: 'radio', choices, width, length, height: choices || oneIn(2) ? 1 : 2},
    {type: 'cycle', choices, width, length},
    {choices, length: 8},
  ]);
}

export function controlShape(random) {
  const {below, pick, oneIn} = random;
  if (oneIn(3)) return choiceShape(random);
  const choices = words.slice(below(7)).slice(0, 1 + below(6));
  const width = oneIn(3) ? 6 + below(4) : undefined;
  return pick([
    {type: 'checkbox'},
    {type: 'checkbox', initial: true},
    {type: 'radio', choices, width},
    {type: 'cycle', choices, width, initial: pick(choices)},
    {type: 'list', choices, width, height: 1 + below(3)},
    {type: 'list', choices, width, height: 2 + below(2), editable: true, length: 9},
    {type: 'slider', min: pick([0, 1, -7]), max: pick([9, 100]), step: 1 + below(3), width},
    {type: 'gauge', min: pick([0, 1, -7]), max: pick([9, 100]), width: 7 + below(9)},
    {type: 'palette', width: pick([16, 21, 32])},
    {type: 'memo', length: 10 + below(30), width: 2 + below(6), height: 1 + below(3)},
    {type: 'button', width, end: pick(endings)},
    {type: 'button', image: true, width: 1 + below(8), height: 1 + below(3), end: pick(endings)},
  ]);
}

export const labelOf = ({pick, oneIn}) => (oneIn(4) ? pick(labels) : undefined);

/** The row below a field, and the column after it. */
export function extentOf(written) {
  const given = Object.entries(written).filter(([, value]) => value !== undefined);
  const asRead = ([key, value]) => [key, key === 'min' || key === 'max' ? String(value) : value];
  const field = completeField(Object.fromEntries(given.map(asRead)));
  return {bottom: field.row + field.height, right: endOf(field)};
}

function linksOf({pick, below}, fields) {
  return Array.from({length: 1 + below(2)}, () => {
    const {name, type} = pick(fields);
    const verbs = type === 'checkbox' ? ['check', 'uncheck', 'toggle'] : [];
    return `${pick([...verbs, 'dim', 'enable', 'hide', 'show'])} ${name.toLowerCase()}`;
  });
}

/** How rare each key is, and its value. */
export function actionKeys(random, field, fields) {
  const {pick} = random;
  const links = () => linksOf(random, fields);
  return {
    key: [12, () => pick(hotKeys)],
    hot: [10, () => true],
    hidden: [16, () => true],
    dimmed: [16, () => true],
    event: [6, () => pick(functions)],
    on_select: [3, links],
    ...(field.type === 'checkbox' && {on_deselect: [2, links]}),
  };
}

export function endKeysOf(random, fields) {
  const {pick, oneIn} = random;
  if (oneIn(2)) return undefined;
  const on_select = fields.length > 0 && oneIn(2) ? linksOf(random, fields) : undefined;
  const event = oneIn(3) ? pick(functions) : undefined;
  return [{key: pick(['f2', 'f3']), end: pick(endings), event, on_select}];
}

export function controlEvent({below, pick, oneIn}) {
  if (oneIn(5)) return {type: 'key', key: pick(['f4', 'f4', 'pageup', 'pagedown', 'right'])};
  if (oneIn(12)) return {type: 'text', text: pick(['+', '-'])};
  if (oneIn(3)) return oneIn(2) ? {type: 'text', text: ' '} : {type: 'key', key: pick(hotKeys)};
  const action = pick(['press', 'press', 'press', 'drag', 'release', 'wheel-up', 'wheel-down']);
  return {type: 'mouse', action, row: below(5), col: below(14), shift: false};
}
