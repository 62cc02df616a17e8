import {join} from 'node:path';
import test from 'ava';
import {loadScreenFile} from '../../source/model/files/load.ts';
import {largestScreen} from '../bench/largest-screen.js';
import {scratchFolder} from '../support/folder.js';

test('a large file is read and checked whole', (t) => {
  const files = {'good.scr': largestScreen, 'bad.scr': `${largestScreen}    rowz: 1\n`};
  const folder = scratchFolder(t, files);
  const [{fields}] = loadScreenFile(join(folder, 'good.scr')).file.screens;
  t.like(fields.at(-1), {name: 'F999', row: 199, order: 100_000});
  t.throws(() => loadScreenFile(join(folder, 'bad.scr')), {message: /Unknown key "rowz"/});
});
