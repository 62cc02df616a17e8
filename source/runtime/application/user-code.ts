// This file wraps a program's hooks and functions, so that the procedures' engines can call them.
import {Stopped, UnknownOutcome, type Writer} from '../../database/types.ts';
import type {Procedure} from '../../model/app/application.ts';
import type {Column, Table} from '../../model/app/dictionary.ts';
import {globalPoints, pointsOf, type Point} from '../../model/app/embed-points.ts';
import {formulaNamesIn} from '../../model/app/meanings.ts';
import {namesOf} from '../../model/app/named.ts';
import type {Value, Values} from '../../model/app/values.ts';
import {errorMessage, UserError} from '../../model/errors.ts';
import {suggestion} from '../../model/text/suggest.ts';
import type {ScreenFile} from '../../model/screen/types.ts';
import {phrase} from '../../model/locale/phrase.ts';
import {localeOf} from '../../model/locale/locale.ts';
import {HookFailure} from '../../procedures/hooks.ts';
import type {UserCode, Running, Session} from '../../procedures/running.ts';
import {StageClosed} from '../../procedures/stage.ts';
import type {Hooks} from '../api.ts';
import {LiveRecord} from '../live-record.ts';
import type {Program} from './api.ts';
import {appOf, type AnyApp} from './app.ts';
import {lackedBy, own, storedValue, userValue, withheld, type UserRecord} from './values.ts';
import {HookWork} from './work.ts';

type Code = (context: object) => unknown;

let current: AnyApp | undefined;

export function appInUse(): AnyApp {
  if (current) return current;
  throw new UserError('No procedure is running, so there is no database. Start it with --db.');
}

/** A misspelt name must not switch a hook off. */
function hooksAmong(points: readonly Point[], given: object = {}, owner: string): Map<Point, Code> {
  const hooks = Object.entries(given).filter(([, hook]) => hook !== undefined) as [Point, Code][];
  const [stray] = hooks.find(([point]) => !points.includes(point)) ?? [];
  if (stray) throw new UserError(`${owner} has no hook ${stray}. ${suggestion(stray, points)}`);
  return new Map(hooks);
}

/** This makes the record that a hook sees, and a function that copies its changes into `values`. */
function lend(
  running: Running,
  values: Record<string, Value>,
  denied: readonly string[],
): [UserRecord, () => void] {
  const columnOf = (name: string): Column | undefined => {
    const meaning = running.meaningOf(name);
    return meaning?.kind === 'column' ? meaning.column : undefined;
  };
  const computed = formulaNamesIn(running.file, running.procedure).filter(
    (name) => !Object.hasOwn(values, name),
  );
  const names = [...namesOf(running.table?.columns ?? []), ...Object.keys(values)];
  const before = new Map(names.map((name) => [name, userValue(columnOf(name), own(values, name))]));
  for (const name of computed) before.set(name, running.valueOf(name, values));
  const record = withheld(Object.fromEntries(before), denied);
  for (const name of denied) before.set(name, undefined);
  const takeBack = (): void => {
    for (const [name, value] of Object.entries(record)) {
      if (Object.is(value, before.get(name))) continue;
      if (!before.has(name))
        throw new Error(`The record has no ${name}. ${suggestion(name, names)}`);
      if (computed.includes(name))
        throw new Error(`${name} is a formula. Change what it is computed from.`);
      if (value !== null && columnOf(name)?.type === 'blob')
        throw new Error(`${name} is a blob, which can only be emptied.`);
      values[name] = storedValue(columnOf(name), value, name);
    }
  };
  return [record, takeBack];
}

export function userCodeOf(file: ScreenFile, program: Program, hasTerminal: boolean): UserCode {
  const moduleOf = ({name}: Procedure): NonNullable<Program['procedures']>[string] =>
    own(program.procedures ?? {}, name) ?? {};
  const globals = hooksAmong(globalPoints, program.hooks, 'The program');
  const hooks = new Map(
    file.procedures.map((each) => [
      each.name,
      hooksAmong(pointsOf(each.template), moduleOf(each).hooks, each.name),
    ]),
  );

  const unreadable = new Map<Table, string[]>();

  /** A stored record lacks the columns that the user has no permission to read. This lists them. */
  async function deniedIn({table, database}: Running, values: Values): Promise<string[]> {
    const lacked = table ? lackedBy(values, table) : [];
    if (!table || lacked.length === 0 || lacked.length === table.columns.length) return [];
    if (!unreadable.has(table))
      unreadable.set(table, await database.unreadable({table, columns: namesOf(table.columns)}));
    return unreadable.get(table)!.filter((name) => lacked.includes(name));
  }

  async function attempt(
    session: Session,
    code: (app: AnyApp) => unknown,
    writer?: Writer,
  ): Promise<unknown> {
    const work = new HookWork(session.database, writer);
    const [outer, app] = [current, appOf(session, work, hasTerminal)];
    current = app;
    try {
      return await work.run(() => code(app));
    } catch (error) {
      if (
        error instanceof StageClosed ||
        error instanceof Stopped ||
        error instanceof UnknownOutcome
      )
        throw error;
      throw new HookFailure(errorMessage(error) || phrase(localeOf(session.file), 'hook_failed'));
    } finally {
      current = outer;
    }
  }

  return {
    has({name}, point) {
      const given = hooks.get(name);
      return point === undefined ? Boolean(given?.size) : Boolean(given?.has(point));
    },
    async hook(running, point, {record: values = {}, writer, action, field}) {
      const hook = hooks.get(running.procedure.name)!.get(point)!;
      const denied = await deniedIn(running, values);
      const code = async (app: AnyApp): Promise<unknown> => {
        const [record, takeBack] = lend(running, values, denied);
        const result = await hook({
          ...app,
          record,
          field,
          action: action ?? running.request.action ?? 'add',
        });
        takeBack();
        return result;
      };
      return (await attempt(running.session, code, writer)) !== false;
    },
    async global(session, point) {
      return !globals.has(point) || (await attempt(session, globals.get(point)!)) !== false;
    },
    async check({session}, name, entry, marks) {
      const check = own((program.functions ?? {}) as Hooks, name);
      if (!check) return {};
      const live = new LiveRecord({});
      live.store(entry);
      try {
        const said = await attempt(session, () => check(live.record, marks));
        const objection = typeof said === 'string' ? said.replace(/\s+/g, ' ') : undefined;
        return {objection, changes: live.takeChanges(entry)};
      } catch (error) {
        if (!(error instanceof HookFailure)) throw error;
        return {objection: error.message.replace(/\s+/g, ' ')};
      }
    },
    async run({session, procedure, request: {parameters = {}, field}}) {
      const run = moduleOf(procedure).run as Code | undefined;
      if (!run) throw new UserError(`${procedure.name} has no code. Export "run" from its module.`);
      const returned = await attempt(session, (app) =>
        run({...app, parameters, value: field?.value}),
      );
      const isForField = field && ['string', 'number'].includes(typeof returned);
      const value = isForField ? storedValue(undefined, returned, procedure.name) : undefined;
      return {done: returned !== false, returned, value};
    },
  };
}
