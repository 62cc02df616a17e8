// A memo's text in lines, and the cursor among them.
import {clusterStart} from '../model/text/cluster.ts';
import {indexBefore, indexAt, place, type Caret} from './caret.ts';
import {choicesOf, listRows} from './control.ts';
import type {Item} from './item.ts';
import {widthOf, type Chars} from './text.ts';

const wrapped = new WeakMap<Chars, number[]>();

/** A line breaks after its last blank, of which one may hang over the edge, or else where full. */
function wrap(text: Chars, width: number): number[] {
  const starts = [0];
  let [cells, afterBlank] = [0, 0];
  for (const [index, char] of text.entries()) {
    if (char === '\n') {
      starts.push(index + 1);
      cells = 0;
      continue;
    }
    const needed = widthOf([char]);
    const hangs = char === ' ' && cells === width;
    while (needed > 0 && cells > 0 && cells + needed > width && !hangs) {
      const start = [afterBlank, clusterStart(text, index), index].find(
        (at) => at > starts.at(-1)!,
      )!;
      starts.push(start);
      cells = widthOf(text.slice(start, index));
    }
    cells += needed;
    if (char === ' ') afterBlank = index + 1;
  }
  return starts;
}

/** The index at which each line starts. */
function lineStarts({text, field}: Item): readonly number[] {
  if (text.length === 0) return [0];
  if (!wrapped.has(text)) wrapped.set(text, wrap(text, field.width));
  return wrapped.get(text)!;
}

export function lineText(item: Item, line: number): Chars {
  const starts = lineStarts(item);
  const text = line < starts.length ? item.text.slice(starts[line], starts[line + 1]) : [];
  return text.at(-1) === '\n' ? text.slice(0, -1) : text;
}

export function spotOf(item: Item, index: number): {line: number; cell: number} {
  const starts = lineStarts(item);
  const line = starts.findLastIndex((start) => start <= index);
  return {line, cell: widthOf(item.text.slice(starts[line], index))};
}

/** The caret at a cell of a line, or as near as the text allows. */
export function placeInMemo(item: Item, caret: Caret, line: number, cell: number): Caret {
  const starts = lineStarts(item);
  const within = Math.max(0, Math.min(line, starts.length - 1));
  const next = starts[within + 1];
  const last = next === undefined ? item.text.length : indexBefore(item, next);
  return place(item, caret, Math.min(indexAt(item, starts[within]!, cell), last));
}

/** Undefined for a key that does the same in a memo as in any field. */
export function moveInMemo(item: Item, caret: Caret, key: string): Caret | undefined {
  const {line, cell} = spotOf(item, caret.index);
  if (key === 'up') return placeInMemo(item, caret, line - 1, cell);
  if (key === 'down') return placeInMemo(item, caret, line + 1, cell);
  if (caret.isSelected || (key !== 'home' && key !== 'end')) return undefined;
  return placeInMemo(item, caret, line, key === 'home' ? 0 : Infinity);
}

/** How far a list or memo can scroll. */
export function lastTop(item: Item): number {
  const {field} = item;
  if (field.type === 'memo') return Math.max(0, lineStarts(item).length - field.height);
  return Math.max(0, choicesOf(field).length - listRows(field));
}
