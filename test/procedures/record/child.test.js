import test from 'ava';
import {sqliteDatabase} from '../../support/databases.js';
import {startForm} from '../../support/forms.js';

const bills = `
CREATE TABLE Bill (Id INTEGER PRIMARY KEY, Who text, Total numeric(8,2));
CREATE TABLE Line (Id INTEGER PRIMARY KEY, BillId integer NOT NULL REFERENCES Bill, Item text,
  Price numeric(8,2));
INSERT INTO Bill VALUES (1, 'Ann', 0.3), (2, 'Bob', 5);
INSERT INTO Line VALUES (1, 1, 'tea', 0.1), (2, 1, 'jam', 0.2), (3, 2, 'ham', 5)`;

const childWith = (more = '') =>
  `procedures: [{name: Lines, template: child, table: Line, ${more}}]`;

async function start(t, yaml, on = 'Bill') {
  const database = await sqliteDatabase(t, bills);
  const app = await startForm(t, database, yaml, {on});
  const read = async (sql) => (await database.rows(`SELECT ${sql}`)).join(' ');
  return {app, read, database};
}

test('it lists the children in the order of its key, and totals them as they change', async (t) => {
  const {app, read} = await start(t, childWith('key: [Item], totals: {Price: sum}'));
  t.regex(app.text, /► *jam.*tea.*Price sum: 0\.30/s);
  t.notRegex(app.text, /ham/);
  await app.type('<insert>fig<tab>1<enter>');
  t.regex(app.text, /► *fig.*Price sum: 1\.30/s);
  await app.type('<escape>y');
  t.false(app.result.done);
  t.is(await read('count(*) FROM Line'), '3');
});

test("someone else's change to a child stops the save until it is seen", async (t) => {
  const {app, read, database} = await start(t, childWith());
  await database.exec('UPDATE Line SET Price = 7 WHERE Id = 2');
  await app.type('<enter>rye<enter><down><enter>fig<enter><up><alt+o>');
  t.regex(app.text, /► *fig.*7\.00.*was changed/s);
  t.is(await read('Item FROM Line'), 'tea jam ham');
  await app.type('<ctrl+s>');
  t.is(await read('Item, Price FROM Line'), 'rye,0.1 fig,7 ham,5');
});

test('with no parent, it exits or has one picked', async (t) => {
  const {app: exited} = await start(t, childWith('exit_on_null_parent: true'), '');
  t.deepEqual(exited.result, {done: false});
  const {app, read} = await start(t, childWith(), '');
  await app.type('<down><enter><insert>egg<enter><ctrl+s>');
  t.is(await read('Item FROM Line WHERE BillId = 2'), 'ham egg');
});

test("the parent's form and total are saved with the children", async (t) => {
  const {app, read} = await start(
    t,
    `procedures:
  - {name: Edit, template: form, table: Bill}
  - name: Lines
    template: child
    table: Line
    update_parent: true
    first_field: Price
    formulas: [{name: Sum, class: sum, formula: Price}]
screens:
  - name: Edit
    fields:
      - {name: Who, row: 0, col: 0}
      - {name: Go, row: 1, col: 0, type: button, label: '&Lines', call: Lines}
  - name: Lines
    fields:
      - {name: List, row: 0, col: 0, type: list, browse: true, width: 40, height: 5}
      - {name: Sum, row: 6, col: 0, type: double, display: true}
      - {name: Total, column: Bill.Total, row: 7, col: 0, type: double, formula: Sum}
      - {name: Price, row: 8, col: 0, type: double}`,
  );
  await app.type('Amy<alt+l><enter>2<enter><ctrl+s>');
  t.is(await read('Who, Total FROM Bill WHERE Id = 1'), 'Amy,2.2');
  await app.type('<escape>');
  t.deepEqual(app.result, {done: false});
});

test('if the parent was deleted, nothing is saved and the list stays', async (t) => {
  const {app, read, database} = await start(t, childWith());
  await app.type('<insert>fig<enter>');
  await database.exec('DELETE FROM Line WHERE BillId = 1; DELETE FROM Bill WHERE Id = 1');
  await app.type('<ctrl+s><f5><ctrl+s>');
  t.regex(app.text, /fig.*was deleted/s);
  t.is(await read('Item FROM Line'), 'ham');
});

test('a total is named as a list names it, and only a condition can be false', async (t) => {
  const {app} = await start(
    t,
    childWith(`totals: {Price * 1.5: sum, Item: cnt, Price > 0.1: cnt}`),
  );
  await app.type('<enter>false<enter>');
  t.regex(app.text, /Price \* 1\.5 sum: 0\.45 +Item count: 2 +Price > 0\.1 count: 1/);
});
