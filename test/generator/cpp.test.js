// The cpp target, through the real make and compiler and in a real terminal.
import {readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {runCommand} from '../support/command.js';
import {testWith} from '../support/needs.js';
import {buildProgram, generate, make, startProgram} from '../support/program.js';

const test = testWith(['g++', 'make', 'ncurses']);
const onRows = (fields) => fields.map((field, row) => ({row: row + 1, col: 14, ...field}));
const screen = (name, ...fields) => ({name, text: `The ${name} screen`, fields: onRows(fields)});

function edit(folder, file, from, to) {
  const path = join(folder, file);
  writeFileSync(path, readFileSync(path, 'utf8').replace(from, to));
}

async function enter(t, program, keys, args) {
  const terminal = startProgram(t, program, args);
  await terminal.waitFor('screen');
  terminal.type(keys);
  return terminal.result();
}

const record = async (...args) => JSON.parse((await enter(...args)).stdout);

test('the starter prints one line of JSON, and exits as scrpaint run does', async (t) => {
  const fields = [
    {name: 'Name', style: 'F', order: 2},
    {name: 'Phone', style: 'P', order: 1},
    {name: 'Limit', type: 'double', length: 9, decimals: 2},
    {name: 'Count', type: 'long', length: 5},
    {name: 'Huge', type: 'long', length: 25},
  ];
  const program = await buildProgram(t, {screens: [screen('Main', ...fields)]});
  const huge = '1234567890123456789012345';
  const typed = `5550104477<tab>éva "住"<tab>-12.5<tab>42<tab>${huge}<enter>`;
  const {status, stdout} = await enter(t, program, typed);
  t.is(status, 0);
  t.regex(stdout, new RegExp(`^\\{.*"Huge": ?${huge}\\}\\n$`));
  t.like(JSON.parse(stdout), {Name: 'Éva "住"', Phone: '(555) 010-4477', Limit: -12.5, Count: 42});
  t.deepEqual(await enter(t, program, '1<escape>'), {status: 1, stdout: ''});
  t.deepEqual(await enter(t, program, '1<ctrl+c>'), {status: 130, stdout: ''});
});

const manualMain = `#include <winobj.hpp>
#include "TEST.HPP"
#include <stdio.h>

int main()
{
    WinObj w;
    w.open(2, 0, 23, 79, W_SINGLE, _BLACK | WHITE, _LGREY | RED);
    struct TEST_data d;
    TEST_screen(w);
    TEST_clear(d);
    TEST_get(d, w);
    if (w.read() == W_OK) printf("%s|%s|%zu", d.Name, d.Zip, sizeof d.Name);
}
`;

test("a main in the manual's manner builds by make and by hand", async (t) => {
  const fields = [
    {name: 'Name', length: 30, style: 'F'},
    {name: 'Zip', style: 'Z'},
  ];
  const program = generate(
    t,
    {charset: 'ascii', screens: [screen('Test', ...fields)]},
    {name: 'TEST'},
  );
  const cwd = program.folder;
  writeFileSync(join(cwd, 'MAIN.CPP'), manualMain);
  await make(cwd);
  const terminal = startProgram(t, program);
  await terminal.waitFor(/^│The Test screen +│$/m);
  t.regex(terminal.lines[2], /^┌─{78}┐$/);
  terminal.type('ann<tab>97841<enter>');
  t.deepEqual(await terminal.result(), {status: 0, stdout: 'Ann|97841|31'});

  edit(cwd, 'MAIN.CPP', '#include <winobj.hpp>\n', '');
  const byHand = 'gcc -Wall -Wextra -o byhand *.CPP runtime/*.c* -lstdc++ -lncursesw -ltinfo';
  t.like(await runCommand('sh', ['-c', byHand], {cwd}), {status: 0, stderr: ''});
  t.like(await enter(t, {...program, name: 'byhand'}, 'bo<enter>'), {stdout: 'Bo||31'});
});

test('painted text stays text, and any name will do', async (t) => {
  const lines = ['100% %s %n "q" \\n \\', '??/ ??= */ /* ${x} {{ y }}', '╔═╗ 住所 screen'];
  const names = ['class', 'class_', 'errno', 'EOF', 'NULL', 'linux', 'unix', 'stdin', 'WinObj'];
  const more = ['d', 'w', 'test_data', 'test_Main_data', 'RED', 'size'];
  const valid = ['check', 'read', 'main', 'd', 'w', 'read_', 'test_get', 'FILE', 'sp_get', 'W_OK'];
  const fields = [...names, ...more].map((name, index) => {
    return {name, row: index + 3, col: 0, length: 1, initial: 'x', valid: valid[index % 10]};
  });
  const program = await buildProgram(t, {
    generate: {author: 'A */ ??/', copyright: 'B \\'},
    screens: [{name: 'Main', text: lines.join('\n'), fields}],
  });
  const terminal = startProgram(t, program);
  await terminal.waitFor('screen');
  t.deepEqual(terminal.lines.slice(0, 3), lines);
  terminal.type('<enter>');
  const {stdout} = await terminal.result();
  t.deepEqual(JSON.parse(stdout), Object.fromEntries(fields.map(({name}) => [name, 'x'])));
});

test('no macro that the generated code can see spoils a name', async (t) => {
  const {folder: cwd} = generate(t, {screens: [screen('Main')]});
  const {stdout} = await runCommand('g++', ['-dM', '-E', 'test_run.cpp'], {cwd});
  const macros = stdout.match(/(?<=^#define )[A-Za-z]\w*/gm);
  t.true(macros.includes('BUFSIZ'));
  const fields = macros.map((name) => ({name, valid: name}));
  const screens = [{...screen('Main', ...fields), rows: 200}];
  const {folder} = generate(t, {screens});
  const check = ['-fsyntax-only', '-Wall', '-Wextra', '-include', 'stdio.h', 'test.cpp'];
  t.like(await runCommand('g++', check, {cwd: folder}), {status: 0, stderr: ''});
});

test("the user's code outlives new fields, screens and options", async (t) => {
  const qty = {name: 'Qty', type: 'long', valid: 'check'};
  const program = await buildProgram(t, {screens: [screen('Order', qty)]});
  const {folder} = program;
  edit(folder, 'test_hooks.cpp', 'return nullptr;', 'return d.Qty > 9 ? "Too many" : nullptr;');
  const hooks = readFileSync(join(folder, 'test_hooks.cpp'), 'utf8');

  const screens = [
    screen('Stock', {name: 'Code', valid: 'check'}),
    screen('Order', {name: 'Note', valid: 'check'}, qty, {name: 'Last', valid: 'other'}),
    screen('Empty'),
    {name: 'Blank'},
  ];
  generate(t, {screens}, {out: folder, options: {codebase: true}});
  t.true(readFileSync(join(folder, 'test_hooks.cpp'), 'utf8').startsWith(hooks));
  t.regex(await make(folder), /"main\.cpp"/, 'a changed header rebuilds the starter');
  t.notRegex(await make(folder), /g\+\+/);

  const terminal = startProgram(t, program, ['--screen', 'order']);
  await terminal.waitFor('The Order screen');
  terminal.type('<tab>10<enter>');
  await terminal.waitFor('Too many');
  terminal.type('<tab>9<enter>');
  t.deepEqual(JSON.parse((await terminal.result()).stdout), {Note: '', Qty: 9, Last: ''});
  t.deepEqual(await record(t, program, 'a<enter>'), {Code: 'a'});
  t.deepEqual(await record(t, program, '<enter>', ['--screen=Empty']), {});
  const wrong = await runCommand(join(folder, 'test'), ['--screen', 'None']);
  t.is(wrong.status, 2);
  t.regex(wrong.stderr, /no screen named "None"[^]*Stock/);
});

test('a main written for one screen still builds when a second comes', async (t) => {
  const screens = [screen('Test', {name: 'Name'}, {name: 'Zip'}), screen('Second')];
  const program = generate(t, {screens}, {name: 'TEST'});
  writeFileSync(join(program.folder, 'MAIN.CPP'), manualMain);
  await make(program.folder);
  t.like(await enter(t, program, 'a<tab>b<enter>'), {stdout: 'a|b|41'});
});

test('local.mk adds a source, and a stub of a renamed screen does no harm', async (t) => {
  const field = {name: 'A', valid: 'check'};
  const program = generate(t, {screens: [screen('Old', field)]});
  const {folder} = program;
  const own = 'const char *check(test_data &d) { d.A[0] = 90; return nullptr; }';
  generate(t, {screens: [screen('New', field)]}, {out: folder});
  edit(folder, 'test_hooks.cpp', /const char \*check\(struct test_New_data[^}]*\}/, '');
  writeFileSync(join(folder, 'own.cpp'), `#include "test.hpp"\n${own}\n`);
  writeFileSync(join(folder, 'local.mk'), 'OBJECTS += .build/own.cpp.o\n');
  t.deepEqual(generate(t, {screens: [screen('New', field)]}, {out: folder}).messages, []);
  await make(folder);
  t.deepEqual(await record(t, program, 'a<enter>'), {A: 'Z'});
});

test("a code page and the screen's modes reach the engine", async (t) => {
  const fields = [
    {name: 'A', length: 2},
    {name: 'B', length: 2},
    {name: 'C', length: 2},
  ];
  const screens = [{...screen('Main', ...fields), enter: 'next', autoskip: true}];
  const program = await buildProgram(t, {charset: 'cp437', screens});
  t.deepEqual(await record(t, program, 'é€üb<enter>c<enter>'), {A: 'éü', B: 'b', C: 'c'});
});

for (const name of [
  'main',
  'runtime',
  'all',
  'clean',
  'winobj',
  'sp',
  'my-form',
  '2024 form',
  'größe',
]) {
  test(`make builds a program named ${name}`, async (t) => {
    const program = await buildProgram(t, {screens: [screen('Main', {name: 'A'})]}, {name});
    t.deepEqual(await record(t, program, 'a<enter>'), {A: 'a'});
    t.notRegex(await make(program.folder), /g\+\+/);
    await runCommand('make', [name === 'clean' ? 'clean-all' : 'clean'], {cwd: program.folder});
    t.false(readdirSync(program.folder).includes(name));
  });
}
