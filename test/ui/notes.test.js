import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {loadScreenFile} from '../../source/model/files/load.ts';
import {newPainter} from '../../source/ui/painter/state.ts';
import {scratchFolder} from '../support/folder.js';
import {after, textOf} from '../support/painter.js';
import {startPainter} from '../support/start-painter.js';

function painterOn(t, keys, size = {rows: 24, cols: 80}) {
  const folder = scratchFolder(t, {'a.scr': JSON.stringify({scrpaint: 1, ...keys})});
  const path = join(folder, 'a.scr');
  return newPainter(size, path, loadScreenFile(path));
}

const list = {name: 'Rows', row: 0, col: 0, type: 'list', browse: true, length: 20, height: 3};
const browse = {
  screens: [{name: 'Pets', fields: [list]}],
  tables: [{name: 'Pet', columns: [{name: 'Name'}]}],
  procedures: [{name: 'Pets', template: 'browse', table: 'Pet'}],
};

test('a file that check would fail is saved, and the problem is shown', async (t) => {
  const saved = await after(painterOn(t, browse), '<alt+f>d<ctrl+s>');
  t.notRegex(readFileSync(saved.path, 'utf8'), /Rows/);
  t.true(saved.message.isWarning);
  t.regex(textOf(saved), /with a problem:.*\n The screen Pets has no place for the records/);
  t.like((await after(saved, '<ctrl+z><ctrl+s>')).message, {isWarning: false});
});

test('the problem of a save on the way out is printed', async (t) => {
  const folder = scratchFolder(t, {'a.scr': JSON.stringify({scrpaint: 1, ...browse})});
  const painter = await startPainter(t, folder, ['a.scr']);
  painter.type('<alt+f>d<alt+q>y');
  t.is((await painter.ended()).exitCode, 0);
  t.regex(painter.text, /Saved a.scr, with a problem:\nThe screen Pets has no place/);
});

for (const size of [
  {rows: 24, cols: 80},
  {rows: 16, cols: 60},
]) {
  test(`every note of the generator can be read in ${size.rows} rows, and again`, async (t) => {
    const fields = Array.from({length: 12}, (_, row) => ({name: `F${row}`, row, col: 0}));
    const first = await after(
      painterOn(t, {screens: [{name: 'A', fields}]}, size),
      '<alt+c><enter>',
    );
    const checked = fields.map((field) => ({...field, valid: `check_${field.name}`}));
    const {file} = painterOn(t, {screens: [{name: 'A', fields: checked}]}).editor;
    const changed = {...first, dialogs: [], editor: {...first.editor, file}};
    let painter = await after(changed, '<alt+c><enter><enter><alt+h>n');
    let seen = '';
    for (let page = 0; page < 8; page++) {
      t.regex(textOf(painter), /╔═+ Code generated [^]*\[ OK \].*\n.*╚/);
      seen += textOf(painter);
      painter = await after(painter, '<pagedown>');
    }
    t.deepEqual(
      fields.filter(({name}) => !seen.includes(`check_${name} `)),
      [],
    );
    t.is((await after(painter, '<alt+q>')).request, 'quit');
  });
}
