import test from 'ava';
import {screenOf} from '../../source/editor/state.ts';
import {named, namesOf} from '../../source/model/app/named.ts';
import {formatScreenFile, sameContent} from '../../source/model/files/format.ts';
import {newPainter} from '../../source/ui/painter/state.ts';
import {after, textOf} from '../support/painter.js';
import {shopFile, shopText} from '../support/shop.js';

const text = `${shopText}  - {name: Stock, template: report, table: Item, columns: [Title, Price],
     group: [Maker.Name, Title], totals: {Price: sum}}
  - {name: Note, template: print}
  - {name: Raise, template: batch, table: Item, set: {Price: Price + Least, Title: Least of all}}
  - {name: SendTo, template: redirect}
  - {name: Pick, template: file}
  - {name: Reader, template: view}
`;
const file = shopFile(text);
const start = (from = file) => newPainter({rows: 24, cols: 80}, 'shop.scr', {file: from});
const treeOn = (name) =>
  `<f7><end>${'<up>'.repeat(file.procedures.length - 1 - namesOf(file.procedures).indexOf(name))}`;
const [stock, note, raise] = ['Stock', 'Note', 'Raise'].map(treeOn);
const detail = `${stock}s<enter>`;
const own = (now, name = 'Stock') => named(now.procedures, name);
const lastField = (now, screen) => named(now.screens, screen).fields.at(-1);

// The keys before the change, its own keys, a part of the file, and what that part then is.
// prettier-ignore
const changes = {
  'opening a laid-out band': [`${stock}s`, '<enter>', (now) => namesOf(now.screens).slice(1), ['StockPageHeader',
    'StockGroupHeader', 'StockGroupHeader2', 'StockDetail', 'StockGroupFooter2', 'StockGroupFooter', 'StockGrandTotals']],
  'adding a title page': [`${stock}s`, '<home><enter>', (now) => own(now).title_page, 'StockTitlePage'],
  'removing a laid-out band': [`${stock}s`, '<home><down><delete>', (now) => [own(now).page_header, now.screens.length], ['none', 1]],
  "removing only an inner group's header": [`${stock}s`, '<up>r', (now) => own(now).group_headers, ['StockGroupHeader', 'none']],
  'removing a painted band': [`${detail}<f9>`, 'r', (now) => [own(now).detail, named(now.screens, 'StockDetail')], ['none', undefined]],
  "deleting a band's screen": [detail, '<alt+s>d', (now) => own(now).detail, 'none'],
  'sizing a band': [`${stock}s`, 's3<tab>70<enter>', (now) => ['rows', 'cols'].map((key) => named(now.screens, 'StockDetail')[key]), [3, 70]],
  'adding a row': [detail, '<ctrl+n>', (now) => named(now.screens, 'StockDetail').rows, 2],
  'deleting a row': [`${detail}<ctrl+n>`, '<ctrl+k>', (now) => named(now.screens, 'StockDetail').rows, 1],
  'a related column': [`${detail}<ctrl+n>`, '<alt+f>fmaker.name<enter>', (now) => lastField(now, 'StockDetail').column, 'Maker.Name'],
  'the page number': [`${detail}<ctrl+n>`, '<alt+f>fpagen<alt+l>', (now) => ['name', 'row', 'label'].map((key) => lastField(now, 'StockDetail')[key]), ['PageNumber', 0, 'Page Number:']],
  'an average by page': [`${detail}<ctrl+n>`, '<alt+f>fprice<alt+t>a<tab>p<enter>',
    (now) => ['column', 'total', 'reset', 'decimals'].map((key) => lastField(now, 'StockDetail')[key]), ['Price', 'avg', 'page', 2]],
  "a total from the field's form": [`${detail}<shift+tab>`, '<enter><tab*6>s<tab>r<enter>',
    (now) => ['total', 'reset'].map((key) => lastField(now, 'StockDetail')[key]), ['sum', 'report']],
  "renaming a band's field": [`${detail}<shift+tab>`, '<enter>Cost<enter>', (now) => lastField(now, 'StockDetail').column, 'Price'],
  "renaming a group's band": [`${stock}s<up><enter>`, '<alt+s>nInner<enter>', (now) => own(now).group_headers, ['StockGroupHeader', 'Inner']],
  'renaming the report': [`${detail}<f7>`, 'rGoods<enter>', (now) => own(now, 'Goods').group_footers, ['GoodsGroupFooter', 'GoodsGroupFooter2']],
  'copying the report': [`${detail}<f7>`, 'cGoods<enter>', (now) => [own(now).detail, own(now, 'Goods').detail], ['StockDetail', 'GoodsDetail']],
  'dropping a group': [`${detail}<f9>o<pagedown>`, '<tab*2>Title<enter>', (now) => own(now).group_headers, ['StockGroupHeader2']],
  'storing the progress box': [`${stock}s`, 'b', (now) => named(now.screens, 'Stock').fields[0].name, 'Progress'],
  "storing a print's bands": [`${note}s`, '<enter>', (now) => own(now, 'Note').detail, 'NoteDetail'],
  "a batch's setting": [`${raise}<enter><alt+s>`, 'amaker<tab>1<enter>', (now) => own(now, 'Raise').set.MakerId, '1'],
  'renaming a variable that a batch reads': ['<alt+s>l<alt+v>', 'eFloor<enter>',
    (now) => own(now, 'Raise').set, {Price: 'Price + Floor', Title: 'Least of all'}],
  ...Object.fromEntries(['Raise', 'SendTo', 'Pick', 'Reader'].map((name) =>
    [`storing the screen of ${name}`, [treeOn(name), 's', (now) => now.screens.at(-1).name, name]])),
};

for (const [title, [before, keys, part, expected]] of Object.entries(changes)) {
  test(`${title} is one undo step, and is saved`, async (t) => {
    const ready = await after(start(), before);
    const painter = await after(ready, keys);
    const now = painter.editor.file;
    t.deepEqual(part(now), expected, textOf(painter));
    t.true(sameContent(shopFile(formatScreenFile(now, {file, text})), now));
    t.deepEqual(
      (await after({...painter, dialogs: []}, '<ctrl+z>')).editor.file,
      ready.editor.file,
    );
  });
}

// prettier-ignore
const refusals = {
  'a sum of text': [`${detail}<ctrl+n>`, '<alt+f>ftitle<alt+t>s<enter>', /only be counted/],
  'a size that cuts what is painted': [`${detail}<f9>`, 's<tab>5<enter>', /What is painted is 1 by/],
  'removing a band that is not printed': [`${stock}s`, '<home>r', /not printed as it is/],
  'setting a column twice': [`${raise}<enter><alt+s>`, 'aprice<tab>2<enter>', /Price is set already/],
  'setting a number to words': [`${raise}<enter><alt+s>`, "amaker<tab>'two'<enter>", /takes a whole number/],
};

for (const [title, [before, keys, reason]] of Object.entries(refusals)) {
  test(`${title} is refused with the reason`, async (t) => {
    const ready = await after(start(), before);
    const painter = await after(ready, keys);
    t.regex(textOf(painter), reason);
    t.is(painter.editor.file, ready.editor.file);
  });
}

test('the list and the canvas say which band is which, and how high', async (t) => {
  t.regex(
    textOf(await after(start(), `${stock}s`)),
    /Title Page +not printed[^]*Detail +laid out, 1 row/i,
  );
  const painter = await after(start(), `${detail}<ctrl+n>`);
  t.is(screenOf(painter.editor).name, 'StockDetail');
  t.regex(textOf(painter), /Title░+ +░+Price[^]*Detail of Stock, 2 rows[^]*sum\(Price\)/);
});

test("a print whose detail bears its name keeps it through either one's renaming", async (t) => {
  const painted = await after(start(), `${note}s<enter><alt+s>nNote<enter>`);
  t.is(own(painted.editor.file, 'Note').detail, undefined);
  const screen = await after(painted, '<alt+s>nCard<enter>');
  t.is(own(screen.editor.file, 'Note').detail, 'Card');
  const {editor} = await after(painted, '<f7>rMemo<enter>');
  t.is(screenOf(editor).name, 'Memo');
});

test('a report that is wider than any screen is narrowed or folded, or else refused', async (t) => {
  const withColumns = (count, more = '') =>
    start(
      shopFile(text.replace('[Title, Price]', `[${'Maker.Name, '.repeat(count)}Price]${more}`)),
    );
  t.is(screenOf((await after(withColumns(12), detail)).editor).cols, 250);
  t.regex(textOf(await after(withColumns(40), detail)), /Detail of Stock, 6 rows/);
  const titled = withColumns(1, `, title: ${'x'.repeat(300)}`);
  t.regex(textOf(await after(titled, detail)), /Stock is \d+ columns wide/);
});
