// Waits that would never end by themselves, in a real terminal: each shows, and each can be stopped.
import {execFileSync} from 'node:child_process';
import {once} from 'node:events';
import {existsSync} from 'node:fs';
import {connect, createServer} from 'node:net';
import {join} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import test from 'ava';
import {scrpaintPath} from '../support/command.js';
import {sqliteDatabase, testOnBoth, testOnPostgres} from '../support/databases.js';
import {scratchFolder} from '../support/folder.js';
import {startInTerminal} from '../support/terminal.js';

const busy = 'Working on the database…';

const people = `CREATE TABLE person (id integer PRIMARY KEY, name text);
  INSERT INTO person VALUES (1, 'Ann'), (2, 'Bob'), (3, 'Cy');
  CREATE TABLE line (id integer PRIMARY KEY, person_id integer REFERENCES person, what text)`;

const forever =
  '(WITH RECURSIVE s(i) AS (SELECT 1 UNION ALL SELECT i FROM s) SELECT max(i) FROM s)';

const script = {
  sqlite: `${people}; CREATE VIEW endless AS SELECT name FROM person WHERE ${forever};
    CREATE TRIGGER slow AFTER UPDATE ON person WHEN new.name = 'Slow' BEGIN SELECT ${forever}; END`,
  postgres: `${people};
    CREATE VIEW endless AS SELECT name FROM person WHERE (SELECT pg_sleep(600)) IS NOT NULL;
    CREATE FUNCTION slow() RETURNS trigger LANGUAGE plpgsql AS
      $$ BEGIN PERFORM pg_sleep(600); RETURN new; END $$;
    CREATE TRIGGER slow AFTER UPDATE ON person FOR EACH ROW WHEN (new.name = 'Slow')
      EXECUTE FUNCTION slow()`,
};

const application = `scrpaint: 1
tables:
  - name: person
    columns: [{name: id, type: integer}, {name: name, length: 20}]
    keys: [{columns: [id], primary: true}]
  - name: line
    columns: [{name: id, type: integer}, {name: person_id, type: integer}, {name: what, length: 9}]
    keys: [{columns: [id], primary: true}]
    relations: [{columns: [person_id], table: person}]
  - {name: endless, view: true, columns: [{name: name}]}
procedures:
  - name: Main
    template: menu
    items:
      - {label: '&People', call: People}
      - {label: '&Endless', call: Endless}
      - {label: '&Report', call: Report}
      - {label: '&Batch', call: Batch}
      - {label: '&Orders', call: Orders}
  - {name: People, template: browse, table: person, key: [name], update: Edit}
  - {name: Edit, template: form, table: person, columns: [name]}
  - {name: Orders, template: browse, table: person, update: Lines}
  - {name: Lines, template: child, table: line, parent: person}
  - {name: Endless, template: browse, table: endless}
  - {name: Report, template: report, table: endless}
  - {name: Batch, template: batch, table: person, set: {name: "'Slow'"}}
`;

function start(t, where, [command = 'run', ...rest] = [], env = {}) {
  const cwd = scratchFolder(t, {'app.scr': application});
  const args = [scrpaintPath, command, 'app.scr', ...rest, '--db', where];
  return startInTerminal(t, process.execPath, args, {
    cwd,
    env: {XDG_STATE_HOME: cwd, XDG_CONFIG_HOME: cwd, ...env},
  });
}

async function atMenu(t, where, env) {
  const terminal = start(t, where, [], env);
  await terminal.waitFor('Endless');
  return terminal;
}

async function until(holds) {
  while (!(await holds())) await sleep(10);
}

function childrenOf({process: {pid}}) {
  const all = execFileSync('ps', ['-e', '-o', 'pid=,ppid='], {encoding: 'utf8'}).trim().split('\n');
  const pairs = all.map((line) => line.trim().split(/ +/).map(Number));
  return pairs.filter(([, parent]) => parent === pid).map(([child]) => child);
}

/** One that nobody has reaped yet does no more work either. */
function isAlive(pid) {
  const states = execFileSync('ps', ['-e', '-o', 'pid=,stat='], {encoding: 'utf8'});
  return new RegExp(`^ *${pid} [^Z]`, 'm').test(states);
}

/** Waits for the endless query, and gives the way to wait for its end. */
async function queryOf(terminal, database) {
  if (database.kind === 'sqlite') {
    await until(() => childrenOf(terminal).length > 0);
    const [pid] = childrenOf(terminal);
    return () => until(() => !isAlive(pid));
  }
  const sleeping = `SELECT 1 FROM pg_stat_activity
    WHERE wait_event = 'PgSleep' AND datname = current_database()`;
  await until(async () => (await database.rows(sleeping)).length > 0);
  return () => until(async () => (await database.rows(sleeping)).length === 0);
}

const names = async (database) =>
  (await database.rows('SELECT name FROM person ORDER BY id')).flat();

testOnBoth('Esc stops a first read, a report and a batch', script, async (t, database) => {
  const terminal = await atMenu(t, database.where);
  const stop = async (keys, after) => {
    terminal.type(keys);
    // The line may first show for connecting anew, which an Esc would stop with no query to end.
    await terminal.waitFor(new RegExp(`${busy}  \\d+ s`));
    const ended = await queryOf(terminal, database);
    terminal.type(`<escape>`);
    await terminal.waitFor(after);
    await ended();
  };
  await stop('e', () => !terminal.text.includes(busy) && terminal.text.includes('Orders'));
  await stop('r', 'The report was stopped');
  await stop('<enter>b<enter>', 'Batch was cancelled. Nothing was changed.');
  terminal.type('<enter>p');
  await terminal.waitFor('Bob');
  t.deepEqual(await names(database), ['Ann', 'Bob', 'Cy']);
});

testOnBoth('a stopped save keeps the form, and the keys after it', script, async (t, database) => {
  const terminal = await atMenu(t, database.where);
  terminal.type('p<enter>Slow');
  await terminal.waitFor('Slow');
  terminal.type('<enter>');
  if (database.kind === 'sqlite') await until(() => existsSync(`${database.where}-journal`));
  await terminal.waitFor(busy);
  const ended = await queryOf(terminal, database);
  terminal.type('<escape>');
  await terminal.waitFor(/Slow[^]*It was stopped\. Nothing was saved\./);
  await ended();
  t.deepEqual(await names(database), ['Ann', 'Bob', 'Cy']);
  terminal.type('<end>er<enter>');
  await terminal.waitFor(/Cy[^]*►Slower/);
  t.deepEqual(await names(database), ['Slower', 'Bob', 'Cy']);
});

testOnBoth(
  'keys that are typed during a wait are all used, Esc too',
  script,
  async (t, database) => {
    // As over SSH, the Esc is known for what it is only after the busy line has come.
    const terminal = await atMenu(t, database.where, {ESCDELAY: '250'});
    const holder = await database.connect();
    await holder.exec(database.kind === 'sqlite' ? 'BEGIN EXCLUSIVE' : 'BEGIN; LOCK person');
    terminal.type('pBo<enter>Bea<enter><escape>');
    await terminal.waitFor(busy);
    await terminal.waitFor(`${busy}  1 s`);
    terminal.type('o');
    await holder.exec('COMMIT');
    await terminal.waitFor(/►Ann[^]*Bea/);
    t.deepEqual(await names(database), ['Ann', 'Bea', 'Cy']);
  },
);

testOnBoth('Ctrl-C and a kill both end the query', script, async (t, database) => {
  const endings = [
    [['run', '--screen', 'Endless'], (terminal) => terminal.type('<ctrl+c>'), 130],
    [['report', 'Report'], (terminal) => terminal.type('<ctrl+c>'), 130],
    [['run', '--screen', 'Endless'], ({process}) => process.kill('SIGKILL'), 137],
  ];
  for (const [args, end, status] of endings) {
    const terminal = start(t, database.where, args);
    const isOnScreen = args[0] === 'run';
    if (isOnScreen) await terminal.waitFor(busy);
    const ended = await queryOf(terminal, database);
    end(terminal);
    const {exitCode, signal} = await terminal.ended();
    t.is(signal ? 128 + signal : exitCode, status);
    await ended();
  }
});

test('Ctrl-C asks before unsaved lines go, and a second one leaves', async (t) => {
  const database = await sqliteDatabase(t, script);
  const terminal = await atMenu(t, database.where);
  terminal.type('o<enter><insert>7<tab>Tea<enter>');
  await terminal.waitFor(/Tea[^]*Ctrl-S Save all/);
  terminal.type('<ctrl+c>');
  await terminal.waitFor('discard your unsaved changes?');
  terminal.type('n<ctrl+s>');
  await until(async () => (await database.rows('SELECT what FROM line')).length > 0);
  await terminal.waitUntilGone('Save all');
  terminal.type('<escape>');
  await terminal.waitFor('Endless');
  terminal.type('p<enter>');
  await terminal.waitFor('Changing a record');
  terminal.type('Al<ctrl+c>');
  await terminal.waitFor('discard your unsaved changes?');
  terminal.type('<ctrl+c>');
  t.like(await terminal.ended(), {exitCode: 130});
  t.deepEqual(await names(database), ['Ann', 'Bob', 'Cy']);
});

/** A line to the server that goes dead, with no goodbye, at the first message that has that text. */
async function dyingLine(t, {where, server: {port}}) {
  const line = {diesAt: undefined};
  const sockets = [];
  const relay = createServer((near) => {
    const far = connect(port, '127.0.0.1');
    for (const socket of [near, far]) sockets.push(socket.on('error', () => {}));
    let isDead = false;
    near.on('data', (data) => {
      isDead ||= line.diesAt !== undefined && data.includes(line.diesAt);
      if (isDead) line.diesAt = undefined;
      else far.write(data);
    });
    near.on('close', () => far.destroy());
    far.on('data', (data) => near.write(data)).on('close', () => near.end());
  });
  t.teardown(() => (sockets.forEach((socket) => socket.destroy()), relay.close()));
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(line, {where: where.replace(`:${port}/`, `:${relay.address().port}/`)});
}

testOnPostgres(
  'with a silent server, a save says whether it is known',
  script,
  async (t, database) => {
    const line = await dyingLine(t, database);
    const terminal = await atMenu(t, line.where);
    terminal.type('p<enter>Al');
    await terminal.waitFor('Changing a record');
    for (const [diesAt, outcome] of [
      ['update "person"', 'Nothing was saved.'],
      ['commit\0', 'it is not known whether'],
    ]) {
      line.diesAt = diesAt;
      terminal.type('<enter>');
      await until(() => line.diesAt === undefined);
      await terminal.waitFor(busy);
      terminal.type('<escape>');
      await terminal.waitFor(outcome);
    }
    terminal.type('<enter>');
    await terminal.waitFor('►Al ');
    t.deepEqual(await names(database), ['Al', 'Bob', 'Cy']);
  },
);

testOnPostgres('opening a silent server shows, and stops', script, async (t, database) => {
  const line = await dyingLine(t, database);
  line.diesAt = '';
  const where = `${line.where}?connect_timeout=0`;
  const terminal = start(t, where);
  await terminal.waitFor(busy);
  terminal.type('<escape>');
  t.like(await terminal.ended(), {exitCode: 130});

  line.diesAt = '';
  const cwd = scratchFolder(t, {'app.scr': application});
  const env = {XDG_STATE_HOME: join(cwd, 'state'), XDG_CONFIG_HOME: cwd};
  const painter = startInTerminal(t, process.execPath, [scrpaintPath, 'app.scr', '--db', where], {
    cwd,
    env,
  });
  await painter.waitFor('F10 Menu');
  painter.type('<f7><f5>');
  await painter.waitFor('Working…  Esc Stop');
  painter.type('<escape>');
  await painter.waitFor('It was stopped.');
});
