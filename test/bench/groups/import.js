import {spawnSync} from 'node:child_process';
import {truncateSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {table} from '../../importers/table.js';
import {scrpaintPath} from '../../support/command.js';
import {median} from '../probe.js';
import {emptyPainter} from '../programs.js';

const recordSize = 256;

function tableOf(records) {
  const path = join(emptyPainter().cwd, 'table.dbf');
  const header = table([`NAME C ${recordSize - 1}`], {records});
  writeFileSync(path, header);
  truncateSync(path, header.length + records * recordSize);
  return path;
}

function timeToImport(path) {
  const start = performance.now();
  const {status} = spawnSync(process.execPath, [scrpaintPath, 'import', path, '--out', '-']);
  if (status !== 0) throw new Error(`The import of ${path} failed.`);
  return performance.now() - start;
}

export async function* measure() {
  const paths = [tableOf(2 ** 30 / recordSize), tableOf(1)];
  const rounds = Array.from({length: 11}, () => paths.map(timeToImport));
  const [value, small] = [0, 1].map((index) => median(rounds.map((round) => round[index])));
  yield {
    measure: 'Importing a 1 GB table',
    unit: 'ms',
    value,
    peer: {name: 'one record', value: small},
    atMost: 1.2,
  };
}
