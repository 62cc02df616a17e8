// A key in a long grid and in a long list, each beside a key in a plain field, all in `scrpaint run`.
import {median} from '../probe.js';
import {runner, settled} from '../programs.js';

const turns = 60;
const [down, home, backspace] = ['\x1b[B', '\x1b[H', '\x7f'];

const screenWith = (...fields) =>
  `scrpaint: 1\nscreens:\n  - name: Bench\n    text: Ready\n    fields: [${fields}]\n`;

const plain = () =>
  runner({'a.scr': screenWith('{name: Qty, row: 2, col: 2, type: long}')}, [], ['Ready']);

function grid() {
  const columns = `[{name: Qty, type: long, length: 5}, {name: Item, length: 30},
      {name: Price, type: double}, {name: Amount, type: double, length: 12, formula: Qty * Price}]`;
  const screen = screenWith(
    `{name: Lines, row: 2, col: 2, type: grid, height: 15, max_rows: 1000, columns: ${columns}}`,
    '{name: Total, row: 19, col: 50, type: double, length: 12, formula: sum(Lines.Amount)}',
  );
  const Lines = Array.from({length: 1000}, (_, at) => ({Qty: 2, Item: `Tea ${at}`, Price: 3.5}));
  const files = {'a.scr': screen, 'a.json': JSON.stringify({Lines})};
  return runner(files, ['--values', 'a.json'], ['Tea', '7000.00']);
}

function list(multiple = false) {
  const screen = screenWith(
    `{name: Part, row: 2, col: 2, type: list, width: 30, height: 15, multiple: ${multiple}}`,
  );
  // Neighbours differ in every letter, so that a scroll of one row sends them all again.
  const choices = Array.from({length: 99_999}, (_, at) => `${at % 2 ? 'nut' : 'pin'}${at}\n`);
  const files = {'a.scr': screen, 'a.txt': `${choices.join('')}zebra\n`};
  return runner(files, ['--choices', 'Part=a.txt'], ['pin0']);
}

// `sign` must arrive for the key to count, and `undo` makes ready for the next, without the watch.
const trials = [
  {program: plain, key: '7', sign: '7', undo: backspace},
  {measure: 'Key in a grid of 1,000 rows', program: grid, key: '7', sign: '7', undo: backspace},
  {measure: 'Down in 100,000 choices', program: list, key: down, sign: 'nut'},
  {measure: 'Letter in 100,000 choices', program: list, key: 'z', sign: 'zebra', undo: home},
  {measure: 'Tick in 100,000 choices', program: () => list(true), key: ' ', sign: 'X', undo: ' '},
];

/** The watch stops at the last byte that the key causes, so a grid's time includes its sum. */
async function timeOf(probe, {key, sign, undo}) {
  probe.send(key);
  await probe.timeUntil([sign]);
  await probe.quietFor(40);
  const time = await probe.timeUntil([]);
  if (undo) probe.send(undo);
  await probe.quietFor(40);
  return time;
}

export async function* measure() {
  const runs = [];
  for (const trial of trials) runs.push({trial, probe: await settled(trial.program()), times: []});
  for (let turn = 0; turn < turns; turn++) {
    for (const {trial, probe, times} of runs) times.push(await timeOf(probe, trial));
  }
  await Promise.all(runs.map(({probe}) => probe.close()));
  const peer = {name: 'plain field', value: median(runs[0].times)};
  for (const {trial, times} of runs.slice(1))
    yield {measure: trial.measure, unit: 'ms', value: median(times), peer, atMost: 3};
}
