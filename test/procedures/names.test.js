import {openDatabase} from '../../source/database/open.ts';
import {importDatabase} from '../../source/importers/database.ts';
import {formLinesOf} from '../../source/model/layout/form-lines.ts';
import {testOnBoth} from '../support/databases.js';
import {startProcedure} from '../support/stage.js';

const shop = `
  CREATE TABLE "Клиент" ("Id" INTEGER PRIMARY KEY, "Имя" text NOT NULL UNIQUE);
  CREATE TABLE "Заказ" ("Id" INTEGER PRIMARY KEY, "Кто" integer REFERENCES "Клиент");
  INSERT INTO "Клиент" VALUES (1, 'Анна');
  INSERT INTO "Заказ" VALUES (1, 1)`;

testOnBoth("headings and messages have the database's own names", shop, async (t, {where}) => {
  const {file} = await importDatabase(where);
  const database = await openDatabase(where, file);
  t.teardown(() => database.close());
  const [client, order] = ['Клиент', 'Заказ'].map((name) =>
    file.tables.find(({real}) => real === name),
  );

  const orders = await startProcedure(t, file, database, `${order.name}Browse`);
  t.regex(orders.text, /Id │ Клиент/);
  await orders.type('<insert>9<enter>');
  t.regex(orders.text, /Кто 9 is not in Клиент\./);

  const clients = await startProcedure(t, file, database, `${client.name}Browse`);
  await clients.type('<delete>y');
  t.regex(clients.text, /Cannot delete: Заказ records refer/);
  await clients.type('<escape><insert><enter>');
  t.regex(clients.text, /Имя is required/);
  await clients.type('Анна<enter>');
  t.regex(clients.text, /Another Клиент already has that Имя/);

  const columns = [`${client.name}.${client.columns[1].name}`];
  const [line] = formLinesOf(file, {name: 'Edit', template: 'form', table: order.name, columns});
  t.is(line.label, 'Клиент Имя');
});
