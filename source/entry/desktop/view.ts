// This file draws a desktop: the background, the open screens from back to front, and the menus.
import {screenStyle} from '../../model/text/color.ts';
import {isBoxed} from '../../model/screen/screen.ts';
import {backgroundOf, foregroundOf, plain, style} from '../../model/text/style.ts';
import type {Screen} from '../../model/screen/types.ts';
import type {Locale} from '../../model/locale/locale.ts';
import {say} from '../../model/locale/say.ts';
import {spansOf} from '../line.ts';
import {pageCount} from '../pages.ts';
import {widthOf} from '../text.ts';
import {isAtRest, messageLine, viewOf, type EntryView} from '../view.ts';
import {Surface} from './surface.ts';
import {drawMenus} from './menu-view.ts';
import {drawPopup} from './popup.ts';
import {containsCell, type CellRectangle} from './bounds.ts';
import {barOwner, isBarActive, boundsAt, screenAt, topOf, type Desktop} from './state.ts';

export const desktopStyle = style('black', 'cyan');

const iconStyles = {
  stop: style('white', 'red', 'reverse'),
  note: style('white', 'blue', 'reverse'),
  caution: style('white', 'brown', 'reverse'),
};

/** The icon is a word. It comes first, so a narrow frame cuts the title. */
function drawHeading(
  surface: Surface,
  screen: Screen,
  locale: Locale,
  area: CellRectangle,
  isTop: boolean,
): void {
  const base = screenStyle(screen);
  const icon = screen.icon
    ? {text: ` ${say(locale, `icon_${screen.icon}`)} `, style: iconStyles[screen.icon]}
    : {text: '', style: base};
  const title = screen.title ? ` ${screen.title} ` : '';
  const end = area.left + area.cols - 1;
  const start = area.left + Math.max(1, (area.cols - widthOf([...(icon.text + title)])) >> 1);
  const col = surface.write(area.top, start, icon.text, icon.style, end);
  const titleStyle = isTop ? style(foregroundOf(base), backgroundOf(base), 'bold') : base;
  surface.write(area.top, col, title, titleStyle, end);
}

/** The count stands at the right of the frame's lower edge, where no title can cover it. */
function drawPageCount(surface: Surface, screen: Screen, count: string, area: CellRectangle): void {
  const end = area.left + area.cols - 1;
  const col = Math.max(area.left + 1, end - 3 - widthOf([...count]));
  surface.write(area.top + area.rows - 1, col, ` ${count} `, screenStyle(screen), end);
}

/** Only the top screen is drawn with the focus. */
function drawScreen(surface: Surface, desktop: Desktop, index: number): EntryView {
  const [screen, entry] = [screenAt(desktop, index), desktop.entries[index]!];
  const {outside, inside} = boundsAt(desktop, index);
  const isTop = index === topOf(desktop);
  const view = viewOf(isTop ? entry : {...entry, hasFocus: false});
  if (isBoxed(screen) && screen.shadow) surface.shadow(outside);
  if (screen.frame !== 'none' && inside.top > outside.top) {
    surface.frame(outside, screen.frame, screenStyle(screen));
    drawHeading(surface, screen, entry.locale, outside, isTop);
    if (entry.form.wizard) drawPageCount(surface, screen, pageCount(entry), outside);
  }
  for (const [row, spans] of view.rows.slice(0, inside.rows).entries()) {
    if (isBoxed(screen)) surface.writeSpans(inside.top + row, inside.left, spans);
    else surface.setRow(inside.top + row, spans);
  }
  return view;
}

/**
 * `backdrop` is what shows around boxes, in place of the background. `addToMain` draws on the main
 * screen, under any other screens and the menus.
 */
export function desktopView(
  desktop: Desktop,
  backdrop?: () => EntryView,
  addToMain?: (surface: Surface) => void,
): EntryView {
  const {size, stack, selected, popup} = desktop;
  if (size.rows < 1 || size.cols < 1) return {rows: []};
  const ground = desktop.isEmbedded ? plain : desktopStyle;
  const surface = new Surface(size, ground, !desktop.isEmbedded);
  const lowestInSight = stack.findLastIndex((index) => !isBoxed(screenAt(desktop, index)));
  if (lowestInSight < 0) backdrop?.().rows.forEach((spans, row) => surface.setRow(row, spans));
  const views = stack.slice(Math.max(0, lowestInSight)).map((at) => {
    const drawn = drawScreen(surface, desktop, at);
    if (at === desktop.main) addToMain?.(surface);
    return drawn;
  });
  const view = views.at(-1)!;

  const [top, owner] = [topOf(desktop), barOwner(desktop)];
  const [entry, isBox] = [desktop.entries[top]!, isBoxed(screenAt(desktop, top))];
  if (!isBox) surface.setRow(size.rows - 1, view.rows.at(-1)!);
  else if (isAtRest(entry)) surface.fillRow(size.rows - 1, ground);
  else surface.setRow(size.rows - 1, spansOf(messageLine(entry, size.cols)));
  if (owner !== undefined)
    drawMenus(surface, desktop.menus[owner]!, isBarActive(desktop), selected);

  if (popup) drawPopup(surface, desktop, popup);
  if (!view.cursor || selected !== undefined || popup) return {rows: surface.rows};
  const {inside} = boundsAt(desktop, top);
  const [row, col] = [inside.top + view.cursor.row, inside.left + view.cursor.col];
  if (isBox && !containsCell(inside, row, col)) return {rows: surface.rows};
  return {rows: surface.rows, cursor: {...view.cursor, row, col}};
}
