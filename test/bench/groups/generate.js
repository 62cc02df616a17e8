import {spawnSync} from 'node:child_process';
import {readdirSync, rmSync, statSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {scrpaintPath} from '../../support/command.js';
import {median} from '../probe.js';
import {emptyPainter, painter} from '../programs.js';

const outputOf = (file) => join(file, '../generated');

function fileOfScreens(count) {
  const rows = Array.from({length: 20}, (_, row) => row);
  const screen = (number) => [
    `  - name: Screen${number}`,
    '    text: |2',
    ...rows.map((row) => `      Field ${row}:`),
    '    fields:',
    ...rows.map((row) => `      - {name: Field${row}, row: ${row}, col: 12, length: 20}`),
  ];
  const {file} = emptyPainter();
  const screens = Array.from({length: count}, (_, number) => screen(number)).flat();
  writeFileSync(file, ['scrpaint: 1', 'screens:', ...screens, ''].join('\n'));
  return file;
}

function runNode(...words) {
  const start = performance.now();
  const {status, stderr} = spawnSync(process.execPath, words, {encoding: 'utf8'});
  if (status !== 0) throw new Error(`${words.join(' ')} failed: ${stderr}`);
  return {time: performance.now() - start, stderr};
}

function generateAfresh(file, ...flags) {
  rmSync(outputOf(file), {recursive: true, force: true});
  return runNode(...flags, scrpaintPath, 'generate', file);
}

/** The median time of each, as they take turns. */
function times(rounds, ...runs) {
  const all = Array.from({length: rounds}, () => runs.map((run) => run().time));
  return runs.map((_, index) => median(all.map((round) => round[index])));
}

function peakMegabytes(file) {
  const hook = "process.on('exit', () => console.error(process.resourceUsage().maxRSS))";
  return Number(generateAfresh(file, `--import=data:text/javascript,${hook}`).stderr) / 1024;
}

function writtenAgain(file) {
  const folder = outputOf(file);
  const stamps = () =>
    readdirSync(folder, {recursive: true}).map((name) => {
      const {ino, ctimeNs} = statSync(join(folder, name), {bigint: true});
      return `${name} ${ino} ${ctimeNs}`;
    });
  const before = new Set(stamps());
  runNode(scrpaintPath, 'generate', file);
  return stamps().filter((stamp) => !before.has(stamp)).length;
}

export async function* measure() {
  const [one, hundred, thousand] = [painter().file, fileOfScreens(100), fileOfScreens(1000)];
  const [value, bare] = times(
    15,
    () => generateAfresh(one),
    () => runNode('-e', ''),
  );
  const node = {name: 'bare Node', value: bare};
  yield {measure: 'Generating one screen', unit: 'ms', value, peer: node, atMost: 3};

  const [many, few] = times(
    3,
    () => generateAfresh(thousand),
    () => generateAfresh(hundred),
  );
  const peer = {name: '100 screens', value: few};
  yield {measure: 'Generating 1,000 screens', unit: 'ms', value: many, peer, atMost: 11};
  yield {measure: '1,000 screens: memory', unit: 'MB', value: peakMegabytes(thousand), atMost: 500};
  yield {
    measure: 'Written with no change',
    unit: 'files',
    value: writtenAgain(thousand),
    atMost: 0,
  };
}
