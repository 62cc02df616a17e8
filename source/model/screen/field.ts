// These functions give a field's defaults, the cells that it covers, and its picture before entry.
import type {Locale} from '../locale/locale.ts';
import {textWidth} from '../text/width.ts';
import {pictureLength, pictureOf} from '../values/mask.ts';
import {recordLengths} from '../values/moment.ts';
import {limits} from '../limits.ts';
import {flatChoices} from './choices.ts';
import {columnsOf, gridPicture, gridWidth, placedColumns} from './grid.ts';
import {plainLabel} from './label.ts';
import {fieldKeys, keysWhere, type Field, type WrittenField} from './field-keys.ts';
import {
  hasOwnLength,
  holdsDecimals,
  holdsRows,
  isNumeric,
  kindOf,
  momentTypeOf,
  sized,
} from './field-kinds.ts';

const orderStep = 100;
const usualLength = 10;

/** Orders go up in hundreds, so the next is the first hundred above `highest`. */
export function orderAfter(highest: number): number {
  return (Math.floor(highest / orderStep) + 1) * orderStep;
}

type Writable<Keys> = {-readonly [Key in keyof Keys]: Keys[Key]};
type Defaults = Omit<Field, 'name' | 'row' | 'col'>;

const usualKeysJson = JSON.stringify(
  Object.fromEntries(
    keysWhere(({usual}) => usual !== undefined).map((key) => [key, fieldKeys[key].usual]),
  ),
);

/** Some defaults follow from the field's other keys, and its order from the fields before it. */
export function fieldDefaults(written: Partial<Field>, highestOrder: number): Defaults {
  const picture = pictureOf(written);
  // Parsed fields share one compact shape in V8. A spread would give each a shape of its own, and
  // assigning this many keys would make each a hash table of several times the size.
  const defaults = JSON.parse(usualKeysJson) as Writable<Defaults>;
  defaults.order = orderAfter(highestOrder);
  defaults.length = picture === undefined ? usualLength : pictureLength(picture);
  defaults.width = written.length ?? defaults.length;
  if (holdsDecimals(written)) defaults.decimals = Math.max(0, Math.min(2, defaults.width - 2));
  if (holdsRows(written)) defaults.width = gridWidth(columnsOf(written));
  return Object.assign(defaults, kindOf(written).defaults(written));
}

/** The engines compare bounds and choices untrimmed, and would read a blank as a digit. */
function trimNumbers(field: {min?: string; max?: string; choices?: readonly string[]}): void {
  const trimmed = (text: string): string => text.trim() || text;
  field.min &&= trimmed(field.min);
  field.max &&= trimmed(field.max);
  field.choices &&= field.choices.map(trimmed);
}

/** Choices that are flat already keep the labels and depths that come with them. */
function flattened(written: WrittenField): Partial<Field> & Pick<Field, 'name' | 'row' | 'col'> {
  const isNested = written.choices?.some((choice) => typeof choice !== 'string');
  return (isNested ? {...written, ...flatChoices(written.choices!)} : written) as Field;
}

function withColumns({columns, ...rest}: WrittenField): WrittenField {
  const complete = columns!.map((column, index) =>
    completeField({...column, row: 0, col: 0, order: orderStep * (index + 1)}),
  );
  return {...rest, columns: placedColumns(complete)};
}

export function completeField(given: WrittenField, highestOrder = 0): Field {
  const written = flattened(given.columns ? withColumns(given) : given);
  // `Object.assign` is several times quicker than a spread, which matters with 1,000 fields.
  const field: Writable<Field> = Object.assign(fieldDefaults(written, highestOrder), written);
  const {defaults, spell} = kindOf(field);
  if (kindOf(field).isOnlyShown) field.display = true;
  if (isNumeric(field)) trimNumbers(field);
  if (!hasOwnLength(field)) field.length = defaults(field).length ?? field.length;
  if (spell && field.initial) field.initial = spell(field.initial);
  return field;
}

/**
 * A moment's value in the record may be longer or shorter than its picture. A checklist has room
 * for all its ticks, or the most that any field has if its choices come at run time.
 */
export function recordLength(
  field: Pick<Field, 'type' | 'length'> & {multiple?: boolean; choices?: readonly string[] | null},
): number {
  if (field.multiple)
    return field.choices?.length ? field.choices.join('\n').length : limits.length;
  const type = momentTypeOf(field);
  return type ? recordLengths[type] : field.length;
}

/** A numeric field fits a JavaScript number if it has at most 15 digits, and is not `exact`. */
export function fitsNumber(
  field: Pick<Field, 'type' | 'length' | 'decimals'> & {exact?: boolean | null},
): boolean {
  return isNumeric(field) && !field.exact && field.length - Math.sign(field.decimals) <= 15;
}

/** A label and its blank take these cells in addition to the field's `width`. */
export function labelCells(field: Partial<Pick<Field, 'type' | 'label'>>): number {
  if (field.label === undefined || kindOf(field).label === 'inside') return 0;
  return textWidth(plainLabel(field.label)) + 1;
}

/** A field's body starts after any label that stands before it. */
export const bodyCol = (field: Field): number =>
  field.col + (kindOf(field).label === 'before' ? labelCells(field) : 0);

/** The end is the column just past a field and its label. */
export function endOf(field: Field): number {
  return field.col + field.width + labelCells(field);
}

/** A field covers its `height` in rows, and a grid covers one more, for its headings. */
export const coveredRows = (field: Pick<Field, 'type' | 'height'>): number =>
  field.height + Number(holdsRows(field));

/** The bottom is the row just below a field. */
export const bottomOf = (field: Pick<Field, 'type' | 'row' | 'height'>): number =>
  field.row + coveredRows(field);

export function overlaps(a: Field, b: Field): boolean {
  return a.row < bottomOf(b) && b.row < bottomOf(a) && a.col < endOf(b) && b.col < endOf(a);
}

/** Each row has a body that is `width` wide, and any label beside it. An image has no rows. */
export function fieldPicture(
  field: Field,
  blank: string,
  locale?: Locale,
): {before: string; body: string; after: string}[] {
  const kind = kindOf(field);
  const label = kind.label === 'inside' ? '' : plainLabel(field.label ?? '');
  const isAfter = kind.label === 'after';
  const picture = holdsRows(field) ? gridPicture : kind.picture;
  return picture(field, blank, locale).map((body, row) => ({
    before: label && !isAfter ? sized(row === 0 ? label : '', textWidth(label) + 1) : '',
    body: sized(body, field.width),
    after: label && isAfter ? ` ${label}` : '',
  }));
}
