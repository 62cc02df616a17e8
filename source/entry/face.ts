// This file draws a field one row at a time. It draws the label, and the field's kind draws the
// body.
import {kindOf} from '../model/screen/field-kinds.ts';
import {bodyCol, labelCells} from '../model/screen/field.ts';
import {captionOf} from '../model/screen/control-parts.ts';
import {beforeHotLetter, hotLetter} from '../model/screen/label.ts';
import type {Style} from '../model/text/style.ts';
import {charWidth} from '../model/text/width.ts';
import type {Caret} from './caret.ts';
import {isEmpty, type Item} from './item.ts';
import {fillCells, write, type Line} from './line.ts';
import {hotStyle, placeholderStyle, type Looks} from './looks.ts';
import {widthOf} from './text.ts';

/** The caret is left out where the field does not have the cursor. */
export type FieldFace = Readonly<{item: Item; looks: Looks; isDimmed: boolean; caret?: Caret}>;

/**
 * A kind draws one row of a field with a pen, which `drawField` makes. Cells count from the start
 * of the field's body, which is at column `col` of the line.
 */
export type Pen = FieldFace & Readonly<{line: Line; col: number; usual: Style; active: Style}>;

/** This fills `cells` cells, and writes the text in them from `indent` on. */
export function put(
  pen: Pen,
  cell: number,
  cells: number,
  text: Iterable<string>,
  look: Style,
  indent = 0,
): void {
  const clip = {from: pen.col + cell, to: pen.col + cell + cells};
  fillCells(pen.line, clip, look);
  write(pen.line, clip, clip.from + indent, [...text], look);
}

/** The hot letter stands out only where it works. */
export function putLabel(pen: Pen, cell: number, cells: number, look: Style, indent: number): void {
  const {field} = pen.item;
  const {label = '', key} = field;
  const text = [...captionOf(field)];
  put(pen, cell, cells, text, look, indent);
  const before = beforeHotLetter(label);
  if (before === undefined || pen.isDimmed || (key && key !== `alt+${hotLetter(label)}`)) return;
  const at = [...before].length;
  const after = text.findIndex((char, index) => index > at && charWidth(char) > 0);
  const clip = {from: pen.col + cell, to: pen.col + cell + cells};
  const letter = text.slice(at, after < 0 ? undefined : after);
  write(pen.line, clip, clip.from + indent + widthOf(text, at), letter, hotStyle(look));
}

function drawPlaceholder(pen: Pen, text: string): void {
  const {width} = pen.item.field;
  put(pen, 0, width, '', pen.usual);
  put(pen, 0, Math.min(width, widthOf([...text])), text, placeholderStyle(pen.usual));
}

function penFor(face: FieldFace, line: Line, col: number): Pen {
  const {looks, isDimmed, caret} = face;
  const usual = caret ? looks.focused : isDimmed ? looks.dimmed : looks.resting;
  return {...face, line, col, usual, active: caret ? looks.selected : usual};
}

/** This draws all but the label, from column `col` of the line. */
export function drawBody(face: FieldFace, row: number, line: Line, col: number): void {
  const [pen, {item}] = [penFor(face, line, col), face];
  const {placeholder} = item.field;
  item.behaviour.draw(pen, row);
  if (row === 0 && placeholder && isEmpty(item)) drawPlaceholder(pen, placeholder);
}

/** `row` counts from the field's first, and `pan` is the screen's column at the line's start. */
export function drawField(face: FieldFace, row: number, line: Line, pan: number): void {
  const {item, looks, isDimmed} = face;
  const {field} = item;
  const col = bodyCol(field) - pan;
  const cells = labelCells(field);
  if (row === 0 && cells > 0) {
    const isAfter = kindOf(field).label === 'after';
    const look = isDimmed ? looks.dimmedLabel : looks.label;
    putLabel(penFor(face, line, col), isAfter ? field.width : -cells, cells, look, Number(isAfter));
  }
  drawBody(face, row, line, col);
}
