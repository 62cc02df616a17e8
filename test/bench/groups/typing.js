import {spawnSync} from 'node:child_process';
import {median} from '../probe.js';
import {bareNode, painter, settled, vim} from '../programs.js';

// Letters that no status line holds, so that only the glyph itself stops the watch.
const keys = 'jqz'.repeat(20);
const sizes = [
  {rows: 24, cols: 80},
  {rows: 55, cols: 200},
];

/** Gives each key to each program in turn, and lets it finish before the next has its turn. */
async function typeInto(programs, size) {
  const runs = [];
  for (const program of programs) {
    runs.push({probe: await settled(program, size), times: [], bytes: []});
  }
  for (const key of keys) {
    for (const {probe, times, bytes} of runs) {
      probe.send(key);
      times.push(await probe.timeUntil([key]));
      await probe.quietFor(40);
      bytes.push(Buffer.byteLength(probe.output));
    }
  }
  const results = runs.map(({probe, times, bytes}) => ({
    time: median(times),
    bytes: median(bytes),
    memory: probe.residentMegabytes,
  }));
  await Promise.all(runs.map(({probe}) => probe.close()));
  return results;
}

export async function* typing(newPainter) {
  const hasVim = spawnSync('vim', ['--version']).status === 0;
  if (!hasVim) console.error('Bytes a key are left out: install vim to compare them.');
  for (const size of sizes) {
    const [ours, node, editor] = await typeInto(
      [newPainter(), bareNode, ...(hasVim ? [vim] : [])],
      size,
    );
    const at = `${size.cols}×${size.rows}`;
    const echo = {name: 'bare Node', value: node.time};
    yield {measure: `Key to glyph, ${at}`, unit: 'ms', value: ours.time, peer: echo, atMost: 3};
    if (editor) {
      const peer = {name: 'vim', value: editor.bytes};
      yield {measure: `Bytes a key, ${at}`, unit: 'B', value: ours.bytes, peer, atMost: 1};
    }
    yield {measure: `Resident memory, ${at}`, unit: 'MB', value: ours.memory, atMost: 100};
  }
}

export const measure = () => typing(painter);
