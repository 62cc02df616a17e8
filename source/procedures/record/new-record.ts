// This file works out the values that a new record starts with.
import {isNumbered, type Column, type Table} from '../../model/app/dictionary.ts';
import type {Value, Values} from '../../model/app/values.ts';
import {isClockWord, momentTypeOfColumn, withClockRead} from '../../model/app/stored-moment.ts';
import {Draft} from './draft.ts';
import {truthIn} from './field-values.ts';

const plainValue = (column: Column, text: string): string =>
  column.type === 'boolean' ? truthIn(text) : withClockRead(column, text);

/**
 * A default of `now` or `today` shows as empty, since the database fills it in when the record is
 * saved.
 */
function defaultShown(column: Column): Value {
  const text = column.default;
  return text === undefined || (momentTypeOfColumn(column) && isClockWord(text))
    ? null
    : plainValue(column, text);
}

export function newDraft(table: Table | undefined): Draft {
  const columns = table?.columns ?? [];
  const defaults = columns.map((column) => [column.name, defaultShown(column)]);
  const draft = new Draft(table, Object.fromEntries(defaults) as Values);
  for (const column of columns) {
    if (column.initial) draft.set({[column.name]: plainValue(column, column.initial)});
  }
  return draft;
}

/** The next record may repeat any value except a blob, or a number that each record is given. */
export function repeatable(table: Table, values: Values): Values {
  const columns = table.columns.filter((column) => !isNumbered(table, column));
  const names = new Set(columns.filter(({type}) => type !== 'blob').map(({name}) => name));
  return Object.fromEntries(Object.entries(values).filter(([name]) => names.has(name)));
}
