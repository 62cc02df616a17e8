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

function runNode(words, env) {
  const start = performance.now();
  const {status, stderr} = spawnSync(process.execPath, words, {encoding: 'utf8', env});
  if (status !== 0) throw new Error(`${words.join(' ')} failed: ${stderr}`);
  return {time: performance.now() - start, stderr};
}

function generateAfresh(file, {flags = [], env} = {}) {
  rmSync(outputOf(file), {recursive: true, force: true});
  return runNode([...flags, scrpaintPath, 'generate', file], env);
}

/** The median time of each, as they take turns. */
function times(rounds, ...runs) {
  const all = Array.from({length: rounds}, () => runs.map((run) => run().time));
  return runs.map((_, index) => median(all.map((round) => round[index])));
}

function peakMegabytes(file) {
  const hook = "process.on('exit', () => console.error(process.resourceUsage().maxRSS))";
  const flags = [`--import=data:text/javascript,${hook}`];
  return Number(generateAfresh(file, {flags}).stderr) / 1024;
}

function writtenAgain(file) {
  const folder = outputOf(file);
  const stamps = () =>
    readdirSync(folder, {recursive: true}).map((name) => {
      const {ino, ctimeNs} = statSync(join(folder, name), {bigint: true});
      return `${name} ${ino} ${ctimeNs}`;
    });
  const before = new Set(stamps());
  runNode([scrpaintPath, 'generate', file]);
  return stamps().filter((stamp) => !before.has(stamp)).length;
}

function besideBareNode(file, env) {
  const [value, bare] = times(
    15,
    () => generateAfresh(file, {env}),
    () => runNode(['-e', ''], env),
  );
  return {unit: 'ms', value, peer: {name: 'bare Node', value: bare}};
}

export async function* measure() {
  const [one, hundred, thousand] = [painter().file, fileOfScreens(100), fileOfScreens(1000)];
  yield {measure: 'Generating one screen', ...besideBareNode(one, process.env), atMost: 3};
  // A variable such as NODE_EXTRA_CA_CERTS slows every start of Node, which flatters that ratio.
  yield {measure: 'The same, with no variables', ...besideBareNode(one, {})};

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
