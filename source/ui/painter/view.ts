// The view turns the painter's state into a frame, with the canvas below and Ink's layers above it.
import type {TerminalSize} from '../../terminal/device.ts';
import {textWidth} from '../../model/text/width.ts';
import {
  blankRow,
  overlay,
  rowOf,
  type Frame,
  type CellPosition,
  type TerminalRow,
} from '../../terminal/row.ts';
import type {BarContent} from '../components/bars.tsx';
import type {Dialog} from '../dialog/types.ts';
import type * as Ink from '../ink-layers.tsx';
import {cursorIn, lay, layWithShadow, layerWidth} from '../stack.ts';
import {theme} from '../theme.ts';
import {menuBar, statusLine} from './bars.ts';
import {CanvasView} from './canvas.ts';
import {menuColumn} from './menu-titles.ts';
import type * as Menus from './open-menu.ts';
import {focusOf} from './viewport.ts';
import type {Painter} from './state.ts';

export const smallest: TerminalSize = {rows: 16, cols: 60};

/** Draws a bar as Ink would, for the frames that come before Ink has loaded. */
export function earlyBar({left, right}: BarContent, cols: number): TerminalRow {
  const gap = [...left, ...right].reduce((room, {text}) => room - textWidth(text), cols);
  return rowOf([...left, {text: ' '.repeat(Math.max(0, gap)), style: theme.bar}, ...right]);
}

function tooSmall({rows, cols}: TerminalSize): Frame {
  const lines = [
    'Terminal too small',
    `It is ${cols}x${rows}.`,
    `Make it ${smallest.cols}x${smallest.rows}`,
    'or larger.',
    'Alt-Q quits.',
  ];
  const blank = blankRow(cols, theme.canvas);
  return {
    rows: Array.from({length: rows}, (_, row) =>
      overlay(blank, rowOf([{text: lines[row] ?? '', style: theme.canvas}]), 0),
    ),
  };
}

/** The painter is bare when only the canvas and the two bars are visible. */
export function isBare({dialogs, menu, message, preview, size}: Painter): boolean {
  return dialogs.length === 0 && !menu && !message && !preview && !isTooSmall(size);
}

export function isTooSmall({rows, cols}: TerminalSize): boolean {
  return rows < smallest.rows || cols < smallest.cols;
}

/**
 * Draws the painter's state. `PainterLoop` owns one, which remembers its rows and layers so that
 * a key redraws only what changed. `ink` and `menus` are set once their code has loaded.
 */
export class PainterView {
  ink: typeof Ink | undefined;
  menus: typeof Menus | undefined;
  readonly #canvas = new CanvasView();
  #top: {layer: Ink.InkLayer; at: CellPosition} | undefined;
  #bars: {source: string; row: TerminalRow}[] = [];
  readonly #dialogs = new WeakMap<Dialog<Painter>, {size: TerminalSize; layer: Ink.InkLayer}>();

  /**
   * A quick frame redraws only the canvas and reuses the last bars, so that a typed key shows at
   * once.
   */
  quickFrame(painter: Painter): Frame {
    const {row, col} = focusOf(painter);
    const rows = this.#canvas.rows(painter);
    rows.unshift(this.#bars[0]?.row as TerminalRow);
    rows.push(this.#bars[1]?.row as TerminalRow);
    return {rows, cursor: {row: row - painter.scroll.row + 1, col: col - painter.scroll.col}};
  }

  frame(painter: Painter): Frame {
    const {size, preview} = painter;
    const status = statusLine(painter, this.menus?.chosenSummary(painter));
    this.#bars = [menuBar(painter), status].map((content, index) => {
      const source = JSON.stringify([content, size.cols, !this.ink]);
      if (source === this.#bars[index]?.source) return this.#bars[index];
      return {
        source,
        row: this.ink?.barLayer(content, size.cols)[0] ?? earlyBar(content, size.cols),
      };
    });
    if (isTooSmall(size)) return tooSmall(size);
    const frame = preview?.frame(size) ?? this.quickFrame(painter);
    return this.ink && !isBare(painter) ? this.#withLayers(frame, painter, this.ink) : frame;
  }

  /**
   * Gives the tag of a cell in the open menu or the top dialog. An untagged cell gives `frame`, and
   * a cell outside gives undefined.
   */
  targetAt(painter: Painter, {row, col}: CellPosition): string | undefined {
    this.#top = undefined;
    this.frame(painter);
    const {layer, at} = this.#top ?? {layer: [], at: {row, col}};
    const cells = (layer as Ink.InkLayer)[row - at.row];
    return cells?.chars[col - at.col] === undefined
      ? undefined
      : (cells.tags[col - at.col] ?? 'frame');
  }

  #withLayers(frame: Frame, painter: Painter, ink: typeof Ink): Frame {
    const {size, message} = painter;
    const rows = [...frame.rows];
    let cursor: CellPosition | undefined = painter.menu ? undefined : frame.cursor;
    if (message) {
      const layer = ink.messageLayer(
        message.text,
        message.isWarning ? theme.warning : theme.note,
        size.cols,
      );
      const low = size.rows - 1 - layer.length;
      // The message keeps clear of the row that the person is working on.
      lay(rows, layer, {row: (frame.cursor?.row ?? 0) < low ? low : 1, col: 0});
    }
    const menu = this.menus?.openMenu(painter);
    if (menu) {
      const layer = ink.menuLayer({...menu, room: size.rows - 3});
      const col = Math.min(
        menuColumn(size.cols, painter.menu?.menu ?? 0),
        size.cols - layerWidth(layer),
      );
      this.#top = {layer, at: {row: 1, col}};
      layWithShadow(rows, layer, this.#top.at);
    }
    // Dialogs that list parts of the file open one another, and are too large to pile up. Those
    // below the topmost one are not drawn.
    const lowest = painter.dialogs.findLastIndex(({form}) => form.refresh);
    for (const dialog of painter.dialogs.slice(Math.max(0, lowest))) {
      const drawn = this.#dialogs.get(dialog);
      const layer =
        drawn?.size === size ? drawn.layer : ink.dialogLayer(dialog, size.rows - 2, size.cols);
      this.#dialogs.set(dialog, {size, layer});
      const at = {
        row: Math.max(0, (size.rows - layer.length) >> 1),
        col: (size.cols - layerWidth(layer)) >> 1,
      };
      layWithShadow(rows, layer, at);
      this.#top = {layer, at};
      cursor = cursorIn(layer, at);
    }
    return {rows, cursor};
  }
}
