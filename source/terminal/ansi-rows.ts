// This file converts between rows of cells and text with colour codes, such as Ink gives.
import {colors, plain, style} from '../model/text/style.ts';
import type {Color, Mark, Style} from '../model/text/style.ts';
import {printable, toCells} from '../model/text/width.ts';
import {colorCode, defaultPen, penChange, penOf} from './pen.ts';
import type {TerminalRow} from './row.ts';

/** A cell's tag is the URL of the OSC 8 link that it lies in. */
export type TaggedRow = TerminalRow & {readonly tags: readonly (string | undefined)[]};

type Look = {text?: Color; paper?: Color; bold?: boolean; underline?: boolean; reverse?: boolean};

const pieces =
  /\x1b\[([0-?]*)[ -/]*([@-~])|\x1b\](?:8;[^;]*;([^\x07\x1b]*)|[^\x07\x1b]*)(?:\x07|\x1b\\)|([^\x1b]+)/g;

const colorOf = (code: number): Color | undefined =>
  colors.find((color) => colorCode(color) === code);
const isTextCode = (code: number): boolean =>
  (code >= 30 && code <= 39) || (code >= 90 && code <= 97);

function afterSgr(before: Look, parameters: string): Look {
  let look = {...before};
  const codes = parameters.split(';').map(Number);
  for (let index = 0; index < codes.length; index++) {
    const code = codes[index]!;
    if (code === 0) look = {};
    else if (code === 1 || code === 22) look.bold = code === 1;
    else if (code === 4 || code === 24) look.underline = code === 4;
    else if (code === 7 || code === 27) look.reverse = code === 7;
    // Colours beyond the sixteen are passed over, with their arguments.
    else if (code === 38 || code === 48) index += codes[index + 1] === 5 ? 2 : 4;
    else if (isTextCode(code)) look.text = colorOf(code);
    else if (isTextCode(code - 10)) look.paper = colorOf(code - 10);
  }
  return look;
}

function markOfLook({bold, underline, reverse}: Look): Mark {
  if (reverse) return underline ? 'reverse-underline' : 'reverse';
  if (underline) return 'underline';
  return bold ? 'bold' : 'plain';
}

/** Each line of an Ink frame becomes a row. Bold, underline and reverse set only a style's mark. */
export function rowsOfAnsi(text: string): TaggedRow[] {
  let look: Look = {};
  let current = plain;
  let tag: string | undefined;
  return text.split('\n').map((line) => {
    const chars: string[] = [];
    const styles: Style[] = [];
    const tags: (string | undefined)[] = [];
    for (const [, parameters, final, url, run] of line.matchAll(pieces)) {
      if (final === 'm') {
        look = afterSgr(look, parameters!);
        current = style(look.text, look.paper, markOfLook(look));
      } else if (url !== undefined) {
        tag = url || undefined;
      } else if (run) {
        for (const cell of toCells(printable(run))) {
          chars.push(cell);
          styles.push(current);
          tags.push(tag);
        }
      }
    }
    return {chars, styles, tags};
  });
}

/** The text uses sixteen colours, and ends by restoring the terminal's own. */
export function ansiOfRow(row: TerminalRow): string {
  let text = '';
  let pen = defaultPen;
  row.chars.forEach((char, col) => {
    if (char === '') return;
    const next = penOf(row.styles[col]!, 16);
    text += penChange(pen, next) + char;
    pen = next;
  });
  return pen === defaultPen ? text : `${text}\x1b[0m`;
}
