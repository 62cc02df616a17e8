// A cycle shows one choice at a time, between two arrows.
import {put} from '../face.ts';
import type {Behaviour} from './behaviour.ts';
import {chooseNext, chosenFrom, chosenIn} from './control.ts';

export const cycle: Behaviour = {
  ...chosenFrom({isColumn: false, wraps: true}),
  draw(pen) {
    const {field, given, choices} = pen.item;
    put(pen, 0, field.width - 2, `◄ ${choices.labels[chosenIn(pen.item)] ?? given}`, pen.active);
    put(pen, field.width - 2, 2, ' ►', pen.active);
  },
  cursor: () => ({row: 0, cell: 2}),
  click: (entry, _row, cell) => (cell < 0 ? entry : chooseNext(entry, cell < 2 ? -1 : 1, true)),
};
