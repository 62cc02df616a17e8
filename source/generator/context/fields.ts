// This module builds what templates see of a screen's fields.
import {limits} from '../../model/limits.ts';
import {flag} from '../../model/screen/schema-values.ts';
import {fieldKeyNames, fieldKeys, type FieldKey} from '../../model/screen/field-keys.ts';
import {
  hasChoices,
  holdsMoment,
  holdsRows,
  isNumeric,
  kindOf,
  momentTypeOf,
  waitsForChoices,
  type FieldKind,
} from '../../model/screen/field-kinds.ts';
import {recordLength} from '../../model/screen/field.ts';
import {sameName} from '../../model/screen/names.ts';
import {pictureOf} from '../../model/values/mask.ts';
import {fieldsByOrder, fieldsByPosition} from '../../model/screen/screen.ts';
import type {Field, Screen} from '../../model/screen/types.ts';
import type {Functions} from './actions.ts';
import type {DerivedKeys, FieldContext, ScreenContext} from './types.ts';
import {engineKeys} from '../targets/native/engine-keys.ts';
import {kept} from '../liquid/kept-lists.ts';
import type {ProgramNaming} from './naming.ts';

export type FieldLists = Pick<ScreenContext, 'fields' | 'fields_by_position' | 'record_fields'>;
type GridKeys = Pick<
  FieldContext,
  'columns' | 'count_id' | 'row_type' | 'script_row_type' | 'grid'
>;
type ScreenKeys = Pick<
  FieldContext,
  'id' | 'number' | 'point_id' | 'valid' | 'event' | 'engine_keys'
> &
  GridKeys;

const noGrid = {columns: null, count_id: null, row_type: null, script_row_type: null, grid: null};

// A 64-bit integer and an IEEE double always hold this many digits exactly.
const exactDigits = {long: 18, double: 15};

const storages: Record<FieldKind['holds'], FieldContext['storage']> = {
  text: 'text',
  whole: 'long',
  decimal: 'double',
  truth: 'bool',
  nothing: 'nothing',
  rows: 'rows',
  date: 'text',
  time: 'text',
  datetime: 'text',
};

function storageOf(field: Field): FieldContext['storage'] {
  const storage = storages[kindOf(field).holds];
  if (storage !== 'long' && storage !== 'double') return storage;
  const digits = field.length - Math.sign(field.decimals);
  return digits <= exactDigits[storage] && !field.exact ? storage : 'text';
}

function bytesOf(field: Field, charset: string): number {
  // A template may clear a moment's buffer to the length of its picture.
  if (holdsMoment(field)) return Math.max(field.length, recordLength(field)) + 1;
  // A program may give a checklist other choices, so it has more room than its own need.
  if (field.multiple)
    return Math.max(limits.length, Buffer.byteLength(field.choices?.join('\n') ?? '')) + 1;
  if (isNumeric(field) || charset !== 'utf-8') return field.length + 1;
  // A choice may have more combining marks than its cells allow for.
  const choices = hasChoices(field) ? (field.choices ?? []) : [];
  return (
    choices.reduce((most, each) => Math.max(most, Buffer.byteLength(each)), 4 * field.length) + 1
  );
}

export function gridBytes({fields}: Screen, charset: string): number {
  const cellBytes = (column: Field): number =>
    storageOf(column) === 'text' ? bytesOf(column, charset) : 8;
  const rowBytes = (columns: readonly Field[]): number =>
    columns.reduce((sum, column) => sum + cellBytes(column), 0);
  return fields.reduce(
    (sum, {columns = [], max_rows = 0}) => sum + max_rows * rowBytes(columns),
    0,
  );
}

export const withColumns = <Each extends {columns: Each[] | null}>(fields: Each[]): Each[] =>
  fields.flatMap((field) => [field, ...(field.columns ?? [])]);

function derivedKeys(field: Field, charset: string): Omit<DerivedKeys, keyof ScreenKeys> {
  const kind = kindOf(field);
  return {
    mask: pictureOf(field) ?? null,
    storage: storageOf(field),
    bytes: bytesOf(field, charset),
    // A template that knows nothing of moments treats one as the text that it is stored as.
    holds: holdsMoment(field) ? 'text' : kind.holds,
    moment: momentTypeOf(field) ?? null,
    is_number: isNumeric(field),
    is_control: kind.isControl,
    is_button: kind.isButton,
    is_multiline: kind.isMultiline,
    has_choices: hasChoices(field) || kind.choices !== undefined,
    choice_labels: field.choiceLabels ?? field.choices ?? null,
    waits_for_choices: waitsForChoices(field),
    choice_depths: field.choiceDepths ?? null,
    has_track: kind.hasTrack,
    is_grid: holdsRows(field),
  };
}

/** A template sees false for a flag that the field leaves out, and null for any other key. */
const absentKeys = Object.fromEntries(
  fieldKeyNames.map((key) => [key, fieldKeys[key].value === flag ? false : null]),
);

// V8 stores an object that gains this many keys one by one as a slow, large table. So each context
// is a copy of this parsed object, which has all the keys already and stays small and quick.
let blank: Record<string, unknown> | undefined;

function fieldContext(field: Field, charset: string, placed: ScreenKeys): FieldContext {
  const derived = derivedKeys(field, charset);
  blank ??= JSON.parse(JSON.stringify({...placed, ...derived, ...absentKeys})) as typeof absentKeys;
  const context = {...blank};
  for (const key in field) {
    if (key in absentKeys) context[key] = field[key as FieldKey] ?? absentKeys[key];
  }
  return Object.assign(context, placed, derived) as FieldContext;
}

/** A screen's lists are made only when a template asks for them, to save memory. */
export function fieldLister(
  charset: string,
  naming: ProgramNaming,
  functionsOf: (screen: Screen) => Functions,
): (screen: Screen) => FieldLists {
  const listsOf = (screen: Screen): FieldLists => {
    const [ids, functions] = [naming.fieldIds(screen), functionsOf(screen)];
    const isNamesake = (field: Field): boolean =>
      !!screen.pages && screen.fields.find(({name}) => sameName(name, field.name)) !== field;
    const contextOf = (field: Field, id: string, number: number, keys: GridKeys): FieldContext =>
      fieldContext(field, charset, {
        id,
        number,
        point_id: keys.grid || isNamesake(field) ? null : naming.pointId(screen, field.name),
        valid: functions.named(field.valid),
        event: functions.named(field.event),
        engine_keys: engineKeys(field, screen),
        ...keys,
      });
    const gridKeys = (field: Field, id: string): GridKeys => {
      if (!field.columns) return noGrid;
      const {columnIds, ...names} = naming.gridNames(field);
      const inGrid = {...noGrid, grid: {name: field.name, id, row_type: names.row_type}};
      const columns = field.columns.map((column, number) =>
        contextOf(column, columnIds.get(column.name)!, number, inGrid),
      );
      return {...names, columns, grid: null};
    };
    const fields = new Map(
      fieldsByPosition(screen).map((field, number) => {
        const id = ids.get(field.name)!;
        return [field, contextOf(field, id, number, gridKeys(field, id))];
      }),
    );
    const prompted = fieldsByOrder(screen).map((field) => fields.get(field)!);
    return {
      fields: prompted,
      fields_by_position: [...fields.values()],
      record_fields: prompted.filter(({storage}) => storage !== 'nothing'),
    };
  };
  return kept(listsOf, ({fields}) => fields.length);
}
