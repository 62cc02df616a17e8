// These commands draw boxes, lines and shadows, and fill and colour an area.
import {colorText, pairOf, type ColorPair} from '../model/text/color.ts';
import type {Field, Screen} from '../model/screen/types.ts';
import {charWidth} from '../model/text/width.ts';
import {fieldsInside, nothingSelected, selectedArea, targetOf, type CanvasArea} from './area.ts';
import {mapArea} from './block.ts';
import {cellsOf, overwrite, withRows} from './cells.ts';
import {tryScreen} from './checked.ts';
import {armsOf, joinedLineChar, type Arms} from './line-art.ts';
import {screenOf, type Editor, type EditorResult, type CanvasPoint} from './state.ts';

const shadow = {char: '▒', color: 'darkgray on black'};

/** Finds the arms of each cell on a path that runs straight from each point to the next. */
function armsAlong(points: readonly CanvasPoint[], weight: number): Map<string, number[]> {
  const cells = new Map<string, number[]>();
  const reach = ({row, col}: CanvasPoint, arm: number): void => {
    const arms = cells.get(`${row},${col}`) ?? [0, 0, 0, 0];
    cells.set(`${row},${col}`, arms.with(arm, weight));
  };
  let at = points[0]!;
  for (const to of points.slice(1)) {
    while (at.row !== to.row || at.col !== to.col) {
      const [down, right] = [Math.sign(to.row - at.row), Math.sign(to.col - at.col)];
      const arm = down ? (down + 1) / 2 : 2 + (right + 1) / 2;
      reach(at, arm);
      at = {row: at.row + down, col: at.col + right};
      reach(at, arm ^ 1);
    }
  }
  return cells;
}

/** The open end of a straight line has no arm there, so that a new line makes a corner of it. */
function armsInUse(screen: Screen, row: number, col: number): Arms {
  const charAt = (down: number, right: number): string | undefined =>
    cellsOf(screen, row + down, 0)[col + right]?.char;
  const arms = armsOf(charAt(0, 0));
  if (arms.filter(Boolean).length !== 2 || (arms[0] !== arms[1] && arms[2] !== arms[3]))
    return arms;
  const neighbours = [charAt(-1, 0), charAt(1, 0), charAt(0, -1), charAt(0, 1)];
  const used = arms.map((weight, arm) => (armsOf(neighbours[arm])[arm ^ 1] ? weight : 0));
  return used.some(Boolean) ? (used as unknown as Arms) : arms;
}

function drawPath(editor: Editor, area: CanvasArea, points: readonly CanvasPoint[]): EditorResult {
  const screen = screenOf(editor);
  const path = armsAlong(points, editor.lineStyle === 'double' ? 2 : 1);
  if (path.size === 0) return {refused: 'One cell is too small to draw in. Select more.'};
  const drawn = withRows(screen, area, (cells, row) => {
    for (let col = area.col; col < area.col + area.cols; col++) {
      const arms = path.get(`${row},${col}`) as Arms | undefined;
      if (!arms) continue;
      const old = armsOf(cells[col]!.char).some(Boolean) ? armsInUse(screen, row, col) : armsOf();
      overwrite(cells, col, [
        {
          char: joinedLineChar(old, arms, editor.lineStyle),
          color: editor.color || cells[col]!.color,
        },
      ]);
    }
  });
  return tryScreen(editor, drawn);
}

/** The box is drawn on the selection's outermost cells, so a single row or column gives a line. */
export function boxSelection(editor: Editor): EditorResult {
  const area = selectedArea(editor);
  if (!area) return nothingSelected;
  const {row, col} = area;
  const [bottom, right] = [row + area.rows - 1, col + area.cols - 1];
  return drawPath(editor, area, [
    {row, col},
    {row, col: right},
    {row: bottom, col: right},
    {row: bottom, col},
    {row, col},
  ]);
}

/** The line runs across from where the selection began, then up or down to the cursor. */
export function drawLine(editor: Editor): EditorResult {
  const {anchor, cursor} = editor;
  const area = selectedArea(editor);
  if (!area || !anchor) return nothingSelected;
  return drawPath(editor, area, [anchor, {row: anchor.row, col: cursor.col}, cursor]);
}

/** The shadow falls below the selection and to its right. Text in the shadow stays, dimmed. */
export function drawShadow(editor: Editor): EditorResult {
  const area = selectedArea(editor);
  if (!area) return nothingSelected;
  const side = {row: area.row + 1, col: area.col + area.cols, rows: area.rows, cols: 2};
  const foot = {row: area.row + area.rows, col: area.col + 2, rows: 1, cols: area.cols};
  const darken = (screen: Screen, part: CanvasArea): Screen =>
    mapArea(screen, part, ({char}) => (char === ' ' ? shadow : {...shadow, char}));
  return tryScreen(editor, [side, foot].reduce(darken, screenOf(editor)));
}

export function fillSelection(editor: Editor, char: string): EditorResult {
  const area = selectedArea(editor);
  if (!area) return nothingSelected;
  if (charWidth(char) !== 1) return {refused: 'A fill takes a character that is one cell wide.'};
  return tryScreen(
    editor,
    mapArea(screenOf(editor), area, ({color}) => ({char, color: editor.color || color})),
  );
}

/**
 * A colour that is `'keep'` stays as it is in each cell, and one that is left out becomes the
 * screen's own.
 */
export type Recoloring = {[Part in keyof ColorPair]: ColorPair[Part] | 'keep'};

/**
 * Colours the selection and its fields, or else the field under the cursor. With neither, it sets
 * the colour of what is painted next.
 */
export function recolor(editor: Editor, {foreground, background}: Recoloring): EditorResult {
  const changed = (color?: string): string =>
    colorText({
      foreground: foreground === 'keep' ? pairOf(color).foreground : foreground,
      background: background === 'keep' ? pairOf(color).background : background,
    });
  const area = targetOf(editor);
  if (!area) return {...editor, color: changed(editor.color)};
  const screen = screenOf(editor);
  const inside = new Set(fieldsInside(screen, area));
  const fields = screen.fields.map((field): Field => {
    const {color, ...rest} = field;
    return inside.has(field) ? {...rest, ...(changed(color) && {color: changed(color)})} : field;
  });
  const painted = editor.anchor
    ? mapArea(screen, area, ({char, color}) => ({char, color: changed(color)}))
    : screen;
  return tryScreen(editor, {...painted, fields});
}
