// Programs of a user's own, over the S_ calls.
import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {root} from '../support/folder.js';
import {generate, make, startProgram} from '../support/program.js';
import {buildWith, edit, enter, forTargets, screen, targets} from './support.js';

const screens = [
  screen('Order', {name: 'Code', length: 3, dupe: true}, {name: 'Qty', type: 'long', length: 3}),
  screen('Help'),
];

const tour = {
  c: String.raw`
    S_LoadScreen("ORDER");
    strcpy(test_record.Code, "ab");
    strcpy(S_Msg, "First");
    S_Point = 1;
    S_ReadScreen();
    printf("%d %d %s %ld [%s]\n", S_Num + 1, S_Point + 1, test_record.Code, test_record.Qty, S_Msg);
    S_LoadScreen("help");
    S_ReadKey();
    printf("%d %c %d\n", S_Num + 1, S_Ch, S_Alt);
    S_CloseScreenFile();
    if (system("echo Between >/dev/tty; read line </dev/tty") != 0) return 3;
    S_OpenScreenFile("");
    S_LoadScreen("Order");
    test_init();
    printf("%s %ld\n", test_record.Code, test_record.Qty);
    S_Point = 0;
    S_ReadField();
    printf("%s %d %d\n", test_record.Code, S_Point + 1, S_Enter);`,
  pascal: `
    S_LoadScreen('ORDER');
    test_record.Code := 'ab';
    S_Msg := 'First';
    S_Point := 2;
    S_ReadScreen;
    WriteLn(S_Num, ' ', S_Point, ' ', test_record.Code, ' ', test_record.Qty, ' [', S_Msg, ']');
    S_LoadScreen('help');
    S_ReadKey;
    WriteLn(S_Num, ' ', S_Ch, ' ', Ord(S_Alt));
    S_CloseScreenFile;
    WriteLn(StdErr, 'Between');
    ReadLn;
    S_OpenScreenFile('');
    S_LoadScreen('Order');
    test_init;
    WriteLn(test_record.Code, ' ', test_record.Qty);
    S_Point := 1;
    S_ReadField;
    WriteLn(test_record.Code, ' ', S_Point, ' ', Ord(S_Enter));`,
};

// Each makes the mistake that the number of its arguments chooses.
const mistakes = {
  c: `#include "test.h"
    int main(int argc, char **argv) {
      if (argc != 2) S_OpenScreenFile(argv[0]);
      if (argc != 1) test_Order_init();
      if (argc != 3) S_LoadScreen("Order");
      if (argc == 4) S_LoadScreen("Help");
      S_ReadKey();
    }`,
  pascal: `uses ScrEdit, test_screens;
    begin
      if argc <> 2 then S_OpenScreenFile('');
      if argc <> 1 then test_Order_init;
      if argc <> 3 then S_LoadScreen('Order');
      if argc = 4 then S_LoadScreen('Help');
      S_ReadKey;
    end.`,
};

forTargets(['c', 'pascal'], (test, target) => {
  test('the three calls, two screens, and closing for a while', async (t) => {
    const terminal = startProgram(t, await buildWith(t, {screens}, target, tour[target]));
    await terminal.waitFor(/ ab\n[^]*First/);
    terminal.type('42<enter>');
    await terminal.waitFor('The Help screen');
    terminal.type('<alt+x>');
    await terminal.waitFor('Between');
    t.false(terminal.text.includes('screen'));
    terminal.type('<enter>');
    await terminal.waitFor('The Order screen');
    terminal.type('xyz');
    const stdout = '1 0 ab 42 []\n2 x 1\nab 0\nxyz 1 0\n';
    t.deepEqual(await terminal.result(), {status: 0, stdout});
  });

  test('a mistake in the order of calls gets a message', async (t) => {
    const program = generate(t, {screens}, {target});
    writeFileSync(join(program.folder, targets[target].starter), mistakes[target]);
    await make(program.folder);
    const messages = [
      /S_LoadScreen: no screen is initialised/,
      /Call S_OpenScreenFile first/,
      /S_ReadKey: no screen is loaded/,
      /no screen named "Help"[^]*Order[^]*initialisation routine/,
    ];
    for (const [count, message] of messages.entries()) {
      const terminal = startProgram(t, program, Array(count).fill('x'));
      t.is((await terminal.result()).status, 2);
      t.regex(terminal.text, message);
    }
  });

  test("the manual page's program works", async (t) => {
    const page = readFileSync(join(root, `docs/${target}.md`), 'utf8');
    const [, example] = /## Your own program[^]*?```\w+\n([^]*?)```/.exec(page);
    const keys = {screens: [screen('Test', {name: 'Name', style: 'F'})]};
    const program = generate(t, keys, {target});
    writeFileSync(join(program.folder, targets[target].starter), example);
    await make(program.folder);
    const result = await enter(t, program, 'ann<enter>?nbo<enter>y');
    t.deepEqual(result, {status: 0, stdout: 'Hello, Bo\n'});
  });
});

forTargets(['pascal'], (test, target) => {
  test('a string longer than its field comes back whole, wherever its blanks are', async (t) => {
    const keys = {
      charset: 'ascii',
      screens: [screen('Order', {name: 'Note', length: 300, width: 20})],
    };
    const statements = `
      S_LoadScreen('Order');
      test_record.Note := StringOfChar('a', 299) + ' end';
      S_ReadScreen;
      WriteLn(Copy(test_record.Note, 298, 99));`;
    const program = await buildWith(t, keys, target, statements);
    t.deepEqual(await enter(t, program, '<enter>'), {status: 0, stdout: 'aa end\n'});
  });

  test('the report of a crash outlasts the screen', async (t) => {
    const crash = "S_LoadScreen('Order'); WriteLn(1 div S_Point);";
    const terminal = startProgram(t, await buildWith(t, {screens}, target, crash));
    t.is((await terminal.result()).status, 217);
    t.regex(terminal.text, /EDivByZero/);
    t.is(terminal.emulator.buffer.active.type, 'normal');
  });
});

forTargets(['pascal'], (test, target) => {
  test('what a function raises comes out of the read, and the next one reads', async (t) => {
    const program = generate(t, {screens: [screen('Test', {name: 'A', valid: 'check'})]}, {target});
    const hook = "if d.A = 'a' then raise TObject.Create;";
    edit(program.folder, targets[target].hooks, /.*Check A here.*/, hook);
    const main = `{$mode objfpc} uses ScrEdit, test_screens;
      begin
        S_OpenScreenFile(''); test_init; S_LoadScreen('Test');
        try S_ReadScreen except WriteLn('Caught ', test_record.A) end;
        S_ReadScreen;
        WriteLn(test_record.A, ' ', S_Enter);
      end.`;
    writeFileSync(join(program.folder, targets[target].starter), main);
    await make(program.folder);
    t.deepEqual(await enter(t, program, 'a<enter>b<enter>'), {
      status: 0,
      stdout: 'Caught a\nb TRUE\n',
    });
  });
});
