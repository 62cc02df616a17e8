// A starter shows pictures, carries an exact double as digits, and edits with the keys of a shell.
import test from 'ava';
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {generate, make, startProgram} from '../support/program.js';
import {compiledMain, startPiped} from '../typescript/support.js';
import {edit, forTargets, screen, targets} from './support.js';

const keys = {
  screens: [
    screen(
      'Main',
      {name: 'Amount', type: 'double', picture: '$99,999.99', exact: true},
      {name: 'Note', length: 12, valid: 'check'},
    ),
  ],
};

/** Each valid function copies the amount into the note as text, which no float would allow. */
const copies = {
  c: [/return NULL;/, 'for (int i = 0; i < 9; i++) d->Note[i] = d->Amount[i];\n$&'],
  cpp: [/return nullptr;/, 'for (int i = 0; i < 9; i++) d.Note[i] = d.Amount[i];\n$&'],
  pascal: [/Result := '';/, 'd.Note := d.Amount;\n$&'],
};

async function fillIn(terminal) {
  await terminal.waitFor('screen');
  terminal.type('1,234.1<tab>ab cd<ctrl+w>ef<ctrl+a>g');
  await terminal.waitFor(/\$1,234\.10[^]*gab ef/);
  terminal.type('<enter>');
  return (await terminal.result()).stdout;
}

forTargets(Object.keys(targets), (test, target) => {
  test('a starter has pictures, exact doubles and the keys of a shell', async (t) => {
    const program = generate(t, keys, {target});
    if (copies[target]) edit(program.folder, targets[target].hooks, ...copies[target]);
    await make(program.folder);
    const note = copies[target] ? '1234.10' : 'gab ef';
    t.is(await fillIn(startProgram(t, program)), `{"Amount":1234.10,"Note":"${note}"}\n`);
  });
});

test('typescript: a starter has pictures, exact doubles and the keys of a shell', async (t) => {
  const {folder} = generate(t, keys, {target: 'typescript'});
  t.regex(readFileSync(join(folder, 'screens.ts'), 'utf8'), /Amount: string;/);
  const stdout = await fillIn(startPiped(t, compiledMain(folder), {cwd: folder}));
  t.is(stdout, '{"Amount":1234.10,"Note":"gab ef"}\n');
});
