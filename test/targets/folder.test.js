// What a generated folder holds, and its first build. Other tests take the runtime from a cache.
import {readdirSync, readFileSync, statSync} from 'node:fs';
import {join} from 'node:path';
import ava from 'ava';
import {generate, makeFromNothing} from '../support/program.js';
import {forTargets, record, screen} from './support.js';

const keys = {screens: [screen('Main', {name: 'A', valid: 'check'}, {name: 'B', type: 'long'})]};

const filesIn = (folder) =>
  readdirSync(folder, {recursive: true}).filter((name) => statSync(join(folder, name)).isFile());

for (const [request, runtime] of [
  [{target: 'c'}, 'scredit.c scredit.h scrpaint.c scrpaint.h'],
  [{target: 'cpp'}, 'scrpaint.c scrpaint.h winobj.cpp winobj.hpp'],
  [
    {target: 'cpp', options: {codebase: true}},
    'd4base.c d4base.h scrpaint.c scrpaint.h winobj.cpp winobj.hpp',
  ],
]) {
  ava(`a folder with ${runtime} has at most 16 files`, (t) => {
    const {folder} = generate(t, keys, request);
    t.deepEqual(filesIn(join(folder, 'runtime')).sort(), runtime.split(' '));
    t.true(filesIn(folder).length <= 16);
  });
}

const application = {procedures: [{name: 'Later', template: 'todo'}]};
for (const [name, file] of Object.entries({screens: keys, 'an application': application})) {
  ava(`the TypeScript of ${name} imports each script of its runtime`, (t) => {
    const {folder} = generate(t, file, {target: 'typescript'});
    const code = filesIn(folder).filter((path) => /(?<!\.d)\.[jt]s$/.test(path));
    const imports = code.flatMap((path) => {
      const text = readFileSync(join(folder, path), 'utf8');
      const names = text.match(/(?<=(from |import\()["'])\.[^"']+/g) ?? [];
      return names.map((each) => join(path, '..', each));
    });
    const scripts = code.filter((path) => path.startsWith('runtime/'));
    t.true(scripts.length > 0);
    t.deepEqual(
      scripts.filter((path) => !imports.includes(path)),
      [],
    );
  });
}

forTargets(['cpp', 'c', 'pascal', 'cobol'], (test, target) => {
  test('make builds a new folder from nothing, and nothing warns', async (t) => {
    const program = generate(t, keys, {target});
    // The engine takes seconds to optimise and is the same in all, so only one target does that.
    const env = target === 'c' ? {} : {CFLAGS: '-O0'};
    t.regex(await makeFromNothing(program.folder, env), /"runtime\/scrpaint\.c"/);
    t.deepEqual(await record(t, program, 'a<tab>7<enter>'), {A: 'a', B: 7});
  });
});
