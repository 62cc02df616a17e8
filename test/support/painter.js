import './production.js';
import {rowText} from '../../source/terminal/row.ts';
import * as ink from '../../source/ui/ink-layers.tsx';
import * as menus from '../../source/ui/painter/open-menu.ts';
import {reduce} from '../../source/ui/painter/reduce.ts';
import {followCursor} from '../../source/ui/painter/viewport.ts';
import {PainterView} from '../../source/ui/painter/view.ts';
import {eventsOf} from './keys.js';

const viewOf = () => Object.assign(new PainterView(), {ink, menus});

/** The painter's state after a script of keys, with no terminal. */
export async function after(painter, script) {
  for (const event of eventsOf(script)) {
    const target = event.type === 'mouse' ? viewOf().targetAt(painter, event) : undefined;
    painter = followCursor(await reduce(painter, event, target));
  }
  return painter;
}

export function frameOf(painter) {
  return viewOf().frame(followCursor(painter));
}

export function textOf(painter) {
  return frameOf(painter).rows.map(rowText).join('\n');
}
