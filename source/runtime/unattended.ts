// What a report and a batch share when they run with no terminal.
import {UserError} from '../model/errors.ts';
import {Stage} from '../procedures/stage.ts';

export const stopSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export const unseenStage = (): Stage => new Stage({rows: 24, cols: 80}, {draw() {}, beep() {}});

/** The value of `--db`. */
export function requiredDatabase(db: string | undefined): string {
  if (db === undefined) throw new UserError('Name the database, as in --db shop.db.');
  return db;
}
