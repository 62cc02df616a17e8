// Browses the table `person` of a database, and prints what each step took and the memory used.
import {openDatabase} from '../../source/database/open.ts';
import {applicationDefaults} from '../../source/model/app/application.ts';
import {peakMemory} from './memory.js';
import {median} from './probe.js';

const table = {
  name: 'person',
  columns: [
    {name: 'id', type: 'integer', required: true},
    {name: 'name'},
    {name: 'owed', type: 'decimal', decimals: 2},
  ],
  keys: [{columns: ['id'], primary: true}, {columns: ['name']}],
};
const file = {tables: [table], application: applicationDefaults};
const query = {table, columns: ['name', 'owed'], order: ['name']};
const [rounds, limit] = [15, 20];
const times = {open: [], page: [], end: [], locate: []};
let memory = 0;

async function timed(step, work) {
  const started = performance.now();
  const result = await work();
  times[step].push(performance.now() - started);
  return result;
}

for (let round = 0; round < rounds; round++) {
  let db;
  let rows = await timed('open', async () => {
    db = await openDatabase(process.argv[2], file);
    return db.page(query, {direction: 'forwards', limit});
  });
  await timed('end', () => db.page(query, {direction: 'backwards', limit}));
  const found = await timed('locate', () => db.locate(query, 'name 8'));
  if (rows.length < limit || !found.values.name.startsWith('Name 8')) throw new Error('Not found.');
  for (let from = found, count = 0; count < 5; count++, from = rows.at(-1))
    rows = await timed('page', () => db.page(query, {direction: 'forwards', from, limit}));
  memory = Math.max(memory, peakMemory(process.pid));
  await db.close();
}

const medians = Object.entries(times).map(([step, each]) => [step, median(each)]);
console.log(JSON.stringify({...Object.fromEntries(medians), memory}));
