import {join} from 'node:path';
import {testWith} from '../support/needs.js';
import {make} from '../support/program.js';
import {startInTerminal} from '../support/terminal.js';
import {blocksOf, read, readersShell, showsScreen, stepsOf} from './pages.js';

/** Runs each shell block that has keys to press after it, presses them, and counts the signs seen. */
async function follow(t, page) {
  const shell = readersShell(t);
  let seen = 0;
  for (const part of read(page).split(/(?=^```sh$)/m)) {
    const steps = stepsOf(part);
    if (steps.length === 0) continue;
    const commands = blocksOf(part, 'sh')[0].replace('npm start --silent --', 'scrpaint');
    // Built beforehand, with the engine's objects that other tests have compiled.
    const [, folder] = /^make -C (\S+)/.exec(commands) ?? [];
    if (folder) await make(join(shell.cwd, folder));

    const terminal = startInTerminal(t, 'sh', ['-ec', commands], shell);
    await terminal.waitFor(showsScreen);
    for (const {script, signs} of steps) {
      terminal.type(script);
      for (const sign of signs) await terminal.waitFor(sign);
      seen += signs.length;
    }
    t.is((await terminal.ended()).exitCode, 0, commands);
  }
  return seen;
}

const test = testWith(['g++', 'make', 'ncurses']);

test("the README's keys lead to a running program", async (t) => {
  t.is(await follow(t, 'README.md'), 3);
});

test("the tutorial's keys show what it says they do", async (t) => {
  t.true((await follow(t, 'docs/tutorial.md')) > 30);
});
