// This file works out the fewest bytes that change one frame into the next.
import {plain, type Style} from '../model/text/style.ts';
import type {Abilities} from './abilities.ts';
import {asciiCell} from './ascii.ts';
import {canErase, defaultPen, penChange, penOf, type TerminalPen} from './pen.ts';
import {blankRow, overlay, type Frame, type CellPosition, type TerminalRow} from './row.ts';

/** This stands for the cursor's row or column when that is not known. */
const unknown = -1;

const step = (count: number, final: string): string => `\x1b[${count === 1 ? '' : count}${final}`;
const shorter = (one: string, other: string): string => (other.length < one.length ? other : one);

function across(from: number, to: number): string {
  if (from === to) return '';
  if (to === 0) return '\r';
  if (from === unknown) return `\r${step(to, 'C')}`;
  if (to > from) return step(to - from, 'C');
  return from - to < 4 ? '\b'.repeat(from - to) : step(from - to, 'D');
}

/** This finds the shortest way to move the cursor, among those that a VT100 knows. */
function move(fromRow: number, fromCol: number, row: number, col: number): string {
  const absolute = col === 0 ? step(row + 1, 'H') : `\x1b[${row + 1};${col + 1}H`;
  if (fromRow === unknown) return absolute;
  if (row === fromRow + 1 && col === 0) return '\r\n';
  const vertical = row === fromRow ? '' : step(Math.abs(row - fromRow), row > fromRow ? 'B' : 'A');
  return shorter(absolute, vertical + across(fromCol, col));
}

const hideCursor = '\x1b[?25l';
const showCursor = '\x1b[?25h';
export const clearDisplay = '\x1b[m\x1b[H\x1b[J';
/** In an update longer than this, the cursor would be seen to wander. */
const longUpdate = 200;
/** Writing blanks is shorter than erasing them below these counts, at a row's end and within it. */
const erasedTail = 4;
const erasedRun = 12;
/** These are wide on every terminal. Emoji and signs such as ☰ are narrow on some older ones. */
const alwaysWide = /^[\u3000-\u30ff\u4e00-\u9fa5\uac00-\ud7a3\uff01-\uff60]/;

/**
 * A display remembers what the terminal shows, and gives the fewest bytes that change it into the
 * next frame. A `Terminal` owns one, and makes another after a resize. The first update clears the
 * screen. Automatic wrapping must be off, so that nothing scrolls.
 */
export class Display {
  readonly #cols: number;
  readonly #abilities: Abilities;
  readonly #blank: TerminalRow;
  /** Each row is kept as it was given, and as it was cut or padded to the terminal's width. */
  readonly #given: TerminalRow[];
  readonly #shown: TerminalRow[];
  readonly #pens = new Map<Style, TerminalPen>();
  #bytes = hideCursor + clearDisplay;
  #row = 0;
  #col = 0;
  #pen = defaultPen;
  #cursorShows = false;
  /** An update must leave the cursor at the goal. `#savedPen` is the pen that ESC 7 saved there. */
  #goal: CellPosition | undefined;
  #savedPen: TerminalPen | undefined;

  constructor(rows: number, cols: number, abilities: Abilities) {
    this.#cols = cols;
    this.#abilities = abilities;
    this.#blank = blankRow(cols, plain);
    this.#given = Array<TerminalRow>(rows).fill(this.#blank);
    this.#shown = this.#given.slice();
  }

  update({rows, cursor}: Frame): string {
    const given = this.#given;
    this.#goal = cursor && this.#holds(cursor) ? cursor : undefined;
    for (let index = 0; index < given.length; index++) {
      const row = rows[index] ?? this.#blank;
      if (row === given[index]) continue;
      given[index] = row;
      this.#updateRow(index, row.chars.length === this.#cols ? row : overlay(this.#blank, row, 0));
    }
    this.#placeCursor();
    const bytes = this.#bytes;
    this.#bytes = '';
    return bytes;
  }

  #holds({row, col}: CellPosition): boolean {
    return row >= 0 && row < this.#given.length && col >= 0 && col < this.#cols;
  }

  #updateRow(index: number, row: TerminalRow): void {
    const {chars, styles} = row;
    const {chars: oldChars, styles: oldStyles} = this.#shown[index]!;
    this.#shown[index] = row;
    for (let col = 0; col < chars.length; col++) {
      const char = chars[col]!;
      const style = styles[col]!;
      if (char === oldChars[col] && style === oldStyles[col]) continue;
      const pen = this.#penOf(style);
      if (char === '' || (char === oldChars[col] && pen === this.#penOf(oldStyles[col]!))) continue;
      if (index !== this.#row || col !== this.#col) this.#moveTo(index, col);
      if (pen !== this.#pen) this.#takePen(pen);
      const erased = char === ' ' ? this.#erase(row, col) : 0;
      if (erased > 0) col += erased - 1;
      else this.#write(char, chars[col + 1] === '' ? 2 : 1);
    }
  }

  #write(char: string, width: number): void {
    const {unicode} = this.#abilities;
    const mayBeNarrow = unicode && width === 2 && !alwaysWide.test(char);
    // A terminal that gives it one cell would leave in the other what was there before.
    if (mayBeNarrow) this.#bytes += `  ${move(this.#row, unknown, this.#row, this.#col)}`;
    this.#bytes += unicode ? char : asciiCell(char);
    // Terminals differ on the last column, and on the widths of emoji and combining marks.
    const isLost = mayBeNarrow || char.length > 1 || this.#col + width >= this.#cols;
    this.#col = isLost ? unknown : this.#col + width;
  }

  /**
   * This erases the blanks that start at `col`, if that is safe and shorter, and gives their count.
   */
  #erase({chars, styles}: TerminalRow, col: number): number {
    const {erasesInColor} = this.#abilities;
    if (!canErase(this.#pen, erasesInColor)) return 0;
    let end = col + 1;
    while (chars[end] === ' ' && styles[end] === styles[col]) end++;
    const count = end - col;
    if (end === this.#cols && count >= erasedTail) this.#bytes += '\x1b[K';
    // A VT100 cannot erase within a row; every terminal that erases in colour can.
    else if (erasesInColor && count >= erasedRun) this.#bytes += `\x1b[${count}X`;
    else return 0;
    return count;
  }

  #moveTo(row: number, col: number): void {
    const goal = this.#goal;
    const leavesGoal = row !== this.#row && goal?.row === this.#row && goal.col === this.#col;
    if (leavesGoal && this.#savedPen === undefined) {
      this.#bytes += '\x1b7';
      this.#savedPen = this.#pen;
    }
    this.#bytes += this.#retyped(row, col) ?? move(this.#row, this.#col, row, col);
    this.#row = row;
    this.#col = col;
  }

  /** Typing a few plain characters again is shorter than moving the cursor over them. */
  #retyped(row: number, col: number): string | undefined {
    const from = this.#col;
    if (row !== this.#row || from === unknown || col < from || col - from > 3) return undefined;
    const {chars, styles} = this.#shown[row]!;
    let text = '';
    for (let index = from; index < col; index++) {
      const char = chars[index]!;
      const isPlain = char.length === 1 && char <= '~' && this.#penOf(styles[index]!) === this.#pen;
      if (!isPlain) return undefined;
      text += char;
    }
    return text;
  }

  #placeCursor(): void {
    const goal = this.#goal;
    this.#goal = undefined;
    if (this.#cursorShows && (!goal || this.#bytes.length > longUpdate)) {
      this.#bytes = hideCursor + this.#bytes;
      this.#cursorShows = false;
    }
    if (!goal) return;
    if (this.#savedPen !== undefined) {
      this.#bytes += '\x1b8';
      this.#pen = this.#savedPen;
      this.#savedPen = undefined;
      this.#row = goal.row;
      this.#col = goal.col;
    } else if (goal.row !== this.#row || goal.col !== this.#col) {
      this.#moveTo(goal.row, goal.col);
    }
    if (!this.#cursorShows) this.#bytes += showCursor;
    this.#cursorShows = true;
  }

  #penOf(style: Style): TerminalPen {
    let pen = this.#pens.get(style);
    if (pen === undefined) this.#pens.set(style, (pen = penOf(style, this.#abilities.colors)));
    return pen;
  }

  #takePen(pen: TerminalPen): void {
    this.#bytes += penChange(this.#pen, pen);
    this.#pen = pen;
  }
}
