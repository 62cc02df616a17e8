// F4 opens the choices of a typed field in a pop-up. This file draws it, moves in it and picks one.
import type {InputEvent, MouseEvent} from '../../model/event.ts';
import {say} from '../../model/locale/say.ts';
import {isControl} from '../../model/screen/field-kinds.ts';
import {style} from '../../model/text/style.ts';
import type {CellRectangle} from '../desktop/bounds.ts';
import type {Popup, PopupReply} from '../desktop/state.ts';
import type {Surface} from '../desktop/surface.ts';
import {trusted} from '../doubt.ts';
import {currentItem, replaceCurrent} from '../focus.ts';
import {give, type Item} from '../item.ts';
import {labelAt, matchingChoice} from '../rules.ts';
import type {Entry, Size} from '../state.ts';
import {rowsOn, topShowing} from './rows.ts';
import {spell} from './spelling.ts';

type Picker = Readonly<{item: Item; bar: number; top: number; spelled: string}>;

const [mostRows, mostCells] = [10, 60];
const looks = {
  usual: style('black', 'lightgray'),
  arrow: style('blue', 'lightgray'),
  lit: style('white', 'magenta', 'reverse'),
};

function sizeOf({item: {choices, field}}: Picker, rows: number): Size {
  const cells = Math.min(Math.max(choices.cells, field.length), mostCells);
  return {rows: Math.max(1, Math.min(choices.count, mostRows, rows - 2)) + 2, cols: cells + 4};
}

const topIn = ({item, top, bar}: Picker, {rows}: Size): number =>
  topShowing(item, top, bar, rows - 2);

function draw(picker: Picker, surface: Surface, area: CellRectangle): void {
  const {item, bar} = picker;
  const [top, right] = [topIn(picker, area), area.left + area.cols - 1];
  surface.frame(area, 'single', looks.usual);
  for (let row = 1; row < area.rows - 1; row++) {
    const index = top + row - 1;
    const look = index === bar ? looks.lit : looks.usual;
    surface.write(area.top + row, area.left + 1, ' '.repeat(area.cols - 2), look);
    surface.write(area.top + row, area.left + 2, labelAt(item, index), look, right - 1);
  }
  if (top > 0) surface.write(area.top, right - 1, '▲', looks.arrow);
  if (top + area.rows - 2 < item.choices.count)
    surface.write(area.top + area.rows - 1, right - 1, '▼', looks.arrow);
}

function picked(entry: Entry, {item}: Picker, index: number): PopupReply {
  const chosen = give(trusted(currentItem(entry)), item.choices.values[index]!);
  return {entry: replaceCurrent(entry, {...chosen, isChosen: true})};
}

function movedBy(picker: Picker, size: Size, steps: number, spelled = ''): PopupReply {
  const bar = rowsOn(picker.item, picker.bar, steps);
  return {popup: popupOf({...picker, top: topIn(picker, size), bar, spelled})};
}

/** A click on the top or the bottom of the frame turns a page. */
function useMouse(
  picker: Picker,
  entry: Entry,
  {action, row}: MouseEvent,
  size: Size,
): PopupReply | undefined {
  if (action === 'drag' || action === 'release') return undefined;
  if (action !== 'press') return movedBy(picker, size, action === 'wheel-up' ? -1 : 1);
  const page = size.rows - 2;
  if (row === 0 || row > page) return movedBy(picker, size, row === 0 ? -page : page);
  return picked(entry, picker, topIn(picker, size) + row - 1);
}

/** Space picks, unless a label goes on with it. A letter that finds nothing closes nothing. */
function type(picker: Picker, entry: Entry, char: string, size: Size): PopupReply {
  const {item, bar} = picker;
  const {index, spelled} = spell(item.choices, bar, picker.spelled, [char]);
  if (index >= 0) return movedBy(picker, size, index - bar, spelled);
  return char === ' ' ? picked(entry, picker, bar) : {popup: popupOf(picker)};
}

function react(
  picker: Picker,
  entry: Entry,
  event: InputEvent,
  size: Size,
): PopupReply | undefined {
  if (event.type === 'mouse') return useMouse(picker, entry, event, size);
  if (event.type === 'text') return type(picker, entry, event.text, size);
  if (event.type !== 'key') return undefined;
  if (event.key === 'enter') return picked(entry, picker, picker.bar);
  const [page, all] = [size.rows - 2, picker.item.choices.count];
  const steps = {
    up: -1,
    down: 1,
    pageup: -page,
    pagedown: page,
    home: -all,
    end: all,
    backspace: 0,
  };
  const step = new Map(Object.entries(steps)).get(event.key);
  return step === undefined ? undefined : movedBy(picker, size, step);
}

function popupOf(picker: Picker): Popup {
  return {
    sizeWithin: (rows) => sizeOf(picker, rows),
    focusWithin: (size) => ({top: picker.bar - topIn(picker, size) + 1, left: 2, rows: 1, cols: 1}),
    help: say(picker.item.locale, 'choices_help'),
    draw: (surface, area) => draw(picker, surface, area),
    react: (entry, event, size) => react(picker, entry, event, size),
  };
}

/**
 * A secret has no pop-up, which would show it. Outside a date or a time, F4 is a special key unless
 * the program has asked for the editing keys.
 */
export function choicesFor(entry: Entry): Popup | undefined {
  const item = currentItem(entry);
  const {field, choices, mask} = item;
  if (isControl(field) || choices.count === 0 || field.secret) return undefined;
  if (!(mask.moment ?? entry.request?.editKeys)) return undefined;
  return popupOf({item, bar: Math.max(0, matchingChoice(item)), top: 0, spelled: ''});
}
