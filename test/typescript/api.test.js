import ava from 'ava';
import {S_OpenScreenFile} from '../../source/runtime/index.ts';
import {startInTerminal} from '../support/terminal.js';
import {isRestored, project, startPiped} from './support.js';

const test = ava.serial;

const programOf = (body, hook = '() => null') => `
  import {S_Bold, S_OpenScreenFile} from 'scrpaint/runtime';
  const s = S_OpenScreenFile('customer.scr', {check_limit: ${hook}});
  const record = s.S_LoadScreen('customer');
  const say = (...values) => console.log(JSON.stringify(values));
  ${body}`;

async function start(t, body, hook, starter = startPiped) {
  const cwd = project(t, programOf(body, hook));
  const terminal = starter(t, [process.execPath, 'main.mjs'], {cwd});
  await terminal.waitFor('New customer');
  return terminal;
}

const unpiped = (t, [command, ...args], options) => startInTerminal(t, command, args, options);

async function said(terminal) {
  const {stdout} = await terminal.result();
  return stdout.trim().split('\n').map(JSON.parse);
}

test('the three calls set S_Point, S_Ch and the key flags', async (t) => {
  const terminal = await start(
    t,
    `const flags = () => Object.keys(s).filter((name) => s[name] === true).join();
    s.S_Msg = 'Any key';
    for (const [call, point] of [['S_ReadKey', 0], ['S_ReadField', 1], ['S_ReadScreen', 2]]) {
      s.S_Point = point;
      await s[call]();
      say(s.S_Point, s.S_Ch, flags(), s.S_Msg, s.S_LastField);
    }
    say(record);`,
  );
  await terminal.waitFor('Any key');
  terminal.type('yor7<ctrl+f4>');
  t.deepEqual(await said(terminal), [
    [0, 'y', '', '', -1],
    [1, 'r', '', '', 1],
    [-1, '', 'S_F4,S_Ctrl', '', 2],
    [{Name: '', State: 'OR', Limit: 7, Serial: '0'}],
  ]);
});

test('values that were not edited come back unchanged', async (t) => {
  const given = {Name: 'ann  ', State: 'Oregon', Limit: 1.5e-7, Serial: '012345678901234567891'};
  const body = `Object.assign(record, ${JSON.stringify(given)}); await s.S_ReadScreen(); say(record)`;
  const terminal = await start(t, body);
  terminal.type('<tab><tab>9<ctrl+z><enter>');
  t.deepEqual(await said(terminal), [[given]]);
});

test('a hook may refuse, throw, wait and change the record', async (t) => {
  const hook = `async (record) => {
    await new Promise(setImmediate);
    if (record.Limit === 1) return 'Too low.';
    record.Name += '!';
    if (record.Limit === 2) throw new Error('The bank\\nis down.');
  }`;
  const terminal = await start(t, 's.S_Sound = true; await s.S_ReadScreen(); say(record)', hook);
  terminal.type('ann<tab><tab>1<enter>');
  await terminal.waitFor('Too low.');
  await terminal.waitFor(() => terminal.output.includes('\x07'));
  terminal.type('2<enter>');
  await terminal.waitFor('The bank is down.');
  terminal.type('1<enter>3<enter>');
  t.like((await said(terminal))[0][0], {Name: 'Ann!', Limit: 3});
});

test('a hook may ask a question of its own', async (t) => {
  const hook = `async () => {
    s.S_Msg = 'Sure?';
    await s.S_ReadKey();
    return s.S_Ch === 'y' ? null : 'Then change it.';
  }`;
  const terminal = await start(t, 'await s.S_ReadScreen(); say(s.S_Enter, record.Limit)', hook);
  terminal.type('ann<enter>');
  await terminal.waitFor('Sure?');
  terminal.type('n5<enter>y');
  t.deepEqual(await said(terminal), [[true, 5]]);
});

test('a program that forgets to close ends, with its output and the terminal back', async (t) => {
  const body = 's.S_Cursor = S_Bold; await s.S_ReadScreen(); say(record.Name)';
  const terminal = await start(t, body, undefined, unpiped);
  terminal.type('ann<enter>');
  t.is((await terminal.ended()).exitCode, 0);
  t.true(isRestored(terminal));
  t.is(terminal.text.trim(), '["Ann"]');
  t.regex(terminal.output, /\x1b\[1 q[^]*\x1b\[0 q/);
});

test("a program's crash shows its stack on a restored terminal", async (t) => {
  const terminal = await start(t, 'await s.S_ReadKey(); throw new Error("Oops")');
  terminal.type('x');
  t.is((await terminal.result()).status, 1);
  t.true(isRestored(terminal));
  t.regex(terminal.text, /Error: Oops\n +at .*main\.mjs/);
});

test('a program may close, run another, and read again', async (t) => {
  const terminal = await start(
    t,
    `await s.S_ReadScreen();
    s.S_CloseScreenFile();
    const {execSync} = await import('node:child_process');
    record.State = String(execSync('echo Where? >&2; head -n 1', {stdio: [0, 'pipe', 2]})).trim();
    await s.S_ReadScreen();
    say(record.Name, record.State);`,
  );
  terminal.type('an<f2>');
  await terminal.waitFor('Where?');
  terminal.type('WA<enter>');
  await terminal.waitFor('State: WA');
  terminal.type('n<enter>');
  t.deepEqual(await said(terminal), [['Ann', 'WA']]);
});

test('S_NextRecord clears the record, and Ctrl-D copies from the last', async (t) => {
  const body = `record.State = 'OR';
    await s.S_ReadScreen();
    s.S_NextRecord();
    await s.S_ReadScreen();
    say(record.Name, record.State)`;
  const terminal = await start(t, body);
  terminal.type('ann<enter><ctrl+d><enter>');
  t.deepEqual(await said(terminal), [['Ann', '']]);
});

test('wrong data and a missing hook are refused by name', (t) => {
  const dataWith = (keys) => ({
    scrpaint: 1,
    screens: [{name: 'A', fields: [{name: 'B', row: 0, col: 0, ...keys}]}],
  });
  t.throws(() => S_OpenScreenFile(dataWith({lenght: 3})), {message: /fields\.0\.lenght.*"length"/});
  t.throws(() => S_OpenScreenFile(dataWith({valid: 'toString'}), {}), {message: /toString/});
  t.deepEqual(S_OpenScreenFile(dataWith({type: 'long', initial: 7})).S_LoadScreen('A'), {B: 7});
});

test("a program's locale and messages take effect from its next read", async (t) => {
  const terminal = await start(
    t,
    `s.S_SetLocale('de');
    await s.S_ReadScreen();
    s.S_SetMessage('required', '{field}, bitte!');
    await s.S_ReadScreen();`,
  );
  terminal.type('<enter>');
  await terminal.waitFor('Name muss ausgefüllt werden.');
  terminal.type('<f2><enter>');
  await terminal.waitFor('Name, bitte!');
  const screens = S_OpenScreenFile({scrpaint: 1, screens: [{name: 'A'}]});
  t.throws(() => screens.S_SetLocale('German'), {message: /^S_SetLocale: "German" is not a/});
  t.throws(() => screens.S_SetMessage('requird', 'x'), {message: /Did you mean "required"/});
});
