// PgBouncer in transaction mode, in front of a test's PostgreSQL server.
import {spawn} from 'node:child_process';
import {chmodSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {createInterface} from 'node:readline';
import {scratchFolder} from './folder.js';
import {freePort, owner, password} from './postgres.js';

// Its input ends however the tests do, and that ends the pooler.
const keeper = `
  pgbouncer pgbouncer.ini 2>&1 &
  exec > /dev/null
  read -r _
  kill $!
`;

const configuration = (server, port, poolSize) => `[databases]
* = host=127.0.0.1 port=${server.port}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = plain
auth_file = users
pool_mode = transaction
default_pool_size = ${poolSize}
log_connections = 0
log_disconnections = 0
`;

/** It runs until the test ends. `users` are passwords by name, for roles other than tester. */
export async function startPgbouncer(t, server, {poolSize = 2, users = {}} = {}) {
  const folder = scratchFolder(t);
  chmodSync(folder, 0o755);
  const logins = Object.entries({tester: password, ...users});
  writeFileSync(
    join(folder, 'users'),
    logins.map(([name, its]) => `"${name}" "${its}"\n`).join(''),
  );
  const port = await freePort();
  writeFileSync(join(folder, 'pgbouncer.ini'), configuration(server, port, poolSize));
  const child = spawn('sh', ['-c', keeper], {
    ...owner(),
    cwd: folder,
    env: {PATH: `${process.env.PATH}:/usr/sbin`},
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  t.teardown(() => void child.stdin.end());
  await new Promise((resolve, reject) => {
    const log = [];
    createInterface(child.stdout)
      .on('line', (line) => (line.includes('process up') ? resolve() : log.push(line)))
      .on('close', () => reject(new Error(`PgBouncer did not start:\n${log.join('\n')}`)));
  });
  return {
    port,
    urlOf: (database) => server.urlOf(database).replace(`:${server.port}/`, `:${port}/`),
  };
}
