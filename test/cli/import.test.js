import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {table} from '../importers/table.js';
import {scrpaint} from '../support/command.js';
import {scratchFolder} from '../support/folder.js';
import {testWith} from '../support/needs.js';
import {make} from '../support/program.js';

const sources = {
  'mock.txt': 'Class: [    ]  "100%": __',
  'art.ans': Buffer.from('\x1b[1;33;44m\xc9\xcd\xbb', 'latin1'),
  'stock.dat': table(['ORDER N 19', 'DESC C 254', 'DUE D 8', 'PAID L 1', 'NOTE M 10'], {
    version: 0x83,
  }),
};

testWith(['make', 'g++', 'ncurses'])(
  'what is imported passes check, generates and builds',
  async (t) => {
    const cwd = scratchFolder(t, sources);
    for (const source of Object.keys(sources)) {
      const name = source.split('.')[0];
      t.like(await scrpaint(['import', source], {cwd}), {status: 0, stdout: ''});
      t.like(await scrpaint(['check', `${name}.scr`], {cwd}), {status: 0});
      t.like(await scrpaint(['generate', `${name}.scr`], {cwd}), {status: 0});
      await make(join(cwd, `generated/${name}-cpp`));
    }
  },
);

test('a file is replaced only with --force, and the source never', async (t) => {
  const cwd = scratchFolder(t, {...sources, 'mock.scr': 'mine'});
  t.regex((await scrpaint(['import', 'mock.txt'], {cwd})).stderr, /already exists.*--force/);
  t.is((await scrpaint(['import', 'mock.txt', '--out', 'mock.txt', '--force'], {cwd})).status, 2);
  t.is(readFileSync(join(cwd, 'mock.scr'), 'utf8'), 'mine');
  t.is((await scrpaint(['import', 'mock.txt', '--force'], {cwd})).status, 0);
  t.is(readFileSync(join(cwd, 'mock.scr.bak'), 'utf8'), 'mine');
  const printed = await scrpaint(['import', 'mock.txt', '--out', '-'], {cwd});
  t.is(printed.stdout, readFileSync(join(cwd, 'mock.scr'), 'utf8'));
});

test('a foreign file or encoding gets its cause, and no output', async (t) => {
  const files = {
    'a.dbf': '%PDF-1.4',
    'b.bin': Buffer.from([1, 2, 0, 0, 255]),
    'c.txt': '',
    'd.txt': 'x',
  };
  const cwd = scratchFolder(t, files);
  const causes = {
    'a.dbf': /is a PDF/,
    'b.bin': /binary file/,
    'c.txt': /is empty/,
    'd.txt --encoding=klingon': /Unknown encoding/,
    'e.txt': /no such file/,
  };
  for (const [line, cause] of Object.entries(causes)) {
    const {status, stderr} = await scrpaint(['import', ...line.split(' ')], {cwd});
    t.is(status, 2);
    t.regex(stderr, cause);
  }
  t.deepEqual(readdirSync(cwd).sort(), Object.keys(files));
});
