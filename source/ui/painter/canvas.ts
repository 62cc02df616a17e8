// The painted screen as rows of cells: the lower layer of every frame.
import {selectedField} from '../../editor/fields.ts';
import {screenOf} from '../../editor/state.ts';
import {runsByRow, screenStyle, styleOver} from '../../model/color.ts';
import type {Style} from '../../model/style.ts';
import type {Field} from '../../model/types.ts';
import {blankRow, overlay, rowOf, type Row} from '../../terminal/row.ts';
import {paintedRow} from '../painted-row.ts';
import {theme} from '../theme.ts';
import {moveProblem} from './move.ts';
import type {Painter} from './state.ts';

/** All that one row of the view depends on. */
type Source = {text?: string; runs?: unknown; fields?: readonly Field[]; lit?: Field};

const rowsOfFields = new WeakMap<readonly Field[], Field[][]>();

function fieldsByRow(fields: readonly Field[]): Field[][] {
  let rows = rowsOfFields.get(fields);
  if (!rows) {
    rows = [];
    for (const field of fields) (rows[field.row] ??= []).push(field);
    rowsOfFields.set(fields, rows);
  }
  return rows;
}

function fieldRow({width}: Field, style: Style): Row {
  return rowOf([{text: '░'.repeat(width), style}]);
}

/** Draws the canvas, and gives back the very same rows where nothing changed. */
export class Canvas {
  #drawn: (Source & {row: Row})[] = [];
  #ground: Row = blankRow(0, theme.canvas);
  #shape = '';

  rows(painter: Painter): Row[] {
    const {editor, scroll, size, moving} = painter;
    const screen = screenOf(editor);
    const shape = `${scroll.row} ${scroll.col} ${size.cols} ${screen.rows} ${screen.cols} ${screen.color} ${!moving}`;
    if (shape !== this.#shape) {
      const inside = blankRow(screen.cols - scroll.col, screenStyle(screen));
      this.#ground = overlay(blankRow(size.cols, theme.outside), inside, 0);
      this.#drawn = [];
      this.#shape = shape;
    }
    const byRow = fieldsByRow(screen.fields);
    const litField = moving?.to ?? selectedField(editor);
    const colored = runsByRow(screen);
    const rows: Row[] = [];
    for (let line = 0; line < size.rows - 2; line++) {
      const row = scroll.row + line;
      const [text, runs, fields] = [screen.text[row], colored[row], byRow[row]];
      const lit = litField?.row === row ? litField : undefined;
      let drawn = this.#drawn[line];
      if (
        !drawn ||
        drawn.text !== text ||
        drawn.runs !== runs ||
        drawn.fields !== fields ||
        drawn.lit !== lit
      ) {
        const source = {text, runs, fields, lit};
        drawn = this.#drawn[line] = {...source, row: this.#draw(row, source, painter)};
      }
      rows.push(drawn.row);
    }
    return rows;
  }

  #draw(at: number, {fields = [], lit}: Source, painter: Painter): Row {
    const {scroll, moving, size} = painter;
    const screen = screenOf(painter.editor);
    if (at >= screen.rows) return blankRow(size.cols, theme.outside);
    let row = overlay(this.#ground, paintedRow(screen, at), -scroll.col);
    for (const field of fields) {
      if (field === moving?.from || field === lit) continue;
      row = overlay(
        row,
        fieldRow(field, styleOver(field.color, theme.field)),
        field.col - scroll.col,
      );
    }
    if (!lit) return row;
    const carried =
      moving && (moveProblem(painter, moving) ? theme.blockedField : theme.movingField);
    return overlay(row, fieldRow(lit, carried ?? theme.selectedField), lit.col - scroll.col);
  }
}
