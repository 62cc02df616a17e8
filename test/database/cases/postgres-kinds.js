// What only PostgreSQL has: inheritance, domains, rules, money, zones, encodings and notices.
import {postgresDatabase, testOnPostgres} from '../../support/databases.js';
import {testWith} from '../../support/needs.js';
import {imported, read} from './imported.js';

const testOn = (title, postgres, body) => testOnPostgres(title, {postgres}, body);

testOn(
  "a view's fault is an error, in a report and in a list",
  `CREATE TABLE trip (name text, miles int, hours int);
  INSERT INTO trip VALUES ('a', 60, 2), ('b', 5, 0);
  CREATE VIEW speed AS SELECT name, miles / hours AS pace FROM trip`,
  async (t, database) => {
    const app = await imported(t, database);
    const {status, stderr} = await app.command('report', 'speedReport');
    t.deepEqual([status, stderr], [2, 'scrpaint: The database refused: division by zero.\n']);
    t.regex((await app.start('speedBrowse')).text, /division by zero/);
  },
);

testOn('a text that cannot be sent stops a report and a batch', '', async (t, database) => {
  await database.exec("CREATE DATABASE bytes ENCODING 'SQL_ASCII' TEMPLATE template0 LOCALE 'C'");
  const bytes = database.at('bytes');
  await bytes.exec(`CREATE TABLE word (id serial PRIMARY KEY, name text, n int DEFAULT 0);
    INSERT INTO word (name) SELECT 'w' FROM generate_series(1, 2200);
    INSERT INTO word (name) VALUES (E'caf\\xe9')`);
  const procedures = [{name: 'Mark', table: 'word', set: {name: "name + 's'", n: '1'}}];
  const app = await imported(t, bytes, {procedures});
  await t.throwsAsync(app.report('wordReport'), {message: /invalid byte sequence/});
  await t.throwsAsync(app.batch('Mark'), {message: /invalid byte sequence.*Nothing was changed/});
  t.is(await read(bytes, 'sum(n) FROM word'), '0');
});

for (const key of ['', 'PRIMARY KEY']) {
  testOn(
    `a write to a table with heirs touches one record, ${key ? 'whose key recurs' : 'with no key'}`,
    `CREATE TABLE pet (name text, tag int ${key}, age int); CREATE TABLE dog () INHERITS (pet);
    INSERT INTO pet VALUES ('Ace', 1, 0), ('Bee', 2, 0);
    INSERT INTO dog VALUES ('Cub', 1, 0), ('Dot', 2, 0)`,
    async (t, database) => {
      const procedures = [{name: 'Age', table: 'pet', filter: "name = 'Cub'", set: {age: '9'}}];
      const app = await imported(t, database, {procedures});
      await (await app.start('petBrowse')).type('<enter>Abe<enter><down><delete>y');
      t.is(await app.batch('Age'), 1);
      t.is(await read(database, 'name, age FROM pet ORDER BY 1'), 'Abe,0 Cub,9 Dot,0');
    },
  );
}

testOn(
  'a domain acts as its base type, however nested',
  `CREATE DOMAIN switch AS boolean; CREATE DOMAIN lever AS switch;
  CREATE DOMAIN amount AS numeric(6, 2); CREATE DOMAIN price AS amount;
  CREATE TABLE lamp (id serial PRIMARY KEY, lit lever, cost price);
  INSERT INTO lamp (lit, cost) VALUES (true, 10), (false, 10), (false, 9)`,
  async (t, database) => {
    const filter = 'not lit and cost > 9.5';
    const procedures = [{name: 'Purge', table: 'lamp', filter, action: 'delete'}];
    const app = await imported(t, database, {procedures});
    t.is(await app.batch('Purge'), 1);
    t.is(await app.report('lampReport'), 'id,lit,cost 1,true,10.00 3,false,9.00');
  },
);

testOn(
  'a rule or a trigger may place a new record, or fill its NOT NULL columns',
  `CREATE TABLE fee (id serial PRIMARY KEY, cents int); CREATE TABLE big_fee () INHERITS (fee);
  CREATE RULE sorting AS ON INSERT TO fee WHERE new.cents > 99
    DO INSTEAD INSERT INTO big_fee (cents) VALUES (new.cents);
  CREATE TABLE post (id serial PRIMARY KEY, title text, slug text NOT NULL, size int NOT NULL,
    words tsvector NOT NULL, likes int NOT NULL);
  CREATE FUNCTION fill() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    new.slug := coalesce(new.slug, lower(new.title));
    SELECT length(new.title) INTO new.size; RETURN new; END $$;
  CREATE TRIGGER filling BEFORE INSERT ON post FOR EACH ROW EXECUTE FUNCTION fill();
  CREATE TRIGGER indexing BEFORE INSERT ON post FOR EACH ROW
    EXECUTE FUNCTION tsvector_update_trigger(words, 'pg_catalog.simple', title)`,
  async (t, database) => {
    const app = await imported(t, database);
    const list = await app.start('feeBrowse');
    await list.type('<insert>5<enter><insert>500<enter>');
    t.regex(list.text, /►.*500/);
    t.is(
      await read(database, 'tableoid::regclass, cents FROM fee ORDER BY 2'),
      'fee,5 big_fee,500',
    );
    const form = await app.start('postForm');
    await form.type('Hi<enter>');
    t.regex(form.text, /Likes is required/);
    await form.type('3<enter>');
    t.is(await read(database, 'slug, size, words, likes FROM post'), "hi,2,'hi':1,3");
  },
);

testOn(
  'where a trigger returns a record of its own, the database says what is required',
  `CREATE TABLE slip (id serial PRIMARY KEY, name text, number int NOT NULL, pages int NOT NULL);
  CREATE FUNCTION stamp() RETURNS trigger LANGUAGE plpgsql AS $$
    DECLARE copy slip := new; BEGIN copy.number := 41; RETURN copy; END $$;
  CREATE TRIGGER stamping BEFORE INSERT ON slip FOR EACH ROW EXECUTE FUNCTION stamp()`,
  async (t, database) => {
    const form = await (await imported(t, database)).start('slipForm');
    await form.type('a<enter>');
    t.regex(form.text, /Pages is required/);
    await form.type('2<enter>');
    t.is(await read(database, 'name, number, pages FROM slip'), 'a,41,2');
  },
);

const amounts = {
  'de_DE.UTF-8': ['5.5', '1234.56', '-12.34', '5.50', '-12340.00'],
  'fr_FR.UTF-8': ['5.5', '1234.56', '-12.34', '5.50', '-12340.00'],
  'ja_JP.UTF-8': ['5500', '1235', '-12', '5500', '-12000'],
  'ar_KW.UTF-8': ['5.505', '1234.560', '-12.340', '5.505', '-12340.000'],
};

for (const [locale, [typed, first, second, ...stored]] of Object.entries(amounts)) {
  testWith(['postgresql', 'locales'])(`money is its amount under ${locale}`, async (t) => {
    const database = await postgresDatabase(t);
    const name = database.where.split('/').at(-1);
    await database.exec(`ALTER DATABASE ${name} SET lc_monetary = '${locale}'`);
    await database.exec(`CREATE TABLE till (id serial PRIMARY KEY, cash money);
      INSERT INTO till (cash) VALUES (1234.56), (-12.34)`);
    const procedures = [
      {name: 'Owe', table: 'till', filter: 'cash < 0', set: {cash: 'cash * 1000'}},
    ];
    const app = await imported(t, database, {procedures});
    t.is(await app.report('tillReport'), `id,cash 1,${first} 2,${second}`);
    await (await app.start('tillBrowse')).type(`<enter>${typed}<enter>`);
    await app.batch('Owe');
    t.is(await read(database, 'cash::numeric FROM till ORDER BY id'), stored.join(' '));
  });
}

testOn(
  "an instant is shown and typed in the person's zone",
  `CREATE TABLE visit (id serial PRIMARY KEY, name text, at timestamptz);
  INSERT INTO visit (name, at) VALUES ('winter', '2024-01-15 12:00Z'), ('summer', '2024-07-15 12:00Z')`,
  async (t, database) => {
    const column = (each) => (each.name === 'at' ? {...each, initial: 'now'} : each);
    const app = await imported(t, database, {column});
    const TZ = 'America/Denver';
    const printed = async (env) => (await app.command('report', 'visitReport', env)).stdout;
    t.regex(await printed({TZ}), /2024-01-15 05:00:00-07[^]*2024-07-15 06:00:00-06/);
    t.regex(await printed({TZ, PGTZ: 'Asia/Kathmandu'}), /2024-01-15 17:45:00\+05:45/);
    const terminal = app.inTerminal('visitBrowse', {TZ});
    await terminal.waitFor('winter');
    terminal.type('<insert>now<enter><insert>typed<tab><ctrl+u>2024-03-10 02:30<enter>');
    await terminal.waitFor('the clocks here skip that time');
    terminal.type('<ctrl+u>2024-03-10 03:30<enter>');
    await terminal.waitFor('03:30:00-06');
    const isRight = `CASE name WHEN 'now' THEN abs(extract(epoch FROM at - now())) < 600
      ELSE at = '2024-03-10 09:30Z' END`;
    t.is(
      await read(database, `name, ${isRight} FROM visit WHERE id > 2 ORDER BY id`),
      'now,t typed,t',
    );
  },
);

testOn(
  'a hint and a warning are shown, even after the last screen has closed',
  `CREATE TABLE dose (id serial PRIMARY KEY, drops int); INSERT INTO dose (drops) VALUES (4);
  CREATE FUNCTION mind() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    IF new.drops > 9 THEN RAISE 'Too many' USING HINT = 'Halve it'; END IF;
    RAISE WARNING 'Shake well'; RETURN new; END $$;
  CREATE TRIGGER minding BEFORE INSERT OR UPDATE ON dose FOR EACH ROW EXECUTE FUNCTION mind()`,
  async (t, database) => {
    const procedures = [{name: 'Double', table: 'dose', set: {drops: 'drops * 2'}}];
    const app = await imported(t, database, {procedures});
    t.like(await app.command('batch', 'Double'), {
      status: 0,
      stderr: 'scrpaint: WARNING: Shake well\n',
    });
    await t.throwsAsync(app.batch('Double'), {message: /Too many\. Hint: Halve it\./});
    const terminal = app.inTerminal('doseForm');
    await terminal.waitFor('Drops');
    terminal.type('10<enter>');
    await terminal.waitFor('Too many. Hint: Halve it.');
    terminal.type('<ctrl+u>5<enter>');
    await terminal.ended();
    t.regex(terminal.text, /WARNING: Shake well/);
  },
);
