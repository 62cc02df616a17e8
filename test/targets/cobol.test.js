// What only the COBOL target has: its words, its margins, its pictures and CALL "GS".
import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import ava from 'ava';
import {wordGiver} from '../../source/generator/targets/cobol/names.ts';
import {runCommand} from '../support/command.js';
import {root} from '../support/folder.js';
import {buildProgram, generate, make, startProgram} from '../support/program.js';
import {awkwardNames, awkwardScreen, misfits} from './cobol.js';
import {checkCardFile, checkControls, checkEvents, desktopScreens} from './desktop.js';
import {edit, forTargets, record, screen} from './support.js';

const indented = (code) => code.replace(/^\s*/gm, ' '.repeat(11));

function writeMain(folder, panels, statements) {
  const head = [
    'IDENTIFICATION DIVISION. PROGRAM-ID. MINE.',
    'DATA DIVISION. WORKING-STORAGE SECTION.',
    '01 SAID PIC X(80).',
    ...panels.map((panel) => `COPY "${panel}.cpy".`),
    'PROCEDURE DIVISION.',
  ];
  writeFileSync(join(folder, 'main.cob'), `${indented([...head, statements].join('\n'))}\n`);
}

function fillHook(folder, program, statements) {
  const stub = new RegExp(`(PROGRAM-ID. ${program}\\.[^]*?\\n) +MOVE SPACES TO .*`);
  edit(folder, 'test_hooks.cob', stub, `$1${indented(statements)}`);
}

forTargets(['cobol'], (test, target) => {
  test('the card file and every control, with hooks, by keys and mouse', async (t) => {
    const program = generate(t, {screens: desktopScreens}, {target});
    const {folder} = program;
    fillHook(folder, 'CARD-NEW_CARD', 'MOVE "Fresh" TO NAME MOVE 7 TO AGE');
    fillHook(folder, 'CARD-SAVE_CARDS', 'STRING "Saved " NAME INTO CARD-MESSAGE');
    fillHook(folder, 'EXTRA-ECHO_WORD', 'STRING "Heard " WORD INTO EXTRA-MESSAGE');
    const flip = `IF EVERY-WRAP-CHKED SET EVERY-WRAP-UNCHK TO TRUE
      MOVE "Wrap off" TO EVERY-MESSAGE
      ELSE SET EVERY-WRAP-CHKED TO TRUE
      MOVE "Wrap on" TO EVERY-MESSAGE END-IF`;
    fillHook(folder, 'EVERY-FLIP', flip);
    await make(folder);
    const start = (args) => startProgram(t, program, args);
    await checkCardFile(t, start);
    await checkControls(t, start);

    const main = `MOVE "set" TO WORD SET EVERY-WRAP-CHKED TO TRUE
      CALL "GS" USING EVERY-1 EVERY-2 EVERY-3 EVERY-4
      IF EVERY-EVENT-CODE AND EVERY-SPECIAL-KEY
      MOVE EVERY-EVENT TO SAID END-IF
      CALL "GS" USING EVERY-1 EVERY-2 EVERY-3 EVERY-4
      CALL "GS-CLOSE"
      IF EVERY-EVENT-F2 AND AGREE-ON AND EVERY-WRAP-UNCHK
      DISPLAY SAID(1:5) EVERY-KEY(1:3) "agreed unwrapped "
      FUNCTION TRIM(WORD).`;
    writeMain(folder, ['EVERY', 'EXTRA'], main);
    await make(folder);
    await checkEvents(t, start([]));
  });

  test('numbers pass both ways, and each action does what it says', async (t) => {
    const fields = [
      {name: 'Price', type: 'double', length: 8, decimals: 2},
      {name: 'Wide', type: 'long', length: 38},
      {name: 'Part', type: 'double', length: 4, decimals: 2, initial: '.25'},
    ];
    const program = generate(t, {screens: [screen('Main', ...fields)]}, {target});
    const call = 'CALL "GS" USING MAIN-1 MAIN-2 MAIN-3 MAIN-4';
    const main = `CALL "GS-START" MOVE -1234.5 TO PRICE
      MOVE "Größer?" TO MAIN-MESSAGE
      MOVE 2 TO MAIN-POINT SET MAIN-DO-READ-FIELD TO TRUE
      ${call}
      SET MAIN-DO-READ-KEY TO TRUE
      ${call}
      CALL "GS-CLOSE"
      DISPLAY PRICE " " WIDE " " PART " " MAIN-CHAR(1:2)
      SET MAIN-DO-NEXT-RECORD TO TRUE
      ${call}
      CALL "GS-PRINT" USING MAIN-1
      ${call}
      CALL "ABSENT".`;
    writeMain(program.folder, ['MAIN'], main);
    await make(program.folder);
    const terminal = startProgram(t, program);
    await terminal.waitFor(/-1234\.50[^]*Größer\?/);
    const wide = '1234567890'.repeat(4).slice(0, 37);
    terminal.type(`-${wide}é`);
    await terminal.waitUntilGone('1234.50');
    await terminal.waitFor('screen');
    terminal.type('<enter>');
    t.deepEqual(await terminal.result(), {
      status: 1,
      stdout: `-01234.50 -0${wide} +0.25 é\n{"Price":0.00,"Wide":0,"Part":0.25}\n`,
    });
    // A run-time error is told on the terminal that was given back.
    t.regex(terminal.text, /ABSENT/);
    t.is(terminal.emulator.buffer.active.type, 'normal');
  });

  test('every word of cobc, and long names, will do for fields', async (t) => {
    const {folder} = generate(t, {screens: [awkwardScreen(await awkwardNames())]}, {target});
    t.deepEqual(misfits(folder), []);
    const words = ['-fsyntax-only', '-Wall', 'test.cob', 'test_panels.cob'];
    t.like(await runCommand('cobc', words, {cwd: folder}), {status: 0, stderr: ''});
  });

  test('text of any length keeps within the margin, and arrives whole', async (t) => {
    const initial = '住"*> , é'.repeat(1500);
    const label = `${'Größer "und" '.repeat(7)}länger`;
    const main = {
      ...screen('GS', {name: 'A', length: 20_000, width: 9, initial, rule: `A <> '${label}'`}),
      menus: [{label: 'File', items: [{label, end: 'accept', checked: true}]}],
    };
    const keys = {generate: {author: '住'.repeat(80)}, screens: [main]};
    const program = await buildProgram(t, keys, {target, name: 'int'});
    t.deepEqual(misfits(program.folder), []);
    t.deepEqual(await record(t, program, '<enter>'), {A: initial});
  });

  test("code in an event's embed runs, after the screen has changed", async (t) => {
    const code = {name: 'Code', hot: true};
    const {folder} = generate(t, {screens: [screen('Main', code, {name: 'Copy'})]}, {target});
    const copy = indented('MOVE CODE-FIELD TO COPY-FIELD');
    edit(folder, 'test.cob', /begin \[MAIN-EVENT-CODE\]\n/, `$&${copy}\n`);
    const screens = [screen('Main', code, {name: 'Copy'}, {name: 'More'})];
    const program = await buildProgram(t, {screens}, {target, out: folder});
    t.deepEqual(await record(t, program, 'x<tab><enter>'), {Code: 'x', Copy: 'x', More: ''});
  });

  test("the manual page's program works", async (t) => {
    const page = readFileSync(join(root, 'docs/cobol.md'), 'utf8');
    const program = generate(t, {screens: [screen('Test', {name: 'Name'})]}, {target});
    writeFileSync(join(program.folder, 'main.cob'), /```cobol\n([^]*?)```/.exec(page)[1]);
    await make(program.folder);
    const terminal = startProgram(t, program);
    await terminal.waitFor('Who is there?');
    terminal.type('Ann<enter>');
    t.deepEqual(await terminal.result(), {status: 0, stdout: 'Hello, Ann\n'});

    const ended = startProgram(t, program);
    await ended.waitFor('Who is there?');
    ended.process.kill('SIGTERM');
    t.deepEqual(await ended.result(), {status: 143, stdout: ''});
    t.is(ended.emulator.buffer.active.type, 'normal');
  });
});

ava('a word that is cut stays distinct, and the same among other names', (t) => {
  const names = Array.from({length: 5000}, (_, index) => `${'a'.repeat(40)}${index}`);
  const give = wordGiver();
  const words = names.map((name) => give('field', name));
  t.is(new Set(words).size, names.length);
  t.true(words.every((word) => /^[A-Z][\w-]{28}[A-Z\d]$/.test(word)));
  t.is(wordGiver()('field', names[7]), words[7]);
  t.not(give('own', 'Order', 'message'), give('hook', 'Order', 'message'));
});
