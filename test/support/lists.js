// A small shop, and a list over it with no terminal.
import {openDatabase} from '../../source/database/open.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {sqliteDatabase} from './databases.js';
import {startProcedure} from './stage.js';

const numbered = Array.from({length: 50}, (_, index) => {
  const id = index + 10;
  return `(${id}, 'Part ${id}', ${index % 2 ? 2 : 'NULL'}, 1.1, NULL)`;
});

/** In the order of their names: Anvil, Big bell, Big drum, Cog, then Part 10 to Part 59. */
export const shop = `
  CREATE TABLE "Maker" ("Id" INTEGER PRIMARY KEY, "Name" text, "Phone" text, "Since" date);
  CREATE TABLE "Item" ("Id" INTEGER PRIMARY KEY, "Name" text, "MakerId" integer REFERENCES "Maker",
    "Price" numeric(8,2), "Note" text);
  INSERT INTO "Maker" VALUES (1, 'Zenith', '5551234', '1990-05-01'),
    (2, 'Acme', '5559876', '1985-12-24'), (7, 'Mills', NULL, NULL);
  INSERT INTO "Item" VALUES (1, 'Cog', 1, 0.1, 'Has teeth'), (2, 'Anvil', 2, 120, 'Heavy'),
    (3, 'Big drum', 1, 0.2, NULL), (4, 'Big bell', 1, 7.5, 'Loud'), ${numbered}`;

export const shopFile = (rest) =>
  parseScreenFile(
    `scrpaint: 1
tables:
  - name: Maker
    columns:
      - {name: Id, type: integer, auto: true}
      - {name: Name}
      - {name: Phone}
      - {name: Since, type: date}
    keys: [{columns: [Id], primary: true}]
  - name: Item
    columns:
      - {name: Id, type: integer, auto: true}
      - {name: Name}
      - {name: MakerId, type: integer}
      - {name: Price, type: decimal, length: 8, decimals: 2}
      - {name: Note}
    keys: [{columns: [Id], primary: true}]
    relations: [{columns: [MakerId], table: Maker}]
${rest}`,
    'shop.scr',
  );

/** Runs the first procedure. `wrap` may stand between it and the database. */
export async function startShop(t, rest, {db, size, wrap = () => ({})} = {}) {
  db ??= await sqliteDatabase(t, shop);
  const file = shopFile(rest);
  const real = await openDatabase(db.where, file);
  t.teardown(() => real.close());
  const changed = wrap(real);
  const database = new Proxy(real, {
    get: (_, key) => changed[key] ?? real[key].bind?.(real) ?? real[key],
  });
  const app = await startProcedure(t, file, database, undefined, size);
  const cellsOf = (line = '') => line.split(/[║│►▲▼«»]/).map((cell) => cell.trim());
  return Object.assign(app, {
    db,
    /** The cells under the bar of the topmost list, with those that are empty left out. */
    bar: () =>
      cellsOf(/►[^║]*/.exec(app.lines.findLast((line) => line.includes('►')))?.[0]).filter(Boolean),
    names: () => app.text.match(/Anvil|Big \w+|Cog|Part \d+/g) ?? [],
    async resize(rows, cols) {
      app.stage.send({type: 'resize', rows, cols});
      await new Promise(setImmediate);
      await app.type('');
    },
    async waitFor(pattern) {
      while (!pattern.test(app.text)) await new Promise((resolve) => setTimeout(resolve, 5));
      t.regex(app.text, pattern);
    },
  });
}

/** One list of items, with a form for it to call. */
export const items = (properties = '', template = 'browse') => `procedures:
  - {name: Items, template: ${template}, table: Item, ${properties}}
  - {name: Edit, template: form, table: Item}
`;
