// Each way of connecting, with psql as the oracle. Every default leads to a server of the test's own.
import {once} from 'node:events';
import {chmodSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync} from 'node:fs';
import {createServer} from 'node:net';
import {tmpdir, userInfo} from 'node:os';
import {join} from 'node:path';
import test from 'ava';
import {logIn} from '../../source/database/postgres/login.ts';
import {loginPlanOf} from '../../source/database/postgres/login/plan.ts';
import {UserError} from '../../source/model/errors.ts';
import {makeCertificates} from '../support/certificates.js';
import {runCommand, scrpaint} from '../support/command.js';
import {scratchFolder} from '../support/folder.js';
import {testWith} from '../support/needs.js';
import {startPgbouncer} from '../support/pgbouncer.js';
import {freePort, pathWithPostgres, startPostgres} from '../support/postgres.js';

const tools = ['postgresql', 'openssl'];
const testOnServers = testWith(tools, test.serial);
const certificates = mkdtempSync(join(tmpdir(), 'scrpaint-'));
test.after.always(() => rmSync(certificates, {recursive: true, force: true}));
const read = (name) => readFileSync(join(certificates, name), 'utf8');
const me = userInfo().username;

const roles = `CREATE ROLE ann LOGIN PASSWORD 'secret'; CREATE ROLE carol LOGIN;
  CREATE ROLE tls LOGIN; CREATE ROLE plain LOGIN; CREATE ROLE "a@b c" LOGIN PASSWORD 'secret:/?#@+\\ß';
  SET password_encryption = md5; CREATE ROLE old LOGIN PASSWORD 'secret';
  DO $$ BEGIN CREATE ROLE "${me}" LOGIN; EXCEPTION WHEN duplicate_object THEN END $$`;

const screenFile = `scrpaint: 1
application: {if_missing: create}
tables: [{name: bin, columns: [{name: label}]}]
procedures: [{name: Bins, template: report, table: bin}]`;

const psql = (url, commands, env = {}) =>
  runCommand('psql', ['-XAtqw', ...commands.flatMap((each) => ['-c', each]), url], {
    env: {PATH: pathWithPostgres(), LANG: 'C.UTF-8', HOME: certificates, ...env},
  });

async function startServer(name, certificate, settings = {}) {
  const tls = certificate && {
    ssl: 'on',
    ssl_cert_file: '$FOLDER/own.crt',
    ssl_key_file: '$FOLDER/own.key',
    ssl_ca_file: '$FOLDER/authority.crt',
  };
  const server = await startPostgres({
    settings: {cluster_name: name, unix_socket_directories: '$FOLDER', ...tls, ...settings},
    files: tls && {
      'own.crt': read(`${certificate}.crt`),
      'own.key': read(`${certificate}.key`),
      'authority.crt': read('authority.crt'),
    },
    access: [
      'local all ann scram-sha-256',
      'local all all trust',
      'hostssl all carol 127.0.0.1/32 cert',
      'hostssl all tls 127.0.0.1/32 trust',
      'hostnossl all plain 127.0.0.1/32 trust',
      'host all carol,tls,plain 127.0.0.1/32 reject',
      'host all all 127.0.0.1/32 md5',
    ],
  });
  const databases = ['shop', 'other', '"a b/é"', 'ann'].map(
    (each) => `CREATE DATABASE ${each} OWNER ann STRATEGY file_copy`,
  );
  const writing = 'SET default_transaction_read_only = off';
  const {status, stderr} = await psql(server.urlOf('postgres'), [writing, roles, ...databases]);
  if (status !== 0) throw new Error(stderr);
  return server;
}

async function startServers() {
  makeCertificates(certificates);
  const [main, signed, bare] = await Promise.all([
    startServer('main', 'server'),
    startServer('signed', 'signed'),
    startServer('bare', undefined, {default_transaction_read_only: 'on'}),
  ]);
  const places = {
    MAIN: `127.0.0.1:${main.port}`,
    SIGNED: `127.0.0.1:${signed.port}`,
    BARE: `127.0.0.1:${bare.port}`,
    NOBODY: `127.0.0.1:${await freePort()}`,
    PORT: main.port,
    SOCKETS: main.folder,
    ESCAPED: encodeURIComponent(main.folder),
    CERTS: certificates,
  };
  return {main, places};
}

let started;
const servers = () => (started ??= startServers());

const question = `select json_build_object('user', current_user, 'database', current_database(),
  'server', current_setting('cluster_name'), 'tls', version, 'certificate', client_dn,
  'socket', inet_server_addr() is null, 'path', current_setting('search_path'),
  'zone', current_setting('timezone'), 'timeout', current_setting('statement_timeout'),
  'application', nullif(nullif(current_setting('application_name'), 'psql'), 'scrpaint')) as facts
  from pg_stat_ssl where pid = pg_backend_pid()`;

/** What the server says of the session, or else the error. */
async function ourSession(url, env, askPassword) {
  // A login reads the environment as it begins.
  const before = process.env;
  process.env = env;
  const loggingIn = logIn(url, {prepare: async () => {}, askPassword});
  process.env = before;
  try {
    const {client, database} = await loggingIn;
    const {rows} = await client.query(question).finally(() => client.end());
    const facts = JSON.parse(rows[0].facts);
    return facts.database === database ? facts : new Error(`It takes itself to be in ${database}.`);
  } catch (error) {
    return error;
  }
}

/** Names in capitals stand for `places`. Among `given`, a name with a dot is a file at home. */
async function setUp(t, written, given = {}, more = {}) {
  const places = {...(await servers()).places, ...more};
  const filled = (text) => text.replace(/\$([A-Z]+)/g, (_, name) => places[name]);
  const entries = Object.entries(given);
  const files = entries.filter(([name]) => name.includes('.'));
  const textOf = (text) => (existsSync(join(certificates, text)) ? read(text) : filled(text));
  const home = scratchFolder(t, Object.fromEntries(files.map(([at, text]) => [at, textOf(text)])));
  for (const [name] of files) chmodSync(join(home, name), name.includes('open') ? 0o644 : 0o600);
  places.HOME = home;
  const variables = entries.filter(([name]) => !name.includes('.'));
  const env = {
    HOME: home,
    PGSYSCONFDIR: home,
    PGHOST: places.SOCKETS,
    PGPORT: String(places.PORT),
    ...Object.fromEntries(variables.map(([name, text]) => [name, filled(text)])),
  };
  return {url: `postgres://${filled(written)}`, env};
}

function check(t, session, expected, note) {
  if (!(expected instanceof RegExp))
    return t.like(session, expected, `${note}: ${session.message}`);
  t.true(session instanceof UserError, `${note}: ${session}`);
  t.regex(session.message, expected, note);
  t.notRegex(session.message, /secret/, note);
}

/** Each case is a URL, what must come of it, and the variables and files that it has. */
async function agree(t, cases, places) {
  for (const [written, expected, given] of cases) {
    const {url, env} = await setUp(t, written, given, places);
    const note = `${written} ${JSON.stringify(given ?? {})}`;
    const [theirs, ours] = await Promise.all([psql(url, [question], env), ourSession(url, env)]);
    check(t, ours, expected, note);
    if (expected instanceof RegExp) t.is(theirs.status, 2, `${note}: psql connects`);
    else t.deepEqual(ours, JSON.parse(theirs.stdout || '0'), `${note}: ${theirs.stderr}`);
  }
}

const [encrypted, clear] = [{tls: 'TLSv1.3'}, {tls: null, socket: false}];
const ann = 'ann:secret@$MAIN/shop';
const root = (name) => `sslrootcert=$CERTS/${name}.crt`;

testOnServers('the user and the database are those of psql', (t) =>
  agree(t, [
    [ann, {user: 'ann', database: 'shop', server: 'main'}],
    [`${ann}?dbname=other`, {database: 'other'}],
    [`${ann}?dbname=other&dbname=ann`, {database: 'ann'}],
    [`${ann}?dbname=`, {database: 'ann'}, {PGDATABASE: 'other'}],
    [ann, {database: 'shop'}, {PGDATABASE: 'other', PGUSER: 'old'}],
    ['ann:secret@$MAIN', {database: 'ann'}],
    ['ann:secret@$MAIN/', {database: 'other'}, {PGDATABASE: 'other'}],
    ['ann:secret@$MAIN/a%20b%2F%C3%A9', {database: 'a b/é'}],
    [`${ann}?user=old`, {user: 'old'}],
    ['$MAIN/shop', {user: 'old'}, {PGUSER: 'old', PGPASSWORD: 'secret'}],
    ['a%40b%20c:secret:%2F%3F%23%40+%5C%C3%9F@$MAIN/shop', {user: 'a@b c'}],
    ['$MAIN/shop?user=a%40b%20c&password=secret:%2F%3F%23%40+%5C%C3%9F', {user: 'a@b c'}],
    ['ann:secret@$MAIN/none', /database "none" does not exist/],
    [`${ann}?database=other`, /unknown parameter, "database"\. Did you mean "dbname"/],
    [`${ann}?sslmod=require`, /Did you mean "sslmode"/],
    ['ann@$MAIN/shop?password=a&secret=b', /unknown parameter after its password/],
  ]),
);

testOnServers('so are the socket, the host and the port', (t) =>
  agree(t, [
    ['/shop', {socket: true, user: me, database: 'shop'}],
    ['', {socket: true, database: 'other'}, {PGDATABASE: 'other'}],
    ['tls@/shop?sslmode=verify-full', {socket: true, user: 'tls'}],
    ['tls@:$PORT/shop', {socket: true}, {PGPORT: 'none'}],
    ['tls@:$PORT/shop', {socket: false}, {PGHOST: '127.0.0.1'}],
    ['/shop?host=$SOCKETS', {socket: true}, {PGHOST: '$HOME'}],
    ['$ESCAPED:$PORT/shop', {socket: true}, {PGHOST: '$HOME'}],
    ['tls@$NOBODY/shop?port=$PORT', {server: 'main'}],
    ['tls@db.invalid/shop', {socket: false}, {PGHOSTADDR: '127.0.0.1'}],
    ['/shop', /no server has a socket at .*\.s\.PGSQL\.\d+\. Check/, {PGHOST: '$HOME'}],
    ['/shop?port=70000', /URL's port cannot be "70000"/],
    ['/shop', /^PGPORT cannot be "x"/, {PGPORT: 'x'}],
  ]),
);

test('with no host, the way is a socket in the folder where psql looks', (t) => {
  const folder = existsSync('/var/run/postgresql') ? '/var/run/postgresql' : '/tmp';
  const addressOf = (url) => loginPlanOf(url, {}).servers[0].address;
  t.deepEqual(addressOf('postgres:///shop'), {path: `${folder}/.s.PGSQL.5432`});
  t.deepEqual(addressOf('postgres://ann@:5433/shop'), {path: `${folder}/.s.PGSQL.5433`});
  t.deepEqual(addressOf('postgres://[::1]:5433/shop'), {host: '::1', port: 5433});
});

test("psql's keywords are not taken for the name of a file", async (t) => {
  const folder = scratchFolder(t, {'bins.scr': screenFile});
  for (const db of ['host=db dbname=shop', 'service=shop']) {
    const {stderr} = await scrpaint(['report', 'bins.scr', 'Bins', '--db', db], {cwd: folder});
    t.regex(stderr, /Name a SQLite file, or postgres:/);
  }
  t.deepEqual(readdirSync(folder), ['bins.scr']);
});

test('a server that cannot be understood is told from one that refuses', async (t) => {
  const asksForKerberos = Buffer.from('520000000800000007', 'hex');
  for (const [answer, sslmode, message] of [
    ['HTTP/1.1 400 Bad Request\r\n', 'prefer', /does not speak as PostgreSQL does/],
    ['', 'require', /hung up/],
    [asksForKerberos, 'disable', /such as Kerberos/],
  ]) {
    const server = createServer((socket) => {
      socket.on('error', () => {}).once('data', () => socket.end(answer));
    });
    t.teardown(() => void server.close());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const url = `postgres://ann:secret@127.0.0.1:${server.address().port}/shop?sslmode=${sslmode}`;
    check(t, await ourSession(url, {HOME: certificates}), message, sslmode);
  }
});

testOnServers('several hosts are tried in turn', (t) =>
  agree(t, [
    ['ann:secret@$NOBODY,$BARE,$MAIN/shop', {server: 'bare'}],
    ['ann:secret@$BARE,$MAIN/shop?target_session_attrs=read-write', {server: 'main'}],
    ['ann:secret@$MAIN,$BARE/shop', {server: 'bare'}, {PGTARGETSESSIONATTRS: 'read-only'}],
    ['ann:secret@$MAIN,$BARE/shop?target_session_attrs=prefer-standby', {server: 'main'}],
    [
      'ann:secret@$NOBODY,$MAIN/shop?target_session_attrs=standby',
      /refused.*\n.*a read-write primary/,
    ],
    ['tls@$BARE,$MAIN/shop', /rejects connection/],
    ['tls@$BARE,$MAIN/shop?sslmode=require', /has no TLS/],
    ['/shop?host=$HOME,$SOCKETS', {socket: true}],
    ['/shop?host=$HOME,$SOCKETS&port=$PORT,$PORT,$PORT', /2 hosts, but 3 ports/],
  ]),
);

testOnServers('each sslmode encrypts when psql does', (t) =>
  agree(t, [
    [ann, encrypted],
    [`${ann}?sslmode=disable`, clear, {PGSSLMODE: 'require'}],
    [ann, clear, {PGSSLMODE: 'disable'}],
    [`${ann}?sslmode=allow`, clear],
    [`${ann}?sslmode=prefer`, encrypted],
    [`${ann}?sslmode=require`, encrypted],
    [`${ann}?ssl=true`, encrypted, {PGSSLMODE: 'disable'}],
    [`${ann}?sslmode=require&ssl=true&ssl_max_protocol_version=TLSv1.2`, {tls: 'TLSv1.2'}],
    [`${ann}?sslmode=disable&ssl=true`, encrypted],
    [`${ann}?ssl=true&sslmode=disable`, clear],
    ['tls@$MAIN/shop?sslmode=allow', encrypted],
    ['tls@$MAIN/shop?sslmode=disable', /rejects connection/],
    ['plain@$MAIN/shop', clear],
    ['plain@$MAIN/shop?sslmode=require', /rejects connection/],
    ['ann:secret@$BARE/shop', clear],
    ['ann:secret@$BARE/shop', /has no TLS/, {PGSSLMODE: 'require'}],
    ['ann:secret@$BARE/shop', /has no TLS/, {PGREQUIRESSL: '1'}],
    [`${ann}?sslmode=required`, /sslmode cannot be "required"\. Did you mean "require"/],
    [`${ann}?channel_binding=require`, encrypted],
    [`${ann}?channel_binding=require&sslmode=disable`, /channel_binding is required/],
    ['old:secret@$MAIN/shop?channel_binding=require', /channel_binding is required/],
    ['tls@$MAIN/shop?channel_binding=require', /channel_binding is required/],
    [`${ann}?gssencmode=require`, /no GSSAPI/],
  ]),
);

testOnServers("the server's certificate is checked as psql checks it", (t) => {
  const as = (host) => `tls@${host}:$PORT/shop?hostaddr=127.0.0.1&sslmode=verify-full`;
  const signed = `tls@$SIGNED/shop?sslmode=verify-full&${root('authority')}`;
  return agree(t, [
    [`${ann}?sslmode=verify-ca`, /not signed by one that is trusted/],
    [`${as('localhost')}`, /not signed by one that is trusted/],
    [`${ann}?sslmode=verify-ca&${root('server')}`, encrypted],
    [`${ann}?sslmode=verify-ca&${root('other')}`, /not signed/],
    [`${ann}?sslmode=verify-ca&${root('none')}`, /none\.crt, but there is no such file/],
    [`${ann}?sslmode=require&${root('server')}`, encrypted],
    [`${ann}?sslmode=require&${root('other')}`, /not signed/],
    [`${ann}?sslmode=require`, /not signed/, {'.postgresql/root.crt': 'other.crt'}],
    [`${ann}?${root('other')}`, clear],
    [
      `${ann}?sslmode=verify-full&${root('server')}`,
      /for localhost, \*\.shops\.test, db\.test, not 127/,
    ],
    [as('localhost'), encrypted, {'.postgresql/root.crt': 'server.crt'}],
    [as('North.shops.test'), encrypted, {PGSSLROOTCERT: '$CERTS/server.crt'}],
    [`${as('a.b.shops.test')}&${root('server')}`, /not a\.b\.shops\.test/],
    [`${as('db.test')}&${root('server')}`, /not db\.test/],
    [signed, {server: 'signed'}],
    [`${signed}&sslcrl=$CERTS/empty.crl`, {server: 'signed'}],
    [`${signed}&sslcrl=$CERTS/revoked.crl`, /is revoked/],
    [signed, /is revoked/, {'.postgresql/root.crl': 'revoked.crl'}],
  ]);
});

testOnServers('a client certificate logs in', (t) => {
  const carol = (crt, key) => `carol@$MAIN/shop?sslcert=$CERTS/${crt}.crt&sslkey=$CERTS/${key}.key`;
  const known = {certificate: '/CN=carol'};
  const atHome = {
    '.postgresql/postgresql.crt': 'carol.crt',
    '.postgresql/postgresql.key': 'carol.key',
  };
  return agree(t, [
    [carol('carol', 'carol'), known],
    ['carol@$MAIN/shop', known, {PGSSLCERT: '$CERTS/carol.crt', PGSSLKEY: '$CERTS/carol.key'}],
    ['carol@$MAIN/shop', known, atHome],
    [`${carol('carol', 'locked')}&sslpassword=secret-phrase`, known],
    [`${carol('carol', 'locked')}&sslpassword=secret`, /Check its pass phrase/],
    ['carol@$MAIN/shop', /requires a valid client certificate/],
    [carol('forged', 'forged'), /does not trust your certificate/],
    [carol('carol', 'other'), /key is not that of your certificate/],
    [carol('carol', 'open'), /open to others/],
    [carol('carol', 'none'), /has no key/],
  ]);
});

testOnServers("a key's pass phrase is asked for", async (t) => {
  const written = 'carol@$MAIN/shop?sslcert=$CERTS/carol.crt&sslkey=$CERTS/locked.key';
  const {url, env} = await setUp(t, written);
  check(t, await ourSession(url, env), /has a pass phrase/);
  const answer = async (prompt) =>
    /^Pass phrase for .*locked\.key: $/.test(prompt) && 'secret-phrase';
  check(t, await ourSession(url, env, answer), {user: 'carol'});
});

testOnServers('a password is found where psql finds it', (t) => {
  const [bare, found] = ['ann@$MAIN/shop', {user: 'ann'}];
  const others = '# *:*:*:*:no\n*:1:*:*:no\n*:*:other:*:no\n*:*:*:old:no\nlocalhost:*:*:*:no\n';
  return agree(t, [
    [bare, /wants a password/],
    ['ann:secrets@$MAIN/shop', /authentication failed/, {PGPASSWORD: 'secret'}],
    [bare, found, {PGPASSWORD: 'secret', '.pgpass': '*:*:*:*:no'}],
    ['ann:@$MAIN/shop', found, {PGPASSWORD: '', '.pgpass': '*:*:*:*:secret\r\n'}],
    [bare, found, {'.pgpass': `${others}$MAIN:shop:ann:secret\n*:*:*:*:no`}],
    [bare, /authentication failed.*\.pgpass/, {'.pgpass': '*:*:*:*:secrets'}],
    [bare, /wants a password/, {'.pgpass': others}],
    ['ann@/shop', found, {'.pgpass': 'localhost:*:*:*:no\n$SOCKETS:$PORT:shop:ann:secret'}],
    ['a%40b%20c@$MAIN/shop', {user: 'a@b c'}, {'.pgpass': '*:*:*:a@b c:secret\\:/?#@+\\\\ß'}],
    [`${bare}?passfile=$HOME/my.pass`, found, {'my.pass': '*:*:*:*:secret'}],
    [bare, /chmod 600/, {PGPASSFILE: '$HOME/open.pass', 'open.pass': '*:*:*:*:secret'}],
  ]);
});

testOnServers('services and options apply', (t) => {
  const text =
    '[a]\ndbname=ann\n\n[shop]\n# Ours\nhost=127.0.0.1\nuser=ann\npassword=secret\ndbname=other\n';
  const own = {'.pg_service.conf': text};
  return agree(t, [
    ['?service=shop', {database: 'other', user: 'ann'}, {...own, PGDATABASE: 'shop'}],
    ['/shop', {database: 'shop', socket: false}, {...own, PGSERVICE: 'shop'}],
    ['?service=shop', {database: 'other'}, {PGSERVICEFILE: '$HOME/my.conf', 'my.conf': text}],
    ['?service=shop', {database: 'other'}, {'pg_service.conf': text}],
    ['?service=none', /no service "none"/, own],
    ['?service=a', /Line 2 of/, {'.pg_service.conf': '[a]\npassword secret'}],
    [`${ann}?options=-c%20search_path%3Dsales`, {path: 'sales'}, {PGOPTIONS: '-c search_path=b'}],
    [ann, {path: 'b', timeout: '5s'}, {PGOPTIONS: '-c search_path=b -c statement_timeout=5s'}],
    [`${ann}?options=-c%20none%3D1`, /unrecognized configuration parameter "none"/],
    [`${ann}?application_name=till`, {application: 'till'}, {PGAPPNAME: 'desk'}],
    [ann, {application: 'desk', zone: 'Asia/Tokyo'}, {PGAPPNAME: 'desk', PGTZ: 'Asia/Tokyo'}],
    [`${ann}?connect_timeout=20&keepalives=0&client_encoding=UTF8`, {user: 'ann'}],
    [`${ann}?connect_timeout=soon`, /connect_timeout is not a number/],
  ]);
});

testWith([...tools, 'pgbouncer'], test.serial)('PgBouncer lets in whom it lets psql', async (t) => {
  const {port} = await startPgbouncer(t, (await servers()).main, {users: {ann: 'secret'}});
  const cases = [
    ['ann:secret@$POOLER/shop?dbname=other', {user: 'ann', database: 'other'}],
    ['ann@$POOLER/shop', {zone: 'Asia/Tokyo'}, {PGPASSWORD: 'secret', PGTZ: 'Asia/Tokyo'}],
    ['ann:secrets@$POOLER/shop', /password authentication failed/],
    ['ann:secret@$POOLER/shop?sslmode=require', /has no TLS/],
  ];
  await agree(t, cases, {POOLER: `127.0.0.1:${port}`});
});

testOnServers("what psql 15 does not know: pg's parameters, and later ones", async (t) => {
  const system = 'tls@$SIGNED/shop?sslrootcert=system';
  for (const [written, expected, given] of [
    [`${ann}?statement_timeout=5000&lock_timeout=9&query_timeout=60000`, {timeout: '5s'}],
    [`${ann}?idle_in_transaction_session_timeout=60000&pgbouncer=true`, encrypted],
    [`${ann}?options=-c+search_path=sales`, {path: 'sales'}],
    [`${ann}?sslmode=no-verify&${root('other')}`, encrypted],
    [`${ann}?ssl=no-verify`, encrypted],
    [`${ann}?ssl=0`, clear],
    [`${ann}?sslmode=verify-ca&ssl=true`, /not signed/],
    [`${ann}?uselibpqcompat=true&sslmode=require`, encrypted],
    ['a@b c:secret:%2F%3F%23@+\\ß@$MAIN/shop', {user: 'a@b c'}],
    [`${ann}?sslmode=require&${root('none')}`, /no such file/],
    [system, {server: 'signed'}, {SSL_CERT_FILE: '$CERTS/authority.crt'}],
    [system, /not signed/, {SSL_CERT_FILE: '$CERTS/other.crt'}],
    [`${system}&sslmode=require`, /too weak/],
    [`${ann}?require_auth=scram-sha-256`, encrypted],
    [`${ann}?require_auth=md5`, /"scram-sha-256", which require_auth does not allow/],
    ['tls@$MAIN/shop?require_auth=!none', /"none", which require_auth does not allow/],
    ['ann:secret@$NOBODY,$MAIN/shop?load_balance_hosts=random', {server: 'main'}],
  ]) {
    const {url, env} = await setUp(t, written, given);
    check(t, await ourSession(url, env), expected, written);
  }
});

testOnServers(
  'the command creates a table where psql finds it, and warns of nothing',
  async (t) => {
    const given = {'.pgpass': '*:*:other:ann:secret', 'bins.scr': screenFile};
    const {url, env} = await setUp(t, 'ann@$MAIN/shop?dbname=other&sslmode=require', given);
    const args = ['report', 'bins.scr', 'Bins', '--db', url];
    const {status, stderr} = await scrpaint(args, {cwd: env.HOME, env});
    t.is(status, 0, stderr);
    t.regex(stderr, /^scrpaint: Created 1 empty table in postgres:\/\/ann@[\d.:]+\/other\.\n$/);
    const exists = async (where) => (await psql(where, ["select to_regclass('bin')"], env)).stdout;
    t.is(await exists(url), 'bin\n');
    t.is(await exists((await servers()).main.urlOf('shop')), '\n');
  },
);
