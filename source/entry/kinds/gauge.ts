// A gauge shows its number as a bar, and is never entered.
import {gaugeText, restingValue} from '../../model/screen/control-parts.ts';
import {put} from '../face.ts';
import {valueOf} from '../item.ts';
import type {Behaviour} from './behaviour.ts';
import {typedLine} from './typed-line.ts';

export const gauge: Behaviour = {
  ...typedLine,
  hold: (field, value) => value || String(restingValue(field)),
  zero: '0',
  draw(pen) {
    const {field} = pen.item;
    put(pen, 0, field.width, gaugeText(field, valueOf(pen.item)), pen.usual);
  },
};
