import {readdirSync} from 'node:fs';
import ava from 'ava';
import {sampleCases} from '../conformance/cases.js';
import {scrpaint, scrpaintPath} from '../support/command.js';
import {scratchFolder} from '../support/folder.js';
import {screenText} from '../support/screens.js';
import {startInTerminal} from '../support/terminal.js';
import {checkSample, customer, isRestored, startPiped} from '../typescript/support.js';

const test = ava.serial;
const command = [process.execPath, scrpaintPath, 'run', 'a.scr'];
const folderWith = (t, text = customer) => scratchFolder(t, {'a.scr': text});

async function start(t, args = [], text = customer, sign = /New customer|Note:/) {
  const terminal = startPiped(t, [...command, ...args], {cwd: folderWith(t, text)});
  await terminal.waitFor(sign);
  return terminal;
}

function startScript(t, shell, script, cwd) {
  return startInTerminal(t, shell, ['-c', script, shell, ...command], {cwd});
}

test('Enter prints the record exactly, once the checks pass', async (t) => {
  const terminal = await start(t);
  terminal.type('<enter>');
  await terminal.waitFor(/required/i);
  terminal.type('ann<tab>o<f2><pagedown>r<tab>12.5<tab>12345678901234567891<enter>');
  const stdout = '{"Name":"Ann","State":"OR","Limit":12.50,"Serial":12345678901234567891}\n';
  t.deepEqual(await terminal.result(), {status: 0, stdout});
  t.true(isRestored(terminal));
});

for (const [key, status] of Object.entries({escape: 1, 'ctrl+c': 130})) {
  test(`${key} prints nothing and exits ${status}`, async (t) => {
    const terminal = await start(t);
    terminal.type(`ann<${key}>`);
    t.deepEqual(await terminal.result(), {status, stdout: ''});
    t.true(isRestored(terminal));
  });
}

test('a --set value that is longer or more precise comes back unchanged', async (t) => {
  const terminal = await start(t, ['--set=name=a=b', '--set=STATE=Oregon', '--set=Limit=1.23456']);
  terminal.type('<tab><tab><enter>');
  const {stdout} = await terminal.result();
  t.is(stdout, '{"Name":"a=b","State":"Oregon","Limit":1.23456,"Serial":0}\n');
});

for (const [args, message] of [
  [['--set', 'Limit=lots'], /--set "Limit=lots": "lots" is not a number/],
  [['--set', 'Nmae=Ann'], /--set "Nmae=Ann": Customer has no field "Nmae".*"Name"/],
  [['--set', 'Name'], /--set "Name": Write it as FIELD=VALUE/],
  [['--format', 'xml'], /Unknown format "xml"/],
  [['--screen', 'Nose'], /no screen named "Nose"/],
]) {
  test(`${args.join(' ')} is refused before the terminal is touched`, async (t) => {
    const terminal = startPiped(t, [...command, ...args], {cwd: folderWith(t)});
    t.deepEqual(await terminal.result(), {status: 2, stdout: ''});
    t.regex(terminal.output, message);
    t.false(terminal.output.includes('\x1b[?1049h'));
  });
}

test('a terminal that cannot move its cursor gets a message', async (t) => {
  const options = {cwd: folderWith(t), env: {...process.env, TERM: 'dumb'}};
  const {status, stderr} = await scrpaint(['run', 'a.scr'], options);
  t.is(status, 2);
  t.regex(stderr, /needs a terminal/);
});

for (const shell of ['sh', 'bash']) {
  test(`${shell} can eval whatever was typed, into fields of any name`, async (t) => {
    const names = ['Text', 'PATH', 'RANDOM', 'UID'];
    const fields = names.map((name, row) => `name: ${name}, row: ${row}, col: 6, length: 60`);
    const cwd = folderWith(t, screenText({text: ['Note:'], fields}));
    const script = `eval "$("$@" --format shell)" &&
      env printf '[%s]\\n' "$Text" "$_PATH" "$_RANDOM" "$_UID"`;
    const terminal = startScript(t, shell, script, cwd);
    await terminal.waitFor('Note:');
    const typed = 'a[$(touch x)] \'; `touch y` "$HOME" \\ 日本 *';
    terminal.type(`${names.map(() => typed).join('<tab>')}<enter>`);
    t.is((await terminal.ended()).exitCode, 0);
    t.is(terminal.lines.filter((line) => line === `[${typed}]`).length, names.length);
    t.deepEqual(readdirSync(cwd), ['a.scr']);
  });
}

test('csv quotes text, defuses formulas and leaves numbers alone', async (t) => {
  const settings = ['Name==1+"a",b', 'State=@x', 'Limit=-5'].map((each) => `--set=${each}`);
  const terminal = await start(t, ['--format', 'csv', ...settings]);
  terminal.type('<enter>');
  const {stdout} = await terminal.result();
  t.is(stdout, 'Name,State,Limit,Serial\r\n"\'=1+""a"",b",\'@x,-5.00,0\r\n');
});

test('keys typed ahead reach this screen, and the rest reach the next', async (t) => {
  const terminal = startScript(t, 'sh', '"$@" --screen note; "$@" --screen note', folderWith(t));
  terminal.type('one<enter>two<enter>');
  await terminal.ended();
  t.regex(terminal.text, /{"Text":"one"}\n{"Text":"two"}/);
});

test('a record that cannot be written is shown instead', async (t) => {
  const terminal = startScript(t, 'sh', '"$@" --screen note > /dev/full', folderWith(t));
  await terminal.waitFor('Note:');
  terminal.type('precious<enter>');
  t.is((await terminal.ended()).exitCode, 2);
  t.regex(terminal.text, /disk is full[^]*{"Text":"precious"}/);
});

test('a smaller terminal pans to the cursor', async (t) => {
  const terminal = await start(t);
  terminal.type('<shift+tab>42');
  await terminal.waitFor('42');
  terminal.resize(3, 40);
  await terminal.waitFor(() => terminal.lines[1].includes('Serial: 42'));
  t.false(terminal.text.includes('New customer'));
});

for (const sample of sampleCases) {
  test(`conformance: ${sample.title}`, (t) =>
    checkSample(t, startPiped(t, command, {cwd: folderWith(t, sample.source)}), sample));
}

test('--set beats initial, also with false or nothing', async (t) => {
  const fields = [
    'name: Paid, row: 1, col: 0, type: checkbox, initial: yes',
    'name: By, row: 2, col: 0, initial: me',
  ];
  const terminal = await start(
    t,
    ['--set=Paid=no', '--set=By='],
    screenText({text: ['Note:'], fields}),
  );
  terminal.type('<enter>');
  t.deepEqual(await terminal.result(), {status: 0, stdout: '{"Paid":false,"By":""}\n'});
});
