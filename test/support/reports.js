// Reports over a test's database, run in this process.
import {openDatabase} from '../../source/database/open.ts';
import {importDatabase} from '../../source/importers/database.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {startSession} from '../../source/procedures/engines.ts';
import {Stage} from '../../source/procedures/stage.ts';

/** `fileWith` puts procedures beside the database's dictionary, and `print` runs the first. */
export async function reporter(t, {where}) {
  const {file: imported} = await importDatabase(where);
  const database = await openDatabase(where, imported);
  t.teardown(() => database.close());
  const textWith = (procedures, {screens = [], ...more} = {}) =>
    JSON.stringify({
      scrpaint: 1,
      screens: [{name: 'Unused'}, ...screens],
      tables: imported.tables,
      procedures: [procedures].flat().map((each) => ({name: 'R', template: 'report', ...each})),
      ...more,
    });
  const fileWith = (...parts) => ({
    ...parseScreenFile(textWith(...parts), 'reports.scr'),
    tables: imported.tables,
  });

  async function print(procedure, {format = 'text', hooks, isForScreen, ...more} = {}) {
    const file = fileWith(procedure, more);
    const code = hooks && {
      has: (_, point) => point in hooks,
      hook: async (running, point, details) => hooks[point](details, running) !== false,
    };
    let text = '';
    const output = {isForScreen, write: (part) => void (text += part), finish() {}, close() {}};
    const session = startSession(file, database, new Stage({rows: 24, cols: 80}, {}), code);
    await session.run(file.procedures[0], {order: {format, open: () => output}});
    return text;
  }
  return {database, imported, textWith, fileWith, print};
}

export const csvLines = (text) => text.split('\r\n').slice(0, -1);

/** The cells of each line that begins with these words. */
export const linesFrom = (text, words) =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line.startsWith(words))
    .map((line) => line.slice(words.length).trim().split(/ {2,}/));

export const salesSql = `
  CREATE TABLE "Land" ("Id" INTEGER PRIMARY KEY, "Name" text);
  CREATE TABLE "Sale" (
    "Id" INTEGER PRIMARY KEY, "LandId" integer REFERENCES "Land", "Town" text, "Total" numeric(12, 2)
  );
  CREATE TABLE "Line" ("Id" INTEGER PRIMARY KEY, "SaleId" integer REFERENCES "Sale", "Count" integer);
  INSERT INTO "Land" VALUES (1, 'Chile'), (2, 'Peru'), (3, 'Togo');
  INSERT INTO "Sale" VALUES (1, 2, 'Lima', 0.10), (2, 1, 'Arica', 999.99), (3, 2, 'Cusco', 0.20),
    (4, 1, 'Arica', 999.99), (5, 2, 'Lima', NULL);
  INSERT INTO "Line" VALUES (1, 2, 3), (2, 1, 4), (3, 2, 5), (4, 3, NULL)`;
