import test from 'ava';
import {sqliteDatabase, testOnBoth} from '../support/databases.js';
import {formFor, startForm} from '../support/forms.js';

const shop = `
CREATE TABLE "Item" ("Id" INTEGER PRIMARY KEY, "Name" text NOT NULL, "Price" numeric(8, 2), "Serial" bigint);
CREATE TABLE "Log" ("Id" INTEGER PRIMARY KEY, "Note" text, "Serial" bigint, "ItemId" integer REFERENCES "Item");
INSERT INTO "Item" VALUES (1, 'Awl', 0.99, 9007199254740993), (2, 'Bit', 2, NULL), (3, 'Cog', 3, NULL)`;

const hooksOf = (name, hooks) => ({procedures: {[name]: {hooks}}});
const read = async (database, sql) => (await database.rows(`SELECT ${sql}`)).join(' ');
const start = async (t, yaml, program, options) =>
  startForm(t, await sqliteDatabase(t, shop), yaml, {program, ...options});
const browse = `procedures: [{name: Items, template: browse, table: Item, columns: [Name], update: Edit},
  {name: Edit, template: form, table: Item}]`;

testOnBoth(
  'a hook that throws rolls all back, and what was typed stays',
  shop,
  async (t, database) => {
    const program = hooksOf('Edit', {
      before_file_io({record, action, tables}) {
        record.Price *= 1.1;
        // Not awaited, as may happen.
        tables.Log.insert({Note: `${action} ${record.Name}`, Serial: record.Serial});
      },
      async after_file_io({record, tables}) {
        const logged = await tables.Log.count();
        if (record.Name === 'Bad') throw new Error(`Refused after ${logged} line.`);
      },
    });
    const app = await startForm(t, database, formFor('Item'), {on: 'Item', program});
    const all = `"Name", "Price", (SELECT max("Note" || ' ' || "Serial") FROM "Log") FROM "Item" WHERE "Id" = 1`;
    await app.type('Bad<enter>');
    t.regex(app.text, /Bad[^]*0\.99[^]*Refused after 1 line\./);
    t.is(await read(database, all), 'Awl,0.99,');
    await app.type('<ctrl+u>Axe<enter>');
    t.true(app.result.done);
    t.is(await read(database, all), 'Axe,1.09,change Axe 9007199254740993');
  },
);

testOnBoth('outside a save, the writes of a hook are all or nothing', shop, async (t, database) => {
  const yaml = `procedures: [{name: Main, template: menu, items: [{label: '&Go', call: Work}]},
    {name: Work, template: source}, {name: Note, template: external}]`;
  let fails = true;
  const procedures = {
    Note: {run: async ({tables, parameters}) => (await tables.Log.insert(parameters)).Note},
    Work: {
      async run({tables, call, message}) {
        await tables.Item.update({Serial: null}, {Price: 7});
        await tables.Item.delete({Id: 1});
        const {returned} = await call('Note', {parameters: {Note: 'Hi'}});
        const [{Name}] = await tables.Item.all({}, {order: ['Name'], reverse: true, limit: 1});
        await message(`${returned} ${Name}`);
        if (fails) await tables.Log.insert({ItemId: 99});
      },
    },
  };
  const app = await startForm(t, database, yaml, {program: {procedures}});
  const all =
    'count(*), cast(sum("Price") as integer), (SELECT count(*) FROM "Log") FROM "Item" WHERE "Id" > 1';
  await app.type('g');
  t.regex(app.text, /Hi Cog/);
  await app.type('<enter>');
  t.regex(app.text, /There is no Item with that Item Id/);
  t.is(await read(database, all), '2,5,0');
  fails = false;
  await app.type('<enter>g<enter>');
  t.is(await read(database, all), '2,14,1');
});

test('a form that a hook calls saves for good, whatever the hook does next', async (t) => {
  const database = await sqliteDatabase(t, shop);
  const program = hooksOf('Items', {
    async setup_screen({tables, call}) {
      await tables.Log.insert({Note: 'first'});
      const {record} = await call('Edit', {action: 'change', where: {Id: 2}});
      throw new Error(`Saved ${record.Name}.`);
    },
  });
  const app = await startForm(t, database, browse, {program});
  await app.type('Bolt<enter>');
  t.regex(app.text, /Saved Bolt\./);
  t.is(await read(database, 'Name FROM Item WHERE Id = 2'), 'Bolt');
});

test("a form runs its hooks in the manual's order, and a field's can change the record", async (t) => {
  const seen = [];
  const points = `setup_procedure on_add setup_screen field_selected before_file_io after_file_io
    end_of_procedure`.split(/\s+/);
  const note = (point) => [point, ({field}) => void seen.push(field ? `${point} ${field}` : point)];
  const program = hooksOf('Edit', {
    ...Object.fromEntries(points.map(note)),
    field_completed({record, field}) {
      if (field !== 'Name') return;
      if (record.Name === 'x') throw new Error('Too short.');
      record.Price = record.Name.length;
    },
  });
  const app = await start(t, formFor('Item'), program);
  await app.type('x<tab>');
  t.regex(app.text, /Too short\./);
  await app.type('<enter>Drill<tab>');
  t.regex(app.text, /Price.*5\.00/);
  await app.type('<enter>');
  t.like(app.result.row.values, {Name: 'Drill', Price: '5.00'});
  t.is(
    seen.join(),
    'setup_procedure,on_add,setup_screen,field_selected Name,field_selected Price,before_file_io,after_file_io,end_of_procedure',
  );
});

test('a list hides and dresses records, and a hook can refuse a delete', async (t) => {
  const selected = [];
  let sum;
  const procedures = {
    Items: {
      hooks: {
        after_filter: ({record}) => record.Price !== 2,
        list_formula: ({record}) => void (record.Name += '!'),
        process_selected_record: ({record}) => void selected.push(record.Id),
        before_total_loop: () => void (sum = 0),
        total_loop_after_filter: ({record}) => void (sum += record.Id),
        before_update: ({action}) => action === 'delete',
      },
    },
    Edit: {hooks: {before_file_io: () => false}},
  };
  const app = await start(t, browse, {procedures});
  t.regex(app.text, /Awl!.*\n.*Cog!/);
  await app.type('<down><enter><delete>y');
  t.regex(app.text, /The record was not deleted\./);
  await app.type('<enter>');
  t.regex(app.text, /Cog!/);
  t.deepEqual([selected, sum], [[1, 3], 6]);
});

test("a list's hook reads a formula that has no field, and cannot set it", async (t) => {
  const yaml = `procedures: [{name: Items, template: browse, table: Item, columns: [Name],
    formulas: [{name: Twice, class: list, formula: Price * 2, decimals: 2}, {name: More, formula: Twice + 1}]}]`;
  const seen = [];
  const hooks = {
    after_filter: ({record}) => record.Twice !== '4.00',
    process_selected_record({record}) {
      seen.push([record.Twice, record.More]);
      if (record.Name === 'Cog') record.Twice = '1';
    },
  };
  const app = await start(t, yaml, hooksOf('Items', hooks));
  await app.type('<down>');
  t.deepEqual(seen, [
    ['1.98', '2.98'],
    ['6.00', '7'],
  ]);
  t.regex(app.text, /Twice is a formula\./);
});

test('valid and event functions run, and a refused button calls nothing', async (t) => {
  const yaml = `procedures: [{name: Edit, template: form, table: Item}]
screens: [{name: Edit, fields: [{name: Name, row: 0, col: 0, valid: check},
  {name: Go, row: 1, col: 0, type: button, label: '&Go', end: none, event: go, call: Later}]}]`;
  const functions = {
    check(record) {
      if (record.Name === 'no') return 'Not that.';
      record.Name = record.Name.toUpperCase();
    },
    go: (record) => (record.Name === 'Awl' ? 'Rename it first.' : null),
  };
  const app = await start(t, yaml, {functions}, {on: 'Item'});
  await app.type('<alt+g>');
  t.regex(app.text, /Rename it first\./);
  t.notRegex(app.text, /ToDo/);
  await app.type('<shift+tab>no<enter>');
  t.regex(app.text, /Not that\./);
  await app.type('<ctrl+u>axe<enter>');
  t.is(app.result.row.values.Name, 'AXE');
});

test("a child's hooks are in the one transaction of its parent", async (t) => {
  const database = await sqliteDatabase(t, shop);
  const yaml = 'procedures: [{name: Notes, template: child, table: Log, parent: Item}]';
  const program = hooksOf('Notes', {
    before_file_io({record}) {
      if (record.Note === 'b') throw new Error('No b.');
    },
  });
  const app = await startForm(t, database, yaml, {on: 'Item', program});
  await app.type('<insert>a<enter><insert>b<enter><ctrl+s>');
  t.regex(app.text, /No b\. Nothing was saved\./);
  t.is(await read(database, 'count(*) FROM Log'), '0');
});

test('a misspelt hook is refused, and with no program Source says whose it is', async (t) => {
  await t.throwsAsync(start(t, formFor('Item'), hooksOf('Edit', {on_ad() {}})), {
    message: /Edit has no hook on_ad\. .*on_add/,
  });
  const app = await start(t, 'procedures: [{name: Tax, template: source}]');
  t.regex(app.text, /Tax is a Source procedure: it is in your own code/);
});
