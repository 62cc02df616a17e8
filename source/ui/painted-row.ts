import {rowStyles, screenStyle} from '../model/text/color.ts';
import type {Screen} from '../model/screen/types.ts';
import {toCells} from '../model/text/width.ts';
import type {TerminalRow} from '../terminal/row.ts';

/** A row's text in its colours, as far as either goes. */
export function paintedRow(screen: Screen, row: number): TerminalRow {
  const chars = toCells(screen.text[row] ?? '');
  const styles = rowStyles(screen, row);
  const usual = screenStyle(screen);
  while (chars.length < styles.length) chars.push(' ');
  while (styles.length < chars.length) styles.push(usual);
  return {chars, styles};
}
