// This file converts between the user's records and the exact text that procedures and databases
// pass.
import type {Column, Table} from '../../model/app/dictionary.ts';
import {named, namesOf} from '../../model/app/named.ts';
import {scriptTypeOf} from '../../model/app/script-types.ts';
import type {Value, Values} from '../../model/app/values.ts';
import {decimalOf, fractionOf} from '../../model/values/fraction.ts';
import {suggestion} from '../../model/text/suggest.ts';
import {textOf} from '../values.ts';

export type UserRecord = Record<string, unknown>;

/** An integer beyond 2^53 is a bigint, so that it is copied exactly and never silently rounded. */
export function userValue(column: Column | undefined, value: Value | undefined): unknown {
  const type = column && scriptTypeOf(column);
  if (value === undefined || value === null || type === undefined || type === 'string')
    return value ?? null;
  if (value === '') return null;
  if (type === 'boolean') return value === 'true';
  const number = Number(value);
  if (/^-?\d+$/.test(value) && column!.type === 'integer' && !Number.isSafeInteger(number))
    return BigInt(value);
  // SQLite lets any column hold text.
  return Number.isNaN(number) ? value : number;
}

/** A decimal is rounded to its column, which drops what binary arithmetic added. */
export function storedValue(column: Column | undefined, value: unknown, name: string): Value {
  if (value === null) return null;
  const isPlain = ['string', 'boolean', 'bigint'].includes(typeof value) || Number.isFinite(value);
  if (!isPlain) {
    const what = typeof value === 'number' || value === undefined ? value : `a ${typeof value}`;
    throw new Error(`${name} cannot be ${what}. Give it text, a number, a boolean or null.`);
  }
  const text = textOf(value as string);
  const decimals = column?.type === 'decimal' ? column.decimals : undefined;
  const isRounded = typeof value === 'number' && decimals !== undefined;
  return isRounded ? decimalOf(fractionOf(text), decimals) : text;
}

export const userRecord = ({columns}: Table, values: Values): UserRecord =>
  Object.fromEntries(
    columns.map((column) => [column.name, userValue(column, own(values, column.name))]),
  );

/** A column that the user may not read must not pass for an empty one. It can still be set. */
export function withheld(record: UserRecord, names: readonly string[]): UserRecord {
  for (const name of names) {
    Object.defineProperty(record, name, {
      enumerable: false,
      get() {
        throw new Error(`You have no permission to read ${name}.`);
      },
      set: (value: unknown) =>
        void Object.defineProperty(record, name, {value, enumerable: true, writable: true}),
    });
  }
  return record;
}

/** This names the table's columns that are not among the values. */
export const lackedBy = (values: Values, {columns}: Table): string[] =>
  columns.flatMap(({name}) => (Object.hasOwn(values, name) ? [] : name));

/** Inherited properties are ignored, because a column may be named `constructor`. */
export const own = <T>(values: Readonly<Record<string, T>>, name: string): T | undefined =>
  Object.hasOwn(values, name) ? values[name] : undefined;

export function columnOf(table: Table, name: string): Column {
  const column = named(table.columns, name);
  if (column) return column;
  throw new Error(
    `${table.name} has no column ${name}. ${suggestion(name, namesOf(table.columns))}`,
  );
}

export function storedValues(table: Table, record: UserRecord): Values {
  const entries = Object.entries(record).map(([name, value]) => {
    const column = columnOf(table, name);
    return [column.name, storedValue(column, value, `${table.name}.${column.name}`)];
  });
  return Object.fromEntries(entries) as Values;
}

/**
 * Undefined values are not written. Nor is a blob, unless it is null, since a record holds only its
 * description.
 */
export function writtenValues(table: Table, record: UserRecord): Values {
  const given = Object.entries(record).filter(
    ([name, value]) =>
      value === null || (value !== undefined && columnOf(table, name).type !== 'blob'),
  );
  return storedValues(table, Object.fromEntries(given));
}
