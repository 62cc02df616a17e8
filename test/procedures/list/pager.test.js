import assert from 'node:assert/strict';
import test from 'ava';
import fc from 'fast-check';
import {Pager} from '../../../source/procedures/list/pager.ts';
import {gap, widthsOf} from '../../../source/procedures/list/widths.ts';

const settings = {seed: 7, numRuns: 300};

function pagerOver(count, height) {
  const rows = Array.from({length: count}, (_, id) => ({id}));
  const pager = new Pager(async ({direction, from, includesFrom, limit}) => {
    const step = direction === 'forwards' ? 1 : -1;
    const beyond = rows.filter(({id}) => !from || step * (id - from.id) >= (includesFrom ? 0 : 1));
    return step > 0 ? beyond.slice(0, limit) : beyond.slice(-limit);
  });
  return Object.assign(pager, {height});
}

test('after any moves the page is full and unbroken, and knows what lies beyond', async (t) => {
  const move = fc.tuple(fc.constantFrom('step', 'turn', 'last', 'reread'), fc.constantFrom(1, -1));
  const sizes = [fc.integer({min: 1, max: 30}), fc.integer({min: 1, max: 7})];
  const moves = fc.array(move, {maxLength: 40, size: 'max'});
  const property = fc.asyncProperty(...sizes, moves, async (count, height, all) => {
    const pager = pagerOver(count, height);
    await pager.first();
    for (const [name, by] of all) {
      const before = pager.current.id;
      await pager[name](by);
      const wanted = {step: before + by, turn: before + by * height, last: count, reread: before};
      const ids = pager.visible.map(({id}) => id);
      const unbroken = Array.from({length: Math.min(count, height)}, (_, at) => ids[0] + at);
      const bar = Math.max(0, Math.min(wanted[name], count - 1));
      const found = [ids, ids[pager.line], pager.hasAbove, pager.hasBelow];
      assert.deepEqual(found, [unbroken, bar, ids[0] > 0, ids.at(-1) < count - 1]);
    }
  });
  await t.notThrowsAsync(fc.assert(property, settings));
});

test('columns never overflow, and none after the first is a number cut short', (t) => {
  const want = fc.record({needs: fc.integer({min: 4, max: 90}), isText: fc.boolean()});
  const wants = fc.array(want, {minLength: 1, maxLength: 9});
  const property = fc.property(wants, fc.integer({min: 1, max: 200}), (all, room) => {
    const widths = widthsOf(
      all.map((each) => ({...each, heading: 4})),
      room,
    );
    const isSound = (width, at) => at === 0 || all[at].isText || width === all[at].needs;
    return widths.reduce((sum, width) => sum + width + gap) <= room && widths.every(isSound);
  });
  t.notThrows(() => fc.assert(property, settings));
});
