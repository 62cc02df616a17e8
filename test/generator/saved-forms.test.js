// Template sets and preferences, in the case and encoding that DOS and Windows give them.
import {join} from 'node:path';
import test from 'ava';
import {loadTemplates} from '../../source/generator/sets/own-set.ts';
import {storePreferences} from '../../source/ui/preferences/store.ts';
import {readPreferences} from '../../source/ui/preferences/values.ts';
import {scratchFolder} from '../support/folder.js';

const utf16 = (text) => Buffer.from(`\ufeff${text}\r\n\x1a`, 'utf16le');

test('a set is found by SET.JSON, and its base in any case', (t) => {
  const folder = scratchFolder(t, {'SET.JSON': utf16('{"base": "CPP"}'), 'A.LIQUID': utf16('é')});
  const set = loadTemplates(join(folder, 'SET.JSON'));
  t.like(set, {base: {target: 'cpp'}, templates: {'A.LIQUID': 'é\n'}});
});

test('preferences in UTF-16 and capitals are read, and outlive a change', async (t) => {
  const stored = utf16('{"COLORS": "Ocean", "Target": "PASCAL", "author": "Zoë", "Mouse": true}');
  process.env.XDG_CONFIG_HOME = scratchFolder(t, {'scrpaint/config.json': stored});
  await storePreferences({mouse: false});
  const preferences = {colors: 'ocean', target: 'pascal', author: 'Zoë', mouse: false};
  t.like(readPreferences(), {preferences, wrong: []});
});
