// No file of source/ may depend on itself through its imports, even through types or `import()`.
import {readdirSync, readFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import test from 'ava';
import ts from 'typescript';

const source = join(import.meta.dirname, '../../source');

/** These imports are let be. Each is of a type that is defined by way of the importer's own. */
const allowed = [
  ['entry/item.ts', 'entry/kinds/behaviour.ts'],
  ['entry/item.ts', 'entry/grid/state.ts'],
];

function importsIn(file, text) {
  const names = ts.preProcessFile(text).importedFiles.map(({fileName}) => fileName);
  return names
    .filter((name) => name.startsWith('.'))
    .map((name) => join(dirname(file), name))
    .filter((path) => !allowed.some(([from, to]) => from === file && to === path));
}

/** Gives each group of files that all reach one another. `texts` has the files' texts by path. */
function cyclesIn(texts) {
  const imports = new Map([...texts].map(([file, text]) => [file, importsIn(file, text)]));
  const reach = new Map();
  for (const [file, direct] of imports) {
    const reached = new Set(direct);
    for (const each of reached) for (const next of imports.get(each) ?? []) reached.add(next);
    reach.set(file, reached);
  }
  const groupOf = (file) =>
    [...reach.get(file)].filter((each) => reach.get(each)?.has(file)).sort();
  return [...texts.keys()].sort().flatMap((file) => {
    const group = groupOf(file);
    return group[0] === file ? [group] : [];
  });
}

test('a cycle is found through types, re-exports and import()', (t) => {
  const texts = new Map([
    ['a.ts', "import type {B} from './in/b.ts';"],
    ['in/b.ts', "export * from './c.ts';"],
    ['in/c.ts', "const load = () => import('../a.ts');"],
    ['d.ts', "import {a} from './a.ts';"],
  ]);
  t.deepEqual(cyclesIn(texts), [['a.ts', 'in/b.ts', 'in/c.ts']]);
});

test('source/ has no cycle of imports but through the few that are named', (t) => {
  const files = readdirSync(source, {recursive: true}).filter((file) => /\.tsx?$/.test(file));
  const texts = new Map(files.map((file) => [file, readFileSync(join(source, file), 'utf8')]));
  t.true(texts.size > 100);
  t.deepEqual(
    cyclesIn(texts),
    [],
    'Move what these files share into one that both import, or pass it in as an argument.',
  );
});
