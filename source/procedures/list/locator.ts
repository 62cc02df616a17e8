// A list's locator finds a record when the person types the start of its key.
import {Stopped, type Query, type Reader, type Row} from '../../database/types.ts';
import {isNumberColumn, type Column} from '../../model/app/dictionary.ts';
import {shownFor} from '../../model/layout/list-choices.ts';
import type {Pager} from './pager.ts';
import {reach} from '../../model/app/relations.ts';
import {localeOf} from '../../model/locale/locale.ts';
import type {ScreenFile} from '../../model/screen/types.ts';
import {soughtText} from './sought.ts';

/**
 * A list that has a column to locate by owns one locator, which holds the typed text and moves the
 * pager's bar.
 */
export class Locator {
  typed = '';
  /** This is true while the bar has yet to go to what is typed. */
  isPending = false;
  /** This is where the bar was before the first letter. */
  #origin: Readonly<{row: Row; line: number}> | undefined;

  constructor(
    readonly reader: Reader,
    readonly file: ScreenFile,
    readonly pager: Pager,
    readonly column: Column,
  ) {}

  set(typed: string): void {
    const {current: row, line} = this.pager;
    if (this.typed === '') this.#origin = row && {row, line};
    this.isPending ||= typed !== this.typed;
    this.typed = typed;
  }

  clear(): void {
    this.typed = '';
    this.isPending = false;
  }

  /** The nearest record goes to the top. With nothing typed, the bar goes back to where it was. */
  async seek(query: Query, sought = this.typed): Promise<void> {
    if (!this.isPending) return;
    this.isPending = false;
    await this.#goTo(query, sought).catch((error: unknown) => {
      // The bar is not where the text says, so Enter must not take its record.
      this.isPending = error instanceof Stopped;
      throw error;
    });
  }

  async #goTo(query: Query, sought: string): Promise<void> {
    if (sought === '') return this.#origin && this.pager.land(this.#origin.row, this.#origin.line);
    const path = this.#pathFor(query, sought);
    const order = query.order?.[0] === path ? query.order : [path];
    const {column} = reach(this.file.tables, query.table, path)!;
    const current = this.#origin?.row.values[path] ?? '';
    const text = soughtText(sought, column, localeOf(this.file), current);
    const row = await this.reader.locate({...query, order}, text);
    if (row) await this.pager.land(row, 0);
  }

  /**
   * Where a related text shows in place of a numeric key, that text is sought, unless a number is
   * typed.
   */
  #pathFor({table}: Query, sought: string): string {
    const shown = shownFor(this.file.tables, table, this.column);
    const isKeyItself = isNumberColumn(this.column) ? /^[-\d.]+$/.test(sought) : true;
    const isRead = Object.hasOwn(this.pager.current?.values ?? {}, shown);
    return !isKeyItself && isRead ? shown : this.column.name;
  }
}
