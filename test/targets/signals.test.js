// Languages with buffers of their own lose nothing when the terminal goes away.
import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {generate, make, startProgram} from '../support/program.js';
import {edit, forTargets, screen, targets} from './support.js';

async function enterAnnAndHangUp(t, program) {
  await make(program.folder);
  const terminal = startProgram(t, program);
  await terminal.waitFor('screen');
  terminal.type('Ann<enter>');
  await terminal.waitFor('Noted');
  terminal.process.destroy();
  return terminal.result();
}

forTargets(['pascal'], (test, target) => {
  test('what a hook has written outlasts a hang-up', async (t) => {
    const program = generate(t, {screens: [screen('Test', {name: 'A', valid: 'check'})]}, {target});
    const hook = "WriteLn(d.A); Exit('Noted');";
    edit(program.folder, targets[target].hooks, /.*Check A here.*/, hook);
    t.deepEqual(await enterAnnAndHangUp(t, program), {status: 129, stdout: 'Ann\n'});
  });
});

const cobol = `
       IDENTIFICATION DIVISION.
       PROGRAM-ID. KEEPER.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT NOTES ASSIGN TO "kept.txt" LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  NOTES.
       01  NOTES-LINE PIC X(20).
       WORKING-STORAGE SECTION.
       COPY "TEST.cpy".
       PROCEDURE DIVISION.
           OPEN OUTPUT NOTES
           PERFORM FOREVER
               CALL "GS" USING TEST-1 TEST-2 TEST-3 TEST-4
               WRITE NOTES-LINE FROM WHO OF TEST-2
               MOVE "Noted" TO TEST-MESSAGE
           END-PERFORM.
`;

forTargets(['cobol'], (test, target) => {
  test('a record in an open file outlasts a hang-up', async (t) => {
    const program = generate(t, {screens: [screen('Test', {name: 'Who'})]}, {target});
    writeFileSync(join(program.folder, targets[target].starter), cobol);
    t.like(await enterAnnAndHangUp(t, program), {status: 129});
    t.is(readFileSync(join(program.folder, 'kept.txt'), 'utf8'), 'Ann\n');
  });
});
