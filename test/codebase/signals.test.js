// What a person has entered outlasts a signal, and a terminal that goes away.
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {scratchFolder} from '../support/folder.js';
import {testWith} from '../support/needs.js';
import {generate, make, startProgram} from '../support/program.js';
import {startInTerminal} from '../support/terminal.js';
import {form, options, readTable} from './support.js';

const test = testWith(['g++', 'make', 'ncurses', 'dbfread']);

// The record is left changed and the line unflushed. An argument brings a hang-up in between.
const main = String.raw`#include "test.hpp"
#include <signal.h>
#include <stdio.h>

int main(int argc, char **)
{
    struct test_data d;
    if (d4create("people", 1, test_def, 1) < 0) return 3;
    WinObj w;
    test_clear(d);
    test_get(d, w);
    w.read("First");
    for (int i = 0; i < 2 && argc > 1; i++) raise(SIGHUP);
    if (d4append_blank() < 0 || test_replace(d) < 0) return 4;
    printf("Got %s\n", d.Name);
    return w.read("Second");
}
`;

test('a signal or a hang-up loses neither held output nor a changed record', async (t) => {
  const program = generate(t, form([{name: 'Name', length: 8}]), {options});
  writeFileSync(join(program.folder, 'main.cpp'), main);
  await make(program.folder);

  async function enterAnn(start, end) {
    const cwd = scratchFolder(t);
    const terminal = start({cwd});
    await terminal.waitFor('First');
    terminal.type('Ann<enter>');
    if (end) await terminal.waitFor('Second').then(() => end(terminal.process));
    await terminal.ended();
    t.deepEqual(await readTable(join(cwd, 'people.dbf')), [{NAME: 'Ann'}]);
    return terminal;
  }

  for (const [signal, exitCode] of Object.entries({SIGINT: 130, SIGTERM: 143, SIGHUP: 129})) {
    const terminal = await enterAnn(
      (place) => startInTerminal(t, join(program.folder, 'test'), [], place),
      (child) => child.kill(signal),
    );
    t.like(terminal.ending, {exitCode});
    t.is(terminal.text.trim(), 'Got Ann');
  }

  const kept = {status: 129, stdout: 'Got Ann\n'};
  const dropped = await enterAnn(
    (place) => startProgram(t, program, [], place),
    (child) => child.destroy(),
  );
  t.deepEqual(await dropped.result(), kept);
  const busy = await enterAnn((place) => startProgram(t, program, ['busy'], place));
  t.deepEqual(await busy.result(), kept);
});
