// `scrpaint FILE` opens the painter.
import {runPainter} from '../ui/painter/app.ts';
import {storeRecent} from '../ui/preferences/recent.ts';
import type {Flags} from './command-types.ts';

export async function run([path]: string[], {db}: Flags): Promise<number> {
  await runPainter({path, database: db as string | undefined});
  storeRecent();
  return 0;
}
