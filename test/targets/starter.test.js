// The starters of the compiled targets, and what becomes of the user's files.
import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {runCommand} from '../support/command.js';
import {buildProgram, generate, make, startProgram} from '../support/program.js';
import {edit, enter, forTargets, record, screen, targets} from './support.js';

forTargets(['cpp', 'c', 'pascal', 'cobol'], (test, target) => {
  test('the starter prints the same bytes, and exits as scrpaint run does', async (t) => {
    const fields = [
      {name: 'Name', style: 'F', order: 2},
      {name: 'Phone', style: 'P', order: 1},
      {name: 'Limit', type: 'double', length: 9, decimals: 2, order: 3},
      {name: 'Count', type: 'long', length: 18, order: 4},
      {name: 'Huge', type: 'long', length: 25, order: 5},
      {name: 'Long', length: 300, width: 20, order: 6},
    ];
    const program = await buildProgram(t, {screens: [screen('Main', ...fields)]}, {target});
    const [count, huge, long] = ['9'.repeat(18), '12345'.repeat(5), 'é'.repeat(300)];
    const typed = `555<f3>0104477<alt+enter><tab>éva "住"<tab>-12.5<tab>${count}<tab>${huge}<tab>`;
    const texts = String.raw`"Phone":"(555) 010-4477","Name":"Éva \"住\""`;
    t.deepEqual(await enter(t, program, `${typed}${long}<enter>`), {
      status: 0,
      stdout: `{${texts},"Limit":-12.50,"Count":${count},"Huge":${huge},"Long":"${long}"}\n`,
    });
    t.deepEqual(await enter(t, program, '1<escape>'), {status: 1, stdout: ''});
    t.deepEqual(await enter(t, program, '1<ctrl+c>'), {status: 130, stdout: ''});
  });

  test('expressions reach the engine, and stand in the code as written', async (t) => {
    const fields = [
      {name: 'Qty', type: 'long', length: 3, rule: 'Qty < 50', error: 'Too many'},
      {name: 'Note', when: "Qty > 9 and '*/ {' <> '}'", dupe: true},
      {name: 'Total', type: 'double', length: 8, decimals: 2, formula: 'Qty * 1.5'},
    ];
    const program = await buildProgram(t, {screens: [screen('Main', ...fields)]}, {target});
    t.deepEqual(program.messages, []);
    const code = {
      cpp: 'test.cpp',
      c: 'test.c',
      pascal: 'test_screens.pas',
      cobol: 'test_panels.cob',
    }[target];
    t.regex(readFileSync(join(program.folder, code), 'utf8'), /(\/\/|\*>) formula: Qty \* 1.5\n/);
    const terminal = startProgram(t, program);
    await terminal.waitFor('screen');
    terminal.type('50<enter>');
    await terminal.waitFor('Too many');
    terminal.type('<ctrl+u>10<tab>a<enter>');
    t.deepEqual(JSON.parse((await terminal.result()).stdout), {Qty: 10, Note: 'a', Total: 15});
    t.deepEqual(await record(t, program, '1<tab>2<enter>'), {Qty: 2, Note: '', Total: 3});
  });

  test('what the user wrote for a screen does no harm once it is renamed', async (t) => {
    const program = generate(t, {screens: [screen('Old', {name: 'A', valid: 'check'})]}, {target});
    const use = {
      cpp: '(void)d.A;',
      c: '(void)d->A;',
      pascal: "d.A := '';",
      cobol: '           MOVE SPACE TO A',
    }[target];
    edit(program.folder, targets[target].hooks, /.*Check A here.*/, use);
    const screens = [screen('New', {name: 'B', valid: 'check'}), screen('Other')];
    const {messages} = generate(t, {screens}, {target, out: program.folder});
    t.regex(messages.join(), /may still hold check of the screen Old.*new stub/);
    await make(program.folder);
    t.deepEqual(await record(t, program, 'b<enter>'), {B: 'b'});
  });
});

const objections = {
  c: ['return NULL;', `d->Code[0] = 'Z'; return d->Qty > 9 ? "Too many" : NULL;`],
  pascal: ["Result := '';", "d.Code := 'Z'; if d.Qty > 9 then Exit('Too many'); Result := '';"],
};

forTargets(['c', 'pascal'], (test, target) => {
  test("the user's code outlives new fields, screens and options", async (t) => {
    const fields = [{name: 'Qty', type: 'long', valid: 'check'}, {name: 'Code'}];
    const program = await buildProgram(t, {screens: [screen('Order', ...fields)]}, {target});
    const {folder} = program;
    const usersFile = (key) => readFileSync(join(folder, targets[target][key]), 'utf8');
    edit(folder, targets[target].hooks, ...objections[target]);
    const [hooks, starter] = [usersFile('hooks'), usersFile('starter')];

    const screens = [
      screen('Stock', {name: 'Bin', valid: 'check'}),
      screen('Order', {name: 'Note', valid: 'other'}, ...fields),
      screen('Empty'),
      {name: 'Blank'},
    ];
    generate(t, {screens}, {target, out: folder});
    t.true(usersFile('hooks').startsWith(hooks));
    await make(folder);
    const terminal = startProgram(t, program, ['--screen', 'order']);
    await terminal.waitFor('The Order screen');
    terminal.type('<tab>10<enter>');
    await terminal.waitFor('Too many');
    terminal.type('<ctrl+u>9<enter>');
    t.deepEqual(JSON.parse((await terminal.result()).stdout), {Note: '', Qty: 9, Code: 'Z'});
    t.deepEqual(await record(t, program, 'a<enter>'), {Bin: 'a'});
    t.deepEqual(await record(t, program, 'x<enter>', ['--screen=Empty']), {});
    const wrong = await runCommand(join(folder, 'test'), ['--screen', 'None']);
    t.is(wrong.status, 2);
    t.regex(wrong.stderr, /no screen named "None"[^]*Stock/);

    const options = {demo: 'true'};
    generate(t, {screens}, {target, out: folder, options, screens: ['order', 'empty']});
    t.is(usersFile('starter'), starter);
    await make(folder);
    const demo = startProgram(t, program);
    for (const [keys, sign] of [
      ['', /The Order screen[^]*S_ReadScreen/],
      ['<shift+f9>', 'Got S_Shift S_F9'],
      ['<f1>', 'The three read calls'],
      ['x<f2>', /The Order screen[^]*S_ReadField/],
      ['a<tab>7', / 7$/m],
      ['<f2>é', /S_ReadKey .*Got S_Ch='é'/],
      ['<f3>', 'The Empty screen'],
      ['<f2><f2>', /S_ReadField .*Got S_F2/],
    ]) {
      demo.type(keys);
      await demo.waitFor(sign);
    }
    demo.type('<escape>');
    t.deepEqual(await demo.result(), {status: 0, stdout: ''});
  });

  test("the skeleton has the manual's sections", (t) => {
    const {folder} = generate(t, {screens: [screen('Main')]}, {target});
    const sections = /\*\*Version\*\*[^]*\*\*Buffers\*\*[^]*\*\*ScreenFileName\*\*[^]*\*\*InitR/;
    t.regex(readFileSync(join(folder, targets[target].starter), 'utf8'), sections);
  });

  const names = ['TEST', 'main', 'runtime', 'clean', 'scredit', 'S', 'type', '2024 größe.v2'];
  for (const name of names) {
    test(`make builds a program named ${name}`, async (t) => {
      const screens = [screen('Main', {name: 'A', valid: 'check'})];
      const program = await buildProgram(t, {screens}, {target, name});
      t.deepEqual(await record(t, program, 'a<enter>'), {A: 'a'});
      t.notRegex(await make(program.folder), /cc|fpc/);
      await runCommand('make', [name === 'clean' ? 'clean-all' : 'clean'], {cwd: program.folder});
      t.false(readdirSync(program.folder).includes(name));
    });
  }
});
