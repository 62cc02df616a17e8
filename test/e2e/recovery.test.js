import {existsSync, readdirSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {loadScreenFile} from '../../source/model/load.ts';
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
