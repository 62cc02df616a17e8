import {execFileSync, spawnSync} from 'node:child_process';
import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {scrpaintPath} from '../../support/command.js';
import {root} from '../../support/folder.js';
import {Probe, median} from '../probe.js';
import {settled} from '../programs.js';

const rounds = 41;
const keys = [...'jqzjqzjqzj'];
const down = '\x1bOB';
const labels = ['Name:', 'Address:', 'City:', 'State:', 'Zip:'];
const lengths = [30, 30, 15, 2, 10];

/** The form of screens/test.scr. */
const dialog = {
  command: 'dialog',
  args: ['--form', 'Test', '18', '60', '10'].concat(
    labels.flatMap((label, index) => {
      const row = 2 * index + 1;
      return [label, row, 2, '', row, 14, lengths[index], 0].map(String);
    }),
  ),
  signs: labels,
};

function generated(folder) {
  const words = ['generate', join(root, 'screens/test.scr'), '--target', 'c', '--out', folder];
  execFileSync(process.execPath, [scrpaintPath, ...words]);
  execFileSync('make', ['-j2'], {cwd: folder});
  return {command: join(folder, 'test'), args: [], signs: labels};
}

async function timeToStart(program) {
  const probe = new Probe(program);
  const time = await probe.timeUntil(program.signs);
  await probe.close();
  return time;
}

/** The mean, so that the few costly keys count. */
async function bytesAKey(program) {
  const probe = await settled(program);
  const script = [...keys, down, ...keys, down, ...keys];
  let bytes = 0;
  for (const key of script) {
    probe.send(key);
    await probe.quietFor(40);
    bytes += Buffer.byteLength(probe.output);
  }
  await probe.close();
  return bytes / script.length;
}

export async function* measure() {
  if (spawnSync('dialog', ['--version']).status !== 0) {
    console.error('The generated C program is left out: install dialog to compare it.');
    return;
  }
  const folder = mkdtempSync(join(tmpdir(), 'scrpaint-bench-'));
  try {
    const program = generated(folder);
    const [ours, theirs] = [[], []];
    for (let round = 0; round < rounds; round++) {
      ours.push(await timeToStart(program));
      theirs.push(await timeToStart(dialog));
    }
    const start = {name: 'dialog', value: median(theirs)};
    yield {
      measure: 'C program, first frame',
      unit: 'ms',
      value: median(ours),
      peer: start,
      atMost: 1,
    };
    const value = await bytesAKey(program);
    const peer = {name: 'dialog', value: await bytesAKey(dialog)};
    yield {measure: 'C program, bytes a key', unit: 'B', value, peer, atMost: 1};
  } finally {
    rmSync(folder, {recursive: true});
  }
}
