import {existsSync} from 'node:fs';
import {basename, dirname, join} from 'node:path';
import test from 'ava';
import {templates} from '../../source/model/app/templates.ts';
import {root} from '../support/folder.js';
import {derivedDocs} from './derived.js';
import {pages, read} from './pages.js';

for (const [path, make] of Object.entries(derivedDocs)) {
  test(`${path} is current ("npm run docs" writes it)`, async (t) => {
    t.true(read(path) === (await make()));
  });
}

test("the manual's index lists every page", (t) => {
  const isListed = (name) => name === 'README.md' || read('docs/README.md').includes(`(${name})`);
  t.deepEqual(
    pages.filter((page) => !isListed(basename(page))),
    [],
  );
});

test('the page on templates introduces all twenty-five', (t) => {
  const listed = read('docs/procedures.md').match(/(?<=^\| \[`)\w+/gm);
  t.deepEqual(listed, templates);
  t.is(listed.length, 25);
});

const anchorsOf = (page) =>
  Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link leads to a file, and to a heading that is in it', (t) => {
  for (const page of pages) {
    for (const [link, file, anchor] of read(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)) {
      const target = file ? join(dirname(page), file) : page;
      t.true(existsSync(join(root, target)), `${page}: ${link}`);
      if (anchor) t.true(anchorsOf(target).includes(anchor), `${page}: ${link}`);
    }
  }
});
