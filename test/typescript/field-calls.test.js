// A TypeScript program and an Ink app change their fields while they run.
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {generate} from '../support/program.js';
import {startInTerminal} from '../support/terminal.js';
import {converse, setup} from '../targets/field-calls.js';
import {compiledMain, project, startPiped} from './support.js';
import {S_OpenScreenFile} from '../../source/runtime/index.ts';

const main = `import {openScreens, SetupPoint} from './screens.js';
  import type {SetupExtrasChoice} from './screens.js';
  const s = openScreens();
  s.S_AddChoice('disk', 'sda', 'first disk');
  const record = s.S_LoadScreen('Setup');
  s.S_AddChoice('Disk', 'sdb', 'second disk');
  s.S_SetEnabled('Host', false);
  const git: SetupExtrasChoice = 'git';
  record.Extras.push(git);
  s.S_Focus('Extras');
  await s.S_ReadScreen();
  s.S_SetVisible('Notes', false);
  s.S_Focus('Disk');
  await s.S_ReadScreen();
  s.S_CloseScreenFile();
  console.log(String([s.S_ChoiceIndex('Disk'), s.S_LastField === SetupPoint.Secret]));
  console.log(JSON.stringify(record));`;

const hooks = `import type {ValidFunction} from './screens.js';
  export const pick: ValidFunction<'pick'> = (record, s) => {
    if (s.S_ChoiceIndex('Disk') !== 1) return;
    s.S_ClearChoices('Size');
    s.S_AddChoice('Size', 'XL', 'huge');
    record.Size = 'XL';
    s.S_SetVisible('Secret', true);
    s.S_Focus('Secret');
  };`;

test('a program changes its fields before a read, between reads and in a hook', async (t) => {
  const out = join(project(t, ''), 'program');
  const {folder} = generate(t, {screens: [setup]}, {target: 'typescript', out});
  writeFileSync(join(folder, 'main.ts'), main);
  writeFileSync(join(folder, 'hooks.ts'), hooks);
  t.is(await converse(t, startPiped(t, compiledMain(folder), {cwd: folder})), '1,true');
});

test('a call that cannot work throws, and changes nothing', (t) => {
  const s = S_OpenScreenFile({scrpaint: 1, screens: [setup]});
  const record = s.S_LoadScreen('Setup');
  s.S_SetChoices('Disk', ['sda', {value: 'sdb', choices: ['sdb1']}]);
  t.throws(() => s.S_Focus('Hots'), {message: /S_Focus: .* "Hots".*Host/});
  t.throws(() => s.S_AddChoice('Disk', 'far too long'), {message: /far too long/});
  t.throws(() => s.S_AddChoice('Disk', 'sdb1'), {message: /sdb1/});
  s.S_AddChoice('Disk', 'sdc');
  record.Disk = 'sdc';
  t.is(s.S_ChoiceIndex('Disk'), 3);
});

test("a hook adds to a script's choices, and a call that throws there loses nothing", async (t) => {
  const cwd = project(
    t,
    `import {runProgram} from 'scrpaint/runtime';
    const pick = (record, s) => {
      if (record.Disk !== 'sdb') return;
      s.S_AddChoice('Disk', 'sdc', 'third disk');
      s.S_AddChoice('Disk', 'sda');
    };
    const screens = [${JSON.stringify(setup)}];
    process.exitCode = await runProgram({scrpaint: 1, screens}, ['--choices', 'Disk=disks'], {pick});`,
  );
  writeFileSync(join(cwd, 'disks'), 'sda\nsdb\n');
  const terminal = startPiped(t, [process.execPath, 'main.mjs'], {cwd});
  await terminal.waitFor('noted');
  terminal.type('typed<tab><down>');
  await terminal.waitFor(/noted[^]*sda/);
  terminal.type('<down><enter>');
  const {status, stdout} = await terminal.result();
  t.is(status, 0);
  t.like(JSON.parse(stdout), {Host: 'typed', Disk: 'sdc'});
});

test("an Ink form follows its choices prop, and leaves the app's background alone", async (t) => {
  const boxed = {...setup, rows: 11, cols: 24, left: 3, frame: 'single', shadow: true};
  const cwd = project(
    t,
    `import {render, Text} from 'ink';
    import {createElement as h, useState} from 'react';
    import {screenComponent} from 'scrpaint/runtime/ink';
    const Setup = screenComponent(${JSON.stringify({scrpaint: 1, screens: [boxed]})});
    function App() {
      const [disks, setDisks] = useState(['sda', {value: 'sdb', label: 'second disk'}]);
      const [record, onSubmit] = useState();
      if (record) return h(Text, {}, 'Got ' + record.Disk + ' ' + JSON.stringify(record.Extras));
      const onSpecialKey = () => setDisks([...disks, {value: 'sdc', label: 'third disk'}]);
      const initialValues = {Disk: 'sdb', Extras: ['git', 'zsh']};
      return h(Setup, {choices: {Disk: disks}, initialValues, onSpecialKey, onSubmit});
    }
    render(h(App));`,
  );
  const terminal = startInTerminal(t, process.execPath, ['main.mjs'], {cwd});
  const isReady = () => terminal.emulator.modes.bracketedPasteMode;
  await terminal.waitFor(() => terminal.text.includes('second disk') && isReady());
  t.deepEqual(
    [1, 3, 29, 30].map((col) => terminal.cell(2, col).isBgDefault()),
    [true, false, true, true],
  );
  terminal.type('h<tab><f2><down>');
  await terminal.waitFor('third disk');
  terminal.type('<enter>');
  await terminal.waitFor('Got sdc ["git","zsh"]');
});
