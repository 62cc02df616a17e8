// A radio shows every choice on a row of its own.
import {choicesOf} from '../../model/screen/field-kinds.ts';
import {put} from '../face.ts';
import type {Behaviour} from './behaviour.ts';
import {chooseAt, chosenIn, chosenFrom} from './control.ts';

export const radio: Behaviour = {
  ...chosenFrom({isColumn: true, wraps: true}),
  draw(pen, row) {
    const {field} = pen.item;
    const chosen = chosenIn(pen.item);
    const text = `(${row === chosen ? '•' : ' '}) ${choicesOf(field)[row]}`;
    put(pen, 0, field.width, text, row === Math.max(0, chosen) ? pen.active : pen.usual);
  },
  cursor: (item) => ({row: Math.max(0, chosenIn(item)), cell: 1}),
  click: (entry, row, cell) => (cell < 0 ? entry : chooseAt(entry, row)),
};
