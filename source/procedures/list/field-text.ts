// These functions convert between a column's value and the text of a list's field or cell.
import {isNumberColumn, type Column} from '../../model/app/dictionary.ts';
import type {Value, Values} from '../../model/app/values.ts';
import {dateText, dayOf, isoPicture} from '../../model/values/date.ts';
import {decimalOf, decimalPattern, fractionOf} from '../../model/values/fraction.ts';
import {
  isDatePicture,
  isNumberPicture,
  positionsOf,
  suitsSlot,
  pictureOf,
} from '../../model/values/mask.ts';
import type {FieldTexts} from '../../entry/index.ts';
import {holdsMoment, holdsValue, isTextLine} from '../../model/screen/field-kinds.ts';
import type {Field} from '../../model/screen/types.ts';
import type {Running} from '../running.ts';
import {amountPictureOf} from '../../model/layout/column-field.ts';
import {usualLocale} from '../../model/locale/locale.ts';
import {textWidth} from '../../model/text/width.ts';
import {momentText} from '../record/field-values.ts';
import {columnShowing, lookOf, shownMoment, shownNumber, type Look} from '../shown-value.ts';
import {phrase} from '../../model/locale/phrase.ts';
import {spokenSize} from '../spoken-values.ts';

/** A value that does not suit the picture stays as it is. */
export function formatted(value: Value, picture: string | undefined): string {
  if (value === null || picture === undefined) return value ?? '';
  if (isDatePicture(picture)) {
    const day = dayOf(value.slice(0, isoPicture.length), isoPicture);
    return (day === undefined ? undefined : dateText(day, picture)) ?? value;
  }
  const [positions, chars] = [positionsOf(picture), [...value]];
  const isPunctuated = positions.some(({slot, char}, at) => !slot && char === chars[at]);
  const slots = positions.flatMap(({slot}) => slot ?? []);
  if (isPunctuated || slots.length !== chars.length) return value;
  if (!chars.every((char, at) => char === ' ' || suitsSlot(slots[at]!, char))) return value;
  return positions.map(({slot, char}) => (slot ? chars.shift() : char)).join('');
}

/** The picture's punctuation is removed, and a date is spelled as the database has it. */
export function deformatted(text: string, picture: string | undefined): string {
  if (picture === undefined) return text;
  if (isDatePicture(picture)) {
    const day = dayOf(text, picture);
    return day === undefined ? text : dateText(day, isoPicture)!;
  }
  const [positions, chars] = [positionsOf(picture), [...text]];
  const suits = chars.every((char, at) => positions[at]?.slot ?? positions[at]?.char === char);
  return suits ? chars.filter((_, at) => positions[at]!.slot).join('') : text;
}

/** The database is worth asking about a text only if the column could hold it. */
export function suitsColumn(text: string, {type}: Column): boolean {
  if (type === 'integer') return /^[-+]?\d+$/.test(text);
  if (type === 'date') return dayOf(text, isoPicture) !== undefined;
  return type === 'decimal' || type === 'float' ? decimalPattern.test(text) : true;
}

const longestCell = 1000;

/** The text is on one line. A number is padded to its column's decimals and never loses any. */
export function cellText(value: Value, look: Look = {}, locale = usualLocale): string {
  if (value === null) return '';
  const {type, decimals = 0, picture} = look;
  if (type === 'boolean' && /^(true|false)$/.test(value))
    return phrase(locale, value === 'true' ? 'cell_yes' : 'cell_no');
  if (type === 'blob') return spokenSize(value, locale);
  const isShort = decimals > (value.split('.')[1]?.length ?? 0) && decimalPattern.test(value);
  const plain = isShort ? decimalOf(fractionOf(value), decimals) : value.slice(0, longestCell);
  const isAmount = isNumberColumn({name: '', type}) && isNumberPicture(picture);
  const text =
    shownMoment(plain, look, locale) ??
    shownNumber(plain, look, locale) ??
    formatted(plain, isAmount ? undefined : picture);
  return text.replaceAll(/[\t\n\r]+/g, ' ');
}

export const takesValues = (field: Field): boolean => holdsValue(field) && !field.browse;

/** With no record, columns and formulas are empty. */
export function textsOf(
  running: Running,
  fields: readonly Field[],
  record: Values | undefined,
  isPainted: boolean,
): FieldTexts {
  const texts = fields.flatMap((field) => {
    const {name, column = name} = field;
    const meaning = running.meaningOf(column);
    if (!meaning || meaning.kind === 'field') return [];
    const isRead = meaning.kind !== 'column' || (record && Object.hasOwn(record, meaning.name));
    const value = isRead ? running.valueOf(column, record) : null;
    if (holdsMoment(field)) return [[name, momentText(field, value ?? '')]];
    const picture = pictureOf(field);
    if (!isTextLine(field)) return [[name, value ?? '']];
    if (picture) return [[name, formatted(value, picture)]];
    if (meaning.kind === 'variable' && !field.display) return [[name, cellText(value)]];
    const look = lookOf(running, field, columnShowing(running, column), isPainted);
    const text = cellText(value, look, running.locale);
    // A picture's marks must not push digits out of sight.
    const isCut = textWidth(text) > field.width && amountPictureOf({name, ...look});
    return [[name, isCut ? cellText(value, {...look, picture: undefined}, running.locale) : text]];
  });
  return Object.fromEntries(texts) as FieldTexts;
}
