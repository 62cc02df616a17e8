import {mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {loadScreenFile} from '../../source/model/files/load.ts';
import {scrpaintPath} from '../support/command.js';
import {scratchFolder} from '../support/folder.js';
import {screenText} from '../support/screens.js';
import {painterEnvironment, startPainter} from '../support/start-painter.js';
import {startInTerminal} from '../support/terminal.js';

const textIn = (folder, name) => loadScreenFile(join(folder, name)).file.screens[0].text;
const old = screenText({text: ['Old text']});

test('a burst of 2,000 keys loses none', async (t) => {
  const folder = scratchFolder(t, {'a.scr': ''});
  const painter = await startPainter(t, folder, ['a.scr']);
  const keys = Array.from({length: 2000}, (_, index) => (index % 31).toString(36)).join('');
  painter.type(`${keys}<ctrl+s><alt+q>`);
  t.is((await painter.ended()).exitCode, 0);
  t.is(textIn(folder, 'a.scr').join(''), keys);
});

test('with no file name, quitting asks to save and then for a name', async (t) => {
  const folder = scratchFolder(t);
  const painter = await startPainter(t, folder, []);
  painter.type('Hi<alt+q>');
  await painter.waitFor('unsaved changes');
  painter.type('yfirst<enter>');
  await painter.ended();
  t.deepEqual(textIn(folder, 'first.scr'), ['Hi']);
});

test('Retrieve lists files, enters folders, and says what is wrong with one', async (t) => {
  const folder = scratchFolder(t, {
    'broken.scr': 'scrpaint: 9',
    'notes.txt': '',
    'sub/old.scr': old,
  });
  const painter = await startPainter(t, folder, ['a.scr']);
  painter.type('<alt+s>r');
  await painter.waitFor(/broken.scr[^]*sub\//);
  t.notRegex(painter.text, /notes/);
  painter.type('<enter>');
  await painter.waitFor('broken.scr:1:11');
  painter.type('<down><enter>ol<enter>');
  await painter.waitFor(/Old text[^]*old.scr/);
});

test('a file that changed on disk is overwritten only when the person says so', async (t) => {
  const folder = scratchFolder(t, {'a.scr': old});
  const painter = await startPainter(t, folder, ['a.scr']);
  const theirs = old.replace('Old', 'Their');
  writeFileSync(join(folder, 'a.scr'), theirs);
  painter.type('New<ctrl+s>');
  await painter.waitFor('changed on disk');
  t.deepEqual(textIn(folder, 'a.scr'), ['Their text']);
  painter.type('y');
  await painter.waitFor('Saved');
  t.deepEqual(textIn(folder, 'a.scr'), ['New text']);
  t.is(readFileSync(join(folder, 'a.scr.bak'), 'utf8'), theirs);
});

test('a save that fails on the way out keeps the work open', async (t) => {
  const folder = scratchFolder(t);
  const painter = await startPainter(t, folder, ['later/a.scr']);
  painter.type('Work<alt+q>y');
  await painter.waitFor('Cannot save later/a.scr');
  mkdirSync(join(folder, 'later'));
  painter.type('<alt+q>y');
  await painter.ended();
  t.deepEqual(textIn(folder, 'later/a.scr'), ['Work']);
});

test('a disk that takes no more leaves the old file whole', async (t) => {
  const folder = scratchFolder(t, {'a.scr': old});
  const line = `trap "" XFSZ; ulimit -f 0; exec "${process.execPath}" "${scrpaintPath}" a.scr`;
  const painter = startInTerminal(t, 'sh', ['-c', line], {
    cwd: folder,
    env: painterEnvironment(folder),
  });
  await painter.waitFor('Old text');
  painter.type('New');
  await painter.waitFor('Cannot keep a recovery copy');
  painter.type('<ctrl+s>');
  await painter.waitFor(/New text[^]*Cannot save a.scr/);
  t.is(readFileSync(join(folder, 'a.scr'), 'utf8'), old);
});

test('a terminal that is too small says so, and the work is there when it grows', async (t) => {
  const painter = await startPainter(t, scratchFolder(t), ['a.scr']);
  painter.type('Kept');
  await painter.waitFor('Kept');
  painter.resize(5, 20);
  await painter.waitFor('Terminal too small');
  painter.type('!');
  painter.resize(30, 120);
  await painter.waitFor('Kept!');
  await painter.waitFor(() => /OVR$/.test(painter.lines[29]));
  painter.resize(5, 20);
  await painter.waitFor('Terminal too small');
  painter.type('<alt+q>');
  await painter.ended();
  t.regex(painter.output, /Your unsaved work is kept/);
});

test('Import brings in a mock-up, and says why a foreign file cannot come', async (t) => {
  const folder = scratchFolder(t, {
    'cut.dbf': Buffer.from([3, 99, 1, 1, 0]),
    'mock.txt': 'City: [     ]',
  });
  const painter = await startPainter(t, folder, ['a.scr']);
  painter.type('<alt+s>i<enter>');
  await painter.waitFor(/Cannot import|truncated/);
  painter.type('<down><enter><ctrl+s><alt+q>');
  await painter.ended();
  t.like(loadScreenFile(join(folder, 'a.scr')).file.screens[0].fields, [{name: 'City', length: 5}]);
});

test('a box, a dragged field and a control, by keys and mouse in a real terminal', async (t) => {
  const folder = scratchFolder(t);
  const painter = await startPainter(t, folder, ['a.scr']);
  painter.type('<shift+down*3><shift+right*20><alt+d>b<up*2><left*18>');
  painter.type('<alt+f>o<enter>Paid<tab*3>Paid<enter><press:2:3><drag:3:6><release:3:6>');
  await painter.waitFor(() => painter.lines[3] === '│    [ ] Paid       │');
  painter.type('<f5><press:2:6><release:2:6><enter>');
  await painter.waitFor(/Paid +true/);
  painter.type('<enter><ctrl+s><alt+q>');
  await painter.ended();
  const [screen] = loadScreenFile(join(folder, 'a.scr')).file.screens;
  t.like(screen.fields, [{name: 'Paid', type: 'checkbox', row: 2, col: 5}]);
});
