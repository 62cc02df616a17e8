// This file chooses the field that suits a column.
import {isoPicture} from '../values/date.ts';
import {limits} from '../limits.ts';
import {isNeeded, isNumberColumn, typeOf, type Column} from '../app/dictionary.ts';
import {wordsOf} from '../app/named.ts';
import {holdsTruth} from '../screen/field-kinds.ts';
import {patternKeysOf} from '../screen/pattern-checks.ts';
import type {WrittenField} from '../screen/field-keys.ts';
import {isClockWord, momentTypeOfColumn} from '../app/stored-moment.ts';
import {isNumberPicture} from '../values/mask.ts';
import {parseMoment, recordOfMoment, type MomentType} from '../values/moment.ts';
import {momentPictureProblem} from '../values/moment-picture.ts';
import {numberPictureOf} from '../values/number-picture.ts';

export type Unplaced = Omit<WrittenField, 'row' | 'col'>;

const widest = 40;
const anyText = 4000;
/** A 64-bit integer with its sign takes this many characters. */
const anyInteger = 20;
/** A numbered or a foreign key is shown in this many cells. */
export const keyWidth = 10;
const anyFloat = 40;

/** A number column floats if it takes any count of decimals. */
export const floats = ({type, length, decimals}: Column): boolean =>
  decimals === undefined && (type === 'float' || (type === 'decimal' && !length));

export const labelOf = ({label, name, real = name}: Column): string => label ?? wordsOf(real);

/** An integer column's picture that has none of `, . $ %` is a mask, and gives undefined here. */
export function amountPictureOf(column: Column): string | undefined {
  const {type, picture} = column;
  if (!picture || !isNumberColumn(column) || !numberPictureOf(picture)) return undefined;
  const isMask = type === 'integer' && !isNumberPicture(picture) && !picture.startsWith('@');
  return isMask ? undefined : picture;
}

/** A field takes its bounds in the record's form. A last day takes in all of that day. */
function boundOf(type: MomentType, key: string, text: string): string | undefined {
  if (isClockWord(text)) return key === 'choices' ? undefined : text;
  const isLastDay = type === 'datetime' && key === 'max' && text.length === isoPicture.length;
  const moment = parseMoment(type, isLastDay ? `${text}T23:59:59` : text);
  return moment && recordOfMoment(type, moment);
}

/**
 * The result is undefined if the column's picture is a mask, or its rules are not in the record's
 * form. Such a column is entered as text.
 */
function momentShapeOf(column: Column): Omit<Unplaced, 'name'> | undefined {
  const type = momentTypeOfColumn(column);
  const {picture, initial} = column;
  if (!type || (picture && momentPictureProblem(type, picture))) return undefined;
  const [min, max] = (['min', 'max'] as const).map(
    (key) => column[key] && boundOf(type, key, column[key]),
  );
  const choices = column.choices?.map((choice) => boundOf(type, 'choices', choice) ?? '');
  const isUnread = (column.min && !min) || (column.max && !max) || choices?.includes('');
  if (isUnread || (initial && !boundOf(type, 'initial', initial))) return undefined;
  const keys = Object.entries({picture, min, max, choices});
  return {type, ...Object.fromEntries(keys.filter(([, value]) => value))};
}

/** A number's field is wide enough for its picture, and for a value that is too long for that. */
function shapeOf(column: Column): Omit<Unplaced, 'name'> {
  const shape = momentShapeOf(column) ?? plainShapeOf(column);
  const picture = amountPictureOf(column);
  if (!picture) return shape;
  const {width, decimals} = numberPictureOf(picture)!;
  return {
    ...shape,
    picture,
    width: Math.max(width, shape.width!),
    ...(floats(column) && {decimals}),
  };
}

function plainShapeOf(column: Column): Omit<Unplaced, 'name'> {
  const {length, decimals, picture} = column;
  const text = (most: number): Omit<Unplaced, 'name'> => ({
    length: Math.min(most, limits.length),
    width: Math.min(most, widest),
  });
  switch (typeOf(column)) {
    case 'integer':
      return {
        type: 'long',
        length: length ? length + 1 : anyInteger,
        width: Math.min(length ? length + 1 : anyInteger, column.auto ? keyWidth : anyInteger),
      };
    case 'decimal':
    case 'float': {
      if (floats(column)) return {type: 'double', length: anyFloat, width: 20, decimals: 2};
      const places = decimals ?? 0;
      const size = Math.max(Math.min(length ?? anyInteger, 1000) + 2, places + 3);
      return {type: 'double', length: size, width: Math.min(size, widest), decimals: places};
    }
    case 'boolean':
      return {type: 'checkbox'};
    case 'date':
      return {picture: picture ?? isoPicture};
    case 'datetime':
      return {length: 35, width: 25, help: 'YYYY-MM-DD, then HH:MM:SS if you like'};
    case 'time':
      return {length: 21, width: 9, help: 'HH:MM or HH:MM:SS'};
    case 'blob':
      return {length: 20, display: true};
    default:
      return picture ? {picture} : text(length ?? anyText);
  }
}

/**
 * The field gets the column's type, length and rules. `path` is how a procedure reaches the column.
 */
export function fieldOfColumn(column: Column, path = column.name): Unplaced {
  const {auto, generated, min, max, choices, help} = column;
  const shape = shapeOf(column);
  const name = path.replaceAll('.', '');
  const isRelated = name !== path;
  const display = [shape.display, auto, generated, isRelated].includes(true);
  const {help: hint, min: least, max: most, choices: allowed, ...bare} = shape;
  if (display) return {name, ...bare, display, ...(isRelated && {column: path})};
  if (holdsTruth(shape)) return {name, ...shape, ...(help && {help})};
  const rules = Object.entries({
    required: isNeeded(column),
    min: least ?? min,
    max: most ?? max,
    choices: allowed ?? choices,
    help,
    ...patternKeysOf(column),
  });
  return {name, ...shape, ...Object.fromEntries(rules.filter(([, value]) => value))};
}
