import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {basename, dirname, join} from 'node:path';
import test from 'ava';
import {templates} from '../../source/model/app/templates.ts';
import {parseScreenFile} from '../../source/model/parse.ts';
import {root} from '../support/folder.js';
import {derivedDocs} from './derived.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
const index = 'docs/README.md';
const pages = readdirSync(join(root, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

for (const [path, make] of Object.entries(derivedDocs)) {
  test(`${path} is current ("npm run docs" writes it)`, async (t) => {
    t.true(read(path) === (await make()));
  });
}

test("the manual's index lists every page", (t) => {
  t.deepEqual(
    pages.filter((page) => page !== index && !read(index).includes(`(${basename(page)})`)),
    [],
  );
});

test('the page on templates introduces all twenty-five', (t) => {
  const listed = read('docs/procedures.md').match(/(?<=^\| \[`)\w+/gm);
  t.deepEqual(listed, templates);
  t.is(listed.length, 25);
});

test('every link leads to a file', (t) => {
  for (const page of ['README.md', ...pages]) {
    for (const [, target] of read(page).matchAll(/\]\((?!https?:|#)([\w./-]+)(?:#[\w-]+)?\)/g)) {
      t.true(existsSync(join(root, dirname(page), target)), `${page} links to ${target}`);
    }
  }
});

test('every screen file in the docs and in screens/ is valid', (t) => {
  for (const page of ['README.md', ...pages]) {
    for (const [, text] of read(page).matchAll(/```yaml\n(scrpaint: [^]*?)```/g)) {
      t.notThrows(() => parseScreenFile(text, page));
    }
  }
  for (const name of readdirSync(join(root, 'screens')).filter((each) => each.endsWith('.scr'))) {
    t.notThrows(() => parseScreenFile(read(`screens/${name}`), name));
  }
});
