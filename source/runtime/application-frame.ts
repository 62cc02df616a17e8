import type {View} from '../entry/index.ts';
import {backgroundOf, colors, foregroundOf, markOf, style, type Style} from '../model/style.ts';
import type {ScreenFile} from '../model/types.ts';
import type {Frame} from '../terminal/row.ts';
import {rowsOf} from './rows.ts';

function onDarkGround(packed: Style): Style {
  const ground = backgroundOf(packed);
  return style(foregroundOf(packed), ground && colors[colors.indexOf(ground) % 8], markOf(packed));
}

function darkened(view: View): View {
  const rows = view.rows.map((spans) =>
    spans.map(({text, style}) => ({text, style: onDarkGround(style)})),
  );
  return {...view, rows};
}

/** What procedures show, as the global settings would have it. */
export function frameOfView(view: View, {application}: ScreenFile): Frame {
  const rows = rowsOf(application.bright_backgrounds ? view : darkened(view));
  return {rows, cursor: view.cursor};
}
