// A terminal without Unicode shows these stand-ins for other characters.
import {charWidth} from '../model/text/width.ts';

// After a change, run bin/unicode-tables.mjs, and see templates/cobol-screen/parts/ascii.liquid.
const lookalikes: readonly (readonly [RegExp, string])[] = [
  [/[─━┄┅┈┉╌╍╴╶╸╺‐-―−]/, '-'],
  [/[│┃┆┇┊┋╎╏║╵╷╹╻¦]/, '|'],
  [/[═≡]/, '='],
  [/╱/, '/'],
  [/╲/, '\\'],
  [/[─-╿±]/, '+'],
  [/░/, '_'],
  [/▒/, ':'],
  [/[▀-▟■]/, '#'],
  [/[…·∙]/, '.'],
  [/[•●◆♦○°]/, '*'],
  [/[✓✔√×]/, 'x'],
  [/[←◄◀◂«‹≤]/, '<'],
  [/[→►▶▸»›≥]/, '>'],
  [/[↑▲▴]/, '^'],
  [/[↓▼▾]/, 'v'],
  [/[‘’]/, "'"],
  [/[“”]/, '"'],
  [/\s/, ' '],
];

/** The result is as wide as the cell. It is a lookalike, the letter without its accent, or `?`. */
export function asciiCell(cell: string): string {
  if (cell.length === 1 && cell <= '~') return cell;
  if (charWidth(String.fromCodePoint(cell.codePointAt(0)!)) === 2) return '??';
  const base = cell.normalize('NFD')[0]!;
  if (base <= '~') return base;
  return lookalikes.find(([pattern]) => pattern.test(base))?.[1] ?? '?';
}
