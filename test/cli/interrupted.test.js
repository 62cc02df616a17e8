// Commands that are ended while they write.
import {spawnSync} from 'node:child_process';
import {readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {basename, join} from 'node:path';
import test from 'ava';
import {clearLeftovers, temporaryIn} from '../../source/model/files/temporary-files.ts';
import {scrpaint} from '../support/command.js';
import {sqliteDatabase} from '../support/databases.js';
import {scratchFolder} from '../support/folder.js';
import {reporter} from '../support/reports.js';

/** Runs the command, which is sent the signal just before its nth rename. */
function signalled(t, args, cwd, signal, nth) {
  const preload = `const fs = require('node:fs'), {renameSync} = fs;
    let count = 0;
    fs.renameSync = (...paths) => {
      if (++count === ${nth}) process.kill(process.pid, '${signal}');
      renameSync(...paths);
    };`;
  const path = join(scratchFolder(t, {'signal.cjs': preload}), 'signal.cjs');
  return scrpaint(args, {cwd, env: {...process.env, NODE_OPTIONS: `--require ${path}`}});
}

const hiddenIn = (folder) =>
  readdirSync(folder, {recursive: true}).filter((path) => /^\.(?!scrpaint$)/.test(basename(path)));
const screen = (name) =>
  `scrpaint: 1\nscreens: [{name: A, fields: [{name: ${name}, row: 0, col: 0}]}]`;
const generate = ['generate', 'a.scr', '--out', 'out'];

test('a signal ends generate only when all its files are written', async (t) => {
  const cwd = scratchFolder(t);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    writeFileSync(join(cwd, 'a.scr'), screen(`After${signal}`));
    t.like(await signalled(t, generate, cwd, signal, 2), {status: signal});
    t.like(await scrpaint([...generate, '--check'], {cwd}), {status: 0});
    t.deepEqual(hiddenIn(cwd), []);
  }
});

test('generate clears up after a run that was killed', async (t) => {
  const cwd = scratchFolder(t, {'a.scr': screen('Name')});
  t.like(await signalled(t, generate, cwd, 'SIGKILL', 2), {status: 'SIGKILL'});
  t.true(hiddenIn(cwd).some((path) => path.includes('runtime')));
  t.like(await scrpaint(generate, {cwd}), {status: 0, stderr: ''});
  t.deepEqual(hiddenIn(cwd), []);
});

test('report and import clear up after a run that was killed, whatever it wrote', async (t) => {
  const db = await sqliteDatabase(t, 'CREATE TABLE Few (Name text)');
  const text = (await reporter(t, db)).textWith({table: 'Few'});
  const cwd = scratchFolder(t, {'a.scr': text, 'a.txt': 'Name: ____', monday: 'old'});
  for (const args of [
    ['report', 'a.scr', 'R', '--db', db.where, '--out'],
    ['import', 'a.txt', '--force', '--out'],
  ]) {
    await signalled(t, [...args, 'monday'], cwd, 'SIGKILL', 1);
    t.not(hiddenIn(cwd).length, 0);
    t.like(await scrpaint([...args, 'tuesday'], {cwd}), {status: 0});
    t.deepEqual([hiddenIn(cwd), readFileSync(join(cwd, 'monday'), 'utf8')], [[], 'old']);
  }
});

test("the files of a live process, of another machine and of the user's stay", (t) => {
  const {pid} = spawnSync('true');
  const live = basename(temporaryIn('.'));
  const kept = [live, `.scrpaint-elsewhere@${pid}-1.tmp`, `.notes.${pid}.tmp`, '.scrpaint'];
  const left = [live.replace(/@\d+/, `@${pid}`), `.scrpaint-${pid}-0.new`];
  const folder = scratchFolder(t, Object.fromEntries([...kept, ...left].map((name) => [name, ''])));
  clearLeftovers(folder);
  t.deepEqual(readdirSync(folder).sort(), kept.sort());
});
