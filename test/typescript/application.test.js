// One generated application, installed once, outside the checkout.
import {mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import ava from 'ava';
import {generateProgram} from '../../source/generator/index.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {templates} from '../../source/model/app/templates.ts';
import {read as readOurs} from '../docs/pages.js';
import {runCommand} from '../support/command.js';
import {testOnBoth, testOnPostgres} from '../support/databases.js';
import {password} from '../support/postgres.js';
import {generate} from '../support/program.js';
import {compiledMain, snippetModules, startPiped} from './support.js';

const test = ava.serial;
const folder = mkdtempSync(join(tmpdir(), 'scrpaint-'));
const read = (path) => readFileSync(join(folder, path), 'utf8');
const write = (path, text) => writeFileSync(join(folder, path), text);
const main = (...args) =>
  runCommand(process.execPath, [compiledMain(folder)[1], ...args], {cwd: folder});

const id = {name: 'Id', type: 'integer', auto: true};
const keys = [{columns: ['Id'], primary: true}];
const price = {name: 'Price', type: 'decimal', length: 8, decimals: 2};
const item = {name: 'Item', keys, columns: [id, {name: 'Name', required: true}, price]};
const awkward = {
  name: 'then',
  real: "it's */ `${odd}`",
  keys,
  columns: [id, {name: 'constructor'}, {name: 'class'}, {name: 'toString'}],
  relations: [],
};
const script = `CREATE TABLE "Item" ("Id" INTEGER PRIMARY KEY, "Name" text NOT NULL, "Price" numeric(8, 2));
CREATE TABLE "${awkward.real}" ("Id" INTEGER PRIMARY KEY, "constructor" text, "class" text, "toString" text);
INSERT INTO "Item" VALUES (1, 'Awl', 1.25), (2, 'Bit', 2.25)`;

const procedures = [
  {
    name: 'Items',
    template: 'browse',
    table: 'Item',
    update: 'default',
    formulas: [{name: 'Twice', formula: 'Price * 2'}],
  },
  {name: 'default', template: 'form', table: 'Item'},
  {
    name: 'constructor',
    template: 'batch',
    table: 'Item',
    action: 'change',
    set: {Price: 'Price + 1'},
  },
  {name: 'Prices', template: 'report', table: 'Item', columns: ['Name', 'Price']},
  {name: 'Tax', template: 'source', prototype: '(REAL),REAL', parameters: ['amount']},
  {name: 'Greet', template: 'external', module: './greet.ts'},
  {name: 'Gone', template: 'form', table: 'then'},
  {name: 'Turned', template: 'menu', items: [{label: 'Later', call: 'Later'}]},
];
const screens = [{name: 'default', fields: [{name: 'Name', row: 0, col: 0, valid: 'unique'}]}];
const generateInto = (t, file) =>
  generate(t, {screens, ...file}, {target: 'typescript', out: folder});

const hooksFile = (name, body) => `import type * as Types from '../types.js';
export const hooks: Types.Hooks<'${name}'> = {${body}};\n`;
const formHooks = hooksFile(
  'default',
  `async before_file_io({record, tables, call}) {
    await tables.then.insert({class: record.Name});
    if (record.Name === 'Bad') throw new Error('No bad names.');
    record.Price = (await call('Tax', {parameters: {amount: record.Price ?? 0}})).returned ?? null;
  }`,
);

test.after.always(() => rmSync(folder, {recursive: true, force: true}));

test('it installs from public packages, with no engine warning', async (t) => {
  generateInto(t, {tables: [item, awkward], procedures});
  const args = ['install', '--prefer-offline', '--no-audit', '--no-fund'];
  const {status, stderr} = await runCommand('npm', args, {cwd: folder});
  t.is(status, 0, stderr);
  t.notRegex(stderr, /EBADENGINE/);
  const ours = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  t.like(ours.dependencies, JSON.parse(read('runtime/package.json')).dependencies);

  write(
    'hooks.ts',
    `import {currentApp} from './current-app.js';
import type {ValidFunction} from './screens.js';
export const unique: ValidFunction<'unique'> = async ({Name}) =>
  (await currentApp().tables.Item.find({Name})) ? 'That is taken.' : null;`,
  );
  write('greet.ts', 'export const Greet = (): void => {};');
  write('hooks/default.ts', formHooks);
  write(
    'hooks/Tax.ts',
    read('hooks/Tax.ts').replace(
      /\(\) => \{[^]*/,
      '({parameters}) => (parameters.amount ?? 0) * 1.1;',
    ),
  );
  write('hooks/Prices.ts', hooksFile('Prices', "after_next: ({record}) => record.Name !== 'Bit'"));
  write(
    'hooks/constructor.ts',
    hooksFile('constructor', "within_loop: ({record}) => record.Name !== 'Bit'"),
  );
  write('hooks/Gone.ts', hooksFile('Gone', "on_add({record}) { record.class = 'a'; }"));
  write(
    'hooks/global-hooks.ts',
    read('hooks/global-hooks.ts').replace(
      /\/\/ async.*/,
      "before_return: ({variables}) => console.error('Bye', variables.FileSpec),",
    ),
  );
});

testOnBoth(
  'it runs with its hooks, on a terminal and with none',
  script,
  async (t, {where, rows}) => {
    const terminal = startPiped(t, ['npm', 'start', '--silent', '--', '--db', where], {
      cwd: folder,
    });
    await terminal.waitFor('Awl');
    terminal.type('<enter>Bit<enter>');
    await terminal.waitFor('That is taken.');
    terminal.type('<ctrl+u>Bad<enter>');
    await terminal.waitFor('No bad names.');
    terminal.type('<ctrl+u>Axe<enter><escape>');
    t.deepEqual(await terminal.result(), {status: 0, stdout: ''});
    t.deepEqual(await rows(`SELECT "class" FROM "${awkward.real}"`), [['Axe']]);

    t.like(await main('batch', 'constructor', '--db', where), {status: 0, stderr: 'Bye \n'});
    const {stdout} = await main('report', 'prices', '--db', where, '--format', 'csv');
    t.deepEqual(stdout.trim().split(/\r?\n/), ['Name,Price', 'Axe,2.38']);
  },
  test,
);

test("the event function of a menu's item is given a stub, and is called", async (t) => {
  const items = [{label: '&Ring', event: 'ring'}];
  const menus = [
    {name: 'Bar', template: 'pulldown', items: [{label: '&File', items}]},
    {name: 'Buttons', template: 'menu', items: [{...items[0], event: 'switch'}]},
  ];
  const out = join(folder, 'items');
  generate(t, {procedures: menus}, {target: 'typescript', out});
  write('items/hooks.ts', read('items/hooks.ts').replaceAll('return null', "return 'It rang.'"));
  for (const [name, sign, keys] of [
    ['Bar', 'File', 'fr'],
    ['Buttons', 'Ring', 'r'],
  ]) {
    const terminal = startPiped(t, [...compiledMain(out), '--screen', name], {
      cwd: out,
    });
    await terminal.waitFor(sign);
    terminal.type(keys);
    await t.notThrowsAsync(terminal.waitFor('It rang.'));
  }
});

testOnPostgres(
  'it asks for a missing password',
  script,
  async (t, {where}) => {
    const args = ['report', 'prices', '--db', where.replace(`:${password}`, '')];
    const terminal = startPiped(t, [...compiledMain(folder), ...args], {
      cwd: folder,
      env: {HOME: folder, CI: 'true'},
    });
    await terminal.waitFor('Password for user tester:');
    terminal.type(`oops<ctrl+u>${password}x<backspace>`);
    await terminal.waitFor(/tester: \*{11}\n/);
    terminal.type('<enter>');
    t.regex((await terminal.result()).stdout, /Awl/);
  },
  test,
);

/** The tea shop, with the procedure that the manual adds, and the manual's code. */
function writeManual() {
  const page = 'docs/typescript-applications.md';
  const [tax] = /^ +- \{name: Tax.*\n/m.exec(readOurs(page));
  const shop = readOurs('screens/teashop.scr').replace(/^procedures:\n/m, `$&${tax}`);
  const out = join(folder, 'manual');
  generateProgram(parseScreenFile(shop, 'teashop.scr'), 'teashop.scr', {target: 'typescript', out});
  const declared =
    "import type * as Types from './types.js'; declare const call: Types.App['call'];";
  for (const [name, code] of snippetModules(page, [declared, declared]))
    write(`manual/${name}`, code);
}

test("the user's code outlives a new dictionary, and the types catch only mistakes", async (t) => {
  const each = templates
    .filter((template) => template !== 'child')
    .map((template) => ({
      name: `A${template}`,
      template,
      ...(/brow|list|table|select|look|valid|^form|page|^report|batch/.test(template) && {
        table: 'Item',
      }),
      ...(template === 'batch' && {action: 'delete'}),
    }));
  const kept = procedures.filter(({name}) => name !== 'Gone' && name !== 'Turned');
  const {messages} = generateInto(t, {
    tables: [{name: 'Extra', view: true, columns: [id]}, item, awkward],
    procedures: [...kept, ...each, {name: 'Turned', template: 'source'}],
  });
  t.true(
    messages.includes(
      'hooks/Gone.ts is no longer called. It stays: move any code of yours out, then delete it.',
    ),
  );
  t.is(read('hooks/default.ts'), formHooks);
  t.false(readdirSync(join(folder, 'procedures')).includes('Gone.ts'));

  writeManual();
  write('hooks/Items.ts', hooksFile('Items', "after_filter: ({record}) => record.Twice !== '0'"));

  const mistakes = [
    'on_ad() {}',
    'on_add({record}) { record.Nmae = null; }',
    "on_add({record}) { record.Price = 'dear'; }",
    'async on_add({tables}) { await tables.Item.insert({Price: 1}); }',
    'async on_add({tables}) { await tables.Extra.delete({}); }',
    "async on_add({call}) { await call('Nowhere'); }",
    "async on_add({call}) { await call('Tax', {parameters: {amount: '1'}}); }",
    "on_add: () => 'a message'",
  ];
  const lines = mistakes.map(
    (each, index) => `export const m${index}: Hooks<'default'> = {${each}};`,
  );
  write('mistakes.ts', ["import type {Hooks} from './types.js';", ...lines].join('\n'));
  const {stdout} = await runCommand('npx', ['tsc', '--strict'], {cwd: folder});
  t.deepEqual(
    stdout.match(/^\S+\(\d+/gm),
    mistakes.map((_, index) => `mistakes.ts(${index + 2}`),
    stdout,
  );
});

test('plain screens go without the application and its packages', (t) => {
  const plain = generate(t, {screens: [{name: 'A'}]}, {target: 'typescript'}).folder;
  for (const name of readdirSync(join(plain, 'runtime')))
    t.notRegex(
      readFileSync(join(plain, 'runtime', name), 'utf8'),
      /photostructure|kysely|runApplication/,
    );
});
