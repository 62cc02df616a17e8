// This file writes a grid's rows as JSON text, and takes rows from the program in the same form.
import {UserError} from '../../model/errors.ts';
import {holdsTruth} from '../../model/screen/field-kinds.ts';
import {sameName} from '../../model/screen/names.ts';
import {withoutExponent} from '../../model/values/fraction.ts';
import {isNumber, type Item} from '../item.ts';
import {parseNumber} from '../number.ts';
import {jsonMember, supply} from '../record.ts';
import {withNoRows} from './columns.ts';
import {withFirstValue, withRows} from './rows.ts';
import {withGrid, type Row} from './state.ts';

const texts = new WeakMap<object, string>();

function cached(key: object, make: () => string): string {
  if (!texts.has(key)) texts.set(key, make());
  return texts.get(key)!;
}

const rowJson = (row: Row): string => cached(row, () => `{${row.cells.map(jsonMember).join(',')}}`);

export function rowsJson({grid}: Item): string {
  const {rows} = grid!;
  return cached(rows, () => {
    const entered = rows.filter(({isEntered}) => isEntered);
    return `[${entered.map(rowJson).join(',')}]`;
  });
}

/** Numbers are quoted first, so that each keeps all its digits. */
function parsed(json: string): unknown {
  const token = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:[eE][-+]?\d{1,3})?/g;
  const quote = (text: string): string =>
    text.startsWith('"') ? text : `"${withoutExponent(text.toLowerCase())}"`;
  try {
    return JSON.parse(json.replaceAll(token, quote));
  } catch {
    return undefined;
  }
}

/** The texts come by column. One is undefined if the record leaves that column out. */
function textsOf({field, grid}: Item, record: unknown, at: number): (string | undefined)[] {
  const {blanks, indexByName} = grid!.columns;
  const refuse = (why: string): UserError => new UserError(`Row ${at + 1} of ${field.name} ${why}`);
  if (typeof record !== 'object' || record === null || Array.isArray(record)) {
    throw refuse('is not a record. Write it in braces, with a value for each column.');
  }
  const found = blanks.map((): string | undefined => undefined);
  for (const [name, value] of Object.entries(record) as [string, unknown][]) {
    const column = indexByName.get(name) ?? blanks.findIndex((c) => sameName(c.field.name, name));
    const cell = blanks[column];
    if (!cell) {
      const names = [...indexByName.keys()].join(', ');
      throw refuse(`has ${JSON.stringify(name)}, which is no column. Use one of: ${names}.`);
    }
    if (typeof value === 'object' && value !== null) throw refuse(`needs one value for ${name}.`);
    const text = typeof value === 'boolean' ? String(value) : ((value as string | null) ?? '');
    if (isNumber(cell) && text.trim() !== '' && parseNumber(text.trim()) === '') {
      throw refuse(`needs a number for ${name}, such as 12.`);
    }
    if (holdsTruth(cell.field) && !/^(true|t|yes|y|1|false|f|no|n|0|)$/i.test(text)) {
      throw refuse(`needs true or false for ${name}.`);
    }
    found[column] = text;
  }
  return found;
}

function recordsIn(item: Item, json: string): (string | undefined)[][] {
  const {name, max_rows: most} = item.field;
  const records = parsed(json);
  if (!Array.isArray(records)) {
    throw new UserError(`${name} is a grid. Give it a JSON list of records, one for each row.`);
  }
  if (records.length > most!) {
    const rows = `${records.length} rows, and holds at most ${most}`;
    throw new UserError(`${name} was given ${rows}. Give it fewer, or raise its max_rows.`);
  }
  return records.map((record, at) => textsOf(item, record, at));
}

/** A cell that already holds its value keeps all that was typed in it, and any doubt. */
function suppliedRow(row: Row, record: readonly (string | undefined)[], isTable: boolean): Row {
  const cells = row.cells.map((cell, column) => {
    if (cell.field.formula !== undefined) return cell;
    return supply(cell, record[column] ?? withFirstValue(cell).given, isTable);
  });
  const isSame = row.isEntered && cells.every((cell, column) => cell === row.cells[column]);
  return isSame ? row : {...row, cells, isEntered: true, isGiven: true};
}

/** This counts the last rows that the last records leave unchanged, and the first records do not. */
function unchangedAtEnd(
  entered: readonly Row[],
  count: number,
  supplied: (row: Row, record: number) => Row,
): number {
  const most = Math.min(entered.length, count);
  const isKept = (at: number, record: number): boolean =>
    supplied(entered[at]!, record) === entered[at];
  let [head, tail] = [0, 0];
  while (head < most && isKept(head, head)) head++;
  while (head + tail < most && isKept(entered.length - 1 - tail, count - 1 - tail)) tail++;
  return tail;
}

/**
 * The records go into the entered rows, in order. If their count changes, the unchanged rows at the
 * end move with all their state and the cursor, and empty rows go. Text that is no list of the
 * grid's records throws a `UserError`, and `''` starts afresh.
 */
export function withJson(item: Item, json: string): Item {
  const {columns, rows, blank, count, at} = item.grid!;
  if (json.trim() === '') return withNoRows(item, columns, blank);
  if (json === rowsJson(item)) return item;
  const records = recordsIn(item, json);
  const supplied = (row: Row, index: number): Row =>
    suppliedRow(row, records[index]!, item.field.display);
  const given = {...withGrid(item, {pasted: undefined}), isChosen: false};
  if (records.length === count) {
    let index = 0;
    const merged = rows.map((row) => (row.isEntered ? supplied(row, index++) : row));
    const isSame = merged.every((row, each) => row === rows[each]);
    return isSame ? item : withRows(given, 0, rows.length, merged);
  }
  const entered = rows.filter(({isEntered}) => isEntered);
  const tail = unchangedAtEnd(entered, records.length, supplied);
  const [staying, moving] = [entered.slice(0, count - tail), entered.slice(count - tail)];
  const merged = records
    .slice(0, records.length - tail)
    .map((_, index) => supplied(staying[index] ?? blank, index))
    .concat(moving);
  const above = rows.slice(0, at).filter(({isEntered}) => isEntered).length;
  const shift = tail > 0 && above >= staying.length ? records.length - count : 0;
  return withRows(withGrid(given, {at: above + shift, deleted: []}), 0, rows.length, merged);
}
