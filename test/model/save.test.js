import * as fs from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import iconv from 'iconv-lite';
import {loadScreenFile} from '../../source/model/files/load.ts';
import {changedOnDisk, saveScreenFile} from '../../source/model/files/save.ts';
import {scratchFolder} from '../support/folder.js';
import {screenFile, screenText} from '../support/screens.js';

const parts = {text: ['Café ─ 漢', '  b'], fields: ['name: A,   row: 0, col: 20']};
const clean = screenText(parts);
const crlf = clean.replaceAll('\n', '\r\n');
const renamed = (file) => ({...file, screens: [{...file.screens[0], name: 'Other'}]});

function stored(t, content) {
  const path = join(scratchFolder(t, {'a.scr': content}), 'a.scr');
  return {path, previous: loadScreenFile(path)};
}

const forms = {
  'a byte-order mark': `\ufeff${clean}`,
  CRLF: crlf,
  CR: clean.replaceAll('\n', '\r'),
  'a closing Ctrl-Z': `${crlf}\x1a`,
  'UTF-16': iconv.encode(crlf, 'utf-16le', {addBOM: true}),
  'big-endian UTF-16': iconv.encode(clean, 'utf-16be', {addBOM: true}),
  'UTF-16 with no mark': iconv.encode(clean, 'utf-16le'),
  'UTF-32': iconv.encode(clean, 'utf-32le', {addBOM: true}),
};

for (const [title, content] of Object.entries(forms)) {
  test(`a file with ${title} reads as the clean one, and keeps its form`, (t) => {
    const {path, previous} = stored(t, content);
    t.deepEqual(previous.file, screenFile(parts));
    saveScreenFile(path, structuredClone(previous.file), {previous});
    t.deepEqual(fs.readFileSync(path), Buffer.from(content));
    saveScreenFile(path, renamed(previous.file), {previous});
    t.like(loadScreenFile(path), {form: previous.form, file: renamed(previous.file)});
  });
}

test('a code page is named as the cause', (t) => {
  t.throws(() => stored(t, iconv.encode(clean, 'cp437')), {
    message: /a.scr:5:10: .*encoding.*code page/,
  });
});

test('a file past the size limit is refused, and so is an endless one', (t) => {
  t.throws(() => stored(t, Buffer.alloc(2 ** 24 + 1, 10)), {message: /limit of 16 MB/});
  t.throws(() => loadScreenFile('/dev/zero'), {message: /limit of 16 MB/});
});

test('a save keeps the mode and the link, and leaves a backup and nothing else', (t) => {
  const folder = scratchFolder(t, {'real.scr': clean});
  const [real, link] = [join(folder, 'real.scr'), join(folder, 'link.scr')];
  fs.chmodSync(real, 0o660);
  fs.symlinkSync('real.scr', link);
  const previous = loadScreenFile(link);
  saveScreenFile(link, renamed(previous.file), {previous});
  t.true(fs.lstatSync(link).isSymbolicLink());
  t.is(fs.statSync(real).mode & 0o777, 0o660);
  t.is(loadScreenFile(real).file.screens[0].name, 'Other');
  t.is(fs.readFileSync(`${link}.bak`, 'utf8'), clean);
  t.deepEqual(fs.readdirSync(folder).sort(), ['link.scr', 'link.scr.bak', 'real.scr']);
});

test('a save that fails leaves the file as it was', (t) => {
  const {path, previous} = stored(t, clean);
  fs.mkdirSync(`${path}.bak`);
  t.throws(() => saveScreenFile(path, renamed(previous.file), {previous}), {
    message: /^Cannot save/,
  });
  t.is(fs.readFileSync(path, 'utf8'), clean);
  t.deepEqual(fs.readdirSync(join(path, '..')).sort(), ['a.scr', 'a.scr.bak']);
});

test('a change on disk is noticed by content', (t) => {
  const {path, previous} = stored(t, clean);
  t.false(changedOnDisk(path, previous.bytes));
  fs.writeFileSync(path, clean.replace('Form', 'Farm'));
  t.true(changedOnDisk(path, previous.bytes));
});

test('what is undone after a save is written as it first was', (t) => {
  const {path, previous} = stored(t, `${clean}# Mine\n`);
  const emptied = {...previous.file, screens: [{...previous.file.screens[0], fields: []}]};
  saveScreenFile(path, previous.file, {previous: saveScreenFile(path, emptied, {previous})});
  t.is(fs.readFileSync(path, 'utf8'), `${clean}# Mine\n`);
});
