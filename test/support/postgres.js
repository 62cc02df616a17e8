// A PostgreSQL server of a test's own, on a free loopback port and in a temporary folder.
import {execFileSync, spawn} from 'node:child_process';
import {once} from 'node:events';
import {
  chownSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import {createServer} from 'node:net';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {createInterface} from 'node:readline';

export const password = 'open-sesame';

// It obeys a line at a time. Its input ends however the tests do, and then it clears up.
const keeper = `
  trap '' PIPE
  # Making a cluster takes far longer than copying one, so the first is kept for the rest.
  blank="$(dirname "$1")/scrpaint-blank-$(id -u)-$(initdb --version | tr -cd '0-9.')"
  if [ -O "$blank" ] && [ -f "$blank/PG_VERSION" ] && cp -a "$blank" data; then :; else
    rm -rf data
    echo ${password} > password
    initdb -D data -U tester --pwfile=password -A password -E UTF8 --locale=C.UTF-8 -N \\
      --wal-segsize=1 > log 2>&1 && cp -a data copy && mv -T copy "$blank" 2> /dev/null
  fi
  mkdir locales
  for name in $LOCALES; do
    # The order of letters takes seconds to build, so it is left as that of C.
    sed '/^LC_COLLATE/,/^END LC_COLLATE/cLC_COLLATE\\ncopy "C"\\nEND LC_COLLATE' \
      "/usr/share/i18n/locales/\${name%.*}" | localedef -f UTF-8 "locales/$name" >> log 2>&1
  done
  export LOCPATH="$1/locales"
  printf '%s\\n' "listen_addresses = '127.0.0.1'" "unix_socket_directories = ''" "$SETTINGS" \
    >> data/postgresql.conf
  [ -z "$ACCESS" ] || echo "$ACCESS" > data/pg_hba.conf
  while read -r verb port; do
    pg_ctl "$verb" -D data -w -t 150 -m immediate -l log -o "-p $port -F \
      -c full_page_writes=off -c autovacuum=off -c shared_buffers=32MB" < /dev/null > /dev/null 2>&1
    echo $?
  done
  pg_ctl stop -D data -w -m immediate > /dev/null 2>&1
  rm -rf "$1"
`;

/** Debian keeps the server's programs off the path. */
export function pathWithPostgres() {
  const home = '/usr/lib/postgresql';
  const versions = existsSync(home) ? readdirSync(home).sort((a, b) => b - a) : [];
  return [...versions.map((version) => join(home, version, 'bin')), process.env.PATH].join(':');
}

/** PostgreSQL will not run as root. */
export function owner() {
  if (process.getuid() !== 0) return {};
  const id = (flag) => Number(execFileSync('id', [flag, 'nobody'], {encoding: 'utf8'}));
  return {uid: id('-u'), gid: id('-g')};
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const {port} = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/**
 * `stop` is as abrupt as a power cut, and `start` brings it back on the same port. `locales` are
 * names such as de_DE.UTF-8, for `lc_monetary`. `settings` go into postgresql.conf, `access` is
 * the lines of pg_hba.conf, and `files` are texts by name. Those are in `folder`, which a setting
 * may name as $FOLDER.
 */
export async function startPostgres({locales = [], settings = {}, access = [], files = {}} = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'scrpaint-postgres-'));
  const user = owner();
  if (user.uid) chownSync(folder, user.uid, user.gid);
  for (const [name, text] of Object.entries(files)) {
    writeFileSync(join(folder, name), text, {mode: 0o600});
    if (user.uid) chownSync(join(folder, name), user.uid, user.gid);
  }
  const lines = Object.entries(settings).map(([name, value]) => `${name} = '${value}'`);
  const child = spawn('sh', ['-c', keeper, 'sh', folder], {
    ...user,
    cwd: folder,
    env: {
      PATH: pathWithPostgres(),
      LOCALES: locales.join(' '),
      SETTINGS: lines.join('\n').replaceAll('$FOLDER', folder),
      ACCESS: access.join('\n'),
    },
    detached: true,
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  child.unref();
  child.stdin.unref();
  let port;

  async function obeys(verb) {
    child.stdout.ref();
    child.stdin.write(`${verb} ${port}\n`);
    const {value} = await answers.next();
    child.stdout.unref();
    return value === '0';
  }

  async function order(verb) {
    if (await obeys(verb)) return;
    throw new Error(`PostgreSQL did not ${verb}:\n${readFileSync(join(folder, 'log'), 'utf8')}`);
  }

  // Another program may take the port while the folder is being prepared.
  port = await freePort();
  if (!(await obeys('start'))) {
    port = await freePort();
    await order('start');
  }
  return {
    port,
    folder,
    urlOf: (database) => `postgres://tester:${password}@127.0.0.1:${port}/${database}`,
    stop: () => order('stop'),
    start: () => order('start'),
  };
}
