// A hot letter chooses a menu item or a button, and is drawn in a style of its own.
import type {Span, Style} from '../model/text/style.ts';

/** In a label, "&" comes before the letter that chooses it: "Save &as…". */
export function labelSpans(label: string, style: Style, hot: Style): Span[] {
  const [, before = label, letter = '', after = ''] = /^(.*?)&(.)(.*)$/.exec(label) ?? [];
  return [
    {text: before, style},
    {text: letter, style: hot},
    {text: after, style},
  ];
}
