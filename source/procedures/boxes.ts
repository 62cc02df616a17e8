// A procedure draws some list fields itself, to show records, file names or text. These functions
// prepare such a field and recognise clicks on it.
import {containsCell} from '../entry/desktop/bounds.ts';
import type {MouseEvent} from '../model/event.ts';
import type {Field, Screen} from '../model/screen/types.ts';
import {areasOf} from './list/box.ts';
import type {Sheet} from './sheet.ts';

/**
 * The procedure draws over the field, so it loses its label, which would shift it from its column.
 */
export function asBox(field: Field): Field {
  return {
    ...field,
    label: undefined,
    choices: undefined,
    editable: false,
    multiple: false,
    browse: true,
  };
}

export function isOver({desktop, hasKeys}: Sheet, field: Field, {row, col}: MouseEvent): boolean {
  const {inside, box} = areasOf(desktop, field);
  return hasKeys && containsCell(box, row, col) && containsCell(inside, row, col);
}

export const listBoxOf = ({fields}: Screen): Field | undefined => fields.find(({browse}) => browse);

const doubleClickMilliseconds = 500;

const lastClicks = new WeakMap<object, Readonly<{item: string; time: number}>>();

/**
 * The result tells whether this click completes a double click. Call it for every click, since it
 * remembers the last one.
 */
export function isDoubleClick(list: object, item: string): boolean {
  const [last, time] = [lastClicks.get(list), performance.now()];
  const isDouble = last?.item === item && time - last.time <= doubleClickMilliseconds;
  if (isDouble) lastClicks.delete(list);
  else lastClicks.set(list, {item, time});
  return isDouble;
}
