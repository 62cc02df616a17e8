// This file draws a grid: its headings, its cells or its bar, and the signs of rows out of sight.
import {bodyCol} from '../../model/screen/field.ts';
import {columnsOf, headingsLine} from '../../model/screen/grid.ts';
import {backgroundOf, foregroundOf, style, type Style} from '../../model/text/style.ts';
import type {Caret} from '../caret.ts';
import {drawBody, put, type Pen} from '../face.ts';
import type {Item} from '../item.ts';
import {isLight} from '../looks.ts';
import {takesCell, usedRows} from './state.ts';

/** `row` counts from the headings, so the first row of cells is 1. */
function signOf({field, grid, top}: Item, row: number): string {
  if (row === field.height && top + field.height < usedRows(grid!.rows)) return '▼';
  // A grid of one row has its upper sign beside the headings.
  return row === Math.min(1, field.height - 1) && top > 0 ? '▲' : '';
}

/** A sign stands just after the grid or, at the terminal's edge, before its last column. */
function drawSign(pen: Pen, sign: string): void {
  const {field} = pen.item;
  const hasRoom = pen.col + field.width < pen.line.chars.length;
  const cell = hasRoom ? field.width : (columnsOf(field).at(-1)!.col || field.width) - 1;
  put(pen, cell, 1, sign, headingStyle(pen));
}

function headingStyle({looks, isDimmed}: Pen): Style {
  if (isDimmed) return looks.dimmedLabel;
  const paper = backgroundOf(looks.label)!;
  return style(isLight(paper) ? 'black' : 'white', paper, 'bold');
}

/** A table's row is one band of colour, which the bar takes whole. */
function drawBand(pen: Pen, at: number): void {
  const {field, grid} = pen.item;
  const row = grid!.rows[at];
  const hasBar = row !== undefined && at === grid!.at && !pen.isDimmed;
  const {resting, dimmed, focused, selected} = grid!.columns.looks[0]!;
  const usual = pen.isDimmed ? dimmed : hasBar ? (pen.caret ? selected : focused) : resting;
  const band = style(foregroundOf(usual), backgroundOf(usual), hasBar ? 'reverse' : 'plain');
  put(pen, 0, field.width, '', band);
  for (const item of row?.cells ?? []) {
    const col = pen.col + item.field.col - bodyCol(field);
    item.behaviour.draw({...pen, item, col, caret: undefined, usual: band, active: band}, 0);
  }
}

function drawCells(pen: Pen, at: number): void {
  const {field, grid} = pen.item;
  const row = grid!.rows[at] ?? grid!.blank;
  for (const [column, item] of row.cells.entries()) {
    const looks = grid!.columns.looks[column]!;
    const cell = item.field.col - bodyCol(field);
    const caret = at === grid!.at && column === grid!.column ? pen.caret : undefined;
    const isDimmed = pen.isDimmed || (row.isEntered && row.isOff[column]!);
    if (row.isEntered || (caret && takesCell(row, column))) {
      drawBody({item, looks, isDimmed, caret}, 0, pen.line, pen.col + cell);
    } else put(pen, cell, item.field.width, '', isDimmed ? looks.dimmed : looks.resting);
  }
}

export function drawGrid(pen: Pen, row: number): void {
  const {field, top} = pen.item;
  if (row === 0) put(pen, 0, field.width, headingsLine(field), headingStyle(pen));
  else (field.display ? drawBand : drawCells)(pen, top + row - 1);
  const sign = signOf(pen.item, row);
  if (sign) drawSign(pen, sign);
}

/** A row of the grid is drawn again only when one of these has changed. */
export function drawnFrom(item: Item, row: number, caret?: Caret): unknown[] {
  const {rows, at, column} = item.grid!;
  const isCurrent = row > 0 && item.top + row - 1 === at;
  const shown = row > 0 && rows[item.top + row - 1];
  return [shown, signOf(item, row), isCurrent && column, isCurrent && caret];
}
