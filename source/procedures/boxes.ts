// List fields that show something other than records.
import {holds} from '../entry/desk/place.ts';
import type {MouseEvent} from '../model/event.ts';
import type {Field} from '../model/types.ts';
import {areasOf} from './list/box.ts';
import type {Sheet} from './sheet.ts';

/** It is drawn over, and no label may come between it and its column. */
export function asBox(field: Field): Field {
  return {...field, label: undefined, choices: undefined, editable: false, browse: true};
}

export function isOver({desk, hasKeys}: Sheet, field: Field, {row, col}: MouseEvent): boolean {
  const {inside, box} = areasOf(desk, field);
  return hasKeys && holds(box, row, col) && holds(inside, row, col);
}
