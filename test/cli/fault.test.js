// Each test breaks one of Node's own functions under the real command, so that scrpaint's code meets
// an error that it does not expect.
import {readdirSync, readFileSync, statSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {scrpaint, scrpaintPath} from '../support/command.js';
import {root, scratchFolder} from '../support/folder.js';
import {startPainter} from '../support/start-painter.js';
import {startInTerminal} from '../support/terminal.js';

const {version} = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const screenFile = `scrpaint: 1
screens:
  - {name: A, text: Apples, fields: [{name: Pin, row: 1, col: 0, width: 9}]}
`;

/** `method` throws whenever `condition` holds, with a message that quotes a secret. */
function broken(t, method, condition, files) {
  const fault = `const real = ${method};
    ${method} = function (...values) {
      if (${condition}) throw new TypeError('Cannot take hunter2\\n    at hunter2 (/a.js:1:1)');
      return real.apply(this, values);
    };`;
  const cwd = scratchFolder(t, {'a.scr': screenFile, 'fault.cjs': fault, ...files});
  const errors = join(cwd, '.state/scrpaint/errors');
  const env = {NODE_OPTIONS: '--require ./fault.cjs', XDG_STATE_HOME: join(cwd, '.state')};
  const path = () => join(errors, readdirSync(errors).sort().at(-1));
  return {cwd, env, errors, path, details: () => readFileSync(path(), 'utf8')};
}

/** The first of scrpaint's frames must name the very line and column of the call. */
function assertPointsAt(t, details, name, call) {
  const [, found, file, line, column] = /at (\S+) \((source\/\S+):(\d+):(\d+)\)/.exec(details);
  const text = readFileSync(join(root, file), 'utf8').split('\n')[line - 1];
  t.regex(found, name);
  t.true(text.slice(column - 1).startsWith(call), details);
  t.notRegex(details, /hunter2|dist\//);
}

const onDecoding = ['Buffer.prototype.toString', "values[0] === 'hex' && this.includes('Apples')"];

test('a command says whose fault it is, and where the details are', async (t) => {
  const {cwd, env, path, details} = broken(t, 'String.prototype.padEnd', 'true');
  const {status, stderr} = await scrpaint(['run', '--help'], {cwd, env});
  t.is(status, 2);
  t.is(
    stderr,
    `scrpaint: An unexpected error, which is scrpaint's fault. The details are in\n${path()}\n`,
  );
  t.true(details().startsWith(`Version: scrpaint ${version}, Node ${process.version}`));
  t.regex(details(), /^Command: scrpaint run --help\nTypeError/m);
  t.regex(details(), /at helpText\d* \(source\/cli\/help\.ts:\d+:\d+\)/);
  t.is(statSync(path()).mode & 0o777, 0o600);
});

test('SCRPAINT_DEBUG prints the details, which hold no value and no password', async (t) => {
  const {cwd, env, details} = broken(t, ...onDecoding);
  const args = ['run', 'a.scr', '--set', 'Pin=hunter2', '--set=hunter2', '--screen', 'A'];
  args.push('--db', 'postgres://ann:hunter2@/shop');
  const {stderr} = await scrpaint(args, {cwd, env: {...env, SCRPAINT_DEBUG: '1'}});
  t.true(stderr.endsWith(details()));
  t.true(stderr.includes('scrpaint run a.scr --set *** --set *** --screen A --db ***\n'));
  assertPointsAt(t, stderr, /^unicodeEncodingOf/, 'toString(');
});

test('a fault in the middle of saving is not blamed on the disk', async (t) => {
  const {cwd, env, details} = broken(t, "require('node:fs').renameSync", 'true', {'b.txt': 'Hi'});
  const {status, stderr} = await scrpaint(['import', 'b.txt'], {cwd, env});
  t.is(status, 2);
  t.regex(stderr, /scrpaint's fault/);
  t.regex(details(), /Caused by\nTypeError[^]*source\/model\/files\/write-atomically\.ts/);
  t.notRegex(stderr + details(), /hunter2/);
});

test('with nowhere to write them, the details are printed', async (t) => {
  const {cwd, env} = broken(t, ...onDecoding);
  const nowhere = {...env, XDG_STATE_HOME: join(cwd, 'a.scr'), TMPDIR: join(cwd, 'a.scr')};
  const {stderr} = await scrpaint(['check', 'a.scr'], {cwd, env: nowhere});
  t.regex(stderr, /could not be written[^]*source\/cli\/check\.ts:\d+/);
});

test('only the latest details are kept, and a mistake of the user leaves none', async (t) => {
  const old = Array.from({length: 25}, (_, index) => `.state/scrpaint/errors/${100 + index}-1.txt`);
  const files = Object.fromEntries(old.map((path) => [path, '']));
  const {cwd, env, errors} = broken(t, ...onDecoding, files);
  t.notRegex((await scrpaint(['show', 'b.scr'], {cwd, env})).stderr, /fault/);
  t.is(readdirSync(errors).length, 25);
  await scrpaint(['generate', 'a.scr'], {cwd, env});
  t.like(readdirSync(errors).sort(), {0: '106-1.txt', length: 20});
});

const onAccent = [
  "require('node:string_decoder').StringDecoder.prototype.write",
  'values[0][0] > 127',
];

for (const args of [['a.scr'], ['run', 'a.scr']]) {
  test.serial(`a crash of "${args.join(' ')}" gives the terminal back first`, async (t) => {
    const {cwd, env, details} = broken(t, ...onAccent);
    const terminal = startInTerminal(t, process.execPath, [scrpaintPath, ...args], {cwd, env});
    await terminal.waitFor('Apples');
    terminal.type('hunter2');
    await terminal.waitFor('hunter2');
    terminal.type('é');
    t.is((await terminal.ended()).exitCode, 2);
    t.is(terminal.emulator.buffer.active.type, 'normal');
    t.regex(terminal.text, /scrpaint's fault/);
    t.is(/unsaved work is kept/.test(terminal.text), args[0] !== 'run');
    assertPointsAt(t, details(), /Decoder\.read/, 'write(');
  });
}

test.serial('the painter goes on after a command has failed', async (t) => {
  const {cwd, env, path, details} = broken(
    t,
    'Array.prototype.findLastIndex',
    "this[0] === 'hunter2'",
  );
  const options = {env: {...env, SCRPAINT_DEBUG: '1'}, cols: 160};
  const terminal = await startPainter(t, cwd, ['a.scr'], options);
  terminal.paste('hunter2');
  await terminal.waitFor("scrpaint's fault");
  await terminal.waitFor(path());
  assertPointsAt(t, details(), /^pasteText/, 'findLastIndex(');
  terminal.type('x<ctrl+s><alt+q>');
  t.is((await terminal.ended()).exitCode, 0);
  t.regex(readFileSync(join(cwd, 'a.scr'), 'utf8'), /xpples/);
  t.regex(terminal.text, /at pasteText \(source\/editor\/typing\.ts/);
});
