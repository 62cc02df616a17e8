// List fields that a procedure draws itself, with records, names of files or text, and clicks on
// them.
import {holds} from '../entry/desktop/bounds.ts';
import type {MouseEvent} from '../model/event.ts';
import type {Field, Screen} from '../model/screen/types.ts';
import {areasOf} from './list/box.ts';
import type {Sheet} from './sheet.ts';

/** It is drawn over, and no label may come between it and its column. */
export function asBox(field: Field): Field {
  return {...field, label: undefined, choices: undefined, editable: false, browse: true};
}

export function isOver({desktop, hasKeys}: Sheet, field: Field, {row, col}: MouseEvent): boolean {
  const {inside, box} = areasOf(desktop, field);
  return hasKeys && holds(box, row, col) && holds(inside, row, col);
}

export const boxOf = ({fields}: Screen): Field | undefined => fields.find(({browse}) => browse);

const doubleClickMilliseconds = 500;

const lastClicks = new WeakMap<object, Readonly<{item: string; time: number}>>();

/** Notes a click on an item of a list, and tells whether it completes a double click. */
export function isDoubleClick(list: object, item: string): boolean {
  const [last, time] = [lastClicks.get(list), performance.now()];
  const isDouble = last?.item === item && time - last.time <= doubleClickMilliseconds;
  if (isDouble) lastClicks.delete(list);
  else lastClicks.set(list, {item, time});
  return isDouble;
}
