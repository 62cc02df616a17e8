// Programs that give their fields choices, dim, hide and focus them, and read a checklist.
import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import ava from 'ava';
import {runCommand} from '../support/command.js';
import {testWith} from '../support/needs.js';
import {generate, make, startProgram} from '../support/program.js';
import {converse, setup} from './field-calls.js';
import {forTargets, screen, targets} from './support.js';

// Each program makes bad calls between its reads, and in its hook. Before its first read, with one
// argument it names a field that is not there, and with two a long value.
const programs = {
  c: {
    starter: String.raw`#include <stdio.h>
      #include <string.h>
      #include "test.h"
      int main(int argc, char **argv) {
        S_OpenScreenFile(argv[0]);
        test_init_all();
        S_AddChoice("disk", "sda", "first disk");
        S_LoadScreen("Setup");
        S_AddChoice("Disk", argc == 3 ? "far too long" : "sdb", "second disk");
        S_SetEnabled(argc == 2 ? "Hots" : "Host", false);
        strcpy(test_record.Extras, "git");
        S_Focus("Extras");
        S_ReadScreen();
        if (S_ClearChoices("No") || S_AddChoice("No", "a", NULL) || S_SetEnabled("No", true) ||
            S_SetVisible("No", true) || S_Focus("No") || S_ChoiceIndex("No") != -1 ||
            S_CurrentRow("No") != -1 || S_SetCurrentRow("Disk", 0) || S_AddChoice("Disk", "sda", NULL))
          return 9;
        if (!S_SetVisible("Notes", false)) return 9;
        S_Focus("Disk");
        S_ReadScreen();
        const char *ticks = test_record.Extras;
        printf("%d %d %s %d\n", S_ChoiceIndex("Disk"), S_LastField == test_Setup_Secret_point,
               S_Ticked(ticks, 1), S_IsTicked(ticks, "vim") + S_IsTicked(ticks, "vi"));
        S_Focus("Un\033seen");
        return !S_PrintRecord();
      }`,
    hooks: `#include <string.h>
      #include "test.h"
      const char *pick(struct test_data *d) {
        if (S_ChoiceIndex("Disk") != 1) return NULL;
        S_ClearChoices("Size");
        if (!S_AddChoice("Size", "XL", "huge") || S_AddChoice("Size", "much too wide", NULL)) return "Wrong";
        strcpy(d->Size, "XL");
        S_SetVisible("Secret", true);
        S_Focus("Secret");
        return NULL;
      }`,
    said: '1 1 git 1',
  },
  cpp: {
    starter: String.raw`#define SCRPAINT_NO_SHORT_NAMES
      #include <cstdio>
      #include <cstring>
      #include <string>
      #include "test.hpp"
      enum { RED, _BLUE };
      int main(int argc, char **) {
        static test_data d;
        S_AddChoice("disk", std::string("sda"), "first disk");
        S_AddChoice("Disk", argc == 3 ? "far too long" : "sdb", "second disk");
        S_SetEnabled(argc == 2 ? "Hots" : "Host", false);
        std::strcpy(d.Extras, "git");
        WinObj w;
        test_screen(w);
        test_get(d, w);
        w.end_key("f2", SP_END_ACCEPT);
        w.focus("Extras");
        w.read();
        if (S_ClearChoices("No") || w.add_choice("No", "a") || S_SetEnabled("No", true) ||
            w.set_visible("No", true) || S_Focus("No") || S_ChoiceIndex("No") != -1 ||
            w.choice_index("No") != -1 || S_AddChoice("Disk", "sda"))
          return 9;
        if (!w.set_visible("Notes", false)) return 9;
        w.focus("Disk");
        test_get(d, w);
        int events = 0;
        w.event("Disk", [&] { events++, pick(d); });
        w.read();
        std::printf("%d %d %s %d\n", w.choice_index("Disk"), test_Setup_Secret_point,
                    S_Ticked(d.Extras, 1), events);
        return !w.print_json();
      }`,
    hooks: `#include <cstring>
      #include "test.hpp"
      const char *pick(test_data &d) {
        if (S_ChoiceIndex("Disk") != 1) return nullptr;
        S_ClearChoices("Size");
        WinObj::reading()->add_choice("Size", "XL", "huge");
        if (S_AddChoice("Size", "much too wide")) return "Wrong";
        std::strcpy(d.Size, "XL");
        S_SetVisible("Secret", true);
        S_Focus("Secret");
        return nullptr;
      }`,
    said: '1 4 git 1',
  },
  pascal: {
    starter: `uses ScrEdit, test_screens;
      begin
        S_OpenScreenFile('');
        test_init_all;
        S_AddChoice('disk', 'sda', 'first disk');
        S_LoadScreen('Setup');
        if argc = 3 then S_AddChoice('Disk', 'far too long');
        S_AddChoice('Disk', 'sdb', 'second disk');
        if argc = 2 then S_SetEnabled('Hots', False);
        S_SetEnabled('Host', False);
        test_record.Extras := ['git'];
        S_Focus('Extras');
        S_ReadScreen;
        if S_ClearChoices('No') or S_AddChoice('No', 'a') or S_SetEnabled('No', True) or
          S_SetVisible('No', True) or S_Focus('No') or (S_ChoiceIndex('No') <> 0) or
          S_AddChoice('Disk', 'sda') then Halt(9);
        if not S_SetVisible('Notes', False) then Halt(9);
        S_Focus('Disk');
        S_ReadScreen;
        WriteLn(S_ChoiceIndex('Disk'), ' ', S_LastField = test_Setup_Secret_point, ' ',
          test_record.Extras[1], ' ', S_IsTicked(test_record.Extras, 'zsh'));
        S_PrintRecord;
      end.`,
    hooks: `function pick(var d: test_Setup_data): string;
      begin
        Result := '';
        if S_ChoiceIndex('Disk') <> 2 then Exit;
        S_ClearChoices('Size');
        S_AddChoice('Size', 'XL', 'huge');
        if S_AddChoice('Size', 'much too wide') then Exit('Wrong');
        d.Size := 'XL';
        S_SetVisible('Secret', True);
        S_Focus('Secret');
      end;`,
    said: '2 TRUE git FALSE',
  },
  cobol: {
    starter: `
       IDENTIFICATION DIVISION.
       PROGRAM-ID. MAIN-PROGRAM.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY "SETUP.cpy".
       01  WS-COUNT PIC 9.
       01  WS-INDEX PIC 9.
       PROCEDURE DIVISION.
           ACCEPT WS-COUNT FROM ARGUMENT-NUMBER
           CALL "GS-ADD-CHOICE" USING "disk" "sda" "first disk"
           IF WS-COUNT = 2
               CALL "GS-ADD-CHOICE" USING "Disk" "far too long"
           END-IF
           CALL "GS-ADD-CHOICE" USING "Disk" "sdb  " "second disk"
           IF WS-COUNT = 1
               CALL "GS-SET-ENABLED" USING "Hots" "N"
           END-IF
           CALL "GS-SET-ENABLED" USING "Host" "N"
           MOVE 1 TO EXTRAS-COUNT
           MOVE "git" TO EXTRAS-VALUE (1)
           CALL "GS-FOCUS" USING "Extras"
           CALL "GS" USING SETUP-1
           CALL "GS-CHOICE-INDEX" USING "No" WS-INDEX
           MOVE RETURN-CODE TO WS-COUNT
           CALL "GS-FOCUS" USING "No"
           ADD RETURN-CODE TO WS-COUNT
           CALL "GS-SET-VISIBLE" USING "Disk" "?"
           ADD RETURN-CODE TO WS-COUNT
           CALL "GS-ADD-CHOICE" USING "No" "a"
           ADD RETURN-CODE TO WS-COUNT
           CALL "GS-ADD-CHOICE" USING "Disk" "sda"
           ADD RETURN-CODE TO WS-COUNT
           IF WS-COUNT NOT = 5 STOP RUN END-IF
           CALL "GS-SET-VISIBLE" USING "Notes" "N"
           CALL "GS-FOCUS" USING "Disk"
           CALL "GS" USING SETUP-1
           CALL "GS-CHOICE-INDEX" USING "Disk" WS-INDEX
           DISPLAY WS-INDEX " " SETUP-SECRET-POINT " " EXTRAS-COUNT " "
               FUNCTION TRIM(EXTRAS-VALUE (2))
           CALL "GS-PRINT" USING SETUP-1
           STOP RUN.
`,
    hooks: `
       IDENTIFICATION DIVISION.
       PROGRAM-ID. SETUP-PICK.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY "SETUP.cpy".
       PROCEDURE DIVISION.
           CALL "GS-CHOICE-INDEX" USING "Disk"
           IF RETURN-CODE = 2
               CALL "GS-CLEAR-CHOICES" USING "Size"
               CALL "GS-ADD-CHOICE" USING "Size" "XL" "huge"
               MOVE "XL" TO SIZE-FIELD
               CALL "GS-SET-VISIBLE" USING "Secret" "Y"
               CALL "GS-FOCUS" USING "Secret"
               CALL "GS-ADD-CHOICE" USING "Size" "much too wide"
           END-IF
           GOBACK.
       END PROGRAM SETUP-PICK.
`,
    said: '2 5 00002 git',
  },
};

forTargets(Object.keys(programs), (test, target) => {
  test('a program changes its fields before a read, between reads and in a hook', async (t) => {
    const program = generate(t, {screens: [setup]}, {target});
    for (const file of ['starter', 'hooks'])
      writeFileSync(join(program.folder, targets[target][file]), programs[target][file]);
    await make(program.folder);
    const whole = startProgram(t, program);
    t.is(await converse(t, whole, true), programs[target].said);
    // Only C makes a bad call after its last read.
    t.deepEqual(
      whole.text.match(/named "[^"]*"|S_AddChoice/g),
      target === 'c' ? ['named "Un?seen"'] : null,
    );

    for (const [count, message] of [/no field named "Hots"/, /far too long/].entries()) {
      const terminal = startProgram(t, program, Array(count + 1).fill('x'));
      t.is((await terminal.result()).status, 2);
      t.regex(terminal.text, message);
    }
  });
});

const editing = String.raw`#include <cstdio>
  #include <string>
  #include "test.hpp"
  int main() {
    test_data d{};
    const std::string taken = "db";
    S_AddChoice("Disk", "sda", "first disk");
    S_AddChoice("Disk", "sdb", "second disk");
    bool first = test_edit(d, [&](WinObj &w) {
      w.valid("Host", [&]() -> std::string { return d.Host == taken ? taken + " is taken." : ""; });
    });
    S_SetVisible("Size", false);
    test_data copy = d;
    bool second = test_edit(copy);
    std::printf("%d %s %s, %d %s %d\n", first, d.Host, d.Disk, second, copy.Host, S_ChoiceIndex("Disk"));
  }`;

testWith(['cmake', 'g++', 'make', 'ncurses'])(
  'cpp: CMake builds a program that edits a record with one call',
  async (t) => {
    const {folder, name} = generate(t, {screens: [setup, screen('Other')]}, {target: 'cpp'});
    writeFileSync(join(folder, 'main.cpp'), editing);
    for (const words of [
      ['-B', 'build'],
      ['--build', 'build', '-j2'],
    ]) {
      const {status, stderr} = await runCommand('cmake', words, {cwd: folder});
      t.deepEqual({status, stderr}, {status: 0, stderr: ''});
    }
    const terminal = startProgram(t, {folder: join(folder, 'build'), name});
    await terminal.waitFor('small');
    terminal.type('db<tab><down><enter>');
    await terminal.waitFor('db is taken.');
    terminal.type('web<enter>');
    await terminal.waitFor(() => /second disk/.test(terminal.text) && !/small/.test(terminal.text));
    terminal.type('lost<escape>');
    t.deepEqual(await terminal.result(), {status: 0, stdout: '1 web sdb, 0 web 1\n'});
  },
);

ava("new names give way to the user's, and to one another", (t) => {
  const screens = [
    screen('A', {name: 'B_C', valid: 'test_edit'}, {name: 'D', valid: 'test_A_D_point'}),
    screen('A_B', {name: 'C'}),
  ];
  const {folder} = generate(t, {screens}, {target: 'cpp'});
  const header = readFileSync(join(folder, 'test.hpp'), 'utf8');
  t.deepEqual(header.match(/\w+(?= = \d)/g), [
    'test_A_B_C_point_',
    'test_A_D_point_',
    'test_A_B_C_point',
  ]);
  t.regex(header, /const char \*test_edit\(/);
  t.notRegex(header, /bool test_edit/);
});

ava('cobol-screen warns of labels, ticks and choices at run time', (t) => {
  const {messages} = generate(t, {screens: [setup]}, {target: 'cobol-screen'});
  for (const lost of ['labels of Size', 'ticks of Extras', 'run time for Disk'])
    t.regex(messages.join('\n'), new RegExp(lost));
});
