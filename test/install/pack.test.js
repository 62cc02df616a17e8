// The real "npm pack", unpacked where an install would put it. Its dependencies are links to the
// clone's, so that the test needs no network.
import {cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync} from 'node:fs';
import {rmSync, utimesSync} from 'node:fs';
import {dirname, join} from 'node:path';
import test from 'ava';
import {runCommand} from '../support/command.js';
import {root, scratchFolder} from '../support/folder.js';
import {painterEnvironment} from '../support/start-painter.js';
import {startInTerminal} from '../support/terminal.js';

const manifestIn = (folder) => readFileSync(join(folder, 'package.json'), 'utf8');

/** Packing touches package.json, which other tests are reading, so a copy is packed. */
function builtCopy(t) {
  const copy = scratchFolder(t);
  for (const name of readdirSync(root)) {
    const [from, to] = [join(root, name), join(copy, name)];
    if (name === 'node_modules') symlinkSync(from, to);
    else if (!['.git', 'test', 'generated'].includes(name)) cpSync(from, to, {recursive: true});
  }
  // The copy must count as installed and built.
  utimesSync(join(copy, 'package-lock.json'), 0, 0);
  utimesSync(join(copy, 'dist/.built'), new Date(), new Date(Date.now() + 60_000));
  return copy;
}

async function install(t, project) {
  const [copy, installed] = [builtCopy(t), join(project, 'node_modules/scrpaint')];
  const flags = ['--silent', '--offline', '--no-update-notifier', '--cache', join(copy, '.cache')];
  const packed = await runCommand('npm', ['pack', ...flags], {cwd: copy});
  t.is(packed.status, 0, packed.stderr);
  t.is(manifestIn(copy), manifestIn(root));
  mkdirSync(installed, {recursive: true});
  const archive = join(copy, packed.stdout.trim());
  await runCommand('tar', ['-xzf', archive, '--strip-components=1'], {cwd: installed});
  const manifest = JSON.parse(manifestIn(installed));
  for (const name of Object.keys({...manifest.dependencies, ...manifest.optionalDependencies})) {
    mkdirSync(dirname(join(project, 'node_modules', name)), {recursive: true});
    symlinkSync(join(root, 'node_modules', name), join(project, 'node_modules', name));
  }
  return {installed, manifest};
}

test('the packed package paints, generates, reports and is imported', async (t) => {
  const cwd = scratchFolder(t);
  const {installed, manifest} = await install(t, cwd);
  t.deepEqual(
    Object.keys(manifest.scripts).filter((name) => /^(prepare|(pre|post)?install)$/.test(name)),
    [],
  );
  const exported = Object.values(manifest.exports);
  const types = exported.map((path) => path.replace(/\.js$/, '.d.ts'));
  for (const path of [
    ...exported,
    ...types,
    ...manifest.man,
    'LICENSE',
    'share/completions/_scrpaint',
  ])
    t.true(existsSync(join(installed, path)), path);

  const templatesIn = (folder) => readdirSync(join(folder, 'templates'), {recursive: true}).sort();
  t.deepEqual(templatesIn(installed), templatesIn(root));

  const command = join(installed, manifest.bin.scrpaint);
  const succeeds = async (program, ...args) => {
    const {status, stdout, stderr} = await runCommand(program, args, {cwd});
    t.is(status, 0, stderr);
    return stdout;
  };
  cpSync(join(installed, 'screens'), cwd, {recursive: true});
  await succeeds(command, 'generate', 'test.scr', '--target', 'typescript');
  await succeeds(command, 'templates', 'copy', 'cpp', 'own');
  const report = await succeeds(command, 'report', 'teashop.scr', 'Labels', '--db', 'teashop.db');
  t.regex(report, /│ \w+/);

  const entries = ['runtime', 'runtime/application', 'runtime/ink'];
  const imports = entries.map((entry) => `import 'scrpaint/${entry}';`).join('');
  await succeeds(process.execPath, '--input-type=module', '-e', imports);

  const painter = startInTerminal(t, command, ['new.scr'], {cwd, env: painterEnvironment(cwd)});
  await painter.waitFor('CodeBase');
  painter.type('Hello<f1>');
  await painter.waitFor('╔');

  // As an upgrade does. What is loaded later is gone, but the work can still be saved.
  rmSync(join(installed, 'dist'), {recursive: true});
  painter.type('<enter><f5>');
  await painter.waitFor('upgraded or removed');
  painter.type('<ctrl+s>');
  await painter.waitFor('Saved');
  t.regex(readFileSync(join(cwd, 'new.scr'), 'utf8'), /Hello/);
  t.like(await runCommand(command, ['--help']), {status: 2, stdout: ''});
});

test('no dependency builds anything as it is installed', (t) => {
  const {packages} = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'));
  const building = Object.entries(packages).filter(
    ([, each]) => each.hasInstallScript && !each.dev,
  );
  // Its script compiles only where the package has no binary, and it may then fail.
  const sqlite = 'node_modules/@photostructure/sqlite';
  t.deepEqual(
    building.map(([path, {optional}]) => [path, optional]),
    [[sqlite, true]],
  );
  t.true(existsSync(join(root, sqlite, 'prebuilds', `${process.platform}-${process.arch}`)));
  t.false(existsSync(join(root, sqlite, 'build')));
});
