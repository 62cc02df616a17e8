// What the bench starts. Each program is ready once its `signs` have arrived.
import {copyFileSync, mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {scrpaintPath} from '../support/command.js';
import {root} from '../support/folder.js';
import {Probe} from './probe.js';

const scratch = mkdtempSync(join(tmpdir(), 'scrpaint-bench-'));
process.on('exit', () => rmSync(scratch, {recursive: true, force: true}));

/** The painter in a new folder, so that it has no earlier work to offer back. */
export function emptyPainter() {
  const cwd = mkdtempSync(join(scratch, 'painter-'));
  const file = join(cwd, 'test.scr');
  const env = {HOME: cwd, XDG_STATE_HOME: join(cwd, 'state'), XDG_CONFIG_HOME: join(cwd, 'config')};
  return {
    command: process.execPath,
    args: [scrpaintPath, file],
    cwd,
    env,
    file,
    signs: ['CodeBase'],
  };
}

export function painter() {
  const program = emptyPainter();
  copyFileSync(join(root, 'screens/test.scr'), program.file);
  return {...program, signs: [...program.signs, 'Name', 'Address']};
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
