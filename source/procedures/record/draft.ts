// A record while it is edited: what it began as, and apart from that, what is to be written.
import type {Row, Writer} from '../../database/types.ts';
import type {Table} from '../../model/app/dictionary.ts';
import type {Value, Values} from '../../model/app/values.ts';

const draftsByRow = new WeakMap<Row, Draft>();

/** The draft whose `asRow` gave this. */
export const draftBehind = (row: Row): Draft | undefined => draftsByRow.get(row);

export class Draft {
  /** By column name. */
  readonly edits = new Map<string, Value>();
  /** By path: the columns of the records that its foreign keys stand for. */
  related: Values = {};
  #settled = new Map<string, Value>();

  /** `row` is the stored record, if there is one. A new one's `base` is the database's defaults. */
  constructor(
    readonly table: Table | undefined,
    public base: Values,
    public row?: Row,
  ) {}

  static of(row: Row): Draft {
    return new Draft(row.table, row.values, row);
  }

  get values(): Values {
    return {...this.base, ...this.related, ...Object.fromEntries(this.edits)};
  }

  /** Whether the edits are other than they were at `settle`. */
  get isChanged(): boolean {
    const {edits} = this;
    const settled = this.#settled;
    return edits.size !== settled.size || [...edits].some(([key, to]) => settled.get(key) !== to);
  }

  /** As other procedures see it. One that is not stored has no mark. */
  get asRow(): Row {
    const row = {table: this.table!, id: '', mark: undefined, ...this.row, values: this.values};
    draftsByRow.set(row, this);
    return row;
  }

  /** The edits so far are not the person's, who need not be asked before they are dropped. */
  settle(): void {
    this.#settled = new Map(this.edits);
  }

  /** Passes over what is no column of its table. */
  set(values: Values): void {
    for (const {name, generated} of this.table?.columns ?? []) {
      if (generated || !Object.hasOwn(values, name)) continue;
      if (this.row && values[name] === this.base[name]) this.edits.delete(name);
      else this.edits.set(name, values[name] ?? null);
    }
  }

  copy(): Draft {
    const copy = new Draft(this.table, this.base, this.row);
    copy.related = this.related;
    copy.set(Object.fromEntries(this.edits));
    return copy;
  }

  /** Keeps the edits over a newer version of the record, and gives the columns that differ in it. */
  rebase(row: Row): string[] {
    const names = row.table.columns.map(({name}) => name);
    const changed = names.filter((name) => row.values[name] !== this.base[name]);
    [this.row, this.base] = [row, row.values];
    return changed;
  }

  async write(writer: Writer): Promise<Row> {
    const changes = Object.fromEntries(this.edits);
    if (!this.row) return writer.insert(this.table!, changes);
    return this.edits.size > 0 ? writer.update(this.row, changes) : this.row;
  }
}
