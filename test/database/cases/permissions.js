// A role with few permissions may do here whatever it may do in psql.
import {testOnPostgres} from '../../support/databases.js';
import {password} from '../../support/postgres.js';
import {imported, read} from './imported.js';

let roleCount = 0;

/** `script` calls the role $role. The test also gets the URL by which that role logs in. */
function testAsRole(title, script, body) {
  const role = `teller${++roleCount}`;
  const postgres = `CREATE ROLE $role LOGIN PASSWORD '${password}'; ${script};
    GRANT USAGE ON ALL SEQUENCES IN SCHEMA public TO $role`.replaceAll('$role', role);
  testOnPostgres(title, {postgres}, (t, database) =>
    body(t, database, database.where.replace('tester', role)),
  );
}

testAsRole(
  'a loan is added and deleted with no right to change its book or its fines',
  `CREATE TABLE book (id serial PRIMARY KEY, title text);
  CREATE TABLE loan (id serial PRIMARY KEY, reader text, book_id int REFERENCES book);
  CREATE TABLE fine (id serial PRIMARY KEY, loan_id int REFERENCES loan ON DELETE CASCADE);
  INSERT INTO book (title) VALUES ('Emma');
  INSERT INTO loan (reader, book_id) VALUES ('Al', 1), ('Bo', 1);
  INSERT INTO fine (loan_id) VALUES (1), (2);
  GRANT SELECT ON book, fine TO $role; GRANT SELECT, INSERT, DELETE ON loan TO $role`,
  async (t, database, as) => {
    for (const [index, where] of [database.where, as].entries()) {
      const list = await (await imported(t, {where}, {as})).start('loanBrowse');
      await list.type(`<delete>y<insert>Z${index}<tab>1<enter>`);
    }
    t.is(await read(database, 'reader, book_id FROM loan ORDER BY 1'), 'Z0,1 Z1,1');
    t.is(await read(database, 'count(*) FROM fine'), '0');
  },
);

const crew = `CREATE TABLE ship (id serial PRIMARY KEY, name text);
  CREATE TABLE crew (id serial PRIMARY KEY, name text, wage int, bonus int, ship_id int REFERENCES ship);
  INSERT INTO ship (name) VALUES ('Argo');
  INSERT INTO crew (name, wage, ship_id) VALUES ('Ida', 700, 1), ('Jon', 800, 1);
  GRANT SELECT (id, name, bonus, ship_id), UPDATE (name, wage, bonus), INSERT (name) ON crew TO $role`;
const ofCrew = 'name, wage, bonus FROM crew ORDER BY id';

testAsRole("the owner's lists and reports leave out the rest", crew, async (t, database, as) => {
  const app = await imported(t, database, {as});
  t.is(await app.report('crewReport'), 'id,name,bonus,ship_id 1,Ida,,1 2,Jon,,1');
  t.regex(app.notes.join(), /may not read: wage/);
  const list = await app.start('crewBrowse');
  t.regex(list.text, /Ida[^]*Jon[^]*left empty: wage, ship\.name\./);
  await list.type('<enter>Ina<enter><insert>Kit<enter>');
  t.is(await read(database, ofCrew), 'Ina,700, Jon,800, Kit,,');
  const own = await imported(t, {where: as});
  t.deepEqual([own.file.tables.length, own.columnOf('crew', 'wage')], [1, undefined]);
});

testAsRole('a column that may not be read is never taken for empty', crew, async (t, db, as) => {
  const formulas = [{name: 'bonus', formula: 'wage / 10'}];
  const procedures = [
    {name: 'Share', table: 'crew', set: {bonus: 'wage / 10'}},
    {name: 'Rich', table: 'crew', filter: 'wage > 750', set: {bonus: '1'}},
    {name: 'Peek', table: 'crew', action: 'change', set: {bonus: '1'}},
    {name: 'Find', table: 'crew', set: {bonus: '1'}},
    {name: 'Sum', template: 'form', table: 'crew', formulas},
    {name: 'Sums', template: 'browse', table: 'crew', update: 'Sum'},
  ];
  const hooks = {
    Peek: {within_loop: ({record}) => void (record.bonus = record.wage / 10)},
    Find: {before_loop: async ({tables}) => (await tables.crew.find({name: 'Ida'})).wage},
    crewReport: {after_next: ({record}) => record.wage > 0},
  };
  const app = await imported(t, db, {as, procedures, hooks});
  for (const name of ['Share', 'Rich'])
    await t.throwsAsync(app.batch(name), {message: /permission denied/});
  for (const name of ['Peek', 'Find'])
    await t.throwsAsync(app.batch(name), {message: /no permission to read wage/});
  await t.throwsAsync(app.report('crewReport'), {message: /no permission to read wage/});
  const list = await app.start('Sums');
  await list.type('<enter>');
  t.regex(list.text, /Sum computes from wage, which you may not read/);
  t.is(await read(db, ofCrew), 'Ida,700, Jon,800,');
});

testAsRole('batches and hooks set a column that they may not read', crew, async (t, db, as) => {
  const procedures = [
    {name: 'Level', table: 'crew', set: {wage: '500'}},
    {name: 'Unpaid', table: 'crew', set: {bonus: '1'}},
  ];
  const hooks = {
    Unpaid: {within_loop: ({record}) => void (record.name === 'Jon' && (record.wage = null))},
    crewReport: {
      after_next: ({record, tables}) => tables.crew.update({id: record.id}, {bonus: record.id * 2}),
    },
  };
  const app = await imported(t, db, {as, procedures, hooks});
  t.deepEqual([await app.batch('Level'), await app.batch('Unpaid')], [2, 2]);
  await app.report('crewReport');
  t.is(await read(db, ofCrew), 'Ida,500,2 Jon,,4');
});

testAsRole(
  'row security decides each read and write, in forms and batches',
  `CREATE TABLE memo (id serial PRIMARY KEY, name text, desk int DEFAULT 1, sealed int DEFAULT 0);
  INSERT INTO memo (name, desk, sealed) VALUES ('a', 1, 1), ('b', 1, 0), ('c', 2, 0);
  ALTER TABLE memo ENABLE ROW LEVEL SECURITY;
  CREATE POLICY seeing ON memo FOR SELECT USING (desk = 1);
  CREATE POLICY adding ON memo FOR INSERT WITH CHECK (desk < 3);
  CREATE POLICY changing ON memo FOR UPDATE USING (sealed = 0) WITH CHECK (true);
  CREATE POLICY deleting ON memo FOR DELETE USING (sealed = 0);
  GRANT ALL ON memo TO $role`,
  async (t, database, as) => {
    const procedures = [
      {name: 'Mark', table: 'memo', set: {name: "name + '!'"}},
      {name: 'Move', table: 'memo', set: {desk: '2'}},
      {name: 'Purge', table: 'memo', action: 'delete'},
    ];
    const app = await imported(t, database, {as, procedures});
    const answerTo = async (keys) => {
      const list = await app.start('memoBrowse');
      await list.type(keys);
      list.stage.close();
      return list.text;
    };
    t.regex(await answerTo('<enter>z<enter>'), /does not let you change this record/);
    t.regex(await answerTo('<delete>y'), /does not let you delete this record/);
    t.regex(await answerTo('<insert>x<tab>3<enter>'), /violates row-level security/);
    t.regex(await answerTo('<insert>d<tab>2<enter>'), /was added, though you cannot see it/);
    t.regex(await answerTo('<insert>e<enter>'), /►e /);
    t.is(await app.batch('Mark'), 2);
    t.regex(app.notes.join(), /does not let you touch 1 more record/);
    await t.throwsAsync(app.batch('Move'), {message: /row-level security.*Nothing was changed/});
    t.is(await read(database, 'name FROM memo ORDER BY id'), 'a b! c d e!');
    t.is(await app.batch('Purge'), 2);
    t.is(await read(database, 'name FROM memo ORDER BY id'), 'a c d');
  },
);

testAsRole(
  'a role that may only add, or only read and delete, does that',
  `CREATE TABLE tip (id serial PRIMARY KEY, name text);
  CREATE TABLE junk (id serial PRIMARY KEY, name text);
  INSERT INTO junk (name) VALUES ('a'), ('b'), ('c');
  GRANT INSERT ON tip TO $role; GRANT SELECT, DELETE ON junk TO $role`,
  async (t, database, as) => {
    const procedures = [{name: 'Purge', table: 'junk', filter: "name = 'c'", action: 'delete'}];
    const app = await imported(t, database, {as, procedures});
    await (await app.start('tipForm')).type('psst<enter>');
    await (await app.start('junkBrowse')).type('<delete>y');
    t.is(await app.batch('Purge'), 1);
    t.is(await read(database, 'tip.name, junk.name FROM tip, junk'), 'psst,b');
  },
);

testAsRole(
  'a role that may only delete may empty a table, but not choose among its records',
  `CREATE TABLE scrap (id serial PRIMARY KEY, name text); INSERT INTO scrap (name) VALUES ('a'), ('b');
  GRANT DELETE ON scrap TO $role`,
  async (t, database, as) => {
    const procedures = [
      {name: 'Some', table: 'scrap', action: 'delete', filter: "name = 'a'"},
      {name: 'All', table: 'scrap', action: 'delete'},
    ];
    const app = await imported(t, database, {as, procedures});
    await t.throwsAsync(app.batch('Some'), {message: /You may read no key of scrap/});
    t.is(await app.batch('All'), 2);
    t.is(await read(database, 'count(*) FROM scrap'), '0');
  },
);
