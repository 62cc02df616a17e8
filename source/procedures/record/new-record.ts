// This file works out the values that a new record starts with.
import {isNumbered, type Column, type Table} from '../../model/app/dictionary.ts';
import type {Value, Values} from '../../model/app/values.ts';
import {currentDay, dateText, isoPicture} from '../../model/values/date.ts';
import {Draft} from './draft.ts';
import {truthIn} from './field-values.ts';

const isNow = ({type}: Column, text: string): boolean =>
  (type === 'date' || type === 'datetime' || type === 'time') && /^(now|today)$/i.test(text);

function plainValue(column: Column, text: string): string {
  if (column.type === 'boolean') return truthIn(text);
  if (!isNow(column, text)) return text;
  const [day, time] = [dateText(currentDay(), isoPicture)!, new Date().toTimeString().slice(0, 8)];
  if (column.type === 'time') return time;
  return column.type === 'date' || /today/i.test(text) ? day : `${day} ${time}`;
}

/**
 * A default of `now` or `today` shows as empty, since the database fills it in when the record is
 * saved.
 */
function defaultShown(column: Column): Value {
  const text = column.default;
  return text === undefined || isNow(column, text) ? null : plainValue(column, text);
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
