import {spawnSync} from 'node:child_process';
import test from 'ava';

const probes = {
  cobc: 'cobc --version && echo "#include <libcob.h>" | cc -E -',
  dbfread: '/usr/bin/python3 -c "import dbfread"',
  locales: 'test -f /usr/share/i18n/locales/de_DE && command -v localedef',
  ncurses: 'echo "#include <ncurses.h>" | cc -E -',
  nss_wrapper: '[ "$(id -u)" = 0 ] || ! LD_PRELOAD=libnss_wrapper.so env true 2>&1 | grep .',
  pgbouncer: 'test -x /usr/sbin/pgbouncer || command -v pgbouncer',
  postgresql: 'ls /usr/lib/postgresql/*/bin/initdb || command -v initdb',
  sshd: 'test -x /usr/sbin/sshd',
};
const found = new Map();

function has(tool) {
  if (!found.has(tool)) {
    const probe = probes[tool] ?? `command -v ${tool}`;
    found.set(tool, spawnSync('sh', ['-c', probe], {stdio: 'ignore'}).status === 0);
  }
  return found.get(tool);
}

/** AVA's `test`, for tests that need tools. Without them a test is left out, or fails under CI. */
export function testWith(tools, declare = test) {
  const missing = tools.filter((tool) => !has(tool)).join(', ');
  if (!missing) return declare;
  return process.env.CI
    ? (title) => test(title, (t) => t.fail(`CI must install: ${missing}`))
    : (title, body) => test.skip(`${title} (left out: needs ${missing})`, body);
}
