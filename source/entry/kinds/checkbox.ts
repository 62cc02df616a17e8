// A checkbox holds `true` or `false`.
import {put} from '../face.ts';
import {currentItem} from '../focus.ts';
import {sayAbout} from '../say-about.ts';
import type {Entry} from '../state.ts';
import type {Behaviour} from './behaviour.ts';
import {choose, switchedControl} from './control.ts';

const toggle = (entry: Entry): Entry => choose(entry, String(currentItem(entry).given !== 'true'));

export const checkbox: Behaviour = {
  ...switchedControl(toggle, 'how_to_switch'),
  hold: (_field, value) => String(/^(true|t|yes|y|1)$/i.test(value)),
  zero: 'false',
  check(item) {
    const isMissing = item.field.required && item.given !== 'true';
    return {item, refusal: isMissing ? sayAbout(item, 'must_be_checked') : undefined};
  },
  draw(pen) {
    const {field, given} = pen.item;
    put(pen, 0, field.width, given === 'true' ? '[X]' : '[ ]', pen.active);
  },
  cursor: () => ({row: 0, cell: 1}),
};
