// A screen as text to print.
import {looksOf} from '../entry/index.ts';
import {runsByRow, screenStyle} from '../model/color.ts';
import {endOf} from '../model/field.ts';
import {trimBlanks, withoutEmptyEnd} from '../model/screen.ts';
import {style, type Span} from '../model/style.ts';
import type {Field, Screen} from '../model/types.ts';
import {ansiOfRow} from '../terminal/ansi-rows.ts';
import {blankRow, overlay, rowOf, rowText, type Row} from '../terminal/row.ts';
import {paintedRow} from './painted-row.ts';
import {svgOfRows} from './svg.ts';

/** As many rows and columns as hold something. */
function rowsOf(screen: Screen, fieldSpan: (field: Field) => Span): Row[] {
  const lastRows = [screen.text.length, runsByRow(screen).length];
  const height = Math.max(...lastRows, ...screen.fields.map((field) => field.row + 1));
  const painted = Array.from({length: height}, (_, row) => paintedRow(screen, row));
  const width = Math.max(0, ...painted.map(({chars}) => chars.length), ...screen.fields.map(endOf));
  const rows = painted.map((row) => overlay(blankRow(width, screenStyle(screen)), row, 0));
  for (const field of screen.fields) {
    rows[field.row] = overlay(rows[field.row] as Row, rowOf([fieldSpan(field)]), field.col);
  }
  return rows;
}

export function textPicture(screen: Screen): string {
  const rows = rowsOf(screen, ({width}) => ({text: '_'.repeat(width), style: style()}));
  return withoutEmptyEnd(rows.map((row) => trimBlanks(rowText(row))))
    .map((line) => `${line}\n`)
    .join('');
}

function colouredRows(screen: Screen): Row[] {
  return rowsOf(screen, (field) => ({
    text: ' '.repeat(field.width),
    style: looksOf(screen, field).resting,
  }));
}

export function ansiPicture(screen: Screen): string {
  return colouredRows(screen)
    .map((row) => `${ansiOfRow(row)}\n`)
    .join('');
}

export function svgPicture(screen: Screen): string {
  return svgOfRows(colouredRows(screen), screen.name);
}
