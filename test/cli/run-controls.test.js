import ava from 'ava';
import {scrpaint, scrpaintPath} from '../support/command.js';
import {scratchFolder} from '../support/folder.js';
import {click, desktopScreens, everyJson, everyKeys} from '../targets/desktop.js';
import {startPiped} from '../typescript/support.js';

const test = ava.serial;
const folderWith = (t, screens = desktopScreens) =>
  scratchFolder(t, {'a.scr': JSON.stringify({scrpaint: 1, screens})});

async function start(t, args, screens) {
  const words = [process.execPath, scrpaintPath, 'run', 'a.scr', ...args];
  const terminal = startPiped(t, words, {cwd: folderWith(t, screens)});
  await terminal.waitFor(() => terminal.emulator.modes.bracketedPasteMode);
  return terminal;
}

async function run(t, args, keys, screens) {
  const terminal = await start(t, args, screens);
  terminal.type(keys);
  return terminal.result();
}

test('controls print in every format, and a button in none', async (t) => {
  const printed = async (...args) =>
    (await run(t, ['--screen', 'Every', ...args], `${everyKeys}<f4><f2>`)).stdout;
  t.is(await printed(), everyJson);
  t.is(
    await printed('--format', 'csv', '--event', 'By'),
    'Agree,Size,Unit,Fruit,Level,Ink,Notes,Code,Send,By\r\n' +
      'true,Größer,lb,Kiwi,0,magenta,"a\nb",7,false,f2\r\n',
  );
  t.regex(
    await printed('--format', 'shell'),
    /^Agree='true'\n[^]*Notes='a\nb'\n.*\nSend='false'\n$/,
  );
});

test('--set takes a control as a person means it, and beats initial', async (t) => {
  const given = 'agree=Yes Size=größer Fruit=fig Level=0 Ink=Yellow Notes=a\r\nb Send=no';
  const args = given.split(' ').flatMap((setting) => ['--set', setting]);
  t.deepEqual(JSON.parse((await run(t, ['--screen', 'Every', ...args], '<f2>')).stdout), {
    ...{Agree: true, Size: 'Größer', Unit: 'kg', Fruit: 'fig', Level: 0, Ink: 'yellow'},
    ...{Notes: 'a\nb', Code: '', Send: false},
  });
});

test('a value that a control cannot have, or a bad --event, is refused', async (t) => {
  const refusals = {
    '--set=Agree=maybe': /Agree is a checkbox\. Set it to yes or no/,
    '--set=Size=Smal': /Size cannot be "Smal"/,
    '--set=Level=6': /from -5 to 5/,
    '--set=More=1': /More is a button/,
    '--event=code': /has a field of that name/,
    '--event=a b': /letters, digits/,
  };
  const cwd = folderWith(t);
  for (const [option, message] of Object.entries(refusals)) {
    const {status, stderr} = await scrpaint(['run', 'a.scr', '--screen=Every', option], {cwd});
    t.is(status, 2);
    t.regex(stderr, message);
  }
});

test('--event tells which button or menu item ended the read', async (t) => {
  const terminal = await start(t, ['--event', 'By']);
  terminal.type('ann<alt+w>');
  await click(terminal, 'Done');
  t.like(JSON.parse((await terminal.result()).stdout), {Name: 'Ann', By: 'Done'});
  t.is(terminal.emulator.modes.mouseTrackingMode, 'none');
  t.deepEqual(await run(t, ['--event', 'By'], '<ctrl+q>'), {status: 1, stdout: '{"By":"Quit"}\n'});
});

test('after Esc, --event prints an empty name in every format', async (t) => {
  const printed = {json: '{"By":""}\n', shell: "By=''\n", csv: 'By\r\n""\r\n'};
  for (const [format, stdout] of Object.entries(printed))
    t.deepEqual(await run(t, ['--event=By', `--format=${format}`], '<escape>'), {
      status: 1,
      stdout,
    });
});

test('the first screen with startup is the main one, and a beep link rings', async (t) => {
  const fields = [{name: 'B', row: 0, col: 0}];
  const screens = [{name: 'A'}, {name: 'B', startup: true, on_close: ['beep'], fields}];
  const terminal = await start(t, [], screens);
  terminal.type('b<enter>');
  t.is((await terminal.result()).stdout, '{"B":"b"}\n');
  t.is(terminal.output.split('\x07').length, 2);
});
