import {existsSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {setTimeout as delay} from 'node:timers/promises';
import ava from 'ava';
import {loadScreenFile} from '../../source/model/files/load.ts';
import {runCommand, scrpaintPath} from '../support/command.js';
import {scratchFolder} from '../support/folder.js';
import {bytesOf} from '../support/keys.js';
import {testWith} from '../support/needs.js';
import {startRelay} from '../support/relay.js';
import {startSshd} from '../support/sshd.js';
import {painterEnvironment, recoveryCopied} from '../support/start-painter.js';
import {startInTerminal} from '../support/terminal.js';

const test = testWith(['ssh', 'ssh-keygen', 'sshd', 'nss_wrapper']);
const modem = {bitsPerSecond: 9600, delay: 300};
const form = 'scrpaint: 1\nscreens: [{name: A, fields: [{name: Who, row: 1, col: 1, length: 9}]}]';

let starting;
const sshd = () => (starting ??= startSshd());
ava.after.always(async () => (await starting)?.stop());

const quoted = (word) => `'${word.replaceAll("'", String.raw`'\''`)}'`;

/** A command for the far end, in which `scrpaint` is this checkout's. */
function remote(folder, script, variables) {
  const env = {...painterEnvironment(folder), LANG: 'C.UTF-8', ...variables};
  const settings = Object.entries(env).map(([name, value]) => `${name}=${value}`);
  const scrpaint = `scrpaint() { ${quoted(process.execPath)} ${quoted(scrpaintPath)} "$@"; }`;
  const whole = `${scrpaint}; cd ${quoted(folder)}; ${script}`;
  return ['env', ...settings, 'sh', '-c', whole].map(quoted).join(' ');
}

async function logIn(t, folder, script, {relay, env, answers = true} = {}) {
  const args = (await sshd()).argsFor(remote(folder, script, env), relay?.port);
  const terminal = startInTerminal(t, 'ssh', ['-t', ...args]);
  if (answers) terminal.emulator.onData((reply) => terminal.process.write(reply));
  return terminal;
}

const screenIn = (folder) => loadScreenFile(join(folder, 'a.scr')).file.screens[0];

test('a screen is painted, previewed and generated, on a terminal that answers nothing', async (t) => {
  const folder = scratchFolder(t);
  const painter = await logIn(t, folder, 'scrpaint a.scr', {answers: false});
  await painter.waitFor('CodeBase');
  painter.type('Café: <alt+f>a<enter><f5>zoë');
  await painter.waitFor(/Café: zoë/i);
  painter.type('<escape>');
  await painter.waitFor(/Café: ░░░/);
  painter.resize(30, 100);
  await painter.waitFor(() => /OVR$/.test(painter.lines[29]));
  painter.type('<ctrl+s><alt+c><enter>');
  await painter.waitFor('The program is in');
  painter.type('<alt+q>');
  t.is((await painter.ended()).exitCode, 0);
  t.is(painter.emulator.buffer.active.type, 'normal');
  t.deepEqual(screenIn(folder).text, ['Café:']);
  t.true(existsSync(join(folder, 'generated/a-cpp/Makefile')));
});

test('with no terminal, generate works and the painter says to use ssh -t', async (t) => {
  const folder = scratchFolder(t, {'a.scr': form});
  const {argsFor} = await sshd();
  const run = (script) => runCommand('ssh', argsFor(remote(folder, script)));
  const generated = await run('scrpaint generate a.scr');
  t.like(generated, {status: 0, stderr: ''});
  t.false(generated.stdout.includes('\x1b'));
  t.true(existsSync(join(folder, 'generated/a-cpp/Makefile')));
  const painted = await run('scrpaint a.scr');
  t.is(painted.status, 2);
  t.regex(painted.stderr, /use "ssh -t"/);
});

test('work is recovered after the connection is cut', async (t) => {
  const folder = scratchFolder(t);
  const relay = await startRelay(t, (await sshd()).port);
  // The shell outlives the line, so that the next login can wait for the painter to have gone.
  const script = `trap : HUP; scrpaint a.scr; echo $? > status`;
  const copied = recoveryCopied(t, folder);
  const cutOff = await logIn(t, folder, script, {relay});
  await cutOff.waitFor('CodeBase');
  cutOff.type('Precious');
  await copied;
  cutOff.type(' to the last key');
  await cutOff.waitFor('last key');
  relay.cut();
  t.is((await cutOff.ended()).exitCode, 255);

  const painter = await logIn(t, folder, 'until [ -s status ]; do sleep .1; done; scrpaint a.scr');
  await painter.waitFor('recover it?');
  painter.type('<enter><ctrl+s><alt+q>');
  await painter.ended();
  t.is(readFileSync(join(folder, 'status'), 'utf8'), '129\n');
  t.deepEqual(screenIn(folder).text, ['Precious to the last key']);
});

/** Sends each piece in a packet of its own, at the pace of a held key. */
async function trickle(terminal, pieces) {
  for (const piece of pieces) {
    terminal.process.write(piece);
    await delay(40);
  }
}

test('at 9,600 bit/s no key is lost, old frames are skipped, and the shell gets no answer', async (t) => {
  const folder = scratchFolder(t);
  const relay = await startRelay(t, (await sshd()).port, modem);
  const script = 'scrpaint a.scr; echo Next:; read -r line; printf %s "$line" > line';
  // A busy machine may stall between two bytes of a key for any time.
  const painter = await logIn(t, folder, script, {relay, env: {ESCDELAY: 30_000}});
  await painter.waitFor('OVR');
  const bytes = Buffer.from(bytesOf('Zoë 日本x<left><delete><home><down>'));
  await trickle(
    painter,
    [...bytes].map((byte) => Buffer.of(byte)),
  );

  // Each of these opens another menu, in a frame of several hundred bytes.
  const before = painter.output.length;
  await trickle(painter, ['<alt+f>', ...Array(60).fill('<right>'), '<f10>'].map(bytesOf));
  painter.type('Caught up');
  await painter.waitFor('Caught up');
  t.true(painter.output.length - before < 15_000, `${painter.output.length - before} were sent`);

  await trickle(painter, ['<ctrl+s>', '<alt+f>', '<f10>', '<alt+q>'].map(bytesOf));
  await painter.waitFor('Next:');
  painter.type('mine<enter>');
  await painter.ended();
  t.is(readFileSync(join(folder, 'line'), 'utf8'), 'mine');
  t.deepEqual(screenIn(folder).text, ['Zoë 日本', 'Caught up']);
});
