// One random schema in twin databases: imported, and then read and written on both sides.
import assert from 'node:assert/strict';
import {openDatabase} from '../../../source/database/open.ts';
import {realName} from '../../../source/model/app/dictionary.ts';
import {compileIn} from '../../../source/model/app/meanings.ts';
import {parentJoins} from '../../../source/model/app/relations.ts';
import {newFile} from '../../../source/model/screen/screen.ts';
import {randomFrom} from '../../conformance/random.js';
import {dictionaryAt} from '../cases/opened.js';
import {compareRead} from './reads.js';
import {randomSchema} from './schemas.js';
import {compareWrite} from './writes.js';

const zones = [
  'America/Los_Angeles',
  'Pacific/Kiritimati',
  'America/St_Johns',
  'Pacific/Pago_Pago',
];
const steps = 24;

/** Makes one of the zones this process's own. */
export const enterZone = (seed) => (process.env.TZ = zones[seed % zones.length]);

/** The table with its entry in the dictionary, and the names that the import gave. */
async function matched(table, dictionary, theirs) {
  const entry = dictionary.find((each) => realName(each) === table.real);
  const columns = [];
  for (const column of table.columns) {
    const own = entry.columns.find((each) => realName(each) === column.real);
    const {storedAs} = column.kind;
    if (own.stored_as !== storedAs) {
      // Too few values do not show their spelling, so a person has to say.
      const [[known]] = await theirs.rows(
        [`count(DISTINCT t.${column.sql})`],
        `FROM ${table.sql} t`,
      );
      assert.ok(known < 2, `${column.real} is stored as ${storedAs}, not ${own.stored_as}`);
      own.stored_as = storedAs;
    }
    // A view shares its columns with its table, but not their names.
    columns.push(
      Object.assign(table.definition ? {...column} : column, {entry: own, name: own.name}),
    );
  }
  for (const link of table.links) {
    const joins = parentJoins(dictionary, entry);
    link.name = joins.find((join) => join.columns[0] === link.columns[0].entry).name;
  }
  return Object.assign(table, {entry, columns, name: entry.name});
}

async function play(trial, schema) {
  const {random, where, ours, theirs, story} = trial;
  const views = schema.views.map(({definition}) => definition);
  const [before, records, after] = [schema.definitions, schema.records, views].map((statements) =>
    statements.join(';\n'),
  );
  story.push(`${before};\n${records};\n${after};`);
  const load = async (program) => {
    await program.run(before);
    await program.attempt(records);
    await program.run(after);
  };
  await Promise.all([load(ours), load(theirs)]);
  const dictionary = await dictionaryAt(where);
  const readable = [...schema.tables, ...schema.views];
  for (const table of readable) await matched(table, dictionary, theirs);
  if (schema.isUnenforced) {
    story.push('-- From here on, only the dictionary holds the relations.');
    await ours.run(trial.dialect.unenforcing);
  }
  const file = {...newFile('Main'), tables: dictionary};
  const compiled = ({name}, source) => compileIn(file, {name: 'P', table: name}, source).code;
  const db = await openDatabase(where, file);
  try {
    for (let step = 0; step < steps; step++) {
      const now = {...trial, tables: schema.tables, file, db, compiled, step};
      if (step % 4 === 0) await compareRead(now, random.pick(readable));
      else await compareWrite(now, random.pick(schema.tables));
    }
  } finally {
    await db.close();
  }
}

/** Throws where the two sides differ, with all that led there. */
export async function trySchema(dialect, fresh, seed, count) {
  const random = randomFrom(seed);
  const schema = randomSchema(random, dialect);
  const twins = await fresh(enterZone(seed));
  const story = [];
  try {
    await play({...twins, dialect, random, count, story}, schema);
  } catch (error) {
    const difference =
      error.actual?.length >= 0 &&
      [error.actual, error.expected].map((side) => JSON.stringify(side));
    const sides = difference ? `\nscrpaint:  ${difference[0]}\nplain SQL: ${difference[1]}` : '';
    const again = `Try it again with ORACLE_SEED=${seed}.`;
    throw new Error(`${story.join('\n')}\n\n${error.message}${sides}\n${again}`, {cause: error});
  } finally {
    await twins.close();
  }
  count('schemas');
  if (schema.isUnenforced) count('schemas with relations in the dictionary alone');
  for (const {traits} of schema.tables) for (const trait of traits) count(`tables: ${trait}`);
}
