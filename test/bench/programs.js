// What the bench starts. Each program is ready once its `signs` have arrived.
import {copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {scrpaintPath} from '../support/command.js';
import {root} from '../support/folder.js';
import {Probe} from './probe.js';

const scratch = mkdtempSync(join(tmpdir(), 'scrpaint-bench-'));
process.on('exit', () => rmSync(scratch, {recursive: true, force: true}));

/**
 * The painter in a new folder, so that it has no earlier work to offer back. It has preferences to
 * read, as it does from a person's second start on.
 */
export function emptyPainter() {
  const cwd = mkdtempSync(join(scratch, 'painter-'));
  const file = join(cwd, 'test.scr');
  const env = {HOME: cwd, XDG_STATE_HOME: join(cwd, 'state'), XDG_CONFIG_HOME: join(cwd, 'config')};
  mkdirSync(join(cwd, 'config/scrpaint'), {recursive: true});
  writeFileSync(join(cwd, 'config/scrpaint/config.json'), JSON.stringify({recent: [file]}));
  return {
    command: process.execPath,
    args: [scrpaintPath, file],
    cwd,
    env,
    file,
    signs: ['CodeBase'],
  };
}

function painterOn(name, signs) {
  const program = emptyPainter();
  copyFileSync(join(root, 'screens', name), program.file);
  return {...program, signs: [...program.signs, ...signs]};
}

export const painter = () => painterOn('test.scr', ['Name', 'Address']);
export const orderPainter = () => painterOn('order.scr', ['Order']);

/** This is `scrpaint run a.scr` in a new folder that holds `files`. */
export function runner(files, flags, signs) {
  const cwd = mkdtempSync(join(scratch, 'run-'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return {command: process.execPath, args: [scrpaintPath, 'run', 'a.scr', ...flags], cwd, signs};
}

const echo = `const {writeSync} = require('node:fs');
  process.stdin.setRawMode(true).on('data', (bytes) => writeSync(1, bytes));
  writeSync(1, 'ready');`;

export const bareNode = {command: process.execPath, args: ['-e', echo], signs: ['ready']};

export const vim = {
  command: 'vim',
  args: ['-u', 'NONE', '-i', 'NONE', '-n', '-N', '-c', 'set ruler', '-c', 'startinsert'],
  cwd: scratch,
  signs: ['INSERT'],
};

/** Starts a program, and waits until it has nothing more to say. */
export async function settled(program, size) {
  const probe = new Probe(program, size);
  await probe.timeUntil(program.signs);
  await probe.quietFor(1000);
  return probe;
}
