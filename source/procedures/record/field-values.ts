// These functions convert between a column's value and the text of the form's field that shows it.
import {parseNumber} from '../../entry/number.ts';
import {isNeverNull, typeOf, type Column} from '../../model/app/dictionary.ts';
import type {Value} from '../../model/app/values.ts';
import {dateText, dayOf, isoPicture} from '../../model/values/date.ts';
import {decimalPattern} from '../../model/values/fraction.ts';
import {isDatePicture, pictureOf} from '../../model/values/mask.ts';
import {
  holdsMoment,
  holdsTruth,
  isNumeric,
  isTextLine,
  momentTypeOf,
} from '../../model/screen/field-kinds.ts';
import type {Field} from '../../model/screen/types.ts';
import {momentOf, offsetAt} from '../../database/zone.ts';
import {momentTypeOfColumn, storedMomentOf, withoutT} from '../../model/app/stored-moment.ts';
import type {StoredMoment} from '../../model/app/stored-moment.ts';
import {recordOfMoment} from '../../model/values/moment.ts';
import {hasPart, momentPicture} from '../../model/values/moment-picture.ts';
import {usualLocale, type Locale} from '../../model/locale/locale.ts';
import {answerLettersOf, spokenTruth, spokenSize} from '../spoken-values.ts';

const truths = [/^(true|t|yes|y|on|1)$/i, /^(false|f|no|n|off|0)$/i];

export function truthIn(text: string): string {
  const index = truths.findIndex((words) => words.test(text));
  return index < 0 ? text : String(index === 0);
}

/** The locale's words come first, since its letter for No may be one that means Yes in English. */
const typedTruth = (text: string, locale: Locale): string =>
  spokenTruth(text, locale) ?? truthIn(text);

function datePictureOf({type}: Column, field: Field): string | undefined {
  const picture = pictureOf(field);
  return (type === 'date' || type === 'datetime') && isDatePicture(picture) ? picture : undefined;
}

/** Where there is no checkbox, a choice, a digit or a letter stands for true or false. */
function truthShown({type, choices, length, only}: Field, value: string, locale: Locale): string {
  if (holdsTruth({type}) || !/^(true|false)$/.test(value)) return value;
  if (choices) return choices.find((choice) => typedTruth(choice, locale) === value) ?? value;
  if (!isTextLine({type})) return value === 'true' ? '1' : '0';
  const letters = answerLettersOf(locale);
  // A field may allow only the English letters.
  const [yes, no] = only && !only.toUpperCase().includes(letters[0]!) ? ['Y', 'N'] : letters;
  return length >= 'false'.length ? value : value === 'true' ? yes! : no!;
}

/**
 * The field is one of a moment's kinds, and gets the parts of the value that it holds. A value that
 * is no moment stays as it is.
 */
export function momentText(field: Field, value: string): string {
  const type = momentTypeOf(field)!;
  const stored = storedMomentOf(type, value) ?? storedMomentOf('datetime', value);
  return stored ? recordOfMoment(type, stored.moment) : value;
}

/**
 * What the field does not show is taken from the value that the column began with. So another day
 * keeps the time as it was spelled, another time keeps its offset, and a time keeps its day.
 */
function momentValue(column: Column, field: Field, text: string, began: Value): string {
  const [shown, type] = [momentTypeOf(field)!, momentTypeOfColumn(column)];
  const typed = storedMomentOf(shown, text);
  if (!type || !typed) return withoutT(text);
  const old = storedMomentOf(type, began ?? '');
  const clockOf = ({moment}: StoredMoment): string => recordOfMoment('time', moment, true);
  const day = (shown === 'time' && old ? began! : text).slice(0, isoPicture.length);
  if (shown === 'date') return day + (old?.time ?? '');
  if (type === 'date' && shown === 'datetime') return clockOf(typed) === '00:00:00' ? day : text;
  if (!old) return withoutT(text);
  const hidesSeconds = typed.moment.second === 0 && !showsSeconds(field);
  const digits = hidesSeconds ? 'HH:MM'.length : undefined;
  const isSameTime = clockOf(typed).slice(0, digits) === clockOf(old).slice(0, digits);
  if (type !== 'time') return day + (isSameTime ? old.time : ` ${clockOf(typed)}${old.offset}`);
  return isSameTime ? began! : recordOfMoment('time', typed.moment, old.hasSeconds) + old.offset;
}

export const showsSeconds = (field: Field): boolean =>
  hasPart(momentPicture(momentTypeOf(field)!, field.picture), 's');

/** A fraction of a second, or another zone's offset, would be hidden from whoever edits the time. */
function hidesPart(column: Column, field: Field, value: string): boolean {
  const stored = storedMomentOf(momentTypeOfColumn(column) ?? momentTypeOf(field)!, value);
  if (!stored) return true;
  if (momentTypeOf(field) === 'date') return !momentTypeOfColumn(column) && stored.time !== '';
  if (stored.fraction) return true;
  if (!stored.offset) return false;
  const {wall = 0, offset} = momentOf(value) ?? {};
  return offset === undefined || !momentTypeOfColumn(column) || offsetAt(wall - offset) !== offset;
}

export function textOfValue(
  locale: Locale,
  column: Column,
  field: Field,
  value: Value | undefined,
): string {
  if (value === null || value === undefined) return '';
  if (column.type === 'boolean') return truthShown(field, value, locale);
  if (column.type === 'blob') return spokenSize(value, locale);
  if (holdsMoment(field)) return momentText(field, value);
  const picture = datePictureOf(column, field);
  const day = picture && dayOf(value.slice(0, isoPicture.length), isoPicture);
  return typeof day === 'number' ? dateText(day, picture!)! : value;
}

/** Some stored values would show in this kind of field as empty, or as another value. */
export function cannotShow(column: Column, field: Field, value: string): boolean {
  if (holdsMoment(field)) return hidesPart(column, field, value);
  const text = textOfValue(usualLocale, column, field, value);
  if (column.type === 'boolean' && holdsTruth(field)) return !/^(true|false)$/.test(truthIn(text));
  if (isNumeric(field)) return !decimalPattern.test(text);
  return (
    datePictureOf(column, field) !== undefined &&
    dayOf(value.slice(0, isoPicture.length), isoPicture) === undefined
  );
}

/** Text that does not suit the column stays as it is, for the checks to refuse. */
export function valueOfText(
  locale: Locale,
  column: Column,
  field: Field,
  text: string,
  began: Value = null,
): Value {
  const type = typeOf(column);
  if (text === '') return type === 'text' && isNeverNull(column) ? '' : null;
  if (holdsMoment(field)) return momentValue(column, field, text, began);
  if (type === 'boolean') return typedTruth(text, locale);
  if (holdsTruth(field) && type !== 'text') return text === 'true' ? '1' : '0';
  if (type === 'integer' || type === 'float') return parseNumber(text.trim()) || text;
  const picture = datePictureOf(column, field);
  // SQLite compares times as text, so an hour has two digits.
  if (!picture && /time$/.test(type)) return text.replace(/(?<=^|[ T])\d:/, '0$&');
  const day = picture && dayOf(text, picture);
  return typeof day === 'number' ? dateText(day, isoPicture)! : text;
}
