import test from 'ava';
import {runCommand, scrpaintPath} from '../support/command.js';
import {startInTerminal} from '../support/terminal.js';

test('scrpaint keys names each key, and leaves its list behind', async (t) => {
  const terminal = startInTerminal(t, process.execPath, [scrpaintPath, 'keys']);
  await terminal.waitFor('Ctrl-C to quit');
  terminal.type('<ctrl+f4>');
  terminal.process.write('\x1b[99~');
  await terminal.waitFor(/\(ignored\) +\^\[\[99~/);
  terminal.type('q');
  t.is((await terminal.ended()).exitCode, 0);
  t.regex(terminal.text, /ctrl\+f4 +\^\[\[1;5S +1b 5b 31 3b 35 53/);
});

test('no terminal, or a dumb one, gets one message that says what to do', async (t) => {
  const {status, stderr} = await runCommand(process.execPath, [scrpaintPath, 'keys']);
  t.is(status, 2);
  t.regex(stderr, /^[^\n]*needs a terminal[^\n]*ssh -t[^\n]*\n$/);
  const dumb = startInTerminal(t, process.execPath, [scrpaintPath, 'keys'], {env: {TERM: 'dumb'}});
  t.is((await dumb.ended()).exitCode, 2);
  t.regex(dumb.output, /^[^\x1b]*set TERM[^\x1b]*$/);
});
