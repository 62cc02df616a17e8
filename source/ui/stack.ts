// These functions lay menus, dialogs and their shadows over a frame.
import {overlay, restyle, type CellPosition, type TerminalRow} from '../terminal/row.ts';
import type {InkLayer} from './ink-layers.tsx';
import {theme} from './theme.ts';

export function layerWidth(layer: InkLayer): number {
  return layer[0]?.chars.length ?? 0;
}

export function lay(rows: TerminalRow[], layer: readonly TerminalRow[], at: CellPosition): void {
  for (const [offset, cells] of layer.entries()) {
    const below = rows[at.row + offset];
    if (below) rows[at.row + offset] = overlay(below, cells, at.col);
  }
}

export function layWithShadow(rows: TerminalRow[], layer: InkLayer, at: CellPosition): void {
  for (let row = at.row + 1; row <= at.row + layer.length; row++) {
    const below = rows[row];
    if (below)
      rows[row] = restyle(below, at.col + 2, at.col + layerWidth(layer) + 2, () => theme.shadow);
  }
  lay(rows, layer, at);
}

/** A focused box's tag says where in the layer the terminal's cursor goes. */
export function cursorIn(layer: InkLayer, at: CellPosition): CellPosition | undefined {
  for (const [row, {tags}] of layer.entries()) {
    const col = tags.findIndex((tag) => tag?.includes(':cursor:'));
    if (col >= 0)
      return {row: at.row + row, col: at.col + col + Number(tags[col]?.split(':').at(-1))};
  }
  return undefined;
}
