// Runs each group of measures in groups/, or only those named: npm run bench -- typing
import {readdirSync} from 'node:fs';
import {availableParallelism, cpus, loadavg} from 'node:os';
import {basename} from 'node:path';

const folder = new URL('groups/', import.meta.url);
const known = readdirSync(folder).map((file) => basename(file, '.js'));
const asked = process.argv.slice(2);
const stranger = asked.find((name) => !known.includes(name));
if (stranger) {
  console.error(`There is no group "${stranger}". Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

const print = (measure, ours, peer, ratio, target) =>
  console.log(measure.padEnd(32) + ours.padEnd(12) + peer.padEnd(22) + ratio.padEnd(8) + target);
const amount = (value, unit) => `${Number(value.toPrecision(value < 1000 ? 3 : 6))} ${unit}`;

/** With a `peer`, `atMost` bounds the ratio to it. With none, it bounds the value itself. */
function report({measure, unit, value, peer, atMost}) {
  const judged = peer ? value / peer.value : value;
  if (judged > atMost) process.exitCode = 1;
  const verdict = `${judged > atMost ? 'MISSED' : 'met'}: at most ${atMost}${peer ? '×' : ` ${unit}`}`;
  print(
    measure,
    amount(value, unit),
    peer ? `${amount(peer.value, unit)} ${peer.name}` : '',
    peer ? `${judged.toFixed(2)}×` : '',
    atMost === undefined ? '' : verdict,
  );
}

const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}`;
console.log(`Node ${process.version}, ${machine}, load ${loadavg()[0].toFixed(1)}\n`);
print('Measure', 'scrpaint', 'Peer', 'Ratio', 'Target');
for (const name of asked.length > 0 ? asked : known) {
  const {measure} = await import(new URL(`${name}.js`, folder));
  for await (const result of measure()) report(result);
}
