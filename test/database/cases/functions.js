// Functions in filters, and columns of datetimes and times in expressions.
import {connect} from '../../../source/database/connection.ts';
import {readRows} from '../../../source/database/reading/paging.ts';
import {prepareQuery} from '../../../source/database/reading/selection.ts';
import {spellingsOf} from '../../../source/database/reading/sql-texts.ts';
import {folded} from '../../../source/model/expressions/text-words.ts';
import {test, testOnBoth} from './in-turn.js';
import {column, opened} from './opened.js';

const records = `CREATE TABLE t (id INTEGER PRIMARY KEY, name text, made DATETIME, sent DATETIME,
    opens time, n integer);
  INSERT INTO t VALUES
    (1, 'Adams', '2026-01-01 00:00:00', '2026-01-01 09:00:00', '09:00:00', 1),
    (2, 'ÉMILE', '2026-12-31T23:59:59.5', '2026-12-31 08:00:00', '17:30:00', 2),
    (3, '50% a_b', '2025-12-31 23:59:59', NULL, NULL, -3),
    (4, ' 12 ', '2027-01-01 00:00:00', '2027-03-01 00:00:00', '12:00:00', 14),
    (5, NULL, NULL, NULL, NULL, NULL),
    (6, '', '2026-06-15 12:00:00', '2026-06-15 12:00:00', '00:00:00', 0)`;

// prettier-ignore
const workedOut = {
  "starts(name, 'a')": [1], "starts(name, 'ém')": [2], "not starts(name, 'ém')": [1, 3, 4, 6],
  "contains(name, '%')": [3], "contains(name, 'a_')": [3], "ends(name, 'S')": [1],
  "contains(name, 'абвгдежзийклмнопрстуфхцчшщъыьэ')": [],
  'year(made) = 2026': [1, 2, 6], 'year(made) > 2026': [4], 'month(made) <> 12': [1, 4, 6],
  'day(made) = 31': [2, 3], 'weekday(made) = 1': [6],
  "oneof(name, 'Adams', 'x', '')": [1, 5, 6], 'oneof(n, 2, 14)': [2, 4],
  'empty(name)': [5, 6], 'not empty(sent)': [1, 2, 4, 6], 'coalesce(n, 99) > 10': [4, 5],
  "trim(name) = '12'": [4], "replace(name, 'a', '..') = 'Ad..ms'": [1], 'number(name) = 12': [4],
  'mod(n, 2) = 1': [1], 'max(n, id) = 3': [3], "starts(text(n), '1')": [1, 4],
  "id <> 2 and left(name, 2) = 'Ad'": [1], "id <> 2 and right(name, 2) = '_b'": [3],
  "id <> 2 and position(name, 'a') = 3": [1],
};

testOnBoth('the database itself finds just what a function keeps', records, async (t, at) => {
  const {code, query, file} = await opened(t, at);
  const connection = await connect(at.where);
  t.teardown(connection.close);
  const executor = await connection.backend.executorOn(connection);
  const store = {executor, tables: file.tables, shapeOf: (table) => executor.shapeOf(table)};
  for (const [source, ids] of Object.entries(workedOut)) {
    const selection = await prepareQuery(store, query('t', {filter: code('t', source)}));
    const rows = await readRows(selection, {direction: 'forwards', limit: 10});
    t.deepEqual(column(rows, 'id').map(Number), ids, source);
  }
});

// prettier-ignore
const byTheClock = {
  'sent > made': [4], 'sent - made = 0': [1, 2, 6], "made = '2026-12-31'": [2],
  'datetime(sent) > made': [1, 4], "made = '2026-12-31T23:59:59'": [2],
  "made + 1 > '2026-06-16 11:59'": [2, 4, 6], "made < now() + 36500 and made > now() - 36500": [1, 2, 3, 4, 6],
  "opens < '12'": [1, 6], 'opens > time(made)': [1, 4], "opens - '09:00' = 510": [2],
  "coalesce(sent, made) = '2025-12-31T23:59:59'": [3],
  "opens = '09:00'": [1], "opens <= '9:00'": [1, 6], "'9:00' <= opens": [1, 2, 4], "opens <> '9:00'": [2, 4, 6],
  "not opens > '12:00'": [1, 4, 6], "oneof(opens, '9:00', '17:30')": [1, 2], "opens = ''": [3, 5],
  "coalesce(opens, '9:00') = '09:00'": [1, 3, 5], "max(opens, '9:30') = '09:30'": [1, 6],
  "left(min(opens, '9:30'), 5) = '09:30'": [2, 4], "opens < '25:00'": [1, 2, 4, 6],
};

testOnBoth('a datetime column is its day, except beside a datetime', records, async (t, at) => {
  const {code, all} = await opened(t, at);
  for (const [source, ids] of Object.entries(byTheClock))
    t.deepEqual(column(await all('t', {filter: code('t', source)}), 'id').map(Number), ids, source);
});

test('SQL is told of every spelling of a letter', (t) => {
  const missed = [];
  for (let point = 0x80; point < 0x1_f000; point++) {
    const char = String.fromCodePoint(point);
    if (folded(char) !== char && !spellingsOf(folded(char)).includes(char)) missed.push(char);
  }
  t.deepEqual(missed, []);
});
