// Reports and batches share this code when they run with no terminal.
import type {Procedure} from '../model/app/application.ts';
import {named, namesOf} from '../model/app/named.ts';
import {UserError} from '../model/errors.ts';
import {quoted} from '../model/problem.ts';
import {suggestion} from '../model/text/suggest.ts';
import type {ScreenFile} from '../model/screen/types.ts';
import {Stage} from '../procedures/stage.ts';
import {reportNote} from './report-error.ts';

export const stopSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export const unseenStage = (): Stage =>
  new Stage({rows: 24, cols: 80}, {draw() {}, beep() {}, note: reportNote});

export function requiredDatabase(db: string | undefined): string {
  if (db === undefined) throw new UserError('Name the database, as in --db shop.db.');
  return db;
}

/** The error for a wrong name suggests only procedures of the wanted kind. */
export function findOfKind(
  {procedures}: ScreenFile,
  name: string,
  kind: string,
  isOfKind: (procedure: Procedure) => boolean,
): Procedure {
  const found = named(procedures, name);
  if (found && isOfKind(found)) return found;
  const names = namesOf(procedures.filter(isOfKind));
  const fault = found
    ? `${found.name} is a ${found.template}, not a ${kind}`
    : `There is no ${kind} named ${quoted(name)}`;
  const advice = names.length > 0 ? suggestion(name, names) : 'Add one to the file.';
  throw new UserError(`${fault}. ${advice}`);
}
