import {appendFileSync, readFileSync, truncateSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import iconv from 'iconv-lite';
import {usualLocale} from '../../../source/model/locale/locale.ts';
import {blockSize, TextFile} from '../../../source/procedures/view/text-file.ts';
import {folderOf, startView, startWithoutTables} from '../../support/files.js';

const numbered = Array.from({length: 40_000}, (_, index) => `Line ${index + 1}.\n`).join('');

test('it scrolls by line, by page, to either end and sideways', async (t) => {
  const app = await startView(t, `${'-'.repeat(100)}edge\n${numbered}`);
  for (const [keys, first] of [
    ['<down*2><up>', 'Line 1.'],
    ['<pagedown>', 'Line 20.'],
    ['<end><down>', 'Line 39982.'],
    ['<pageup><wheel-up:5:5>', 'Line 39960.'],
    ['<home><right*9>', `${'-'.repeat(73)}edge`],
  ]) {
    await app.type(keys);
    t.is(app.shown()[0], first, keys);
  }
  app.stage.send({type: 'resize', rows: 40, cols: 120});
  await app.type('<home>');
  t.deepEqual([app.shown()[0].length, app.shown().at(-1)], [104, 'Line 34.']);
  await app.type('<escape>');
  t.true(app.result.done);
});

test('it finds words in any case, both ways, and says when there are none', async (t) => {
  const app = await startView(t, `${numbered}${' '.repeat(300)}LINE 77. (far)`);
  await app.type('/line 77.<enter>');
  t.is(app.shown()[3], 'Line 77.');
  await app.type('<f3>');
  t.regex(app.shown().at(-1), /LINE 77. \(far\)/);
  await app.type('n');
  t.regex(app.lines.at(-1), /not found below/);
  await app.type('N');
  t.is(app.shown()[3], 'Line 77.');
});

test('a huge file opens and ends at once, and Esc stops a search of it', async (t) => {
  const app = await startView(t, numbered);
  truncateSync(app.path, 8e9);
  appendFileSync(app.path, '\nThe end');
  await app.type('<end>');
  t.is(app.shown().at(-1), 'The end');
  await app.type('<home>/absent<enter><escape>');
  t.regex(app.lines.at(-1), /search was stopped/);
  await app.type('<end>');
  truncateSync(app.path, 16);
  await app.type('<up>');
  t.deepEqual(app.shown().slice(0, 3), ['Line 1.', 'Line 2.', '']);
});

test('every encoding and line end reads alike', async (t) => {
  const lines = ['Café crème', 'a\tb', '\x1b[2J\x07', '\fNext page'];
  const cases = ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'cp437', 'cp1252'].flatMap((name) =>
    ['\n', '\r\n', '\r'].map((end) => iconv.encode(lines.join(end), name, {addBOM: end !== '\r'})),
  );
  for (const bytes of cases) {
    const app = await startView(t, bytes);
    const wanted = ['Café crème', 'a       b', '␛[2J␇', '╌'.repeat(77), 'Next page', ''];
    t.deepEqual(app.shown().slice(0, 6), wanted);
    await app.type('/CRÈME<enter>');
    t.notRegex(app.text, /not found/);
  }
  const stray = await startView(t, Buffer.concat([Buffer.from([0xeb]), Buffer.from(' déjà')]));
  t.is(stray.shown()[0], '\ufffd déjà');
  const stated = await startView(t, iconv.encode('Привет', 'cp866'), {encoding: 'cp866'});
  t.is(stated.shown()[0], 'Привет');
});

test('an endless line is cut between characters, alike from either end', async (t) => {
  const text = `ab${'日😀é'.repeat(blockSize)}`;
  for (const encoding of ['utf-8', 'utf-16le']) {
    const file = new TextFile(
      usualLocale,
      join(folderOf(t, {a: iconv.encode(text, encoding)}), 'a'),
    );
    let read = '';
    for (let start = 0; start < file.size; start = file.endOf(start)) {
      read += file.lineAt(start).text;
      t.is(file.startOf(file.endOf(start) - 1), start);
    }
    file.close();
    t.true(read === text);
  }
  const app = await startView(t, `${'x'.repeat(blockSize - 3)}needle${'x'.repeat(blockSize)}`);
  await app.type('/needle<enter>');
  t.regex(app.shown()[0], /xnee$/);
});

test('what cannot be viewed is refused, and a large file may be asked about', async (t) => {
  const view = (file) => startWithoutTables(t, [{name: 'Show', template: 'view', file}]);
  await t.throwsAsync(startView(t, Buffer.from('7f454c4602010100000000', 'hex')), {
    message: /binary/,
  });
  await t.throwsAsync(startView(t, 'ab\nabcd', {max_line_length: 3}), {
    message: /line 2 is longer/,
  });
  await t.throwsAsync(view(join(folderOf(t, {}), 'gone')), {message: /no such file/});
  await t.throwsAsync(view(folderOf(t, {})), {message: /a folder/});
  await t.throwsAsync(view(undefined), {message: /FileSpec is empty/});
  await t.throwsAsync(startView(t, '', {encoding: 'klingon'}), {message: /a.scr:1:.*klingon/});
  t.regex((await startView(t, '')).text, /The file is empty/);
  t.regex((await startView(t, numbered, {warning_size: 100})).text, /is large/);
});

test.serial('Print hands the file to lp, and tells of one that fails or is missing', async (t) => {
  const {PATH} = process.env;
  t.teardown(() => (process.env.PATH = PATH));
  const good = folderOf(t, {lp: '#!/bin/sh\n(echo "$@"; /bin/cat) > "$0.out"; echo job 7'});
  const app = await startView(t, 'Hello', {title: '$(a); b'});
  for (const [folder, sign] of [
    [folderOf(t, {}), /no lp command/],
    [folderOf(t, {lp: '#!/bin/sh\necho out of paper >&2; exit 1'}), /Cannot print: out of paper/],
    [good, /Sent to the printer: job 7/],
  ]) {
    process.env.PATH = folder;
    await app.type('<alt+p>');
    t.regex(app.text, sign);
    await app.type('<enter>');
    t.is(app.shown()[0], 'Hello');
  }
  t.is(readFileSync(join(good, 'lp.out'), 'utf8'), '-t $(a); b\nHello');
});

test('the bottom line says when a line goes on to the right', async (t) => {
  const app = await startView(t, `Short\n${'wide '.repeat(30)}`);
  t.regex(app.lines.at(-1), /More → {2}All/);
  await app.type('<ctrl+right>');
  t.regex(app.lines.at(-1), /Back +All, column/);
});
