// A screen as text to print.
import {endOf} from '../model/field.ts';
import {trimBlanks} from '../model/screen.ts';
import {style, type Span} from '../model/style.ts';
import type {Field, Screen} from '../model/types.ts';
import {textWidth} from '../model/width.ts';
import {ansiOfRow} from '../terminal/ansi-rows.ts';
import {blankRow, overlay, rowOf, rowText, type Row} from '../terminal/row.ts';
import {svgOfRows} from './svg.ts';
import {theme} from './theme.ts';

/** As many rows and columns as hold something. */
function rowsOf(screen: Screen, fieldSpan: (field: Field) => Span): Row[] {
  const height = Math.max(screen.text.length, ...screen.fields.map((field) => field.row + 1));
  const width = Math.max(0, ...screen.text.map(textWidth), ...screen.fields.map(endOf));
  const rows = Array.from({length: height}, (_, row) =>
    overlay(
      blankRow(width, theme.canvas),
      rowOf([{text: screen.text[row] ?? '', style: theme.canvas}]),
      0,
    ),
  );
  for (const field of screen.fields) {
    rows[field.row] = overlay(rows[field.row] as Row, rowOf([fieldSpan(field)]), field.col);
  }
  return rows;
}

export function textPicture(screen: Screen): string {
  const rows = rowsOf(screen, ({width}) => ({text: '_'.repeat(width), style: style()}));
  return rows.map((row) => `${trimBlanks(rowText(row))}\n`).join('');
}

function colouredRows(screen: Screen): Row[] {
  return rowsOf(screen, ({width}) => ({text: ' '.repeat(width), style: theme.entryField}));
}

export function ansiPicture(screen: Screen): string {
  return colouredRows(screen)
    .map((row) => `${ansiOfRow(row)}\n`)
    .join('');
}

export function svgPicture(screen: Screen): string {
  return svgOfRows(colouredRows(screen), screen.name);
}
