import {appendFileSync, existsSync, readdirSync, readFileSync} from 'node:fs';
import {renameSync, rmSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {copySet, shippedSets} from '../../source/generator/sets/copy.ts';
import {generateProgram} from '../../source/generator/index.ts';
import {targets} from '../../source/generator/sets/template-set.ts';
import {UserError} from '../../source/model/errors.ts';
import {loadScreenFile} from '../../source/model/files/load.ts';
import {newPainter} from '../../source/ui/painter/state.ts';
import {scrpaint, scrpaintPath} from '../support/command.js';
import {root, scratchFolder} from '../support/folder.js';
import {after, textOf} from '../support/painter.js';
import {generate, screenFile} from '../support/program.js';
import {startInTerminal} from '../support/terminal.js';

const formWith = (name) => ({screens: [{name: 'Main', fields: [{name, row: 0, col: 0}]}]});
const form = formWith('Zip');
const formText = (name) => JSON.stringify({scrpaint: 1, ...formWith(name)});
const filesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder, {recursive: true, withFileTypes: true})
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((path) => [path.slice(folder.length + 1), readFileSync(path, 'utf8')]),
  );

function outputOf(t, files, {path = '', ...request} = {}) {
  const templates = join(scratchFolder(t, files), path);
  const output = filesIn(generate(t, form, {templates, ...request}).folder);
  delete output['.scrpaint'];
  return output;
}

for (const target of targets()) {
  test(`a copy of ${target} gives the same output`, (t) => {
    const templates = join(scratchFolder(t), 'mine');
    copySet(target, templates);
    const path = join(root, 'screens/settings.scr');
    const [ours, copied] = [{target}, {templates}].map((request) => {
      const out = scratchFolder(t);
      generateProgram(loadScreenFile(path).file, path, {...request, out});
      return filesIn(out);
    });
    t.deepEqual(copied, ours);
  });
}

for (const {name} of shippedSets().filter(({kind}) => kind === 'example')) {
  test(`a copy of the example ${name} generates as it is`, (t) => {
    const templates = scratchFolder(t);
    copySet(name, templates);
    t.true(generate(t, form, {templates}).changes.some(({path}) => path === 'Makefile'));
  });
}

test("a copy's shared partials and name lists are the ones in use", (t) => {
  const templates = scratchFolder(t);
  copySet('cpp', templates);
  appendFileSync(join(templates, 'shared/banner.liquid'), '// Mine\n');
  appendFileSync(join(templates, 'shared/names/c-macros.txt'), 'Zip\n');
  t.regex(filesIn(generate(t, form, {templates}).folder)['test.hpp'], /Mine[^]*char Zip_\[/);
});

test('the command lists and copies, and replaces nothing', async (t) => {
  const cwd = scratchFolder(t, {'taken/set.json': 'mine'});
  const run = (...words) => scrpaint(['templates', ...words], {cwd});
  t.regex((await run('list')).stdout, /^ {2}cpp +C\+\+.*\n +codebase=false[^]*^ {2}scredit /m);
  t.regex((await run('copy', 'C', 'new')).stdout, /--templates new\n$/);
  t.true(existsSync(join(cwd, 'new/program.liquid')));
  t.like(await run('copy', 'c', 'taken'), {status: 2});
  t.deepEqual(filesIn(join(cwd, 'taken')), {'set.json': 'mine'});
  t.regex((await run('copy', 'pascl', 'x')).stderr, /Did you mean "pascal"/);
  t.regex((await run('copy', 'c')).stderr, /DIR is missing/);
});

test('a folder needs no set.json, and a single file renders no other', (t) => {
  const files = {
    'a.txt.liquid': '{% include "_part" %} {% render "./parts/b.txt" %}\n',
    'more.liquid': 'dropped{% open "x" %}1{% close %}2{% open "y" %}3{% stop %}4',
    '_part.liquid': '{{ screens[0].fields[0].name }}',
    'parts/b.txt': '{{ name }}',
  };
  t.deepEqual(outputOf(t, files), {'a.txt': 'Zip test\n', x: '1', y: '3'});
  t.deepEqual(outputOf(t, files, {path: 'a.txt.liquid'}), {'a.txt': 'Zip test\n'});
});

test("a base target's other files come along", (t) => {
  const output = outputOf(t, {'set.json': '{"base": "c"}', 'Makefile.liquid': 'mine'});
  t.is(output.Makefile, 'mine');
  t.true('test.h' in output && 'runtime/scredit.h' in output);
});

test('a template reads the same however it was saved', (t) => {
  const text = 'é {{ name }}\n{% if true -%}\nx{% endif %}\n';
  const crlf = text.replaceAll('\n', '\r\n');
  for (const bytes of [`\ufeff${crlf}\x1a`, Buffer.from(`\ufeff${crlf}`, 'utf16le')]) {
    t.deepEqual(outputOf(t, {'a.liquid': bytes}), {a: 'é test\nx\n'});
  }
  const latin = {'a.liquid': Buffer.from(text, 'latin1')};
  t.throws(() => outputOf(t, latin), {message: /a.liquid:1:1: .*encoding is not UTF-8/});
});

for (const [line, message] of [
  ['"run": ["a",]', /This is not JSON/],
  ['"optoins": []', /Unknown key "optoins". Did you mean "options"/],
  ['"run": "make"', /"run" must be a list/],
  ['"options": [{"name": "a", "default": "yes"}]', /"default" must be true or false/],
  ['"options": [{"default": true}]', /"name" is missing/],
  ['"runtime": ["../c"]', /no runtime "..\/c"/],
  ['"option_runtime": {"a": []}', /no option "a"/],
  ['"base": "cp"', /no target "cp"/],
  ['"main": "none.otf"', /no file "none.otf"/],
  ['"names": {"reserved": ["../words.txt"]}', /leads outside/],
  ['"run": ["./{{ nmae }}"]', /undefined variable: nmae/],
]) {
  test(`a wrong set.json is shown at its line: ${line}`, (t) => {
    const files = {'a.liquid': 'a', 'set.json': `{\n${line}\n}`};
    const error = t.throws(() => outputOf(t, files), {instanceOf: UserError, message});
    t.regex(error.message, /set\.json:2:\d+: /);
    t.true(error.message.endsWith(`\n  ${line}`));
  });
}

const optional = {
  'mine/set.json': '{"options": [{"name": "loud"}, {"name": "tidy", "default": true}]}',
  'mine/a.liquid': '{{ options.loud }} {{ options.tidy }}',
};

test("the file's templates count from the file, and a flag beats them", (t) => {
  const folder = scratchFolder(t, optional);
  const file = screenFile({...form, generate: {templates: '../mine', options: {loud: true}}});
  const run = (request) => generateProgram(file, join(folder, 'forms/f.scr'), request);
  run({});
  t.is(readFileSync(join(folder, 'forms/generated/f-mine/a'), 'utf8'), 'true true');
  t.regex(run({target: 'c', dryRun: true}).folder, /f-c$/);
  t.regex(run({templates: '', dryRun: true}).folder, /f-cpp$/);
});

test('Alt-C takes a set, shows its options, and stores both in the file', async (t) => {
  const folder = scratchFolder(t, {...optional, 'f.scr': formText('Zip')});
  const path = join(folder, 'f.scr');
  const start = newPainter({rows: 24, cols: 80}, path, loadScreenFile(path));
  const chosen = await after(start, `<alt+c><tab*5>${join(folder, 'mine')}<tab> `);
  t.regex(textOf(chosen), /generated\/f-mine[^]*Loud +\[[^ ]\][^]*Tidy +\[[^ ]\]/);
  t.notRegex(textOf(chosen), /CodeBase +\[/);
  const {editor} = await after(chosen, '<enter>');
  t.like(editor.file.generate, {templates: 'mine', options: {loud: true}});
  t.is(readFileSync(join(folder, 'generated/f-mine/a'), 'utf8'), 'true true');
  t.regex(textOf(await after(start, '<alt+c><tab*5>none<enter>')), /no\W+such\W+file/);
});

test('--watch follows screens and templates, outlives errors, and ends on Ctrl-C', async (t) => {
  const source = '{% message %}{% include "parts/p" %}{% endmessage %}made';
  const part = '<{{ screens[0].fields[0].name }}>';
  const cwd = scratchFolder(t, {'s/a.liquid': source, 's/parts/p': part, 'f.scr': formText('One')});
  const words = [scrpaintPath, 'generate', 'f.scr', '--templates', 's', '--watch'];
  const terminal = startInTerminal(t, process.execPath, words, {cwd, rows: 60});
  const saveByRename = (name, text) => {
    writeFileSync(join(cwd, 'new'), text);
    renameSync(join(cwd, 'new'), join(cwd, name));
  };
  await terminal.waitFor('<One>');
  saveByRename('f.scr', formText('Two'));
  await terminal.waitFor('<Two>');
  saveByRename('s/parts/p', '{{ nothing }}');
  await terminal.waitFor('undefined variable');
  saveByRename('s/parts/p', 'mended');
  await terminal.waitFor('f: mended');
  rmSync(join(cwd, 'f.scr'));
  await terminal.waitFor('Cannot read f.scr');
  saveByRename('s/b.liquid', 'new');
  saveByRename('f.scr', formText('Two'));
  await terminal.waitFor('created b');
  terminal.type('<ctrl+c>');
  t.like(await terminal.ended(), {exitCode: 130});
  t.deepEqual(readdirSync(join(cwd, 'generated/f-s')), ['.scrpaint', 'a', 'b']);
});
