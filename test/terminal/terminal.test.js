import {existsSync, readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {setTimeout as delay} from 'node:timers/promises';
import test from 'ava';
import {build} from 'esbuild';
import {root, scratchFolder} from '../support/folder.js';
import {startInTerminal} from '../support/terminal.js';

const {outputFiles} = await build({
  entryPoints: [join(root, 'test/terminal/program.js')],
  bundle: true,
  format: 'esm',
  platform: 'node',
  write: false,
});
const program = `"${process.execPath}" program.mjs`;
const folderWithProgram = (t) => scratchFolder(t, {'program.mjs': outputFiles[0].text});

async function until(isSo) {
  for (const deadline = Date.now() + 30_000; !isSo(); await delay(10)) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${isSo}`);
  }
}

function start(t, args, env) {
  const cwd = folderWithProgram(t);
  const file = join(cwd, 'notes');
  const terminal = startInTerminal(t, 'sh', args, {cwd, env: {NOTES: file, PS1: '$ ', ...env}});
  const notes = () => (existsSync(file) ? readFileSync(file, 'utf8') : '');
  return {terminal, file, notes, pid: () => Number(/pid (\d+)/.exec(notes())[1])};
}

/** Runs the program, and then shows its status and whether it left the line's modes alone. */
async function startWatched(t, {env, redirect = ''} = {}) {
  const script = `before=$(stty -g); ${program} ${redirect}; status=$?
    [ "$before" = "$(stty -g)" ] && echo "Restored $status." || echo Broken`;
  const started = start(t, ['-c', script], env);
  await started.terminal.waitFor('Size 24x80');
  return started;
}

function assertScreenRestored(t, {emulator, output}) {
  t.is(emulator.buffer.active.type, 'normal');
  t.like(emulator.modes, {
    bracketedPasteMode: false,
    wraparoundMode: true,
    mouseTrackingMode: 'none',
  });
  t.true(output.lastIndexOf('\x1b[?25h') > output.lastIndexOf('\x1b[?25l'));
}

const crash = 'scrpaint: stopped by an unexpected error: out of luck\nRestored 2.';
const endings = {
  closing: {keys: 'q', shows: 'Goodbye\nRestored 0.', ends: 0},
  'opening again and closing': {keys: 'o', then: 'q', shows: 'Goodbye\nRestored 0.', ends: 0},
  'an error': {keys: 'e', shows: crash},
  'a rejection': {keys: 'r', shows: crash},
  'process.exit': {keys: 'x', shows: 'Restored 7.'},
  SIGHUP: {shows: 'Restored 129.'},
  SIGINT: {shows: 'Restored 130.'},
  SIGQUIT: {shows: 'Restored 131.'},
  SIGTERM: {shows: 'Restored 143.'},
  SIGABRT: {shows: 'Restored 134.'},
  SIGALRM: {shows: 'Restored 142.'},
};

for (const [name, {keys, then, shows, ends = 1}] of Object.entries(endings)) {
  test.serial(`the terminal is restored after ${name}`, async (t) => {
    const {terminal, notes, pid} = await startWatched(t);
    if (keys) terminal.type(keys);
    else process.kill(pid(), name);
    if (then) await terminal.waitFor(`Seen ${keys}.`).then(() => terminal.type(then));
    await terminal.ended();
    t.is(terminal.text.trim(), shows);
    t.is(notes().split('ended').length - 1, ends);
    assertScreenRestored(t, terminal);
  });
}

test.serial('a rarer signal that the program listens for stays its own', async (t) => {
  const {terminal, pid} = await startWatched(t);
  terminal.type('l');
  await terminal.waitFor('Seen l.');
  process.kill(pid(), 'SIGUSR2');
  await terminal.waitFor('Seen l signal.');
  terminal.type('q');
  await terminal.ended();
  t.is(terminal.text.trim(), 'Goodbye\nRestored 0.');
});

for (const [TERM, mode] of Object.entries({xterm: 'drag', linux: 'none', vt100: 'none'})) {
  test.serial(`mouse tracking on ${TERM} is ${mode}`, async (t) => {
    const {terminal} = await startWatched(t, {env: {TERM}});
    t.is(terminal.emulator.modes.mouseTrackingMode, mode);
  });
}

test.serial('a hang-up ends the program, even when no SIGHUP reaches it', async (t) => {
  const script = `trap '' HUP; ${program}; echo "status $?" >> notes`;
  const {terminal, notes} = start(t, ['-c', script]);
  await terminal.waitFor('Size');
  terminal.process.destroy();
  await until(() => notes().includes('status'));
  t.regex(notes(), /^pid \d+\nended\nstatus 129\n$/);
});

async function startAsJob(t) {
  const started = start(t, ['-i']);
  started.terminal.type(`${program}<enter>`);
  await started.terminal.waitFor('Size 24x80');
  return started;
}

for (const how of ['suspend()', 'SIGTSTP']) {
  test.serial(`${how} gives the shell its terminal, and fg repaints at the new size`, async (t) => {
    const {terminal, pid} = await startAsJob(t);
    if (how === 'SIGTSTP') process.kill(pid(), how);
    else terminal.type('z');
    await terminal.waitFor('Stopped');
    assertScreenRestored(t, terminal);
    terminal.resize(30, 90);
    terminal.type('fg<enter>');
    await terminal.waitFor('Size 30x90');
    terminal.type('<ctrl+c>');
    await terminal.waitFor('resize ctrl+c.');
    terminal.type('q');
    await terminal.waitFor('Goodbye');
  });
}

test.serial('a suspended job can be killed', async (t) => {
  const {terminal, notes, pid} = await startAsJob(t);
  terminal.type('z');
  await terminal.waitFor('Stopped');
  process.kill(pid(), 'SIGTERM');
  process.kill(pid(), 'SIGCONT');
  await until(() => notes().includes('ended'));
  assertScreenRestored(t, terminal);
});

test.serial('with no shell to stop for, suspending carries on', async (t) => {
  const {terminal} = await startWatched(t);
  terminal.type('z');
  await terminal.waitFor('Seen z.');
  t.is(terminal.emulator.buffer.active.type, 'alternate');
  terminal.type('q');
  await terminal.waitFor('Restored 0.');
});

test.serial('keys typed before the start, Esc, a paste and a resize all arrive', async (t) => {
  const {terminal} = start(t, ['-c', `exec ${program}`]);
  terminal.type('a<enter>c');
  await terminal.waitFor('Seen a enter c.');
  terminal.paste('pasted');
  terminal.type('<escape>');
  await terminal.waitFor('pasted escape.');
  terminal.resize(10, 60);
  await terminal.waitFor('Size 10x60');
  t.is(terminal.lines[1], 'Seen a enter c pasted escape resize.');
});

test.serial('the rest of a sequence that came while the program was busy counts', async (t) => {
  const {terminal, notes, file} = await startWatched(t);
  terminal.type('b<escape>');
  await until(() => notes().includes('busy'));
  terminal.process.write('[A');
  await delay(0);
  writeFileSync(`${file}.sent`, '');
  await terminal.waitFor(/Seen b \w/);
  t.is(terminal.lines[1], 'Seen b up.');
});

test.serial('a line that takes nothing loses frames, but no keys', async (t) => {
  const {terminal, notes} = await startWatched(t);
  terminal.process.pause();
  terminal.type('faf');
  await until(() => notes().includes('flooded\nflooded'));
  terminal.process.resume();
  await terminal.waitFor('Seen f a f.');
  t.true(terminal.output.length < 500_000);
});

test.serial('on /dev/tty, stdin and stdout stay free, and reopening leaks nothing', async (t) => {
  const redirect = '< /dev/null > notes.out';
  const {terminal, file, pid} = await startWatched(t, {env: {DEVICE: 'tty'}, redirect});
  const descriptors = () =>
    process.platform === 'linux' ? readdirSync(`/proc/${pid()}/fd`).length : 0;
  terminal.type('o');
  await terminal.waitFor('Seen o.');
  const before = descriptors();
  terminal.type('o');
  await terminal.waitFor('Seen o o.');
  t.is(descriptors(), before);
  terminal.type('q');
  await terminal.waitFor('Restored 0.');
  t.is(readFileSync(`${file}.out`, 'utf8'), 'Goodbye\n');
});
