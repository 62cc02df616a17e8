// This file keeps a list's visible records and its bar.
import type {PageRequest, Row} from '../../database/types.ts';

export type PageReader = (request: PageRequest) => Promise<Row[]>;

/**
 * A list owns one pager, which reads a page at a time, starting from a record that it knows.
 * Nothing changes until a read has succeeded, so a failure leaves the list as it was.
 */
export class Pager {
  /** The height counts the records that fit in sight. */
  height = 1;
  /**
   * The pager keeps the records in sight and up to a page on either side, so that most keys need no
   * read.
   */
  #rows: readonly Row[] = [];
  #top = 0;
  #bar = 0;

  constructor(readonly source: PageReader) {}

  get visible(): readonly Row[] {
    return this.#rows.slice(this.#top, this.#top + this.height);
  }

  get current(): Row | undefined {
    return this.#rows[this.#bar];
  }

  /** The line is the bar's index among the visible records. */
  get line(): number {
    return this.#bar - this.#top;
  }

  get hasAbove(): boolean {
    return this.#top > 0;
  }

  get hasBelow(): boolean {
    return this.#top + this.height < this.#rows.length;
  }

  async first(): Promise<void> {
    this.#show(await this.#read('forwards'), 0, 0);
  }

  async last(): Promise<void> {
    const rows = await this.#read('backwards');
    this.#show(rows, rows.length - 1, this.height);
  }

  /**
   * The bar goes to that record, or to the next if it is gone. It stands on `line` if the page can
   * still be full.
   */
  async land(row: Row, line: number): Promise<void> {
    const before = await this.#read('backwards', row);
    const after = await this.#read('forwards', row, true);
    this.#show([...before, ...after], before.length, line);
  }

  /** A list that showed its first record also shows any that has since been added before it. */
  reread(): Promise<void> {
    if (!this.current) return this.first();
    return this.land(this.current, this.hasAbove ? this.line : this.height);
  }

  /** The record under the bar shows these newer values, and keeps its place in the order. */
  showAs({values}: Row): void {
    this.#rows = this.#rows.with(this.#bar, {...this.current!, values});
  }

  pointAt(line: number): void {
    this.#bar = this.#top + line;
  }

  async step(by: 1 | -1): Promise<void> {
    const next = this.#rows[this.#bar + by];
    if (!next) return this.reread();
    // The record after that must be known too, to tell whether the list goes on.
    if (this.#rows[this.#bar + 2 * by]) this.#show(this.#rows, this.#bar + by, this.line + by);
    else await this.land(next, this.line + by);
  }

  /** The bar keeps its line. On the last page, it goes to the last record. */
  async turn(by: 1 | -1): Promise<void> {
    const {current, visible, line, height} = this;
    if (!current || !(by > 0 ? this.hasBelow : this.hasAbove))
      return by > 0 ? this.last() : this.first();
    const edge = visible.at(by > 0 ? -1 : 0)!;
    const read = await this.#read(by > 0 ? 'forwards' : 'backwards', edge);
    const rows = by > 0 ? [...visible, ...read] : [...read, ...visible];
    this.#show(rows, by > 0 ? line + height : read.length - height + line, line);
  }

  /** One record more than a page is read, to tell whether the list goes on. */
  #read(direction: PageRequest['direction'], from?: Row, includesFrom?: boolean): Promise<Row[]> {
    return this.source({direction, from, includesFrom, limit: this.height + 1});
  }

  #show(rows: readonly Row[], bar: number, line: number): void {
    const within = (value: number, most: number): number => Math.max(0, Math.min(value, most));
    this.#rows = rows;
    this.#bar = within(bar, rows.length - 1);
    this.#top = within(this.#bar - within(line, this.height - 1), rows.length - this.height);
  }
}
