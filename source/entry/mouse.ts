// What the mouse does inside a screen.
import {trackOf} from '../model/screen/control-parts.ts';
import type {MouseEvent} from '../model/event.ts';
import {endOf} from '../model/screen/field.ts';
import {placeAt} from './caret.ts';
import {activate, choose, chooseNext, slideTo} from './control-keys.ts';
import {bodyCol, choicesOf, listRows} from './control.ts';
import {withItem} from './derive.ts';
import {goTo, readsField, stepOn} from './flow.ts';
import {currentItem, isInactive, takesEntry} from './focus.ts';
import {isNumber} from './item.ts';
import {lastTop, placeInMemo, spotOf} from './memo.ts';
import type {Entry} from './state.ts';
import {widthOf} from './text.ts';

function scroll(before: Entry, index: number, step: number): Entry {
  const item = before.items[index]!;
  const top = Math.max(0, Math.min(item.top + step, lastTop(item)));
  const entry = withItem(before, index, {...item, top});
  if (index !== entry.current || item.field.type !== 'memo') return entry;
  const {line, cell} = spotOf(item, entry.caret.index);
  const shown = Math.max(top, Math.min(line, top + item.field.height - 1));
  return shown === line ? entry : {...entry, caret: placeInMemo(item, entry.caret, shown, cell)};
}

function slideToCell(entry: Entry, cell: number): Entry {
  const {field} = currentItem(entry);
  const {low, high, cells} = trackOf(field);
  if (cell >= cells - 1) return slideTo(entry, high);
  const step = field.step ?? 1;
  const steps = Math.round((Math.max(0, cell) * (high - low)) / ((cells - 1) * step));
  return slideTo(entry, low + steps * step);
}

function chooseAt(entry: Entry, index: number): Entry {
  const choice = choicesOf(currentItem(entry).field)[index];
  return choice === undefined ? entry : choose(entry, choice);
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

/** The row and the cell count from the field's body. A number at rest was right-aligned. */
function click(entry: Entry, row: number, cell: number, wasAtRest: boolean): Entry {
  const item = currentItem(entry);
  const {field} = item;
  const {type, width, editable} = field;
  if (type === 'checkbox' || type === 'button') return activate(entry);
  if (cell < 0) return entry;
  if (type === 'radio') return chooseAt(entry, row);
  if (type === 'cycle') return chooseNext(entry, cell < 2 ? -1 : 1, true);
  if (type === 'palette')
    return chooseAt(entry, Math.floor((cell * choicesOf(field).length) / width));
  if (type === 'slider') {
    return cell < trackOf(field).cells ? slideToCell({...entry, isDragging: true}, cell) : entry;
  }
  if (type === 'memo') {
    return {...entry, caret: placeInMemo(item, entry.caret, item.top + row, cell)};
  }
  if (type === 'list' && row >= Number(editable)) {
    return clickInList(entry, row - Number(editable), cell);
  }
  const spare = wasAtRest && isNumber(item) ? Math.max(0, width - widthOf(item.text)) : 0;
  return {...entry, caret: placeAt(item, entry.caret, cell - spare + entry.caret.scroll)};
}

export function useMouse(entry: Entry, event: MouseEvent): Entry {
  const [row, col] = [event.row + entry.pan.row, event.col + entry.pan.col];
  if (event.action === 'drag') return slideToCell(entry, col - bodyCol(currentItem(entry).field));
  const {fields} = entry.form;
  const index = entry.form.indexesByRow
    .get(row)
    ?.find((at) => fields[at]!.col <= col && col < endOf(fields[at]!) && !isInactive(entry, at));
  const field = fields[index ?? -1];
  if (event.action !== 'press') {
    const step = event.action === 'wheel-up' ? -1 : 1;
    if (field?.type === 'list' || field?.type === 'memo') return scroll(entry, index!, step);
    return readsField(entry) ? entry : stepOn(entry, step);
  }
  const isOther = index !== entry.current;
  if (!field || !takesEntry(entry, index!) || (isOther && readsField(entry))) return entry;
  return goTo(entry, index!, (next) => click(next, row - field.row, col - bodyCol(field), isOther));
}
