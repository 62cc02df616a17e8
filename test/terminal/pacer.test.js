import test from 'ava';
import {Pacer, question} from '../../source/terminal/pacer.ts';

/**
 * Offers a frame every 33 ms for ten seconds of a made-up clock. Gives how many were sent, and how
 * long after its key the last one showed.
 */
function holdKey({bytesPerMs, delay, size = 1000, answersUntil = Infinity}) {
  const pacer = new Pacer();
  const answers = [];
  const result = {frames: 0, questions: 0};
  let freeAt = 0;
  let isWanted = false;
  for (let now = 0; now < 10_000 || isWanted; now++) {
    for (; answers[0] <= now; answers.shift()) pacer.hear(now);
    isWanted ||= now % 33 === 0;
    if (!isWanted || pacer.hold(now) > 0) continue;
    isWanted = false;
    result.frames++;
    for (const [index, part] of pacer.wrap('x'.repeat(size), now).split(question).entries()) {
      if (index > 0) result.questions++;
      if (index > 0 && now < answersUntil) answers.push(freeAt + 2 * delay);
      freeAt = Math.max(freeAt, now) + part.length / bytesPerMs;
    }
  }
  return {...result, lag: freeAt + delay - 10_000};
}

const offered = 304;
const modem = {bytesPerMs: 0.96, delay: 300};
const fast = {bytesPerMs: 1000, delay: 5};

test('a slow line is never more than a few frames behind', (t) => {
  const {lag, frames} = holdKey(modem);
  t.true(lag < 3500, `${lag}`);
  t.true(frames > 5);
});

test('a fast line gets every frame, and nearly all even when it is long', (t) => {
  t.is(holdKey(fast).frames, offered);
  t.true(holdKey({...fast, delay: 100}).frames > offered * 0.9);
});

test('typing asks nothing and waits for nothing', (t) => {
  t.like(holdKey({...modem, size: 20}), {frames: offered, questions: 0});
});

test('a terminal that never answers is soon left in peace', (t) => {
  const {frames, questions, lag} = holdKey({...fast, answersUntil: 0});
  t.true(frames > offered * 0.85 && questions < 10 && lag < 10);
});

test('answers that stop coming hold the screen only for a while', (t) => {
  const {frames, lag} = holdKey({...fast, answersUntil: 50});
  t.true(frames > 30 && lag < 10);
});
