// A rehearsal runs the newly built command as a person would, and saves the code that V8 compiles,
// so that later starts need not compile it. Each run adds to the code that the last one saved.
import {execFile} from 'node:child_process';
import {copyFileSync, mkdirSync, rmSync} from 'node:fs';
import {join, resolve} from 'node:path';
import {promisify, stripVTControlCharacters} from 'node:util';

const patience = 60_000;
const [altF, ctrlZ, altQ] = ['\x1bf', '\x1a', '\x1bq'];

// Each step waits until its sign is on the screen, and then presses its keys.
const paintings = {
  'test.scr': [
    {sign: 'CodeBase', keys: 'z'},
    {sign: 'z', keys: altF},
    {sign: 'Delete', keys: ctrlZ + altQ},
  ],
  'order.scr': [{sign: 'CodeBase', keys: altQ}],
  'settings.scr': [{sign: 'CodeBase', keys: altQ}],
};

/** The command has a home of its own, so that it meets none of the user's preferences or work. */
function commandIn(home, args) {
  const node = ['--require', resolve('bin/keep-compiled.js'), resolve('bin/scrpaint.js')];
  const env = {HOME: home, TMPDIR: home, TERM: 'xterm-256color', LANG: 'C.UTF-8'};
  return [process.execPath, [...node, ...args], {cwd: home, env}];
}

async function paint(home, name, steps) {
  const {default: pty} = await import('@lydell/node-pty');
  const painter = pty.spawn(...commandIn(home, [name]));
  const timer = setTimeout(() => painter.kill('SIGKILL'), patience);
  let [step, output] = [0, ''];
  painter.onData((data) => {
    output += data;
    if (!steps[step] || !stripVTControlCharacters(output).includes(steps[step].sign)) return;
    output = '';
    painter.write(steps[step++].keys);
  });
  const {exitCode, signal} = await new Promise((ended) => painter.onExit(ended));
  clearTimeout(timer);
  if (exitCode || signal) throw new Error(`${name} gave: ${stripVTControlCharacters(output)}`);
}

async function rehearsePainting(home) {
  for (const [name, steps] of Object.entries(paintings)) await paint(home, name, steps);
}

async function rehearseGenerating(home) {
  const generate = () => promisify(execFile)(...commandIn(home, ['generate', 'test.scr']));
  await generate();
  // The second run meets the files of the first.
  await generate();
}

/** A failure, such as on a machine with no pseudo-terminals, costs only speed. */
export async function rehearse() {
  const home = resolve('dist/rehearsal');
  mkdirSync(home);
  for (const name of Object.keys(paintings)) copyFileSync(join('screens', name), join(home, name));
  const warn = ({message}) =>
    console.error(`scrpaint: a rehearsal failed, so it will start more slowly. ${message}`);
  await Promise.all([rehearsePainting, rehearseGenerating].map((each) => each(home).catch(warn)));
  rmSync(home, {recursive: true});
}
