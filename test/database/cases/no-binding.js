// A copy of scrpaint for which npm has not installed SQLite's binding, or has no binary of it.
import {cpSync, mkdirSync, readdirSync, symlinkSync} from 'node:fs';
import {join} from 'node:path';
import {runCommand} from '../../support/command.js';
import {sqliteDatabase, testOnPostgres} from '../../support/databases.js';
import {root, scratchFolder} from '../../support/folder.js';

const script = 'CREATE TABLE cup (name text)';
const binding = 'node_modules/@photostructure/sqlite';

testOnPostgres('all but SQLite works without its binding', script, async (t, postgres) => {
  const copy = scratchFolder(t);
  const bring = (path, filter) =>
    cpSync(join(root, path), join(copy, path), {recursive: true, filter});
  for (const path of ['bin', 'dist', 'package.json']) bring(path);
  mkdirSync(join(copy, 'node_modules'));
  for (const name of readdirSync(join(root, 'node_modules'))) {
    if (!/^(\.|@photostructure)/.test(name))
      symlinkSync(join(root, 'node_modules', name), join(copy, 'node_modules', name));
  }
  const importing = ({where}) =>
    runCommand(process.execPath, [join(copy, 'bin/scrpaint.js'), 'import', where, '--out', '-']);
  const sqlite = await sqliteDatabase(t, script);
  t.regex((await importing(postgres)).stdout, /cupBrowse/);
  const missing = await importing(sqlite);
  t.is(missing.status, 2);
  t.regex(missing.stderr, /SQLite cannot be used, .* is not installed\. Run "npm install"/);
  bring(binding, (path) => !/sqlite\/(prebuilds|build|src)$/.test(path));
  t.regex((await importing(sqlite)).stderr, /SQLite cannot be used, .* does not load here/);
});
