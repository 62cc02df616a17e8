// These functions convert between a field and the box values that all of its dialogs share.
import {fieldRefusal, type FieldRefusal} from '../../../editor/fields.ts';
import {withColumns} from '../../../editor/grids.ts';
import type {Editor} from '../../../editor/state.ts';
import {fieldSchema, type FieldKey, type FieldStyle} from '../../../model/screen/field-keys.ts';
import {
  hasChoices,
  hasOwnLength,
  holdsDecimals,
  holdsRows,
  isControl,
  isNumeric,
  isPicturedNumber,
  kindOf,
  momentTypeOf,
  takesKey,
  type FieldType,
} from '../../../model/screen/field-kinds.ts';
import {nestedChoices, openLength, tickedIn} from '../../../model/screen/choices.ts';
import {choicesIn, choicesText} from './choices-text.ts';
import {keysForeignTo} from '../../../model/screen/field-checks.ts';
import {keysOfCells} from '../../../model/screen/grid-checks.ts';
import {patternKeys, takesPatternKey} from '../../../model/screen/pattern-checks.ts';
import {completeField, fieldDefaults} from '../../../model/screen/field.ts';
import {pictureLength, styleMasks} from '../../../model/values/mask.ts';
import {momentWidth} from '../../../model/values/moment-picture.ts';
import type {Field} from '../../../model/screen/types.ts';
import {listOf, listText, readKeys, valuesOfKeys} from '../../dialog/keyed-values.ts';
import {isObjection} from '../../dialog/state.ts';
import type {Box, Objection, BoxValues} from '../../dialog/types.ts';
import {numberPictureOf} from '../../../model/values/number-picture.ts';

/** These two keys of a field decide which boxes it has. */
export const typeKeysOf = ({type, editable}: BoxValues): {type: FieldType; editable: boolean} => ({
  type: type as FieldType,
  editable: !!editable,
});

/** Makes the test for a box that applies only to the kinds of field that take `key`. */
export const takes =
  (key: FieldKey) =>
  (values: BoxValues): boolean =>
    takesKey(typeKeysOf(values), key);

export const isLine = (values: BoxValues): boolean => !isControl(typeKeysOf(values));

export const isGrid = (values: BoxValues): boolean => holdsRows(typeKeysOf(values));

export function asksLength(values: BoxValues): boolean {
  const {type, editable} = typeKeysOf(values);
  return hasOwnLength({
    type,
    editable: editable && takesKey({type}, 'editable'),
    browse: !!values.browse && takesKey({type}, 'browse'),
    choices: values.choices?.trim() ? [values.choices] : undefined,
  });
}

/** A radio has a row for each choice, unless it is given a height. */
export const standsInRows = (values: BoxValues): boolean =>
  hasChoices(typeKeysOf(values)) &&
  fieldDefaults(typeKeysOf(values), 0).height > 1 &&
  !kindOf(typeKeysOf(values)).scrolls;

export const asksHeight = (values: BoxValues): boolean =>
  kindOf(typeKeysOf(values)).scrolls ||
  standsInRows(values) ||
  (takes('image')(values) && !!values.image);

export function styleMaskOf(values: BoxValues): string | undefined {
  return takes('style')(values) ? styleMasks[values.style as FieldStyle] : undefined;
}

/** A style, a mask or a moment's picture fixes the field's length. Otherwise the result is undefined. */
export function setLength(values: BoxValues): number | undefined {
  if (isNumeric(typeKeysOf(values))) return undefined;
  const moment = momentTypeOf(typeKeysOf(values));
  if (moment) return momentWidth(moment, values.picture);
  const picture = styleMaskOf(values) ?? (takes('picture')(values) ? values.picture : '');
  return picture ? pictureLength(picture) : undefined;
}

/** A size or ending that is the default is left empty, so that it follows the other keys. */
export function valuesOfField(field: Field): BoxValues {
  const defaults = fieldDefaults(field, 0);
  const usual = (['width', 'height', 'end'] as const).filter((key) => field[key] === defaults[key]);
  return {
    ...valuesOfKeys(field),
    ...Object.fromEntries(usual.map((key) => [key, ''])),
    ...(field.choices && {choices: choicesText(nestedChoices(field))}),
    ...(field.multiple && field.initial && {initial: listText(tickedIn(field.initial))}),
    decimals: holdsDecimals(field) ? String(field.decimals) : '',
  };
}

/** A number's new picture proposes a length and decimals, which can then be changed. */
function picturedValues(values: BoxValues, before: BoxValues): BoxValues | undefined {
  const written = {...typeKeysOf(values), picture: values.picture};
  const isNew = values.picture !== before.picture || values.type !== before.type;
  if (!isNew || !isPicturedNumber(written) || !numberPictureOf(written.picture)) return undefined;
  const {length, decimals} = fieldDefaults(written, 0);
  const sizes = {length: String(length), decimals: holdsDecimals(written) ? String(decimals) : ''};
  return {...values, ...sizes, ...(isLine(before) ? {} : {width: '', height: ''})};
}

/** The size boxes are updated when the type, the style or the picture changes. */
export function adjustValues(values: BoxValues, before: BoxValues): BoxValues {
  const pictured = picturedValues(values, before);
  if (pictured) return pictured;
  const startsWaiting = hasChoices(typeKeysOf(values)) && asksLength(values) && !asksLength(before);
  const length = String(setLength(values) ?? (startsWaiting ? openLength : values.length));
  if (values.type === before.type && values.editable === before.editable)
    return {...values, length};
  const shape = typeKeysOf(values);
  if (isLine(values) && isLine(before)) {
    const {decimals} = fieldDefaults({...shape, length: Number(length) || undefined}, 0);
    return {...values, length, decimals: holdsDecimals(shape) ? String(decimals) : ''};
  }
  const usual = fieldDefaults(shape, 0);
  const range = (kindOf(shape).hasTrack || kindOf(typeKeysOf(before)).hasTrack) && {
    min: usual.min ?? '',
    max: usual.max ?? '',
  };
  const decimals = holdsDecimals(shape) ? String(usual.decimals) : '';
  return {
    ...values,
    ...range,
    length: String(setLength(values) ?? usual.length),
    decimals,
    width: '',
    height: '',
    end: values.end === 'event' ? 'event' : '',
    max_rows: String(usual.max_rows ?? ''),
  };
}

export function readField(values: BoxValues, boxes: readonly Box[]): Field | Objection {
  const empty = boxes.find(
    ({id}) => (id === 'order' || (id === 'length' && asksLength(values))) && !values[id]?.trim(),
  );
  if (empty) return {objection: `${empty.label} is empty. Type one.`, box: empty.id};
  const unused = [
    ...keysForeignTo(values.type as FieldType),
    ...(styleMaskOf(values) ? ['picture'] : []),
    ...patternKeys.filter((key) => !takesPatternKey(typeKeysOf(values), key)),
    ...(asksLength(values) ? [] : ['length']),
    ...(isGrid(values) ? [...keysOfCells, 'width'] : []),
    ...(values.total ? [] : ['reset']),
    ...(takes('image')(values) && !values.image ? ['height'] : []),
  ];
  const choices = takes('choices')(values) ? choicesIn(values.choices ?? '') : [];
  if (typeof choices === 'string') return {objection: choices, box: 'choices'};
  const ticks = takes('multiple')(values) && values.multiple && listOf(values.initial ?? '');
  const data = readKeys(
    fieldSchema,
    {...values, ...Object.fromEntries(unused.map((key) => [key, '']))},
    boxes,
    undefined,
    {
      choices: choices.length > 0 ? choices : '',
      ...(ticks && ticks.length > 0 && {initial: ticks}),
    },
  );
  if (isObjection(data)) return data;
  const field = completeField(data);
  if (isControl(field) || isPicturedNumber(field)) return field;
  return {...field, width: Math.min(field.width, field.length)};
}

/** A new grid is checked with the least column that it could be given. */
const withNarrowColumn = (grid: Field): Field =>
  withColumns(grid, [completeField({name: 'A', row: 0, col: 0, length: 1})]);

export function objectionTo({key, refused}: FieldRefusal): Objection {
  const isPlace = key === 'col' || key === 'row';
  return {objection: refused, box: isPlace ? 'length' : key};
}

/**
 * Gives the field that the values describe, or objects if it cannot join the screen or replace
 * `replaced`. A grid keeps the columns that it had.
 */
export function fieldOf(
  values: BoxValues,
  boxes: readonly Box[],
  editor: Editor,
  replaced?: Field,
): Field | Objection {
  const read = readField(values, boxes);
  if (isObjection(read)) return read;
  const field = holdsRows(read) && replaced?.columns ? withColumns(read, replaced.columns) : read;
  const refusal = fieldRefusal(
    editor,
    holdsRows(field) && !field.columns ? withNarrowColumn(field) : field,
    replaced,
  );
  return refusal ? objectionTo(refusal) : field;
}
