import {join} from 'node:path';
import test from 'ava';
import * as layouts from '../../source/model/layout/dialogs.ts';
import {formatScreenFile} from '../../source/model/files/format.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {scrpaintPath} from '../support/command.js';
import {folderOf, startWithoutTables} from '../support/files.js';
import {shopFile, startShop} from '../support/lists.js';
import {startInTerminal} from '../support/terminal.js';

const files = {'a10.txt': 'Ten', 'A2.TXT': 'Two', 'b.csv': '', '.c.txt': '', 'sub/d.txt': 'Deep'};
const listed = (app) => app.text.match(/[\w.]+\.(txt|csv)(?= +\d+ B)/gi);
const fileSpec = (app) => app.session.variables.get('FileSpec');

async function startFile(t, properties, more) {
  const folder = folderOf(t, files);
  const pick = {name: 'Pick', template: 'file', folder, mask: '*.txt', ...properties};
  const app = await startWithoutTables(t, [pick, {name: 'Show', template: 'view'}], more);
  return Object.assign(app, {folder});
}

test('File lists by mask, walks folders and stores the path', async (t) => {
  const app = await startFile(t);
  t.deepEqual(listed(app), ['A2.TXT', 'a10.txt']);
  await app.type('<alt+n>?.csv;.*<enter>');
  t.deepEqual(listed(app), ['.c.txt', 'b.csv']);
  await app.type('<alt+n>*.none<enter>');
  t.regex(app.text, /NO MATCH/);
  await app.type('<alt+n>nowhere<enter>');
  t.regex(app.lines.at(-1), /no file or folder named nowhere/);
  await app.type('<alt+n>*.*<enter><right>s<enter>');
  t.deepEqual(listed(app), ['d.txt']);
  await app.type('<backspace><left>a1<enter>');
  t.is(fileSpec(app), join(app.folder, 'a10.txt'));
});

test('File takes a typed path and a double click, and may blank its variable', async (t) => {
  const application = {variables: [{name: 'Chosen', initial: 'old'}]};
  const chosen = async (keys, more) => {
    const app = await startFile(t, {variable: 'chosen', ...more}, {application});
    await app.type(keys);
    return app.session.variables.get('Chosen').replace(app.folder, '');
  };
  t.is(await chosen('<alt+n>sub/d.txt<enter>'), '/sub/d.txt');
  t.is(await chosen('<press:7:12><release:7:12><press:7:12>'), '/a10.txt');
  t.is(await chosen('<alt+o>'), '/A2.TXT');
  t.is(await chosen('<escape>'), 'old');
  t.is(await chosen('<escape>', {blank_on_cancel: true}), '');
});

test('Redirect gives the destination, and asks before replacing', async (t) => {
  const folder = folderOf(t, files);
  const after = async (keys) => {
    const app = await startWithoutTables(t, [{name: 'Where', template: 'redirect'}]);
    await app.type(keys);
    return app;
  };
  t.deepEqual((await after('<enter>')).result.destination, {to: 'screen'});
  t.deepEqual((await after('p<enter>')).result.destination, {to: 'printer'});
  t.false((await after('<escape>')).result.done);
  t.regex((await after('f<enter>')).text, /Type the name of the file/);
  t.regex((await after(`<tab>${folder}/no/x<enter>`)).lines.at(-1), /Cannot write/);
  const app = await after(`<tab>${folder}/b.csv<enter>`);
  t.regex(app.text, /Replace/);
  await app.type('n');
  t.is(app.result, undefined);
  await app.type('<enter>y');
  t.deepEqual(app.result.destination, {to: 'file', path: join(folder, 'b.csv'), format: 'csv'});
  t.is(fileSpec(app), join(folder, 'b.csv'));
});

test('each laid-out screen can be stored in the file', (t) => {
  for (const template of ['batch', 'redirect', 'file', 'view']) {
    const table = template === 'batch' ? 'table: Item' : '';
    const file = shopFile(`procedures: [{name: Job, template: ${template}, ${table}}]`);
    const screens = [layouts[`${template}ScreenOf`](file, file.procedures[0])];
    t.deepEqual(parseScreenFile(formatScreenFile({...file, screens}), 'a.scr').screens, screens);
  }
});

test('File and View run in a terminal with no database', async (t) => {
  const application = `scrpaint: 1
procedures:
  - {name: Pick, template: file, mask: '*.txt', next: Show, reselect: true}
  - {name: Show, template: view}`;
  const cwd = folderOf(t, {...files, 'a.scr': application});
  const terminal = startInTerminal(t, process.execPath, [scrpaintPath, 'run', 'a.scr'], {cwd});
  for (const [sign, keys] of [
    ['a10.txt', '<enter>'],
    ['Two', '<alt+x>'],
    ['Folders', '<alt+c>'],
  ]) {
    await terminal.waitFor(sign);
    terminal.type(keys);
  }
  t.like(await terminal.ended(), {exitCode: 0});
});

test.serial('a report that cannot be printed is shown instead', async (t) => {
  const {PATH} = process.env;
  t.teardown(() => (process.env.PATH = PATH));
  process.env.PATH = folderOf(t, {lp: '#!/bin/sh\nexit 3'});
  const app = await startShop(
    t,
    `procedures:
  - {name: Makers, template: report, table: Maker, redirect: Where}
  - {name: Where, template: redirect}`,
  );
  await app.type('p<enter>');
  t.regex(app.text, /lp failed with 3/);
  await app.type('<enter>');
  t.regex(app.text, /Zenith[^]*Print/);
});
