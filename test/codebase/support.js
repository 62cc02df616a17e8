import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {runCommand} from '../support/command.js';

export const options = {codebase: true};
export const onRows = (fields) => fields.map((field, row) => ({row: row + 1, col: 14, ...field}));
export const form = (fields, keys) => ({
  screens: [{name: 'Form', text: 'The screen', fields: onRows(fields)}],
  ...keys,
});

/** A table's records, as an outside reader sees them. */
export async function readTable(path, encoding = '') {
  const script = `import dbfread, json, sys
print(json.dumps(list(dbfread.DBF(sys.argv[1], sys.argv[2] or None)), default=str))`;
  const {status, stdout, stderr} = await runCommand('/usr/bin/python3', [
    '-c',
    script,
    path,
    encoding,
  ]);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** Another program locks the table: with flock, or else `size` bytes from `place` with fcntl. */
export async function holdLock(t, path, place, size) {
  const call = size ? `lockf(table, LOCK_EX, ${size}, ${place})` : 'flock(table, LOCK_EX)';
  const script = `from fcntl import *; import sys
table = open(sys.argv[1], 'r+b'); ${call}; print(flush=True); sys.stdin.read()`;
  const holder = spawn('/usr/bin/python3', ['-c', script, path]);
  const exit = once(holder, 'exit');
  const release = () => (holder.stdin.end(), exit);
  t.teardown(release);
  await once(holder.stdout, 'data');
  return release;
}

/** A column is `[name, type, width, decimals, flags]`, and a record its bytes as Latin-1. */
export function tableBytes(columns, records, {version = 3, mark = 0, end = '\x1a'} = {}) {
  const backlink = version >> 4 === 3 ? 263 : 0;
  const header = Buffer.alloc(32 * (columns.length + 1) + 1 + backlink);
  header[0] = version;
  header.writeUInt32LE(records.length, 4);
  header.writeUInt16LE(header.length, 8);
  header.writeUInt16LE(
    columns.reduce((sum, column) => sum + column[2], 1),
    10,
  );
  header[29] = mark;
  for (const [index, [name, type, ...bytes]] of columns.entries()) {
    header.write(name.padEnd(11, '\0') + type, 32 * (index + 1));
    header.set(bytes, 32 * (index + 1) + 16);
  }
  header[32 * (columns.length + 1)] = 0x0d;
  return Buffer.concat([header, Buffer.from(records.join('') + end, 'latin1')]);
}
