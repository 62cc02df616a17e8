// Prints the megabytes of heap that 10,000 undo steps hold, on the largest screen.
import assert from 'node:assert';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {newPainter} from '../../source/ui/painter/state.ts';
import {after} from '../support/painter.js';
import {largestScreen} from './largest-screen.js';

const steps = 10_000;
const scripts = {
  moves: (step) => `<tab><alt+f>m${Math.floor(step / 1000) % 2 ? '<left>' : '<right>'}<enter>`,
  typing: (step) => `${step % 199 ? '' : '<pageup>'}<down><home>${step}`,
};

function heap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

let painter = newPainter({rows: 24, cols: 80}, 'large.scr', {
  file: parseScreenFile(largestScreen, 'large.scr'),
});
const before = heap();
for (let step = 0; step < steps; step++)
  painter = await after(painter, scripts[process.argv[2]](step));
const held = heap() - before;

let made = 0;
for (let step = painter.editor.past; step; step = step.next) made++;
assert.equal(made, steps);
console.log(held / 1e6);
