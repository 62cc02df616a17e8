import {chmodSync, existsSync, mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {scratchFolder} from '../support/folder.js';
import {startPainter} from '../support/start-painter.js';

const screen = (text) => `scrpaint: 1\nscreens:\n  - {name: A, text: ${text}}\n`;

function setUp(t, preferences) {
  const folder = scratchFolder(t, {'a.scr': screen('Apples'), 'b.scr': screen('Beans')});
  const path = join(folder, '.config/scrpaint/config.json');
  if (preferences !== undefined) {
    mkdirSync(join(path, '..'), {recursive: true});
    writeFileSync(path, preferences);
  }
  const read = (name) => readFileSync(name ? join(folder, name) : path, 'utf8');
  return {folder, path, read};
}

async function quit(terminal) {
  terminal.type('<alt+q>');
  return (await terminal.ended()).exitCode;
}

test.serial('preferences apply at once, and from the first frame of the next start', async (t) => {
  const {folder, read} = setUp(t, '{"later": {"a.b": 1}, "author": 7}');
  const first = await startPainter(t, folder, ['a.scr']);
  t.is(first.emulator.modes.mouseTrackingMode, 'drag');
  first.type('<alt+s>p');
  await first.waitFor('author.');
  first.type('o<tab*3> <tab> <enter>');
  await first.waitFor('Preferences saved');
  t.is(first.cell(0, 0).getBgColor(), 6);
  t.is(first.emulator.modes.mouseTrackingMode, 'none');
  first.type('x<ctrl+s>');
  await quit(first);
  t.regex(read('a.scr'), /xpples/);
  t.false(existsSync(join(folder, 'a.scr.bak')));
  const recent = [join(folder, 'a.scr')];
  const kept = {later: {'a.b': 1}, author: 7};
  t.deepEqual(JSON.parse(read()), {...kept, colors: 'ocean', backups: false, mouse: false, recent});

  const second = await startPainter(t, folder, ['b.scr']);
  t.notRegex(second.output, /[[;]47[;m]|\?1002h/);
  second.type('<alt+s>e<enter>');
  await second.waitFor('xpples');
});

const faults = {
  'broken preferences': ['{"colors": "oce', /not a JSON object/],
  'preferences that are a list': ['[1]', /not a JSON object/],
  ...(process.getuid() !== 0 && {'read-only preferences': ['{}', /permission is denied/, 0o444]}),
};
for (const [name, [text, reason, mode = 0o644]] of Object.entries(faults)) {
  test.serial(`${name} stop nothing, and are left as they are`, async (t) => {
    const {folder, path, read} = setUp(t, text);
    chmodSync(path, mode);
    const terminal = await startPainter(t, folder, ['a.scr'], {cols: 200});
    terminal.type('<alt+s>pm<enter>');
    await terminal.waitFor('until you quit');
    t.regex(terminal.text, reason);
    t.is(await quit(terminal), 0);
    t.is(read(), text);
  });
}

test.serial('the default target and author go into the screen file', async (t) => {
  const {folder, read} = setUp(t, '{"target": "pascal", "author": "A & B"}');
  for (const [name, keys] of Object.entries({new: 'x', a: '<alt+c><enter><enter>'})) {
    const terminal = await startPainter(t, folder, [`${name}.scr`]);
    terminal.type(`${keys}<ctrl+s>`);
    await quit(terminal);
    t.regex(read(`${name}.scr`), /target: pascal[^]*author: A & B/);
  }
  t.true(existsSync(join(folder, 'generated/a-pascal')));
});

test.serial('the folder and the options follow the target', async (t) => {
  const {folder, read} = setUp(t);
  const terminal = await startPainter(t, folder, ['a.scr']);
  terminal.type('<ctrl+f4><alt+c><tab*2>p<tab> <enter>');
  await terminal.waitFor('generated/a-pascal');
  terminal.type('<ctrl+s>');
  await quit(terminal);
  t.regex(read('a.scr'), /target: pascal[^]*demo: true/);
  t.notRegex(read('a.scr'), /codebase|folder/);
});

const chosen = '{"author": "Zoë", "later": 1}';
const forms = {
  'UTF-16': Buffer.from(`\ufeff${chosen}`, 'utf16le'),
  'UTF-8 with a byte-order mark': `\ufeff${chosen}\r\n`,
};
for (const [name, bytes] of Object.entries(forms)) {
  test.serial(`preferences in ${name} are obeyed, and kept when one changes`, async (t) => {
    const {folder, read} = setUp(t, bytes);
    const terminal = await startPainter(t, folder, ['a.scr']);
    terminal.type('<alt+s>p');
    await terminal.waitFor('Zoë');
    terminal.type('m<enter>');
    await terminal.waitFor('Preferences saved');
    t.like(JSON.parse(read()), {author: 'Zoë', later: 1, colors: 'midnight'});
  });
}
