import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {screenOf} from '../../source/editor/state.ts';
import {propertiesOf} from '../../source/model/app/properties.ts';
import {templates} from '../../source/model/app/templates.ts';
import {formatScreenFile, sameContent} from '../../source/model/files/format.ts';
import {applies} from '../../source/ui/dialog/state.ts';
import {newPainter} from '../../source/ui/painter/state.ts';
import {withStars} from '../../source/ui/painter/files/typed-path.ts';
import {scratchFolder} from '../support/folder.js';
import {after, textOf} from '../support/painter.js';
import {shopFile, shopText} from '../support/shop.js';

const file = shopFile();
const start = (from = file) => newPainter({rows: 24, cols: 80}, 'shop.scr', {file: from});
const procedure = ({procedures}, name) => procedures.find((each) => each.name === name);
const field = ({screens}, name) => screens[0].fields.find((each) => each.name === name);
const commentsIn = (text) => text.match(/#.*/g).sort();

// The tree opens on ItemForm, whose screen is the first.
const [main, items, spare] = ['<f7><home>', '<f7><up>', '<f7><end>'];

// The keys, a part of the file, and what that part then is.
// prettier-ignore
const changes = {
  'adding a procedure': ['<f7>aPick<tab>lookup<tab>maker<enter>',
    ({procedures}) => [procedures[4].name, procedures[4].template, procedures[4].table], ['Pick', 'lookup', 'Maker']],
  'defining a ToDo': ['<f7><down><enter><enter>', ({procedures}) => procedures[4].name, 'Check'],
  'renaming a procedure, with its screen': ['<f7>rEdit<enter>',
    (now) => [procedure(now, 'Items').update, now.screens[0].name, procedure(now, 'Edit').screen], ['Edit', 'Edit', undefined]],
  'renaming one that a menu calls': [`${items}rGoods<enter>`, (now) => now.procedures[0].items[0].call, 'Goods'],
  'renaming a ToDo': ['<f7><down>rVerify<enter>', (now) => field(now, 'Extra').when_completed, 'Verify'],
  'copying a procedure': ['<f7>c<enter>',
    (now) => [now.procedures[4].name, now.screens[1].name], ['ItemForm2', 'ItemForm2']],
  'deleting a procedure': [`${spare}<delete>`, ({procedures}) => procedures.length, 3],
  "storing a list's screen": [`${items}s`, ({screens}) => screens[1].fields[0].browse, true],
  "storing a menu's screen": [`${main}s`, ({screens}) => screens[1].fields[1].call, 'Makers'],
  'a property': [`${items}<enter><tab>All<enter>`, (now) => procedure(now, 'Items').title, 'All'],
  'a picked column': [`${items}<enter><tab*4><f4>pri<enter><enter>`,
    (now) => procedure(now, 'Items').columns, ['Title', 'Maker.Name', 'Price']],
  'another template': [`${items}<enter>list<enter>`, (now) => procedure(now, 'Items').rebuild, true],
  'a formula': [`${items}<enter><alt+f>aTwice<tab>Price * 2<enter>`,
    (now) => procedure(now, 'Items').formulas, [{name: 'Twice', formula: 'Price * 2'}]],
  'a total': [`${items}<enter><alt+t>aPrice<tab>a<enter>`, (now) => procedure(now, 'Items').totals, {Price: 'avg'}],
  'a menu item': [`${main}<enter><alt+i>a&Spare<shift+tab*3>Spare<enter>`,
    (now) => now.procedures[0].items[1], {label: '&Spare', call: 'Spare'}],
  'a global setting': ['<alt+s>lItems<tab> <enter>', ({application}) => [application.first, application.shared], ['Items', false]],
  'renaming a variable': ['<alt+s>l<alt+v>eFloor<enter>',
    (now) => procedure(now, 'ItemForm').formulas[0].formula, 'Price + Extra + Floor'],
  "a column's rules": ['<f8>i<enter><down*2><enter>Cost<tab>5<tab><tab>99<enter>', ({tables}) => tables[1].columns[2],
    {name: 'Price', type: 'decimal', length: 6, decimals: 2, label: 'Cost', initial: '5', min: '1', max: '99'}],
  "a relation's rule, from the parent": ['<f8><enter><end><enter>ca<enter>', ({tables}) => tables[1].relations,
    [{columns: ['MakerId'], table: 'Maker', on_delete: 'cascade'}]],
  'a field from a related column': ['<down*4><alt+f>fmaker.name<alt+l>',
    (now) => ['column', 'label', 'length', 'display'].map((key) => field(now, 'MakerName')[key]), ['Maker.Name', 'Name:', 30, true]],
  'a second field from a column': ['<down*4><alt+f>fprice<enter>',
    (now) => ['column', 'type', 'min'].map((key) => field(now, 'Price2')[key]), ['Price', 'double', '1']],
  'a browse list': ['<down*4><alt+f>bRows<enter>', (now) => [field(now, 'Rows').browse, field(now, 'Rows').height], [true, 10]],
  "a field's procedure": ['<tab><enter><alt+a><shift+tab*3>Spare<enter><enter>', (now) => field(now, 'Title').when_completed, 'Spare'],
  "an end key's call": ['<alt+f>kaF2<shift+tab*3>Spare<enter>', ({screens}) => screens[0].end_keys, [{key: 'f2', call: 'Spare'}]],
  'renaming a screen in use': ['<alt+s>nCard<enter>', (now) => procedure(now, 'ItemForm').screen, 'Card'],
  'renaming a field that shows a column': ['<tab><enter>Caption<enter>', (now) => field(now, 'Caption').column, 'Title'],
  'renaming a field in a formula': ['<tab*3><enter>More<enter>',
    (now) => procedure(now, 'ItemForm').formulas[0].formula, 'Price + More + Least'],
};

for (const [title, [keys, part, expected]] of Object.entries(changes)) {
  test(`${title} is one undo step, and is saved with the comments`, async (t) => {
    const painter = await after(start(), keys);
    const now = painter.editor.file;
    t.deepEqual(part(now), expected);
    const text = formatScreenFile(now, {file, text: shopText});
    t.true(sameContent(shopFile(text), now));
    t.deepEqual(commentsIn(text), commentsIn(shopText));
    t.deepEqual((await after({...painter, dialogs: []}, '<ctrl+z>')).editor.file, file);
  });
}

// prettier-ignore
const refusals = {
  'a taken name': ['<f7>rmain<enter>', /already named main/],
  'a list with no table': [`${main}a<tab>browse<enter>`, /needs a "table"/],
  'an unknown column, from another page': [`${items}<enter><tab*4>Titel<pagedown><enter>`, /Titel[^]*Page 1 of[^]*"Title"/],
  'a formula that does not compile': [`${items}<enter><alt+f>aX<tab>Price +<enter>`, /ends too soon/],
  'a range that is no number': ['<f8>i<enter><down*2><enter><tab*2>low<enter>', /"low"/],
  'removing a variable in use': ['<alt+s>l<alt+v>r', /ItemForm.*Least/],
  'deleting a field in a formula': ['<tab*3><alt+f>d', /A procedure still uses Extra/],
  'clearing a screen that a formula needs': ['<alt+s>c', /A procedure still uses/],
  "a field's unknown column": ['<tab><enter><alt+a><shift+tab*5>Nope<enter>', /no column named "Nope"/],
  'the screen of a ToDo': ['<f7><down>s', /Check is only named/],
};

for (const [title, [keys, reason]] of Object.entries(refusals)) {
  test(`${title} is refused with the reason`, async (t) => {
    const painter = await after(start(), keys);
    t.regex(textOf(painter), reason);
    t.is(painter.editor.file, file);
  });
}

test('the tree shows who calls whom, the ToDos, and what nothing calls', async (t) => {
  const {dialogs} = await after(start(), '<f7>');
  t.deepEqual(
    dialogs[0].form.list().map(({label, detail}) => `${label}: ${detail}`),
    [
      'Main: menu',
      '├─ Items: browse of Item',
      '│  └─ ItemForm: form of Item',
      '│     └─ Check: ToDo',
      '└─ Makers: ToDo',
      'Spare: not called, select of Maker',
    ],
  );
});

test('the status line names the button that Enter presses', async (t) => {
  t.regex(textOf(await after(start(), '<f7>')), /Enter Properties {2}Esc/);
  t.regex(textOf(await after(start(), '<f7><tab>')), /Enter Screen {2}Esc/);
  t.regex(textOf(await after(start(), '<f7>r')), /Enter Accept {2}Esc/);
});

test('a properties form counts its pages only if it has several', async (t) => {
  const single = textOf(await after(start(), '<f7><enter>'));
  t.regex(single, /Properties of ItemForm/);
  t.notRegex(single, /Page 1/);
});

test('the tree follows a deletion and its undoing, and takes clicks', async (t) => {
  const deleted = await after(start(), `${items}d`);
  t.regex(textOf(deleted), /Items +ToDo/);
  const back = await after(deleted, '<ctrl+z>');
  const lines = textOf(back).split('\n');
  const press = `<press:${lines.findIndex((line) => line.includes('Spare'))}:20>`;
  t.regex(textOf(await after(back, press + press)), /Properties of Spare/);
});

test("every template's pages hold all its properties", async (t) => {
  const open = await after(start(), `${items}<enter>`);
  const {form, values} = open.dialogs.at(-1);
  for (const template of templates) {
    const pages = ['0', '1', '2', '3'].map((page) =>
      form.boxes.filter((box) => applies(box, {...values, template, page})).map(({id}) => id),
    );
    const keys = propertiesOf(template).map(([key]) => key);
    const lined = keys.filter((key) => !['formulas', 'totals', 'items', 'set'].includes(key));
    t.deepEqual(pages.flat(), ['template', ...lined]);
    t.true(pages.every((page) => page.length <= 11));
  }
  t.is((await after(open, '<enter>')).editor.file, file);
});

test("a browse list shows its procedure's headings", async (t) => {
  t.regex(textOf(await after(start(), `${items}s`)), /Title +│ Maker.*\n.*░+ │ ░+/);
});

test('a screen that a procedure names is not deleted', async (t) => {
  const painter = await after(start(), '<alt+s>nCard<enter><alt+s>w<enter><f6><alt+s>d');
  t.regex(painter.message.text, /procedure ItemForm uses Card/);
});

test('a merged application keeps its own calls and screens, and shares the tables', async (t) => {
  const path = join(scratchFolder(t), 'other.scr');
  writeFileSync(path, shopText);
  const {editor} = await after(start(), `<alt+s>m${path}<enter>`);
  const now = shopFile(formatScreenFile(editor.file));
  t.deepEqual(now.tables, file.tables);
  t.is(procedure(now, 'Main2').items[0].call, 'Items2');
  t.is(procedure(now, 'Items2').update, 'ItemForm2');
  t.is(screenOf(editor).name, 'ItemForm2');
  t.deepEqual(now.procedures.slice(0, 4), file.procedures);
});

test('find, the summary and the palette lead into the application', async (t) => {
  t.regex(textOf(await after(start(), '<ctrl+f>Maker.Name<enter>')), /Procedures/);
  t.regex(textOf(await after(start(), '<ctrl+f>MakerId<enter>')), /Table Item/);
  t.regex(textOf(await after(start(), '<alt+s>y<end>')), /Maker \(MakerId\) +delete restrict/);
  t.regex(textOf(await after(start(), '<ctrl+p>dictionary<enter>')), /Maker +2 columns/);
});

test('a password is never shown, at any point of typing it', async (t) => {
  for (const url of ['postgres://ann:§§7@§@db:5432/shop', 'postgres://db/shop?password=§§&a=1']) {
    for (let end = 0; end <= url.length; end++) t.notRegex(withStars(url.slice(0, end)), /§/);
  }
  t.is(withStars('postgres://ann@db:5432/shop'), 'postgres://ann@db:5432/shop');
  t.regex(textOf(await after(start(), '<f5>postgres://ann:secret@db/shop')), /ann:\*{6}@db\/shop/);
});

test('only a properties form of several pages has buttons that turn them', async (t) => {
  const short = await after(start(), `${main}<enter>`);
  t.regex(textOf(short), /Properties of Main/);
  t.notRegex(textOf(short), /Next page|\[ Back/);
  t.regex(textOf(await after(short, 'browse')), /Page 1 of[^]*Next page.*\[ Back/);
});
