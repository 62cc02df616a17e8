// `scrpaint ask`, in a real terminal, and the layout of its box.
import ava from 'ava';
import {usualLocale} from '../../source/model/locale/locale.ts';
import {placeProblem} from '../../source/model/screen/field-checks.ts';
import {layoutOf} from '../../source/runtime/ask/layout.ts';
import {readersShell} from '../docs/pages.js';
import {scrpaint} from '../support/command.js';
import {startPiped} from '../typescript/support.js';

const test = ava.serial;
const start = (t, script) => startPiped(t, ['sh', '-c', script], readersShell(t));

// Each has a command, what it shows, the keys, and then its status and its output.
// prettier-ignore
const questions = [
  ['scrpaint ask confirm "Erase it?" --default no', /Erase it\?/, '<enter>', 1, ''],
  ['LC_ALL=de_DE.UTF-8 scrpaint ask confirm Weiter? 2>&-', /Ja.*Nein/, 'j', 0, ''],
  ['scrpaint ask password Password', /Password/, "it's <enter>", 0, "it's \n"],
  ['printf "a\\tAlpha\\nb\\tBeta\\n" | scrpaint ask choose Which', /Beta/, '<down><enter>', 0, 'b\n'],
  ['seq 3 | scrpaint ask choose Which --multiple', /Space ticks/, ' <end> <enter>', 0, '1\n3\n'],
  ['echo "40% Copying" | scrpaint ask progress Backup', /█░+ +40%[^]*Copying/, '', 0, ''],
  ['scrpaint ask input Name: --inline --default "a b"', /^Name: a b/, '<ctrl+w>日c<left><left>x<delete><enter>', 0, 'a xc\n'],
  ['scrpaint ask password Pin: --inline', /^Pin:/, 'x<ctrl+u>12<enter>', 0, '12\n'],
];

for (const [command, sign, keys, status, stdout] of questions) {
  test(command, async (t) => {
    const terminal = start(t, command);
    await terminal.waitFor(sign);
    if (keys) terminal.type(keys);
    t.deepEqual(await terminal.result(), {status, stdout});
  });
}

test('on one line, a pasted line end is a blank, as in the box', async (t) => {
  const terminal = start(t, 'scrpaint ask input Name: --inline');
  await terminal.waitFor(/^Name:/);
  terminal.type('\x1b[200~one\ntwo\n\x1b[201~!<enter>');
  t.deepEqual(await terminal.result(), {status: 0, stdout: 'one two!\n'});
});

test('on one line, a password with a pasted tab is asked for again', async (t) => {
  const terminal = start(t, 'scrpaint ask password Pin: --inline');
  await terminal.waitFor(/^Pin:/);
  terminal.type('x\x1b[200~a\tb\x1b[201~<enter>');
  await terminal.waitFor(/did not take all that was typed[^]*Pin:/);
  terminal.type('\x1b[200~c d\n\x1b[201~<enter>');
  t.deepEqual(await terminal.result(), {status: 0, stdout: 'c d\n'});
});

test('a long text scrolls, and the answer outlives that and a resize', async (t) => {
  const terminal = start(t, 'scrpaint ask input "$(seq -f "Line %g." 30)"');
  await terminal.waitFor('Line 1.');
  terminal.type('ab <pagedown>');
  await terminal.waitFor('Line 30.');
  terminal.resize(8, 30);
  await terminal.waitFor(/^╔═+╗/);
  terminal.type('c<enter>');
  t.deepEqual(await terminal.result(), {status: 0, stdout: 'ab c\n'});
});

test('the box fits the terminal, and has room for its fields', (t) => {
  const texts = [[], ['Why?'], ['word '.repeat(200)], Array(90).fill('日本語'.repeat(9))];
  for (const kind of ['message', 'confirm', 'input', 'choose', 'progress']) {
    const choices =
      kind === 'choose' ? Array.from({length: 50}, (_, at) => `${at}`.repeat(at + 1)) : [];
    for (const [rows, cols] of [
      [5, 16],
      [8, 30],
      [12, 40],
      [24, 80],
      [300, 400],
    ]) {
      for (const lines of texts) {
        const box = layoutOf({kind, lines, choices, locale: usualLocale}, {rows, cols}).screenAt(0);
        t.true(box.rows + 3 <= rows && box.cols + 2 <= cols, `${kind} in ${rows} by ${cols}`);
        for (const field of box.fields) t.falsy(placeProblem(field, [], box));
        t.true(box.text.length <= box.fields[0].row);
      }
    }
  }
});

test('a wrong kind or option is refused', async (t) => {
  t.like(await scrpaint(['ask', 'confrim', 'x']), {
    status: 2,
    stderr: 'scrpaint: "confrim" is not a kind of question. Did you mean "confirm"?\n',
  });
  t.regex(
    (await scrpaint(['ask', 'confirm', 'x', '--inline'])).stderr,
    /only with: input, password/,
  );
});
