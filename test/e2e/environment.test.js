// Variables that people set for their own programs, and that scrpaint's libraries would obey.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {scrpaint} from '../support/command.js';
import {scratchFolder} from '../support/folder.js';
import {startPainter} from '../support/start-painter.js';

const env = {
  DEV: 'true',
  CI: 'true',
  NODE_ENV: 'development',
  DEBUG: '*',
  INK_SCREEN_READER: 'true',
  FORCE_COLOR: '0',
  LOG_STREAM: 'stdout',
  LOG_TOKENS: '1',
};
// The anchor calls for the full YAML reader.
const form = 'scrpaint: 1\nscreens:\n  - &first {name: Guest, text: Welcome}\n';

test('the painter draws its dialogs and saves', async (t) => {
  const folder = scratchFolder(t, {'a.scr': form});
  const painter = await startPainter(t, folder, ['a.scr'], {env});
  painter.type('<down>Hi <alt+f>a');
  await painter.waitFor(/╔[^]*Length/);
  painter.type('<enter><ctrl+s><alt+q>');
  t.is((await painter.ended()).exitCode, 0);
  t.regex(readFileSync(join(folder, 'a.scr'), 'utf8'), /name: Hi/);
  t.notRegex(painter.output, /offset|devtools/);
});

test('a command prints what it does without them', async (t) => {
  const cwd = scratchFolder(t, {'a.scr': form});
  const [plain, varied] = await Promise.all(
    [{}, env].map((more) => scrpaint(['show', 'a.scr'], {cwd, env: {...process.env, ...more}})),
  );
  t.regex(plain.stdout, /Welcome/);
  t.deepEqual(varied, plain);
});
