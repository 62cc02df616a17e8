// A DOS console with ANSI.SYS loaded, but one that grows downwards instead of scrolling.
import {limits} from '../model/limits.ts';
import {charWidth, isPrintable} from '../model/width.ts';
import {afterSgr, attributeOf, nearestColor, plainPen} from './ansi-pen.ts';

export type Cell = Readonly<{char: string; attribute: number}>;

export type ConsoleOptions = {
  width: number;
  iceColors: boolean;
  /** DOS goes to the next row as soon as one is full. Later terminals wait for a character. */
  wrapsLate: boolean;
};

export class TooTall extends Error {}

const pieces =
  /\x1b\[M[FBNLS][^\x0e\x1b]{0,4000}\x0e|\x1b\[([0-?]*)[ -/]*([@-~]|(?![ -~]))|\x1b[\]P][^\x07\x1b]*(?:\x07|\x1b\\)?|\x1b[()]?([ -~]?)|([^])/gu;
// What DOS shows for the control characters that it does not obey.
const pictures = ' ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼';
const lastDosRow = 24;
const mostMarks = 8;

export class AnsiConsole {
  rows: (Cell | undefined)[][] = [];
  /** The last picture that was cleared away. */
  cleared: (Cell | undefined)[][] = [];
  /** How each full row went on: with more of the picture, or with a line end. */
  readonly wraps = {reliedOn: 0, withLineEnd: 0};
  #row = 0;
  #col = 0;
  #saved = {row: 0, col: 0};
  #pen = plainPen;
  #wrapping = true;
  #hasJustFilled = false;

  constructor(private readonly options: ConsoleOptions) {}

  write(text: string): void {
    for (const [, parameters, final, escaped, char] of text.matchAll(pieces)) {
      if (this.#hasJustFilled && final !== 'm') {
        this.wraps[char === '\r' || char === '\n' ? 'withLineEnd' : 'reliedOn']++;
        this.#hasJustFilled = false;
      }
      if (char === '\x1a') return;
      if (char !== undefined) this.#character(char);
      else if (final) this.#command(final, parameters ?? '');
      else if (escaped === '7' || escaped === '8') this.#command(escaped === '7' ? 's' : 'u', '');
    }
  }

  #character(char: string): void {
    if (char === '\r') this.#col = 0;
    else if (char === '\n') [this.#row, this.#col] = [this.#row + 1, 0];
    else if (char === '\t') this.#moveTo(this.#row, (this.#col | 7) + 1);
    else if (char === '\b') this.#moveTo(this.#row, this.#col - 1);
    else if (char === '\f') this.#command('J', '2');
    else if (char === '\x7f') this.#print('⌂');
    else if (char === '\u00a0') this.#print(' ');
    else if (char < ' ' && char !== '\x07') this.#print(pictures.charAt(char.charCodeAt(0)));
    else if (isPrintable(char)) this.#print(char);
  }

  #print(char: string): void {
    const {width, iceColors, wrapsLate} = this.options;
    const size = charWidth(char);
    if (size === 0) return this.#addMark(char);
    if (size > width) return;
    if (this.#col + size > width) {
      [this.#row, this.#col] = this.#wrapping ? [this.#row + 1, 0] : [this.#row, width - size];
    }
    const attribute = attributeOf(this.#pen, iceColors);
    this.#put(this.#row, this.#col, size === 2 ? [char, ''] : [char], attribute);
    this.#col += size;
    this.#hasJustFilled = this.#col === width && this.#wrapping;
    if (this.#hasJustFilled && !wrapsLate) [this.#row, this.#col] = [this.#row + 1, 0];
  }

  #addMark(mark: string): void {
    const cells = this.rows[this.#row] ?? [];
    const col = this.#col - (cells[this.#col - 1]?.char === '' ? 2 : 1);
    const cell = cells[col];
    if (cell && cell.char.length < mostMarks) cells[col] = {...cell, char: cell.char + mark};
  }

  #put(row: number, col: number, chars: string[], attribute: number): void {
    if (row >= limits.rows) {
      if (attribute >= 16 || chars.some((char) => char !== ' ')) throw new TooTall();
      return;
    }
    const cells = (this.rows[row] ??= []);
    if (cells[col]?.char === '') cells[col - 1] = undefined;
    if (cells[col + chars.length]?.char === '') cells[col + chars.length] = undefined;
    for (const [offset, char] of chars.entries()) cells[col + offset] = {char, attribute};
  }

  #erase(from: number, to: number): void {
    const blanks = Array<string>(Math.max(0, Math.min(to, this.options.width) - from)).fill(' ');
    this.#put(this.#row, from, blanks, attributeOf(this.#pen, this.options.iceColors));
  }

  /** A leap far down is a way to reach the bottom of the DOS screen. */
  #moveTo(row: number, col: number): void {
    this.#row = row >= limits.rows ? Math.max(this.#row, lastDosRow) : Math.max(0, row);
    this.#col = Math.max(0, Math.min(col, this.options.width - 1));
  }

  #clear(part: number): void {
    if (part >= 2) {
      if (this.rows.length > 0) this.cleared = this.rows;
      this.rows = [];
      return this.#moveTo(0, 0);
    }
    if (part === 0) this.rows.splice(this.#row + 1);
    else this.rows = this.rows.map((cells, row) => (row < this.#row ? [] : cells));
    this.#command('K', String(part));
  }

  #command(final: string, parameters: string): void {
    const numbers = parameters
      .replace(/^[=?]/, '')
      .replace('::', ':')
      .split(/[;:]/, 64)
      .map((text) => Number(text) || 0);
    const [first = 0, second = 0] = numbers;
    const [count, row, col] = [first || 1, this.#row, this.#col];
    // prettier-ignore
    switch (final) {
      case 'm': this.#pen = afterSgr(this.#pen, numbers); break;
      case 'A': return this.#moveTo(row - count, col);
      case 'B': return this.#moveTo(row + count, col);
      case 'C': return this.#moveTo(row, col + count);
      case 'D': return this.#moveTo(row, col - count);
      case 'E': return this.#moveTo(row + count, 0);
      case 'F': return this.#moveTo(row - count, 0);
      case 'G': return this.#moveTo(row, count - 1);
      case 'd': return this.#moveTo(count - 1, col);
      case 'H': case 'f': return this.#moveTo(count - 1, second - 1);
      case 's': this.#saved = {row, col}; break;
      case 'u': ({row: this.#row, col: this.#col} = this.#saved); break;
      case 'J': return this.#clear(first);
      case 'K': return this.#erase(first === 0 ? col : 0, first === 1 ? col + 1 : Infinity);
      case 'X': return this.#erase(col, col + count);
      case 'h': case 'l':
        if (first === 7) this.#wrapping = final === 'h';
        if (first === 33) this.options.iceColors = final === 'h';
        break;
      // PabloDraw's own colours: 0 for the background or 1 for the foreground, then red, green, blue.
      case 't':
        if (numbers.length === 4) this.#pen = {...this.#pen, [first ? 'ink' : 'paper']: nearestColor(numbers.slice(1))};
    }
  }
}
