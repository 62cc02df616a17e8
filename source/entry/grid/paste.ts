// This file fills cells from a paste of tab-separated lines. Either all of it goes in, or none.
import {say} from '../../model/locale/say.ts';
import {holdsTruth, isTyped} from '../../model/screen/field-kinds.ts';
import type {Scope} from '../../model/expressions/run.ts';
import {lower} from '../../model/text/letters.ts';
import {selectValue, type Complaint} from '../caret.ts';
import {closeLastPart} from '../dates/typed-date.ts';
import {scopeOf, withGridItem} from '../derive.ts';
import {emptied, typeIn} from '../edit.ts';
import {afterOwnEvent} from '../flow.ts';
import {currentField, settleCurrent} from '../focus.ts';
import {give, isNumber, isUnreadable, recordedValue, tidied, type Item} from '../item.ts';
import {sayAbout} from '../say-about.ts';
import type {Entry} from '../state.ts';
import {pastedInto} from '../typing.ts';
import {goToCell} from './flow.ts';
import {derivedRow} from './formulas.ts';
import {gridFull, refuseEntry} from './keys.ts';
import {changedByHand, rowAbove, withCell, withRows} from './rows.ts';
import {cellOf, takesCell, withGrid, type Grid, type Place, type Row} from './state.ts';

/**
 * A spreadsheet quotes a cell that holds a tab, a line end or a quote, and doubles each quote in
 * it. Any other quote is part of the text.
 */
export function linesOf(pasted: string): string[][] {
  const text = pasted.replaceAll(/\r\n?/g, '\n').replace(/\n+$/, '');
  const cell = /(?:"([^"]*(?:""[^"]*)*)"|([^\t\n]*))(\t|\n|$)/y;
  const lines: string[][] = [[]];
  for (;;) {
    const [, quoted, plain, end] = cell.exec(text)!;
    lines.at(-1)!.push(quoted?.replaceAll('""', '"') ?? plain!);
    if (end === '') return lines;
    if (end === '\n') lines.push([]);
  }
}

const isBlank = (text: string): boolean => /^[ \t\n]*$/.test(text);
const caseless = (text: string): string => Array.from(text, lower).join('');

function chosenBy(cell: Item, text: string): Item | Complaint {
  const {field} = cell;
  const wanted = caseless(text.replaceAll(/^ +| +$/g, ''));
  const {values, labels} = cell.choices;
  const isWanted = (each: string): boolean => caseless(each) === wanted;
  let value = values.find(isWanted) ?? values[labels.findIndex(isWanted)];
  if (holdsTruth(field) && /^(true|t|yes|y|1|x)$/.test(wanted)) value = 'true';
  if (wanted === '' || (holdsTruth(field) && /^(false|f|no|n|0)$/.test(wanted))) value = '';
  if (value !== undefined) return {...give(cell, value), isChosen: true};
  const choices = (holdsTruth(field) ? ['true', 'false'] : labels).join(', ');
  return sayAbout(cell, 'one_of', {choices});
}

/** The text is typed into the empty cell, key by key, and the cell is then tidied. */
function filledWith(blank: Item, text: string, today: number): Item | Complaint {
  if (!isTyped(blank.field)) return chosenBy(blank, text);
  const start = emptied({item: blank, caret: selectValue(blank), today});
  const {edit, refusal} = typeIn(start, pastedInto(blank, [...text]), false);
  return refusal ? sayAbout(blank, 'in_doubt', {reason: refusal}) : tidied(closeLastPart(edit));
}

type Filling = Readonly<{grid: Grid; first: number; scope: Scope}>;

/** A cell that takes no entry lets a text pass only if that is what the cell holds anyway. */
function untakenRefusal({grid, scope}: Filling, row: Row, column: number, text: string): Complaint {
  const [cell, blank] = [row.cells[column]!, grid.blank.cells[column]!];
  if (isBlank(text)) return '';
  const typed = filledWith(blank, text, scope.today);
  const isSame =
    typeof typed !== 'string' &&
    !isUnreadable(typed) &&
    (isNumber(cell) ? give(cell, recordedValue(typed)).given : recordedValue(typed)) ===
      (isNumber(cell) ? give(cell, recordedValue(cell)).given : recordedValue(cell));
  return isSame ? '' : sayAbout(cell, row.isOff[column] ? 'does_not_apply' : 'display_only');
}

/** An empty text empties its cell, except in a new row, where the cell gets its first value. */
function filledRow(filling: Filling, before: Row, texts: string[], above?: Row): Row | Complaint {
  const {grid, first, scope} = filling;
  const width = before.cells.length - first;
  if (!texts.slice(width).every(isBlank)) return say(scope.locale!, 'too_many_cells');
  let row = before;
  const passed: number[] = [];
  for (const [index, text] of texts.slice(0, width).entries()) {
    const column = first + index;
    if (!takesCell(row, column)) passed.push(column);
    else if (before.isEntered || !isBlank(text)) {
      const cell = filledWith(grid.blank.cells[column]!, text, scope.today);
      if (typeof cell === 'string') return cell;
      row = derivedRow(grid.columns, withCell(grid, row, column, cell, above), scope);
    }
  }
  const refusals = passed.map((at) => untakenRefusal(filling, row, at, texts[at - first]!));
  return refusals.find(Boolean) ?? row;
}

/** Each cell from `first` to `last`, as corners, runs its event function in turn. */
function announceFrom(entry: Entry, first: Place, last: Place, from: Place): Entry {
  const {rows} = currentField(entry).grid!;
  for (let {at} = from; at <= last.at && rows[at]; at++) {
    for (
      let column = at === from.at ? from.column : first.column;
      column <= last.column;
      column++
    ) {
      const {field} = rows[at]!.cells[column]!;
      if (field.event === undefined || !rows[at]!.isEntered || !takesCell(rows[at]!, column))
        continue;
      const rest = (told: Entry): Entry =>
        announceFrom(told, first, last, {at, column: column + 1});
      return afterOwnEvent(goToCell(entry, entry.current, {at, column}), rest);
    }
  }
  return goToCell(entry, entry.current, {...last, at: Math.min(last.at, rows.length - 1)});
}

/**
 * The lines fill the cells from the cursor's, rightwards and down. The result is undefined for a
 * paste of one value, which goes into the cell as into any field.
 */
export function pasteIntoGrid(before: Entry, pasted: string): Entry | undefined {
  if (!cellOf(currentField(before))) return refuseEntry(before);
  if (!/\t|[\r\n][^\r\n]/.test(pasted)) return undefined;
  const entry = settleCurrent(before);
  const item = currentField(entry);
  const grid = item.grid!;
  const {rows, at, column} = grid;
  const lines = linesOf(pasted);
  const refuse = (reason: Complaint): Entry => ({
    ...before,
    error: say(entry.locale, 'not_pasted', {reason}),
  });
  if (at + lines.length > item.field.max_rows!) return refuse(gridFull(item));

  const filling = {grid, first: column, scope: scopeOf(entry, entry.items)};
  const filled: Row[] = [];
  let [above, widest] = [rowAbove(rows, at), 0];
  for (const [index, texts] of lines.entries()) {
    const row = filledRow(filling, rows[at + index] ?? grid.blank, texts, above);
    if (typeof row === 'string') {
      return refuse(say(entry.locale, 'in_row', {row: at + index + 1, reason: row}));
    }
    filled.push(row);
    if (row.isEntered) above = row;
    widest = Math.max(widest, texts.length);
  }
  const undo = {at, count: filled.length, rows: rows.slice(at, at + filled.length)};
  const changed = withGrid(withRows(changedByHand(item), at, filled.length, filled), {
    pasted: undo,
  });
  const right = Math.min(column + widest, grid.columns.blanks.length) - 1;
  const [first, last] = [
    {at, column},
    {at: at + filled.length - 1, column: right},
  ];
  return announceFrom(withGridItem(entry, entry.current, changed), first, last, first);
}
