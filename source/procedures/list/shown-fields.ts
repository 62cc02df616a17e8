// The fields that show a record's values: hot fields, and those of a painted record.
import type {Values as Texts} from '../../entry/index.ts';
import type {Values} from '../../model/app/values.ts';
import {pictureOf} from '../../model/values/mask.ts';
import {holdsValue, isTextLine} from '../../model/screen/field-kinds.ts';
import type {Field} from '../../model/screen/types.ts';
import type {Running} from '../running.ts';
import {cellText, formatted} from './field-text.ts';

export const takesValues = (field: Field): boolean => holdsValue(field) && !field.browse;

/** With no record, columns and formulas are empty. */
export function textsOf(running: Running, fields: readonly Field[], record?: Values): Texts {
  const texts = fields.flatMap((field) => {
    const {name, column = name} = field;
    const meaning = running.meaningOf(column);
    if (!meaning || meaning.kind === 'field') return [];
    const isRead = meaning.kind !== 'column' || (record && Object.hasOwn(record, meaning.name));
    const value = isRead ? running.valueOf(column, record) : null;
    const picture = pictureOf(field);
    if (!isTextLine(field) || picture) return [[name, formatted(value, picture)]];
    return [[name, cellText(value, 'column' in meaning ? meaning.column : undefined)]];
  });
  return Object.fromEntries(texts) as Texts;
}
