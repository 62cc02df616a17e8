import {join} from 'node:path';
import {cachedDataVersionTag} from 'node:v8';
import test from 'ava';
import {loadFirstFile} from '../../source/ui/painter/files/first-file.ts';
import {largestScreen} from '../bench/largest-screen.js';
import {scratchFolder} from '../support/folder.js';

// With other flags, V8 would pass over the compiled code of all that is loaded later.
test("a large file is read whole, and V8's flags are as they were, even after a fault", (t) => {
  const files = {'good.scr': largestScreen, 'bad.scr': `${largestScreen}    rowz: 1\n`};
  const [folder, flags] = [scratchFolder(t, files), cachedDataVersionTag()];
  const [{fields}] = loadFirstFile(join(folder, 'good.scr')).file.screens;
  t.like(fields.at(-1), {name: 'F999', row: 199, order: 100_000});
  t.throws(() => loadFirstFile(join(folder, 'bad.scr')), {message: /Unknown key "rowz"/});
  t.is(cachedDataVersionTag(), flags);
});
