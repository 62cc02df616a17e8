import test from 'ava';
import {startShop} from '../../support/lists.js';

const raise = `procedures:
  - {name: Raise, template: batch, table: Item, filter: MakerId = 1, set: {Price: Price + 1}}`;
const cog = async ({db}) => (await db.rows('SELECT Price FROM Item WHERE Id = 1'))[0][0];

test('it says what it will do, and OK does it', async (t) => {
  const app = await startShop(t, raise);
  await app.waitFor(/3 records will be changed in Item[^]*0 of 3/);
  await app.type('<enter>');
  t.regex(app.text, /3 records changed in Item[^]*█[^]*3 of 3/);
  await app.type('<enter>');
  t.deepEqual([app.result.done, await cog(app)], [true, '1.1']);
});

test('Cancel, and Esc while it works, change nothing', async (t) => {
  const idle = await startShop(t, raise);
  await idle.type('<alt+c>');
  t.deepEqual([idle.result.done, await cog(idle)], [false, '0.1']);

  const wrap = (real) => ({
    transaction(work) {
      app.stage.send({type: 'key', key: 'escape'});
      return real.transaction(work);
    },
  });
  const app = await startShop(t, raise, {wrap});
  await app.type('<enter>');
  t.regex(app.text, /cancelled. Nothing was changed/);
  t.is(await cog(app), '0.1');
});

test('a painted screen may ask for a value', async (t) => {
  const app = await startShop(
    t,
    `screens:
  - name: Raise
    fields:
      - {name: By, row: 0, col: 0, type: long, length: 3}
      - {name: Selected, row: 1, col: 0, length: 50, display: true}
${raise.replace('+ 1', '+ By').replace('= 1', '< By')}`,
  );
  await app.type('2<enter>');
  t.regex(app.text, /3 records changed/);
  t.is(await cog(app), '2.1');
});
