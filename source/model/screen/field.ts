import {normalColor} from '../text/color.ts';
import {controlDefaults, isControl, labelCells} from './control.ts';
import {pictureLength, pictureOf} from '../values/mask.ts';
import {truthOf} from './schema-values.ts';
import type {WrittenField} from './schema.ts';
import type {Field} from './types.ts';

const orderStep = 100;
const usualLength = 10;

/** The order for a field that follows those whose highest is `highest`: 100, 200… */
export function orderAfter(highest: number): number {
  return (Math.floor(highest / orderStep) + 1) * orderStep;
}

/** What each key means when left out of this field. Some defaults follow from other keys. */
export function fieldDefaults(
  written: Partial<Field>,
  highestOrder: number,
): Omit<Field, 'name' | 'row' | 'col'> {
  const picture = pictureOf(written);
  const length = picture === undefined ? usualLength : pictureLength(picture);
  const width = written.length ?? length;
  const defaults: Omit<Field, 'name' | 'row' | 'col'> = {
    order: orderAfter(highestOrder),
    type: 'character',
    length,
    width,
    height: 1,
    decimals: written.type === 'double' ? Math.max(0, Math.min(2, width - 2)) : 0,
    display: false,
    required: false,
    clamp: false,
    secret: false,
    dupe: false,
    editable: false,
    image: false,
    hot: false,
    hidden: false,
    dimmed: false,
  };
  return isControl(written) ? Object.assign(defaults, controlDefaults(written)) : defaults;
}

/** The engines compare these as they stand, and would read a blank as a digit. */
function trimNumbers(field: {min?: string; max?: string; choices?: readonly string[]}): void {
  const trimmed = (text: string): string => text.trim() || text;
  field.min &&= trimmed(field.min);
  field.max &&= trimmed(field.max);
  field.choices &&= field.choices.map(trimmed);
}

export function completeField(written: WrittenField, highestOrder = 0): Field {
  // Several times quicker than a spread, which tells on a screen of 1,000 fields.
  const field = Object.assign(fieldDefaults(written, highestOrder), written);
  if (isNumeric(field)) trimNumbers(field);
  if (!isControl(field)) return field;
  // Only text that is typed has a length of its own choosing.
  const hasOwnLength = field.type === 'memo' || field.editable;
  if (!hasOwnLength) field.length = controlDefaults(field).length!;
  if (field.type === 'checkbox' && field.initial) field.initial = String(truthOf(field.initial));
  if (field.type === 'palette' && field.initial)
    field.initial = normalColor(field.initial) ?? field.initial;
  return field;
}

export function isNumeric(field: Pick<Field, 'type'>): boolean {
  return field.type === 'long' || field.type === 'double' || field.type === 'slider';
}

/** Whether the field is a number, all of whose digits an IEEE double holds. */
export function fitsNumber(field: Pick<Field, 'type' | 'length' | 'decimals'>): boolean {
  return isNumeric(field) && field.length - Math.sign(field.decimals) <= 15;
}

/** The column just past a field and its label. */
export function endOf(field: Field): number {
  return field.col + field.width + labelCells(field);
}

export function overlaps(a: Field, b: Field): boolean {
  return (
    a.row < b.row + b.height && b.row < a.row + a.height && a.col < endOf(b) && b.col < endOf(a)
  );
}
