import {existsSync, readdirSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {loadScreenFile} from '../../source/model/files/load.ts';
import {scratchFolder} from '../support/folder.js';
import {recoveryCopied, recoveryFolder, startPainter} from '../support/start-painter.js';

async function workUntil(t, folder, signal) {
  const copied = recoveryCopied(t, folder);
  const painter = await startPainter(t, folder, ['a.scr']);
  painter.type('Precious: <alt+f>a<enter>');
  await painter.waitFor('Precious: ░');
  if (signal === 'SIGKILL') await copied;
  painter.process.kill(signal);
  await painter.ended();
}

for (const signal of ['SIGHUP', 'SIGTERM', 'SIGKILL']) {
  test(`work is recovered after ${signal}`, async (t) => {
    const folder = scratchFolder(t);
    await workUntil(t, folder, signal);
    t.false(existsSync(join(folder, 'a.scr')));
    const painter = await startPainter(t, folder, ['a.scr'], {sign: 'recover it?'});
    painter.type('<enter><ctrl+s><alt+q>');
    await painter.ended();
    const [screen] = loadScreenFile(join(folder, 'a.scr')).file.screens;
    t.like(screen, {text: ['Precious:'], fields: [{name: 'Precious'}]});
    t.deepEqual(readdirSync(recoveryFolder(folder)), []);
  });
}

test('putting the offer off keeps the work, and discarding ends it', async (t) => {
  const folder = scratchFolder(t);
  await workUntil(t, folder, 'SIGHUP');
  for (const [keys, left] of [
    ['lOther<alt+q>n', 1],
    ['d<alt+q>', 0],
  ]) {
    const painter = await startPainter(t, folder, ['a.scr'], {sign: 'recover it?'});
    painter.type(keys);
    await painter.ended();
    t.is(readdirSync(recoveryFolder(folder)).length, left);
  }
});

test("a second painter says that the file is open, and leaves the first one's copy", async (t) => {
  const folder = scratchFolder(t);
  const copied = recoveryCopied(t, folder);
  const first = await startPainter(t, folder, ['a.scr']);
  first.type('Precious');
  await copied;
  const second = await startPainter(t, folder, ['./a.scr'], {sign: 'a.scr is open elsewhere'});
  t.notRegex(second.text, /Discard/);
  second.type('Precious<ctrl+s><alt+q>');
  await second.ended();
  t.is(readdirSync(recoveryFolder(folder)).length, 1);

  first.type('!');
  await first.waitFor('Precious!');
  first.process.kill('SIGHUP');
  await first.ended();
  const third = await startPainter(t, folder, ['a.scr'], {sign: 'recover it?'});
  t.notRegex(third.text, /elsewhere/);
});

test('a painter that has changed nothing counts too, for the file that it has now', async (t) => {
  const folder = scratchFolder(t, {'b.scr': 'scrpaint: 1\nscreens: [{name: B, text: Bee}]\n'});
  const first = await startPainter(t, folder, ['a.scr']);
  first.type('<ctrl+o>b.scr<enter>');
  await first.waitFor('Bee');
  await t.notThrowsAsync(startPainter(t, folder, ['b.scr'], {sign: 'open elsewhere'}));
});
