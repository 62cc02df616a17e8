// This file imitates a DOS console with ANSI.SYS loaded, but grows downwards instead of scrolling.
import {limits} from '../model/limits.ts';
import {charWidth, isPrintable} from '../model/text/width.ts';
import {afterSgr, attributeOf, nearestColor, plainPen} from './ansi-pen.ts';

export type AnsiCell = Readonly<{char: string; attribute: number}>;

export type AnsiRow = (AnsiCell | undefined)[];

/** `ground` is the attribute of each cell that nothing was drawn in. */
export type AnsiPage = Readonly<{rows: readonly AnsiRow[]; ground: number}>;

export const plainAttribute = attributeOf(plainPen, false);

export type ConsoleOptions = {
  width: number;
  iceColors: boolean;
  /** DOS goes to the next row as soon as one is full. Later terminals wait for a character. */
  wrapsLate: boolean;
};

export class TooTall extends Error {}

const pieces =
  /\x1b\[M[FBNLS][^\x0e\x1b]{0,4000}\x0e|\x1b\[([0-?]*)[ -/]*([@-~]|(?![ -~]))|\x1b[\]P][^\x07\x1b]*(?:\x07|\x1b\\)?|\x1b[()]?([ -~]?)|([^])/gu;
// DOS shows these pictures for the control characters that it does not obey.
const pictures = ' ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼';
const lastDosRow = 24;
const mostMarks = 8;

/**
 * An `AnsiConsole` plays text with escape sequences, and keeps the cells that it draws. The
 * importer makes a new one for each playing, and then reads its `rows`.
 */
export class AnsiConsole {
  rows: AnsiRow[] = [];
  ground = plainAttribute;
  /** The last picture that was cleared away is kept, in case nothing is drawn after it. */
  cleared: AnsiPage = {rows: [], ground: plainAttribute};
  /** These count the full rows that went on with more of the picture, and those with a line end. */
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
      else if (escaped === 'c') this.#reset();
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
    const {width, wrapsLate} = this.options;
    const size = charWidth(char);
    if (size === 0) return this.#addMark(char);
    if (size > width) return;
    if (this.#col + size > width) {
      [this.#row, this.#col] = this.#wrapping ? [this.#row + 1, 0] : [this.#row, width - size];
    }
    this.#put(this.#row, this.#col, size === 2 ? [char, ''] : [char]);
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

  get #attribute(): number {
    return attributeOf(this.#pen, this.options.iceColors);
  }

  get #erasesToGround(): boolean {
    return this.#attribute >> 4 === this.ground >> 4;
  }

  #put(row: number, col: number, chars: string[]): void {
    const attribute = this.#attribute;
    if (row >= limits.rows) {
      const isColored = attribute >= 16 && !this.#erasesToGround;
      if (isColored || chars.some((char) => char !== ' ')) throw new TooTall();
      return;
    }
    const cells = (this.rows[row] ??= []);
    if (cells[col]?.char === '') cells[col - 1] = undefined;
    if (cells[col + chars.length]?.char === '') cells[col + chars.length] = undefined;
    for (const [offset, char] of chars.entries()) cells[col + offset] = {char, attribute};
  }

  /** Erased cells take the pen's background. */
  #erase(from: number, to: number, row = this.#row): void {
    const blanks = Array<string>(Math.max(0, Math.min(to, this.options.width) - from)).fill(' ');
    this.#put(row, from, blanks);
  }

  #eraseRows(from: number, to: number): void {
    for (let row = from; row < Math.min(to, limits.rows); row++) this.#erase(0, Infinity, row);
  }

  /** The rest of the row moves right, or left for a negative count, and the gap is erased. */
  #shiftCells(count: number): void {
    const {width} = this.options;
    const [col, size] = [this.#col, Math.min(Math.abs(count), width - this.#col)];
    const cells = this.rows[this.#row] ?? [];
    // A wide character that would be cut in half is erased whole.
    for (const edge of [col, count < 0 ? col + size : width - size])
      if (cells[edge]?.char === '') cells.fill(undefined, edge - 1, edge + 1);
    if (count < 0) cells.splice(col, size);
    else cells.splice(col, 0, ...Array<undefined>(size));
    cells.splice(width);
    const gap = count < 0 ? width - size : col;
    this.#erase(gap, gap + size);
  }

  #insertRows(count: number): void {
    const size = Math.min(count, limits.rows);
    this.rows.splice(this.#row, 0, ...Array.from({length: size}, (): AnsiRow => []));
    const lost = this.rows.splice(limits.rows);
    if (lost.flat().some((cell) => cell && cell.char !== ' ')) throw new TooTall();
    this.#eraseRows(this.#row, this.#row + size);
  }

  /** A leap far down is a way to reach the bottom of the DOS screen. */
  #moveTo(row: number, col: number): void {
    this.#row = row >= limits.rows ? Math.max(this.#row, lastDosRow) : Math.max(0, row);
    this.#col = Math.max(0, Math.min(col, this.options.width - 1));
  }

  #reset(): void {
    this.#pen = plainPen;
    this.#clearAll();
  }

  #clearAll(): void {
    if (this.rows.length > 0) this.cleared = {rows: this.rows, ground: this.ground};
    this.rows = [];
    const attribute = this.#attribute;
    // Text that is added in the painter must show on it.
    const ink = (attribute & 15) === attribute >> 4 ? attribute ^ 7 : attribute;
    this.ground = attribute < 16 ? plainAttribute : ink;
    this.#moveTo(0, 0);
  }

  /** Part 0 is from the cursor on, 1 up to it, and 2 all. Part 3 is only what has scrolled away. */
  #clear(part: number): void {
    if (part === 2 || (part === 0 && this.#row + this.#col === 0)) return this.#clearAll();
    if (part > 2) return;
    const bottom = Math.max(this.rows.length, lastDosRow + 1);
    if (part === 0) this.rows.splice(this.#row + 1);
    if (part === 1) this.#eraseRows(0, this.#row);
    else if (!this.#erasesToGround) this.#eraseRows(this.#row + 1, bottom);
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
      case '@': return this.#shiftCells(count);
      case 'P': return this.#shiftCells(-count);
      case 'L': return this.#insertRows(count);
      case 'M': this.rows.splice(row, count); break;
      case 'h': case 'l':
        if (first === 7) this.#wrapping = final === 'h';
        if (first === 33) this.options.iceColors = final === 'h';
        break;
      // PabloDraw sets a colour with 0 for the background or 1 for the foreground, then red, green,
      // blue.
      case 't':
        if (numbers.length === 4) this.#pen = {...this.#pen, [first ? 'ink' : 'paper']: nearestColor(numbers.slice(1))};
    }
  }
}
