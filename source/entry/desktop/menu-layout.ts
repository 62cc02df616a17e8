// This file works out where the bar's items and the open menus stand, for drawing and for the
// mouse.
import {plainLabel} from '../../model/screen/label.ts';
import {keyName} from '../../model/text/key-text.ts';
import type {Size} from '../state.ts';
import {widthOf} from '../text.ts';
import {bar, hasItems, pathTo, shownIn, type MenuTree} from './menu.ts';
import {containsCell, type CellRectangle} from './bounds.ts';

export type MenuSlot = Readonly<{index: number; area: CellRectangle}>;

/** A panel is the box of one open menu. */
export type MenuPanel = Readonly<{
  area: CellRectangle;
  /** Only the items in sight have a slot. */
  slots: readonly MenuSlot[];
  /** This many cells come before each label. */
  indent: number;
  hasMoreAbove: boolean;
  hasMoreBelow: boolean;
}>;

const labelWidth = (menu: MenuTree, index: number): number =>
  widthOf([...plainLabel(menu[index]!.label)]);

/** The hint stands at an item's right. It is an arrow for a submenu, or else the shortcut. */
export function hintOf(menu: MenuTree, index: number): string[] {
  return [...(hasItems(menu, index) ? '►' : keyName(menu[index]!.key ?? ''))];
}

/** A bar that is too long slides, to keep the open menu in sight. */
export function barSlots(menu: MenuTree, selected: number | undefined, {cols}: Size): MenuSlot[] {
  const [root] = pathTo(menu, selected ?? bar);
  let [left, slide] = [1, 0];
  const slots = shownIn(menu, bar).map((index) => {
    const area = {top: 0, left, rows: 1, cols: labelWidth(menu, index) + 2};
    left += area.cols;
    if (index === root) slide = Math.max(0, left - cols);
    return {index, area};
  });
  return slots.map(({index, area}) => ({index, area: {...area, left: area.left - slide}}));
}

function panelOf(
  menu: MenuTree,
  opener: MenuSlot,
  inPath: number | undefined,
  size: Size,
): MenuPanel {
  const items = shownIn(menu, opener.index);
  const widest = (width: (index: number) => number): number => Math.max(...items.map(width));
  const indent = items.some((index) => menu[index]!.checked !== undefined) ? 3 : 1;
  const hints = widest((index) => widthOf(hintOf(menu, index)));
  const cols = indent + widest((index) => labelWidth(menu, index)) + (hints ? hints + 3 : 0) + 3;
  const count = Math.min(items.length, Math.max(1, size.rows - 3));
  const first = Math.max(0, items.indexOf(inPath ?? bar) + 1 - count);

  const {area: from} = opener;
  const isOnBar = menu[opener.index]!.parent === bar;
  const top = Math.max(1, Math.min(from.top - 1, size.rows - count - 2));
  const left = Math.max(0, Math.min(from.left + (isOnBar ? -1 : from.cols + 1), size.cols - cols));
  return {
    area: {top, left, rows: count + 2, cols},
    slots: items.slice(first, first + count).map((index, row) => ({
      index,
      area: {top: top + 1 + row, left: left + 1, rows: 1, cols: cols - 2},
    })),
    indent,
    hasMoreAbove: first > 0,
    hasMoreBelow: first + count < items.length,
  };
}

/**
 * The open menus are listed from the bar outwards. A menu on the bar drops down even if none of its
 * items can be chosen.
 */
export function panelsOf(menu: MenuTree, selected: number | undefined, size: Size): MenuPanel[] {
  const path = pathTo(menu, selected ?? bar);
  const panels: MenuPanel[] = [];
  for (const [depth, index] of (path.length > 1 ? path.slice(0, -1) : path).entries()) {
    if (shownIn(menu, index).length === 0) break;
    const slots = panels.at(-1)?.slots ?? barSlots(menu, selected, size);
    const opener = slots.find((slot) => slot.index === index)!;
    panels.push(panelOf(menu, opener, path[depth + 1], size));
  }
  return panels;
}

/** The result is an item's index, `frame` elsewhere on an open menu, and otherwise undefined. */
export function itemAt(
  menu: MenuTree,
  selected: number | undefined,
  size: Size,
  {row, col}: Readonly<{row: number; col: number}>,
): number | 'frame' | undefined {
  const panel = panelsOf(menu, selected, size).findLast(({area}) => containsCell(area, row, col));
  const slots = panel?.slots ?? barSlots(menu, selected, size);
  return slots.find(({area}) => containsCell(area, row, col))?.index ?? (panel && 'frame');
}
