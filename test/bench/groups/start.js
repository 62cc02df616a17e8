import {Probe, median} from '../probe.js';
import {bareNode, orderPainter} from '../programs.js';

const rounds = 41;

async function timeToStart(program) {
  const probe = new Probe(program);
  const time = await probe.timeUntil(program.signs);
  await probe.close();
  return time;
}

export async function firstFrame(newPainter, atMost) {
  const [ours, theirs] = [[], []];
  for (let round = 0; round < rounds; round++) {
    ours.push(await timeToStart(newPainter()));
    theirs.push(await timeToStart(bareNode));
  }
  const peer = {name: 'bare Node', value: median(theirs)};
  return {measure: 'First frame', unit: 'ms', value: median(ours), peer, atMost};
}

export async function* measure() {
  yield firstFrame(orderPainter, 2);
}
