import {appendFileSync, chmodSync, existsSync, readdirSync, readFileSync} from 'node:fs';
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {runCommand, scrpaint, scrpaintPath} from '../support/command.js';
import {scratchFolder} from '../support/folder.js';

const form = (extra = '') => `scrpaint: 1
screens:
  - name: Customer
    fields:
      - {name: Name, row: 0, col: 6}
${extra}`;

function project(t, files = {'a.scr': form()}) {
  const cwd = scratchFolder(t, files);
  return {cwd, generate: (...args) => scrpaint(['generate', ...args], {cwd})};
}

function snapshot(folder) {
  const files = readdirSync(folder, {recursive: true, withFileTypes: true});
  return files
    .filter((file) => file.isFile())
    .map((file) => [file.name, readFileSync(join(file.parentPath, file.name), 'utf8')])
    .sort();
}

test('it writes beside the screen file, and says how to build', async (t) => {
  const {cwd, generate} = project(t, {'forms/my form.scr': form()});
  t.deepEqual(await generate('forms/my form.scr'), {
    status: 0,
    stderr: '',
    stdout: `Generated my form in forms/generated/my form-cpp
To build and start it:
  cd 'forms/generated/my form-cpp'
  make
  ./'my form'
`,
  });
  t.true(existsSync(join(cwd, 'forms/generated/my form-cpp/runtime/winobj.hpp')));
});

test("the file's folder counts from the file, and gives the same bytes as --out", async (t) => {
  const {cwd, generate} = project(t, {'in/a.scr': form('generate: {folder: ../one}')});
  await generate('in/a.scr');
  await generate(join(cwd, 'in/a.scr'), '--out', 'two/deep');
  t.deepEqual(snapshot(join(cwd, 'one')), snapshot(join(cwd, 'two/deep')));
});

test('--check and --dry-run write nothing, and --check fails on stale output', async (t) => {
  const {cwd, generate} = project(t);
  t.is((await generate('a.scr', '--check')).status, 1);
  t.regex((await generate('a.scr', '--dry-run')).stdout, /would create a.hpp/);
  t.deepEqual(readdirSync(cwd), ['a.scr']);

  await generate('a.scr');
  appendFileSync(join(cwd, 'generated/a-cpp/main.cpp'), '// mine\n');
  t.like(await generate('a.scr', '--check'), {status: 0, stderr: ''});

  writeFileSync(join(cwd, 'a.scr'), form('      - {name: Zip, row: 1, col: 6, valid: check}'));
  const before = snapshot(cwd);
  const {status, stdout} = await generate('a.scr', '--check');
  t.is(status, 1);
  t.regex(stdout, /is stale[^]*would update a.hpp[^]*would append to a_hooks.cpp/);
  t.deepEqual(snapshot(cwd), before);
});

test('an edit by hand is reported', async (t) => {
  const {cwd, generate} = project(t);
  await generate('a.scr');
  appendFileSync(join(cwd, 'generated/a-cpp/a.cpp'), '// mine\n');
  const {stdout, stderr} = await generate('a.scr');
  t.regex(stdout, /^ {2}updated a.cpp$/m);
  t.regex(stderr, /a.cpp was edited by hand.*a.cpp.bak/);
});

test('several files get a folder each, or nothing if one is bad', async (t) => {
  const {cwd, generate} = project(t, {'a.scr': form(), 'b.scr': form(), 'x/a.scr': form()});
  t.is((await generate('a.scr', 'missing.scr', '--out', 'out')).status, 2);
  t.regex((await generate('a.scr', 'x/a.scr', '--out', 'out')).stderr, /both go to out\/a-cpp/);
  t.regex((await generate('a.scr', 'b.scr', '--name', 'c')).stderr, /--name names one program/);
  t.false(existsSync(join(cwd, 'out')));
  await generate('a.scr', 'b.scr', '--out', 'out');
  t.deepEqual(readdirSync(join(cwd, 'out')), ['a-cpp', 'b-cpp']);
});

for (const [args, message] of [
  [['--target', 'pascl'], /no target "pascl". Did you mean "pascal"\?/],
  [['--option', 'codbase=true'], /no option "codbase". Did you mean "codebase"\?/],
  [['--option', 'codebase=maybe'], /true or false/],
  [['--option', 'codebase'], /KEY=VALUE/],
  [['--screen', 'Custmer'], /Did you mean "Customer"\?/],
  [['--name', '../up'], /cannot hold "\/"/],
  [['--out', 'a.scr'], /a file, not a folder/],
]) {
  test(`${args.join(' ')} gets one message, and writes nothing`, async (t) => {
    const {cwd, generate} = project(t);
    const {status, stdout, stderr} = await generate('a.scr', ...args);
    t.regex(stderr, message);
    t.deepEqual([status, stdout, stderr.split('\n').length], [2, '', 2]);
    t.deepEqual(readdirSync(cwd), ['a.scr']);
  });
}

test('a disk that takes no more leaves nothing behind', async (t) => {
  const {cwd} = project(t);
  const limited = ['-c', 'trap "" XFSZ; ulimit -f 8; exec "$@"', 'sh', process.execPath];
  const args = [...limited, scrpaintPath, 'generate', 'a.scr'];
  const {status, stderr} = await runCommand('sh', args, {cwd});
  t.regex(stderr, /Cannot write generated\/a-cpp\/.*larger than the system allows/);
  t.deepEqual([status, readdirSync(cwd)], [2, ['a.scr']]);
});

test('a read-only folder gets a message', async (t) => {
  const {cwd} = project(t);
  chmodSync(cwd, 0o555);
  // Root may write anywhere, until it gives that right up.
  const plain = process.getuid() === 0 ? ['setpriv', '--bounding-set=-dac_override'] : [];
  const [command, ...args] = [...plain, process.execPath, scrpaintPath, 'generate', 'a.scr'];
  const {status, stderr} = await runCommand(command, args, {cwd});
  chmodSync(cwd, 0o755);
  t.regex(stderr, /Cannot write generated.*permission is denied/);
  t.deepEqual([status, readdirSync(cwd)], [2, ['a.scr']]);
});
