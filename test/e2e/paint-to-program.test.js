import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {runCommand} from '../support/command.js';
import {scratchFolder} from '../support/folder.js';
import {testWith} from '../support/needs.js';
import {startPainter} from '../support/start-painter.js';
import {startInTerminal} from '../support/terminal.js';

testWith(['make', 'g++', 'ncurses'])('a painted screen becomes a running program', async (t) => {
  const folder = scratchFolder(t);
  const painter = await startPainter(t, folder, ['client.scr']);
  painter.type('<down><right*2>Name:<enter>Phone:<enter>Limit:<pageup><down><right>');
  painter.type('<alt+f>a<tab*3>f<tab>20<enter><down>');
  painter.type('<alt+f>a<tab*3>p<enter><down>');
  painter.type('<alt+f>a<tab*2>d<tab>9<tab>2<tab>check_limit<enter>');
  painter.type('<ctrl+s>');
  await painter.waitFor('Saved client.scr');
  painter.type('<alt+c><enter>');
  await painter.waitFor('The program is in');
  const output = join(folder, /generated\/\S+/.exec(painter.text)[0]);
  painter.type('<alt+q>');
  t.is((await painter.ended()).exitCode, 0);

  const made = await runCommand('make', [], {cwd: output});
  t.like(made, {status: 0, stderr: ''});
  t.regex(made.stdout, /-Wall -Wextra/);

  const program = startInTerminal(t, 'sh', ['-c', './client > record.json'], {cwd: output});
  await program.waitFor('Limit:');
  program.type('zoë<tab>5550104477<tab>1200.5<enter>');
  t.is((await program.ended()).exitCode, 0);
  const record = JSON.parse(readFileSync(join(output, 'record.json'), 'utf8'));
  t.deepEqual(record, {Name: 'Zoë', Phone: '(555) 010-4477', Limit: 1200.5});
});
