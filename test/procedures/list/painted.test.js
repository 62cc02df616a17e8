import test from 'ava';
import {listScreenOf} from '../../../source/model/layout/list.ts';
import {formatScreenFile} from '../../../source/model/files/format.ts';
import {parseScreenFile} from '../../../source/model/files/parse.ts';
import {items, shopFile, startShop} from '../../support/lists.js';

const list = '{name: List, row: 1, col: 0, type: list, browse: true, width: 60, height: 9}';
const painted = (...fields) => `screens:\n  - {name: Items, fields: [${[list, ...fields]}]}\n`;
const button = (call, col) => `{name: ${call}B, row: 12, col: ${col}, type: button, call: ${call}}`;

test('hot fields, formulas and totals show in their fields', async (t) => {
  const screen = painted(
    '{name: Note, row: 11, col: 0}',
    '{name: Since, column: Maker.Since, row: 12, col: 0, picture: DD/MM/YYYY, display: true}',
    '{name: Twice, row: 13, col: 0, display: true}',
    '{name: All, row: 14, col: 0, type: double, display: true}',
  );
  const formulas = '[{name: Twice, formula: Price * 2}, {name: All, class: sum, formula: Price}]';
  const app = await startShop(
    t,
    screen + items(`columns: [Name], hot_fields: [Note], formulas: ${formulas}`),
  );
  await app.waitFor(/Heavy\n24\/12\/1985\n240\n +182\.80/);
  await app.type('<down*2>');
  t.deepEqual(app.lines.slice(11, 14), ['', '01/05/1990', '0.4']);
  t.notRegex(app.text, /All:/);
});

test('hot records are read again at each move', async (t) => {
  const app = await startShop(t, items('columns: [Name], hot_fields: [Note], hot_records: true'));
  await app.db.exec(`UPDATE "Item" SET "Note" = 'Cracked' WHERE "Id" = 4`);
  await app.type('<down>');
  t.regex(app.text, /Note Cracked/);
});

test('with memos off, a memo field stays empty', async (t) => {
  const screen = painted('{name: Note, row: 11, col: 0, type: memo, display: true}');
  for (const memos of [true, false]) {
    const app = await startShop(t, screen + items(`columns: [Name], memos: ${memos}`));
    t.is(app.text.includes('Heavy'), memos);
  }
});

test('the range is typed in its field, and takes hold when that is left', async (t) => {
  const app = await startShop(t, items('range_limit: MakerId'));
  await app.type('1');
  t.is(app.names()[0], 'Anvil');
  await app.type('<tab>c');
  t.deepEqual(app.names(), ['Big bell', 'Big drum', 'Cog']);
  t.is(app.bar()[0], 'Cog');
  await app.type('<shift+tab>2<enter><down>');
  t.is(app.bar()[0], 'Part 11');
});

test('a filter follows a field of the screen', async (t) => {
  const screen = painted('{name: Least, row: 0, col: 0, type: long, initial: 100}');
  const app = await startShop(t, screen + items('filter: Price > Least'));
  t.deepEqual(app.names(), ['Anvil']);
  await app.type('<shift+tab>5<tab>');
  t.deepEqual(app.names(), ['Anvil', 'Big bell']);
});

test('the range follows a variable, typed here or on a screen that is called', async (t) => {
  const fields = [list, '{name: Who, row: 0, col: 0, type: long}'];
  const app = await startShop(
    t,
    `application: {variables: [{name: Who, type: number, initial: 1}]}
screens:
  - {name: Items, fields: [${fields}], end_keys: [{key: f2, call: Ask}]}
  - {name: Ask, fields: [${fields[1]}]}
${items('range_limit: MakerId, range_value: Who')}  - {name: Ask, template: menu}`,
  );
  t.is(app.bar()[0], 'Big bell');
  await app.type('<shift+tab>2<tab>');
  t.is(app.bar()[0], 'Anvil');
  await app.type('<f2>7<enter>');
  t.regex(app.text, /^ +7\n[^]*No records/);
});

for (const range of ['', ', range_value: Maker.Id']) {
  test(`a called list is limited to its caller's record${range}`, async (t) => {
    const app = await startShop(
      t,
      `screens: [{name: Makers, fields: [${list}], end_keys: [{key: f2, call: Items}]}]
procedures:
  - {name: Makers, template: browse, table: Maker}
  - {name: Items, template: browse, table: Item, range_limit: MakerId${range}}`,
    );
    await app.type('z<f2><end>');
    t.deepEqual(app.names(), ['Big bell', 'Big drum', 'Cog']);
    t.is(app.bar()[0], 'Cog');
    await app.type('<escape><up><f2>');
    t.regex(app.text, /No records/);
  });
}

test('a locator field shows what is typed in the list, and locates when typed in', async (t) => {
  const screen = painted('{name: Name, row: 11, col: 0, length: 20}');
  const app = await startShop(t, screen + items('locator: Name, incremental: false'));
  await app.type('co');
  t.is(app.lines[11], 'co');
  await app.type('<tab>');
  t.is(app.bar()[0], 'Cog');
  await app.type('<tab>part 4');
  t.is(app.bar()[0], 'Cog');
  await app.type('<tab><down>');
  t.is(app.bar()[0], 'Part 41');
  t.is(app.lines[11], '');
});

test('removing some update buttons removes their keys, and removing all does not', async (t) => {
  const some = await startShop(t, painted(button('change', 0)) + items('update: Edit'));
  await some.type('<insert><delete>');
  t.is(some.lines[23], ' Type to locate  Enter Change  Esc Back');
  await some.type('<tab><enter>');
  t.regex(some.text, /Changing a record/);
  const none = await startShop(t, painted() + items('update: Edit'));
  await none.type('<insert>');
  t.regex(none.text, /Adding a record/);
});

test('Select is dimmed unless the list is picking, and Exit returns', async (t) => {
  const browse = await startShop(t, items());
  await browse.type('<enter><alt+s>');
  t.is(browse.result, undefined);
  await browse.type('<tab><enter>');
  t.deepEqual(browse.result, {done: false});
  const select = await startShop(t, items('', 'select'));
  await select.type('c<alt+s>');
  t.like(select.result, {done: true, value: '1', row: {values: {Note: 'Has teeth'}}});
});

test("a screen's open menu lies over the records", async (t) => {
  const menus = `[{label: File, items: [{label: Leave the list, call: return}]}]`;
  const app = await startShop(
    t,
    `screens: [{name: Items, menus: ${menus}, fields: [${list}]}]\n${items()}`,
  );
  await app.type('<f10><down>');
  t.regex(app.lines[2], /Leave the list/);
  await app.type('<enter>');
  t.deepEqual(app.result, {done: false});
});

test("Table21 repeats a record's painted screen", async (t) => {
  const app = await startShop(
    t,
    `${painted()}  - name: One
    text: "\\n  by"
    fields: [{name: Name, row: 0, col: 0}, {name: By, column: Maker.Name, row: 1, col: 5}]
${items('repeat: One', 'table21')}`,
  );
  t.deepEqual(app.lines.slice(1, 5), ['►Anvil', '   by Acme', ' Big bell', '   by Zenith']);
  await app.type('<pagedown><press:4:3>');
  t.deepEqual(app.names(), ['Part 10', 'Part 11', 'Part 12', 'Part 13']);
  t.is(app.bar()[0], 'Part 11');
});

test('a painted screen that fills 80 by 24 grows with its lines, and its words stay', async (t) => {
  const side = `│${' '.repeat(78)}│`;
  const text = [`┌${'─'.repeat(78)}┐`, ...Array(20).fill(side), `└${'─'.repeat(78)}┘`, 'Foot'];
  const field = '{name: List, row: 1, col: 1, type: list, browse: true, width: 78, height: 20}';
  const screen = `screens: [{name: Items, text: ${JSON.stringify(text.join('\n'))}, fields: [${field}]}]\n`;
  const app = await startShop(t, screen + items(), {size: {rows: 30, cols: 110}});
  t.regex(app.lines[26], /^│ Part 30.{99}▼│$/);
  t.deepEqual(app.lines.slice(27, 29), [`└${'─'.repeat(108)}┘`, 'Foot']);
});

test("after a button's procedure, the keys are the list's again", async (t) => {
  const screen = painted("{name: Go, label: '&Go', row: 12, col: 0, type: button, call: Later}");
  const app = await startShop(t, screen + items());
  await app.type('<tab><enter>');
  t.regex(app.text, /Later is a ToDo/);
  await app.type('<enter><down>');
  t.is(app.bar()[0], 'Big bell');
  await app.type('<alt+g><enter><end>');
  t.is(app.bar()[0], 'Part 59');
});

test('a screen with no list box is refused in words', async (t) => {
  await t.throwsAsync(startShop(t, `screens: [{name: Items}]\n${items()}`), {
    message: /Items has no place for the records of Items\. Add a list field with "browse: true"/,
  });
});

test('a stored layout is a sound screen, and runs as the unstored one does', async (t) => {
  const text = items(
    'update: Edit, range_limit: MakerId, hot_fields: [Note, Name], columns: [Price]',
  );
  const file = shopFile(text);
  const screens = [listScreenOf(file, file.procedures[0])];
  const written = formatScreenFile({...file, screens, tables: [], procedures: []});
  t.deepEqual(parseScreenFile(written, 'a.scr').screens, screens);
  const stored = await startShop(t, text + written.replace(/^scrpaint: 1$/m, ''));
  const unstored = await startShop(t, text);
  for (const app of [stored, unstored]) await app.type('1<tab><down>');
  t.regex(stored.text, /Name Big drum/);
  t.deepEqual(stored.stage.view, unstored.stage.view);
});
