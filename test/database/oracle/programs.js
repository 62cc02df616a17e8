// The real `sqlite3` and `psql`, each kept running, and the twin databases that they work on.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {join} from 'node:path';
import {createInterface} from 'node:readline';
import {postgresDatabase} from '../../support/databases.js';
import {scratchFolder} from '../../support/folder.js';
import {pathWithPostgres} from '../../support/postgres.js';

const end = 'that is all';

function running(command, {echo, asJson}) {
  const child = spawn('sh', ['-c', 'exec "$@" 2>&1', 'sh', ...command], {
    env: {PATH: pathWithPostgres(), TZ: process.env.TZ, LC_ALL: 'C.UTF-8'},
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  const output = createInterface(child.stdout)[Symbol.asyncIterator]();

  /** Each statement stands by itself. `error` is the first that the program reported. */
  async function attempt(script) {
    child.stdin.write(`${script};\n${echo} ${end}\n`);
    const lines = [];
    for (let line; (line = await output.next()).value !== end;) {
      if (line.done) throw new Error(`${command[0]} ended:\n${lines.join('\n')}`);
      lines.push(line.value);
    }
    return {lines, error: lines.find((line) => /^((Parse|Runtime) error|\S*\s?ERROR:)/.test(line))};
  }

  async function run(script) {
    const {lines, error} = await attempt(script);
    if (error) throw new Error(`${command[0]} says ${lines.join('\n')}\nof ${script}`);
    return lines;
  }

  return {
    attempt,
    run,
    rows: async (columns, rest) =>
      (await run(`SELECT ${asJson}(${columns.join(', ')}) ${rest}`)).map((row) => JSON.parse(row)),
    close: () => (child.stdin.end(), closed),
  };
}

/**
 * Each of these gives `fresh(zone)`, which makes two empty databases. scrpaint is to open `where`,
 * which the program `ours` only loads and looks at. Plain SQL goes to `theirs`.
 */
export function sqliteTwins(t) {
  const folder = scratchFolder(t);
  let count = 0;
  return async () => {
    const paths = ['ours', 'theirs'].map((side) => join(folder, `${side}${++count}.db`));
    const [ours, theirs] = paths.map((path) =>
      running(['sqlite3', '-batch', '-init', '/dev/null', path], {
        echo: '.print',
        asJson: 'json_array',
      }),
    );
    for (const each of [ours, theirs])
      await each.run('.timeout 30000\nPRAGMA foreign_keys = on; PRAGMA synchronous = off');
    return {
      where: paths[0],
      ours,
      theirs,
      close: () => Promise.all([ours.close(), theirs.close()]),
    };
  };
}

export function postgresTwins(t) {
  let programs;
  async function start() {
    // The session's zone is never the person's.
    const zoning = `DO $$ BEGIN
      EXECUTE format('ALTER DATABASE %I SET timezone = %L', current_database(), 'Asia/Kathmandu');
      END $$`;
    const twins = [await postgresDatabase(t, zoning), await postgresDatabase(t, zoning)];
    const [ours, theirs] = twins.map(({where}) =>
      running(['psql', '-XqAt', where], {echo: '\\echo', asJson: 'json_build_array'}),
    );
    t.teardown(() => Promise.all([ours.close(), theirs.close()]));
    for (const each of [ours, theirs]) {
      await each.run(`SET client_min_messages = error; SET jit = off;
        CREATE EXTENSION citext SCHEMA pg_catalog`);
    }
    return {where: twins[0].where, ours, theirs, close() {}};
  }
  return async (zone) => {
    const twins = await (programs ??= start());
    const script = `DROP SCHEMA IF EXISTS public, "Far away" CASCADE;
      CREATE SCHEMA public; CREATE SCHEMA "Far away"; SET timezone = '${zone}'`;
    await Promise.all([twins.ours.run(script), twins.theirs.run(script)]);
    return twins;
  };
}
