// Random filters on a table of odd values. What SQL lets through must hold all that the filter keeps.
import assert from 'node:assert/strict';
import {connect} from '../../../source/database/connection.ts';
import {filtered} from '../../../source/database/reading/filtering.ts';
import {readRows} from '../../../source/database/reading/paging.ts';
import {readDictionary} from '../../../source/database/schema.ts';
import {prepareQuery} from '../../../source/database/reading/selection.ts';
import {compileIn, typeInExpressions} from '../../../source/model/app/meanings.ts';
import {dayOf, isoPicture} from '../../../source/model/values/date.ts';
import {decimalPattern} from '../../../source/model/values/fraction.ts';
import {newFile} from '../../../source/model/screen/screen.ts';
import {randomFrom} from '../../conformance/random.js';
import {literal} from './kinds.js';
import {some} from './schemas.js';
import {enterZone} from './trial.js';

const [columnCount, recordCount, filterCount] = [9, 60, 160];
const signs = ['=', '=', '<>', '<', '<=', '>', '>='];
const usualValues = {
  // prettier-ignore
  number: [
    '0', '1', '2', '3', '0.1', '0.3', '-1', '0.005', '1000000', `1${'0'.repeat(320)}`, `0.${'0'.repeat(330)}1`,
  ],
  date: ['0001-01-01', '9999-12-31', '2024-03-10', '2024-11-03', '1970-01-01'],
  text: ['', 'a', 'A', 'B', 'é', 'true', '12', '~', '\0', '\uFFFD', '(1 byte)'],
};
// prettier-ignore
const soughtParts = ['', 'a', 'B', 'bo', 'É', 'ß', 'S', 'i', '%', '_', '\\', ' ', '1', '-0', 'Ǆ', '本', '`'];
const counts = [0, 1, 1, 2, 3, -1, -2, 1.5, 1e12];
const datePartValues = {
  year: [1, 1969, 1999, 2000, 2024, 2024.5, 9999],
  month: [1, 2, 3, 12],
  day: [1, 13, 29, 31],
  weekday: [1, 3, 4, 6, 7],
};

/** Its constants are mostly values that some record has, since mistakes lie at the edges. */
function expressionsOn({pick, oneIn, below}, {columns}, rows) {
  const ofType = (type) => columns.filter((column) => typeInExpressions(column).type === type);
  const spelled = {
    number: (value) => decimalPattern.test(value) && `(${value.replace('+', '')})`,
    text: literal,
    date: (value) =>
      dayOf(value.slice(0, 10), isoPicture) !== undefined && literal(value.slice(0, 10)),
  };
  function constant(type, column = pick(ofType(type))) {
    const held = column && !oneIn(4) ? pick(rows).values[column.name] : null;
    return (held !== null && spelled[type](held)) || spelled[type](pick(usualValues[type]));
  }
  const count = () => `(${pick(counts)})`;
  function sought(depth) {
    if (oneIn(5)) return any('text', depth - 1);
    const column = pick(ofType('text'));
    const held = [...((column && pick(rows).values[column.name]) ?? '')];
    const piece = held.slice(below(2), 1 + below(4)).join('');
    return literal(oneIn(2) ? pick(soughtParts) : oneIn(2) ? piece : piece.toUpperCase());
  }
  function moment() {
    const column = pick(ofType('date'));
    const day = constant('date', column).slice(1, -1);
    const held = column && /^.{10}[ T](\d\d:\d\d:\d\d)/.exec(pick(rows).values[column.name]);
    return `datetime('${day}T${held?.[1] ?? pick(['00:00', '12:00', '23:59:59'])}')`;
  }
  /** These are the conditions that people write with the functions, each near its edge. */
  function call(depth) {
    const [sign, text, day] = [pick(signs), any('text', depth - 1), any('date', depth - 2)];
    const [part, type] = [pick(Object.keys(datePartValues)), pick(['number', 'text', 'date'])];
    return pick([
      ...['contains', 'starts', 'ends'].map((name) => () => `${name}(${text}, ${sought(depth)})`),
      () => `(${part}(${day}) ${sign} ${pick(datePartValues[part])})`,
      () => `(${pick([day, `datetime(${day})`, `date(${day})`])} ${sign} ${moment()})`,
      () => `(mod(${any('number', depth - 2)}, ${pick([2, -3, 0.5, 0])}) ${sign} ${below(2)})`,
      () => `(position(${text}, ${sought(depth)}) ${sign} ${below(3)})`,
      () => `(${any('text', 1)} ${sign} ${sought(0)})`,
      () => `oneof(${any(type, depth - 1)}, ${leaf(type)}, ${constant(type)}, ${constant(type)})`,
      () => `empty(${any(type, depth - 1)})`,
      () => `matches(${text}, '[a-z]+')`,
    ])();
  }
  function leaf(type) {
    const column = pick(ofType(type));
    if (type === 'date') return column?.name ?? 'today';
    if (type === 'truth') return column?.name ?? pick(['true', 'false']);
    return column && !oneIn(4) ? column.name : constant(type);
  }
  function any(type, depth) {
    if (depth <= 0) return leaf(type);
    const part = (its = type) => any(its, depth - 1 - below(2));
    const forms = {
      number: [
        ...[...'+-*/'].map((sign) => () => `(${part()} ${sign} ${part()})`),
        () => `(- ${part()})`,
        () => `abs(${part()})`,
        () => `round(${part()}, ${pick([0, 1, 2, 30])})`,
        () => `len(${part('text')})`,
        () => `(${part('date')} - ${part('date')})`,
        () => `(datetime(${part('date')}) - ${moment()})`,
        () => `int(${part()})`,
        () => `mod(${part()}, ${part()})`,
        () => `number(${part('text')})`,
        () => `position(${part('text')}, ${sought(depth)})`,
        () => `instring(${sought(depth)}, ${part('text')}, ${pick([1, 1, 2, -1])}, 1)`,
        () => `${pick(Object.keys(datePartValues))}(${part('date')})`,
      ],
      text: [
        () => `(${part()} + ${part()})`,
        () => `(${leaf('date')} + ${part()})`,
        () => `${pick(['upper', 'lower'])}(${part()})`,
        () => `${pick(['trim', 'clip'])}(${part()})`,
        () => `${pick(['left', 'right', 'mid'])}(${part()}, ${count()})`,
        () => `${pick(['mid', 'sub'])}(${part()}, ${count()}, ${count()})`,
        () => `replace(${part()}, ${sought(depth)}, ${sought(depth)})`,
        () => `text(${part(pick(['number', 'date']))})`,
      ],
      date: [
        () => `(${part()} ${pick(['+', '-'])} ${part('number')})`,
        () => `add_months(${part()}, ${oneIn(3) ? part('number') : count()})`,
        () => `date(${pick([2024, `year(${part()})`])}, ${part('number')}, ${pick([1, 13, 29])})`,
        () => `date(${leaf('text')})`,
      ],
      truth: [
        () => `(${condition(depth - 1)} ${pick(['and', 'or', '=', '<>'])} ${condition(depth - 1)})`,
        () => `(not ${condition(depth - 1)})`,
      ],
    }[type];
    const choice = pick(type === 'truth' ? ['coalesce'] : ['coalesce', 'min', 'max']);
    if (oneIn(8)) return `${choice}(${part()}, ${part()})`;
    return oneIn(8) ? `if(${condition(depth - 1)}, ${part()}, ${part()})` : pick(forms)();
  }
  function condition(depth) {
    if (depth > 0 && oneIn(4)) return any('truth', depth);
    if (oneIn(2)) return `${oneIn(3) ? '(not ' : '('}${call(depth)})`;
    const column = pick(columns);
    const {type} = typeInExpressions(column);
    if (oneIn(10)) return `(${column.name} ${pick(signs)} '')`;
    if (type === 'truth') return column.name;
    const sides = [
      oneIn(2) ? column.name : any(type, depth),
      oneIn(3) ? any(type, depth - 1) : constant(type, column),
    ];
    return `(${(oneIn(4) ? sides.reverse() : sides).join(` ${pick(signs)} `)})`;
  }
  return () => condition(below(4));
}

function scriptOf(random, dialect, kinds) {
  const {pick, oneIn} = random;
  const valueOf = ({values, strays, oddities, write}) => {
    const odd = [...strays, ...oddities];
    return odd.length > 0 && oneIn(3) ? pick(odd) : write(pick(values));
  };
  const cellOf = (kind) => (kind.type !== 'needed' && oneIn(8) ? 'NULL' : valueOf(kind));
  const records = Array.from({length: recordCount}, (_, id) => `(${[id, ...kinds.map(cellOf)]})`);
  const columns = kinds.map(({type}, at) => `c${at} ${type}`);
  return [
    ...dialect.types,
    `CREATE TABLE odd (id integer PRIMARY KEY, ${columns.join(', ')})`,
    `INSERT INTO odd VALUES ${records.join(',\n')}`,
  ].join(';\n');
}

async function tryOn(connection, random, kinds, count) {
  const {tables} = await readDictionary(connection);
  const [table] = tables;
  kinds.forEach(({storedAs}, at) => (table.columns[at + 1].stored_as = storedAs));
  const executor = await connection.backend.executorOn(connection);
  const shape = await executor.shapeOf(table);
  const source = {executor, tables, isTrial: false, shapeOf: async () => shape};
  const columns = table.columns.map(({name}) => name);
  const read = async (filter) =>
    readRows(await prepareQuery(source, {table, columns, filter}), {
      direction: 'forwards',
      limit: recordCount,
    });
  const rows = await read();
  const nextExpression = expressionsOn(random, table, rows);
  for (let left = filterCount; left > 0; left--) {
    const expression = nextExpression();
    const {code} = compileIn({...newFile('Main'), tables}, {name: 'P', table: 'odd'}, expression);
    const narrowed = await read(code).catch((error) =>
      assert.fail(`${expression}: ${error.message}`),
    );
    const kept = await filtered(rows, code);
    const lost = kept.find(({id}) => !narrowed.some((row) => row.id === id));
    if (lost) assert.fail(`${expression} loses ${JSON.stringify(lost.values)}`);
    assert.deepEqual(await filtered(narrowed, code), kept);
    count('filters');
    if (kept.length > 0 && narrowed.length < rows.length) count('filters that SQL narrowed');
  }
}

export async function tryFilters(dialect, fresh, seed, count) {
  const random = randomFrom(seed);
  const {kinds: every} = dialect;
  // Each kind has its turn, and those with a number or a day come more often.
  const due = Array.from(
    {length: columnCount - 2},
    (_, at) => every[(seed * 7 + at) % every.length],
  );
  const kinds = [
    ...due,
    ...some(
      random,
      every.filter(({family}) => family !== 'text'),
      2,
    ),
  ];
  const {where, ours, close} = await fresh(enterZone(seed));
  let connection;
  try {
    await ours.run(scriptOf(random, dialect, kinds));
    connection = await connect(where);
    await tryOn(connection, random, kinds, count);
  } catch (error) {
    const types = kinds.map(({type, storedAs = ''}, at) => `c${at} ${type} ${storedAs}`.trim());
    const again = `Try it again with ORACLE_SEED=${seed}.`;
    throw new Error(`${error.message}\nwhere ${types.join(', ')}\n${again}`, {cause: error});
  } finally {
    await Promise.all([connection?.close(), close()]);
  }
  count('tables');
}
