// What the terminal shows: the desktop, the open screens from back to front, and the menus.
import {screenStyle} from '../../model/text/color.ts';
import {isBoxed} from '../../model/screen/screen.ts';
import {backgroundOf, foregroundOf, style} from '../../model/text/style.ts';
import type {Screen} from '../../model/screen/types.ts';
import {spansOf} from '../line.ts';
import {widthOf} from '../text.ts';
import {isAtRest, messageLine, viewOf, type View} from '../view.ts';
import {Canvas} from './canvas.ts';
import {drawMenus} from './menu-view.ts';
import {holds, type Area} from './place.ts';
import {barOwner, isBarActive, placeAt, screenAt, topOf, type Desk} from './state.ts';

export const desktopStyle = style('black', 'cyan');

const icons = {
  stop: {text: ' Stop ', style: style('white', 'red', 'reverse')},
  note: {text: ' Note ', style: style('white', 'blue', 'reverse')},
  caution: {text: ' Caution ', style: style('white', 'brown', 'reverse')},
};

/** The icon is a word. It comes first, so a narrow frame cuts the title. */
function drawHeading(canvas: Canvas, screen: Screen, area: Area, isTop: boolean): void {
  const base = screenStyle(screen);
  const icon = screen.icon ? icons[screen.icon] : {text: '', style: base};
  const title = screen.title ? ` ${screen.title} ` : '';
  const end = area.left + area.cols - 1;
  const start = area.left + Math.max(1, (area.cols - widthOf([...(icon.text + title)])) >> 1);
  const col = canvas.write(area.top, start, icon.text, icon.style, end);
  const titleStyle = isTop ? style(foregroundOf(base), backgroundOf(base), 'bold') : base;
  canvas.write(area.top, col, title, titleStyle, end);
}

/** Only the top screen has the focus. Returns its entry's view. */
function drawScreen(canvas: Canvas, desk: Desk, index: number): View {
  const [screen, entry] = [screenAt(desk, index), desk.entries[index]!];
  const {outside, inside} = placeAt(desk, index);
  const isTop = index === topOf(desk);
  const view = viewOf(isTop ? entry : {...entry, hasFocus: false});
  if (isBoxed(screen) && screen.shadow) canvas.shadow(outside);
  if (screen.frame !== 'none' && inside.top > outside.top) {
    canvas.frame(outside, screen.frame, screenStyle(screen));
    drawHeading(canvas, screen, outside, isTop);
  }
  for (const [row, spans] of view.rows.slice(0, inside.rows).entries()) {
    if (isBoxed(screen)) canvas.writeSpans(inside.top + row, inside.left, spans);
    else canvas.setRow(inside.top + row, spans);
  }
  return view;
}

/**
 * `backdrop` is what shows around boxes, in place of the desktop. `addToMain` draws on the main
 * screen, under any other screens and the menus.
 */
export function deskView(
  desk: Desk,
  backdrop?: () => View,
  addToMain?: (canvas: Canvas) => void,
): View {
  const {size, stack, selected} = desk;
  if (size.rows < 1 || size.cols < 1) return {rows: []};
  const canvas = new Canvas(size, desktopStyle);
  const lowestInSight = stack.findLastIndex((index) => !isBoxed(screenAt(desk, index)));
  if (lowestInSight < 0) backdrop?.().rows.forEach((spans, row) => canvas.setRow(row, spans));
  const views = stack.slice(Math.max(0, lowestInSight)).map((at) => {
    const drawn = drawScreen(canvas, desk, at);
    if (at === desk.main) addToMain?.(canvas);
    return drawn;
  });
  const view = views.at(-1)!;

  const [top, owner] = [topOf(desk), barOwner(desk)];
  const [entry, isBox] = [desk.entries[top]!, isBoxed(screenAt(desk, top))];
  if (!isBox) canvas.setRow(size.rows - 1, view.rows.at(-1)!);
  else if (isAtRest(entry)) canvas.fillRow(size.rows - 1, desktopStyle);
  else canvas.setRow(size.rows - 1, spansOf(messageLine(entry, size.cols)));
  if (owner !== undefined) drawMenus(canvas, desk.menus[owner]!, isBarActive(desk), selected);

  if (!view.cursor || selected !== undefined) return {rows: canvas.rows};
  const {inside} = placeAt(desk, top);
  const [row, col] = [inside.top + view.cursor.row, inside.left + view.cursor.col];
  if (isBox && !holds(inside, row, col)) return {rows: canvas.rows};
  return {rows: canvas.rows, cursor: {...view.cursor, row, col}};
}
