import test from 'ava';
import {Stage} from '../../source/procedures/stage.ts';

const newStage = () => new Stage({rows: 24, cols: 80}, {draw() {}, beep() {}});
const never = 2 ** 30;

test('a wait that runs out gives a tick', async (t) => {
  // The stage's own timer does not keep a process alive.
  const alive = setTimeout(() => {}, never);
  t.teardown(() => clearTimeout(alive));
  t.deepEqual(await newStage().next(1), {type: 'tick'});
});

test('a key or a resize comes in the place of the tick', async (t) => {
  const stage = newStage();
  for (const event of [
    {type: 'key', key: 'up'},
    {type: 'resize', rows: 30, cols: 100},
  ]) {
    const next = stage.next(never);
    stage.send(event);
    t.deepEqual(await next, event);
  }
});
