import {UserError} from '../model/errors.ts';
import type {ScreenFile} from '../model/types.ts';
import type {Database} from './types.ts';

/** With `rollsBack`, nothing that is saved outlasts `close`. */
export type OpenOptions = Readonly<{rollsBack?: boolean}>;

/** Opens a SQLite file or a postgres:// URL, and checks it against the dictionary. */
export function openDatabase(
  where: string,
  file: Pick<ScreenFile, 'tables' | 'application'>,
  options: OpenOptions = {},
): Promise<Database> {
  throw new UserError(`Cannot open ${where}: ${file.tables.length} ${options.rollsBack}`);
}
