import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import {markers, parseSkeleton} from '../../../source/generator/dialects/scredit/parse.ts';
import {TemplateError, TemplateFile} from '../../../source/generator/liquid/template-files.ts';
import {scratchFolder} from '../../support/folder.js';
import {generate} from '../../support/program.js';
import {screen} from '../../targets/support.js';

const screens = [
  screen('One', {name: 'Name', length: 9}),
  screen('Two', {name: 'City', length: 9}),
];

function filled(t, skeleton, target, request = {}, keys = {screens}) {
  const templates = join(scratchFolder(t, {'MY.SKL': skeleton}), 'MY.SKL');
  const {folder} = generate(t, keys, {templates, target, ...request});
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  const name = `${request.name ?? 'test'}.${target === 'c' ? 'c' : 'pas'}`;
  return {folder, read, text: existsSync(join(folder, name)) ? read(name) : undefined};
}

const code = {
  c: {
    Version: '#include "runtime/scredit.h"\n',
    LoadScreens:
      '    case 0: S_LoadScreen("One"); break;\n    case 1: S_LoadScreen("Two"); break;\n',
    ScreenFileName: '  S_OpenScreenFile("test.scr");\n',
    InitRoutines: '  test_One_init();\n  test_Two_init();\n',
  },
  pascal: {
    Version: '  uses ScrEdit, ScrEditFields;\n',
    LoadScreens: "    1: S_LoadScreen('One');\n    2: S_LoadScreen('Two');\n",
    ScreenFileName: "  S_OpenScreenFile('test.scr');\n",
    InitRoutines: '  test_One_init;\n  test_Two_init;\n',
  },
};

for (const [target, include] of [
  ['c', '#include "test_buffers.inc"\n'],
  ['pascal', '{$I test_buffers.inc}\n'],
]) {
  for (const [marker, expected] of Object.entries(code[target])) {
    test(`${target}: the line of ${marker} is followed by its code`, (t) => {
      const line = `before\n  (* **${marker}** *) beside\n`;
      t.is(filled(t, `${line}after`, target).text, `${line}${expected}after`);
    });
  }

  test(`${target}: the buffers are copied in, or by option included`, (t) => {
    const copied = filled(t, '**Buffers**\n', target);
    t.regex(copied.text, /test_One_data[^]*test_Two_data[^]*The One screen[^]*The Two screen/);
    t.false(readdirSync(copied.folder).includes('test_buffers.inc'));
    const included = filled(t, '**Buffers**\n', target, {options: {include: true}});
    t.is(included.text, `**Buffers**\n${include}`);
    t.true(included.read('test_buffers.inc').endsWith(copied.text.replace(/.*\n/, '')));
  });
}

test('other labels, single stars and what looks like Liquid pass through', (t) => {
  const labels = `User Variables|Example of loading and displaying screens|System Switches|NOTE|
    1st Example Code|Demo Mode 2|Special Key Testing|Closing the screen file|Mine`.split(/\|\s*/);
  const skeleton = `${labels.map((label) => `/* **${label}** ** ${label} ** */\n`).join('')}
    *Version* "**" char **Buffers; int a[1][1] = {{1}}; {% endraw %} {`;
  t.is(filled(t, skeleton, 'c').text, skeleton);
});

test('a marker may have any case, blanks inside, a neighbour, and no line end', (t) => {
  const line = '  /*** screen file name **INITROUTINES**/';
  t.is(filled(t, line, 'c').text, `${line}\n${code.c.ScreenFileName}${code.c.InitRoutines}`);
});

test('the screen file keeps its name, and only the chosen screens are initialised', (t) => {
  const {text} = filled(t, '**ScreenFileName**\n**InitRoutines**\n', 'c', {
    name: 'app',
    screens: ['Two'],
  });
  t.is(
    text,
    '**ScreenFileName**\nS_OpenScreenFile("test.scr");\n**InitRoutines**\napp_Two_init();\n',
  );
});

test('a DOS file is read: code page 437, CRLF and Ctrl-Z', (t) => {
  const skeleton = Buffer.from('/* \xc9\xcd **Version** */\r\nend\r\n\x1a', 'latin1');
  t.is(filled(t, skeleton, 'c').text, `/* ╔═ **Version** */\n${code.c.Version}end\n`);
});

test('a Pascal program never takes the file name of a unit', (t) => {
  const {read} = filled(t, 'begin end.', 'pascal', {name: 'ScrEdit'});
  t.is(read('ScrEdit_main.pas'), 'begin end.');
});

test('a function that the skeleton defines gets no stub, but one in a comment does', (t) => {
  const fields = ['mine', 'other'].map((valid) => ({name: `For_${valid}`, length: 9, valid}));
  const keys = {screens: [screen('One', ...fields)]};
  for (const [target, hooks, skeleton] of [
    ['c', 'test_hooks.c', 'const char *mine(struct d *d)\n{} /* const char *other(void) {} */'],
    ['pascal', 'test_hooks.inc', 'Function MINE(var d: T): string; { function other; }'],
  ]) {
    const stubs = filled(t, skeleton, target, {}, keys).read(hooks);
    t.deepEqual(stubs.match(/\w+(?=\((struct|var) )/g), ['other']);
  }
});

test('a misspelt marker is refused at its line, and nothing is written', (t) => {
  const out = join(scratchFolder(t), 'out');
  t.throws(() => filled(t, 'one\n/* **Bufers** */\n', 'c', {out}), {
    message:
      /MY\.SKL:2:4: Unknown marker \*\*Bufers\*\*\. Did you mean \*\*Buffers\*\*\?\n {2}\/\* /,
  });
  t.false(existsSync(out));
});

test('a skeleton needs the target c or pascal', (t) => {
  t.throws(() => filled(t, '', undefined), {message: /needs its language\. Give --target c or/});
  t.throws(() => filled(t, '', 'cpp'), {message: /cannot be for cpp\. Give --target c or/});
});

test('any skeleton is kept whole with every marker found, or refused at a true place', (t) => {
  const pieces = ['*', '**', '\n', ' ', '{{', '%}', 'é', 'x', 'Bufers', ...markers];
  const piece = fc.constantFrom(...pieces, ...markers.map((name) => `**${name}**`));
  const property = fc.property(fc.array(piece, {maxLength: 30, size: 'max'}), (parts) => {
    const source = parts.join('');
    let passages;
    try {
      passages = parseSkeleton(new TemplateFile('a.skl', source));
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      const [, line, column, label] = /:(\d+):(\d+): Unknown marker \*\*(\w)/.exec(error.message);
      return new RegExp(`^\\*\\* *${label}`).test(source.split('\n')[line - 1].slice(column - 1));
    }
    const written = source.matchAll(new RegExp(`\\*\\* *(${markers.join('|')}) *(?=\\*\\*)`, 'g'));
    const found = passages.flatMap((passage) => passage.markers.map(({name}) => name));
    return (
      passages.map(({text}) => text).join('') === source &&
      found.join() === Array.from(written, ([, name]) => name).join()
    );
  });
  t.notThrows(() => fc.assert(property, {seed: 1988, numRuns: 2000}));
});
