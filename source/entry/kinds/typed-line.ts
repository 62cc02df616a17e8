// Character, long and double fields are one typed line. Every other kind starts from this
// behaviour.
import {caretAtCell, scrollTo} from '../caret.ts';
import {withItem} from '../derive.ts';
import {put, type Pen} from '../face.ts';
import {currentItem} from '../focus.ts';
import {isDisplay, isEmpty, isNumber, shown, shownAtRest} from '../item.ts';
import {write} from '../line.ts';
import {checkValue} from '../rules.ts';
import type {Entry} from '../state.ts';
import {widthOf, type Chars} from '../text.ts';
import type {Behaviour} from './behaviour.ts';
import {isPicturedNumber} from '../../model/screen/field-kinds.ts';

export function drawFieldText(pen: Pen, chars: Chars): void {
  const {item, caret, usual} = pen;
  const {width} = item.field;
  put(pen, 0, width, '', usual);
  if (isDisplay(item.field) && isEmpty(item)) return;
  let text = chars;
  const spare = width - widthOf(text);
  // A number that is cut short would read as another number, so it ends in an ellipsis.
  if (isNumber(item) && spare < 0 && (!caret || caret.isSelected)) text = text.with(width - 1, '…');
  const indent = caret ? -caret.scroll : isNumber(item) ? Math.max(0, spare) : 0;
  const clip = {from: pen.col, to: pen.col + width};
  write(pen.line, clip, pen.col + indent, text, caret?.isSelected ? pen.active : usual);
}

/** This scrolls the field at `index` by `step` rows, no further than `lastTop`. */
export function scrolledBy(entry: Entry, index: number, step: number, lastTop: number): Entry {
  const item = entry.items[index]!;
  return withItem(entry, index, {...item, top: Math.max(0, Math.min(item.top + step, lastTop))});
}

export const typedLine: Behaviour = {
  hold: (_field, value) => value,
  check: checkValue,
  draw: (pen) => drawFieldText(pen, (pen.caret ? shown : shownAtRest)(pen.item)),
  cursor: ({text}, caret) => ({row: 0, cell: widthOf(text, caret.index) - caret.scroll}),
  showCursor: (entry) => ({...entry, caret: scrollTo(currentItem(entry), entry.caret)}),
  click(entry, _row, cell, wasAtRest) {
    if (cell < 0) return entry;
    const item = currentItem(entry);
    // The cells of a picture are not those of the text, so the number stays selected.
    if (wasAtRest && isPicturedNumber(item.field)) return entry;
    // Until the click brought the cursor, a number was drawn at the right of its cells.
    const spare =
      wasAtRest && isNumber(item) ? Math.max(0, item.field.width - widthOf(item.text)) : 0;
    return {...entry, caret: caretAtCell(item, entry.caret, cell - spare + entry.caret.scroll)};
  },
};
