// A CSV report of a million records, beside the sqlite3 shell and beside a tenth of them.
import {execFileSync, spawn} from 'node:child_process';
import {once} from 'node:events';
import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {fileURLToPath} from 'node:url';
import {peakMemory} from '../memory.js';
import {median} from '../probe.js';

const scrpaint = fileURLToPath(new URL('../../../bin/scrpaint.js', import.meta.url));
const rounds = 3;
const query = 'SELECT id, customer, country, day, total FROM sale ORDER BY id';

const script = (count) => `
  CREATE TABLE sale (id integer PRIMARY KEY, customer text, country text, day date,
    total numeric(10, 2));
  WITH RECURSIVE s(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM s WHERE i < ${count})
  INSERT INTO sale SELECT i, 'Customer ' || (i * 997 % 250000), nullif('Land ' || (i % 40), 'Land 0'),
    date('2020-01-01', (i % 2000) || ' days'), (i % 100000 - 500) / 100.0 FROM s`;

/** Reads all that the command prints. A slow reader first lets the pipe stay full for a while. */
async function piped(command, lines, {isSlow = false} = {}) {
  const started = performance.now();
  const child = spawn(command[0], command.slice(1), {stdio: ['ignore', 'pipe', 2]});
  const closed = once(child, 'close');
  let [seen, memory] = [0, 0];
  const looking = setInterval(() => (memory = Math.max(memory, peakMemory(child.pid))), 20).unref();
  for await (const part of child.stdout) {
    if (isSlow) await sleep(seen === 0 ? 3000 : 2);
    for (let at = part.indexOf(10); at >= 0; at = part.indexOf(10, at + 1)) seen++;
  }
  clearInterval(looking);
  if ((await closed)[0] !== 0 || seen !== lines)
    throw new Error(`${command[0]} gave ${seen} lines.`);
  return {time: performance.now() - started, memory};
}

export async function* measure() {
  const folder = mkdtempSync(join(tmpdir(), 'scrpaint-bench-'));
  try {
    const [few, many, file] = [100_000, 1_000_000, join(folder, 'sales.scr')];
    const dbOf = (count) => join(folder, `${count}.db`);
    for (const count of [few, many]) execFileSync('sqlite3', [dbOf(count), script(count)]);
    execFileSync(process.execPath, [scrpaint, 'import', dbOf(few), '--out', file], {stdio: 'pipe'});
    const report = [process.execPath, scrpaint, 'report', file, 'SaleReport', '--format=csv'];
    const ours = (count, options) => piped([...report, '--db', dbOf(count)], count + 1, options);
    const runs = [];
    for (let round = 0; round < rounds; round++) {
      const shell = await piped(['sqlite3', '-csv', dbOf(many), query], many);
      runs.push({shell, large: await ours(many), small: await ours(few)});
    }
    const middle = (run, what) => median(runs.map((each) => each[run][what]));
    const shell = {name: 'sqlite3', value: middle('shell', 'time')};
    const time = middle('large', 'time');
    yield {measure: 'CSV report, 1M rows: time', unit: 'ms', value: time, peer: shell, atMost: 5};
    const bound = {
      unit: 'MB',
      peer: {name: '100k rows', value: middle('small', 'memory')},
      atMost: 1.5,
    };
    yield {measure: 'CSV report, 1M rows: memory', value: middle('large', 'memory'), ...bound};
    const {memory} = await ours(many, {isSlow: true});
    yield {measure: 'The same, into a slow pipe', value: memory, ...bound};
  } finally {
    rmSync(folder, {recursive: true});
  }
}
