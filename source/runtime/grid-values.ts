// This file converts between a program's array of rows and the JSON text that the engine has.
import {currentRowOf, type Desktop} from '../entry/index.ts';
import {holdsRows} from '../model/screen/field-kinds.ts';
import {columnsOf} from '../model/screen/grid.ts';
import type {Field} from '../model/screen/types.ts';
import type {AnyRecord, GridRow} from './api.ts';
import type {CurrentRows} from './ink-api.ts';
import {programValueOf, textOf} from './values.ts';

/** The engine has these rows. A program gets only copies, so that its changes can be found. */
export type HeldRows = readonly Readonly<GridRow>[];

const lastRead = new WeakMap<Field, {json: string; rows: HeldRows}>();

/** Numbers are quoted first, so that one which is held as text keeps all its digits. */
const numbersAsText = (json: string): string =>
  json.replaceAll(/"[^"\\]*(?:\\.[^"\\]*)*"|-?[\d.]+/g, (token) =>
    token.startsWith('"') ? token : `"${token}"`,
  );

export function heldRowsOf(grid: Field, json: string): HeldRows {
  const last = lastRead.get(grid);
  if (last?.json === json) return last.rows;
  const rowOf = (cells: GridRow): GridRow =>
    Object.fromEntries(
      columnsOf(grid).map((each) => [each.name, programValueOf(each, textOf(cells[each.name]))]),
    );
  const rows = (JSON.parse(numbersAsText(json || '[]')) as GridRow[]).map(rowOf);
  lastRead.set(grid, {json, rows});
  return rows;
}

function isSameRow(given: unknown, held: Readonly<GridRow>): boolean {
  if (typeof given !== 'object' || given === null) return false;
  const names = Object.keys(held);
  const isSame = (name: string): boolean => (given as GridRow)[name] === held[name];
  return names.length === Object.keys(given).length && names.every(isSame);
}

export const hasRows = (given: unknown, held: HeldRows): boolean =>
  Array.isArray(given) &&
  given.length === held.length &&
  held.every((row, index) => isSameRow(given[index], row));

/** The program's own array is never changed, and is replaced only if it differs. */
export const rowsFor = (given: unknown, held: HeldRows): unknown =>
  hasRows(given, held) ? given : held.map((row) => ({...row}));

/** A later hook may change the record's rows in place, so the copy has its own. */
export function copyOfRecord(record: AnyRecord): AnyRecord {
  const copy = (value: unknown): unknown => (Array.isArray(value) ? structuredClone(value) : value);
  const members = Object.entries(record).map(([name, value]) => [name, copy(value)]);
  return Object.fromEntries(members) as AnyRecord;
}

/** Of two grids with one name, the first is meant. */
export function currentRowsOf({entries}: Desktop): CurrentRows {
  const rows = entries.flatMap((entry) =>
    entry.form.fields.filter(holdsRows).map(({name}) => [name, currentRowOf(entry, name)] as const),
  );
  return Object.fromEntries(rows.reverse());
}
