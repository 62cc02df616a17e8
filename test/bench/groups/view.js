import {closeSync, openSync, rmSync, writeFileSync, writeSync} from 'node:fs';
import {join} from 'node:path';
import {Probe, median} from '../probe.js';
import {emptyPainter} from '../programs.js';

const rounds = 9;
const line = 'The quick brown fox jumps over the lazy dog, and then it does so once more today.\n';

function viewerOf(bytes) {
  const {file, args, ...program} = emptyPainter();
  const path = join(program.cwd, 'big.txt');
  const part = Buffer.from(line.repeat(100));
  const descriptor = openSync(path, 'w');
  for (let size = 0; size < bytes; size += part.length) writeSync(descriptor, part);
  writeSync(descriptor, '0123456789\n');
  closeSync(descriptor);
  writeFileSync(file, 'scrpaint: 1\nprocedures: [{name: Show, template: view, file: big.txt}]\n');
  return {...program, path, args: [args[0], 'run', file]};
}

async function visit(program) {
  const probe = new Probe(program);
  const open = await probe.timeUntil(['quick', 'Scroll']);
  await probe.quietFor(50);
  probe.send('\x1b[F');
  const end = await probe.timeUntil(['0123456789']);
  const memory = probe.residentMegabytes;
  await probe.close();
  return {open, end, memory};
}

export async function* measure() {
  const [small, large] = [1e4, 2 ** 30].map(viewerOf);
  const [few, many] = [[], []];
  for (let round = 0; round < rounds; round++) {
    few.push(await visit(small));
    many.push(await visit(large));
  }
  rmSync(large.path);
  const of = (visits, key) => median(visits.map((each) => each[key]));
  const beside = (key) => ({value: of(many, key), peer: {name: '16 kB', value: of(few, key)}});
  yield {measure: 'View 1 GB: open', unit: 'ms', ...beside('open'), atMost: 1.2};
  yield {measure: 'View 1 GB: End', unit: 'ms', value: of(many, 'end'), atMost: 50};
  yield {measure: 'View 1 GB: memory', unit: 'MB', ...beside('memory'), atMost: 1.2};
}
