import {spawnSync} from 'node:child_process';
import ava from 'ava';
import {charWidth, isPrintable} from '../../source/model/text/width.ts';
import {asciiCell} from '../../source/terminal/ascii.ts';
import {testWith} from '../support/needs.js';
import {startInTerminal} from '../support/terminal.js';
import {optimizedScenes, sanitizedScenes} from './build.js';

const test = testWith(['g++', 'ncurses'], ava.serial);
const record = '{"Name":"Éva","Phone":"(555) 010-4477","Limit":12.50,"Visits":7}';
const keys = 'éva<tab>5550104477<tab>12.5<enter>';

async function startForm(t, options) {
  const terminal = startInTerminal(t, sanitizedScenes(), ['form'], options);
  await terminal.waitFor('Who is it?');
  return terminal;
}

/** The program is `$0` in the script. */
function startShell(t, script) {
  return startInTerminal(t, 'bash', ['-c', script, optimizedScenes()]);
}

const pidIn = ({output}) => Number(/pid (\d+)/.exec(output)[1]);

const isRestored = ({emulator}) =>
  emulator.buffer.active.type === 'normal' &&
  !emulator.modes.bracketedPasteMode &&
  emulator.modes.mouseTrackingMode === 'none';

for (const TERM of ['xterm-256color', 'tmux-256color', 'screen', 'linux', 'vt100']) {
  test(`a record is typed and printed with TERM=${TERM}`, async (t) => {
    const terminal = await startForm(t, {env: {TERM}});
    t.is(terminal.lines[0], ' ┌─ Café 100% 日本 ─┐');
    terminal.type(keys);
    t.like(await terminal.ended(), {exitCode: 0});
    t.is(terminal.text.trim(), record);
    t.true(isRestored(terminal));
  });
}

test('a valid function sees the record, may change it, and may object', async (t) => {
  const terminal = await startForm(t);
  terminal.type('<up>501<tab><enter>');
  await terminal.waitFor(() => /stranger/.test(terminal.text) && terminal.cursor.row === 4);
  t.is(terminal.lines[5], ' Seen:    7');
  t.like(terminal.lines, {23: ' Too much for a stranger'});
  t.deepEqual([terminal.cell(23, 1).getFgColor(), terminal.cell(23, 1).getBgColor()], [15, 1]);
  terminal.type('<f5><pageup>5<enter>');
  await terminal.waitFor('"Limit":5.00');
});

test('without colour, fields are underlined and the selection is reversed', async (t) => {
  const terminal = await startForm(t, {env: {NO_COLOR: '1'}});
  terminal.type('ann<tab><up>');
  await terminal.waitFor(() => terminal.cell(2, 8).isInverse());
  t.truthy(terminal.cell(4, 12).isUnderline());
  t.true(terminal.cell(4, 12).isBgDefault());
});

test('a locale that is not UTF-8 gets ASCII, and no locale gets UTF-8', async (t) => {
  const plain = await startForm(t, {env: {LC_ALL: 'C'}});
  t.is(plain.lines[0], ' +- Cafe 100% ???? -+');
  t.notRegex(plain.output, /[^\0-~]/);
  for (const LANG of ['', 'xx_XX.UTF-8'])
    t.regex((await startForm(t, {env: {LANG}})).text, /Café 100% 日本/);
});

test('every stand-in is the one that the preview shows', async (t) => {
  const cells = Array.from({length: 0x10000}, (_, code) => String.fromCodePoint(code))
    .filter((char) => isPrintable(char) && charWidth(char) === 1)
    .filter((char) => char < '\u2800' || asciiCell(char) !== '?')
    .concat('e\u0301', '日', '\u3000', '𝐀');
  const rows = Array.from({length: Math.ceil(cells.length / 100)}, (_, row) =>
    cells.slice(row * 100, row * 100 + 100),
  );
  const text = rows.map((row) => row.join('')).join('\n');
  const options = {rows: rows.length + 1, cols: 110, env: {LC_ALL: 'C'}};
  const terminal = startInTerminal(t, sanitizedScenes(), ['painted', text], options);
  await terminal.waitFor('Ready?');
  t.deepEqual(
    terminal.lines.slice(0, -1),
    rows.map((row) => row.map(asciiCell).join('').trimEnd()),
  );
});

test('a program with over a thousand open files reads its keys', async (t) => {
  const terminal = startInTerminal(t, sanitizedScenes(), ['crowded']);
  await terminal.waitFor('Who is it?');
  terminal.type(keys);
  t.like(await terminal.ended(), {exitCode: 0});
  t.is(terminal.text.trim(), record);
});

test('the form follows a resize', async (t) => {
  const terminal = await startForm(t);
  terminal.resize(30, 100);
  await terminal.waitFor(() => terminal.lines[29] === ' Who is it?' && !terminal.lines[23]);
  terminal.resize(3, 40);
  terminal.type('<up>9');
  await terminal.waitFor(() => terminal.lines[1] === ' Limit: 9');
  t.is(terminal.lines[1], ' Limit: 9');
  t.deepEqual(terminal.cursor, {row: 1, col: 9});
});

test('a burst of keys and a paste lose nothing', async (t) => {
  const terminal = await startForm(t);
  terminal.type('x<backspace>'.repeat(1000));
  terminal.paste('éva\r');
  terminal.type(keys.slice(3));
  await terminal.ended();
  t.is(terminal.text.trim(), record);
});

test('keys typed before and after a program are kept, and stdout can be a pipe', async (t) => {
  const terminal = startShell(t, 'read; "$0" form | tr -d \\"; "$0" form');
  terminal.type(`<enter>${keys}bo<enter>`);
  await terminal.ended();
  t.regex(terminal.text, /\{Name:Éva,.*\n\{"Name":"Bo"/);
});

for (const [title, end, status] of [
  ['Esc', (terminal) => terminal.type('<escape>'), 1],
  ['Ctrl-C', (terminal) => terminal.type('<ctrl+c>'), 130],
  ['a crash', (terminal) => terminal.type('<up>13<enter>'), 134],
  ['SIGTERM', (_, pid) => process.kill(pid, 'SIGTERM'), 143],
  ['SIGABRT', (_, pid) => process.kill(pid, 'SIGABRT'), 134],
  ['SIGXCPU', (_, pid) => process.kill(pid, 'SIGXCPU'), 152],
  ['SIGHUP', (_, pid) => process.kill(pid, 'SIGHUP'), 129],
]) {
  test(`${title} restores the terminal`, async (t) => {
    const terminal = startShell(
      t,
      'ulimit -c 0; mode=$(stty -g); (echo pid $BASHPID; exec "$0" form); echo status $?; ' +
        '[ $mode = $(stty -g) ] && echo same mode',
    );
    await terminal.waitFor('Who is it?');
    end(terminal, pidIn(terminal));
    await terminal.ended();
    t.regex(terminal.text, new RegExp(`status ${status}\nsame mode`));
    t.true(isRestored(terminal));
  });
}

test('what a function throws comes out of the read, and the next one reads', async (t) => {
  const terminal = startInTerminal(t, sanitizedScenes(), ['throwing']);
  await terminal.waitFor('Ready?');
  terminal.type('1x2<enter><enter>');
  await terminal.waitFor('Caught 1');
  terminal.type('<f2>');
  await terminal.waitFor('Caught 2');
  terminal.type('<end>3<enter>');
  t.like(await terminal.ended(), {exitCode: 123});
});

test('a stopped program gives the terminal back, and takes it again', async (t) => {
  const terminal = startShell(
    t,
    'set -m; (echo pid $BASHPID; exec "$0" form); echo away; read; fg',
  );
  await terminal.waitFor('Who is it?');
  terminal.type('éva');
  await terminal.waitFor('Éva');
  process.kill(pidIn(terminal), 'SIGTSTP');
  await terminal.waitFor('away');
  t.true(isRestored(terminal));
  terminal.type('<enter>');
  await terminal.waitFor('Name: Éva');
  terminal.type(keys.slice(3));
  await terminal.waitFor(record);
});

test('a hidden cursor is hidden again after a stop', async (t) => {
  const terminal = startShell(
    t,
    'set -m; (echo pid $BASHPID; exec "$0" painted Hello); echo away; read; fg',
  );
  const isHidden = ({output}) => output.lastIndexOf('\x1b[?25l') > output.lastIndexOf('\x1b[?25h');
  await terminal.waitFor(isHidden);
  process.kill(pidIn(terminal), 'SIGTSTP');
  await terminal.waitFor('away');
  t.false(isHidden(terminal));
  terminal.type('<enter>');
  await terminal.waitFor('Ready?');
  await terminal.waitFor(isHidden);
});

for (const [place, step] of [
  ['stopped', ':'],
  ['in the background', 'bg; wait %1'],
]) {
  test(`SIGTERM ends a program that is ${place}, and the shell keeps its terminal`, async (t) => {
    const terminal = startShell(
      t,
      `set -m; mode=$(stty -g); (echo pid $BASHPID; exec "$0" form); ${step}; job=$(jobs -p); ` +
        'kill %1; tail --pid=$job -s 0.01 -f /dev/null; [ $mode = $(stty -g) ] && echo same mode',
    );
    await terminal.waitFor('Who is it?');
    process.kill(pidIn(terminal), 'SIGTSTP');
    await terminal.waitFor('same mode');
    t.true(isRestored(terminal));
  });
}

test('no terminal, or one that cannot draw, gets one message and status 2', async (t) => {
  const {status, stderr} = spawnSync(optimizedScenes(), ['form'], {detached: true});
  t.is(status, 2);
  t.regex(String(stderr), /^This program needs a terminal.*\n$/);
  for (const TERM of ['dumb', 'no-such-type']) {
    const terminal = startInTerminal(t, optimizedScenes(), ['form'], {env: {TERM}});
    t.like(await terminal.ended(), {exitCode: 2});
    t.regex(terminal.output, new RegExp(`^This terminal \\(TERM=${TERM}\\).*\r\n$`));
  }
});

test('a framed window pans, a second read keeps the lengths, and stdout waits', async (t) => {
  const terminal = startInTerminal(t, sanitizedScenes(), ['framed']);
  await terminal.waitFor('Pass 1');
  t.deepEqual([terminal.lines[2][0], terminal.lines[23].at(-1)], ['┌', '┘']);
  terminal.type('é<tab>a');
  await terminal.waitFor(/│ {14}A +│\n└/);
  terminal.type('<enter>');
  await terminal.waitFor('Pass 2');
  terminal.type('<end>éééééééééxx<tab><end>bcdef<enter>');
  t.like(await terminal.ended(), {exitCode: 0});
  t.is(terminal.text.trim(), '[Éééééééééé][ABCD]');
});

test('clear_gets shows data and reads nothing, and closing a window uncovers it', async (t) => {
  const terminal = startInTerminal(t, sanitizedScenes(), ['shown']);
  await terminal.waitFor('In front');
  t.notRegex(terminal.text, /42/);
  terminal.type('<enter>');
  await terminal.waitFor('║    42');
  terminal.type('7<enter>');
  t.like(await terminal.ended(), {exitCode: 42});
});

test('a window is not opened anew from inside its own read', async (t) => {
  const terminal = startInTerminal(t, sanitizedScenes(), ['reopened']);
  await terminal.waitFor('Ready?');
  terminal.type('7<enter>');
  t.like(await terminal.ended(), {exitCode: 49});
});

for (const [reader, keys] of [
  ['main', '7<enter><enter>'],
  ['own', '7<enter>'],
]) {
  test(`a linked window is not freed from inside its ${reader} window's read`, async (t) => {
    const terminal = startInTerminal(t, sanitizedScenes(), ['linked', reader]);
    await terminal.waitFor('Ready?');
    terminal.type(keys);
    t.like(await terminal.ended(), {exitCode: 49}, terminal.output);
  });
}

const switches = {
  'xterm-256color': ['\x1b[2 q', '\x07', '\x1b[0 q'],
  linux: ['\x1b[?8c', '\x1b[10;880]\x1b[11;50]\x07', '\x1b[?0c'],
};

for (const [TERM, [block, sound, usual]] of Object.entries(switches)) {
  test(`a bold cursor is taken back, and a refusal sounds, with TERM=${TERM}`, async (t) => {
    const terminal = startInTerminal(t, sanitizedScenes(), ['switches'], {env: {TERM}});
    await terminal.waitFor('Ready?');
    terminal.type('yx<ctrl+u>42');
    t.like(await terminal.ended(), {exitCode: 42});
    const {output} = terminal;
    t.is(output.split(sound).length, 2);
    t.true(output.includes(block) && output.lastIndexOf(usual) > output.lastIndexOf(block));
  });
}
