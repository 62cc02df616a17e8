// This file puts SQLite's errors into plain words.
import {realName, shownName} from '../../model/app/dictionary.ts';
import {printable} from '../../model/text/width.ts';
import type {WriteAttempt, Store} from '../backend.ts';
import {brokenRule, diskFull, duplicate, mentionedIn, notInFile, readOnly} from '../refusals.ts';
import {referred, refused, required, withRealName} from '../refusals.ts';
import {sqlName, queryRows, sql} from '../sql.ts';
import {lockedMessage, Refusal} from '../types.ts';
import {bound} from './cells.ts';
import {SqliteError} from './link.ts';

const plainWords: Record<string, string> = {
  'database table is locked': lockedMessage,
  'attempt to write a readonly database': readOnly,
  'database or disk is full': diskFull,
};

/** SQLite does not say which foreign key failed, so the likely ones are looked into. */
async function foreignKeyRefusal(
  store: Store,
  attempt: WriteAttempt | undefined,
): Promise<Refusal> {
  const {connection} = store.executor;
  const shown = (name: unknown): string => printable(String(name));
  if (!attempt) {
    const [broken] = await queryRows(connection, 'select * from pragma_foreign_key_check limit 1');
    const child = shown(broken?.table ?? 'Some');
    return new Refusal(
      `${child} records would refer to a ${shown(broken?.parent ?? 'record')} that is not there.`,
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
      return notInFile([column], shown(parent));
  }
  const children = await queryRows(
    connection,
    sql`select distinct s.name from sqlite_schema s, pragma_foreign_key_list(s.name) k
      where s.type = 'table' and k."table" = ${realName(table)} collate nocase`,
  );
  const isNew = attempt.values !== undefined && !row;
  if (children.length > 0 && !isNew)
    return referred(children.map(({name}) => shown(name)).join(' or '));
  return notInFile([], parents.map((each) => shown(each.table)).join(' or '));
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
  const {message} = error;
  const [, kind, detail = ''] = /^(.*?) constraint failed(?:: (.*))?$/s.exec(message) ?? [];
  const table = store.tables.find((each) => detail.startsWith(`${realName(each)}.`));
  const columns = detail
    .split(', ')
    .flatMap(
      (each) =>
        (table && withRealName(table.columns, each.slice(realName(table).length + 1))) ?? [],
    );
  const owner = table ?? attempt?.table;
  if (kind === 'UNIQUE') return duplicate(owner ? shownName(owner) : 'record', columns);
  if (kind === 'NOT NULL') return required(columns[0], detail);
  if (kind === 'CHECK') return brokenRule(detail, mentionedIn(detail, attempt?.table));
  if (kind === 'FOREIGN KEY' && store.executor.connection.isOpen())
    return foreignKeyRefusal(store, attempt);
  if (isOverwritten(store, message))
    return new Refusal(
      `${store.executor.connection.name} was replaced or altered while it was open ` +
        `(${printable(message)}). Put it back, and try again.`,
    );
  const [, collation] = /^no such collation sequence: (.*)/.exec(message) ?? [];
  if (collation === undefined) return new Refusal(plainWords[message] ?? refused(message));
  return new Refusal(
    `That needs the collation ${printable(collation)}, which only the program that made the ` +
      'database has. Do it in that program.',
  );
}
