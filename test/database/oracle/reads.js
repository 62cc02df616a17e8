// Reading through scrpaint, and asking the same in plain SQL.
import assert from 'node:assert/strict';
import {literal} from './kinds.js';
import {some} from './schemas.js';

/** Leaves out what may differ between two true texts of one value, such as trailing zeros. */
export function essenceOf({family, isFloat, isBlob, isUntyped}, text) {
  if (text === null) return null;
  if (isBlob) return text.startsWith('\\x') ? text.length / 2 - 1 : Number.parseInt(text.slice(1));
  if (!(family === 'number' || isUntyped) || !/^-?\d[-+.\de]*$/.test(text)) return text;
  if (isFloat) return Number(text);
  return text
    .replace(/(\.\d*?)0*$/, '$1')
    .replace(/\.$/, '')
    .replace(/^-0$/, '0');
}

/** As an expression reads a number: NULL for what is none, and 0 for the empty text. */
export function numberIn({isSqlite}, {kind}, at) {
  if (isSqlite) return `CASE WHEN typeof(${at}) <> 'text' THEN ${at} WHEN ${at} = '' THEN 0 END`;
  return `CASE WHEN ${kind.shown(at)} ~ '^-?\\d' THEN (${kind.shown(at)})::numeric END`;
}

export const exactText = ({isSqlite}, {kind}, at) =>
  `((${kind.shown(at)}) COLLATE ${isSqlite ? 'BINARY' : '"C"'})`;

/** An untyped column's type is up to the import, and a name such as `not` is a word of its own. */
export const isComputable = ({kind, name}) => !kind.isBlob && !kind.isUntyped && name !== 'not';

function comparison({random: {pick, oneIn}, dialect}, column) {
  const {kind, name} = column;
  const at = `t.${column.sql}`;
  const [text, value] = [exactText(dialect, column, at), pick(kind.values)];
  const sign = pick(['=', '<>', '<', '<=', '>', '>=']);
  if (value === '' || oneIn(6)) return [`${name} = ''`, `coalesce(${text}, '') = ''`];
  if (kind.family === 'truth') return [name, `${text} = 'true'`];
  if (kind.family === 'number')
    return [`${name} ${sign} ${value}`, `${numberIn(dialect, column, at)} ${sign} ${value}`];
  if (kind.family === 'text')
    return [`${name} ${sign} ${literal(value)}`, `${text} ${sign} ${literal(value)}`];
  const isDay = dialect.isSqlite ? `${text} LIKE '____-%'` : `${text} ~ '^\\d{4}-[^B]*$'`;
  const day = literal(value.slice(0, 10));
  const its = `CASE WHEN ${isDay} THEN substr(${text}, 1, 10) END`;
  return [`${name} ${sign} ${day}`, `${its} ${sign} ${day}`];
}

/** As an expression, and as SQL about `t`. Undefined where no column can be compared. */
export function randomFilter(trial, table, depth = 2) {
  const {pick, oneIn} = trial.random;
  const columns = table.columns.filter(isComputable);
  if (columns.length === 0) return undefined;
  if (depth === 0 || !oneIn(3)) return comparison(trial, pick(columns));
  const [a, b] = [0, 1].map(() => randomFilter(trial, table, depth - 1));
  const word = pick(['and', 'or', 'and not', 'or not']);
  return [0, 1].map((side) => `(${a[side]}) ${word} (${b[side]})`);
}

/** A value of the column, and the SQL that finds it. */
export function randomRange({random, dialect}, column) {
  const {kind} = column;
  const at = `t.${column.sql}`;
  if (random.oneIn(6)) return [null, `${exactText(dialect, column, at)} IS NULL`];
  const value = random.pick(kind.values);
  if (kind.isUntyped) return [value, `${kind.shown(at)} = ${literal(value)}`];
  return [value, `${kind.compared(at)} = ${kind.write(value)}`];
}

/** The table's columns, and one of each parent's. A foreign key never leads to an heir's record. */
function reachOf({random}, table) {
  const items = table.columns.map((column) => ({
    ...column,
    path: column.name,
    at: `t.${column.sql}`,
  }));
  const joins = table.links.map(({parent, columns, name}, index) => {
    const column = random.pick(parent.columns);
    items.push({...column, path: `${name}.${column.name}`, at: `p${index}.${column.sql}`});
    const same = columns.map(({sql}, at) => `p${index}.${parent.key[at].sql} = t.${sql}`);
    const only = parent.heir ? 'ONLY' : '';
    return `LEFT JOIN ${only} ${parent.sql} p${index} ON ${same.join(' AND ')}`;
  });
  return {items, from: `FROM ${table.sql} t ${joins.join(' ')}`};
}

function randomQuery(trial, table) {
  const {random} = trial;
  const {items, from} = reachOf(trial, table);
  const order = some(random, items, random.below(3));
  const filter = random.oneIn(2) ? randomFilter(trial, table) : undefined;
  const ranged = random.oneIn(4) ? random.pick(table.columns) : undefined;
  const range = ranged && randomRange(trial, ranged);
  const query = {
    table: table.entry,
    columns: items.map(({path}) => path),
    order: order.map(({path}) => path),
    reverse: random.oneIn(3),
    filter: filter && trial.compiled(table, filter[0]),
    equal: range && {[ranged.name]: range[0]},
  };
  const rest = `${from} WHERE (${filter?.[1] ?? '1 = 1'}) AND ${range?.[1] ?? '1 = 1'}`;
  trial.story.push(`-- read ${JSON.stringify({...query, table: table.name})}\n-- as ${rest}`);
  return {query, items, order, rest};
}

/** Gives the rows in runs that the order does not tell apart, and within which any order is right. */
async function runsOf({theirs}, {query, items, order, rest}) {
  const terms = order.map(({kind, at}) => kind.compared(at) + (query.reverse ? ' DESC' : ''));
  const rank = `dense_rank() OVER (${terms.length > 0 ? `ORDER BY ${terms.join(', ')}` : ''})`;
  const found = await theirs.rows([rank, ...items.map(({kind, at}) => kind.shown(at))], rest);
  const runs = [];
  for (const [place, ...texts] of found) (runs[place - 1] ??= []).push(texts);
  return runs;
}

function assertRuns(items, rows, runs, what) {
  const essences = (run) =>
    run.map((texts) => JSON.stringify(texts.map((x, at) => essenceOf(items[at].kind, x)))).sort();
  const left = [...rows];
  const cut = runs.map(({length}) => left.splice(0, length));
  assert.deepEqual([...cut, left].map(essences), [...runs, []].map(essences), what);
}

async function paged({db, random}, query, direction, most) {
  const isForwards = direction === 'forwards';
  for (let rows = []; ;) {
    const from = rows.at(isForwards ? -1 : 0);
    const includesFrom = from !== undefined && random.oneIn(3);
    const limit = 2 + random.below(5);
    const page = await db.page(query, {direction, from, includesFrom, limit});
    const others = includesFrom ? rows.filter((row) => row !== from) : rows;
    rows = isForwards ? [...others, ...page] : [...page, ...others];
    if (page.length < limit || rows.length > most) return rows;
  }
}

export async function all(parts) {
  const found = [];
  for await (const part of parts) found.push(part);
  return found;
}

async function compareTotals({db, theirs, dialect, random}, {query, items, rest}) {
  const item = random.pick(items.filter(({kind}) => kind.family === 'number'));
  const number = numberIn(dialect, item, item.at);
  const sum = dialect.isSqlite ? `decimal_sum(${number})` : `sum(${number})::text`;
  const [[count, known, total]] = await theirs.rows(['count(*)', `count(${number})`, sum], rest);
  const code = `#${item.path}`;
  const totals = await db.totals(query, [{kind: 'cnt'}, {kind: 'cnt', code}, {kind: 'sum', code}]);
  const exact = {family: 'number'};
  assert.deepEqual(
    [Number(totals[0]), Number(totals[1]), essenceOf(exact, totals[2])],
    [count, known, known === 0 ? null : essenceOf(exact, total)],
    `the totals of ${item.path}`,
  );
}

export async function compareRead(trial, table) {
  const {db, count} = trial;
  const asked = randomQuery(trial, table);
  const {query, items, order} = asked;
  const runs = await runsOf(trial, asked);
  const {length} = runs.flat();
  const texts = (rows) => rows.map(({values}) => query.columns.map((path) => values[path]));
  const ids = (rows) => rows.map(({id}) => id);

  const forwards = await paged(trial, query, 'forwards', length);
  assertRuns(items, texts(forwards), runs, 'the pages');
  assert.equal(new Set(ids(forwards)).size, length, 'each row has an id of its own');
  assert.deepEqual(ids(await paged(trial, query, 'backwards', length)), ids(forwards), 'backwards');
  assert.deepEqual(texts((await all(db.stream(query))).flat()), texts(forwards), 'the stream');

  const parts = await all(db.scan(query, order.length));
  const scanned = parts.flatMap(({count: rows, columns}) =>
    Array.from({length: rows}, (_, at) => query.columns.map((_, place) => columns[place][at])),
  );
  assertRuns(items, scanned, runs, "a report's scan");
  if (order.length > 0) {
    const groups = parts.flatMap((part) => part.groups.at(-1));
    const starts = (list) => list.map((each, at) => each !== list[at - 1]);
    const places = runs.flatMap((run, place) => run.map(() => place));
    assert.deepEqual(starts(groups), starts(places), "a report's groups");
  }
  if (items.some(({kind}) => kind.family === 'number')) await compareTotals(trial, asked);
  count('reads');
  count('rows read', length);
}
