// The target that is a plain SCREEN SECTION, built by cobc and typed into in a real terminal.
import {readdirSync} from 'node:fs';
import ava from 'ava';
import {asciiCell} from '../../source/terminal/ascii.ts';
import {runCommand} from '../support/command.js';
import {testWith} from '../support/needs.js';
import {buildProgram, generate, make, startProgram} from '../support/program.js';
import {awkwardNames, awkwardScreen, misfits} from './cobol.js';
import {desktopScreens} from './desktop.js';
import {edit, enter, record, screen} from './support.js';

const test = testWith(['cobc', 'make']);
const target = 'cobol-screen';

/** Types each step's keys, and waits for its message. */
async function refusals(terminal, steps) {
  await terminal.waitFor('screen');
  for (const [keys, message] of steps) {
    terminal.type(keys);
    await terminal.waitFor(message);
  }
}

test('it prompts in order, prints the record, and exits as scrpaint run does', async (t) => {
  const fields = [
    {name: 'Name', style: 'F', length: 12, order: 2},
    {name: 'Phone', style: 'P', choices: ['5550104477'], order: 1},
    {name: 'Limit', type: 'double', length: 9, decimals: 2, max: 10_000_000, order: 3},
    {name: 'Huge', type: 'long', length: 45, order: 4},
    {name: 'State', style: 'U', length: 2, initial: 'OR', order: 5},
    {name: 'Due', style: 'D', order: 6},
    {name: 'Zip', style: 'Z', order: 7},
    {name: 'Rush', type: 'checkbox', order: 8},
    {name: 'Kept', initial: 'größer', order: 9},
    {name: 'Empty', type: 'double', length: 4, decimals: 2, order: 10},
  ];
  const screens = [screen('Main', ...fields), screen('Bare')];
  const program = await buildProgram(t, {screens}, {target});
  t.deepEqual(program.messages, []);
  t.false(readdirSync(program.folder).includes('runtime'));
  const huge = '12345'.repeat(8);
  const typed = `5550104477<tab>zoë "\\<tab>-12.5<tab>${huge}<tab>wax<tab>2/29/00<tab>97841<tab> `;
  t.deepEqual(await enter(t, program, `${typed}<enter>`), {
    status: 0,
    stdout:
      String.raw`{"Phone":"(555) 010-4477","Name":"Zoë \"\\","Limit":-12.50,"Huge":${huge},` +
      '"State":"WA","Due":"02/29/00","Zip":"97841","Rush":true,"Kept":"größer","Empty":0.00}\n',
  });
  t.deepEqual(await enter(t, program, '1<escape>'), {status: 1, stdout: ''});
  t.deepEqual(await enter(t, program, '<ctrl+c>'), {status: 130, stdout: ''});
  t.deepEqual(await record(t, program, '<enter>', ['--screen=bare']), {});
  const wrong = await runCommand(`${program.folder}/test`, ['--screen', 'None']);
  t.is(wrong.status, 2);
  t.regex(wrong.stderr, /no screen named "None"[^]*Bare/);
});

test('it outlives resizes, heeds NO_COLOR, and refuses a dumb terminal', async (t) => {
  const screens = [screen('Main', {name: 'Name', length: 30}, {name: 'Town', help: 'Where?'})];
  const program = await buildProgram(t, {screens}, {target});
  const terminal = startProgram(t, program, [], {env: {NO_COLOR: '1'}});
  await terminal.waitFor('screen');
  terminal.type('An');
  await terminal.waitFor('An');
  terminal.resize(1, 2);
  terminal.type('n');
  terminal.resize(30, 100);
  terminal.type('<tab>');
  await terminal.waitFor(() => terminal.lines[29].includes('Where?'));
  await terminal.waitFor(/screen[^]*Ann/);
  terminal.type('Ely<up><down><enter>');
  t.deepEqual(await terminal.result(), {status: 0, stdout: '{"Name":"Ann","Town":"Ely"}\n'});
  t.notRegex(terminal.output, /\[[34][0-7]m/);

  const dumb = startProgram(t, program, [], {env: {TERM: 'dumb'}});
  t.is((await dumb.result()).status, 2);
  t.regex(dumb.output, /^This terminal \(TERM=dumb\) cannot draw a screen: set TERM/);
});

test('generated code checks the rules, and then calls the valid function', async (t) => {
  const fields = [
    {name: 'Pin', length: 4, secret: true, required: true, forbid: '#'},
    {name: 'Qty', type: 'long', length: 3, min: 1, max: 50, valid: 'check'},
    {name: 'Due', style: 'D', min: '01/01/20'},
    {name: 'Size', choices: ['S', 'M']},
    {name: 'Rate', type: 'double', length: 5, decimals: 1, max: 9.5, clamp: true},
    {name: 'Twice', type: 'long', length: 4, display: true},
  ];
  const program = generate(t, {screens: [screen('Main', ...fields)]}, {target});
  const hook = `COMPUTE TWICE = 2 * QTY
           IF QTY = 13 MOVE "Unlucky." TO MAIN-MESSAGE END-IF`;
  edit(program.folder, 'test_hooks.cob', 'MOVE SPACES TO MAIN-MESSAGE', hook);
  await make(program.folder);
  const terminal = startProgram(t, program);
  await refusals(terminal, [
    ['<enter>', 'Pin is required.'],
    ['q#<enter>', 'A character is not allowed in Pin.'],
    ['qz<tab>x<enter>', 'Qty must be a whole number.'],
    ['51<enter>', 'Qty must be from 1 to 50.'],
    ['13<enter>', 'Unlucky.'],
    ['7<tab>0229<enter>', 'Due is incomplete: type it as MM/DD/YY.'],
    ['022923<enter>', 'Due is not a real date.'],
    ['123199<enter>', 'Due must be 01/01/20 or later.'],
    ['<ctrl+u><tab>L<enter>', 'Size must be one of: S, M.'],
  ]);
  t.false(terminal.text.includes('qz'));
  terminal.type('M<tab>77<enter>');
  const {stdout} = await terminal.result();
  t.is(stdout, '{"Pin":"qz","Qty":7,"Due":"","Size":"M","Rate":9.5,"Twice":14}\n');
});

test('what is no number or date stops the record, and so does a dropped key', async (t) => {
  const fields = [
    {name: 'Due', style: 'D'},
    {name: 'Amt', type: 'double', length: 7, decimals: 2},
    {name: 'Qty', type: 'long', length: 3},
  ];
  const screens = [{...screen('Main', ...fields), autoskip: true}];
  const terminal = startProgram(t, await buildProgram(t, {screens}, {target}));
  await refusals(terminal, [
    ['01/01/1950<enter>', 'Due did not take all that was typed.'],
    ['1/1/88<tab>1,2,3<enter>', 'Amt must be a number.'],
    ['12.5<tab>-<enter>', 'Qty must be a whole number.'],
    ['12 3<enter>', 'Qty did not take all that was typed.'],
    ['1.5<enter>', 'Qty must be a whole number.'],
    ['1234<enter>', 'Qty did not take all that was typed.'],
  ]);
  terminal.type('<enter>');
  t.is((await terminal.result()).stdout, '{"Due":"01/01/88","Amt":12.50,"Qty":123}\n');
});

test('painted text stays text, in its colours, and is ASCII where UTF-8 is not', async (t) => {
  const lines = [`100% "q" 'p' \\ ??/ *> , ; == screen`, '╔═╗ 住所 x', '─"'.repeat(39)];
  const colors = [{row: 1, col: 9, width: 1, color: 'yellow on red'}];
  const fields = [
    {name: 'A', row: 4, col: 0, help: 'Ready'},
    {name: 'B', row: 5, col: 0, initial: 'Zoë', help: 'Prêt'},
  ];
  const signs = [0xc0, 0x2500, 0x2540, 0x2561].map((first) =>
    Array.from({length: 64}, (_, at) => String.fromCodePoint(first + at)),
  );
  signs.push(['\u00a0']);
  const text = [...lines, '', '', '', ...signs.map((row) => `${row.join('')}.`)].join('\n');
  const screens = [{name: 'Main', text, colors, fields}];
  const program = await buildProgram(t, {screens}, {target});
  t.deepEqual(misfits(program.folder), []);
  const terminal = startProgram(t, program);
  await terminal.waitFor('Ready');
  t.deepEqual(terminal.lines.slice(0, 3), lines);
  const cell = terminal.cell(1, 9);
  t.deepEqual([cell.getFgColor(), cell.getBgColor(), Boolean(cell.isBold())], [3, 1, true]);

  const plain = startProgram(t, program, [], {env: {LC_ALL: 'C'}});
  await plain.waitFor('Ready');
  t.deepEqual(plain.lines.slice(0, 3), [lines[0], '+=+ ???? x', '-"'.repeat(39)]);
  t.deepEqual(
    plain.lines.slice(6, 6 + signs.length),
    signs.map((row) => `${row.map(asciiCell).join('')}.`),
  );
  t.is(plain.cell(1, 9).getBgColor(), 1);
  plain.type('é<tab>');
  await plain.waitFor(/^e *\nZoe[^]*Pret/m);
  plain.type('<right><enter>');
  t.deepEqual(await plain.result(), {status: 0, stdout: '{"A":"é","B":"Zoë"}\n'});
  t.notRegex(plain.output, /\P{ASCII}/u);
});

test('every word of cobc, and long names, will do for fields', async (t) => {
  const names = await awkwardNames();
  const {folder} = generate(t, {screens: [awkwardScreen(names)]}, {target});
  t.deepEqual(misfits(folder), []);
  const checked = await runCommand('cobc', ['-fsyntax-only', '-Wall', 'test.cob'], {cwd: folder});
  t.like(checked, {status: 0, stderr: ''});
});

test('a file with every control builds, and its choices are typed', async (t) => {
  const program = await buildProgram(t, {screens: desktopScreens}, {target, screens: ['every']});
  const terminal = startProgram(t, program);
  await terminal.waitFor('Every control');
  terminal.type('<tab>Größer<enter>');
  const expected = {Size: 'Größer', Unit: 'kg', Fruit: '', Level: 2, Ink: 'red', Send: true};
  t.like(JSON.parse((await terminal.result()).stdout), expected);
});

ava('each thing that it cannot express gets a warning', (t) => {
  const fields = [
    {name: 'A', type: 'long', rule: 'A > 1', when: 'A > 0', dupe: true},
    {name: 'B', type: 'long', formula: 'A * 2'},
  ];
  const screens = [...desktopScreens, screen('Rules', ...fields)];
  const said = generate(t, {screens}, {target}).messages.join('\n');
  const things = `frame, title, shadow, menu View, end key f2, button More, radio Size, cycle Unit,
    list Fruit, slider Level, palette Ink, memo Notes, scrolling of Name, hot field Code,
    hot key of Agree, links of Agree, rule of A, when of A, dupe of A, formula of B`.split(/,\s+/);
  t.deepEqual(
    things.filter((thing) => !said.includes(`cannot express the ${thing}:`)),
    [],
  );
});

ava("a button's warning says where Enter accepts", (t) => {
  const form = screen('Form', {name: 'A'}, {name: 'Go', type: 'button', label: 'Go'});
  const said = (keys) => generate(t, {screens: [{...form, ...keys}]}, {target}).messages.join();
  t.regex(said({}), /left out. Enter accepts/);
  t.regex(said({enter: 'next'}), /left out. Enter in the last field accepts/);
});
