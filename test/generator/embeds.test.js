import assert from 'node:assert/strict';
import {readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import {changesDisk} from '../../source/generator/index.ts';
import {scratchFolder} from '../support/folder.js';
import {testWith} from '../support/needs.js';
import {generate, make, startProgram} from '../support/program.js';

const template = `{% for screen in screens %}{% assign path = screen.name | append: '.py' -%}
{% file path -%}
{% for line in screen.lines %}{{ line.text }}
{% endfor -%}
{% for field in screen.fields -%}
def {{ field.name }}():
    {% embed field.name %}{% if field.help %}    # {{ field.help }}
{% endif %}{% endembed %}
{% endfor -%}
{% endfile %}{% endfor %}`;

const marker = (side, name, signs = '') => `    # scrpaint embed${signs} ${side} [${name}]\n`;
const screen = (name, fields, text = '', help = undefined) => ({
  name,
  text,
  fields: fields.map((field, row) => ({name: field, row: row + 5, col: 0, help})),
});
/** Adds code at the start of an embed. */
const into = (name, code) => (text) =>
  text.replace(new RegExp(`embed\\+* begin \\[${name}\\].*\\r?\\n`), (line) => line + code);

function project(t, templates = scratchFolder(t, {'main.liquid': template})) {
  const out = scratchFolder(t);
  const read = (path) => readFileSync(join(out, path), 'latin1');
  return {
    out,
    read,
    list: () => readdirSync(out).filter((name) => name !== '.scrpaint'),
    edit: (path, change) => writeFileSync(join(out, path), change(read(path)), 'latin1'),
    run: (screens, request) => generate(t, {screens}, {templates, out, ...request}),
  };
}

test('an embed keeps its bytes through a change, and is not stale', (t) => {
  const {run, read, edit, list} = project(t);
  run([screen('A', ['x'])]);
  t.is(read('A.py'), `def x():\n${marker('begin', 'x')}${marker('end', 'x')}`);
  edit('A.py', into('x', '    caf\xe9 $& {{\n'));
  t.false(run([screen('A', ['x'])], {check: true}).changes.some(changesDisk));
  t.deepEqual(run([screen('A', ['y', 'x'])]).messages, []);
  t.true(read('A.py').endsWith(`${marker('begin', 'x')}    caf\xe9 $& {{\n${marker('end', 'x')}`));
  t.deepEqual(list(), ['A.py']);
});

test("an embed follows its template's text until the user changes it", (t) => {
  const {run, read, edit, list} = project(t);
  run([screen('A', ['x', 'y', 'gone'], '', 'old')]);
  edit('A.py', (text) => text.replace('    # old\n', ''));
  run([screen('A', ['x', 'y'], '', 'new')]);
  t.deepEqual(read('A.py').match(/def .|old|new|# new/g), ['def x', 'def y', '# new']);
  t.deepEqual(list(), ['A.py']);
});

test('code whose place is gone is saved and said, and replaces no earlier orphan', (t) => {
  const {run, read, edit} = project(t);
  for (const [code, saved] of Object.entries({one: 'A.py.orphan', two: 'A.py.2.orphan'})) {
    run([screen('A', ['x', 'empty'])]);
    edit('A.py', into('x', `${code}\n`));
    t.like(run([screen('A', ['z'])], {dryRun: true}).changes, [{orphans: saved}]);
    t.deepEqual(run([screen('A', ['z'])]).messages, [
      `A.py no longer has the embed [x]. Your code is saved as ${saved}.`,
    ]);
  }
  t.is(read('A.py.orphan'), '==== [x], from A.py ====\none\n');
  t.is(read('A.py.2.orphan'), '==== [x], from A.py ====\ntwo\n');
});

test('a file that is no longer generated leaves its embeds behind', (t) => {
  const {run, read, edit, list} = project(t);
  run([screen('A', ['x'])]);
  edit('A.py', into('x', 'mine\n'));
  t.regex(run([screen('B', ['x'])]).messages[0], /saved as A.py.orphan/);
  t.deepEqual(list(), ['A.py.orphan', 'B.py']);
  t.regex(read('A.py.orphan'), /mine/);
});

const damages = {
  'a lost end': (text) => text.replace(/.*end \[x\].*\n/, ''),
  'a misspelt beginning': (text) => text.replace('begin [x]', 'bgin [x]'),
  'a doubled pair': (text) => `${marker('begin', 'x')}${marker('end', 'x')}${text}`,
  'a nested pair': into('x', marker('begin', 'w') + marker('end', 'w')),
};

for (const [name, damage] of Object.entries(damages)) {
  test(`${name} gets a backup, and the sound embeds are carried over`, (t) => {
    const {run, read, edit} = project(t);
    run([screen('A', ['x', 'y'])]);
    edit('A.py', (text) => damage(into('x', 'first\n')(into('y', 'second\n')(text))));
    const before = read('A.py');
    const {messages} = run([screen('A', ['x', 'y'])]);
    t.regex(messages[1], /embed \[x\] in A.py were damaged. Copy your code back from A.py.bak/);
    t.is(read('A.py.bak'), before);
    t.true(read('A.py').includes(`${marker('begin', 'y')}second\n`));
  });
}

const conversions = {
  CRLF: (text) => text.replace(/\r?\n/g, '\r\n'),
  CR: (text) => text.replace(/\r?\n/g, '\r'),
  'a byte-order mark': (text) => `\xef\xbb\xbf${text}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').toString('latin1'),
};

for (const [name, convert] of Object.entries(conversions)) {
  test(`embeds are carried out of a file that got ${name}`, (t) => {
    const {run, read, edit, list} = project(t);
    run([screen('A', ['x'])]);
    edit('A.py', (text) => convert(into('x', 'mine\n')(text)));
    run([screen('A', ['x', 'y'])]);
    t.true(read('A.py').startsWith(`def x():\n${marker('begin', 'x')}mine\n`));
    t.is(list().includes('A.py.bak'), name === 'CR' || name === 'UTF-16');
  });
}

const lookalike = marker('begin', 'x') + 'painted\n' + marker('end', 'x');

test('painted text that looks like a marker is only text', (t) => {
  const {run, read, edit, list} = project(t);
  run([screen('A', [], lookalike)]);
  run([screen('A', ['x'], lookalike)]);
  edit('A.py', (text) => text.replace(marker('begin', 'x', '+'), '$&mine\n'));
  run([screen('A', ['x'])]);
  t.is(read('A.py'), `def x():\n${marker('begin', 'x')}mine\n${marker('end', 'x')}`);
  t.deepEqual(list(), ['A.py']);
});

test('output from before there were embeds is replaced with no backup', (t) => {
  const {out, run, list} = project(t);
  const entry = {path: 'A.py', program: 'test-old', digest: '01d09d19c2139a46aebfb577780d123d'};
  writeFileSync(join(out, 'A.py'), 'old\n');
  writeFileSync(join(out, '.scrpaint'), `# Generated by scrpaint\n${JSON.stringify(entry)}\n`);
  t.deepEqual(run([screen('A', ['x'])]).messages, []);
  t.deepEqual(list(), ['A.py']);
});

test('nothing that a user wrote is ever lost', (t) => {
  const templates = scratchFolder(t, {'main.liquid': template});
  const names = fc.constantFrom('x', 'y', 'z');
  const screens = fc
    .tuple(
      fc.constantFrom('A', 'A', 'A', 'B'),
      fc.uniqueArray(names),
      fc.constantFrom('', 'Title', lookalike, marker('begin', 'y', '+')),
      fc.constantFrom(undefined, 'help'),
    )
    .map((parts) => [screen(...parts)]);
  const {CRLF, CR} = conversions;
  const step = fc.oneof(
    screens.map((next) => ({next})),
    names.map((embed) => ({embed})),
    fc.nat(12).map((line) => ({line})),
    fc.constantFrom(...Object.values(damages), CRLF, CR).map((change) => ({change})),
    fc.constant({forget: true}),
  );
  const property = fc.property(
    screens,
    fc.array(step, {minLength: 8}),
    screens,
    (first, steps, last) => {
      const {out, run, read, edit, list} = project(t, templates);
      const everything = () => list().map(read).join();
      const regenerate = (next) => {
        const written = everything().match(/<\d+\xff>/g) ?? [];
        run(next);
        const after = everything();
        assert.deepEqual(
          written.filter((each) => !after.includes(each)),
          [],
        );
        assert.deepEqual(run(next).changes.filter(changesDisk), []);
      };
      run(first);
      for (const [index, {next, embed, line, change, forget}] of steps.entries()) {
        const code = `<${index}\xff>\n`;
        const anywhere = (text) =>
          text
            .split(/(?<=\n)/)
            .toSpliced(line, 0, code)
            .join('');
        const path = list().find((name) => name.endsWith('.py'));
        if (next) regenerate(next);
        else if (forget) rmSync(join(out, '.scrpaint'), {force: true});
        else edit(path, change ?? (embed ? into(embed, code) : anywhere));
      }
      regenerate(last);
    },
  );
  t.notThrows(() => fc.assert(property, {seed: 6, numRuns: 60}));
});

const form = (...names) => ({screens: [screen('Main', names)]});

for (const [target, tools, path, embeds] of [
  ['cpp', ['g++', 'ncurses'], 'test_run.cpp', {'Main before read': 'return 42;'}],
  [
    'c',
    ['gcc', 'ncurses'],
    'test_run.c',
    {declarations: 'enum { ANSWER = 42 };', 'before read': 'return ANSWER;'},
  ],
  [
    'pascal',
    ['fpc', 'ncurses'],
    'test_skeleton.pas',
    {units: 'Math,', 'before read': 'if S_Num > 0 then Exit(Max(S_Num, 42));'},
  ],
]) {
  testWith(tools)(`${target}: code in an embed survives, builds and runs`, async (t) => {
    const {out, edit} = project(t);
    generate(t, form('A'), {target, out});
    for (const [name, code] of Object.entries(embeds)) edit(path, into(name, `${code}\n`));
    const program = generate(t, form('A', 'B'), {target, out});
    t.deepEqual(program.messages, []);
    await make(out);
    t.is((await startProgram(t, program).result()).status, 42);
  });
}

test('typescript: code in an embed survives', (t) => {
  const {out, edit, read} = project(t);
  generate(t, form('A'), {target: 'typescript', out});
  edit('screens.ts', into('before run', 'mine();\n'));
  t.deepEqual(generate(t, form('A', 'B'), {target: 'typescript', out}).messages, []);
  t.regex(read('screens.ts'), /B: string[^]*\nmine\(\);\n.*\n {2}return runProgram/);
});
