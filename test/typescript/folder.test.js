// One generated folder, installed once, outside the checkout.
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import ava from 'ava';
import {generateProgram} from '../../source/generator/index.ts';
import {sampleCases} from '../conformance/cases.js';
import {runCommand} from '../support/command.js';
import {root} from '../support/folder.js';
import {generate} from '../support/program.js';
import {startInTerminal} from '../support/terminal.js';
import {art, differencesFromRun} from '../targets/art.js';
import {checkCardFile, checkControls, checkEvents, desktopScreens} from '../targets/desktop.js';
import {checkSample, compiledMain, snippetModules, startPiped} from './support.js';

const test = ava.serial;
const folder = mkdtempSync(join(tmpdir(), 'scrpaint-'));
const read = (path) => readFileSync(join(folder, path), 'utf8');
const write = (path, text) => writeFileSync(join(folder, path), text);

const painted = ['\'single\' "double" `back` ${tick} \\n */ {{ x }} 100%', '┌─日本語─┐'];
const names = ['class', 'constructor', 'Object', 'React', 'toString', 'then'];
const awkward = {
  name: 'default',
  text: painted.join('\n'),
  fields: names.map((name, row) => ({name, row: row + 2, col: 0, valid: name})),
};
const order = {
  name: 'Order',
  text: 'Order',
  fields: [
    {name: 'Qty', row: 1, col: 0, type: 'long', length: 4, valid: 'check_qty'},
    {name: 'Serial', row: 2, col: 0, type: 'long', length: 20, valid: 'class'},
  ],
};
const generateInto = (t, screens) =>
  generate(t, {screens, generate: {author: 'a */ b'}}, {target: 'typescript', out: folder});
const start = (t, ...args) =>
  startPiped(t, ['npm', 'start', '--silent', '--', ...args], {cwd: folder});
const startCompiled = (t, ...args) =>
  startPiped(t, [...compiledMain(folder), ...args], {cwd: folder});

test.after.always(() => rmSync(folder, {recursive: true, force: true}));

test('the folder installs from public packages, with no engine warning', async (t) => {
  generateInto(t, [awkward, art]);
  const args = ['install', '--prefer-offline', '--no-audit', '--no-fund'];
  const {status, stderr} = await runCommand('npm', args, {cwd: folder});
  t.is(status, 0, stderr);
  t.notRegex(stderr, /EBADENGINE/);
  t.notRegex(read('package.json'), /scrpaint|file:/);
  const ours = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  t.like(ours.dependencies, JSON.parse(read('runtime/package.json')).dependencies);
});

test('art in every pair of colours looks as it does in scrpaint run', async (t) => {
  const words = [...compiledMain(folder), '--screen', 'Art'];
  const startArt = (options) => startPiped(t, words, {...options, cwd: folder});
  t.deepEqual(await differencesFromRun(t, startArt), []);
});

test('painted text stays text, and any name will do', async (t) => {
  const terminal = start(t, '--set', 'constructor=new');
  await terminal.waitFor(painted[1]);
  t.deepEqual(terminal.lines.slice(0, 2), painted);
  terminal.type('a<enter>');
  const stdout =
    '{"class":"a","constructor":"new","Object":"","React":"","toString":"","then":""}\n';
  t.deepEqual(await terminal.result(), {status: 0, stdout});
});

test("a new screen adds its stub, and the user's hook runs", async (t) => {
  const before = read('hooks.ts');
  generateInto(t, [awkward, order]);
  const stub = read('hooks.ts').slice(before.length);
  t.deepEqual(stub.match(/const \w+/g), ['const check_qty']);
  write('hooks.ts', before + stub.replace('null', "record.Qty > 9 ? 'Too many.' : null"));
  const terminal = start(t, '--screen', 'order', '--format', 'shell');
  await terminal.waitFor('Order');
  terminal.type('10<enter>');
  await terminal.waitFor('Too many.');
  terminal.type('9<tab>12345678901234567891<enter>');
  t.is((await terminal.result()).stdout, "Qty='9'\nSerial='12345678901234567891'\n");
});

test('a wrong argument ends the starter with status 2', async (t) => {
  const terminal = start(t, '--colour');
  t.deepEqual(await terminal.result(), {status: 2, stdout: ''});
  t.regex(terminal.text, /--colour/);
});

test('tsc --strict passes, on the manual too, and the types catch mistakes', async (t) => {
  const fields = [
    {name: 'Name', row: 0, col: 0, event: 'save_cards'},
    {name: 'State', row: 1, col: 0, choices: ['OR', 'WA']},
    {name: 'Limit', row: 2, col: 0, type: 'double', length: 9, valid: 'check_limit'},
  ];
  const out = join(folder, 'manual');
  const columns = [
    {name: 'Item'},
    {name: 'Qty', type: 'long', length: 5, valid: 'check_stock'},
    {name: 'Price', type: 'double', length: 9},
  ];
  const invoice = {
    name: 'Invoice',
    fields: [{name: 'Lines', type: 'grid', row: 0, col: 0, columns}],
  };
  generate(t, {screens: [{name: 'Customer', fields}, invoice]}, {target: 'typescript', out});
  const declared = `import type {CustomerRecord, ValidFunction} from './screens.js';
    declare function creditOf(name: string): Promise<number>;
    declare function save(record: CustomerRecord, how?: {backup: boolean} | string): void;`;
  const snippets = snippetModules('docs/typescript.md', [
    declared,
    declared,
    '',
    "import {openScreens} from '../screens.js';",
    `import {openScreens, type ValidFunction} from './screens.js';
    const s = openScreens();`,
    declared,
  ]);
  for (const [name, code] of snippets) write(`manual/${name}`, code);
  write(
    'app.tsx',
    `import {render, Text} from 'ink';
    import {S_Off, S_OpenScreenFile} from 'scrpaint/runtime';
    import {DefaultForm, OrderForm} from './components.js';
    import {openScreens, type ValidFunction} from './screens.js';

    const s = openScreens();
    s.S_Cursor = S_Off;
    const serial: string = s.S_LoadScreen('Order').Serial;
    // @ts-expect-error Qty is a number.
    s.S_LoadScreen('Order').Qty = '1';
    // @ts-expect-error There is no such screen.
    const wrong = () => s.S_LoadScreen('Ordre');
    const untyped = () => S_OpenScreenFile('a.scr', {f: (record) => String(record.Any)});
    const retired: ValidFunction<'gone'> = (record) => record.Old;
    const awkward = <DefaultForm initialValues={{class: 'a'}} />;
    // @ts-expect-error There is no such field.
    const misspelt = <OrderForm initialValues={{Qyt: 1}} />;
    const app = render(
      <OrderForm initialValues={{Qty: 12}} onSubmit={({Qty}) => app.rerender(<Text>Got {Qty + 1}</Text>)} />,
    );`,
  );
  t.like(await runCommand('npx', ['tsc', '--strict'], {cwd: folder}), {status: 0, stdout: ''});
});

test("the component runs in the user's app, with the user's hooks", async (t) => {
  const terminal = startInTerminal(t, process.execPath, ['--import=tsx', 'app.tsx'], {cwd: folder});
  await terminal.waitFor(() => terminal.emulator.modes.bracketedPasteMode);
  terminal.type('<enter>');
  await terminal.waitFor('Too many.');
  terminal.type('4<enter>');
  await terminal.waitFor('Got 5');
  t.is((await terminal.ended()).exitCode, 0);
});

test('the card file and every control, with hooks, by keys and mouse', async (t) => {
  generateInto(t, desktopScreens);
  rmSync(join(folder, 'app.tsx'), {force: true});
  const bodies = {
    new_card: "{ record.Name = 'Fresh'; record.Age = 7; }",
    save_cards: '`Saved ${record.Name}`',
    echo_word: '`Heard ${record.Word}`',
    flip: `{
      marks.S_SetChecked('wrap', !marks.S_IsChecked('Wrap'));
      return record.Agree === true && marks.S_IsChecked('Wrap') ? 'Wrap on' : 'Wrap off';
    }`,
  };
  for (const [name, body] of Object.entries(bodies)) {
    const stub = new RegExp(`(const ${name}: \\S+ = )[^]*?};`);
    write('hooks.ts', read('hooks.ts').replace(stub, `$1(record, marks) => ${body};`));
  }
  write(
    'events.ts',
    `import {openScreens} from './screens.js';
    const s = openScreens();
    const extra = s.S_LoadScreen('Extra');
    const every = s.S_LoadScreen('Every');
    const events: string[] = [];
    extra.Word = 'set';
    s.S_SetChecked('Wrap', true);
    while (!s.S_Accepted) events.push(await s.S_ReadScreen().then(() => s.S_Event));
    s.S_CloseScreenFile();
    console.log(...events, every.Agree && 'agreed', s.S_IsChecked('Wrap') || 'unwrapped', extra.Word);`,
  );
  t.like(await runCommand('npm', ['run', 'typecheck', '--silent'], {cwd: folder}), {
    status: 0,
    stdout: '',
  });
  await checkCardFile(t, (args) => startCompiled(t, ...args));
  await checkControls(t, (args) => startCompiled(t, ...args));
  await checkEvents(t, startPiped(t, ['node_modules/.bin/tsx', 'events.ts'], {cwd: folder}));
});

for (const sample of sampleCases) {
  test(`conformance: ${sample.title}`, (t) => {
    generateProgram(sample.file, 'test.scr', {target: 'typescript', out: folder});
    return checkSample(t, startCompiled(t), sample);
  });
}
