import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import Ajv from 'ajv';
import test from 'ava';
import {parse} from 'yaml';
import {importFile} from '../../source/importers/index.ts';
import {formatScreenFile} from '../../source/model/files/format.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {frozenScreenFiles, frozenText} from '../compatibility/frozen.js';
import {root, scratchFolder} from '../support/folder.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
const filesIn = (folder, pattern) =>
  (existsSync(join(root, folder)) ? readdirSync(join(root, folder)) : [])
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));

const ajv = new Ajv({allowUnionTypes: true, code: {optimize: false}});
const validate = ajv.compile(JSON.parse(read('share/scrpaint.schema.json')));
const errorsIn = (text) => (validate(parse(text)) ? '' : ajv.errorsText(validate.errors));
const withField = (keys) =>
  `scrpaint: 1\nscreens: [{name: A, fields: [{name: B, row: 0, col: 0, ${keys}}]}]`;

test('it accepts every example, in screens/ and in the docs, and the frozen files', (t) => {
  const inDocs = filesIn('docs', /\.md$/).flatMap(
    (page) => read(page).match(/(?<=```yaml\n)scrpaint: [^]*?(?=```)/g) ?? [],
  );
  const frozen = [...frozenScreenFiles, 'every-key.json'].map((name) => frozenText(name));
  for (const text of [...filesIn('screens', /\.scr$/).map(read), ...inDocs, ...frozen])
    t.is(errorsIn(text), '', text.slice(0, 200));
});

test('it accepts what is imported', async (t) => {
  const cwd = scratchFolder(t, {
    'form.txt': 'Name: ________  Price: ###.##\n[ ] Gift   [ OK ]\n',
    'art.ans': '\x1b[1;33;44mName:\x1b[0m ____\r\n',
  });
  const tables = filesIn('../shared/data/dbf', /^dbase_\d+\.dbf$/);
  const others = ['screens/teashop.db', ...tables].map((path) => join(root, path));
  for (const source of [join(cwd, 'form.txt'), join(cwd, 'art.ans'), ...others]) {
    const {file} = await importFile(source, {});
    t.is(errorsIn(formatScreenFile(file)), '', source);
  }
});

test('it accepts values as people write them, as scrpaint does', (t) => {
  const lenient = ['type: L', 'type: Double', 'style: u', 'required: Yes', "length: '8'"];
  for (const keys of [
    ...lenient,
    'initial: 007',
    'choices: [1, NO, true]',
    'width: ',
    'color: 4',
  ]) {
    t.notThrows(() => parseScreenFile(withField(keys), 'a.scr'));
    t.is(errorsIn(withField(keys)), '', keys);
  }
});

test('it refuses a wrong key or value, and a missing key', (t) => {
  t.regex(errorsIn(withField('lenght: 3')), /fields\/0 must NOT have additional properties/);
  t.regex(errorsIn('scrpaint: 1\nscreen: []'), /^data must NOT have additional properties/);
  t.regex(errorsIn(withField('type: short')), /type must be equal to one of the allowed/);
  t.regex(errorsIn(withField('length: 0')), /length must be >= 1/);
  t.regex(errorsIn(withField('required: maybe')), /required must be boolean/);
  t.regex(errorsIn(withField('valid: 2nd')), /valid must match pattern/);
  t.regex(errorsIn('scrpaint: 1\nscreens: [{text: A}]'), /required property 'name'/);
});
