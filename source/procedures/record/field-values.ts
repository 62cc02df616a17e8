// These functions convert between a column's value and the text of the form's field that shows it.
import {parseNumber} from '../../entry/number.ts';
import {isNeverNull, typeOf, type Column} from '../../model/app/dictionary.ts';
import type {Value} from '../../model/app/values.ts';
import {dateText, dayOf, isoPicture} from '../../model/values/date.ts';
import {decimalPattern} from '../../model/values/fraction.ts';
import {isDatePicture, pictureOf} from '../../model/values/mask.ts';
import {holdsTruth, isNumeric, isTextLine} from '../../model/screen/field-kinds.ts';
import type {Field} from '../../model/screen/types.ts';

const truths = [/^(true|t|yes|y|on|1)$/i, /^(false|f|no|n|off|0)$/i];

export function truthIn(text: string): string {
  const index = truths.findIndex((words) => words.test(text));
  return index < 0 ? text : String(index === 0);
}

function datePictureOf({type}: Column, field: Field): string | undefined {
  const picture = pictureOf(field);
  return (type === 'date' || type === 'datetime') && isDatePicture(picture) ? picture : undefined;
}

/** Where there is no checkbox, a choice, a digit or a letter stands for true or false. */
function truthShown({type, choices, length}: Field, value: string): string {
  if (holdsTruth({type}) || !/^(true|false)$/.test(value)) return value;
  if (choices) return choices.find((choice) => truthIn(choice) === value) ?? value;
  if (!isTextLine({type})) return value === 'true' ? '1' : '0';
  return length >= 'false'.length ? value : value === 'true' ? 'Y' : 'N';
}

export function textOfValue(column: Column, field: Field, value: Value | undefined): string {
  if (value === null || value === undefined) return '';
  if (column.type === 'boolean') return truthShown(field, value);
  const picture = datePictureOf(column, field);
  const day = picture && dayOf(value.slice(0, isoPicture.length), isoPicture);
  return typeof day === 'number' ? dateText(day, picture!)! : value;
}

/** Some stored values would show in this kind of field as empty, or as another value. */
export function cannotShow(column: Column, field: Field, value: string): boolean {
  const text = textOfValue(column, field, value);
  if (column.type === 'boolean' && holdsTruth(field)) return !/^(true|false)$/.test(truthIn(text));
  if (isNumeric(field)) return !decimalPattern.test(text);
  return (
    datePictureOf(column, field) !== undefined &&
    dayOf(value.slice(0, isoPicture.length), isoPicture) === undefined
  );
}

/** Text that does not suit the column stays as it is, for the checks to refuse. */
export function valueOfText(column: Column, field: Field, text: string): Value {
  const type = typeOf(column);
  if (text === '') return type === 'text' && isNeverNull(column) ? '' : null;
  if (type === 'boolean') return truthIn(text);
  if (holdsTruth(field) && type !== 'text') return text === 'true' ? '1' : '0';
  if (type === 'integer' || type === 'float') return parseNumber(text.trim()) || text;
  const picture = datePictureOf(column, field);
  // SQLite compares times as text, so an hour has two digits.
  if (!picture && /time$/.test(type)) return text.replace(/(?<=^|[ T])\d:/, '0$&');
  const day = picture && dayOf(text, picture);
  return typeof day === 'number' ? dateText(day, isoPicture)! : text;
}
