// A grid is rows of cells under headings. ../grid/state.ts says how its cells come to be fields.
import {bodyCol} from '../../model/screen/field.ts';
import {withGridItem} from '../derive.ts';
import {currentField} from '../focus.ts';
import {startGrid} from '../grid/columns.ts';
import {checkGrid, leaveGrid, stepInGrid, stopAtCell} from '../grid/flow.ts';
import {clickInGrid, pressInGrid, turnWheel, typeOutsideCells} from '../grid/keys.ts';
import {pasteIntoGrid} from '../grid/paste.ts';
import {rowsJson, withJson} from '../grid/record.ts';
import {cellOf} from '../grid/state.ts';
import {drawGrid, drawnFrom} from '../grid/view.ts';
import type {Item} from '../item.ts';
import {topShowing} from '../pan.ts';
import {sayAbout} from '../say-about.ts';
import type {Behaviour} from './behaviour.ts';

/** The cursor's cell starts this far into the grid. */
const startOf = (item: Item): number =>
  (cellOf(item)?.field.col ?? bodyCol(item.field)) - bodyCol(item.field);

export const grid: Behaviour = {
  hold: (_field, value) => value,
  check(item) {
    const isMissing = item.field.required && item.grid!.count === 0;
    return {item, refusal: isMissing ? sayAbout(item, 'needs_a_row') : undefined};
  },
  draw: drawGrid,
  cursor(item, caret) {
    const cell = cellOf(item);
    const row = 1 + Math.max(0, Math.min(item.grid!.at - item.top, item.field.height - 1));
    return {row, cell: startOf(item) + (cell?.behaviour.cursor(cell, caret).cell ?? 0)};
  },
  showCursor(before) {
    const item = currentField(before);
    const top = topShowing(item.top, item.grid!.at, item.field.height);
    const entry = top === item.top ? before : withGridItem(before, before.current, {...item, top});
    return cellOf(item)?.behaviour.showCursor(entry) ?? entry;
  },
  type: typeOutsideCells,
  click: clickInGrid,
  drag(entry, cell) {
    const item = currentField(entry);
    return cellOf(item)?.behaviour.drag?.(entry, cell - startOf(item)) ?? entry;
  },
  wheel: turnWheel,
  rows: {
    start: startGrid,
    give: withJson,
    text: rowsJson,
    press: pressInGrid,
    paste: pasteIntoGrid,
    step: stepInGrid,
    leave: leaveGrid,
    check: checkGrid,
    stopAtCell,
    drawnFrom,
  },
};
