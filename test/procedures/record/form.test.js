import test from 'ava';
import {sqliteDatabase} from '../../support/databases.js';
import {formFor, startForm} from '../../support/forms.js';

const shop = `
CREATE TABLE Town (Land text, Code integer, Name text, PRIMARY KEY (Land, Code));
CREATE TABLE Firm (Id INTEGER PRIMARY KEY, Name text);
CREATE TABLE Person (Id INTEGER PRIMARY KEY, Name text NOT NULL, FirmId integer REFERENCES Firm,
  Age integer, Born date, Land text, Code integer, FOREIGN KEY (Land, Code) REFERENCES Town);
CREATE TABLE Line (Bill integer, No integer NOT NULL, Qty integer, Twice integer, PRIMARY KEY (Bill, No));
CREATE VIEW Names AS SELECT Name FROM Person;
INSERT INTO Town VALUES ('DE', 1, 'Bonn'), ('FR', 1, 'Metz');
INSERT INTO Firm VALUES (1, 'Acme'), (2, 'Bolt');
INSERT INTO Person VALUES (1, 'Ann', 1, 30, '1990-12-31', NULL, NULL);
INSERT INTO Line VALUES (7, 1, 1, 99), (8, 5, 1, 2)`;

async function start(t, yaml, options) {
  const database = await sqliteDatabase(t, shop);
  const app = await startForm(t, database, yaml, options);
  const read = async (sql) => (await database.rows(`SELECT ${sql}`)).join(' ');
  return {app, read, database};
}

const person = formFor('Person');
const on = 'Person';

test('Esc asks only if something was changed', async (t) => {
  const {app} = await start(t, person, {on});
  await app.type('Bea<escape>');
  t.regex(app.text, /Discard your changes/);
  await app.type('nAnn<escape>');
  t.regex(app.text, /Discard your changes/);
  await app.type('n<ctrl+u>Ann<escape>');
  t.deepEqual(app.result, {done: false});
});

test('a Cancel button that is thought better of loses nothing', async (t) => {
  const screen = `screens: [{name: Edit, fields: [{name: Name, row: 0, col: 0},
    {name: Cancel, row: 1, col: 0, type: button}]}]`;
  const {app, read} = await start(t, `${person}\n${screen}`, {on});
  await app.type('Bea<tab><enter>n<ctrl+s>');
  t.is(await read('Name FROM Person'), 'Bea');
});

for (const [when, keys] of [
  ['typed in', 'Cy'],
  ['left alone', ''],
]) {
  test(`a Cancel button that is thought better of keeps a variable that was ${when}`, async (t) => {
    const rest = `application: {variables: [{name: Clerk, initial: Al}]}
screens: [{name: Edit, fields: [{name: Name, row: 0, col: 0}, {name: Clerk, row: 1, col: 0},
  {name: Cancel, row: 2, col: 0, type: button, label: '&Cancel', end: cancel}]}]`;
    const {app} = await start(t, `${person}\n${rest}`, {on});
    await app.type(`Bea<tab>${keys}<alt+c>`);
    t.regex(app.text, /Discard your changes/);
    await app.type('n');
    t.is(app.session.variables.get('Clerk'), keys || 'Al');
    t.regex(app.text, new RegExp(`Bea\\s+${keys || 'Al'}`));
  });
}

test("a Cancel button's hook sees the record as it is typed, and changes nothing", async (t) => {
  const screen = `screens: [{name: Edit, fields: [{name: Name, row: 0, col: 0},
    {name: Cancel, row: 1, col: 0, type: button, label: '&Cancel', end: cancel}]}]`;
  const seen = [];
  const hooks = {field_completed: ({field, record}) => void seen.push(`${field} ${record.Name}`)};
  const program = {procedures: {Edit: {hooks}}};
  const {app} = await start(t, `${person}\n${screen}`, {on, program});
  await app.type('Bea<alt+c>');
  t.true(seen.includes('Cancel Bea'));
  t.regex(app.text, /Bea[^]*Discard your changes/);
});

test('field formulas on two pages may feed each other', async (t) => {
  const {app} = await start(
    t,
    `procedures:
  - {name: One, template: multipage, table: Line, pages: [Two]}
  - {name: Two, template: pageof}
screens:
  - name: One
    fields:
      - {name: Qty, row: 0, col: 0, type: long}
      - {name: Twice, row: 1, col: 0, type: long, formula: Qty + 1}
  - name: Two
    fields:
      - {name: Twice, row: 0, col: 0, type: long}
      - {name: Qty, row: 1, col: 0, type: long, formula: Twice + 1}`,
    {on: 'Line'},
  );
  await app.type('5<tab><pagedown>');
  t.regex(app.text, /Page 2 of 2/);
});

test('delete shows the record, and only Y confirms', async (t) => {
  const yaml = formFor('Person', 'delete_message: Gone for good?');
  const {app, read, database} = await start(t, yaml, {on, action: 'delete'});
  t.regex(app.text, /Ann.*Acme.*Gone for good\?/s);
  await database.exec("UPDATE Person SET Name = 'Bea'");
  await app.type('xy');
  t.regex(app.text, /Bea.*was changed/s);
  await app.type('Y');
  t.is(await read('count(*) FROM Person'), '0');
});

test('related text follows a foreign key, which must be in its file', async (t) => {
  const {app, read} = await start(t, person, {on});
  t.regex(app.text, /Firm Id +1 +Acme.*Changing a record/s);
  await app.type('<tab>2');
  t.regex(app.text, /Bolt.*F4 Pick/s);
  await app.type('2<tab>');
  t.regex(app.text, /Firm Id 22 is not in Firm/);
  t.notRegex(app.text, /Bolt/);
  await app.type('<enter>2<enter>');
  t.is(await read('FirmId, Age FROM Person'), '2,30');
});

test('F4 picks a foreign key, and all of a composite one', async (t) => {
  const {app, read} = await start(t, person, {on});
  await app.type('<tab><f4><down><enter><tab*3><f4><end><enter>');
  t.regex(app.text, /Bolt.*Metz/s);
  await app.type('<enter>');
  t.is(await read('FirmId, Land, Code FROM Person'), '2,FR,1');
});

test("a painted screen has the dictionary's rules, and a date in its own picture", async (t) => {
  const {app, read} = await start(
    t,
    `${person}
columns:
  Person.Name: {required: true}
  Person.Age: {min: '18', max: '99', initial: '21'}
  Person.Born: {initial: '2001-02-03'}
screens:
  - name: Edit
    fields:
      - {name: Years, column: Age, row: 0, col: 0}
      - {name: Born, row: 1, col: 0, style: D}
      - {name: Name, row: 2, col: 0}
      - {name: Message, row: 3, col: 0, length: 30, display: true}`,
  );
  t.deepEqual(app.lines.slice(0, 4), ['21', '02/03/01', '', 'Adding a record']);
  await app.type('5<tab>123199<enter>');
  t.regex(app.text, /Name is required/);
  await app.type('Bea<enter>');
  t.regex(app.text, /Age must be from 18 to 99/);
  await app.type('x<enter>');
  t.regex(app.text, /Age must be a whole number/);
  await app.type('50<enter>');
  t.is(await read('Name, Age, Born FROM Person WHERE Id = 2'), 'Bea,50,1999-12-31');
});

for (const [more, keys, added] of [
  ['after_add: clear', 'C<enter>', 'B,7 C,'],
  ['after_add: retain', 'C<enter>', 'B,7 C,7'],
  ['after_add: retain, copy_key: f7', 'C<enter><f7>', 'B,7 C,'],
  ['after_add: retain, copy_key: f7', 'C<tab*2><f7><enter>', 'B,7 C,7'],
]) {
  test(`${more}, then ${keys}`, async (t) => {
    const {app, read} = await start(t, formFor('Person', more));
    await app.type(`B<tab*2>7<enter>${keys}<ctrl+u><escape>y`);
    t.is(await read('Name, Age FROM Person WHERE Id > 1'), added);
    t.is(app.result.row.values.Name, 'C');
  });
}

test('a primed key is numbered, formulas run by class, and the next procedure follows', async (t) => {
  const {app, read} = await start(
    t,
    `keys: {Line: [{columns: [Bill, No], primary: true, auto: true}]}
application: {variables: [{name: Last, type: number}]}
procedures:
  - name: Edit
    template: form
    table: Line
    next: Done
    formulas:
      - {name: Bill, class: primekey, formula: '7'}
      - {name: Qty, class: setup, formula: '4'}
      - {name: Twice, formula: Qty * 2}
      - {name: Last, class: return, formula: No}
  - {name: Done, template: screen}`,
  );
  t.regex(app.text, /Bill +7.*Qty +4.*Twice +8/s);
  await app.type('<tab>21');
  t.regex(app.text, /Twice +42/);
  await app.type('<enter>');
  t.regex(app.text, /Last +2\b/);
  t.is(await read('* FROM Line WHERE Qty = 21'), '7,2,21,42');
});

test('a formula writes its column only when what it reads has changed', async (t) => {
  const yaml = formFor('Line', 'formulas: [{name: Twice, formula: Qty * 2}]');
  const {app, read} = await start(t, yaml, {on: 'Line'});
  await app.type('<tab>3<enter>');
  t.is(await read('* FROM Line WHERE Bill = 7'), '7,3,1,99');
});

test('a formula over its own field waits until that is completed', async (t) => {
  const yaml = formFor('Person', 'formulas: [{name: Name, formula: upper(Name)}]');
  const {app, read} = await start(t, yaml, {primed: {FirmId: '2'}});
  await app.type('bea<enter>');
  t.is(await read('Name, FirmId FROM Person WHERE Id = 2'), 'BEA,2');
});

test('Form21 moves with Enter and Esc', async (t) => {
  const yaml = 'procedures: [{name: Edit, template: form21, table: Person, columns: [Name, Age]}]';
  const {app, read} = await start(t, yaml, {on});
  await app.type('Bea<enter>5<escape>Cy<enter>');
  t.is(app.result, undefined);
  await app.type('<enter>');
  t.is(await read('Name, Age FROM Person'), 'Cy,5');
});

test('MultiPage turns pages, and checks those that were not seen', async (t) => {
  const {app, read} = await start(
    t,
    `procedures:
  - {name: Edit, template: multipage, table: Person, columns: [Age], pages: [Two, Three]}
  - {name: Two, template: pageof, table: Person, columns: [Born]}
  - {name: Three, template: pageof}
screens: [{name: Three, fields: [{name: Name, row: 0, col: 0, required: true}]}]`,
  );
  await app.type('5<enter>');
  t.regex(app.text, /Name is required/);
  for (const [keys, page] of [
    ['Bea<pagedown>', 1],
    ['<alt+2>', 2],
    ['<ctrl+pagedown>', 3],
    ['<pageup>', 2],
  ]) {
    await app.type(keys);
    t.regex(app.text, new RegExp(`Page ${page} of 3`));
  }
  await app.type('20000101<enter>');
  t.is(await read('Name, Age, Born FROM Person WHERE Id = 2'), 'Bea,5,2000-01-01');
});

for (const [keys, clerk] of [
  ['Bob<ctrl+s>', 'Bob'],
  ['Bob<ctrl+q>', 'Ann'],
]) {
  test(`MemForm21 writes no record, and after ${keys} its variable is ${clerk}`, async (t) => {
    const {app, read} = await start(
      t,
      `application: {variables: [{name: Clerk, initial: Ann}]}
procedures: [{name: Ask, template: memform21, table: Person, columns: [Name, Clerk]}]`,
    );
    await app.type(`Bea<enter>${keys}`);
    t.truthy(app.result);
    t.is(app.session.variables.get('Clerk'), clerk);
    t.is(await read('Name FROM Person'), 'Ann');
  });
}

test('a view is only shown', async (t) => {
  const {app} = await start(t, formFor('Names'), {on: 'Names'});
  await app.type('x');
  t.regex(app.text, /Name +Ann.*only be read/s);
});

test('a form makes room for a message, and a very wide table scrolls', async (t) => {
  const columns = Array.from({length: 300}, (_, index) => `C${index} text`);
  const database = await sqliteDatabase(t, `CREATE TABLE Wide (${columns}, Day time)`);
  const app = await startForm(t, database, formFor('Wide'));
  await app.type('first<pagedown>');
  t.regex(app.text, /C20 /);
  await app.type('<pageup><shift+tab>noon<enter>');
  t.regex(app.text, /Day did not take "noon"/);
  await app.type('9:00<enter>');
  t.deepEqual(await database.rows('SELECT C0, Day FROM Wide'), [['first', '09:00']]);
});

test('a Screen that a form calls shares its record, and a Validate list mends a key', async (t) => {
  const {app, read} = await start(
    t,
    `procedures:
  - {name: Edit, template: form, table: Person}
  - {name: More, template: screen, table: Person, columns: [Age, Name]}
  - {name: Firms, template: validate, table: Firm}
screens:
  - name: Edit
    end_keys: [{key: f2, end: none, call: More}]
    fields:
      - {name: Name, row: 0, col: 0}
      - {name: FirmId, row: 1, col: 0, type: long, when_completed: Firms}`,
  );
  await app.type('Bea<f2>');
  t.regex(app.text, /Name +Bea/);
  await app.type('44<enter><tab>9<enter><end><enter>');
  t.is(await read('Name, Age, FirmId FROM Person WHERE Id = 2'), 'Bea,44,2');
});

test('a message calls a field what the screen does', async (t) => {
  const database = await sqliteDatabase(
    t,
    `CREATE TABLE Guest (FirstName text NOT NULL UNIQUE, BornOn date, RoomNo integer CHECK (RoomNo <> 13));
    INSERT INTO Guest VALUES ('Ann', NULL, 1)`,
  );
  const laidOut = await startForm(t, database, formFor('Guest'));
  await laidOut.type('<enter>');
  t.regex(laidOut.text, /First Name is required/);

  const screens = `screens: [{name: Edit, text: "│ Called . . :          Birthday:", fields: [
    {name: FirstName, row: 0, col: 15, length: 6, required: true},
    {name: BornOn, row: 0, col: 34, length: 10}, {name: RoomNo, row: 1, col: 0, label: "&Suite:"}]}]`;
  const app = await startForm(t, database, `${formFor('Guest')}\n${screens}`);
  for (const [keys, message] of [
    ['<enter>', /Called is required/],
    ['Ann<tab>soon<enter>', /Birthday is not a real date/],
    ['<ctrl+u><tab>13<enter>', /That Suite breaks/],
    ['<ctrl+u><enter>', /already has that Called/],
  ]) {
    await app.type(keys);
    t.regex(app.text, message);
  }
});

test('the numbers of a laid-out form end in one column', async (t) => {
  const database = await sqliteDatabase(
    t,
    `${shop}; CREATE TABLE Pay (Id INTEGER PRIMARY KEY, Who text, FirmId integer REFERENCES Firm,
      Hours integer, Rate numeric(4, 2)); INSERT INTO Pay VALUES (7, 'Ann', 1, 160, 12.5)`,
  );
  const app = await startForm(t, database, formFor('Pay'), {on: 'Pay'});
  const lines = app.text.match(/^.*(Id|Hours|Rate) +[\d.]+/gm);
  t.is(lines.length, 4);
  t.is(new Set(lines.map(({length}) => length)).size, 1);
  t.regex(app.text, /1 {2}Acme/);
});
