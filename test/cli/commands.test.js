import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {Script} from 'node:vm';
import test from 'ava';
import {commands} from '../../source/cli/commands.ts';
import {scrpaint} from '../support/command.js';
import {root, scratchFolder} from '../support/folder.js';
import {screenText} from '../support/screens.js';

const good = screenText({
  text: ['', ' A <&>:'],
  fields: ['name: A, row: 1, col: 8, length: 3, initial: 007'],
});
const bad = screenText({fields: ['name: A, row: 0, col: 0, stile: U', 'name: B, row: 0, col: 1']});
const inFolder = (t, args, files) =>
  scrpaint(args, {cwd: scratchFolder(t, {'good.scr': good, 'bad.scr': bad, ...files})});

test('--version gives the version of the package', async (t) => {
  const {version} = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  t.deepEqual(await scrpaint(['--version']), {status: 0, stdout: `${version}\n`, stderr: ''});
});

test('every command has help with an example, in 80 columns', async (t) => {
  for (const words of [[], ...Object.keys(commands).map((name) => [name])]) {
    const {status, stdout} = await scrpaint([...words, '--help']);
    t.is(status, 0);
    t.regex(stdout, new RegExp(`Example:\\n.*scrpaint ${words.join('')}`));
    t.notRegex(stdout, /.{81}/);
  }
});

test('show prints the screen alone', async (t) => {
  t.is((await inFolder(t, ['show', 'good.scr', '--screen', 'FORM'])).stdout, '\n A <&>: ___\n');
  t.regex(
    (await inFolder(t, ['show', 'good.scr', '--format=ansi'])).stdout,
    /\x1b\[[\d;]+m A <&>: /,
  );
  t.regex((await inFolder(t, ['show', 'good.scr', '--format=svg'])).stdout, />&#60;&#38;&#62;:</);
});

test('show --format json is a screen file with its defaults', async (t) => {
  const {stdout} = await inFolder(t, ['show', 'good.scr', '--format', 'json']);
  t.like(JSON.parse(stdout).screens[0], {rows: 50, fields: [{order: 100, initial: '007'}]});
  t.is(
    (await inFolder(t, ['show', 'b.scr', '--format', 'json'], {'b.scr': stdout})).stdout,
    stdout,
  );
});

test('check lists every problem of every file', async (t) => {
  t.deepEqual(await inFolder(t, ['check', 'good.scr']), {status: 0, stdout: '', stderr: ''});
  const {status, stdout} = await inFolder(t, ['check', 'bad.scr', 'good.scr']);
  t.is(status, 1);
  t.regex(stdout, /^bad.scr:5:35: .*"style"\?\nbad.scr:6:32: B would overlap A.*\n$/);
});

test('check reports a painted list or child with no list box, which still opens', async (t) => {
  const files = {
    'app.scr': `scrpaint: 1
screens: [{name: Bare}]
procedures:
  - {name: Bare, template: browse, table: Part}
  - {name: Kids, template: child, table: Part, screen: Bare}
  - {name: Edit, template: form, table: Part, screen: Bare}
tables:
  - name: Part
    columns: [{name: Id}, {name: Up}]
    keys: [{columns: [Id], primary: true}]
    relations: [{columns: [Up], table: Part}]
`,
  };
  const {status, stdout} = await inFolder(t, ['check', 'app.scr'], files);
  t.is(status, 1);
  t.regex(stdout, /^app.scr:4:\d+: .*records of Bare.*browse: true.*\napp.scr:5:\d+: .*Kids.*\n$/);
  t.like(await inFolder(t, ['show', 'app.scr'], files), {status: 0});
});

const misuses = {
  'shwo good.scr': /Did you mean "show"/,
  show: /FILE is missing/,
  'show good.scr --fromat json': /Did you mean "--format"/,
  'show good.scr --format': /--format needs a value/,
  'show good.scr --format pdf': /Use one of: text/,
  'show good.scr --screen Fomr': /Did you mean "Form"/,
  'show missing.scr': /missing.scr: there is no such file/,
  'check .': /it is a folder/,
  'show bad.scr': /^bad.scr:5:35: /,
  'bad.scr': /^bad.scr:5:35: /,
  'good.scr': /terminal/,
};

for (const [line, message] of Object.entries(misuses)) {
  test(`"scrpaint ${line}" gets a message and status 2`, async (t) => {
    const {status, stdout, stderr} = await inFolder(t, line.split(' '));
    t.deepEqual({status, stdout}, {status: 2, stdout: ''});
    t.regex(stderr, message);
    t.notRegex(stderr, /^\s+at |unexpected/m);
  });
}

// A rehearsal that fails only warns, so nothing else would notice a slow start.
test('the build keeps compiled code that V8 accepts', (t) => {
  const read = (name) => readFileSync(join(root, 'dist', name));
  for (const use of ['paint', 'generate']) {
    const cachedData = read(`main.js.${use}.cache`);
    t.false(new Script(String(read('main.js')), {cachedData}).cachedDataRejected);
  }
});
