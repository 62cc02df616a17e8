// A draft keeps what a record began as apart from what is to be written.
import type {Row, Writer} from '../../database/types.ts';
import type {Table} from '../../model/app/dictionary.ts';
import type {Value, Values} from '../../model/app/values.ts';

/**
 * This row stands for a draft as the current record of its table. Its `values` are always the
 * draft's own, not a copy.
 */
type DraftRow = Row & Readonly<{draft: Draft}>;

/** The result is undefined unless the row came from a draft's `asRow`. */
export const draftBehind = (row: Row): Draft | undefined => (row as Partial<DraftRow>).draft;

/**
 * A draft is the one owner of a record's values while it is edited. Typing, formulas, hooks and
 * lookups all change the record through its methods. Screens `watch` it and show what it holds, and
 * other procedures read it through `asRow`, so there is no second copy to bring up to date.
 *
 * A form makes one for each record, and a child one for each line and one for the parent.
 */
export class Draft {
  #base: Values;
  #row: Row | undefined;
  readonly #edits = new Map<string, Value>();
  /** These are columns of the records that its foreign keys refer to, by path. */
  #related: Values = {};
  #values: Values | undefined;
  #settled = new Map<string, Value>();
  readonly #watchers: (() => void)[] = [];

  constructor(
    readonly table: Table | undefined,
    base: Values,
    row?: Row,
  ) {
    this.#base = base;
    this.#row = row;
  }

  static of(row: Row): Draft {
    return new Draft(row.table, row.values, row);
  }

  /** The row is the stored record. A new record has none. */
  get row(): Row | undefined {
    return this.#row;
  }

  /** The base is what the record began as. For a new record, that is the database's defaults. */
  get base(): Values {
    return this.#base;
  }

  /** The edits are what will be written, by column name. */
  get edits(): ReadonlyMap<string, Value> {
    return this.#edits;
  }

  /** The values are the record as it now stands, by path. */
  get values(): Values {
    return (this.#values ??= {...this.#base, ...this.#related, ...Object.fromEntries(this.#edits)});
  }

  /** A draft is changed if its edits differ from those at the last `settle`. */
  get isChanged(): boolean {
    const {edits} = this;
    const settled = this.#settled;
    return edits.size !== settled.size || [...edits].some(([key, to]) => settled.get(key) !== to);
  }

  /** Other procedures see the record as this row. A record that is not stored has no mark. */
  get asRow(): Row {
    const row: DraftRow = {
      table: this.table!,
      id: '',
      mark: undefined,
      ...this.#row,
      draft: this,
      get values() {
        return this.draft.values;
      },
    };
    return row;
  }

  /**
   * The watcher is called after each change, for as long as the draft lives. A copy has no
   * watchers.
   */
  watch(watcher: () => void): void {
    this.#watchers.push(watcher);
  }

  /** The edits so far count as not the person's, so nobody is asked before they are dropped. */
  settle(): void {
    this.#settled = new Map(this.#edits);
  }

  /**
   * Names in `values` that are no writable column are passed over. The `reverted` columns go back
   * to what they began as. Watchers see all of that as one change.
   */
  set(values: Values, reverted: readonly string[] = []): void {
    for (const name of reverted) this.#edits.delete(name);
    for (const {name, generated} of this.table?.columns ?? []) {
      if (generated || !Object.hasOwn(values, name)) continue;
      if (this.#row && values[name] === this.#base[name]) this.#edits.delete(name);
      else this.#edits.set(name, values[name] ?? null);
    }
    this.#changed();
  }

  revert(names: readonly string[]): void {
    this.set({}, names);
  }

  /**
   * The values are columns of the records that its foreign keys refer to. They are shown, but not
   * written.
   */
  setRelated(values: Values): void {
    this.#related = {...this.#related, ...values};
    this.#changed();
  }

  copy(): Draft {
    const copy = new Draft(this.table, this.#base, this.#row);
    copy.setRelated(this.#related);
    copy.set(Object.fromEntries(this.#edits));
    return copy;
  }

  /**
   * The edits are kept over a newer version of the record. The result names the columns that differ
   * in that version.
   */
  rebase(row: Row): string[] {
    const names = row.table.columns.map(({name}) => name);
    const changed = names.filter((name) => row.values[name] !== this.#base[name]);
    [this.#row, this.#base] = [row, row.values];
    this.#changed();
    return changed;
  }

  /**
   * The draft becomes a new record with the same values. A blob is left out, since only its size is
   * known.
   */
  detach(): void {
    const {values} = this;
    const kept = this.table!.columns.filter(({type}) => type !== 'blob');
    [this.#row, this.#base] = [undefined, {}];
    this.set(Object.fromEntries(kept.map(({name}) => [name, values[name] ?? null])));
  }

  async write(writer: Writer): Promise<Row> {
    const changes = Object.fromEntries(this.edits);
    if (!this.row) return writer.insert(this.table!, changes);
    return this.edits.size > 0 ? writer.update(this.row, changes) : this.row;
  }

  #changed(): void {
    this.#values = undefined;
    for (const watcher of this.#watchers) watcher();
  }
}
