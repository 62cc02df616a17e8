import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {readdirSync, readFileSync, watch} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {runCommand, scrpaint, scrpaintPath} from '../support/command.js';
import {sqliteDatabase} from '../support/databases.js';
import {scratchFolder} from '../support/folder.js';
import {reporter} from '../support/reports.js';

const script = `CREATE TABLE Few (Name text); INSERT INTO Few VALUES ('Ann');
  CREATE VIEW Many AS WITH RECURSIVE s(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM s WHERE i < 5e4)
  SELECT 'Number ' || i AS Name FROM s`;

async function start(t) {
  const db = await sqliteDatabase(t, script);
  const text = (await reporter(t, db)).textWith([
    {name: 'Few', table: 'Few'},
    {name: 'Many', table: 'Many'},
    {name: 'Pick', template: 'browse', table: 'Few'},
  ]);
  const cwd = scratchFolder(t, {'app.scr': text, 'out.csv': 'good'});
  const args = (name, ...more) => ['report', 'app.scr', name, '--db', db.where, ...more];
  return {db, cwd, args, out: () => readFileSync(join(cwd, 'out.csv'), 'utf8')};
}

test('it prints a report, or writes it to a file', async (t) => {
  const {cwd, args, out} = await start(t);
  const csv = 'Name\r\nAnn\r\n';
  t.deepEqual(await scrpaint(args('few', '--format', 'csv'), {cwd}), {
    status: 0,
    stdout: csv,
    stderr: '',
  });
  t.like(await scrpaint(args('Few', '--out', 'out.csv'), {cwd}), {status: 0, stdout: ''});
  t.is(out(), csv);
});

test('it refuses what is no report, and to write over its own database', async (t) => {
  const {db, cwd, args} = await start(t);
  for (const [given, message] of [
    [args('Pick'), /Pick is a browse, not a report/],
    [args('Few', '--out', db.where), /the report is made from it/],
  ]) {
    const {status, stdout, stderr} = await scrpaint(given, {cwd});
    t.deepEqual([status, stdout], [2, '']);
    t.regex(stderr, message);
  }
});

test('it ends quietly when its pipe closes', async (t) => {
  const {cwd, args} = await start(t);
  const child = spawn(process.execPath, [scrpaintPath, ...args('Many', '--format=csv')], {cwd});
  let stderr = '';
  child.stderr.on('data', (part) => (stderr += part));
  await once(child.stdout, 'data');
  child.stdout.destroy();
  t.deepEqual([await once(child, 'close'), stderr], [[0, null], '']);
});

test('a report that is killed halfway leaves the old file', async (t) => {
  const {cwd, args, out} = await start(t);
  const watcher = watch(cwd);
  t.teardown(() => watcher.close());
  const child = spawn(process.execPath, [scrpaintPath, ...args('Many', '--out=out.csv')], {cwd});
  const closed = once(child, 'close');
  await once(watcher, 'change');
  child.kill('SIGINT');
  await closed;
  // On a busy machine it may have finished first.
  t.true(out() === 'good' || out().split('\r\n').length === 50_002);
  t.deepEqual(readdirSync(cwd).sort(), ['app.scr', 'out.csv']);
});

test('a report that cannot be written says so, and leaves the old file', async (t) => {
  const {db, cwd, args, out} = await start(t);
  await db.exec(`INSERT INTO Few VALUES (printf('%.9000c', 'x'))`);
  const command = [process.execPath, scrpaintPath, ...args('Few', '--out', 'out.csv')];
  const {status, stderr} = await runCommand(
    'sh',
    ['-c', 'ulimit -f 4; exec "$@"', 'sh', ...command],
    {cwd},
  );
  t.is(status, 2);
  t.regex(stderr, /Cannot write out.csv: the file is larger/);
  t.is(out(), 'good');
  t.deepEqual(readdirSync(cwd).sort(), ['app.scr', 'out.csv']);
});
