// npm run fuzz -- [COUNT [FIRST]] compares the two entry engines on that many random sequences.
import {buildDriver} from '../runtime/headless.js';
import {compareEngines} from './compare.js';

const batch = 1000;
const [count = 10_000, first = 0] = process.argv.slice(2).map(Number);
if (![count, first].every((number) => Number.isInteger(number) && number >= 0)) {
  console.error('Usage: npm run fuzz -- [COUNT [FIRST]]');
  process.exit(2);
}

buildDriver('-O2');
let frames = 0;
for (let done = 0; done < count; done += batch) {
  const {played, differences} = compareEngines(first + done, Math.min(batch, count - done));
  if (differences.length > 0) {
    const [shortest] = differences.sort((a, b) => a.steps.length - b.steps.length);
    const {typescript, c, ...script} = shortest;
    console.log(`${JSON.stringify(script)}\n\nTypeScript:\n${typescript}\nC:\n${c}\n`);
    console.log(`${differences.length} of ${played.length} sequences differ.`);
    console.log(`Play this one again with: npm run fuzz -- 1 ${shortest.sequence}`);
    process.exit(1);
  }
  for (const one of played) frames += one.frames.length;
  process.stderr.write(`${done + played.length} so far${process.stderr.isTTY ? '\r' : '\n'}`);
}
console.log(`The engines agree on ${count} sequences and ${frames} frames.`);
