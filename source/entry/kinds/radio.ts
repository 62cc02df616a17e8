// A radio shows each choice on a row of its own, or all of them side by side if it is one row high.
import {radioGap, radioText} from '../../model/screen/control-parts.ts';
import {textWidth} from '../../model/text/width.ts';
import {topShowing} from '../choices/rows.ts';
import {put, type Pen} from '../face.ts';
import {currentItem} from '../focus.ts';
import type {Item} from '../item.ts';
import type {Entry} from '../state.ts';
import type {Behaviour} from './behaviour.ts';
import {arrowOnRow, drawChoiceRow, scrollChoices} from './column.ts';
import {chooseAt, chosenIn, chosenFrom} from './control.ts';

/** An arrow and its blank show that a row has more choices on that side. */
const arrowCells = 2;

const isRow = ({field, choices}: Item): boolean =>
  field.height === 1 && (choices.count !== 1 || choices.isGiven);

const cellsOf = ({choices}: Item, index: number): number =>
  textWidth(radioText(choices.labels[index]!, false));

/** A button must end by this cell. */
const roomFor = ({field, choices}: Item, index: number): number =>
  field.width - (index < choices.count - 1 ? arrowCells : 0);

type Button = Readonly<{index: number; start: number; end: number}>;

/** The result has the buttons of a row that fit from `top` on. The first is cut short if it must be. */
function buttonsFrom(item: Item, top: number): Button[] {
  const buttons: Button[] = [];
  for (let index = top, start = top > 0 ? arrowCells : 0; index < item.choices.count; index++) {
    const end = start + cellsOf(item, index);
    if (end > roomFor(item, index) && index > top) break;
    buttons.push({index, start, end: Math.min(end, roomFor(item, index))});
    start = end + radioGap;
  }
  return buttons;
}

/** This moves `top` as little as it can to bring a button of a row into sight. */
function firstShowing(item: Item, top: number, index: number): number {
  if (index <= top) return Math.max(0, index);
  const fewestCells = radioText('', false).length + radioGap;
  let first = Math.max(top, index - Math.ceil(item.field.width / fewestCells));
  while (buttonsFrom(item, first).at(-1)!.index < index) first++;
  return first;
}

function drawRow(pen: Pen): void {
  const {item} = pen;
  const {field, choices, top} = item;
  const [chosen, buttons] = [chosenIn(item), buttonsFrom(item, top)];
  put(pen, 0, field.width, top > 0 ? '◄' : '', pen.usual);
  for (const {index, start, end} of buttons) {
    const look = index === Math.max(0, chosen) ? pen.active : pen.usual;
    put(pen, start, end - start, radioText(choices.labels[index]!, index === chosen), look);
  }
  if (top + buttons.length < choices.count) put(pen, field.width - 1, 1, '►', pen.usual);
}

/** A click on an arrow chooses the next button that is out of sight. */
function clickInRow(entry: Entry, cell: number): Entry {
  const item = currentItem(entry);
  const buttons = buttonsFrom(item, item.top);
  const clicked = buttons.find(({start, end}) => start <= cell && cell < end);
  if (clicked) return chooseAt(entry, clicked.index);
  if (cell < arrowCells) return chooseAt(entry, item.top - 1);
  return cell === item.field.width - 1 ? chooseAt(entry, item.top + buttons.length) : entry;
}

const inColumn = chosenFrom({isColumn: true, wraps: true});
const inRow = chosenFrom({isColumn: false, wraps: true});

export const radio: Behaviour = {
  ...inColumn,
  press: (entry, key) => (isRow(currentItem(entry)) ? inRow : inColumn).press!(entry, key),
  place(item, top) {
    const chosen = chosenIn(item);
    if (isRow(item)) return {...item, top: firstShowing(item, top, chosen)};
    return {...item, top: topShowing(item, top, chosen, item.field.height)};
  },
  draw(pen, row) {
    const {item} = pen;
    if (isRow(item)) return drawRow(pen);
    const [index, chosen] = [item.top + row, chosenIn(item)];
    const label = item.choices.labels[index];
    const text = label === undefined ? '' : radioText(label, index === chosen);
    drawChoiceRow(pen, row, text, index === Math.max(0, chosen) ? pen.active : pen.usual);
  },
  cursor(item) {
    const offset = Math.max(0, chosenIn(item) - item.top);
    if (!isRow(item)) return {row: Math.min(offset, item.field.height - 1), cell: 1};
    return {row: 0, cell: (buttonsFrom(item, item.top)[offset]?.start ?? 0) + 1};
  },
  click(entry, row, cell) {
    const item = currentItem(entry);
    if (cell < 0) return entry;
    if (isRow(item)) return clickInRow(entry, cell);
    const step = cell === item.field.width - 1 && arrowOnRow(item, row);
    return step ? scrollChoices(entry, entry.current, step) : chooseAt(entry, item.top + row);
  },
};
