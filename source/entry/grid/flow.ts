// This file moves the cursor from cell to cell, and checks cells. As in ../flow.ts, each step is
// passed its sequel.
import {conditionHolds} from '../../model/expressions/run.ts';
import type {Complaint} from '../caret.ts';
import {scopeOf, withGridItem, withItem} from '../derive.ts';
import {afterEvent, announceChange, awaitFunction, check, checksOnLeave} from '../flow.ts';
import {failInCell, isHalted, readsField} from '../flow.ts';
import {arrive, currentField, isInactive, settleCurrent} from '../focus.ts';
import type {Item} from '../item.ts';
import {checkRules} from '../rules.ts';
import {nameOf, sayAbout} from '../say-about.ts';
import type {Entry, Sequel} from '../state.ts';
import type {StopFinder} from '../unchecked.ts';
import {rowScope} from './formulas.ts';
import {placedAt} from './rows.ts';
import {cellOf, nextPlace, takesCell, withGrid, type Place} from './state.ts';

/** The grid at `index` may lack the cursor. If it has it, the cursor arrives in that cell. */
export function goToCell(before: Entry, index: number, place: Place): Entry {
  const entry = withGridItem(before, index, placedAt(before.items[index]!, place));
  return index === entry.current ? arrive(entry, index) : entry;
}

function withCheckedCell(entry: Entry, index: number, place: Place, cell: Item): Entry {
  const placed = withGridItem(entry, index, placedAt(entry.items[index]!, place));
  return goToCell(withItem(placed, index, cell), index, place);
}

/** Some complaints, such as `At most 2 decimals.`, name no field. A column's `error` stays as it is. */
function namingColumn(cell: Item, reason?: Complaint): Complaint | undefined {
  if (!reason || reason === cell.field.error || reason.includes(nameOf(cell))) return reason;
  return sayAbout(cell, 'in_doubt', {reason});
}

function ruleRefusal(entry: Entry, index: number, {at, column}: Place): Complaint | undefined {
  const {columns, rows} = entry.items[index]!.grid!;
  const [code, {cells}] = [columns.rules[column], rows[at]!];
  if (code === undefined) return undefined;
  const scope = rowScope(columns, cells, scopeOf(entry, entry.items));
  if (conditionHolds(code, scope) !== false) return undefined;
  return cells[column]!.field.error || sayAbout(cells[column]!, 'breaks_rule');
}

/**
 * The grid's place moves to the cell only if that is changed, fails or has a valid function. The
 * sequel is kept only for such a function. Otherwise the caller goes on.
 */
function checkCell(before: Entry, index: number, place: Place, sequel: Sequel): Entry {
  const row = before.items[index]!.grid!.rows[place.at]!;
  if (!row.isEntered || !takesCell(row, place.column)) return before;
  const cell = row.cells[place.column]!;
  const verdict = checkRules(cell);
  const entry =
    verdict.item === cell ? before : withCheckedCell(before, index, place, verdict.item);
  const refusal = namingColumn(cell, verdict.refusal) ?? ruleRefusal(entry, index, place);
  const {valid} = cell.field;
  if (refusal) return failInCell(goToCell(entry, index, place), index, refusal);
  if (valid === undefined || entry.isRechecking) return entry;
  return awaitFunction(goToCell(entry, index, place), valid, index, sequel, cell.field);
}

/** A display-only cell is checked only against its `rule`, and the cursor goes to its row. */
function checkShownCells(entry: Entry, index: number, at: number): Entry {
  const row = entry.items[index]!.grid!.rows[at]!;
  for (const column of row.isEntered ? row.cells.keys() : []) {
    if (row.isOff[column] || takesCell(row, column)) continue;
    const refusal = ruleRefusal(entry, index, {at, column});
    if (refusal) return failInCell(goToCell(entry, index, {at, column}), index, refusal);
  }
  return entry;
}

function checkRowsFrom(before: Entry, index: number, first: Place, sequel: Sequel): Entry {
  let entry = before;
  const width = entry.items[index]!.grid!.columns.blanks.length;
  for (let {at} = first; at < entry.items[index]!.grid!.rows.length; at++) {
    for (let column = at === first.at ? first.column : 0; column < width; column++) {
      const rest: Sequel = (passed) =>
        checkRowsFrom(passed, index, {at, column: column + 1}, sequel);
      entry = checkCell(entry, index, {at, column}, rest);
      if (isHalted(entry)) return entry;
    }
    entry = checkShownCells(entry, index, at);
    if (isHalted(entry)) return entry;
  }
  return sequel(entry);
}

function checkItself(before: Entry, index: number, sequel: Sequel): Entry {
  const entry = check(before, index, sequel);
  return isHalted(entry) ? entry : sequel(entry);
}

/** The cells are checked row by row, and then the grid's own rules. A table has only the latter. */
export function checkGrid(entry: Entry, index: number, sequel: Sequel): Entry {
  const rest: Sequel = (passed) => checkItself(passed, index, sequel);
  if (entry.items[index]!.field.display || isInactive(entry, index)) return rest(entry);
  return checkRowsFrom(entry, index, {at: 0, column: 0}, rest);
}

export function stopAtCell(entry: Entry, index: number, findStop: StopFinder): Entry | undefined {
  for (const [at, row] of entry.items[index]!.grid!.rows.entries()) {
    for (const [column, cell] of row.isEntered ? row.cells.entries() : []) {
      const stop = takesCell(row, column) && findStop(entry, cell, `${index} ${at} ${column}`);
      if (!stop) continue;
      const told = withCheckedCell(stop.entry, index, {at, column}, stop.item);
      return failInCell(told, index, namingColumn(cell, stop.refusal)!);
    }
  }
  return undefined;
}

export function leaveCell(before: Entry, isChecked: boolean, sequel: Sequel): Entry {
  if (!cellOf(currentField(before))) return sequel(before);
  return announceChange(settleCurrent(before), (announced) => {
    const item = currentField(announced);
    const isDue = isChecked && cellOf(item) && !isInactive(announced, announced.current);
    const entry = isDue ? checkCell(announced, announced.current, item.grid!, sequel) : announced;
    return isHalted(entry) ? entry : sequel(entry);
  });
}

/** The grid's own event function runs when the cursor leaves it with its rows changed. */
export function leaveGrid(before: Entry, isChecked: boolean, sequel: Sequel): Entry {
  const checksAll = isChecked && readsField(before);
  return leaveCell(before, isChecked && !checksAll, (left) => {
    const [item, index] = [currentField(left), left.current];
    const event = item.grid!.isUnannounced ? item.field.event : undefined;
    const told = withGridItem(left, index, withGrid(item, {isUnannounced: false}));
    return afterEvent(told, event, (entry) => {
      if (!isChecked) return sequel(entry);
      return (checksAll ? checkGrid : checkItself)(entry, index, sequel);
    });
  });
}

/** `placeIn` is asked once the cell is left, since a function may change the rows until then. */
export function moveInGrid(
  before: Entry,
  isForwards: boolean,
  placeIn: (entry: Entry) => Place | undefined,
  sequel: Sequel,
): Entry {
  return leaveCell(before, isForwards && checksOnLeave(before), (entry) => {
    const place = placeIn(entry);
    if (!place) return sequel(entry);
    const left = cellOf(currentField(entry))?.field;
    const leftHot = left?.hot ? left.name : entry.leftHot;
    return sequel({...goToCell(entry, entry.current, place), leftHot});
  });
}

/** The result is undefined where the step leaves the grid. */
export function stepInGrid(entry: Entry, step: 1 | -1, sequel: Sequel): Entry | undefined {
  if (!nextPlace(currentField(entry), step)) return undefined;
  return moveInGrid(entry, step > 0, (left) => nextPlace(currentField(left), step), sequel);
}
