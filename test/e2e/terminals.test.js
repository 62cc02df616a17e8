import {join} from 'node:path';
import test from 'ava';
import {loadScreenFile} from '../../source/model/files/load.ts';
import {scratchFolder} from '../support/folder.js';
import {startPainter} from '../support/start-painter.js';

const color = /\[(\d+;)*(3[0-7]|4[0-7]|9[0-7]|10[0-7])(;\d+)*m/;
// The other tests use xterm-256color. Each terminal here sends its own F1 and Home.
const terminals = [
  {env: {TERM: 'tmux-256color', NO_COLOR: '1'}, f1: '\x1bOP', home: '\x1b[1~', hasColor: false},
  {env: {TERM: 'screen', LANG: 'C'}, f1: '\x1bOP', home: '\x1b[1~', hasColor: true},
  {env: {TERM: 'linux'}, f1: '\x1b[[A', home: '\x1b[1~', hasColor: true},
  {env: {TERM: 'vt100', LANG: 'C'}, f1: '\x1bOP', home: '\x1bOH', hasColor: false},
];

for (const {env, f1, home, hasColor} of terminals) {
  const settings = Object.entries(env).map((pair) => pair.join('='));
  test.serial(`the painter works, resized in a dialog, with ${settings.join(' ')}`, async (t) => {
    const folder = scratchFolder(t);
    const painter = await startPainter(t, folder, ['a.scr'], {env});
    const isAscii = env.LANG === 'C';
    painter.type('café: <alt+f>a');
    await painter.waitFor('Length');
    painter.resize(2, 9);
    painter.resize(30, 100);
    painter.type('<enter>');
    painter.process.write(`${home}C`);
    await painter.waitFor(isAscii ? 'Cafe: ___' : 'Café: ░░░');
    await painter.waitFor(() => /OVR$/.test(painter.lines[29]));
    painter.process.write(f1);
    const frame = isAscii ? /\+[-=]{9}/ : /[┌╔╚└][─═]{9}/;
    await painter.waitFor(frame);
    painter.type('<escape>');
    await painter.waitFor(() => !frame.test(painter.text) && painter.text.includes('Caf'));
    painter.type('<ctrl+s><alt+q>');
    t.is((await painter.ended()).exitCode, 0);
    t.deepEqual(loadScreenFile(join(folder, 'a.scr')).file.screens[0].text, ['Café:']);
    t.is(color.test(painter.output), hasColor);
    t.is(/[^\0-~]/.test(painter.output), !isAscii);
  });
}
