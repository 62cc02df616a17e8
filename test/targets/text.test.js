// Awkward text and names, in each compiled target.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {runCommand} from '../support/command.js';
import {root} from '../support/folder.js';
import {buildProgram, generate, startProgram} from '../support/program.js';
import {forTargets, record, screen} from './support.js';

const lines = [
  `100% %s %n "q" 'p' '' \\n #13 \\`,
  '??/ ??= */ /* ${x} {{ y }} { (* {$I none} *) //',
  '╔═╗ 住所 screen',
  "─'".repeat(125),
];
const wordsOf = (list) =>
  readFileSync(join(root, 'templates', list), 'utf8')
    .replace(/#.*/g, '')
    .match(/(?<!\S)[a-z]\w*(?!\S)/gi);

// Those of every language at once, and some that no list bars.
const awkward = [
  ...['c', 'pascal'].flatMap((set) =>
    ['keywords', 'runtime'].flatMap((list) => wordsOf(`${set}/names/${list}.txt`)),
  ),
  ...wordsOf('cpp/names/keywords.txt'),
  ...'errno EOF NULL linux stdin printf exit time index name value on at end_'.split(' '),
  ...'S_Ch S_ReadKey sp_get test_record TEST_INIT test_screens test_type_data'.split(' '),
];
const names = [...new Map(awkward.map((name) => [name.toLowerCase(), name])).values()];

forTargets(['cpp', 'c', 'pascal', 'cobol'], (test, target) => {
  test('painted text stays text', async (t) => {
    // Longer than a line of code.
    const initial = `${lines[0]}, ${lines[1]}).`.repeat(3);
    const fields = [{name: 'A', row: 5, col: 0, length: 250, width: 60, initial, help: lines[0]}];
    const keys = {
      generate: {author: 'A */ ??/ {$I none}', copyright: 'B \\'},
      screens: [{name: 'Main', cols: 250, text: lines.join('\n'), fields}],
    };
    const terminal = startProgram(t, await buildProgram(t, keys, {target}), [], {cols: 250});
    await terminal.waitFor(() => terminal.lines.at(-1).includes(lines[0]));
    t.deepEqual(terminal.lines.slice(0, 4), lines);
    terminal.type('<enter>');
    t.deepEqual(JSON.parse((await terminal.result()).stdout), {A: initial});
  });

  test('keywords and library names will do for screens, fields and functions', async (t) => {
    const fields = names.map((name, index) => {
      const place = {row: 1 + Math.floor(index / 35), col: 2 * (index % 35), length: 1};
      const type = ['character', 'long', 'double'][index % 3];
      return {name, ...place, type, decimals: 0, initial: '1', valid: name};
    });
    const others = ['end', 'data', 'init', 'main'].map((name) =>
      screen(name, {name: 'A', valid: 'Check'}, {name: 'B', valid: 'check'}),
    );
    const screens = [{name: 'type', text: 'screen', fields}, ...others];
    const program = await buildProgram(t, {screens}, {target});
    t.deepEqual(Object.keys(await record(t, program, '<enter>')), names);
    t.deepEqual(await record(t, program, 'a<enter>', ['--screen', 'END']), {A: 'a', B: ''});
  });

  test('a code page takes one byte a character, in a field of any length', async (t) => {
    const fields = [255, 256].map((length) => ({name: `A${length}`, length, width: 9}));
    const screens = [{...screen('Main', ...fields), autoskip: true}];
    const program = await buildProgram(t, {charset: 'cp437', screens}, {target});
    t.deepEqual(await record(t, program, `€${'é'.repeat(255)}${'ü'.repeat(256)}<enter>`), {
      A255: 'é'.repeat(255),
      A256: 'ü'.repeat(256),
    });
  });
});

forTargets(['c'], (test, target) => {
  test('no valid function replaces what the engine calls in a library', async (t) => {
    const {folder} = await buildProgram(t, {screens: [screen('Main')]}, {target});
    const {stdout} = await runCommand('nm', ['-D', join(folder, 'test')]);
    const called = stdout.match(/(?<= [A-Z] )[a-z]\w*/gi);
    t.true(called.includes('newterm'));
    const screens = called.map((valid, index) => screen(`S${index}`, {name: 'A', valid}));
    const header = readFileSync(join(generate(t, {screens}, {target}).folder, 'test.h'), 'utf8');
    t.deepEqual(
      called.filter((name) => header.includes(`*${name}(`)),
      [],
    );
  });
});
