// This file shows, checks and picks the records that a draft's foreign keys refer to.
import {Refusal, Stopped, type Reader, type Row} from '../../database/types.ts';
import {completeProcedure} from '../../model/app/application.ts';
import {labelOf} from '../../model/layout/column-field.ts';
import {shownName, type Column} from '../../model/app/dictionary.ts';
import {parentJoins, type Join} from '../../model/app/relations.ts';
import type {Value, Values} from '../../model/app/values.ts';
import type {Running, Session} from '../running.ts';
import {typeFault} from './column-checks.ts';
import type {Draft} from './draft.ts';

/** The result is the parent's key, or undefined while a part of the foreign key is NULL. */
function keyIn({columns, references}: Join, values: Values): Values | undefined {
  const pairs = columns.map(({name}, index) => [references[index]!.name, values[name] ?? null]);
  return pairs.some(([, value]) => value === null)
    ? undefined
    : (Object.fromEntries(pairs) as Values);
}

export function foreignKeyTo({columns, references}: Join, parent: Values): Values {
  return Object.fromEntries(
    columns.map(({name}, index) => [name, parent[references[index]!.name] ?? null]),
  );
}

export async function findParent(
  reader: Reader,
  join: Join,
  values: Values,
  columns: readonly string[] = [],
): Promise<Row | undefined> {
  const equal = keyIn(join, values);
  if (!equal || join.columns.some((each) => typeFault(each, values[each.name]!))) return undefined;
  const query = {table: join.parent, columns, equal};
  return (await reader.page(query, {direction: 'forwards', limit: 1}))[0];
}

/**
 * The person picks from a list that is made on the spot. It opens on the record whose `lookup`
 * column has that value.
 */
export async function pickParent(
  session: Session,
  {parent, references}: Join,
  lookup = references.at(-1)!.name,
  value: Value = null,
): Promise<Row | undefined> {
  const table = parent.name;
  const list = completeProcedure({name: `Pick ${table}`, template: 'select', table, lookup});
  const {done, row} = await session.run(list, {field: {value, cause: 'key'}});
  return done && row ? session.database.read(row) : undefined;
}

/**
 * A record editor owns one of these, which looks after the draft's foreign keys. What it reads of
 * the parents goes into the draft.
 */
export class Parents {
  readonly #joins: readonly Join[];
  /** Each relation's columns were last read for this key. */
  readonly #followed = new Map<Join, string>();

  /** `paths` are the columns that are shown or computed with. */
  constructor(
    readonly running: Running,
    readonly draft: Draft,
    readonly paths: readonly string[],
  ) {
    this.#joins = draft.table ? parentJoins(running.file.tables, draft.table) : [];
  }

  joinOf(column: Column | undefined): Join | undefined {
    const joins = this.#joins.filter(({columns}) => columns.includes(column!));
    return joins.find(({columns}) => columns.at(-1) === column) ?? joins[0];
  }

  /** The related columns are read again wherever a foreign key has changed. */
  async follow(): Promise<void> {
    for (const join of this.#joins) {
      const paths = this.paths.filter((path) => path.startsWith(`${join.name}.`));
      const key = JSON.stringify(keyIn(join, this.draft.values) ?? null);
      if (paths.length === 0 || this.#followed.get(join) === key) continue;
      this.#followed.set(join, key);
      const columns = paths.map((path) => path.slice(join.name.length + 1));
      // Related columns only inform, so typing goes on if they cannot be read.
      const row = await this.#find(join, columns).catch((error: unknown) => {
        if (!(error instanceof Refusal || error instanceof Stopped)) throw error;
        this.running.stage.note(
          this.running.phrase('parent_not_shown', {
            table: shownName(join.parent),
            reason: error.message,
          }),
        );
      });
      const pairs = paths.map((path, index) => [path, row?.values[columns[index]!] ?? null]);
      this.draft.setRelated(Object.fromEntries(pairs) as Values);
    }
  }

  /** A changed foreign key that matches no parent record throws a `Refusal`. */
  async check(joins = this.#joins): Promise<void> {
    const {edits, values, table} = this.draft;
    for (const join of joins) {
      const {columns, references, parent} = join;
      const key = columns.some(({name}) => edits.has(name)) && keyIn(join, values);
      const isOwn =
        key && parent === table && references.every(({name}) => values[name] === key[name]);
      // If the user cannot see all the parent's records, only the database can check the key.
      if (!key || isOwn || !(await this.running.database.showsAll(parent))) continue;
      if (await this.#find(join, [])) continue;
      const typed = columns.map((column) => `${labelOf(column)} ${values[column.name]}`).join(', ');
      const message = this.running.phrase('parent_not_found', {
        values: typed,
        table: shownName(parent),
      });
      throw new Refusal(message, columns.find(({name}) => edits.has(name))!.name);
    }
  }

  /** The person chooses from the related table, and the choice sets the whole foreign key. */
  async pick(column: Column): Promise<void> {
    const join = this.joinOf(column)!;
    const lookup = join.references[join.columns.indexOf(column)]!.name;
    const value = this.draft.values[column.name];
    const row = await pickParent(this.running.session, join, lookup, value);
    if (row) this.draft.set(foreignKeyTo(join, row.values));
  }

  #find(join: Join, columns: readonly string[]): Promise<Row | undefined> {
    return findParent(this.running.database, join, this.draft.values, columns);
  }
}
