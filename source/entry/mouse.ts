// This file handles the mouse inside one screen.
import type {MouseEvent} from '../model/event.ts';
import {bodyCol, endOf} from '../model/screen/field.ts';
import {goToField, readsField, stepOn} from './flow.ts';
import {currentField, isInactive, takesEntry} from './focus.ts';
import type {Entry} from './state.ts';

export function useMouse(entry: Entry, event: MouseEvent): Entry {
  const [row, col] = [event.row + entry.pan.row, event.col + entry.pan.col];
  if (event.action === 'drag') {
    const {field, behaviour} = currentField(entry);
    return behaviour.drag?.(entry, col - bodyCol(field)) ?? entry;
  }
  const {fields} = entry.form;
  const index = entry.form.indexesByRow
    .get(row)
    ?.find((at) => fields[at]!.col <= col && col < endOf(fields[at]!) && !isInactive(entry, at));
  const item = entry.items[index ?? -1];
  if (event.action !== 'press') {
    const step = event.action === 'wheel-up' ? -1 : 1;
    if (item?.behaviour.wheel) return item.behaviour.wheel(entry, index!, step);
    return readsField(entry) ? entry : stepOn(entry, step);
  }
  const isOther = index !== entry.current;
  if (!item || !takesEntry(entry, index!) || (isOther && readsField(entry))) return entry;
  const {field, behaviour} = item;
  return goToField(entry, index!, (next) =>
    behaviour.click(next, row - field.row, col - bodyCol(field), isOther),
  );
}
