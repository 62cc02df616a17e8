// Ink lays out each bar, menu and dialog on its own, and the result becomes a layer of cells. So a
// change to the status line redraws one line, whatever the terminal's size.
import chalk from 'chalk';
import {renderToString} from 'ink';
import type {ReactElement} from 'react';
import {backgroundOf, foregroundOf, markOf, plain, style, type Style} from '../model/text/style.ts';
import {rowsOfAnsi, type TaggedRow} from '../terminal/ansi-rows.ts';
import {Bar, type BarContent, Message} from './components/bars.tsx';
import {DialogWindow, dialogWidth} from './components/dialog.tsx';
import {Menu, menuWidth, type MenuContent} from './components/menu.tsx';
import type {Dialog} from './dialog/types.ts';
import {theme} from './theme.ts';

export type InkLayer = readonly TaggedRow[];

// Ink must always give colours, whatever stdout is, since the terminal layer decides whether to
// show them.
chalk.level = 1;

/** Cells that Ink leaves unstyled, such as frames and gaps, take the `ground` style. */
function layerOf(element: ReactElement, columns: number, ground: Style): InkLayer {
  const onGround = (cell: Style = plain): Style =>
    backgroundOf(cell)
      ? cell
      : style(foregroundOf(cell || ground), backgroundOf(ground), markOf(cell || ground));
  return rowsOfAnsi(renderToString(element, {columns})).map(({chars, styles, tags}) => ({
    chars: Array.from({length: columns}, (_, col) => chars[col] ?? ' '),
    styles: Array.from({length: columns}, (_, col) => onGround(styles[col])),
    tags,
  }));
}

export function barLayer(content: BarContent, cols: number): InkLayer {
  return layerOf(<Bar {...content} />, cols, theme.bar);
}

export function menuLayer(content: MenuContent): InkLayer {
  return layerOf(<Menu {...content} />, menuWidth(content), theme.panel);
}

export function messageLayer(text: string, ground: Style, cols: number): InkLayer {
  return layerOf(<Message width={cols} text={text} style={ground} />, cols, ground);
}

/** Boxes and lists scroll in whatever room the rest of the dialog leaves them. */
export function dialogLayer<Host>(dialog: Dialog<Host>, rows: number, cols: number): InkLayer {
  const width = dialogWidth(dialog, cols);
  const draw = (room: number): InkLayer =>
    layerOf(<DialogWindow dialog={dialog} width={width} room={room} />, width, theme.panel);
  const whole = draw(rows);
  if (whole.length <= rows) return whole;
  return draw(Math.max(1, rows - draw(1).length + 1));
}
