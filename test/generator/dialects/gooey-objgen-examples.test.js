import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {
  conditions,
  links,
  loops,
  values,
} from '../../../source/generator/dialects/gooey/vocabulary.ts';
import {objectTypes} from '../../../source/generator/dialects/objgen/objects.ts';
import {shop} from '../../support/dialects.js';
import {root} from '../../support/folder.js';
import {testWith} from '../../support/needs.js';
import {generate, make, startProgram} from '../../support/program.js';

const painted = String.raw`"50%s" \ ??/ */ $Date$ %ID% {{ x }} é`;
const keys = {
  charset: 'cp437',
  generate: {copyright: '*/ 1993'},
  screens: [
    {
      name: 'Visit',
      text: painted,
      fields: [
        {name: 'int', row: 2, col: 0, length: 9, style: 'F', valid: 'known'},
        {name: 'Age', row: 3, col: 0, type: 'long', length: 3},
        {name: 'Seen', row: 3, col: 9, type: 'datetime'},
        {name: 'Help', row: 4, col: 0, type: 'button', label: '&Help', on_select: ['open Gone']},
      ],
    },
    ...shop.screens,
  ],
};
const hook = `#include <string.h>
const char *test_Visit_hook(struct test_Visit_data *record, const char *function) {
    return strcmp(record->int_, "Ann") ? function : 0;
}`;
const usersFiles = {
  gooey: {'u/test_Visit.c': `#include "mmCommon.h"\n${hook}`},
  objgen: {'own.c': `#include "application.h"\n${hook}`, 'local.mk': 'SOURCES += own.c'},
};

for (const [dialect, files] of Object.entries(usersFiles)) {
  testWith(['cc', 'make', 'ncurses'])(`the ${dialect} example builds and runs`, async (t) => {
    const templates = join(root, 'templates/examples', dialect);
    const program = generate(t, keys, {templates});
    for (const [name, text] of Object.entries(files))
      writeFileSync(join(program.folder, name), text);
    generate(t, keys, {templates, out: program.folder});
    await make(program.folder);

    const terminal = startProgram(t, program);
    await terminal.waitFor(painted);
    terminal.type('<alt+h>');
    await terminal.waitFor('Gone');
    terminal.type('<enter>');
    await terminal.waitFor(({text}) => !text.includes('Gone'));
    terminal.type('<tab>an<enter>');
    await terminal.waitFor('known');
    terminal.type('<end>n<tab>42<tab>1/5/2027 9:30<enter>');
    const {status, stdout} = await terminal.result();
    t.deepEqual(
      [status, JSON.parse(stdout)],
      [0, {int: 'Ann', Age: 42, Seen: '2027-01-05T09:30:00'}],
    );
  });
}

function undocumented(page, names) {
  const words = new Set(readFileSync(join(root, 'docs', page), 'utf8').match(/\w+/g));
  return names.flatMap((name) => name.split('.')).filter((word) => !words.has(word));
}

test('the pages name every construct', (t) => {
  const gooey = [conditions, links, loops, values].flatMap(({names}) => names);
  t.deepEqual(undocumented('gooey.md', gooey), []);
  const objgen = [...objectTypes].flatMap(([type, {calls}]) => [type, ...Object.keys(calls)]);
  t.deepEqual(undocumented('objgen.md', objgen), []);
});
