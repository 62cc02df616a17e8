import test from 'ava';
import {startShop} from '../../support/lists.js';

/** A screen whose second field has the list of makers. */
const asking = (field, properties) => `screens:
  - name: Ask
    text: "\\n\\nThe form"
    fields:
      - {name: Before, row: 0, col: 0}
      - {name: Wanted, row: 1, col: 0, ${field}}
      - {name: After, row: 3, col: 0}
procedures:
  - {name: Ask, template: menu}
  - {name: Makers, table: Maker, ${properties}}`;

const validated = (properties = '', field = '') =>
  asking(`when_completed: Makers, ${field}`, `template: validate, ${properties}`);

test('Validate passes a match and an empty field without opening', async (t) => {
  const app = await startShop(t, validated());
  await app.type('<tab><tab>x<shift+tab>7<tab>y');
  t.deepEqual(app.lines.slice(1, 4), ['7', 'The form', 'y']);
  t.deepEqual(
    [...app.session.records.values()].map(({values}) => values.Name),
    ['Mills'],
  );
});

test('Validate opens over the form, near a value that has no match', async (t) => {
  const app = await startShop(t, validated());
  await app.type('<tab>6<tab>');
  t.deepEqual(app.bar(), ['Mills', '7']);
  t.is(app.lines[2], 'The form');
  await app.type('<escape>zen<tab>');
  t.is(app.bar()[0], 'Zenith');
  await app.type('<enter>y');
  t.deepEqual(app.lines.slice(1, 4), ['1', 'The form', 'y']);
});

test('a record that the filter or the range leaves out is no match', async (t) => {
  for (const limit of ['filter: Id < 7', 'range_limit: Id, range_value: 2']) {
    const app = await startShop(t, validated(limit));
    await app.type('<tab>7<tab><home><enter>');
    t.is(app.lines[1], '2');
  }
});

test('Lookup opens on arriving, until the field has a match', async (t) => {
  const app = await startShop(t, asking('when_selected: Makers', 'template: lookup, lookup: Name'));
  await app.type('<tab>m<enter><tab><shift+tab>');
  t.is(app.lines[1], 'Mills');
  t.deepEqual(app.bar(), []);
});

test('the hot key opens the list on the match, in the order of the display key', async (t) => {
  const app = await startShop(t, validated('key: [Name], display_key: [Id], lookup_key: f6'));
  await app.type('<tab>Acme<f6>');
  t.regex(app.text, /1 │ Zenith.*\n.*► ?2 │ Acme.*\n.*7 │ Mills/);
  await app.type('<down><enter>');
  t.is(app.lines[1], 'Mills');
});

for (const [lookup, picture, typed, shown] of [
  ['Phone', '999-9999', '5551234', '555-9876'],
  ['Since', 'DD/MM/YYYY', '01051990', '24/12/1985'],
]) {
  test(`the picture ${picture} comes off for the check, and on for the field`, async (t) => {
    const app = await startShop(
      t,
      validated(`lookup: ${lookup}, picture: ${picture}`, `picture: ${picture}`),
    );
    await app.type(`<tab>${typed}<tab>`);
    t.deepEqual(app.bar(), []);
    await app.type('<shift+tab><f4>a<enter>');
    t.is(app.lines[1], shown);
  });
}

test('a browse that a field calls picks with Enter', async (t) => {
  const app = await startShop(t, asking('when_selected: Makers', 'template: browse'));
  await app.type('<tab><end><enter>');
  t.is(app.lines[1], '1');
});

test('a cancelled Select leaves its table on no record', async (t) => {
  const app = await startShop(t, asking('when_selected: Makers', 'template: select'));
  await app.type('<tab><enter>');
  t.is(app.session.records.size, 1);
  await app.type('<f4><escape>');
  t.is(app.session.records.size, 0);
});
