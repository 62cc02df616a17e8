// A missing password is asked for: by the login, on a terminal, and in the painter.
import {existsSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {logIn} from '../../source/database/postgres/login.ts';
import {runCommand, scrpaintPath} from '../support/command.js';
import {postgresDatabase} from '../support/databases.js';
import {scratchFolder} from '../support/folder.js';
import {testWith} from '../support/needs.js';
import {startPgbouncer} from '../support/pgbouncer.js';
import {password, startPostgres} from '../support/postgres.js';
import {startPainter} from '../support/start-painter.js';
import {startInTerminal} from '../support/terminal.js';

const testOnServer = testWith(['postgresql'], test.serial);
const prompt = 'Password for user tester:';
const screenFile = `scrpaint: 1
tables:
  - name: part
    columns: [{name: id, type: integer}, {name: name}]
    keys: [{columns: [id], primary: true}]
procedures:
  - {name: Parts, template: browse, table: part}
  - {name: List, template: report, table: part, columns: [name]}
  - {name: Clear, template: batch, table: part, action: delete}
`;
let server;

async function setUp(t, script = '') {
  server ??= startPostgres({access: ['host all all 127.0.0.1/32 scram-sha-256']});
  const table = `CREATE TABLE part (id int PRIMARY KEY, name text);
    INSERT INTO part VALUES (1, 'Awl'); ${script}`;
  const database = await postgresDatabase(t, table, server);
  const folder = scratchFolder(t, {'parts.scr': screenFile});
  const url = database.where.replace(`:${password}`, '');
  /** Runs a line of shell, in which `scrpaint` is the command and $URL has no password. */
  function shell(line, env) {
    const script = `scrpaint() { "${process.execPath}" "${scrpaintPath}" "$@"; }; ${line}`;
    return startInTerminal(t, 'sh', ['-c', script], {
      cwd: folder,
      env: {HOME: folder, URL: url, ...env},
    });
  }
  return {...database, folder, url, shell};
}

async function remembers(t, url, change) {
  const [prompts, answers] = [[], ['wrong', 'first', 'second']];
  const askPassword = async (asked) => (prompts.push(asked), answers.shift());
  const visit = async (options) =>
    (await logIn(url, {prepare: async () => {}, ...options})).client.end();
  await t.throwsAsync(visit({askPassword}), {message: /password authentication failed\. Check/});
  await t.throwsAsync(visit(), {message: /wants a password/});
  await visit({askPassword});
  await visit({askPassword});
  await visit();
  t.deepEqual(prompts, ['Password for user ann: ', 'Password for user ann: ']);
  if (!change) return;
  await change();
  await t.throwsAsync(visit(), {message: /password authentication failed/});
  await visit({askPassword});
  t.is(prompts.length, 3);
}

testOnServer('a password that worked is remembered, until it is changed', async (t) => {
  const {url, exec} = await setUp(t, "CREATE ROLE ann LOGIN PASSWORD 'first'");
  await remembers(t, url.replace('tester', 'ann'), () => exec("ALTER ROLE ann PASSWORD 'second'"));
});

testWith(['postgresql', 'pgbouncer'], test.serial)('so is one for PgBouncer', async (t) => {
  const {server} = await setUp(
    t,
    "DROP ROLE IF EXISTS ann; CREATE ROLE ann LOGIN PASSWORD 'first'",
  );
  const {port} = await startPgbouncer(t, server, {users: {ann: 'first'}});
  await remembers(t, `postgres://ann@127.0.0.1:${port}/postgres`);
});

testOnServer('the prompt is on the terminal, with stars, and can be corrected', async (t) => {
  const {shell} = await setUp(t, "CREATE ROLE bea SUPERUSER LOGIN PASSWORD 'Süß 😀1'");
  const terminal = shell(
    'scrpaint report parts.scr List --db "$URL?user=bea" < /dev/null > out 2>&1; cat out',
    {CI: 'true', DEV: 'true'},
  );
  await terminal.waitFor('Password for user bea:');
  // The stars stop at the end of the line, and an emoji has two.
  for (const [keys, stars] of [
    ['x'.repeat(100), 56],
    ['<ctrl+u><backspace>', 0],
    ['Süß<left> 😀😀x', 9],
    ['<backspace*2>', 6],
    ['1', 7],
  ]) {
    terminal.type(keys);
    await terminal.waitFor(({lines}) => lines[0].slice(23) === '*'.repeat(stars));
  }
  terminal.type('<enter>');
  await terminal.ended();
  t.regex(terminal.text, /^Password for user bea: \*{7}\n[^]*Awl/);
  t.notRegex(terminal.output, /Süß|xx/);
});

testOnServer('batch and import ask too, even on a dumb terminal', async (t) => {
  const {shell, rows, folder} = await setUp(t);
  for (const line of ['import "$URL" --out new.scr', 'batch parts.scr Clear --db "$URL"']) {
    const terminal = shell(`scrpaint ${line}`, {TERM: 'dumb'});
    await terminal.waitFor(prompt);
    terminal.type(`${password}<enter>`);
    t.is((await terminal.ended()).exitCode, 0, terminal.text);
    t.notRegex(terminal.output, /sesame|\x1b/);
  }
  t.true(existsSync(join(folder, 'new.scr')));
  t.deepEqual(await rows('SELECT * FROM part'), []);
});

testOnServer('run asks before it takes the screen, and keeps the keys after Enter', async (t) => {
  const {shell} = await setUp(t);
  const terminal = shell('scrpaint run parts.scr --db "$URL"');
  await terminal.waitFor(prompt);
  terminal.type(`${password}<enter><escape>`);
  t.is((await terminal.ended()).exitCode, 0, terminal.text);
  t.notRegex(terminal.output, /sesame/);
});

testOnServer('however the prompt ends, the terminal is as it was', async (t) => {
  const {shell} = await setUp(t);
  const endings = {
    'ab<ctrl+c>': /status 130/,
    'ab<escape>': /wants a password[^]*status 2/,
    'ab<enter>': /authentication[^]*status 2/,
  };
  for (const [keys, outcome] of Object.entries(endings)) {
    const terminal = shell(
      'was=$(stty -g); scrpaint report parts.scr List --db "$URL"; echo "status $?"; ' +
        '[ "$was" = "$(stty -g)" ]',
    );
    await terminal.waitFor(prompt);
    terminal.type(keys);
    t.is((await terminal.ended()).exitCode, 0);
    t.regex(terminal.lines.map((line) => line.padEnd(80)).join(''), outcome);
  }
});

testOnServer('with no terminal, the error says where a password goes', async (t) => {
  const {url, folder} = await setUp(t);
  const args = ['-w', process.execPath, scrpaintPath, 'report', 'parts.scr', 'List', '--db', url];
  const env = {PATH: process.env.PATH, HOME: folder};
  t.deepEqual(await runCommand('setsid', args, {cwd: folder, env}), {
    status: 2,
    stdout: '',
    stderr: `scrpaint: Cannot connect to ${url}: the server wants a password. Put it in ~/.pgpass or in PGPASSWORD.\n`,
  });
});

testOnServer('the painter asks in a dialog, until it is right, and then no more', async (t) => {
  const {url, folder} = await setUp(t);
  const options = {env: {HOME: folder}};
  const painter = await startPainter(t, folder, ['parts.scr', '--db', url], options);
  painter.type('<f7><f5>wrong');
  await painter.waitFor(/Password for user tester\.[^]*Password +\*{5} /);
  painter.type('<enter>');
  await painter.waitFor('authentication');
  painter.type(`${password}<enter>`);
  await painter.waitFor('Awl');
  painter.type('<escape>');
  await painter.waitFor('rolled back');
  painter.type('<f5>');
  await painter.waitFor('Awl');
  t.notRegex(painter.output, /sesame|wrong/);
});

testOnServer("so does the painter's Import", async (t) => {
  const {url, folder} = await setUp(t);
  const painter = await startPainter(t, folder, [], {env: {HOME: folder}});
  painter.type(`<ctrl+p>import<enter>${url}<enter>${password}<enter>`);
  await painter.waitFor('Imported the database');
  t.notRegex(painter.output, /sesame/);
});
