// The painted screen as rows of cells: the lower layer of every frame.
import {selectedField} from '../../editor/fields.ts';
import {screenOf} from '../../editor/state.ts';
import type {Style} from '../../model/style.ts';
import type {Field} from '../../model/types.ts';
import {toCells} from '../../model/width.ts';
import {blankRow, overlay, rowOf, type Row} from '../../terminal/row.ts';
import {theme} from '../theme.ts';
import {moveProblem} from './move.ts';
import type {Painter} from './state.ts';

/** All that one row of the view depends on. */
type Source = {text?: string; fields?: readonly Field[]; lit?: Field; litStyle?: Style};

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
    const shape = `${scroll.row} ${scroll.col} ${size.cols} ${screen.rows} ${screen.cols} ${!moving}`;
    if (shape !== this.#shape) {
      const inside = blankRow(screen.cols - scroll.col, theme.canvas);
      this.#ground = overlay(blankRow(size.cols, theme.outside), inside, 0);
      this.#drawn = [];
      this.#shape = shape;
    }
    const byRow = fieldsByRow(screen.fields);
    const litField = moving?.to ?? selectedField(editor);
    const carried =
      moving && (moveProblem(painter, moving) ? theme.blockedField : theme.movingField);
    const rows: Row[] = [];
    for (let line = 0; line < size.rows - 2; line++) {
      const row = scroll.row + line;
      const text = screen.text[row];
      const fields = byRow[row];
      const lit = litField?.row === row ? litField : undefined;
      let drawn = this.#drawn[line];
      if (!drawn || drawn.text !== text || drawn.fields !== fields || drawn.lit !== lit) {
        const source = {text, fields, lit, litStyle: carried};
        const cells =
          row < screen.rows ? this.#draw(source, painter) : blankRow(size.cols, theme.outside);
        drawn = this.#drawn[line] = {text, fields, lit, row: cells};
      }
      rows.push(drawn.row);
    }
    return rows;
  }

  #draw({text = '', fields = [], lit, litStyle}: Source, {scroll, moving}: Painter): Row {
    const chars = toCells(text);
    const styles = Array<Style>(chars.length).fill(theme.canvas);
    let row = overlay(this.#ground, {chars, styles}, -scroll.col);
    for (const field of fields) {
      if (field === moving?.from || field === lit) continue;
      row = overlay(row, fieldRow(field, theme.field), field.col - scroll.col);
    }
    return lit
      ? overlay(row, fieldRow(lit, litStyle ?? theme.selectedField), lit.col - scroll.col)
      : row;
  }
}
