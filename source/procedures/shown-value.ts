// Lists and reports show a value by its picture, or else in the way of the locale.
import {isNumberColumn, type Column} from '../model/app/dictionary.ts';
import {columnLike} from '../model/app/application.ts';
import {columnTypeOfResult} from '../model/app/meanings.ts';
import {momentTypeOfColumn, storedMomentOf} from '../model/app/stored-moment.ts';
import {amountPictureOf, floats} from '../model/layout/column-field.ts';
import {localPicture, monthNamesOf} from '../model/locale/dates.ts';
import type {Locale} from '../model/locale/locale.ts';
import {holdsMoment, isNumeric, isTextLine, momentTypeOf} from '../model/screen/field-kinds.ts';
import type {Field, ScreenFile} from '../model/screen/types.ts';
import {pictureOf} from '../model/values/mask.ts';
import type {MomentType} from '../model/values/moment.ts';
import {formatMoment, momentPicture, momentPictureProblem} from '../model/values/moment-picture.ts';
import {fittedNumber, formatNumber} from '../model/values/number-picture.ts';
import type {Running} from './running.ts';

/** A look says how a value is shown. With `isAsStored`, a moment keeps the database's spelling. */
export type Look = Partial<Column> & Readonly<{isAsStored?: boolean}>;

const keptSpellings = new WeakMap<ScreenFile, boolean>();

/**
 * A file that names no locale, and has no field of a moment's kind, was written for dates that are
 * typed and shown as they are stored. Another order would change what its typed digits mean.
 */
export function keepsStoredDates(file: ScreenFile): boolean {
  if (!keptSpellings.has(file)) {
    const hasMoments = file.screens.some(({fields}) => fields.some(holdsMoment));
    keptSpellings.set(file, !hasMoments && !file.locale);
  }
  return keptSpellings.get(file)!;
}

/** The name may also be that of a variable or a formula, or be an expression. */
export function columnShowing(running: Running, name: string): Column {
  const meaning = running.meaningOf(name);
  if (meaning && 'column' in meaning) return meaning.column;
  if (meaning?.kind === 'variable') return columnLike(meaning.variable);
  const type = columnTypeOfResult[running.compile(name).type];
  return {name, type, picture: meaning?.kind === 'formula' ? meaning.formula.picture : undefined};
}

/**
 * A field's own picture comes before its column's. A date that is painted as plain text, in a file
 * that names no locale, stays as it is stored.
 */
export function lookOf(
  {file, locale}: Running,
  field: Field,
  column: Look,
  isPainted: boolean,
): Look {
  const picture = pictureOf(field) ?? field.picture ?? column.picture;
  const own = momentTypeOf(field);
  const isAsStored = keepsStoredDates(file) || (isPainted && isTextLine(field) && !file.locale);
  if (own) {
    const type = momentTypeOfColumn(column) ?? own;
    const isPart = isPainted && (own === 'date' || own !== type);
    const usual = isPart ? localPicture(locale, own) : undefined;
    return {type, picture: field.picture ?? pictureFor(own, column.picture) ?? usual, isAsStored};
  }
  // A number's field has no mask, though an integer column may have one.
  if (isNumeric(field) && field.picture)
    return {type: 'decimal', decimals: field.decimals, picture};
  return {...column, picture, isAsStored};
}

const pictureFor = (type: MomentType, picture?: string): string | undefined =>
  picture === undefined || momentPictureProblem(type, picture) ? undefined : picture;

const suitedPictures = new Map<string, MomentType | undefined>();

/** A datetime may have the picture of a date. The result is undefined for a mask. */
function typeShownBy(type: MomentType, picture: string): MomentType | undefined {
  const key = type + picture;
  if (!suitedPictures.has(key)) {
    const types: MomentType[] = type === 'time' ? ['time'] : ['datetime', 'date', 'time'];
    const suited = types.find((each) => pictureFor(each, picture));
    suitedPictures.set(key, suited);
  }
  return suitedPictures.get(key);
}

/**
 * With no picture, seconds, their fraction and an offset show wherever there are any, and a
 * datetime's midnight is left out. The result is undefined for what is no moment, or has a mask.
 */
export function shownMoment(value: string, look: Look, locale: Locale): string | undefined {
  const type = momentTypeOfColumn(look);
  const stored = type && storedMomentOf(type, value);
  if (!stored) return undefined;
  const {moment, fraction, offset} = stored;
  const date = localPicture(locale, 'date');
  const show = (picture: string): string => formatMoment(moment, picture, monthNamesOf(locale));
  if (look.picture) {
    const shown = typeShownBy(type, look.picture);
    return shown && show(momentPicture(shown, look.picture, date));
  }
  if (look.isAsStored) return type === 'datetime' ? value.replace(/[ T]00:00:00$/, '') : value;
  const rest = fraction + offset;
  const clock = moment.second > 0 || rest ? 'HH:MM:SS' : 'HH:MM';
  if (type === 'time') return show(clock) + rest;
  const isMidnight = moment.hour + moment.minute + moment.second === 0 && !rest;
  return show(isMidnight ? date : `${date} ${clock}`) + rest;
}

/**
 * Only a number with no set count of decimals is rounded to its picture. The result is undefined
 * for what is no number, or has a mask.
 */
export function shownNumber(value: string, look: Look, locale: Locale): string | undefined {
  const column = {name: '', ...look};
  if (!isNumberColumn(column)) return undefined;
  const picture = amountPictureOf(column);
  if (picture && floats(column)) return formatNumber(value, picture, locale);
  const isMasked = !picture && look.picture !== undefined && !value.includes('.');
  return isMasked ? undefined : fittedNumber(value, picture, locale, Infinity);
}

/** A sum or an average has the picture of what it adds up, unless that is a mask. */
export const totalLook = (column: Look, decimals?: number): Look => ({
  type: 'decimal',
  decimals,
  picture: amountPictureOf({name: '', ...column}),
});
