import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {existsSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import test from 'ava';
import {scrpaint, scrpaintPath} from '../support/command.js';
import {sqliteDatabase} from '../support/databases.js';
import {scratchFolder} from '../support/folder.js';

const application = `scrpaint: 1
tables:
  - name: Track
    columns: [{name: Id, type: integer}, {name: Price, type: decimal, decimals: 2, min: 0}]
    keys: [{columns: [Id], primary: true}]
procedures:
  - {name: Raise, template: batch, table: Track, filter: Id > 1, set: {Price: Price + 0.1}}
  - {name: Cut, template: batch, table: Track, set: {Price: Price - Id / 2}}
  - {name: Tracks, template: browse, table: Track}
`;

async function setUp(t, count) {
  const db = await sqliteDatabase(
    t,
    `CREATE TABLE Track (Id integer PRIMARY KEY, Price numeric(8,2));
    WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ${count})
    INSERT INTO Track SELECT i, 0.99 FROM n`,
  );
  const path = join(scratchFolder(t), 'a.scr');
  writeFileSync(path, application);
  const prices = async () => (await db.rows('SELECT DISTINCT Price FROM Track')).flat();
  return {db, prices, args: (...more) => ['batch', path, ...more, '--db', db.where]};
}

test('a dry run counts, a fault is named, and a run changes', async (t) => {
  const {args, prices} = await setUp(t, 3);
  t.like(await scrpaint(args('raise', '--dry-run')), {
    status: 0,
    stdout: '2 records would be changed in Track.\n',
  });
  const failed = await scrpaint(args('Cut'));
  t.like(failed, {status: 2, stdout: ''});
  t.regex(failed.stderr, /Track record with Id = 2\. Price must be at least 0/);
  t.regex((await scrpaint(args('Tracks'))).stderr, /a browse, not a batch/);
  t.deepEqual(await prices(), ['0.99']);
  t.like(await scrpaint(args('Raise')), {status: 0, stdout: '2 records changed in Track.\n'});
  t.deepEqual(await prices(), ['0.99', '1.09']);
});

for (const [signal, ending] of [
  ['SIGINT', [130, null]],
  ['SIGKILL', [null, 'SIGKILL']],
]) {
  test(`${signal} in mid-run changes nothing`, async (t) => {
    const {db, args, prices} = await setUp(t, 400_000);
    const child = spawn(process.execPath, [scrpaintPath, ...args('Raise')], {stdio: 'ignore'});
    const ended = once(child, 'exit');
    while (!existsSync(`${db.where}-journal`) && child.exitCode === null) await sleep(5);
    child.kill(signal);
    t.deepEqual(await ended, ending);
    t.deepEqual(await prices(), ['0.99']);
  });
}

test('a wrong name is answered with the batches alone', async (t) => {
  const {args} = await setUp(t, 1);
  t.regex((await scrpaint(args('Nothing'))).stderr, /no batch named "Nothing".* Raise, Cut\.\n$/);
});

test('a dry run makes no database, and a run says that it made one', async (t) => {
  const cwd = scratchFolder(t, {'a.scr': `${application}application: {if_missing: create}\n`});
  const run = (...more) => scrpaint(['batch', 'a.scr', 'Raise', '--db', 'new.db', ...more], {cwd});
  t.regex((await run('--dry-run')).stderr, /new.db: there is no such file/);
  t.false(existsSync(join(cwd, 'new.db')));
  t.like(await run(), {status: 0, stderr: 'scrpaint: Created 1 empty table in new.db.\n'});
  t.like(await run(), {status: 0, stderr: ''});
});
