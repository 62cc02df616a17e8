// A generated program has its file's locale and messages, and may set others.
import test from 'ava';
import {join} from 'node:path';
import {root, scratchFolder} from '../support/folder.js';
import {generate, make, startProgram} from '../support/program.js';
import {compiledMain, startPiped} from '../typescript/support.js';
import {edit, forTargets, targets} from './support.js';

const keys = {
  locale: 'de-DE',
  messages: {required: `{field} fehlt, 100%s "für's" Amt=??/`, button_ok: 'Gut'},
  screens: [
    {
      name: 'Main',
      text: 'Betrag:',
      fields: [{name: 'Amount', row: 0, col: 8, type: 'double', required: true, max: 1999.5}],
    },
  ],
};

async function checkGerman(t, terminal) {
  await terminal.waitFor('Betrag:');
  terminal.type('<enter>');
  await terminal.waitFor(`Betrag fehlt, 100%s "für's" Amt=??/`);
  terminal.type('2.000<enter>');
  await terminal.waitFor('Betrag darf höchstens 1999,5 sein.');
  terminal.type('1.234<enter>');
  t.deepEqual(await terminal.result(), {status: 0, stdout: '{"Amount":1234.00}\n'});
}

/** Each program sets its own locale and message if its environment has OWN=1. */
const ownSettings = {
  c: [
    /^.*test_run\(argc/m,
    'extern char *getenv(const char *);\n' +
      'if (getenv("OWN")) S_SetLocale("auto"), S_SetMessage("required", "Own {field}");\n$&',
  ],
  cpp: [
    /^([^]*)^(.*test_run\(argc)/m,
    '#include <stdlib.h>\n$1' +
      'if (getenv("OWN")) sp_set_locale("auto"), sp_set_message("required", "Own {field}");\n$2',
  ],
  pascal: [
    /^ {2}ScrEdit,([^]*)^( {2}ExitCode)/m,
    "SysUtils, ScrEdit,$1if GetEnvironmentVariable('OWN') <> '' then begin\n" +
      "S_SetLocale('auto'); S_SetMessage('required', 'Own {field}'); end;\n$2",
  ],
  cobol: [
    /^( +PROCEDURE DIVISION[^]*)^( +CALL "GS-DRIVER")/m,
    `       01 OWN PIC X.
$1           ACCEPT OWN FROM ENVIRONMENT "OWN"
           IF OWN = "1"
               CALL "GS-LOCALE" USING "auto  "
               CALL "GS-MESSAGE" USING "required" "Own {field}"
           END-IF
$2`,
  ],
};

const env = {OWN: '1', LC_ALL: '', LANG: 'C.UTF-8', LC_MESSAGES: 'it_IT', LC_NUMERIC: 'de_CH'};

forTargets(Object.keys(targets), (test, target) => {
  test("the file's locale and messages hold, unless the program sets its own", async (t) => {
    const program = generate(t, keys, {target});
    edit(program.folder, targets[target].starter, ...ownSettings[target]);
    await make(program.folder);
    await checkGerman(t, startProgram(t, program));

    const terminal = startProgram(t, program, [], {env});
    await terminal.waitFor('Betrag:');
    terminal.type('<enter>');
    await terminal.waitFor('Own Betrag');
    terminal.type('2000<enter>');
    await terminal.waitFor('Betrag deve essere al massimo 1999.5.');
  });
});

test("typescript: the file's locale and messages hold", async (t) => {
  const {folder} = generate(t, keys, {target: 'typescript'});
  await checkGerman(t, startPiped(t, compiledMain(folder), {cwd: folder}));
});

test("run --locale comes before the file's", async (t) => {
  const cwd = scratchFolder(t, {'a.scr': JSON.stringify({scrpaint: 1, ...keys, locale: 'en-GB'})});
  const run = [process.execPath, join(root, 'bin/scrpaint.js'), 'run', 'a.scr', '--locale'];
  await checkGerman(t, startPiped(t, [...run, 'de'], {cwd}));
  const refused = startPiped(t, [...run, 'German'], {cwd});
  await refused.waitFor('--locale: "German" is not a locale. Did you mean "de"?');
  t.is((await refused.result()).status, 2);
});
