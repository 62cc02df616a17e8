// This file draws an entry as rows and a cursor.
import {say} from '../model/locale/say.ts';
import {rowStyles, screenStyle} from '../model/text/color.ts';
import {style, type Span} from '../model/text/style.ts';
import type {Screen} from '../model/screen/types.ts';
import type {Caret} from './caret.ts';
import {drawField} from './face.ts';
import {currentItem, isInactive} from './focus.ts';
import type {Form} from './form.ts';
import type {Item} from './item.ts';
import {blankLine, restyleCell, slice, spansOf, write, type Clip, type Line} from './line.ts';
import {pageCount} from './pages.ts';
import {cursorOf} from './pan.ts';
import type {Entry} from './state.ts';
import {widthOf} from './text.ts';

export const entryStyles = {
  cursor: style('black', 'green', 'reverse'),
  message: style('black', 'lightgray'),
  error: style('white', 'red', 'reverse'),
} as const;

/**
 * A view is all that an entry or a desktop shows. The host asks for one after each event, and draws
 * it.
 */
export type EntryView = Readonly<{
  /** Each fills the terminal's width. A row that has not changed is the same array as before. */
  rows: readonly (readonly Span[])[];
  /** It is left out where the terminal's cursor is hidden. A bold one is a block. */
  cursor?: Readonly<{row: number; col: number; isBold: boolean}>;
}>;

/**
 * An entry is at rest once its screen is accepted or cancelled. After any other ending another read
 * is likely, so the cursor and the message line stay.
 */
export const isAtRest = ({request, ending}: Entry): boolean =>
  request?.call === 'screen' && ending !== undefined && ending.how !== 'special';

const caretIn = (entry: Entry, index: number): Caret | undefined =>
  entry.hasFocus && index === entry.current && !isAtRest(entry) ? entry.caret : undefined;

function drawItem(entry: Entry, index: number, row: number, line: Line): void {
  if (entry.isHidden[index]) return;
  const [item, looks] = [entry.items[index]!, entry.form.looks[index]!];
  const face = {item, looks, isDimmed: isInactive(entry, index), caret: caretIn(entry, index)};
  drawField(face, row - item.field.row, line, entry.pan.col);
}

/**
 * This draws one row of the screen's own text. A wide character takes the colours of its first
 * cell, even if that is out of sight.
 */
function paintedLine(screen: Screen, row: number, {from, to}: Clip): Line {
  const [base, styles] = [screenStyle(screen), rowStyles(screen, row)];
  const line = blankLine(to + 1, base);
  write(line, {from: 0, to: to + 1}, 0, [...(screen.text[row] ?? '')], base);
  for (let col = 0; col < Math.min(to, styles.length); col++) {
    if (line.chars[col] !== '') restyleCell(line, col, styles[col]!);
  }
  return slice(line, {from, to});
}

function formLine(entry: Entry, row: number): Line {
  const {col} = entry.pan;
  const line = paintedLine(entry.form.face, row, {from: col, to: col + entry.size.cols});
  for (const index of entry.form.indexesByRow.get(row) ?? []) drawItem(entry, index, row, line);
  return line;
}

const drawnRows = new WeakMap<Form, Map<number, {inputs: unknown[]; spans: Span[]}>>();

/** A key changes few rows, so each row is cached until something that it was drawn from changes. */
function formSpans(entry: Entry, row: number): Span[] {
  const inputs: unknown[] = [entry.size.cols, entry.pan.col];
  for (const index of entry.form.indexesByRow.get(row) ?? []) {
    const [item, caret] = [entry.items[index]!, caretIn(entry, index)];
    inputs.push(
      ...(item.behaviour.rows?.drawnFrom(item, row - item.field.row, caret) ?? [item, caret]),
    );
    inputs.push(isInactive(entry, index), entry.isHidden[index]);
  }
  if (!drawnRows.has(entry.form)) drawnRows.set(entry.form, new Map());
  const rows = drawnRows.get(entry.form)!;
  const drawn = rows.get(row);
  if (drawn?.inputs.every((input, index) => input === inputs[index])) return drawn.spans;
  const spans = spansOf(formLine(entry, row));
  rows.set(row, {inputs, spans});
  return spans;
}

const helpOf = (item: Item): string => item.behaviour.help?.(item) ?? item.field.help ?? '';

/** The program's message gives way to a field's help at the first key. */
function messageOf(entry: Entry): string {
  const message = entry.request?.message ?? '';
  const help = entry.hasFocus ? helpOf(currentItem(entry)) : '';
  return entry.error || (entry.event ? help || message : message || help);
}

/** A wizard's page with no frame has its count on the message line. */
const framelessCount = (entry: Entry): string =>
  entry.form.face.frame === 'none' ? pageCount(entry) : '';

export function messageLine(entry: Entry, cols: number): Line {
  const message = [...messageOf(entry)];
  const mode = entry.overtypes ? 'overtype_mode' : 'insert_mode';
  const parts = [framelessCount(entry), entry.request?.showStatus && say(entry.locale, mode)];
  const status = [...parts.filter(Boolean).join('  ')];
  const lineStyle = entry.error ? entryStyles.error : entryStyles.message;
  const line = blankLine(cols, lineStyle);
  const clip = {from: 0, to: cols};
  const statusCol = cols - 1 - widthOf(status);
  write(line, clip, 1, message, lineStyle);
  if (widthOf(message) + 1 < statusCol) write(line, clip, statusCol, status, lineStyle);
  return line;
}

/** An empty message line gives way to a form that reaches the last row. */
function lastLine(entry: Entry): Line {
  if (!messageOf(entry) && !entry.request?.showStatus && !framelessCount(entry)) {
    const under = formLine(entry, entry.pan.row + entry.size.rows - 1);
    const isUsed = (char: string, col: number): boolean =>
      char !== ' ' || under.styles[col] !== screenStyle(entry.form.face);
    if (under.chars.some(isUsed)) return under;
  }
  return messageLine(entry, entry.size.cols);
}

export function viewOf(entry: Entry): EntryView {
  const {size, pan, hasFocus, request} = entry;
  const last = size.rows - 1;
  if (last < 0 || size.cols < 1) return {rows: []};
  const rows = Array.from({length: last}, (_, row) => formSpans(entry, pan.row + row));
  if (isAtRest(entry)) return {rows: [...rows, formSpans(entry, pan.row + last)]};
  rows.push(spansOf(lastLine(entry)));
  if (!hasFocus) return {rows};

  // While a valid function runs, the screen has not yet panned to the field.
  const within = (place: number, end: number): number => Math.max(0, Math.min(place, end));
  const row = within(cursorOf(entry).row - pan.row, last);
  const col = within(cursorOf(entry).col - pan.col, size.cols - 1);
  if (request?.cursor !== 'off')
    return {rows, cursor: {row, col, isBold: request?.cursor === 'bold'}};
  const line = row === last ? lastLine(entry) : formLine(entry, pan.row + row);
  restyleCell(line, col, entryStyles.cursor);
  return {rows: rows.with(row, spansOf(line))};
}
