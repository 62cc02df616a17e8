// Keeping the cursor in sight: inside its field, and on a terminal smaller than the screen.
import {scrollTo} from './caret.ts';
import {currentItem, isOnFirst} from './focus.ts';
import type {Entry} from './state.ts';
import {widthOf} from './text.ts';

export function caretCol(entry: Entry): number {
  const {field, text} = currentItem(entry);
  return field.col + widthOf(text, entry.caret.index) - entry.caret.scroll;
}

export function inSight(before: Entry): Entry {
  if (!before.hasFocus || before.awaiting) return before;
  const item = currentItem(before);
  const entry = {...before, caret: scrollTo(item, before.caret)};
  const height = Math.max(1, entry.size.rows - 1);
  const cols = Math.max(1, entry.size.cols);
  const {row, col, width} = item.field;

  // The first field brings the heading back, and a larger terminal takes up the slack.
  const slack = isOnFirst(entry) ? 0 : entry.form.rows - height;
  const panRow = Math.max(0, Math.min(entry.pan.row, row, slack), row + 1 - height);
  const right = width <= cols ? col + width : Math.min(caretCol(entry) + 1, col + width);
  return {...entry, pan: {row: panRow, col: Math.max(0, right - cols)}};
}
