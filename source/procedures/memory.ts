// This file fills the fields that stand for no column of the procedure's own, such as variables and
// formulas. It also drops pictures that would misprint a number.
import type {FieldTexts} from '../entry/index.ts';
import type {Values} from '../model/app/values.ts';
import {holdsValue} from '../model/screen/field-kinds.ts';
import type {Screen, Field} from '../model/screen/types.ts';
import type {Running} from './running.ts';
import {columnLike} from '../model/app/application.ts';
import {isNumberColumn} from '../model/app/dictionary.ts';
import {isNumberPicture} from '../model/values/mask.ts';

export function memoryShown(running: Running, {fields}: Screen, record: Values): FieldTexts {
  const shown = fields.flatMap(({name, column = name, type}) => {
    const meaning = holdsValue({type}) ? running.meaningOf(column) : undefined;
    if (!meaning || meaning.kind === 'column' || meaning.kind === 'field') return [];
    // The record also holds this field's old value, which would hide the new one.
    const {[name]: stale, ...others} = record;
    return [[name, running.valueOf(column, others) ?? '']];
  });
  return Object.fromEntries(shown) as FieldTexts;
}

/** What is typed in a variable's field is at once the variable's value. */
export function storeVariables(
  running: Running,
  {fields}: Screen,
  before: FieldTexts,
  now: FieldTexts,
): void {
  for (const {name, column = name} of fields) {
    const meaning = before[name] === now[name] ? undefined : running.meaningOf(column);
    if (meaning?.kind === 'variable') running.session.variables.set(meaning.name, now[name]!);
  }
}

function standsForNumber(running: Running, {name, column = name}: Field): boolean {
  const meaning = running.meaningOf(column);
  if (meaning?.kind === 'formula') return running.compile(column).type === 'number';
  if (meaning?.kind === 'variable') return isNumberColumn(columnLike(meaning.variable));
  return !!meaning && 'column' in meaning && isNumberColumn(meaning.column);
}

/**
 * A picture such as `$99,999` would lay 120 out as $12,0, so it is dropped. A field with `min` or
 * `max` keeps it, since its bounds are read through it.
 */
export function withPlainNumber(running: Running, field: Field): Field {
  const {picture, min, max} = field;
  const isMisleading = isNumberPicture(picture) && !min && !max && standsForNumber(running, field);
  return isMisleading ? {...field, picture: undefined} : field;
}
