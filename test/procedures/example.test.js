import {copyFileSync, chmodSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {procedureTreeOf} from '../../source/editor/app/tree.ts';
import {engineOf, templatesOf} from '../../source/model/app/templates.ts';
import {loadScreenFile} from '../../source/model/files/load.ts';
import {scrpaint} from '../support/command.js';
import {root, scratchFolder} from '../support/folder.js';
import {trial} from '../support/trial.js';

const path = join(root, 'screens/teashop.scr');
const {file} = loadScreenFile(path);

function copyOfDatabase(t) {
  const where = join(scratchFolder(t), 'teashop.db');
  copyFileSync(join(root, 'screens/teashop.db'), where);
  chmodSync(where, 0o644);
  return where;
}

test('the example uses every engine, and its menu leads to every procedure', (t) => {
  const used = new Set(file.procedures.map(({template}) => engineOf(template)));
  t.deepEqual([...used].sort(), Object.keys(templatesOf).sort());
  t.deepEqual(
    procedureTreeOf(file).filter(({procedure, isUncalled}) => !procedure || isUncalled),
    [],
  );
});

test("its painted report ends in the stock's worth", async (t) => {
  const {stdout} = await scrpaint(['report', path, 'StockReport', '--db', copyOfDatabase(t)]);
  t.regex(stdout, /Teas: 7 +Average +\$42\.40 +520 +\$14,525\.25[^]*All kinds +\d+ +\$32,179\.55/);
});

test('F5 on a band previews the report on real data, as it is now painted', async (t) => {
  const app = await trial(
    t,
    file,
    copyOfDatabase(t),
    '<ctrl+g>StockReportGroupHeader<enter><right*30>Fresh<f5>',
  );
  await app.shows(/Where to/);
  app.type('<enter>');
  await app.shows(/Black +Fresh[^]*Assam Golden Tip/);
  await app.leave();
});

test('F5 on a batch is rolled back', async (t) => {
  const database = copyOfDatabase(t);
  const before = readFileSync(database);
  const index = procedureTreeOf(file).findIndex(({name}) => name === 'RaisePrices');
  const app = await trial(t, file, database, `<f7><home><down*${index}><f5>`);
  await app.shows(/7 records/);
  app.type('<enter>');
  await app.shows(/7 records changed in Tea/);
  t.regex((await app.leave()).message.text, /rolled back/);
  t.deepEqual(readFileSync(database), before);
});
