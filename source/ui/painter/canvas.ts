// The canvas draws the painted screen as rows of cells, and is the lowest layer of a frame.
import {placesOf} from '../../editor/app/bands.ts';
import {selectedArea, type CanvasArea} from '../../editor/area.ts';
import {carriedScreen, carryProblem} from '../../editor/carry.ts';
import {selectedField} from '../../editor/fields.ts';
import {screenOf, type Editor} from '../../editor/state.ts';
import {localeOf} from '../../model/locale/locale.ts';
import {runsByRow, screenStyle, styleOver} from '../../model/text/color.ts';
import {holdsRows, isControl, isMultiline, kindOf} from '../../model/screen/field-kinds.ts';
import {fieldPicture, labelCells} from '../../model/screen/field.ts';
import {cellCol, columnsOf} from '../../model/screen/grid.ts';
import {sliceCells} from '../../model/text/fit.ts';
import {fieldsByRow} from '../../model/screen/screen.ts';
import {colors, style, type Span, type Style} from '../../model/text/style.ts';
import type {Field, Screen} from '../../model/screen/types.ts';
import {blankRow, overlay, restyle, rowOf, type TerminalRow} from '../../terminal/row.ts';
import {frameRow, paintedRow} from '../screen-rows.ts';
import {theme} from '../theme.ts';
import {bandFieldText, rowsBelowBand} from './band-picture.ts';
import {browseLine} from './browse-picture.ts';
import type {Painter} from './state.ts';

/** A row is drawn again only when one of these changes, or the canvas's shape does. */
type RowInputs = {text?: string; runs?: unknown; fields?: readonly Field[]; lit?: Field};

const isSolid = (field: Field): boolean => isControl(field) && !isMultiline(field);

/** Only a grid's headings are lit, so that its columns can still be told apart. */
function gridRow(
  grid: Field,
  body: string,
  row: number,
  screen: Screen,
  isLit: boolean,
): TerminalRow {
  const isIdle = grid.hidden || grid.dimmed;
  if (row === 0) {
    const heading = isIdle ? theme.idleField : styleOver('white', screenStyle(screen));
    return rowOf([{text: body, style: isLit ? theme.selectedField : heading}]);
  }
  return columnsOf(grid).reduce(
    (cells, column) => {
      const usual = styleOver(
        column.color ?? grid.color,
        isSolid(column) ? theme.control : theme.field,
      );
      const text = sliceCells(body, cellCol(column), cellCol(column) + column.width);
      return overlay(
        cells,
        rowOf([{text, style: isIdle ? theme.idleField : usual}]),
        cellCol(column),
      );
    },
    blankRow(grid.width, screenStyle(screen)),
  );
}

function fieldRow(
  field: Field,
  row: number,
  screen: Screen,
  isLit: boolean,
  editor: Editor,
): TerminalRow {
  const picture = fieldPicture(field, '░', localeOf(editor.file));
  const {before = '', body = '', after = ''} = picture[row - field.row] ?? {};
  if (field.browse) {
    const text = browseLine(editor.file, screenOf(editor), field, row - field.row);
    const heading = isLit ? theme.selectedField : theme.control;
    const look = row === field.row ? heading : theme.field;
    return rowOf([
      {text: before, style: screenStyle(screen)},
      {text, style: look},
    ]);
  }
  const label = isLit ? theme.selectedField : screenStyle(screen);
  if (holdsRows(field)) {
    const lead = row === field.row ? label : screenStyle(screen);
    const cells = rowOf([{text: before + body, style: lead}]);
    return overlay(cells, gridRow(field, body, row - field.row, screen, isLit), labelCells(field));
  }
  const isNamed =
    !isSolid(field) && row === field.row && placesOf(editor.file, screenOf(editor))[0];
  const usual =
    field.hidden || field.dimmed
      ? theme.idleField
      : styleOver(field.color, isSolid(field) ? theme.control : theme.field);
  const swatch = (char: string, col: number): Span => ({
    text: char,
    style: style(colors[Math.floor((col * colors.length) / field.width)], 'black'),
  });
  const isPalette = kindOf(field).hasSwatches && !isLit;
  return rowOf([
    {text: before, style: label},
    ...(isPalette
      ? Array.from(body, swatch)
      : [
          {text: isNamed ? bandFieldText(field) : body, style: isLit ? theme.selectedField : usual},
        ]),
    {text: after, style: label},
  ]);
}

/**
 * An image field leaves the art under it visible. Only its first and last columns are recoloured.
 */
function withImage(row: TerminalRow, field: Field, left: number, isLit: boolean): TerminalRow {
  const usual = field.hidden || field.dimmed ? theme.idleField : theme.control;
  const side = (cells: TerminalRow, col: number): TerminalRow =>
    restyle(cells, col, col + 1, () => (isLit ? theme.selectedField : usual));
  return side(side(row, left), left + field.width - 1);
}

function highlightOf({editor, moving}: Painter): {area: CanvasArea; style: Style} | undefined {
  if (moving)
    return {area: moving.to, style: carryProblem(moving) ? theme.blockedField : theme.movingField};
  const area = selectedArea(editor);
  return area && {area, style: theme.selection};
}

/**
 * `PainterView` owns one of these to draw the canvas. A row that has not changed is returned as the
 * same object.
 */
export class CanvasView {
  #drawn: (RowInputs & {row: TerminalRow})[] = [];
  #shape: unknown[] = [];
  #below: TerminalRow[] = [];

  rows(painter: Painter): TerminalRow[] {
    const {editor, scroll, size, moving} = painter;
    const screen = moving ? carriedScreen(moving) : screenOf(editor);
    const {rows: height, cols, color, frame, title} = screen;
    const shape: unknown[] = [
      scroll,
      size,
      height,
      cols,
      color,
      frame,
      title,
      theme.outside,
      theme.field,
      editor.file.locale,
    ];
    // A browse list's headings depend on the screen's name, the procedures and the tables.
    shape.push(screen.name, editor.file.procedures, editor.file.tables);
    if (shape.some((part, index) => part !== this.#shape[index])) {
      this.#drawn = [];
      this.#below = rowsBelowBand(editor.file, screenOf(editor));
    }
    this.#shape = shape;
    const byRow = fieldsByRow(screen.fields);
    const colored = runsByRow(screen);
    const highlight = highlightOf(painter);
    const litField = highlight ? undefined : selectedField(editor);
    const rows: TerminalRow[] = [];
    for (let line = 0; line < size.rows - 2; line++) {
      const row = scroll.row + line;
      const text = screen.text[row];
      const runs = colored[row];
      const fields = byRow[row];
      const lit = litField && fields?.includes(litField) ? litField : undefined;
      let drawn = this.#drawn[line];
      if (
        !drawn ||
        drawn.text !== text ||
        drawn.runs !== runs ||
        drawn.fields !== fields ||
        drawn.lit !== lit
      ) {
        const own = drawRow(screen, row, fields, lit, painter);
        const below = this.#below[row - height - Number(frame !== 'none')];
        drawn = this.#drawn[line] = {
          text,
          runs,
          fields,
          lit,
          row: below ? overlay(own, below, -scroll.col) : own,
        };
      }
      rows.push(drawn.row);
    }
    if (!highlight) return rows;
    const {area} = highlight;
    const left = area.col - scroll.col;
    return rows.map((cells, line) => {
      const isInside = scroll.row + line >= area.row && scroll.row + line < area.row + area.rows;
      return isInside ? restyle(cells, left, left + area.cols, () => highlight.style) : cells;
    });
  }
}

function drawRow(
  screen: Screen,
  at: number,
  fields: readonly Field[] = [],
  lit: Field | undefined,
  {scroll, size, editor}: Painter,
): TerminalRow {
  const isInside = at >= 0 && at < screen.rows;
  const isCovered = isInside && scroll.col >= 0 && scroll.col + size.cols <= screen.cols;
  let row = blankRow(size.cols, isCovered ? screenStyle(screen) : theme.outside);
  if (screen.frame !== 'none') row = overlay(row, frameRow(screen, at), -1 - scroll.col);
  if (!isInside) return row;
  if (!isCovered) row = overlay(row, blankRow(screen.cols, screenStyle(screen)), -scroll.col);
  row = overlay(row, paintedRow(screen, at), -scroll.col);
  for (const field of fields) {
    if (field.image) row = withImage(row, field, field.col - scroll.col, field === lit);
    else if (field.col < scroll.col + size.cols)
      row = overlay(
        row,
        fieldRow(field, at, screen, field === lit, editor),
        field.col - scroll.col,
      );
  }
  return row;
}
