// A list scrolls through its choices. An editable one has a typed line above them.
import {choicesOf} from '../../model/screen/field-kinds.ts';
import type {Field} from '../../model/screen/types.ts';
import {backgroundOf, foregroundOf, style} from '../../model/text/style.ts';
import {withItem} from '../derive.ts';
import {trusted} from '../doubt.ts';
import {put, type Pen} from '../face.ts';
import {currentItem} from '../focus.ts';
import type {Item} from '../item.ts';
import {topShowing} from '../pan.ts';
import type {Entry} from '../state.ts';
import type {Behaviour} from './behaviour.ts';
import {choiceIndex, chooseAt, chosenIn, chosenFrom} from './control.ts';
import {typeInList} from './list-typing.ts';
import {scrolledBy, typedLine} from './typed-line.ts';

/** In an editable list, the typed line takes one row from the choices. */
const listRows = (field: Field): number => field.height - Number(field.editable);

const lastTop = ({field}: Item): number => Math.max(0, choicesOf(field).length - listRows(field));

const scroll = (entry: Entry, index: number, step: number): Entry =>
  scrolledBy(entry, index, step, lastTop(entry.items[index]!));

function drawChoice(pen: Pen, row: number): void {
  const {item} = pen;
  const {field, top} = item;
  const isChosen = top + row === chosenIn(item);
  const isBold = field.editable && !pen.isDimmed;
  const usual = isBold
    ? style(foregroundOf(pen.usual), backgroundOf(pen.usual), 'bold')
    : pen.usual;
  const look = isChosen && pen.caret ? pen.active : usual;
  put(pen, 0, field.width, (isChosen ? '►' : ' ') + (choicesOf(field)[top + row] ?? ''), look);
  if (row === listRows(field) - 1 && top < lastTop(item)) put(pen, field.width - 1, 1, '▼', look);
  else if (row === 0 && top > 0) put(pen, field.width - 1, 1, '▲', look);
}

/** The arrows in a list's last column scroll it. */
function clickInList(entry: Entry, row: number, cell: number): Entry {
  const item = currentItem(entry);
  const {field, top} = item;
  if (cell === field.width - 1) {
    if (row === listRows(field) - 1 && top < lastTop(item)) return scroll(entry, entry.current, 1);
    if (row === 0 && top > 0) return scroll(entry, entry.current, -1);
  }
  return chooseAt(entry, top + row);
}

const column = chosenFrom({isColumn: true, wraps: false});

export const list: Behaviour = {
  ...column,
  type: typeInList,
  press(entry, key) {
    if (key !== 'ctrl+u' || currentItem(entry).field.editable) return column.press!(entry, key);
    return column.press!(withItem(entry, entry.current, trusted(currentItem(entry))), key);
  },
  topFor: ({field, top}, value) => topShowing(top, choiceIndex(field, value), listRows(field)),
  draw(pen, row) {
    const first = Number(pen.item.field.editable);
    if (row < first) typedLine.draw(pen, row);
    else drawChoice(pen, row - first);
  },
  cursor(item, caret) {
    const {field, top} = item;
    if (field.editable) return typedLine.cursor(item, caret);
    return {row: Math.max(0, Math.min(chosenIn(item) - top, field.height - 1)), cell: 1};
  },
  click(entry, row, cell, wasAtRest) {
    const first = Number(currentItem(entry).field.editable);
    if (row < first) return typedLine.click(entry, row, cell, wasAtRest);
    return cell < 0 ? entry : clickInList(entry, row - first, cell);
  },
  wheel: scroll,
};
