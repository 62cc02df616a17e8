// Edits and batches, each as a call to scrpaint and as the plain SQL that means the same.
import assert from 'node:assert/strict';
import {completeProcedure} from '../../../source/model/app/application.ts';
import {isNumberColumn} from '../../../source/model/app/dictionary.ts';
import {UserError} from '../../../source/model/errors.ts';
import {runPass} from '../../../source/procedures/batch/pass.ts';
import {startSession} from '../../../source/procedures/engines.ts';
import {unseenStage} from '../../../source/runtime/unattended.ts';
import {literal} from './kinds.js';
import {essenceOf, exactText, isComputable, randomFilter, randomRange} from './reads.js';
import {listed, some, writable} from './schemas.js';

const isUnkept = ({given}) => given.some(([{kind}, value]) => kind.unkept.includes(value));

export const batchRun = (db, file, procedure) =>
  startSession({...file, procedures: [procedure]}, db, unseenStage()).open(
    procedure,
    {},
    (running) => runPass(running, {}, () => {}),
  );

/** All that scrpaint may refuse though SQL would not: its words, and when it may say them. */
const designedRefusals = {
  'a value that would not read back': [/cannot hold that/, isUnkept],
  'a trigger or rule that drops the write': [
    /kept the record from being/,
    ({table}) => table.traits.has('drops') || table.traits.has('marking rule'),
  ],
  'a trigger that keeps a record, which refers to another of the batch': [
    /records refer to this one/,
    ({table, told}) =>
      told && table.traits.has('drops') && table.links.some(({parent}) => parent === table),
  ],
  'a trigger that would drop a write that lacks a required value': [
    /is required/,
    ({table, given}) => table.traits.has('drops') && given.some(([, value]) => value === null),
  ],
  'NULL in a primary key of SQLite': [
    /is required/,
    ({table, given, isNew}, {isSqlite}) =>
      isSqlite &&
      table.isPrimary &&
      table.key.some((key) => {
        const pair = given.find(([column]) => column === key);
        return pair ? pair[1] === null : isNew;
      }),
  ],
  'a sum with what is no number': [
    /cannot be computed/,
    ({computed}) => computed?.kind.strays.length > 0,
  ],
  'a size that SQLite declares and does not enforce': [
    /holds at most/,
    ({computed}, {isSqlite}) => isSqlite && computed?.entry.length !== undefined,
  ],
};

function randomValue({pick, oneIn}, {kind}) {
  if (oneIn(8)) return null;
  const odd = [...kind.wrong, ...kind.unkept];
  return pick(odd.length > 0 && oneIn(5) ? odd : kind.values);
}

function written({kind, entry}, value) {
  if (value === null) return 'NULL';
  return kind.isUntyped && isNumberColumn(entry) ? value : kind.write(value);
}

const valuesOf = (given) => Object.fromEntries(given.map(([{name}, value]) => [name, value]));
const assignments = (given) =>
  given.map(([column, value]) => `${column.sql} = ${written(column, value)}`).join(', ');

async function rowsOf({db}, {entry, columns}) {
  const query = {table: entry, columns: columns.map(({name}) => name)};
  return db.page(query, {direction: 'forwards', limit: 1000});
}

async function insertion(trial, table) {
  const {random, db, dialect} = trial;
  const columns = writable(table).filter(() => !random.oneIn(8));
  const values = new Map(columns.map((column) => [column, randomValue(random, column)]));
  for (const {parent, columns: own} of table.links.filter(() => !random.oneIn(4))) {
    const rows = await rowsOf(trial, parent);
    const key = parent.key.map(({name}) => rows[0]?.values[name]);
    if (own.every(({kind}, at) => kind.values.includes(key[at])))
      own.forEach((column, at) => values.set(column, key[at]));
  }
  // A form has no way to tell a NULL from a number that is left to the database.
  for (const [column, value] of values) if (column.entry.auto && !value) values.delete(column);
  const tag = String(1000 + trial.step);
  const given = [[table.columns[0], tag], ...values];
  // A text that may not be NULL is empty unless it is given.
  const empties = writable(table).filter(
    (column) =>
      column.entry.not_null &&
      !values.has(column) &&
      !column.given &&
      column.kind.type !== 'needed',
  );
  const all = [...given, ...empties.map((column) => [column, ''])];
  if (!dialect.isSqlite) {
    // A refused insert may or may not have used up a number.
    const renumber = `SELECT setval(oid, ${50 + trial.step}) FROM pg_class WHERE relkind = 'S'`;
    await Promise.all([trial.ours.run(renumber), trial.theirs.run(renumber)]);
  }
  return {
    given,
    tag,
    isNew: true,
    sql: `INSERT INTO ${table.sql} (${listed(all.map(([column]) => column))})
      VALUES (${all.map((pair) => written(...pair)).join(', ')})`,
    run: () => db.transaction((writer) => writer.insert(table.entry, valuesOf(given))),
  };
}

async function update(trial, table) {
  const {random, db} = trial;
  const row = random.pick(await rowsOf(trial, table));
  if (!row) return undefined;
  // What is left as it was is not written, so it fires no trigger.
  const given = some(random, writable(table), 1 + random.below(2))
    .map((column) => [column, randomValue(random, column)])
    .filter(([{name}, value]) => value !== row.values[name]);
  if (given.length === 0) return undefined;
  const {tag} = row.values;
  return {
    given,
    tag,
    sql: `UPDATE ${table.sql} SET ${assignments(given)} WHERE tag = ${tag}`,
    run: () => db.transaction((writer) => writer.update(row, {...row.values, ...valuesOf(given)})),
  };
}

async function deletion(trial, table) {
  const row = trial.random.pick(await rowsOf(trial, table));
  if (!row) return undefined;
  return {
    sql: `DELETE FROM ${table.sql} WHERE tag = ${row.values.tag}`,
    run: () => trial.db.transaction((writer) => writer.delete(row)),
  };
}

/** `changes` is SQL for the records that it would change, since a batch writes no others. */
function randomSetting({random, dialect, step}, table) {
  const column = random.pick(writable(table).filter(isComputable));
  if (!column) return undefined;
  const {kind, name, sql} = column;
  const text = exactText(dialect, column, `t.${sql}`);
  const computing = (source, value, changes = `${text} IS NOT NULL`) => ({
    set: {[name]: source},
    computed: column,
    assigned: `${sql} = ${value}`,
    changes,
  });
  // Whether keys clash halfway is a matter of order, so they move far, and never twice alike.
  const leap = `${211 + step * step * 17}${kind.adds ? '.25' : ''}`;
  if (kind.adds !== undefined && random.oneIn(2)) {
    const sum = `${sql} + ${leap}`;
    return computing(`${name} + ${leap}`, kind.adds ? `round(${sum}, ${kind.adds})` : sum);
  }
  const letter = literal(String.fromCodePoint(0x3b1 + step));
  if (kind.joins && random.oneIn(2)) return computing(`${name} + ${letter}`, `${sql} || ${letter}`);
  if (kind.family === 'truth' && random.oneIn(2)) {
    const [yes, no] = kind.values.map(kind.write);
    const other = `CASE ${text} WHEN 'true' THEN ${no} WHEN 'false' THEN ${yes} END`;
    return computing(`not ${name}`, dialect.isSqlite ? other : `NOT ${sql}`);
  }
  const twin = table.columns.find((c) => c !== column && c.kind === kind && isComputable(c));
  const isUnique = table.key.includes(column) || table.index?.column === column;
  if (twin && !isUnique && kind.strays.length === 0 && kind.family !== 'text' && random.oneIn(2)) {
    const differs = `${text} IS DISTINCT FROM ${exactText(dialect, twin, `t.${twin.sql}`)}`;
    return computing(twin.name, twin.sql, differs);
  }
  const value = random.oneIn(6) ? null : random.pick(kind.values.filter(Boolean));
  const source = value !== null && kind.family === 'text' ? literal(value) : String(value);
  // A moment may be written otherwise than it reads, and is then written anew.
  const isRespelled = kind.hasZone || kind.storedAs?.includes('T');
  const isSame =
    dialect.isSqlite && kind.family === 'number' && value !== null
      ? `t.${sql} IS ${value}`
      : `${text} IS NOT DISTINCT FROM ${literal(value)}`;
  if (
    value !== null &&
    (isRespelled || kind.isFloat || kind.type === 'NUMERIC') &&
    table.traits.size > 0
  )
    return undefined;
  const given = [[column, value]];
  return {set: {[name]: source}, given, assigned: assignments(given), changes: `NOT (${isSame})`};
}

function batchOf(trial, table, properties, sqlWhere) {
  const {random, db, file} = trial;
  const filter = random.oneIn(5) ? undefined : randomFilter(trial, table);
  const ranged = random.oneIn(6) && table.key.length === 1 && isComputable(table.key[0]);
  const range = ranged ? randomRange(trial, table.key[0]) : [null];
  const isRanged = range[0] !== null && table.key[0].kind.family === 'number';
  const procedure = completeProcedure({
    ...{name: 'Batch', template: 'batch', table: table.name, filter: filter?.[0], ...properties},
    ...(isRanged && {range_limit: table.key[0].name, range_value: range[0]}),
  });
  return {
    told: JSON.stringify(procedure),
    sql: sqlWhere(`(${filter?.[1] ?? '1 = 1'}) AND ${isRanged ? range[1] : '1 = 1'}`),
    run: () => batchRun(db, file, procedure),
  };
}

function changingBatch(trial, table) {
  const setting = randomSetting(trial, table);
  if (!setting) return undefined;
  const {set, assigned, changes} = setting;
  const sqlWhere = (chosen) =>
    `UPDATE ${table.sql} AS t SET ${assigned} WHERE ${chosen} AND ${changes}`;
  return {...setting, ...batchOf(trial, table, {set}, sqlWhere)};
}

const deletingBatch = (trial, table) =>
  batchOf(
    trial,
    table,
    {action: 'delete'},
    (chosen) => `DELETE FROM ${table.sql} AS t WHERE ${chosen}`,
  );

// prettier-ignore
const writes = [
  ...Array(3).fill(['inserts', insertion]), ...Array(4).fill(['updates', update]),
  ...Array(2).fill(['deletes', deletion]), ...Array(4).fill(['changing batches', changingBatch]),
  ['deleting batches', deletingBatch],
];

/** Every record exactly: in SQLite with each value's type, and in PostgreSQL with its own table. */
async function contentsOf(program, {dialect, tables}) {
  const log = {sql: 'log', real: 'log', columns: [{sql: 'event'}, {sql: 'tag'}]};
  const selects = [...tables, log].map(({sql, real, columns}) => {
    const record = dialect.isSqlite
      ? [literal(real), ...columns.map((column) => `quote(t.${column.sql})`)].join(', ')
      : 't.tableoid::regclass, row(t.*)::text';
    return `SELECT ${dialect.isSqlite ? 'json_array' : 'json_build_array'}(${record}) FROM ${sql} t`;
  });
  return (await program.run(selects.join(';\n'))).sort();
}

/** What a save gives back is what a form goes on with, so it must be the record as it now is. */
async function compareSaved({theirs}, {table, tag}, {values}) {
  const {columns, sql} = table;
  const shown = columns.map((column) => column.kind.shown(`t.${column.sql}`));
  const essences = (texts) => texts.map((text, at) => essenceOf(columns[at].kind, text));
  const found = await theirs.rows(shown, `FROM ${sql} t WHERE tag = ${tag}`);
  const saved = columns.map(({name}) => values[name]);
  assert.deepEqual([saved].map(essences), found.map(essences), 'the record that a save gives');
}

/** SQLite's RESTRICT objects at each record, where a batch may delete those that refer to each other. */
async function attemptAsOne({theirs, count}, sql) {
  const outcome = await theirs.attempt(`BEGIN; PRAGMA defer_foreign_keys = on;\n${sql};\nCOMMIT`);
  if (!outcome.error) count('done by design: deleting records that restrict only each other');
  return outcome;
}

export async function compareWrite(trial, table) {
  const {random, dialect, ours, theirs, count, story} = trial;
  const [what, make] = random.pick(writes);
  const made = await make(trial, table);
  if (!made) return;
  const write = {table, given: [], ...made};
  story.push(`-- ${what} ${write.told ?? ''}\n${write.sql};`);
  let saved, refusal;
  try {
    saved = await write.run();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    refusal = error.message;
    story.push(`-- scrpaint: ${refusal}`);
  }
  const [designed] =
    Object.entries(designedRefusals).find(
      ([, [words, isDue]]) => words.test(refusal ?? '') && isDue(write, dialect),
    ) ?? [];
  let {error} = designed ? {} : await theirs.attempt(write.sql);
  if (error && !refusal && dialect.isSqlite && make === deletingBatch)
    ({error} = await attemptAsOne(trial, write.sql));
  if (error) story.push(`-- ${error}`);
  if (refusal && !designed) assert.ok(error, 'scrpaint refused what plain SQL does');
  if (error) assert.ok(refusal, 'scrpaint did what plain SQL refuses');
  const [actual, expected] = await Promise.all(
    [ours, theirs].map((each) => contentsOf(each, trial)),
  );
  assert.deepEqual(actual, expected, 'the tables');
  if (!refusal && write.tag) await compareSaved(trial, write, saved);
  count(designed ? `refused by design: ${designed}` : refusal ? 'refused by both' : what);
  count('writes');
}
