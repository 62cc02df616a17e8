import {copyFileSync, readdirSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {parse, stringify} from 'yaml';
import {scrpaint} from '../support/command.js';
import {root, scratchFolder} from '../support/folder.js';
import {startInTerminal} from '../support/terminal.js';
import {blocksOf, filesOf, pages, read, readersShell, showsScreen} from './pages.js';

const teashop = parse(read('screens/teashop.scr'));

/** An example may show only a screen's keys, or only procedures over the tea shop's tables. */
function wholeFile(example) {
  const keys = parse(example);
  if (keys.scrpaint) return example;
  if (keys.procedures) return `scrpaint: 1\n${example}${stringify({tables: teashop.tables})}`;
  return `scrpaint: 1\nscreens:\n  - name: Example\n${example.replace(/^(?=.)/gm, '    ')}`;
}

test('every YAML example, and every file in screens/, passes check', async (t) => {
  const examples = pages.flatMap((page) =>
    blocksOf(read(page), 'yaml').map((example, at) => [`${page}.${at}.scr`, wholeFile(example)]),
  );
  t.true(examples.length > 15);
  const cwd = scratchFolder(t, Object.fromEntries(examples));
  const screens = readdirSync(join(root, 'screens'))
    .filter((name) => name.endsWith('.scr'))
    .map((name) => join(root, 'screens', name));
  const result = await scrpaint(['check', ...examples.map(([name]) => name), ...screens], {cwd});
  t.deepEqual(result, {status: 0, stdout: '', stderr: ''});
});

// The first has a test of its own. The second's commands change the machine.
const passedOver = ['docs/tutorial.md', 'docs/installing.md'];

for (const page of pages.filter((each) => !passedOver.includes(each))) {
  const commands = blocksOf(read(page), 'sh')
    .flatMap((block) => block.split('\n'))
    .filter((line) => /(^|\$\()scrpaint /.test(line));
  if (commands.length === 0) continue;

  test.serial(`each command in ${page} succeeds, or shows its screen`, async (t) => {
    const shell = readersShell(t, filesOf(read(page)));
    copyFileSync(join(root, 'screens/teashop.db'), join(shell.cwd, 'teashop.db'));
    for (const command of commands) {
      const terminal = startInTerminal(t, 'sh', ['-c', command], shell);
      await terminal.waitFor(() => terminal.ending || showsScreen(terminal));
      t.is(terminal.ending?.exitCode ?? 0, 0, `${command}\n${terminal.text}`);
      if (!terminal.ending) terminal.process.kill('SIGHUP');
      await terminal.ended();
    }
  });
}
