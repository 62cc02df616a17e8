// The bar and its open menus. A dimmed item stands in parentheses, so that it needs no colour.
import {beforeHotLetter, plainLabel} from '../../model/screen/control.ts';
import {style, type Style} from '../../model/text/style.ts';
import {widthOf} from '../text.ts';
import type {Canvas} from './canvas.ts';
import {barSlots, hintOf, panelsOf, type Panel, type Slot} from './menu-layout.ts';
import {bar, isDivider, pathTo, type Choice, type Menu} from './menu.ts';

type Looks = Readonly<{text: Style; hot: Style}>;

const resting = {text: style('black', 'lightgray'), hot: style('red', 'lightgray', 'underline')};
const lit = {text: style('white', 'black', 'reverse'), hot: style('yellow', 'black', 'reverse')};
const dimmed = {text: style('darkgray', 'lightgray'), hot: style('darkgray', 'lightgray')};

/** The label gets a cell to either side, the first of them at `col`. */
function drawLabel(canvas: Canvas, row: number, col: number, item: Choice, looks: Looks): void {
  const [before = '', after = ''] = item.dimmed ? '()' : '  ';
  canvas.write(row, col, before + plainLabel(item.label) + after, looks.text);
  const lead = beforeHotLetter(item.label);
  if (lead !== undefined) canvas.restyle(row, col + 1 + widthOf([...lead]), looks.hot);
}

function drawItem(canvas: Canvas, menu: Menu, panel: Panel, slot: Slot, isLit: boolean): void {
  const item = menu[slot.index]!;
  const {top, left, cols} = slot.area;
  if (isDivider(item)) {
    canvas.write(top, left - 1, `├${'─'.repeat(cols)}┤`, resting.text);
    return;
  }
  const looks = isLit ? lit : item.dimmed ? dimmed : resting;
  const hint = hintOf(menu, slot.index);
  canvas.write(top, left, (item.checked ? ' √' : '').padEnd(cols), looks.text);
  drawLabel(canvas, top, left + panel.indent - 1, item, looks);
  canvas.write(top, left + cols - 1 - widthOf(hint), hint.join(''), looks.text);
}

/** A bar that takes no keys is all dimmed. */
export function drawMenus(canvas: Canvas, menu: Menu, isActive: boolean, selected?: number): void {
  const path = pathTo(menu, selected ?? bar);
  canvas.fillRow(0, resting.text);
  for (const {index, area} of barSlots(menu, selected, canvas.size)) {
    const item = menu[index]!;
    const looks = index === path[0] ? lit : item.dimmed || !isActive ? dimmed : resting;
    drawLabel(canvas, 0, area.left, item, looks);
    if (item.checked) canvas.write(0, area.left, '√', looks.text);
  }
  for (const panel of panelsOf(menu, selected, canvas.size)) {
    const {top, left, rows, cols} = panel.area;
    canvas.shadow(panel.area);
    canvas.frame(panel.area, 'single', resting.text);
    if (panel.hasMoreAbove) canvas.write(top, left + cols - 2, '▲', resting.text);
    if (panel.hasMoreBelow) canvas.write(top + rows - 1, left + cols - 2, '▼', resting.text);
    for (const slot of panel.slots) drawItem(canvas, menu, panel, slot, path.includes(slot.index));
  }
}
