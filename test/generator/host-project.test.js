import {mkdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {scrpaint} from '../support/command.js';
import {scratchFolder} from '../support/folder.js';

const form = 'scrpaint: 1\nscreens: [{name: Guest, fields: [{name: Name, row: 0, col: 6}]}]\n';
const application = 'scrpaint: 1\nprocedures: [{name: Pick, template: file}]\n';
const manifest = (...names) =>
  JSON.stringify({dependencies: Object.fromEntries(names.map((name) => [name, '*']))});
const inkProject = {'package.json': manifest('ink', 'react')};

async function advice(t, files, ...flags) {
  const cwd = scratchFolder(t, {'a.scr': form, ...files});
  const args = ['generate', 'a.scr', '--target', 'typescript', ...flags];
  const {status, stdout, stderr} = await scrpaint(args, {cwd});
  t.is(status, 0, stderr);
  return stdout;
}

test('a folder in a project is told to install nothing', async (t) => {
  t.is(
    await advice(t, inkProject, '--out', 'src/forms'),
    `Generated a in src/forms
It uses the packages of the project in package.json.
Import its forms from src/forms/components.js.
To build and start it:
  npx tsx src/forms/main.ts
`,
  );
  t.notRegex(await advice(t, inkProject), /npm install/);
  const fromWindows = {'package.json': `\ufeff${manifest('ink', 'react')}\r\n`};
  t.notRegex(await advice(t, fromWindows, '--out', 'forms'), /npm install/);
  t.regex(await advice(t, inkProject, '--out', '.'), /it:\n {2}npx tsx main.ts\n/);
});

test('what the project lacks is added to the project, by its own tool', async (t) => {
  const files = {'web/package.json': manifest('react'), 'yarn.lock': ''};
  t.regex(
    await advice(t, {...files, 'a.scr': `${form}charset: cp437\n`}, '--out', 'web/forms'),
    /\n {2}cd web\n {2}yarn add ink 'iconv-lite@[^']+'\n {2}npx tsx forms\/main.ts\n/,
  );
  t.regex(
    await advice(t, {...inkProject, 'a.scr': application}, '--out', 'app'),
    /it:\n {2}npm install .*'kysely@.*\n {2}npx tsx app\/main.ts --db DATABASE\n/,
  );
});

test('a second React in the folder is pointed out', async (t) => {
  const files = {...inkProject, 'forms/node_modules/react/index.js': ''};
  t.regex(await advice(t, files, '--out', 'forms'), /Delete forms\/node_modules first/);
});

test('a folder that stands alone installs its own packages', async (t) => {
  t.regex(await advice(t, {}, '--out', 'src/forms'), /cd src\/forms\n {2}npm install\n/);
  t.regex(await advice(t, {'package.json': manifest()}), /a-typescript\n {2}npm install\n/);
});

test('a folder that was installed before it needed a package is told to install', async (t) => {
  const cwd = scratchFolder(t, {'a.scr': application});
  const generate = () =>
    scrpaint(['generate', 'a.scr', '--target', 'typescript', '--out', 'app'], {cwd});
  const install = (name) => mkdirSync(join(cwd, 'app/node_modules', name), {recursive: true});
  t.is((await generate()).stderr, '');
  const {dependencies} = JSON.parse(readFileSync(join(cwd, 'app/runtime/package.json'), 'utf8'));
  Object.keys(dependencies).forEach(install);
  t.regex(
    (await generate()).stderr,
    /now needs @photostructure\/sqlite\. Run "npm install" in app/,
  );
  install('@photostructure/sqlite');
  t.is((await generate()).stderr, '');
});
