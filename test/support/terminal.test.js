import {spawnSync} from 'node:child_process';
import test from 'ava';
import {startInTerminal} from './terminal.js';

test('what a program printed while the test was busy is all seen', async (t) => {
  const terminal = startInTerminal(t, 'sh', ['-c', 'printf "%08000d" 0; echo; echo last']);
  const running = `grep -qs "^State:.[^Z]" /proc/${terminal.process.pid}/status`;
  spawnSync('sh', ['-c', `while ${running}; do sleep 0.01; done`]);
  await terminal.ended();
  t.regex(terminal.text, /^last$/m);
});
