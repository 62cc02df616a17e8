// A File procedure shows names in a scrolling list, whose bar also moves to a name that is typed.
import {blankLine, write, type Line} from '../../entry/line.ts';
import {erasedAtEnd} from '../../model/text/shell-keys.ts';
import type {TerminalEvent} from '../../model/event.ts';
import {fit} from '../../model/text/fit.ts';
import type {Field} from '../../model/screen/types.ts';
import type {ListStyles} from '../list/layout.ts';

/**
 * A file chooser owns one list for its files and one for its folders. Each keeps its names, its bar
 * and the letters that were typed.
 */
export class NameList {
  names: readonly string[] = [];
  typed = '';
  #at = 0;
  #top = 0;

  /** `noteOf` gives the text that stands to the right of a name. */
  constructor(
    readonly field: Field,
    readonly noteOf: (name: string) => string = () => '',
  ) {}

  get current(): string | undefined {
    return this.names[this.#at];
  }

  fill(names: readonly string[], current = ''): void {
    [this.names, this.typed, this.#top] = [names, '', 0];
    this.#pointAt(names.indexOf(current));
  }

  move(by: number): void {
    this.typed = '';
    this.#pointAt(this.#at + by);
  }

  /** The result is false if no name is on that row. */
  pointAtRow(row: number): boolean {
    const isThere = this.#top + row < this.names.length;
    if (isThere) this.move(this.#top + row - this.#at);
    return isThere;
  }

  /** The result tells whether the list used the event. */
  handle(event: TerminalEvent): boolean {
    if (event.type === 'text') return (this.#locate(this.typed + event.text), true);
    if (event.type !== 'key') return false;
    const erased = this.typed ? erasedAtEnd(this.typed, event.key) : undefined;
    if (erased !== undefined) return (this.#locate(erased), true);
    const {height: page} = this.field;
    const moves = {up: -1, down: 1, pageup: -page, pagedown: page, home: -Infinity, end: Infinity};
    const isMove = Object.hasOwn(moves, event.key);
    if (isMove) this.move(moves[event.key as keyof typeof moves]);
    return isMove;
  }

  draw(styles: ListStyles, hasKeys: boolean, ifEmpty: string): Line[] {
    const {width, height} = this.field;
    return Array.from({length: height}, (_, row) => {
      const index = this.#top + row;
      const name = this.names[index];
      const isCurrent = name !== undefined && index === this.#at;
      const look = isCurrent && hasKeys ? styles.bar : styles.text;
      const line = blankLine(width, look);
      const put = (col: number, text: string): void =>
        write(line, {from: 0, to: width}, col, [...text], look);
      const note = name === undefined ? '' : this.noteOf(name);
      put(1, fit(name ?? (row === 0 ? ifEmpty : ''), width - 2 - (note ? note.length + 2 : 0)));
      put(width - 2 - note.length, note);
      if (isCurrent) put(0, '►');
      if (row === 0 && index > 0) put(width - 1, '▲');
      if (row === height - 1 && index < this.names.length - 1) put(width - 1, '▼');
      return line;
    });
  }

  #locate(typed: string): void {
    const index = this.names.findIndex((name) =>
      name.toLowerCase().startsWith(typed.toLowerCase()),
    );
    if (index < 0) return;
    this.typed = typed;
    this.#pointAt(index);
  }

  #pointAt(index: number): void {
    this.#at = Math.max(0, Math.min(index, this.names.length - 1));
    this.#top = Math.max(Math.min(this.#top, this.#at), this.#at - this.field.height + 1);
  }
}
