import {rowText} from '../../source/terminal/row.ts';
import * as ink from '../../source/ui/ink-layers.tsx';
import {followCursor, reduce} from '../../source/ui/painter/reduce.ts';
import {View} from '../../source/ui/painter/view.ts';
import {eventsOf} from './keys.js';

/** The painter's state after a script of keys, with no terminal. */
export async function after(painter, script) {
  for (const event of eventsOf(script)) painter = followCursor(await reduce(painter, event));
  return painter;
}

export function frameOf(painter) {
  return Object.assign(new View(), {ink}).frame(painter);
}

export function textOf(painter) {
  return frameOf(painter).rows.map(rowText).join('\n');
}
