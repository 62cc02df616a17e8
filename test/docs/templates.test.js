import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {templateContext} from '../../source/generator/context/index.ts';
import {ourFilters} from '../../source/generator/liquid/render.ts';
import {chooseSettings} from '../../source/generator/settings.ts';
import {ourTags} from '../../source/generator/liquid/tags.ts';
import {loadTarget} from '../../source/generator/sets/template-set.ts';
import {runCommand} from '../support/command.js';
import {scratchFolder} from '../support/folder.js';
import {testWith} from '../support/needs.js';
import {generate, screenFile} from '../support/program.js';
import {filesOf, read} from './pages.js';

function keysIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  if (Array.isArray(value)) return value.flatMap(keysIn);
  return Object.entries(value).flatMap(([key, inner]) =>
    key === 'options' || key === 'written' ? key : [key, ...keysIn(inner)],
  );
}

test('the reference has every name, tag and filter', (t) => {
  const fields = [{name: 'A', row: 1, col: 0, valid: 'check', required: true}];
  const colors = [{row: 0, col: 0, width: 1, color: 'red'}];
  const actions = {end_keys: [{key: 'f2'}], menus: [{label: 'A'}]};
  const screens = [
    {name: 'Main', text: 'Hi', fields, colors, ...actions},
    {name: 'Other', startup: true},
  ];
  const [file, cpp] = [screenFile({screens}), loadTarget('cpp')];
  const context = templateContext(file, cpp, chooseSettings(file, 'a.scr', cpp, {}), ['a.c']);
  const wanted = [
    ...keysIn(context).map((key) => `\`${key}\``),
    ...Object.keys(ourTags()).map((tag) => `\`\\{% ${tag} `),
    ...Object.keys(ourFilters).map((filter) => `\`${filter}[\`:]`),
  ];
  const reference = read('docs/context.md');
  t.deepEqual(
    wanted.filter((pattern) => !new RegExp(pattern).test(reference)),
    [],
  );
});

testWith(['python3'])('the manual adds a language in under 40 lines', async (t) => {
  const files = filesOf(read('docs/templates.md'));
  t.deepEqual(Object.keys(files), ['python/set.json', 'python/form.py.liquid']);
  t.true(Object.values(files).join('').split('\n').length < 40);

  const text = String.raw`Say "né" \n {x}`;
  const fields = [
    {name: 'Name', row: 1, col: 0, length: 3},
    {name: 'Age', row: 2, col: 0, type: 'long'},
  ];
  const templates = join(scratchFolder(t, files), 'python');
  const {folder, howToRun} = generate(t, {screens: [{name: 'A', text, fields}]}, {templates});
  const options = {cwd: folder, input: 'Anne\nold\n42\n'};
  const {stdout, stderr} = await runCommand('sh', ['-c', howToRun.at(-1)], options);
  t.deepEqual(JSON.parse(stdout), {Name: 'Ann', Age: 42});
  t.is(stderr, `${text}\nName: Age: That is not a number.\nAge: `);
});

test('no shipped template tests a field’s type by name, so a new type needs no change there', (t) => {
  const byName = /field\.type *[=!]= *['"]|(case|contains) +field\.type\b|where: *['"]type['"]/;
  const folder = join(import.meta.dirname, '../../templates');
  const templates = readdirSync(folder, {recursive: true}).filter((path) =>
    path.endsWith('.liquid'),
  );
  t.true(templates.length > 0);
  t.deepEqual(
    templates.filter((path) => byName.test(readFileSync(join(folder, path), 'utf8'))),
    [],
  );
});
