import test from 'ava';
import {Refusal} from '../../../source/database/types.ts';
import {sqliteDatabase, testOnBoth} from '../../support/databases.js';
import {startForm} from '../../support/forms.js';
import {items, shop, startShop} from '../../support/lists.js';

async function barAfter(app, keys) {
  await app.type(keys);
  return app.bar()[0];
}

testOnBoth('the bar moves by record, page and end, and typing locates', shop, async (t, db) => {
  const app = await startShop(t, items(), {db});
  t.regex(app.lines[1], /^║ Name +│ Maker +│ +Price │ Note +│ Id/);
  t.deepEqual(app.bar(), ['Anvil', 'Acme', '120.00', 'Heavy', '2']);
  t.regex(app.text, / {3}7\.50 │/);
  for (const [keys, name] of [
    ['<up>', 'Anvil'],
    ['<down*3>', 'Cog'],
    ['<pagedown>', 'Part 27'],
    ['<pageup>', 'Cog'],
    ['<pageup>', 'Anvil'],
    ['<down*40>', 'Part 46'],
    ['<up*39>', 'Big bell'],
    ['<end><down>', 'Part 59'],
    ['<ctrl+pageup>', 'Anvil'],
    ['<ctrl+pagedown><up>', 'Part 58'],
    ['big', 'Big bell'],
    [' D', 'Big drum'],
    ['<backspace>', 'Big bell'],
    ['<backspace*4>', 'Part 58'],
    ['big d<ctrl+w>', 'Big bell'],
    ['<alt+backspace>', 'Part 58'],
    ['c<down>part 3', 'Part 30'],
    ['<home>zzz', 'Part 59'],
  ])
    t.is(await barAfter(app, keys), name, keys);
  await app.type('<escape>');
  t.deepEqual(app.result, {done: false});
});

testOnBoth('paging passes each record once among equal and NULL keys', shop, async (t, db) => {
  const app = await startShop(t, items('key: [MakerId], columns: [Name]'), {db});
  const seen = app.names();
  for (const page of [2, 3]) {
    await app.type('<pagedown>');
    t.is(seen.push(...app.names()), 18 * page);
  }
  t.is(new Set(seen).size, 54);
});

testOnBoth('the bar and the totals follow an add, a change and a delete', shop, async (t, db) => {
  const app = await startShop(t, items('update: Edit, totals: {Price: sum, Id: cnt}'), {db});
  await app.waitFor(/Price sum: 182\.80 {3}Id count: 54/);
  t.is(await barAfter(app, '<insert>Part 455<tab><tab>10<enter>'), 'Part 455');
  await app.waitFor(/Price sum: 192\.80 {3}Id count: 55/);
  t.is(await barAfter(app, '<enter>Bolt<enter>'), 'Bolt');
  t.is(await barAfter(app, '<delete>y'), 'Cog');
  await app.waitFor(/Price sum: 182\.80 {3}Id count: 54/);
});

test('a browse reads a page at a time, and seldom in a burst of keys', async (t) => {
  const sizes = [];
  const wrap = (real) => ({
    page: (query, request) => (sizes.push(request.limit), real.page(query, request)),
  });
  const app = await startShop(t, `application: {shared: false}\n${items()}`, {wrap});
  t.deepEqual(sizes, [19]);
  t.is(await barAfter(app, '<down*50>'), 'Part 56');
  t.deepEqual(sizes, Array(5).fill(19));
});

test('keys work while the totals are still on their way', async (t) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const wrap = (real) => ({totals: (...all) => held.then(() => real.totals(...all))});
  const formulas = `[{name: Dear, class: cnt, formula: Price > 5},
    {name: Mean, class: avg, formula: Price}, {name: Twice, class: list, formula: Price * 2},
    {class: filter, formula: MakerId = 1}]`;
  const app = await startShop(t, items(`columns: [Name, Twice], formulas: ${formulas}`), {wrap});
  await app.type('<down>');
  t.deepEqual(app.bar(), ['Big drum', '0.4']);
  t.regex(app.text, /Dear: … {3}Mean: …/);
  release();
  await app.waitFor(/Dear: 1 {3}Mean: 2\.60/);
});

for (const [properties, first] of [
  ['reverse: true', ['Part 59', 'Part 58']],
  ['record_order: true, range_limit: MakerId, range_value: 2', ['Cog', 'Anvil']],
  ['key: [Price, Name]', ['Cog', 'Big drum']],
  ['range_limit: MakerId, range_value: 1', ['Big bell', 'Big drum']],
  ['filter: "Maker.Name = \'Acme\' and Price < 2"', ['Part 11', 'Part 13']],
]) {
  for (const template of ['browse', 'list']) {
    test(`a ${template} with ${properties}`, async (t) => {
      const app = await startShop(t, items(properties, template));
      t.deepEqual(app.names().slice(0, 2), first);
    });
  }
}

test('a plain locator waits for Tab', async (t) => {
  const app = await startShop(t, items('incremental: false'));
  t.is(await barAfter(app, 'part 2'), 'Anvil');
  t.regex(app.lines[23], /Locate: part 2_ +Tab Locate/);
  t.is(await barAfter(app, '<tab>'), 'Part 20');
  t.regex(app.lines[2], /►Part 20/);
});

test('the locator is the first column that the range leaves, or related text', async (t) => {
  const key = 'key: [MakerId, Name], columns: [Name, Maker.Name]';
  const ranged = await startShop(t, items(`${key}, range_limit: MakerId, range_value: 1`));
  t.is(await barAfter(ranged, 'c'), 'Cog');
  const whole = await startShop(t, items(key));
  await whole.type('zen');
  t.is(whole.bar()[1], 'Zenith');
});

test('an empty table says so, and takes a first record, primed with the range', async (t) => {
  const app = await startShop(t, items('update: Edit, range_limit: MakerId, range_value: 7'));
  await app.type('<down><end><pageup>x<enter><delete>');
  t.regex(app.text, /No records\. Insert adds one\./);
  await app.type('<insert>Loom<enter>');
  t.deepEqual(app.bar().slice(0, 2), ['Loom', 'Mills']);
  await app.type('<delete>y');
  t.regex(app.text, /No records/);
});

test("others' changes show by themselves, and the bar stays on its record", async (t) => {
  const app = await startShop(t, items('update: Edit, totals: {Id: cnt}'));
  await app.type('<down>');
  await app.db.exec(`INSERT INTO "Item" ("Name") VALUES ('Adze')`);
  await app.waitFor(/Adze[^]*►Big bell[^]*Id count: 55/);
});

test('a record that someone has deleted is not opened', async (t) => {
  const remove = () => app.db.exec(`DELETE FROM "Item" WHERE "Name" = 'Anvil'`);
  const wrap = (real) => ({read: (...all) => remove().then(() => real.read(...all))});
  const app = await startShop(t, items('update: Edit'), {wrap});
  t.is(await barAfter(app, '<enter>'), 'Big bell');
  t.regex(app.lines[23], /deleted by someone else/);
});

test('a read that fails leaves the list as it was, and usable', async (t) => {
  let isDown = true;
  const wrap = (real) => ({
    page: (...all) => (isDown ? Promise.reject(new Refusal('It is locked.')) : real.page(...all)),
  });
  const app = await startShop(t, items(), {wrap});
  t.regex(app.lines[23], /It is locked/);
  t.notRegex(app.text, /No records/);
  isDown = false;
  t.is(await barAfter(app, '<down>'), 'Big bell');
  isDown = true;
  t.is(await barAfter(app, '<end>'), 'Big bell');
  t.regex(app.lines[23], /It is locked/);
  isDown = false;
  t.is(await barAfter(app, '<end>'), 'Part 59');
  t.notRegex(app.text, /locked/);
});

test('Left and Right scroll the columns, and odd text keeps them in line', async (t) => {
  const note = `'Zero' || char(27) || '[2J' || char(10) || '漢字 ${'long '.repeat(30)}'`;
  const db = await sqliteDatabase(t, `${shop}; UPDATE "Item" SET "Note" = ${note} WHERE "Id" = 2`);
  const app = await startShop(t, items(), {db, size: {rows: 24, cols: 50}});
  t.regex(app.lines[1], /^║ Name .*»║$/);
  await app.type('<right*9>');
  t.regex(app.lines[1], /^║«Note +│ Id +║$/);
  t.regex(app.lines[2], /^║►Zero\?\[2J 漢字 long.*… │ {2}2 +║$/);
  await app.type('<left*3>');
  t.regex(app.lines[1], /^║ Name /);
});

test('the mouse points, scrolls, turns the page and opens the record', async (t) => {
  const app = await startShop(t, items('update: Edit'));
  t.is(await barAfter(app, '<press:5:9><release:5:9>'), 'Cog');
  t.is(await barAfter(app, '<wheel-down:5:9>'), 'Part 12');
  t.is(await barAfter(app, '<press:19:78>'), 'Part 30');
  await app.type('<press:2:9><release:2:9><press:2:9>');
  t.regex(app.text, /Changing a record/);
});

test('the list fills a terminal of any size, even when resized under a form', async (t) => {
  const app = await startShop(t, items('update: Edit'));
  await app.type('<down*17>');
  await app.resize(40, 120);
  t.is(app.names().length, 34);
  t.is(app.lines[38], `╚${'═'.repeat(118)}╝`);
  await app.type('<enter>');
  await app.resize(12, 70);
  await app.type('<escape>');
  t.is(app.names().length, 6);
  t.is(app.bar()[0], 'Part 23');
  for (const size of [1, 2, 3, 5, 9]) {
    await app.resize(size, size * 2);
    await app.type('<down><right><tab><shift+tab>');
    t.is(app.lines.length, size);
  }
  await app.resize(24, 80);
  t.is(app.bar()[0], 'Part 28');
});

for (const rebuild of [true, false]) {
  test(`a List with rebuild: ${rebuild} loads with progress and follows updates`, async (t) => {
    const properties = `update: Edit, rebuild: ${rebuild}, progress_char: "#"`;
    const text = `procedures:
  - {name: Main, template: menu, items: [{label: Go, call: Items}]}${items(properties, 'list').slice(11)}`;
    let progress;
    const wrap = (real) => ({
      async *stream(query) {
        yield* real.stream(query);
        progress ??= app.lines[23];
      },
    });
    const app = await startShop(t, text, {wrap});
    await app.type('<enter>');
    t.regex(progress, /Loading #{30} 54 of 54/);
    await app.db.exec(`INSERT INTO "Item" ("Name") VALUES ('Axe')`);
    t.is(await barAfter(app, '<end><home><down>'), 'Big bell');
    t.is(await barAfter(app, 'ax'), 'Big bell');
    t.is(await barAfter(app, '<enter>Drill<enter>'), 'Drill');
    t.is(await barAfter(app, '<insert>Bolt<enter>'), 'Bolt');
    t.is(await barAfter(app, '<delete>y'), 'Cog');
    await app.type('<home>');
    t.deepEqual(app.names().slice(0, 3), ['Anvil', 'Big drum', 'Cog']);
    t.is(app.text.includes('Axe'), rebuild);
  });
}

test('a huge or tiny float shows with an exponent, and leaves room for the rest', async (t) => {
  const db = await sqliteDatabase(
    t,
    `CREATE TABLE Body (Name text, Mass real, Note text);
    INSERT INTO Body VALUES ('All', 1.5e300, 'big'), ('Bit', -9.1e-31, 'small'), ('Cat', 4.25, '')`,
  );
  const app = await startForm(t, db, 'procedures: [{name: Bodies, template: browse, table: Body}]');
  t.regex(app.text, /1\.5e\+300 │ big[^]*-9\.1e-31 │ small[^]* 4\.25 │/);
});
