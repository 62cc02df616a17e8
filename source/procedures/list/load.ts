// Reading all of a List's records, with its progress bar.
import type {Query, Row} from '../../database/types.ts';
import {progressBar} from '../progress-bar.ts';
import type {Running} from '../running.ts';
import {Loaded} from './loaded.ts';

const barCells = 30;
/** An Esc that comes sooner was typed ahead, for whatever follows. */
const millisecondsBeforeEscape = 1000;

function progressText(done: number, all: number, mark: string): string {
  return `Loading ${progressBar(barCells, done / all, mark)} ${done} of ${all}  Esc Stop`;
}

/** Undefined if it was stopped. */
export async function load(
  {database, procedure, stage}: Running,
  query: Query,
  say: (message: string) => void,
): Promise<Loaded | undefined> {
  const {progress, progress_char: mark = ''} = procedure;
  const start = performance.now();
  const [count] = progress ? await database.totals(query, [{kind: 'cnt'}]) : [];
  const rows: Row[] = [];
  for await (const batch of database.stream(query)) {
    rows.push(...batch);
    if (progress) say(progressText(rows.length, Math.max(1, rows.length, Number(count)), mark));
    if (performance.now() - start > millisecondsBeforeEscape && stage.takeEscape()) return;
  }
  return new Loaded(database, query, rows);
}
