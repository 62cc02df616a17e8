// Makes a random screen one of several, with boxes, menus and links between them.
import * as plain from './random.js';
import {mouseActions} from './script.js';

const names = ['Form', 'One', 'Two'];
const itemNames = ['M0', 'M1', 'M2', 'M3', 'M4', 'M5'];
const shortcuts = ['f3', 'ctrl+o', 'ctrl+pageup', 'alt+1'];
const words = ['&File', 'E&dit', '&日本', 'Q && &A', 'Plain', '&élan', 'A rather &long label'];

// prettier-ignore
const windowKeys = ['f10', 'f10', 'f10', 'f6', 'f6', 'alt+f', 'alt+d', 'alt+é', 'down', 'right',
  'enter', 'f9', 'f9', ...shortcuts];
const hotLetters = [...'fdAl日É '];

const sometimes = ({oneIn}, keys) =>
  Object.fromEntries(
    Object.entries(keys).flatMap(([key, [rarity, make]]) => (oneIn(rarity) ? [[key, make()]] : [])),
  );

function boxOf(random) {
  const {below, pick, oneIn} = random;
  return sometimes(random, {
    kind: [2, () => pick(['dialog', 'alert'])],
    modal: [2, () => oneIn(3)],
    frame: [2, () => pick(['none', 'single', 'double', 'rounded'])],
    title: [2, () => pick(['Hi', '日本 é', 'A title that is too long for most'])],
    top: [4, () => below(6)],
    left: [4, () => below(20)],
    center: [4, () => oneIn(2)],
    shadow: [2, () => true],
    startup: [3, () => true],
  });
}

function menusOf(random, depth, unused) {
  const {below, pick, oneIn} = random;
  const bar = words.toSpliced(below(words.length), 1).filter(() => oneIn(2));
  const labels = depth ? Array.from({length: 1 + below(5)}, () => pick([...words, '-'])) : bar;
  return labels.map((label) => {
    if (label === '-') return {label};
    const keys = sometimes(random, {
      name: [2, () => unused.names.pop()],
      key: [4, () => unused.keys.pop()],
      checked: [3, () => oneIn(2)],
      dimmed: [8, () => true],
      hidden: [12, () => true],
      end: [5, () => pick(['accept', 'cancel', 'keep', 'event'])],
      event: [6, () => pick(['refuse', 'alternate'])],
    });
    const opens = depth === 0 ? !oneIn(6) : depth < 3 && oneIn(5);
    return {label, ...keys, items: opens ? menusOf(random, depth + 1, unused) : undefined};
  });
}

const everyItem = (items = []) => items.flatMap((item) => [item, ...everyItem(item.items)]);

function addLinks(random, screen, others) {
  const {below, pick, oneIn} = random;
  const items = everyItem(screen.menus).filter(({label}) => label !== '-');
  const onParts = [...items, ...screen.fields].flatMap(({name, checked}) => {
    const checks = checked === undefined ? [] : ['check', 'uncheck', 'toggle'];
    return name
      ? ['dim', 'enable', 'hide', 'show', ...checks].map((verb) => `${verb} ${name}`)
      : [];
  });
  const link = () =>
    pick([
      ...Array(3).fill(`open ${pick(others)}`),
      pick(['close', `close ${pick(others)}`]),
      ...Array(2).fill(pick([...onParts, 'beep'])),
      'beep',
    ]);
  const links = () => Array.from({length: 1 + below(2)}, link);
  const buttons = screen.fields.filter(({type}) => type === 'button');
  for (const holder of [...items, ...buttons]) if (oneIn(2)) holder.on_select = links();
  return {
    ...screen,
    ...sometimes(random, {on_open: [4, links], on_close: [4, links]}),
    end_keys: [...(screen.end_keys ?? []), {key: 'f9', end: 'none', on_select: links()}],
  };
}

/** Otherwise the model would refuse nearly every file of several. `stamp` needs a field. */
function soundScreen(random, needsField) {
  let written;
  plain.randomFile(random, () => (written = plain.writtenFile(random)));
  const [screen] = written.screens;
  return needsField && screen.fields.length === 0 ? soundScreen(random, true) : screen;
}

export function randomScreens(random) {
  const used = names.slice(0, 1 + random.below(names.length));
  return used.map((name) => {
    const unused = {names: [...itemNames], keys: [...shortcuts]};
    const box = random.oneIn(4) ? {} : boxOf(random);
    if (box.kind === 'alert') box.icon = random.pick(['stop', 'note', 'caution']);
    const menus = random.oneIn(3) ? [] : menusOf(random, 0, unused);
    return addLinks(random, {...soundScreen(random, name === names[0]), name, ...box, menus}, used);
  });
}

/** Every single value becomes text, as the YAML reader gives it. */
export function asWritten(file) {
  const asRead = (_, value) => (typeof value === 'object' ? value : value?.toString());
  return JSON.parse(JSON.stringify(file, asRead));
}

const writtenFile = (random) => asWritten({scrpaint: 1, screens: randomScreens(random)});

function randomSize(random) {
  const {below, oneIn} = random;
  return oneIn(4) ? plain.randomSize(random) : {rows: 6 + below(8), cols: 24 + below(20)};
}

function randomEvent(random) {
  const {below, pick, oneIn} = random;
  const chance = below(100);
  if (chance < 35) return {type: 'key', key: pick(windowKeys)};
  if (chance < 42) return {type: 'text', text: pick(hotLetters)};
  if (chance >= 68) return plain.randomEvent(random);
  const action = oneIn(2) ? 'press' : pick([...mouseActions, 'drag', 'release']);
  return {type: 'mouse', action, row: oneIn(4) ? 0 : below(8), col: below(26), shift: false};
}

/** The same draws as random.js has, for a file of such screens. */
export const deskDraw = {
  ...plain,
  randomFile: (random) => plain.randomFile(random, writtenFile),
  randomSize,
  randomRead: (random) => (random.oneIn(3) ? plain.randomRead(random) : {}),
  randomEvent,
};
