// This file darkens the backgrounds of an application whose settings allow no bright ones.
import type {EntryView} from '../entry/index.ts';
import {
  backgroundOf,
  colors,
  foregroundOf,
  markOf,
  style,
  type Style,
} from '../model/text/style.ts';
import type {ScreenFile} from '../model/screen/types.ts';

function onDarkGround(packed: Style): Style {
  const ground = backgroundOf(packed);
  return style(foregroundOf(packed), ground && colors[colors.indexOf(ground) % 8], markOf(packed));
}

function darkened(view: EntryView): EntryView {
  const rows = view.rows.map((spans) =>
    spans.map(({text, style}) => ({text, style: onDarkGround(style)})),
  );
  return {...view, rows};
}

export function onAllowedGrounds(view: EntryView, {application}: ScreenFile): EntryView {
  return application.bright_backgrounds ? view : darkened(view);
}
