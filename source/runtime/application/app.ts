// This file makes the `App` through which the user's code acts on an application.
import {columnLike, tableOf, variablesOf, type Procedure} from '../../model/app/application.ts';
import {named} from '../../model/app/named.ts';
import {engineOf} from '../../model/app/templates.ts';
import {confirm, tell} from '../../procedures/ask.ts';
import type {ProcedureRequest} from '../../procedures/call.ts';
import type {Session} from '../../procedures/running.ts';
import type * as Api from './api.ts';
import {rowsWhere, userTable} from './tables.ts';
import {storedValue, userRecord, userValue, writtenValues, type UserRecord} from './values.ts';
import type {HookWork} from './work.ts';

type UserRequest = Readonly<{
  action?: ProcedureRequest['action'];
  values?: UserRecord;
  where?: UserRecord;
  parameters?: UserRecord;
}>;

export type AnyApp = Api.App<{
  tables: object;
  variables: object;
  calls: Record<string, {request: UserRequest; outcome: Api.Outcome<UserRecord, unknown>}>;
}>;

const isCode = ({template}: Procedure): boolean => template === 'source' || template === 'external';

/**
 * The object's properties are made when they are read, since a hook may run for a million records.
 */
function lazily<Item extends {name: string}>(
  items: readonly Item[],
  get: (item: Item) => unknown,
  set?: (item: Item, value: unknown) => void,
): object {
  const itemOf = (name: string | symbol): Item | undefined =>
    items.find((each) => each.name === name);
  return new Proxy(
    {},
    {
      get: (_, name) => itemOf(name) && get(itemOf(name)!),
      set: (_, name, value) => Boolean(set && itemOf(name) && (set(itemOf(name)!, value) ?? true)),
    },
  );
}

async function requestOf(
  session: Session,
  procedure: Procedure,
  asked: UserRequest,
): Promise<ProcedureRequest> {
  const {action, values, where, parameters} = asked;
  const table = tableOf(session.file, procedure);
  if (!table) return {parameters};
  if (!where) return {action, primed: values && writtenValues(table, values)};
  const [row] = await rowsWhere(session.database, table, where, {limit: 1});
  if (!row) throw new Error(`${table.name} has no such record for ${procedure.name}.`);
  return {action, row};
}

function callerOf(session: Session, work: HookWork, hasTerminal: boolean): AnyApp['call'] {
  return (name, asked = {}) => {
    const procedure = named(session.file.procedures, name) ?? {name, template: 'todo'};
    const committed = isCode(procedure) || !hasTerminal ? undefined : work.commit();
    return work.step(async () => {
      await committed;
      if (!hasTerminal && !isCode(procedure)) {
        const what = engineOf(procedure.template) === 'code' ? 'is a ToDo' : 'needs a terminal';
        throw new Error(`${procedure.name} ${what}, and cannot be called from here.`);
      }
      const {done, row, returned} = await session.run(
        procedure,
        await requestOf(session, procedure, asked),
      );
      return {done, record: row && userRecord(row.table, row.values), returned};
    });
  };
}

export function appOf(session: Session, work: HookWork, hasTerminal: boolean): AnyApp {
  const {file, stage, variables, records} = session;
  const say = (text: string): Promise<void> => Promise.resolve(console.error(text));
  return {
    tables: lazily(file.tables, (table) => userTable(work, table)),
    records: lazily(file.tables, (table) =>
      records.has(table) ? userRecord(table, records.get(table)!.values) : undefined,
    ),
    variables: lazily(
      variablesOf(file).map(columnLike),
      (column) => userValue(column, variables.get(column.name)),
      (column, value) => void variables.set(column.name, storedValue(column, value, column.name)),
    ),
    call: callerOf(session, work, hasTerminal),
    message: (text) =>
      work.step(() => (hasTerminal ? tell(stage, String(text), 'note') : say(text))),
    confirm: (question) => work.step(async () => hasTerminal && confirm(stage, String(question))),
  };
}
