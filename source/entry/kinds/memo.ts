// A memo wraps its text into lines that scroll.
import type {Key} from '../../model/event.ts';
import {clusterStart} from '../../model/text/cluster.ts';
import {indexAt, indexBefore, move, place, type Caret} from '../caret.ts';
import {typeIn} from '../edit.ts';
import {currentItem, editOf} from '../focus.ts';
import type {Item} from '../item.ts';
import {topShowing} from '../pan.ts';
import type {Entry} from '../state.ts';
import {widthOf, type Chars} from '../text.ts';
import {applyEdit} from '../typing.ts';
import type {Behaviour} from './behaviour.ts';
import {drawFieldText, scrolledBy, typedLine} from './typed-line.ts';

const wrapped = new WeakMap<Chars, number[]>();

/**
 * This gives the index at which each line starts. A line breaks after its last blank, or else where
 * it is full. One blank may hang over the edge.
 */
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

function lineStarts({text, field}: Item): readonly number[] {
  if (text.length === 0) return [0];
  if (!wrapped.has(text)) wrapped.set(text, wrap(text, field.width));
  return wrapped.get(text)!;
}

function lineText(item: Item, line: number): Chars {
  const starts = lineStarts(item);
  const text = line < starts.length ? item.text.slice(starts[line], starts[line + 1]) : [];
  return text.at(-1) === '\n' ? text.slice(0, -1) : text;
}

function spotOf(item: Item, index: number): {line: number; cell: number} {
  const starts = lineStarts(item);
  const line = starts.findLastIndex((start) => start <= index);
  return {line, cell: widthOf(item.text.slice(starts[line], index))};
}

/** The caret goes to that cell of the line, or as near as the text allows. */
function placeInMemo(item: Item, caret: Caret, line: number, cell: number): Caret {
  const starts = lineStarts(item);
  const within = Math.max(0, Math.min(line, starts.length - 1));
  const next = starts[within + 1];
  const last = next === undefined ? item.text.length : indexBefore(item, next);
  return place(item, caret, Math.min(indexAt(item, starts[within]!, cell), last));
}

/** The result is undefined for a key that does the same in a memo as in any field. */
function moveInMemo(item: Item, caret: Caret, key: string): Caret | undefined {
  const {line, cell} = spotOf(item, caret.index);
  if (key === 'up') return placeInMemo(item, caret, line - 1, cell);
  if (key === 'down') return placeInMemo(item, caret, line + 1, cell);
  if (caret.isSelected || (key !== 'home' && key !== 'end')) return undefined;
  return placeInMemo(item, caret, line, key === 'home' ? 0 : Infinity);
}

const lastTop = (item: Item): number => Math.max(0, lineStarts(item).length - item.field.height);

/** Enter does not replace a selected text, since the person may have meant only to move on. */
function pressInMemo(entry: Entry, key: Key): Entry | undefined {
  const item = currentItem(entry);
  if (key === 'enter') {
    const caret = entry.caret.isSelected ? move(item, entry.caret, 'end')! : entry.caret;
    return applyEdit(entry, typeIn({...editOf(entry), caret}, ['\n'], entry.overtypes));
  }
  const caret = moveInMemo(item, entry.caret, key);
  return caret && {...entry, caret};
}

export const memo: Behaviour = {
  ...typedLine,
  draw: (pen, row) => drawFieldText(pen, lineText(pen.item, pen.item.top + row)),
  cursor(item, caret) {
    const {line, cell} = spotOf(item, caret.index);
    return {row: line - item.top, cell: Math.min(cell, item.field.width)};
  },
  showCursor(entry) {
    const item = currentItem(entry);
    const {line} = spotOf(item, entry.caret.index);
    const top = topShowing(Math.min(item.top, lastTop(item)), line, item.field.height);
    if (top === item.top) return entry;
    return {...entry, items: entry.items.with(entry.current, {...item, top})};
  },
  press: pressInMemo,
  click(entry, row, cell) {
    const item = currentItem(entry);
    if (cell < 0) return entry;
    return {...entry, caret: placeInMemo(item, entry.caret, item.top + row, cell)};
  },
  // The cursor keeps to the lines in sight, or it would scroll them back.
  wheel(before, index, step) {
    const entry = scrolledBy(before, index, step, lastTop(before.items[index]!));
    if (index !== entry.current) return entry;
    const item = currentItem(entry);
    const {line, cell} = spotOf(item, entry.caret.index);
    const kept = Math.max(item.top, Math.min(line, item.top + item.field.height - 1));
    return kept === line ? entry : {...entry, caret: placeInMemo(item, entry.caret, kept, cell)};
  },
};
