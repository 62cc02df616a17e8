// The kinds of column that the random schemas have, each with values and with its meaning in SQL.
//
//   family    how an expression reads it: number, text, date or truth
//   values    as a person types them. `write` makes SQL of one, and `shown` is SQL for reading it
//   wrong     values that the database itself refuses
//   unkept    values that the database would quietly change, so scrpaint refuses them
//   strays    SQL for what other programs have left in such a column
//   oddities  more of those, on which plain SQL has no opinion, so only filters meet them
//   isKey     whether a key may be of this kind
//   adds      the decimals to which a sum is rounded, where a batch may add to it

export const name = (text) => `"${text.replaceAll('"', '""')}"`;
export const literal = (text) => (text === null ? 'NULL' : `'${text.replaceAll("'", "''")}'`);

// prettier-ignore
const words = [
  'a', 'A', 'b', 'Bob', 'a ', ' a', '', 'é', 'É', 'ß', '日本', '😀', "it's", 'a"b', 'a\\b', '%', 'null',
  'two\nlines', '12', '012', '{x,y}',
];
const codes = ['a', 'A', 'b', 'ab', 'é', "o'", '12', 'Z'];
const wholes = ['0', '1', '2', '3', '-1', '7', '12', '100'];
const large = [...wholes, '9007199254740993', '-9007199254740993'];
const amounts = ['0.00', '1.00', '0.10', '-0.05', '12.50', '-12.34', '1234.56', '99999.99'];
const floats = ['0', '1', '0.1', '-2.5', '0.00000015', '100000000000000000000', '12.5', '0.3'];
const days = ['2024-02-29', '2024-03-13', '1999-12-31', '1969-12-31', '2024-11-23', '2038-01-20'];
// prettier-ignore
const moments = [
  '2024-02-29 00:00:00', '2024-02-29 23:59:59', '2024-03-13 12:30:00', '1999-12-31 23:00:01',
  '2024-07-14 00:15:00', '2030-01-20 03:14:08',
];
const truths = ['true', 'false'];

const kindsOf = (usual, kinds) =>
  kinds.map((kind) => ({
    ...{family: 'text', write: literal, wrong: [], unkept: [], strays: [], oddities: []},
    ...usual,
    ...kind,
  }));

const number = {family: 'number', isKey: true};
const whole = {...number, values: wholes, adds: 0};
const amount = {...number, values: amounts, adds: 2};
const float = {family: 'number', values: floats, isFloat: true};
const day = {family: 'date', values: days, isKey: true};
const moment = {family: 'date', values: moments, isKey: true};
const truth = {family: 'truth', values: truths};
const text = {values: words, isKey: true, joins: true};
const code = {values: codes, isKey: true, joins: true};
const blob = {values: ['\\x', '\\x00', '\\x00ff', '\\x616263', '\\xc3'], isKey: true, isBlob: true};

export const postgresTypes = `
  CREATE TYPE mood AS ENUM ('sad', 'ok', 'Happy', 'it''s');
  CREATE DOMAIN feeling AS mood; CREATE DOMAIN deep_feeling AS feeling CHECK (VALUE::text <> 'ok');
  CREATE DOMAIN flag AS boolean; CREATE DOMAIN deep_flag AS flag;
  CREATE DOMAIN tally AS integer CHECK (VALUE >= 0); CREATE DOMAIN deep_tally AS tally DEFAULT 7;
  CREATE DOMAIN price AS numeric(8, 2); CREATE DOMAIN deep_price AS price;
  CREATE DOMAIN short AS varchar(3); CREATE DOMAIN cash AS money;
  CREATE DOMAIN needed AS text NOT NULL DEFAULT 'none'; CREATE DOMAIN instant AS timestamptz;
  CREATE DOMAIN document AS json; CREATE DOMAIN numbers AS integer[];
  CREATE TYPE pair AS (x integer, y text);
  CREATE COLLATION caseless (provider = icu, locale = 'und-u-ks-level2', deterministic = false)`;

const moods = {values: ['sad', 'Happy', "it's"], wrong: ['glad'], isKey: true};
const money = {...amount, shown: (c) => `${c}::numeric::text`, unkept: ['1.005'], adds: undefined};
const endless = ["'infinity'", "'-infinity'"];
const farDays = [...endless, "'0044-03-15 BC'", "'12345-01-01'", "'0001-01-01'", "'9999-12-31'"];
const notNumbers = ["'NaN'", "'Infinity'", "'-Infinity'"];
const instant = {
  ...moment,
  hasZone: true,
  strays: [...endless, "'2024-11-03 08:30:00.25+00'", "'2024-11-03 09:30+00'", "'1900-01-01 0:0Z'"],
  oddities: [...farDays, "'2024-03-13 23:59:59+14'", "'2024-03-13 00:00-12'"],
};
// Such a type has no order and no equality, so it goes by its text.
const unordered = {compared: (c) => `${c}::text`};
const json = {values: ['{"a": 1}', '[1,  2]', 'null', '"x"', '1.0'], wrong: ['{'], ...unordered};
const list = {values: ['{}', '{1,2}', '{1,NULL}', '{{1,2},{3,4}}', '{3}'], wrong: ['{x}']};

export const postgresKinds = kindsOf({shown: (c) => `${c}::text`, compared: (c) => c}, [
  {type: 'integer', ...whole, wrong: ['3000000000', 'abc']},
  {type: 'smallint', ...whole, wrong: ['40000']},
  {type: 'bigint', ...whole, values: large, oddities: ['9223372036854775807']},
  {type: 'deep_tally', ...whole, values: wholes.filter((each) => each >= 0), wrong: ['-1']},
  {type: 'numeric(8, 2)', ...amount, wrong: ['1234567.00'], strays: ["'NaN'"]},
  {type: 'deep_price', ...amount},
  {
    type: 'numeric',
    ...number,
    values: ['1', '1.0', '1.00', '0.1', '-7', '123456789012345678901234567890.123456789'],
    strays: notNumbers,
    oddities: ['1e-40', '1e60'],
  },
  {type: 'real', ...float, strays: notNumbers, oddities: ['1e-45', '3e38', '16777217', "'-0'"]},
  {
    type: 'double precision',
    ...float,
    isKey: true,
    strays: [...notNumbers, '0.30000000000000004'],
    oddities: ['5e-324', '1.7e308', "'-0'"],
  },
  {type: 'money', ...money, oddities: ["'-92233720368547758.08'"]},
  {type: 'cash', ...money},
  {
    type: 'text',
    ...text,
    oddities: ["'ǆ'", "'İ'", "'ſıK'", "'a`b'", "e'e\\u0301'", "e'\\t'", "e'\\uFFFD'"],
  },
  {type: 'text COLLATE "C"', ...text},
  {type: 'text COLLATE "de-x-icu"', ...text},
  {type: 'text COLLATE caseless', ...text},
  {type: 'citext', ...text},
  {type: 'name', ...code},
  {type: 'needed', ...text},
  {type: 'varchar(3)', ...code, wrong: ['long'], strays: ["'a '"]},
  {type: 'short', ...code, wrong: ['long']},
  {type: 'char(3)', ...code, wrong: ['long'], strays: ["''"]},
  {type: '"char"', values: ['a', 'B', '1']},
  ...['boolean', 'deep_flag'].map((type) => ({type, ...truth})),
  {type: 'date', ...day, wrong: ['2023-02-29'], strays: farDays},
  {type: 'timestamp', ...moment, strays: [...farDays, "'2024-02-29 23:59:59.999999'"]},
  {type: 'timestamptz', ...instant},
  {type: 'instant', ...instant},
  {type: 'time', values: ['00:00:00', '12:30:00', '23:59:59.5', '24:00:00'], wrong: ['25:00']},
  {type: 'timetz', values: ['12:00:00+02', '10:00:00+00', '23:00:00-03:30']},
  {type: 'interval', values: ['1 day', '24:00:00', '1 mon', '-00:00:01', '30 days'], isKey: true},
  {type: 'mood', ...moods},
  {type: 'deep_feeling', ...moods, wrong: ['ok'], compared: (c) => `${c}::mood`, isKey: false},
  {
    type: 'uuid',
    values: [...'01af9'].map((digit) => `${digit.repeat(8)}-0000-4000-8000-00000000000${digit}`),
    wrong: ['x'],
    isKey: true,
  },
  {type: 'json', ...json},
  {type: 'document', ...json},
  {type: 'jsonb', values: ['{"a": 1}', '[1, 2]', 'null', '"x"', '1.0', '1'], wrong: ['{']},
  {type: 'integer[]', ...list, isKey: true},
  {type: 'numbers', ...list},
  {type: 'text[]', values: ['{}', '{a,b}', '{"a b",NULL}', '{"NULL"}', '{""}'], isKey: true},
  {type: 'mood[]', values: ['{}', '{sad}', '{ok,sad}']},
  {type: 'pair', values: ['(1,a)', '(2,"a b")', '(,a)', '(,)'], ...unordered},
  {type: 'point', values: ['(0,0)', '(1.5,2)', '(-1,3)'], ...unordered},
  {type: 'xml', values: ['<a/>', '<a>b</a>', 'text'], ...unordered},
  {
    type: 'inet',
    shown: (c) => `abbrev(${c})`,
    values: ['192.0.2.1', '192.0.2.0/24', '2001:db8::1', '192.0.2.10'],
    isKey: true,
  },
  {type: 'int4range', values: ['empty', '[1,5)', '[1,)', '(,3)'], isKey: true},
  {type: 'bit(3)', values: ['000', '101', '111', '010'], wrong: ['1'], isKey: true},
  {type: 'tsvector', values: ["'a' 'b'", "'c':1", '']},
  {type: 'bytea', ...blob},
]);

const plainly = {write: (value) => (/^-?[\d.]+$/.test(value) ? value : literal(value))};
const untyped = {
  values: ['1', '2', '12', '-7'],
  strays: ['1', '2', '2.5', "'x'", "'2'"],
  isUntyped: true,
};
const notNumeric = ["'n/a'", "''"];
// prettier-ignore
const anything = [
  "x'00'", "x'3132'", "x''", "' 12'", "'1e3'", "'0x10'", "'12abc'", "'12'", "'+5'", "'.5'", "'5.'", "''",
  '9e999', '-9e999', '1e308', '5e-324', '0.1 + 0.2', '9223372036854775807', '-9223372036854775808',
  "'a' || char(0) || 'b'", "'1' || char(0)", "CAST(x'61ff' AS text)", '1.0', '0', '20240229', '2460000.5',
  "'2024-02-30'", "'2024-02-29T23:30:00Z'", "'2024-02-29 junk'", "'0000-01-01'", "'TRUE'", "'İ'",
  "'ſıK'", "'a`b'", "'2024-02-29 23:30:00.5-11:00'", "'2024-01-01T00:30+14'",
 
  "CAST('2024-02-29' AS blob)", "CAST('true' AS blob)", '0.005', '1234567.123456789',
];

const spelledTruth = (storedAs) => {
  const [yes, no] = storedAs.split('/').map(plainly.write);
  return {
    type: 'BOOLEAN',
    ...truth,
    storedAs,
    write: (value) => (value === 'true' ? yes : no),
    shown: (c) => `CASE ${c} WHEN ${yes} THEN 'true' WHEN ${no} THEN 'false' END`,
  };
};

const spelledMoment = (kind, storedAs, write, shown) => ({
  type: kind === day ? 'DATE' : 'DATETIME',
  ...kind,
  storedAs,
  write: (value) => write(literal(value)),
  shown,
});

export const sqliteKinds = kindsOf(
  {shown: (c) => `CAST(${c} AS text)`, compared: (c) => c, oddities: anything},
  [
    {type: 'INTEGER', ...whole, ...plainly, isStrict: true},
    {type: 'INT', ...whole, ...plainly, values: large, isStrict: true},
    {type: 'BIGINT', ...whole, ...plainly, strays: notNumeric, unkept: ['9223372036854775809']},
    {type: 'DECIMAL(8, 2)', ...amount, ...plainly, strays: notNumeric},
    {type: 'NUMERIC', ...amount, ...plainly, unkept: ['12345678901234567.89']},
    {type: 'REAL', ...float, ...plainly, isKey: true, isStrict: true},
    {type: 'DOUBLE', ...float, ...plainly, strays: notNumeric},
    {type: 'TEXT', ...text, isStrict: true},
    {type: 'TEXT COLLATE NOCASE', ...text, isStrict: true},
    {type: 'TEXT COLLATE RTRIM', ...text, isStrict: true},
    {type: 'VARCHAR(3)', ...code},
    {type: 'CHAR(3)', ...code},
    {type: 'STRING', ...code, joins: false, unkept: ['01234', '1e3', '1.50']},
    {type: 'JSON', values: ['{"a": 1}', '[1,  2]', 'null', '7'], unkept: ['1.0']},
    {type: 'UUID', values: ['a-b', 'c-d', 'e-f', '0-1'], unkept: ['12e4'], isKey: true},
    {type: '', ...untyped},
    {type: 'ANY', ...untyped, isStrict: true, isOnlyStrict: true},
    {type: 'ANY', ...untyped, values: ['x', 'y', '7'], strays: ["'x'", "'y'"], unkept: ['007']},
    {
      type: 'BLOB',
      ...blob,
      isStrict: true,
      write: (value) => `x'${value.slice(2)}'`,
      shown: (c) => `CASE WHEN ${c} IS NOT NULL THEN '\\x' || lower(hex(${c})) END`,
    },
    {type: 'TIME', values: ['00:00:00', '12:30', '23:59:59.5']},
    {type: 'DATE', ...day, strays: ["'soon'"]},
    {type: 'DATETIME', ...moment},
    {...spelledTruth('1/0'), storedAs: undefined},
    ...['t/f', 'Y/N', 'True/False', '-1/0'].map(spelledTruth),
    spelledMoment(
      moment,
      'unix',
      (v) => `unixepoch(${v}, 'utc')`,
      (c) => `datetime(${c}, 'unixepoch', 'localtime')`,
    ),
    spelledMoment(
      moment,
      'unix_ms',
      (v) => `unixepoch(${v}, 'utc') * 1000`,
      (c) => `datetime(${c} / 1000, 'unixepoch', 'localtime')`,
    ),
    spelledMoment(
      moment,
      'julian',
      (v) => `julianday(${v}, 'utc')`,
      (c) => `datetime(${c}, 'localtime')`,
    ),
    spelledMoment(
      moment,
      'YYYY-MM-DDTHH:MM:SS',
      (v) => `replace(${v}, ' ', 'T')`,
      (c) => c,
    ),
    spelledMoment(
      moment,
      'YYYY-MM-DDTHH:MM:SS.SSSZ',
      (v) => `strftime('%Y-%m-%dT%H:%M:%fZ', ${v}, 'utc')`,
      (c) => c,
    ),
    spelledMoment(
      day,
      'unix',
      (v) => `unixepoch(${v})`,
      (c) => `date(${c}, 'unixepoch')`,
    ),
    spelledMoment(
      day,
      'julian',
      (v) => `julianday(${v})`,
      (c) => `date(${c})`,
    ),
    spelledMoment(
      day,
      'YYYYMMDD',
      (v) => `strftime('%Y%m%d', ${v})`,
      (c) => `substr(${c}, 1, 4) || '-' || substr(${c}, 5, 2) || '-' || substr(${c}, 7)`,
    ),
    spelledMoment(
      day,
      'DD.MM.YYYY',
      (v) => `strftime('%d.%m.%Y', ${v})`,
      (c) => `substr(${c}, 7) || '-' || substr(${c}, 4, 2) || '-' || substr(${c}, 1, 2)`,
    ),
    spelledMoment(
      day,
      'MM/DD/YYYY',
      (v) => `strftime('%m/%d/%Y', ${v})`,
      (c) => `substr(${c}, 7) || '-' || substr(${c}, 1, 2) || '-' || substr(${c}, 4, 2)`,
    ),
  ],
);
