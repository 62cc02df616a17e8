import test from 'ava';
import {compileIn, meaningOf} from '../../source/model/app/meanings.ts';
import {valueOfResult} from '../../source/model/app/values.ts';
import {evaluateCode} from '../../source/model/expressions/run.ts';
import {formatScreenFile, sameContent} from '../../source/model/files/format.ts';
import {writtenFile} from '../../source/model/files/written.ts';
import {shopFile, shopText} from '../support/shop.js';

const file = shopFile();
const [, items, form] = file.procedures;

test('an application is read with its usual values filled in', (t) => {
  t.like(items, {template: 'browse', incremental: true, reverse: false});
  t.like(form, {after_add: 'return', incremental: undefined});
  t.like(file.application, {shared: true, if_missing: 'refuse'});
  t.is(file.tables[1].columns[2].min, '1');
  t.is(shopFile(shopText.replace('browse', 'BROWSE')).procedures[1].template, 'browse');
});

test('a file of procedures alone gets a screen to be on', (t) => {
  t.is(shopFile('scrpaint: 1\nprocedures: [{name: A, template: todo}]').screens.length, 1);
});

test('a name is a column, a variable, a formula, a field or a held column', (t) => {
  const names = ['item.TITLE', 'maker.name', 'least', 'gross', 'extra'];
  t.deepEqual(
    names.map((name) => meaningOf(file, form, name)).map(({kind, name}) => `${kind} ${name}`),
    ['column Title', 'column Maker.Name', 'variable Least', 'formula Gross', 'field Extra'],
  );
  t.is(meaningOf(file, file.procedures[3], 'Item.Price').kind, 'held');
});

const browse = (more) => ['update: ItemForm', `update: ItemForm, ${more}`];
const added = (keys) => ['  - {name: Spare', `  - {${keys}}\n  - {name: Spare`];
const formula = (keys) => ['{name: Gross, formula: Price + Extra + Least}', keys];

// What is replaced, and by what, in which ^ marks the place to be reported. Then the message.
// prettier-ignore
const faults = [
  ['- name: Item\n', '- name: ^maker\n', /already named/],
  ['{name: Title, length', '{name: ^ID, length', /already named/],
  ['tables:\n', 'tables:\n  - ^{name: Bare, columns: []}\n', /has no column/],
  ['[Id], primary', '[^Di], primary', /no column of Maker named "Di"/],
  ['[Id], primary', '^[], primary', /names no column/],
  ['primary: true}\n', 'primary: true}\n      - ^{columns: [Name], primary: true}\n', /primary key already/],
  ['[MakerId], table: Maker', '[MakerId], table: ^Makr', /no table named "Makr".*"Maker"/],
  ['[MakerId], table', '[^Made], table', /no column of Item/],
  ['[MakerId], table: Maker', '[MakerId], table: Maker, references: [^No]', /no column of Maker/],
  ['{columns: [MakerId]', '^{columns: [MakerId, Id]', /2 columns here refer to 1/],
  ['[MakerId], table: Maker', '[MakerId], table: Maker, on_delete: ^drop', /one of restrict/],
  ['min: 1', 'min: ^low', /"low"/],
  ['min: 1', 'min: 1, initial: ^x', /"x"/],
  ['type: decimal', 'type: ^money', /one of text/],
  ['  variables:', '  first: ^Mian\n  variables:', /no procedure named "Mian".*"Main"/],
  ['a floor\n', 'a floor\n    - {name: ^least}\n', /already named/],
  ['initial: 0}', 'initial: ^lots}', /"lots"/],
  ['{name: Spare', '{name: ^items', /already named/],
  ['template: select', 'template: ^update', /one of browse/],
  ['{name: Spare, template: select, table: Maker}', '^{name: Spare, template: select}', /needs a "table"/],
  ['select, table: Maker', 'select, table: ^Nope', /no table named/],
  ['Title, Maker.Name', 'Title, ^Maker.Nam', /no column named "Maker.Nam".*"Maker.Name"/],
  [...browse('^after_add: clear'), /A browse has no "after_add"/],
  [...browse('^filtre: x'), /"filter"/],
  [...browse('screen: ^Nope'), /no screen named/],
  [...browse('key: [Title, ^Nope]'), /no column of Item/],
  [...browse('locator: ^Nope'), /no column of Item/],
  [...browse('hot_fields: [^Nope]'), /no column named/],
  [...browse('filter: Price > ^Nope'), /Nope/],
  [...browse('filter: ^Price + 1'), /a condition is needed/],
  [...browse('range_value: ^Maker.Id'), /needs a "range_limit"/],
  [...browse('range_limit: MakerId, range_value: ^Price'), /Price/],
  [...browse('totals: {Title: ^sum}'), /a number is needed/],
  [...browse('totals: {Price: ^most}'), /one of sum/],
  [...added('name: M, template: multipage, table: Item, pages: [^Items]'), /template pageof/],
  [...added('name: C, template: child, table: Item, parent: ^Item'), /no parent of Item/],
  ['  - {name: Spare', '  - ^{name: C, template: child, table: Maker}\n  - {name: Spare', /needs a "parent"/],
  [...added('name: C, template: child, table: Item, screen: ItemForm, first_field: ^No'), /no field of ItemForm/],
  [...formula('^{formula: Price}'), /a "name"/],
  [...formula('{name: A, class: ^sum, formula: Price}'), /no formula class "sum"/],
  [...formula('{name: Price, formula: ^Title}'), /a number is needed/],
  [...formula('{name: A, formula: 1 + ^A}'), /"A"/],
  ['length: 20}', 'length: 20, column: ^Nope}', /no column named "Nope"/],
  ['length: 20}', 'length: 20, call: ^Main}', /has no "call"/],
  ['call: Makers', 'on_select: [^open Nope]', /no screen named "Nope"/],
];

for (const [from, to, message] of faults) {
  test(`check places the fault in ${to.replaceAll(/\s+/g, ' ')}`, (t) => {
    const marked = shopText.replace(from, to);
    const lines = marked.slice(0, marked.indexOf('^')).split('\n');
    const {problems} = t.throws(() => shopFile(marked.replace('^', '')));
    t.regex(problems[0].message, message);
    t.like(problems[0], {line: lines.length, column: lines.at(-1).length + 1});
  });
}

test('what is written reads back the same, as YAML and as JSON', (t) => {
  const text = formatScreenFile(file);
  t.deepEqual(shopFile(text), file);
  t.notRegex(text, /incremental|shared/);
  t.deepEqual(shopFile(JSON.stringify(writtenFile(file, 'all'))), file);
  t.is(formatScreenFile(shopFile(), {file, text: shopText}), shopText);
});

test('a change rewrites its own line and no other', (t) => {
  const changed = {...file, procedures: file.procedures.with(1, {...items, incremental: false})};
  t.is(
    formatScreenFile(changed, {file, text: shopText}),
    shopText.replace('update: ItemForm', 'incremental: false, update: ItemForm'),
  );
});

test('text that looks like YAML stays text', (t) => {
  for (const words of ['007', 'null', 'a, b: #c', "it's", ' x ', '[y]', '~']) {
    const column = {name: 'Name', real: words, label: words, default: words, choices: [words]};
    const changed = {
      ...file,
      tables: file.tables.with(0, {
        ...file.tables[0],
        columns: file.tables[0].columns.with(1, column),
      }),
      procedures: file.procedures.with(1, {...items, title: words}),
    };
    t.true(sameContent(shopFile(formatScreenFile(changed)), changed), words);
  }
});

test('NULL is unknown, and equals only the empty text', (t) => {
  const results = {
    'Price + 1': null,
    'Price > 0': null,
    'not Price > 0': null,
    "Title = 'a'": null,
    "Title <> 'a'": null,
    "Title = ''": 'true',
    "'' <> Title": 'false',
    "Price = ''": 'true',
    'Price > 0 or 1 = 1': 'true',
    'Price > 0 and 1 = 2': 'false',
    "if(Price = '', 0, Price)": '0',
    'upper(Maker.Name)': null,
  };
  const scope = {today: 0, field: () => ({text: null})};
  for (const [source, expected] of Object.entries(results)) {
    const {code, type} = compileIn(file, items, source);
    t.is(valueOfResult(evaluateCode(code, scope), type), expected, source);
  }
});
