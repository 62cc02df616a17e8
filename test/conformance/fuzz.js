// npm run fuzz -- [COUNT [FIRST]] compares the two entry engines on that many random sequences.
import {buildDriver} from '../runtime/headless.js';
import {compareEngines} from './compare.js';

const batch = 1000;
/** A long run goes on after a rare difference, but a common one ends it soon. */
const mostDifferences = 20;
const [count = 10_000, first = 0] = process.argv.slice(2).map(Number);
if (![count, first].every((number) => Number.isInteger(number) && number >= 0)) {
  console.error('Usage: npm run fuzz -- [COUNT [FIRST]]');
  process.exit(2);
}

buildDriver('-O2');
const found = [];
let [done, frames] = [0, 0];
while (done < count && found.length < mostDifferences) {
  const {played, differences} = compareEngines(first + done, Math.min(batch, count - done));
  found.push(...differences);
  done += played.length;
  for (const one of played) frames += one.frames.length;
  for (const {sequence} of differences.slice(0, mostDifferences)) {
    console.log(`Sequence ${sequence} differs.`);
  }
  process.stderr.write(`${done} so far${process.stderr.isTTY ? '\r' : '\n'}`);
}
if (found.length === 0) {
  console.log(`The engines agree on ${count} sequences and ${frames} frames.`);
} else {
  const [shortest] = found.sort((a, b) => a.steps.length - b.steps.length);
  const {typescript, c, ...script} = shortest;
  console.log(`${JSON.stringify(script)}\n\nTypeScript:\n${typescript}\nC:\n${c}\n`);
  console.log(`${found.length} of ${done} sequences differ.`);
  console.log(`Play this one again with: npm run fuzz -- 1 ${shortest.sequence}`);
  process.exitCode = 1;
}
