// This file fills the fields that stand for no column of the procedure's own, such as variables and
// formulas. It also gives a field that stands for a number the picture of that number.
import type {FieldTexts} from '../entry/index.ts';
import type {Values} from '../model/app/values.ts';
import {holdsMoment, holdsValue, isNumberLine, isTextLine} from '../model/screen/field-kinds.ts';
import type {Screen, Field} from '../model/screen/types.ts';
import type {Running} from './running.ts';
import {isNumberColumn, type Column} from '../model/app/dictionary.ts';
import {isNumberPicture} from '../model/values/mask.ts';
import {withoutT} from '../model/app/stored-moment.ts';
import {amountPictureOf, fieldOfColumn, floats} from '../model/layout/column-field.ts';
import {momentText} from './record/field-values.ts';
import {columnShowing} from './shown-value.ts';

export function memoryShown(running: Running, {fields}: Screen, record: Values): FieldTexts {
  const shown = fields.flatMap((field) => {
    const {name, column = name} = field;
    const meaning = holdsValue(field) ? running.meaningOf(column) : undefined;
    if (!meaning || meaning.kind === 'column' || meaning.kind === 'field') return [];
    // The record also holds this field's old value, which would hide the new one.
    const {[name]: stale, ...others} = record;
    const value = running.valueOf(column, others) ?? '';
    return [[name, holdsMoment(field) ? momentText(field, value) : value]];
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
  for (const {name, column = name, type} of fields) {
    const meaning = before[name] === now[name] ? undefined : running.meaningOf(column);
    if (meaning?.kind !== 'variable') continue;
    const value = holdsMoment({type}) ? withoutT(now[name]!) : now[name]!;
    running.session.variables.set(meaning.name, value);
  }
}

function numberBehind(running: Running, {name, column = name}: Field): Column | undefined {
  const kind = running.meaningOf(column)?.kind;
  const shown = kind && kind !== 'field' ? columnShowing(running, column) : undefined;
  return shown && isNumberColumn(shown) ? shown : undefined;
}

/** The screen's expressions were checked with the field as text, so it must stay text. */
function isReadAsText({fields}: Screen, field: Field): boolean {
  const word = new RegExp(`\\b${field.name}\\b`, 'i');
  const isRead = fields.some(({when, rule, formula}) => word.test([when, rule, formula].join()));
  return isRead || (field.formula ?? field.initial ?? field.choices) !== undefined;
}

/**
 * A number's field that has no picture gets its column's. A character field with a picture such as
 * `$99,999` would lay 120 out as $12,0, so it becomes a number's field, or else loses the picture.
 * One with `min` or `max` stays as it is, since its bounds are read through the picture.
 */
export function withNumberPicture(running: Running, screen: Screen, field: Field): Field {
  const {picture, min, max, width} = field;
  const isMisleading = isTextLine(field) && isNumberPicture(picture) && !min && !max;
  const lacksPicture = isNumberLine(field) && picture === undefined;
  const column = isMisleading || lacksPicture ? numberBehind(running, field) : undefined;
  if (!column) return field;
  if (lacksPicture) return column.picture ? {...field, picture: amountPictureOf(column)} : field;
  if (!amountPictureOf({...column, picture}) || isReadAsText(screen, field))
    return {...field, picture: undefined};
  const {type, length, decimals = 0} = fieldOfColumn({...column, picture});
  return {...field, type: type!, length: length!, width, decimals, floats: floats(column)};
}
