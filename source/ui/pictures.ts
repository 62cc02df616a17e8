// A screen is drawn here as plain text, ANSI or SVG, for printing.
import type {Locale} from '../model/locale/locale.ts';
import {
  beginDesktop,
  desktopView,
  entryOf,
  startDesktop,
  withEntry,
  type Size,
} from '../entry/index.ts';
import {runsByRow} from '../model/text/color.ts';
import {plainLabel} from '../model/screen/label.ts';
import {bottomOf, endOf, fieldPicture} from '../model/screen/field.ts';
import {trimBlanks, withoutEmptyEnd} from '../model/text/lines.ts';
import {isBoxed} from '../model/screen/screen.ts';
import {plain} from '../model/text/style.ts';
import type {Screen} from '../model/screen/types.ts';
import {textWidth} from '../model/text/width.ts';
import {ansiOfRow} from '../terminal/ansi-rows.ts';
import {blankRow, overlay, rowOf, rowText, type TerminalRow} from '../terminal/row.ts';
import {paintedRow} from './screen-rows.ts';
import {svgOfRows} from './svg.ts';

function usedSize(screen: Screen): Size {
  const bottoms = screen.fields.map(bottomOf);
  const rows = Math.max(screen.text.length, runsByRow(screen).length, ...bottoms);
  const widths = Array.from({length: rows}, (_, row) => paintedRow(screen, row).chars.length);
  return {rows, cols: Math.max(0, ...widths, ...screen.fields.map(endOf))};
}

export function textPicture(screen: Screen, locale?: Locale): string {
  const size = usedSize(screen);
  const blank = blankRow(size.cols, plain);
  const rows = Array.from({length: size.rows}, (_, row) =>
    overlay(blank, paintedRow(screen, row), 0),
  );
  for (const field of screen.fields.filter(({hidden}) => !hidden)) {
    for (const [line, {before, body, after}] of fieldPicture(field, '_', locale).entries()) {
      const cells = rowOf([{text: before + body + after, style: plain}]);
      rows[field.row + line] = overlay(rows[field.row + line] as TerminalRow, cells, field.col);
    }
  }
  return withoutEmptyEnd(rows.map((row) => trimBlanks(rowText(row))))
    .map((line) => `${line}\n`)
    .join('');
}

/** A shadow needs extra rows and columns of desktop to fall on. */
function boxSize({rows, cols, frame, shadow}: Screen): Size {
  const edges = frame === 'none' ? 0 : 2;
  return {rows: rows + edges + (shadow ? 2 : 0), cols: cols + edges + (shadow ? 6 : 0)};
}

/** Draws a screen as the entry engine does with no field in focus, on a terminal of its size. */
function colouredRows(screen: Screen, locale?: Locale): TerminalRow[] {
  const body = isBoxed(screen) ? boxSize(screen) : usedSize(screen);
  const bar = screen.menus.reduce((cols, {label}) => cols + textWidth(plainLabel(label)) + 2, 1);
  const hasBar = screen.menus.length > 0;
  const rows = body.rows + (hasBar ? 1 : 0);
  const size = {rows: rows + 1, cols: Math.max(body.cols, hasBar ? bar : 0)};
  const alone = {...screen, center: isBoxed(screen), on_open: undefined};
  const desktop = beginDesktop(startDesktop([alone], {size, locale}));
  const unfocused = withEntry(desktop, {...entryOf(desktop), hasFocus: false});
  return desktopView(unfocused).rows.slice(0, rows).map(rowOf);
}

export function ansiPicture(screen: Screen, locale?: Locale): string {
  return colouredRows(screen, locale)
    .map((row) => `${ansiOfRow(row)}\n`)
    .join('');
}

export function svgPicture(screen: Screen, locale?: Locale): string {
  return svgOfRows(colouredRows(screen, locale), screen.name);
}
