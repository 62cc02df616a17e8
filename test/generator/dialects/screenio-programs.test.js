import {join} from 'node:path';
import {root, scratchFolder} from '../../support/folder.js';
import {buildProgram, startProgram} from '../../support/program.js';
import {enter, forTargets, screen} from '../../targets/support.js';

const mainProgram = `       IDENTIFICATION DIVISION.
       PROGRAM-ID. @@PROGRAM@@-MAIN.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
!!INCLUDE:COPYS
       PROCEDURE DIVISION.
!!INCLUDE:LOAD
           PERFORM @@PANEL@@-DRIVER
           STOP RUN.
!!SCHEDULE:LOOP
%COPYS:PANEL-COPYS:
       COPY @@PANEL@@.
%LOAD:FIELD-NAME:Address
           MOVE 'Elm Street' TO @@FIELD-NAME@@.
%LOOP:PANEL-LOOP:
       @@PANEL@@-DRIVER.
           PERFORM WITH TEST AFTER
               UNTIL @@PANEL@@-EVENT-CLOSE-WINDOW
                 OR  @@PANEL@@-EVENT-CLOSE-AND-STOP
             CALL 'GS' USING @@PANEL@@-1 @@PANEL@@-2
                             @@PANEL@@-3 @@PANEL@@-4
             EVALUATE TRUE
!!INCLUDE:HOT
!!INCLUDE:SELECTOR
!!INCLUDE:EVENT
             END-EVALUATE
           END-PERFORM.
%HOT:HOT-EVENT:
             WHEN @@HOT-EVENT-NAME@@
               MOVE 'Left @@FIELD-NAME@@' TO @@PANEL@@-MESSAGE
%SELECTOR:SELECTOR-EVENT:
             WHEN @@SELECTOR-EVENT-NAME@@
               CONTINUE
%EVENT:EVENT-CODE:
             WHEN @@EVENT-NAME@@
               CALL 'GS-CLOSE'
               DISPLAY '@@EVENT-TEXT@@'
`;

const switching = mainProgram
  .replace('!!INCLUDE:LOAD', '           CALL "GS-START"\n!!INCLUDE:BUTTONS\n!!INCLUDE:ITEMS')
  .replace('!!INCLUDE:SELECTOR', '!!INCLUDE:IMAGE').concat(`%BUTTONS:BUTTON-SWITCH:
           MOVE '@@FIELD-NAME@@' TO NOTE
           IF NOTE = 'ONE'
             SET @@EVENT-SWITCH-NAME@@-DISABLED TO TRUE
           ELSE
             SET @@EVENT-SWITCH-NAME@@-ENABLED TO TRUE
           END-IF
           IF NOTE = 'TWO'
             SET @@EVENT-SWITCH-NAME@@-FOCUSED TO TRUE
           END-IF
%ITEMS:MENU-SWITCH:
           SET @@PANEL@@-DO-UPDATE-MENU-ITEMS TO TRUE
           IF @@EVENT-SWITCH-NAME@@-ENABLED
             SET @@EVENT-SWITCH-NAME@@-DISABLED TO TRUE
           ELSE
             SET @@EVENT-SWITCH-NAME@@-ENABLED TO TRUE
             SET @@EVENT-SWITCH-NAME@@-CHKED TO TRUE
           END-IF
%IMAGE:IMAGE-EVENT:
             WHEN @@IMAGE-EVENT-NAME@@
               CALL 'GS-CLOSE'
               DISPLAY 'Picture @@FIELD-NAME@@'
`);

const fields = [
  {name: 'Address', length: 12, hot: true},
  {name: 'Town', type: 'list', choices: ['Ayr', 'Bath'], height: 1, event: 'moved'},
  {name: 'Go', type: 'button', label: "&Let's go"},
];

forTargets(['cobol'], (test, target) => {
  test('the example reads each panel, also one whose words are cut to fit', async (t) => {
    const long = 'A_screen_with_a_very_long_name';
    const label = 'A label so long that its comment passes the last column of a line';
    const screens = [
      screen('Plain', {name: 'Note', length: 9}),
      {...screen(long, ...fields), menus: [{label: 'File', items: [{label}]}]},
    ];
    const templates = join(root, 'templates/examples/screenio');
    const program = await buildProgram(t, {screens}, {templates});
    t.deepEqual(await enter(t, program, 'Hi<enter>'), {status: 0, stdout: '{"Note":"Hi"}\n'});
    t.deepEqual(await enter(t, program, 'Elm<tab><down><enter>', ['--screen', long]), {
      status: 0,
      stdout: '{"Address":"Elm","Town":"Bath"}\n',
    });
  });

  test('a template may be the main program, and hears of events', async (t) => {
    const templates = join(scratchFolder(t, {'a.gtm': mainProgram}), 'a.gtm');
    const screens = [screen('Order', ...fields)];
    const terminal = startProgram(t, await buildProgram(t, {screens}, {templates, target}));
    await terminal.waitFor('Elm Street');
    terminal.type('<tab>');
    await terminal.waitFor('Left ADDRESS-FIELD');
    terminal.type('<tab><space>');
    t.deepEqual(await terminal.result(), {status: 0, stdout: "Let's go\n"});
  });

  test('switches dim, enable, focus and check, and a picture has its event', async (t) => {
    const templates = join(scratchFolder(t, {'a.gtm': switching}), 'a.gtm');
    const controls = [
      {name: 'Note', length: 5},
      {name: 'Logo', type: 'button', image: true, width: 4},
      {name: 'One', type: 'button'},
      {name: 'Two', type: 'button', dimmed: true, help: 'At the second'},
    ];
    const items = [{label: 'Print'}, {label: 'Wrap every line that is long', dimmed: true}];
    const screens = [{...screen('Order', ...controls), menus: [{label: '&File', items}]}];
    const program = await buildProgram(t, {screens}, {templates, target});
    const menus = startProgram(t, program);
    await menus.waitFor('At the second');
    menus.type('<alt+f>');
    await menus.waitFor('(Print');
    await menus.waitFor(/[√✓] ?Wrap/);
    const buttons = startProgram(t, program);
    await buttons.waitFor('At the second');
    buttons.type('<up><space>');
    t.deepEqual(await buttons.result(), {status: 0, stdout: 'Picture LOGO\n'});
  });
});
