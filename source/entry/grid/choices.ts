// A program names a column as `Lines.Unit`, and gives all its cells new choices through this file.
import type {FlatChoices} from '../../model/screen/choices.ts';
import {isControl} from '../../model/screen/field-kinds.ts';
import {columnsOf} from '../../model/screen/grid.ts';
import {sameName} from '../../model/screen/names.ts';
import type {Field} from '../../model/screen/types.ts';
import type {ChoiceList} from '../choices/list.ts';
import {withItem} from '../derive.ts';
import {arrive, currentItem} from '../focus.ts';
import {give, valueOf, type Item} from '../item.ts';
import type {Entry} from '../state.ts';
import {fieldIndex} from '../steer.ts';
import {withEachRow, withRows} from './rows.ts';
import {withGrid, type Row} from './state.ts';

/** `cell` is the column's cell in the row that has the cursor, and `painted` is its field in the file. */
export type NamedColumn = Readonly<{index: number; column: number; cell: Item; painted: Field}>;

export function columnNamed(entry: Entry, path: string): NamedColumn | undefined {
  const [gridName = '', name = '', more] = path.split('.');
  const index = fieldIndex(entry, gridName);
  const grid = entry.items[index]?.grid;
  if (!grid || more !== undefined) return undefined;
  const {cells} = grid.rows[grid.at] ?? grid.blank;
  const column = cells.findIndex(({field}) => sameName(field.name, name));
  if (column < 0) return undefined;
  return {index, column, cell: cells[column]!, painted: grid.columns.blanks[column]!.field};
}

/** Every value stays. A control that has none, as in a new row, gets the first of the choices. */
export function withColumnChoices(
  entry: Entry,
  named: NamedColumn,
  flat: FlatChoices,
  choices: ChoiceList,
): Entry {
  const {index, column} = named;
  const field = {...named.painted, ...flat};
  const offered = (row: Row): Row => ({
    ...row,
    cells: row.cells.with(column, {...row.cells[column]!, field, choices}),
  });
  const inGrid = (item: Item): Item => {
    const columns = columnsOf(item.field).map((each, at) =>
      at === column ? {...each, ...flat} : each,
    );
    return {...withEachRow(item, offered), field: {...item.field, columns}};
  };
  const filled = (row: Row): Row => {
    const cell = row.cells[column]!;
    if (!isControl(cell.field) || (row.isEntered && cell.given !== '')) return row;
    return {...row, cells: row.cells.with(column, give(cell, ''))};
  };
  const item = inGrid(entry.items[index]!);
  const {rows, blank} = item.grid!;
  const changed = withRows(
    withGrid(item, {blank: filled(blank)}),
    0,
    rows.length,
    rows.map(filled),
  );
  const begun = entry.begun.with(index, inGrid(entry.begun[index]!));
  const isFilled = (row: Row): boolean =>
    row.isEntered && filled(row).cells[column]!.given !== row.cells[column]!.given;
  const fillsCell = entry.reoffered.get(index)?.fillsCell || rows.some(isFilled);
  const reoffered = new Map(entry.reoffered).set(index, {fillsCell});
  const next = {...withItem(entry, index, changed), begun, reoffered};
  if (index !== entry.current || item.grid!.column !== column) return next;
  if (valueOf(currentItem(next)) !== valueOf(named.cell)) return arrive(next, index);
  return {...next, arrival: entry.arrival && {...entry.arrival, field, choices}};
}
