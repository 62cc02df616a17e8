// This file draws the menu bar and its open menus. A dimmed item stands in parentheses, so that it
// needs no colour.
import {beforeHotLetter, plainLabel} from '../../model/screen/label.ts';
import {style, type Style} from '../../model/text/style.ts';
import {widthOf} from '../text.ts';
import type {Surface} from './surface.ts';
import {barSlots, hintOf, panelsOf, type MenuPanel, type MenuSlot} from './menu-layout.ts';
import {bar, isDivider, pathTo, type MenuChoice, type MenuTree} from './menu.ts';

type MenuLooks = Readonly<{text: Style; hot: Style}>;

const resting = {text: style('black', 'lightgray'), hot: style('red', 'lightgray', 'underline')};
const lit = {text: style('white', 'black', 'reverse'), hot: style('yellow', 'black', 'reverse')};
const dimmed = {text: style('darkgray', 'lightgray'), hot: style('darkgray', 'lightgray')};

/** The label gets a cell to either side, the first of them at `col`. */
function drawLabel(
  surface: Surface,
  row: number,
  col: number,
  item: MenuChoice,
  looks: MenuLooks,
): void {
  const [before = '', after = ''] = item.dimmed ? '()' : '  ';
  surface.write(row, col, before + plainLabel(item.label) + after, looks.text);
  const lead = beforeHotLetter(item.label);
  if (lead !== undefined) surface.restyle(row, col + 1 + widthOf([...lead]), looks.hot);
}

function drawItem(
  surface: Surface,
  menu: MenuTree,
  panel: MenuPanel,
  slot: MenuSlot,
  isLit: boolean,
): void {
  const item = menu[slot.index]!;
  const {top, left, cols} = slot.area;
  if (isDivider(item)) {
    surface.write(top, left - 1, `├${'─'.repeat(cols)}┤`, resting.text);
    return;
  }
  const looks = isLit ? lit : item.dimmed ? dimmed : resting;
  const hint = hintOf(menu, slot.index);
  surface.write(top, left, (item.checked ? ' √' : '').padEnd(cols), looks.text);
  drawLabel(surface, top, left + panel.indent - 1, item, looks);
  surface.write(top, left + cols - 1 - widthOf(hint), hint.join(''), looks.text);
}

/** A bar that takes no keys is all dimmed. */
export function drawMenus(
  surface: Surface,
  menu: MenuTree,
  isActive: boolean,
  selected?: number,
): void {
  const path = pathTo(menu, selected ?? bar);
  surface.fillRow(0, resting.text);
  for (const {index, area} of barSlots(menu, selected, surface.size)) {
    const item = menu[index]!;
    const looks = index === path[0] ? lit : item.dimmed || !isActive ? dimmed : resting;
    drawLabel(surface, 0, area.left, item, looks);
    if (item.checked) surface.write(0, area.left, '√', looks.text);
  }
  for (const panel of panelsOf(menu, selected, surface.size)) {
    const {top, left, rows, cols} = panel.area;
    surface.shadow(panel.area);
    surface.frame(panel.area, 'single', resting.text);
    if (panel.hasMoreAbove) surface.write(top, left + cols - 2, '▲', resting.text);
    if (panel.hasMoreBelow) surface.write(top + rows - 1, left + cols - 2, '▼', resting.text);
    for (const slot of panel.slots) drawItem(surface, menu, panel, slot, path.includes(slot.index));
  }
}
