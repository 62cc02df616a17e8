// Controls, menus, links and the mouse, through each compiled target in a real terminal.
import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import ava from 'ava';
import {generate, make, startProgram} from '../support/program.js';
import {checkCardFile, checkControls, checkEvents, desktopScreens} from './desktop.js';
import {edit, forTargets, screen, targets} from './support.js';

const saying = (words, member) =>
  `static char said[500]; snprintf(said, sizeof said, "${words} %s", ${member}); return said;`;
const inC = (d, isChecked, setChecked) => ({
  new_card: `strcpy(${d}Name, "Fresh"); ${d}Age = 7; return 0;`,
  save_cards: saying('Saved', `${d}Name`),
  echo_word: saying('Heard', `${d}Word`),
  flip: `${setChecked}("wrap", !${isChecked}("Wrap"));
    return ${isChecked}("Wrap") ? "Wrap on" : "Wrap off";`,
});
const bodies = {
  cpp: inC('d.', 'WinObj::reading()->is_checked', 'WinObj::reading()->set_checked'),
  c: inC('d->', 'S_IsChecked', 'S_SetChecked'),
  pascal: {
    new_card: "d.Name := 'Fresh'; d.Age := 7; Result := '';",
    save_cards: "Result := 'Saved ' + d.Name;",
    echo_word: "Result := 'Heard ' + d.Word;",
    flip: `S_SetChecked('wrap', not S_IsChecked('Wrap'));
      if S_IsChecked('Wrap') then Result := 'Wrap on' else Result := 'Wrap off';`,
  },
};

const mains = {
  // The gets are made again before each read, as in the LVS manual.
  cpp: `#include "test.hpp"
    #include <stdio.h>
    #include <string.h>
    int main() {
      test_Every_data d;
      WinObj w;
      char events[50] = "";
      test_Every_screen(w);
      test_Every_clear(d);
      d.Send = false;
      d.Level = 0;
      strcpy(test_Extra_record.Word, "set");
      test_Every_get(d, w);
      w.set_checked("Wrap", true);
      for (int result = W_EVENT; result == W_EVENT; test_Every_get(d, w)) {
        result = w.read_event();
        strcat(strcat(events, w.event_name()), " ");
      }
      w.close();
      printf("%s%s %s %s\\n", events, d.Agree && !d.Send && !d.Level ? "agreed" : "", w.is_checked("Wrap") ? "" : "unwrapped",
             test_Extra_record.Word);
    }`,
  c: `#include "test.h"
    #include <stdio.h>
    #include <string.h>
    int main(void) {
      char events[50] = "";
      S_OpenScreenFile("");
      test_init_all();
      strcpy(test_Extra_record.Word, "set");
      S_SetChecked("Wrap", true);
      S_LoadScreen("Every");
      do {
        S_ReadScreen();
        strcat(strcat(events, S_Event), " ");
      } while (!S_Accepted);
      S_CloseScreenFile();
      printf("%s%s %s %s\\n", events, test_Every_record.Agree ? "agreed" : "",
             S_IsChecked("Wrap") ? "" : "unwrapped", test_Extra_record.Word);
    }`,
  pascal: `uses ScrEdit, test_screens;
    var Events: string;
    begin
      Events := '';
      S_OpenScreenFile('');
      test_init_all;
      test_Extra_record.Word := 'set';
      S_SetChecked('Wrap', True);
      S_LoadScreen('Every');
      repeat
        S_ReadScreen;
        Events := Events + S_Event + ' ';
      until S_Accepted;
      S_CloseScreenFile;
      if test_Every_record.Agree then Events := Events + 'agreed ';
      if not S_IsChecked('Wrap') then Events := Events + 'unwrapped ';
      WriteLn(Events, test_Extra_record.Word);
    end.`,
};

forTargets(['cpp', 'c', 'pascal'], (test, target) => {
  test('the card file and every control, with hooks, by keys and mouse', async (t) => {
    const program = generate(t, {screens: desktopScreens}, {target});
    const {hooks, starter} = targets[target];
    if (target !== 'pascal') {
      edit(program.folder, hooks, /^/, '#include <stdio.h>\n#include <string.h>\n');
    }
    for (const [name, body] of Object.entries(bodies[target])) {
      const stub = new RegExp(`(${name}\\([^]*?)(return \\w+|Result := '');`);
      edit(program.folder, hooks, stub, `$1${body}`);
    }
    await make(program.folder);
    const start = (args) => startProgram(t, program, args);
    await checkCardFile(t, start);
    await checkControls(t, start);

    writeFileSync(join(program.folder, starter), mains[target]);
    await make(program.folder);
    await checkEvents(t, start([]));
  });

  test('--screen brings what links and start-up open, and stays the main screen', async (t) => {
    const ok = {name: 'OK', type: 'button'};
    const screens = [
      {...screen('Tip', ok), kind: 'dialog'},
      {...screen('Hello', ok), kind: 'alert', startup: true},
      screen('Unused'),
      {...screen('Main', {name: 'A'}), on_open: ['open tip']},
    ];
    const program = generate(t, {screens}, {target, screens: ['main']});
    t.deepEqual(program.messages, [
      'The screen Tip is generated too, since a link names it.',
      'The screen Hello is generated too, since it opens at start-up.',
    ]);
    await make(program.folder);
    const terminal = startProgram(t, program);
    for (const name of ['Tip', 'Hello']) {
      await terminal.waitFor(`The ${name} screen`);
      terminal.type('<enter>');
    }
    terminal.type('a<enter>');
    t.deepEqual(await terminal.result(), {status: 0, stdout: '{"A":"a"}\n'});
  });
});

ava('a new event function gets a stub, and one that is also a valid function no second', (t) => {
  const before = screen('Form', {name: 'A', valid: 'check'});
  const menus = [{label: 'File', items: [{label: 'Read', event: 'read'}]}];
  const after = {...before, menus, end_keys: [{key: 'f2', event: 'check'}]};
  for (const [target, {hooks}] of Object.entries(targets)) {
    const {folder} = generate(t, {screens: [before]}, {target});
    const first = readFileSync(join(folder, hooks), 'utf8');
    generate(t, {screens: [after]}, {target, out: folder});
    const added = readFileSync(join(folder, hooks), 'utf8').slice(first.length);
    const stubs = added.match(/\w+(?=\((struct|var) )|(?<=PROGRAM-ID. )[\w-]+/g);
    t.deepEqual(stubs, [target === 'cobol' ? 'FORM-READ' : 'read_'], target);
  }
});
