import {test, sqliteDatabase, testOnBoth} from './in-turn.js';
import {column, counting, opened} from './opened.js';

const family = (refers) => `CREATE TABLE shop (id integer PRIMARY KEY, name text);
  CREATE TABLE sale (shop integer NOT NULL, n integer NOT NULL, PRIMARY KEY (shop, n)
    ${refers ? ', FOREIGN KEY (shop) REFERENCES shop (id)' : ''});
  CREATE TABLE line (shop integer, n integer
    ${refers ? ', FOREIGN KEY (shop, n) REFERENCES sale (shop, n)' : ''});
  INSERT INTO shop VALUES (1, 'a'), (2, 'b');
  INSERT INTO sale SELECT 1, i FROM ${counting(450)}; INSERT INTO sale VALUES (2, 1);
  INSERT INTO line VALUES (1, 450), (2, 1)`;

const rule = (table, columns, does) => ({
  relations: [{table, columns, on_delete: does, on_update: does}],
});

for (const refers of [true, false]) {
  const title = (text) => `${text}, ${refers ? 'with' : 'without'} foreign keys in the database`;

  testOnBoth(title('rules hold down every level'), family(refers), async (t, at) => {
    const under = (does) =>
      opened(t, at, {
        more: {sale: rule('shop', ['shop'], 'cascade'), line: rule('sale', ['shop', 'n'], does)},
      });
    const lines = () => at.rows('SELECT shop, n FROM line ORDER BY coalesce(shop, 0)');
    const [strict, cascading, clearing] = await Promise.all(
      ['restrict', 'cascade', 'clear'].map(under),
    );
    const [first] = await strict.all('shop');
    await t.throwsAsync(strict.remove(first), {message: /Cannot delete: line records refer/});
    await t.throwsAsync(strict.update(first, {id: '3'}), {message: /line records refer/});
    t.deepEqual(await at.rows('SELECT count(*) FROM sale WHERE shop = 1'), [['450']]);
    await strict.update(first, {name: 'renamed'});
    const missing = await t.throwsAsync(strict.insert('sale', {shop: '7', n: '1'}));
    t.like(missing, {message: 'There is no shop with that Shop.', column: 'shop'});

    const moved = await cascading.update((await cascading.all('shop'))[0], {id: '3'});
    t.deepEqual((await lines()).map(String), ['2,1', '3,450']);
    await clearing.remove((await clearing.all('shop'))[0]);
    t.deepEqual((await lines()).map(String), [',', '3,450']);
    await cascading.remove(moved);
    t.deepEqual(await lines(), [[null, null]]);
    t.deepEqual(await at.rows('SELECT count(*) FROM sale'), [['0']]);
  });
}

testOnBoth('a refusal by the database itself names the table', family(true), async (t, at) => {
  const {all, remove, insert} = await opened(t, at, {more: {sale: {relations: []}}});
  await t.throwsAsync(remove((await all('shop'))[0]), {message: /sale records refer/});
  await t.throwsAsync(insert('sale', {shop: '7', n: '1'}), {message: /There is no shop/});
});

const staff = `CREATE TABLE staff (id integer PRIMARY KEY, boss integer REFERENCES staff (id));
  INSERT INTO staff VALUES (1, 3), (2, 1), (3, 2), (4, 3), (5, 5), (6, 6)`;

testOnBoth('self-references and cycles', staff, async (t, at) => {
  const strict = await opened(t, at, {more: {staff: rule('staff', ['boss'], 'restrict')}});
  await strict.remove((await strict.all('staff')).at(-1));
  const {all, update, remove} = await opened(t, at, {
    more: {staff: rule('staff', ['boss'], 'cascade')},
  });
  const rows = await all('staff');
  t.deepEqual((await update(rows[4], {id: '50'})).values, {id: '50', boss: '50'});
  await remove(rows[0]);
  t.deepEqual(column(await all('staff'), 'id'), ['50']);
});

for (const target of ['gone (id)', 'shop (name)']) {
  test(`SQLite: a foreign key to ${target}, which cannot be enforced, stops no save`, async (t) => {
    const script = `${family(false)}; CREATE TABLE odd (name text REFERENCES ${target})`;
    const {insert} = await opened(t, await sqliteDatabase(t, script));
    t.deepEqual((await insert('odd', {name: 'a'})).values, {name: 'a'});
  });
}

const stamped = `CREATE TABLE head (id BLOB PRIMARY KEY); CREATE TABLE part (head BLOB REFERENCES head);
  INSERT INTO head VALUES (X'00AB'), (X'00AC')`;

testOnBoth("a key's blob finds its related records", stamped, async (t, at) => {
  const {all, insert} = await opened(t, at);
  const [head, other] = column(await all('head'), 'id');
  await insert('part', {head});
  t.deepEqual(column(await all('part', {equal: {head}}), 'head'), ['\\x00ab']);
  t.deepEqual(await all('part', {equal: {head: other}}), []);
});
