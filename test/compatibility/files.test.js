// Files that an earlier release wrote, or that a person wrote for it, mean what they meant.
import {cpSync, readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {parse} from 'yaml';
import {generateProgram} from '../../source/generator/index.ts';
import {formatScreenFile} from '../../source/model/files/format.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {fileSchema} from '../../source/model/screen/schema.ts';
import {findRecoveries} from '../../source/ui/painter/files/recovery-files.ts';
import {readPreferences} from '../../source/ui/preferences/values.ts';
import {runCommand, scrpaint} from '../support/command.js';
import {scratchFolder} from '../support/folder.js';
import {testWith} from '../support/needs.js';
import {frozenFile, frozenPath, frozenScreenFiles, frozenText} from './frozen.js';
import {holderNamed, schemaKeys} from './frozen.js';

function keysIn(value, holder = 'file') {
  if (typeof value !== 'object' || value === null) return [];
  if (Array.isArray(value)) return value.flatMap((each) => keysIn(each, holder));
  return Object.entries(value).flatMap(([key, inner]) => [
    `${holder}.${key}`,
    ...keysIn(inner, holderNamed(key)),
  ]);
}

test('the frozen files use every key (a new key needs a new frozen file)', (t) => {
  const used = new Set(frozenScreenFiles.flatMap((name) => keysIn(parse(frozenText(name)))));
  const unused = schemaKeys(fileSchema).flatMap(([key]) => (used.has(key) ? [] : key));
  t.deepEqual(unused, []);
});

for (const name of frozenScreenFiles) {
  test(`${name} is read, and survives being written anew`, (t) => {
    const file = frozenFile(name);
    t.deepEqual(parseScreenFile(formatScreenFile(file), name), file);
  });
}

test('each key keeps its value, and each that is left out its default', async (t) => {
  const {stdout} = await scrpaint(['show', frozenPath('every-key.scr'), '--format', 'json']);
  t.like(JSON.parse(stdout), JSON.parse(frozenText('every-key.json')));
});

test('preferences are obeyed', (t) => {
  const text = frozenText('preferences.json');
  process.env.XDG_CONFIG_HOME = scratchFolder(t, {'scrpaint/config.json': text});
  t.like(readPreferences(), {preferences: JSON.parse(text), fault: undefined});
});

test('unsaved work is found and recovered', (t) => {
  const name = readdirSync(frozenPath('recovery'))[0];
  const path = join(scratchFolder(t), 'shop.scr');
  const text = frozenText('recovery', name).replace('"/shop.scr"', JSON.stringify(path));
  process.env.XDG_STATE_HOME = scratchFolder(t, {[`scrpaint/recovery/${name}`]: text});
  t.like(findRecoveries(path), [
    {file: frozenFile('shop.scr'), screenIndex: 1, cursor: {row: 2, col: 3}},
  ]);
});

testWith(['g++'])(
  'a generated folder is brought up to date with its own code intact',
  async (t) => {
    const out = scratchFolder(t);
    cpSync(frozenPath('shop-cpp'), out, {recursive: true});
    const grown = frozenText('shop.scr').replace('length: 30', 'length: 40');
    generateProgram(parseScreenFile(grown, 'shop.scr'), 'shop.scr', {out});

    const now = (name) => readFileSync(join(out, name), 'utf8');
    t.true(now('shop.hpp').includes('char Name[161];'));
    t.true(now('shop.hpp').includes('#include <climits>\n'));
    t.true(now('shop_run.cpp').includes('if (d.Count > SHRT_MAX) d.Count = SHRT_MAX;\n'));
    for (const name of ['main.cpp', 'shop_hooks.cpp'])
      t.is(now(name), frozenText('shop-cpp', name));
    // Only the ledger can tell that the old files were not edited by hand.
    t.deepEqual(
      readdirSync(out).filter((name) => /\.(bak|orphan)$/.test(name)),
      [],
    );
    const sources = ['main.cpp', 'shop_hooks.cpp', 'shop_run.cpp'];
    t.like(await runCommand('g++', ['-fsyntax-only', ...sources], {cwd: out}), {
      status: 0,
      stderr: '',
    });
  },
);
