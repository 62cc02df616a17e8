// How a field is drawn, one row at a time, and where its cursor stands.
import {labelCells} from '../model/screen/field.ts';
import {captionIndent, captionOf, swatchStart, trackText} from '../model/screen/control-parts.ts';
import {beforeHotLetter, hotLetter} from '../model/screen/control.ts';
import {backgroundOf, colors, foregroundOf, style, type Style} from '../model/text/style.ts';
import {charWidth} from '../model/text/width.ts';
import type {Caret} from './caret.ts';
import {bodyCol, choiceIndex, choicesOf, listRows} from './control.ts';
import {isDisplay, isEmpty, isNumber, shown, valueOf, type Item} from './item.ts';
import {fill, restyle, write, type Line} from './line.ts';
import {hotStyle, isLight, type Looks} from './looks.ts';
import {lastTop, lineText, spotOf} from './memo.ts';
import {widthOf} from './text.ts';

/** The caret is left out where the field does not have the cursor. */
export type Face = Readonly<{item: Item; looks: Looks; isDimmed: boolean; caret?: Caret}>;

/** Cells count from the field's body, whose first is at `col` of the line. */
type Pen = Face & Readonly<{line: Line; col: number; usual: Style; active: Style}>;

/** Fills `cells` cells, and writes text in them from `indent` on. */
function put(
  pen: Pen,
  cell: number,
  cells: number,
  text: Iterable<string>,
  look: Style,
  indent = 0,
): void {
  const clip = {from: pen.col + cell, to: pen.col + cell + cells};
  fill(pen.line, clip, look);
  write(pen.line, clip, clip.from + indent, [...text], look);
}

const chosenIn = (item: Item): number => choiceIndex(item.field, valueOf(item));

/** The hot letter stands out only where it works. */
function putLabel(pen: Pen, cell: number, cells: number, look: Style, indent: number): void {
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

function drawText(pen: Pen, row: number): void {
  const {item, caret, usual} = pen;
  const {width, type} = item.field;
  put(pen, 0, width, '', usual);
  if (isDisplay(item.field) && isEmpty(item)) return;
  let text = type === 'memo' ? lineText(item, item.top + row) : shown(item);
  const spare = width - widthOf(text);
  // Cut short, a number would read as another.
  if (isNumber(item) && spare < 0 && (!caret || caret.isSelected)) text = text.with(width - 1, '…');
  const indent = caret ? -caret.scroll : isNumber(item) ? Math.max(0, spare) : 0;
  const clip = {from: pen.col, to: pen.col + width};
  write(pen.line, clip, pen.col + indent, text, caret?.isSelected ? pen.active : usual);
}

function drawChoice(pen: Pen, row: number): void {
  const {item} = pen;
  const {field, top} = item;
  const isChosen = top + row === chosenIn(item);
  const isBold = field.editable && !pen.isDimmed;
  const usual = isBold
    ? style(foregroundOf(pen.usual), backgroundOf(pen.usual), 'bold')
    : pen.usual;
  const look = isChosen && pen.caret ? pen.active : usual;
  put(pen, 0, field.width, (isChosen ? '►' : ' ') + (choicesOf(field)[top + row] ?? ''), look);
  if (row === listRows(field) - 1 && top < lastTop(item)) put(pen, field.width - 1, 1, '▼', look);
  else if (row === 0 && top > 0) put(pen, field.width - 1, 1, '▲', look);
}

function drawSlider(pen: Pen): void {
  const {field, text} = pen.item;
  const track = trackText(field, Math.trunc(Number(valueOf(pen.item))));
  const room = Math.min(field.width, Math.max(field.width - track.length - 1, text.length));
  put(pen, 0, field.width, track, pen.usual);
  put(pen, field.width - room, room, text, pen.active, Math.max(0, room - text.length));
}

/** Each swatch is solid, but for the marks on the one that is chosen. */
function drawPalette(pen: Pen): void {
  const {item, caret, isDimmed} = pen;
  const chosen = chosenIn(item);
  for (const [index, color] of colors.entries()) {
    const start = swatchStart(item.field, index);
    const cells = swatchStart(item.field, index + 1) - start;
    const ink = isLight(color) ? 'black' : 'white';
    const marked = style(ink, color, caret ? 'reverse' : 'bold');
    const look = isDimmed ? pen.usual : index === chosen ? marked : style(color, color);
    const text = index === chosen ? '►◄'.padEnd(cells) : '■'.repeat(cells);
    put(pen, start, cells, text, look);
  }
}

/** The art is there already. The focus lights its two sides, and dimming greys all of it. */
function drawImage({item, line, col, caret, isDimmed, looks}: Pen): void {
  const {width} = item.field;
  for (let cell = Math.max(0, -col); cell < Math.min(width, line.chars.length - col); cell++) {
    if (caret && (cell === 0 || cell === width - 1)) restyle(line, col + cell, looks.selected);
    else if (isDimmed) restyle(line, col + cell, looks.dimmedLabel);
  }
}

function drawBody(pen: Pen, row: number): void {
  const {item, usual, active} = pen;
  const {field, given} = item;
  const {type, width, editable} = field;
  if (field.image) drawImage(pen);
  else if (type === 'checkbox') put(pen, 0, width, given === 'true' ? '[X]' : '[ ]', active);
  else if (type === 'radio') {
    const chosen = chosenIn(item);
    const text = `(${row === chosen ? '•' : ' '}) ${choicesOf(field)[row]}`;
    put(pen, 0, width, text, row === Math.max(0, chosen) ? active : usual);
  } else if (type === 'cycle') {
    put(pen, 0, width - 2, `◄ ${given}`, active);
    put(pen, width - 2, 2, ' ►', active);
  } else if (type === 'button') {
    put(pen, 0, 1, '[', active);
    putLabel(pen, 1, width - 2, active, captionIndent(field));
    put(pen, width - 1, 1, ']', active);
  } else if (type === 'list' && row >= Number(editable)) drawChoice(pen, row - Number(editable));
  else if (type === 'slider') drawSlider(pen);
  else if (type === 'palette') drawPalette(pen);
  else drawText(pen, row);
}

/** `row` counts from the field's first, and `pan` is the screen's column at the line's start. */
export function drawField(face: Face, row: number, line: Line, pan: number): void {
  const {item, looks, isDimmed, caret} = face;
  const {field} = item;
  const usual = caret ? looks.focused : isDimmed ? looks.dimmed : looks.resting;
  const pen = {
    ...face,
    line,
    col: bodyCol(field) - pan,
    usual,
    active: caret ? looks.selected : usual,
  };
  const cells = labelCells(field);
  if (row === 0 && cells > 0) {
    const isAfter = field.type === 'checkbox';
    const look = isDimmed ? looks.dimmedLabel : looks.label;
    putLabel(pen, isAfter ? field.width : -cells, cells, look, Number(isAfter));
  }
  drawBody(pen, row);
}

/** From the field's first row, and its body's first cell. */
export function cursorIn(item: Item, caret: Caret): {row: number; cell: number} {
  const {field, top} = item;
  const {type, width} = field;
  const chosen = Math.max(0, chosenIn(item));
  if (type === 'checkbox' || type === 'radio') return {row: chosen, cell: 1};
  if (type === 'cycle') return {row: 0, cell: 2};
  if (type === 'button') return {row: 0, cell: field.image ? 0 : 1 + captionIndent(field)};
  if (type === 'slider') return {row: 0, cell: width - 1};
  if (type === 'palette') return {row: 0, cell: swatchStart(field, chosen)};
  if (type === 'list' && !field.editable) {
    return {row: Math.max(0, Math.min(chosen - top, field.height - 1)), cell: 1};
  }
  if (type !== 'memo') return {row: 0, cell: widthOf(item.text, caret.index) - caret.scroll};
  const {line, cell} = spotOf(item, caret.index);
  return {row: line - top, cell: Math.min(cell, width)};
}
