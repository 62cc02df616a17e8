// A button holds no value. It is drawn as a caption in brackets, or uses the screen's text under it
// as its image.
import {performAction} from '../flow.ts';
import {captionIndent} from '../../model/screen/control-parts.ts';
import {put, putLabel, type Pen} from '../face.ts';
import {currentItem} from '../focus.ts';
import {restyleCell} from '../line.ts';
import type {Entry} from '../state.ts';
import type {Behaviour} from './behaviour.ts';
import {switchedControl} from './control.ts';

function pressButton(entry: Entry): Entry {
  const {name, end = 'accept', event, on_select: links} = currentItem(entry).field;
  return performAction(entry, {name, end, event, links});
}

/**
 * The image is already drawn, as the screen's text. The focus lights its two sides, and dimming
 * greys all of it.
 */
function drawImage({item, line, col, caret, isDimmed, looks}: Pen): void {
  const {width} = item.field;
  for (let cell = Math.max(0, -col); cell < Math.min(width, line.chars.length - col); cell++) {
    if (caret && (cell === 0 || cell === width - 1)) restyleCell(line, col + cell, looks.selected);
    else if (isDimmed) restyleCell(line, col + cell, looks.dimmedLabel);
  }
}

const switched = switchedControl(pressButton, 'how_to_press');

export const button: Behaviour = {
  ...switched,
  hold: () => '',
  check: (item) => ({item}),
  draw(pen) {
    const {field} = pen.item;
    if (field.image) return drawImage(pen);
    put(pen, 0, 1, '[', pen.active);
    putLabel(pen, 1, field.width - 2, pen.active, captionIndent(field));
    put(pen, field.width - 1, 1, ']', pen.active);
  },
  cursor: ({field}) => ({row: 0, cell: field.image ? 0 : 1 + captionIndent(field)}),
  press: (entry, key) => (key === 'enter' ? pressButton(entry) : switched.press!(entry, key)),
};
