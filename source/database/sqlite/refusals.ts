// This file puts SQLite's errors into plain words.
import {realName, shownName} from '../../model/app/dictionary.ts';
import {printable} from '../../model/text/width.ts';
import {phrase, wording} from '../../model/locale/phrase.ts';
import type {WriteAttempt, Store} from '../backend.ts';
import {brokenRule, duplicate, mentionedIn, notInFile, listed} from '../refusals.ts';
import {referred, refused, required, withRealName} from '../refusals.ts';
import {sqlName, queryRows, sql} from '../sql.ts';
import {Refusal} from '../types.ts';
import {bound} from './cells.ts';
import {SqliteError} from './link.ts';

const plainWords = new Map([
  ['database table is locked', wording('database_locked')],
  ['attempt to write a readonly database', wording('database_read_only')],
  ['database or disk is full', wording('database_full')],
]);

/** SQLite does not say which foreign key failed, so the likely ones are looked into. */
async function foreignKeyRefusal(
  store: Store,
  attempt: WriteAttempt | undefined,
): Promise<Refusal> {
  const {
    executor: {connection},
    locale,
  } = store;
  const shown = (name: unknown): string => printable(String(name));
  const oneOf = (names: unknown[]): string => listed(locale, 'either', names.map(shown));
  if (!attempt) {
    const [broken] = await queryRows(connection, 'select * from pragma_foreign_key_check limit 1');
    if (!broken) return new Refusal(phrase(locale, 'orphans_somewhere'));
    return new Refusal(
      phrase(locale, 'orphans', {table: shown(broken.table), parent: shown(broken.parent)}),
    );
  }
  const {table, row, values = {}} = attempt;
  const parents = await queryRows<Record<'table' | 'from', string> & {to: string | null}>(
    connection,
    sql`select "table", "from", coalesce("to", (select name from pragma_table_info("table")
      where pk = seq + 1)) as "to" from pragma_foreign_key_list(${realName(table)})`,
  );
  for (const {table: parent, from, to} of parents) {
    const column = withRealName(table.columns, from);
    const value = column && values[column.name];
    if (!column || !to || typeof value !== 'string' || value === row?.values[column.name]) continue;
    const cell = bound((await store.shapeOf(table)).storageOf(column).cellOf(value));
    const found = sql`select 1 from ${sqlName(parent)} p where ${sqlName('p', to)} = ${cell} limit 1`;
    if ((await queryRows(connection, found)).length === 0)
      return notInFile(locale, [column], shown(parent));
  }
  const children = await queryRows(
    connection,
    sql`select distinct s.name from sqlite_schema s, pragma_foreign_key_list(s.name) k
      where s.type = 'table' and k."table" = ${realName(table)} collate nocase`,
  );
  const isNew = attempt.values !== undefined && !row;
  if (children.length > 0 && !isNew) return referred(locale, oneOf(children.map(({name}) => name)));
  return notInFile(locale, [], oneOf(parents.map((each) => each.table)));
}

/** These messages mean that the file is no longer the one that was matched with the dictionary. */
const isOverwritten = ({tables}: Store, message: string): boolean =>
  message === 'file is not a database' ||
  tables.some((table) => message === `no such table: ${realName(table)}`);

export async function worded(
  store: Store,
  error: unknown,
  attempt?: WriteAttempt,
): Promise<unknown> {
  if (!(error instanceof SqliteError)) return error;
  const [{message}, {locale}] = [error, store];
  const [, kind, detail = ''] = /^(.*?) constraint failed(?:: (.*))?$/s.exec(message) ?? [];
  const table = store.tables.find((each) => detail.startsWith(`${realName(each)}.`));
  const columns = detail
    .split(', ')
    .flatMap(
      (each) =>
        (table && withRealName(table.columns, each.slice(realName(table).length + 1))) ?? [],
    );
  const owner = table ?? attempt?.table;
  if (kind === 'UNIQUE') return duplicate(locale, owner && shownName(owner), columns);
  if (kind === 'NOT NULL') return required(locale, columns[0], detail);
  if (kind === 'CHECK') return brokenRule(locale, detail, mentionedIn(detail, attempt?.table));
  if (kind === 'FOREIGN KEY' && store.executor.connection.isOpen())
    return foreignKeyRefusal(store, attempt);
  if (isOverwritten(store, message)) {
    const {name} = store.executor.connection;
    return new Refusal(phrase(locale, 'database_altered', {name, reason: printable(message)}));
  }
  const [, collation] = /^no such collation sequence: (.*)/.exec(message) ?? [];
  if (collation === undefined)
    return new Refusal(plainWords.get(message)?.(locale) ?? refused(locale, message));
  return new Refusal(phrase(locale, 'collation_needed', {name: printable(collation)}));
}
