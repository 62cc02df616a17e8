// Seeded random schemas with their first records. Each table has a column `tag`, which is in no key
// and is different in each record, so that plain SQL can name the record that scrpaint has.
import {literal, name, postgresKinds, postgresTypes, sqliteKinds} from './kinds.js';

// prettier-ignore
const tableNames = [
  'item', 'Order', 'order line', 'a"b', "it's", 't', 'v', 'Größe', '2nd', 'a.b', 'j0', '$1?', 'step 0',
];
// prettier-ignore
const columnNames = [
  'id', 'Name', 'select', 'unit price', 'x"y', "o'k", 't', 'c0', 'column1', 'rowid', 'oid', 'é', '1',
  'a.b', '$1', '?', '%s', 'constructor', '__proto__', 'today', 'not', 'a, b', 'done',
];
/** The types that have several spellings of one value. */
const loose = /^(interval|citext|numeric)$|caseless|NOCASE|RTRIM/;
const dictionaryActions = ['NO ACTION', 'CASCADE', 'CASCADE', 'SET NULL'];
const actions = [...dictionaryActions, 'RESTRICT', 'SET DEFAULT'];
/** Beside these, a relation in a dictionary means something else than a foreign key does. */
const needsForeignKeys = /inheritance|drops|raises|replaces|rule/;

export const listed = (columns) => columns.map(({sql}) => sql).join(', ');
export const writable = ({columns}) => columns.filter((each) => !each.source && !each.isKept);

export function some({below}, list, count) {
  const left = [...list];
  return Array.from({length: Math.min(count, left.length)}, () =>
    left.splice(below(left.length), 1).pop(),
  );
}

const columnOf = (real, kind, more) => ({real, sql: name(real), kind, ...more});

function randomTable(random, dialect, real, earlier, isUnenforced) {
  const {below, pick, oneIn} = random;
  const isStrict = dialect.isSqlite && oneIn(5);
  const kinds = dialect.kinds.filter((kind) => (isStrict ? kind.isStrict : !kind.isOnlyStrict));
  const names = some(random, columnNames, 12);
  const column = (kind, more) => columnOf(names.pop(), kind, more);
  // To a dictionary's relation, a key that is spelled anew has changed, though SQL finds it equal.
  const keyKinds = kinds.filter(({isKey, type}) => isKey && !(isUnenforced && loose.test(type)));
  const keyKind = () => (oneIn(3) ? kinds[0] : pick(keyKinds));
  const key = Array.from({length: pick([0, 1, 1, 1, 2])}, () => column(keyKind()));
  const others = Array.from({length: 2 + below(3)}, () => column(pick(kinds)));
  const schema = !dialect.isSqlite && oneIn(6) ? '"Far away".' : '';
  const table = {real, sql: schema + name(real), isStrict, key, links: [], traits: new Set()};
  table.isPrimary = key.length > 0 && !oneIn(6);
  for (const each of others) {
    each.isRequired = oneIn(6);
    if (oneIn(4)) each.given = each.kind.write(pick(each.kind.values));
  }
  const fits = (parent) => parent.key.length > 0 && parent.key.every((c) => kinds.includes(c.kind));
  const parents = [...earlier, ...(oneIn(3) ? [table] : [])].filter(fits);
  for (const parent of some(random, parents, pick([1, 1, 2]))) {
    const [onDelete, onUpdate] = [0, 1].map(() => pick(isUnenforced ? dictionaryActions : actions));
    // A dictionary clears only those columns that may be NULL, where SQL would refuse.
    const mayBeRequired = !(isUnenforced && [onDelete, onUpdate].includes('SET NULL'));
    const columns = parent.key.map(({kind}) =>
      column(kind, {isRequired: mayBeRequired && oneIn(8)}),
    );
    table.links.push({parent, columns, onDelete, onUpdate, isDeferred: oneIn(4)});
    // A child's own key may begin with its parent's.
    if (
      !parents.includes(table) &&
      key.length === 1 &&
      columns.length === 1 &&
      mayBeRequired &&
      oneIn(4)
    )
      key.unshift(...columns);
    else others.push(...columns);
  }
  const source = pick(others);
  if (oneIn(4) && source.kind.type !== 'needed') others.push(column(source.kind, {source}));
  const kept = ['tag', 'touched'].map((each) => columnOf(each, kinds[0], {isKept: true}));
  table.columns = [kept[0], ...some(random, [...key, ...others], Infinity), kept[1]];
  const indexed = others.filter((each) => each.kind.isKey);
  if (indexed.length > 0 && oneIn(2)) table.index = {column: pick(indexed), isUnique: oneIn(3)};
  return table;
}

function definitionOf(table, {numbering = '', onConflict = ''}) {
  const columns = table.columns.map((column) => {
    const {sql, kind, isRequired, given, source} = column;
    return [
      `${sql} ${kind.type}`,
      column === table.key[0] && numbering,
      isRequired && 'NOT NULL',
      given && `DEFAULT (${given})`,
      source && `GENERATED ALWAYS AS (${source.sql}) STORED`,
    ];
  });
  const links = table.links.map(({parent, columns, onDelete, onUpdate, isDeferred}) => [
    `FOREIGN KEY (${listed(columns)}) REFERENCES ${parent.sql} (${listed(parent.key)})`,
    `ON DELETE ${onDelete} ON UPDATE ${onUpdate}`,
    isDeferred && 'DEFERRABLE INITIALLY DEFERRED',
  ]);
  const key = [table.isPrimary ? 'PRIMARY KEY' : 'UNIQUE', `(${listed(table.key)})`, onConflict];
  const parts = [...columns, ...(table.key.length > 0 ? [key] : []), ...links];
  const lines = parts.map((words) => words.filter(Boolean).join(' '));
  return `CREATE TABLE ${table.sql} (\n  ${lines.join(',\n  ')})`;
}

function* indexOf({real, sql, index}, isUnique = index?.isUnique) {
  if (!index) return;
  const unique = isUnique ? 'UNIQUE ' : '';
  yield `CREATE ${unique}INDEX ${name(`${real} index`)} ON ${sql} (${index.column.sql})`;
}

const events = ['INSERT', 'UPDATE', 'DELETE'];
const recordIn = (event) => (event === 'DELETE' ? 'old' : 'new');
const logging = (event) => `INSERT INTO log VALUES ('${event}', ${recordIn(event)}.tag)`;
/** The first records are spared, by their tags. */
const isChosen = (event) =>
  `${recordIn(event)}.tag % 3 = 0${event === 'INSERT' ? ' AND new.tag >= 1000' : ''}`;

/** `has(trait, times)` gives the table that trait once in so many times. */
function* sqliteTable({pick}, table, has) {
  const {sql, real, isPrimary, isStrict, traits} = table;
  const options = [isPrimary && has('without rowid', 4) && 'WITHOUT ROWID', isStrict && 'STRICT'];
  if (isStrict) traits.add('strict');
  const onConflict = table.key.length > 0 && has('replaces', 10) ? 'ON CONFLICT REPLACE' : '';
  const definition = definitionOf(table, {onConflict}).replace(
    'STORED',
    pick(['STORED', 'VIRTUAL']),
  );
  yield `${definition} ${options.filter(Boolean).join(', ')}`;
  yield* indexOf(table);
  const trigger = (what, when, body) =>
    `CREATE TRIGGER ${name(`${real} ${what} ${when}`)} ${when} ON ${sql} BEGIN ${body}; END`;
  if (has('logs', 3))
    for (const event of events) yield trigger('logs', `AFTER ${event}`, logging(event));
  if (has('touches', 4)) {
    const touch = `UPDATE ${sql} SET touched = coalesce(touched, 0) + 1 WHERE tag = new.tag`;
    yield trigger('touches', 'AFTER INSERT', touch);
    yield trigger('touches', `AFTER UPDATE OF ${pick(writable(table)).sql}`, touch);
  }
  for (const trait of ['drops', 'raises'].filter((each) => has(each, 8))) {
    const event = pick(events);
    const how = trait === 'drops' ? 'IGNORE' : `${pick(['ABORT', 'ROLLBACK'])}, 'Not that one'`;
    yield trigger(trait, `BEFORE ${event}`, `SELECT RAISE(${how}) WHERE ${isChosen(event)}`);
  }
}

function* postgresTable({pick}, table, has) {
  const {sql, real, key} = table;
  const part = (suffix) => name(`${real} ${suffix}`);
  const isWhole =
    key[0]?.kind.type === 'integer' && table.links.every((l) => l.columns[0] !== key[0]);
  const numbering = isWhole && has('identity', 2) ? 'GENERATED BY DEFAULT AS IDENTITY' : '';
  const definition = definitionOf(table, {numbering});
  // Money and bits have no hash, and that of an enum differs between the twins.
  const isParted = !/money|cash|bit|mood/.test(key[0]?.kind.type) && has('partitions', 4);
  if (isParted) {
    yield `${definition} PARTITION BY HASH (${key[0]?.sql ?? 'tag'})`;
    for (const at of [0, 1])
      yield `CREATE TABLE ${part(at)} PARTITION OF ${sql} FOR VALUES WITH (MODULUS 2, REMAINDER ${at})`;
  } else yield definition;
  yield* indexOf(table, table.index?.isUnique && !isParted);
  if (!isParted && has('inheritance', 4)) {
    table.heir = part('heir');
    yield `CREATE TABLE ${table.heir} (extra text DEFAULT 'more') INHERITS (${sql})`;
  }
  const trigger = (what, when, body) => `CREATE FUNCTION ${part(what)}() RETURNS trigger
    LANGUAGE plpgsql AS ${literal(`BEGIN ${body}; RETURN coalesce(new, old); END`)};
    CREATE TRIGGER ${name(what)} ${when} ON ${sql} FOR EACH ROW EXECUTE FUNCTION ${part(what)}()`;
  if (has('logs', 3))
    for (const event of events) yield trigger(`logs ${event}`, `AFTER ${event}`, logging(event));
  if (has('touches', 4)) {
    const when = `BEFORE INSERT OR UPDATE OF ${pick(writable(table)).sql}`;
    yield trigger('touches', when, 'new.touched := coalesce(new.touched, 0) + 1');
  } else if (has('touches afterwards', 6)) {
    const when = `AFTER INSERT OR UPDATE OF ${pick(writable(table)).sql}`;
    const touch = `UPDATE ${sql} SET touched = coalesce(touched, 0) + 1 WHERE tag = new.tag`;
    yield trigger('touches', when, touch);
  }
  for (const trait of ['drops', 'raises'].filter((each) => has(each, 8))) {
    const event = pick(events);
    const how = trait === 'drops' ? 'RETURN NULL' : "RAISE 'Not that one'";
    // A dropped cascade would leave orphans, on which nothing can agree.
    const isOwn = 'pg_trigger_depth() = 1';
    yield trigger(
      trait,
      `BEFORE ${event}`,
      `IF ${isChosen(event)} AND ${isOwn} THEN ${how}; END IF`,
    );
  }
  const rule = (event, what) => `CREATE RULE ${name(event)} AS ON ${event} TO ${sql} DO ${what}`;
  const given = table.columns.filter(({source}) => !source);
  const toHeir = `INSERT INTO ${table.heir} (${listed(given)})
    VALUES (${given.map((column) => `new.${column.sql}`).join(', ')})`;
  if (table.heir && has('routing rule', 4)) yield rule('INSERT', `INSTEAD ${toHeir}`);
  else if (table.heir && has('routing trigger', 3))
    yield trigger('routes', 'BEFORE INSERT', `${toHeir}; RETURN NULL`);
  else if (has('logging rule', 6))
    for (const event of events) yield rule(event, `ALSO ${logging(event)}`);
  else if (table.links.length === 0 && has('marking rule', 6))
    yield rule('DELETE', `INSTEAD UPDATE ${sql} SET touched = -1 WHERE tag = old.tag`);
}

/** Some break a constraint, in both twins alike. */
function* recordsOf({below, pick, oneIn}, table, nextTag) {
  const columns = writable(table);
  for (let left = 6 + below(12); left > 0; left--) {
    const values = new Map();
    for (const column of columns) {
      const {kind, isRequired} = column;
      const isNull = !isRequired && !(table.isPrimary && table.key.includes(column)) && oneIn(5);
      const isStray = kind.strays.length > 0 && oneIn(kind.isUntyped ? 1 : 6);
      values.set(
        column,
        isNull ? 'NULL' : isStray ? pick(kind.strays) : kind.write(pick(kind.values)),
      );
    }
    for (const {parent, columns: own} of table.links) {
      const one = `FROM ${parent.sql} ORDER BY tag LIMIT 1 OFFSET ${below(4)}`;
      own.forEach((column, at) => values.set(column, `(SELECT ${parent.key[at].sql} ${one})`));
    }
    const into = table.heir && oneIn(2) ? table.heir : table.sql;
    yield `INSERT INTO ${into} (tag, ${listed(columns)})
      VALUES (${nextTag()}, ${[...values.values()].join(', ')})`;
  }
}

/** With no `tag` in it, and each record twice, a view has rows that are alike in everything. */
function viewOf(random, dialect, table) {
  const columns = some(random, writable(table), 1 + random.below(2));
  const [real, select] = [`${table.real} view`, `SELECT ${listed(columns)} FROM ${table.sql}`];
  const kind = !dialect.isSqlite && random.oneIn(3) ? 'MATERIALIZED VIEW' : 'VIEW';
  const twice = random.oneIn(2) ? ', (SELECT 1 AS once UNION SELECT 2) AS twice' : '';
  const definition = `CREATE ${kind} ${name(real)} AS ${select}${twice}`;
  return {real, sql: name(real), columns, links: [], definition};
}

export const sqlite = {
  isSqlite: true,
  kinds: sqliteKinds,
  types: [],
  define: sqliteTable,
  // With a foreign key that leads nowhere, scrpaint cannot have SQLite enforce any.
  unenforcing: 'CREATE TABLE dangling (id REFERENCES nowhere)',
};

export const postgres = {
  kinds: postgresKinds,
  types: [postgresTypes],
  define: postgresTable,
  unenforcing: `DO $$ DECLARE k record; BEGIN
    FOR k IN SELECT conrelid, conname FROM pg_constraint WHERE contype = 'f' AND conparentid = 0
    LOOP EXECUTE format('ALTER TABLE %s DROP CONSTRAINT %I', k.conrelid::regclass, k.conname);
    END LOOP; END $$`,
};

/** `isUnenforced` leaves the relations to scrpaint, while its twin still has the foreign keys. */
export function randomSchema(random, dialect) {
  const isUnenforced = random.oneIn(4);
  const tables = [];
  const definitions = [...dialect.types, 'CREATE TABLE log (event text, tag integer)'];
  for (const real of some(random, tableNames, 2 + random.below(2))) {
    const table = randomTable(random, dialect, real, tables, isUnenforced);
    const has = (trait, times) =>
      !(isUnenforced && needsForeignKeys.test(trait)) &&
      random.oneIn(times) &&
      Boolean(table.traits.add(trait));
    definitions.push(...dialect.define(random, table, has));
    if (table.key.length === 0) table.traits.add('keyless');
    if (table.columns.some(({source}) => source)) table.traits.add('generated column');
    tables.push(table);
  }
  let tag = 0;
  const records = tables.flatMap((table) => [...recordsOf(random, table, () => ++tag)]);
  return {
    tables,
    views: [viewOf(random, dialect, random.pick(tables))],
    definitions,
    records,
    isUnenforced,
  };
}
