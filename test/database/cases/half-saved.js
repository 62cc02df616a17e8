// A program that stays in the middle of a transaction until it is killed.
import {once} from 'node:events';
import {opened} from './opened.js';

const {db, all, table} = await opened({teardown() {}}, {where: process.argv[2]});
await db.transaction(async (writer) => {
  await writer.update((await all('t'))[0], {name: 'Half'});
  // More than SQLite's cache holds, so that a part of it reaches the file.
  await writer.insert(table('t'), {name: 'x'.repeat(3_000_000)});
  process.stdout.write(`${(await all('t', {columns: []})).length} records`);
  await once(process.stdin.resume(), 'end');
  throw new Error('Nobody killed it.');
});
