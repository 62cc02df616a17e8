import {cpSync, readFileSync, symlinkSync} from 'node:fs';
import {join} from 'node:path';
import ava from 'ava';
import {root} from '../support/folder.js';
import {startInTerminal} from '../support/terminal.js';
import {click, desktopScreens} from '../targets/desktop.js';
import {project} from './support.js';

const test = ava.serial;

async function start(t, app, options) {
  const program = `
    import {Box, render, Text, useFocus} from 'ink';
    import {createElement as h, useState} from 'react';
    import {screenComponent} from 'scrpaint/runtime/ink';
    const Customer = screenComponent('customer.scr');
    const Note = screenComponent('customer.scr', 'Note');
    function App() {
      const [said, say] = useState([]);
      const frame = (...children) =>
        h(Box, {flexDirection: 'column', borderStyle: 'round'},
          h(Text, {}, 'Above'), ...children, h(Text, {}, 'Below ' + JSON.stringify(said)));
      ${app}
    }
    render(h(App));`;
  const cwd = project(t, program);
  const terminal = startInTerminal(t, process.execPath, ['main.mjs'], {cwd, ...options});
  await terminal.waitFor(() => terminal.text.includes('Below') && takesPastes(terminal));
  return terminal;
}

const takesPastes = ({emulator}) => emulator.modes.bracketedPasteMode;

test('the form sits among other components, and shows its cursor', async (t) => {
  const terminal = await start(t, `return frame(h(Customer, {initialValues: {State: 'OR'}}))`);
  terminal.type('李a');
  await terminal.waitFor('李a');
  const inside = terminal.lines.slice(1, 9);
  t.true(
    inside.every((line, row) => line[0] === '│' && terminal.cell(row + 1, 79).getChars() === '│'),
  );
  t.deepEqual(
    inside.map((line) => line.slice(1, -1).trim()),
    [
      'Above',
      'New customer',
      'Name: 李a',
      'State: OR',
      'Limit:',
      'Serial:',
      'Who is it?',
      'Below []',
    ],
  );
  t.deepEqual(
    [12, 13, 14].map((col) => !!terminal.cell(3, col).isInverse()),
    [false, true, false],
  );
  terminal.type('<ctrl+c>');
  await terminal.ended();
  t.false(takesPastes(terminal));
});

test('the keys that Ink misreads work, in one chunk, and a paste never submits', async (t) => {
  const terminal = await start(
    t,
    `return frame(h(Note, {
      onSubmit: ({Text}) => say(['submit', Text]),
      onCancel: () => say(['cancel']),
      onSpecialKey: (keys) => say((all) => [...all, Object.keys(keys).filter((key) => keys[key])]),
    }))`,
  );
  terminal.type('abcx<backspace><ctrl+f4><f10><home><delete><insert>B<end>');
  terminal.paste('d\ne\n');
  await terminal.waitFor(/Bcd e[^]*Below \[\["S_F4","S_Ctrl"\],\["S_F10"\]\]/);
  terminal.type('<enter>');
  await terminal.waitFor('["submit","Bcd e"]');
  terminal.type('<escape>');
  await t.notThrowsAsync(terminal.waitFor('["cancel"]'));
});

test('with editKeys, the keys of a shell edit', async (t) => {
  const terminal = await start(
    t,
    `return frame(h(Note, {editKeys: true, onSubmit: ({Text}) => say([Text])}))`,
  );
  terminal.type('a bc<alt+backspace>d<ctrl+left>e<ctrl+a><ctrl+right>f<enter>');
  await t.notThrowsAsync(terminal.waitFor('["af ed"]'));
});

test('hooks run, and keys typed ahead reach the form that comes next', async (t) => {
  const terminal = await start(
    t,
    `const hooks = {check_limit: async ({Limit}) => { if (!Limit) throw new Error('No limit?'); }};
    return frame(said.length === 0
      ? h(Customer, {hooks, onSubmit: ({Limit}) => say([Limit])})
      : h(Note, {onSubmit: ({Text}) => say([...said, Text])}))`,
  );
  terminal.type('ann<enter>');
  await terminal.waitFor('No limit?');
  terminal.type('5<enter>hello<enter>');
  await t.notThrowsAsync(terminal.waitFor('Below [5,"hello"]'));
});

test('only the form with the focus takes keys, and Tab stays inside it', async (t) => {
  const terminal = await start(
    t,
    `const first = useFocus({autoFocus: true});
    const second = useFocus({id: 'note'});
    return frame(
      h(Customer, {focus: first.isFocused, onSubmit: () => first.focus('note')}),
      h(Note, {focus: second.isFocused, onCancel: ({Text}) => say([Text])}))`,
  );
  terminal.type('ann');
  await terminal.waitFor('Ann');
  terminal.type('<tab>');
  await terminal.waitUntilGone('Who is it?');
  terminal.type('or<enter>memo');
  await terminal.waitFor('Note: memo');
  t.regex(terminal.text, /Name: Ann +│\n.*State: OR /);
  terminal.type('<escape>');
  await terminal.waitFor('Below ["memo"]');
});

test('in a narrow place the form pans to the cursor', async (t) => {
  const terminal = await start(t, 'return frame(h(Note))', {cols: 30});
  terminal.type(`${'x'.repeat(50)}end`);
  await terminal.waitFor('xend');
  t.regex(terminal.lines[2], /^│x{24}end │$/);
});

test('coloured blanks count in the size of the form', async (t) => {
  const colors = [{row: 3, col: 50, width: 2, color: 'on lightred'}];
  const file = JSON.stringify({scrpaint: 1, screens: [{name: 'Art', text: 'Art', colors}]});
  const terminal = await start(t, `return frame(h(screenComponent(${file})))`);
  await terminal.waitFor(() => terminal.cell(5, 52).getBgColor() === 9);
  t.true(terminal.cell(5, 53).isBgDefault());
});

test('a box, its menus and its alert work by keys and mouse, wherever Ink draws them', async (t) => {
  const source = JSON.stringify({scrpaint: 1, screens: desktopScreens});
  const terminal = await start(
    t,
    `const [Card] = useState(() => (console.log('Earlier\\noutput'), screenComponent(${source})));
    const hooks = {new_card: (record) => void (record.Name = 'Fresh')};
    const onSubmit = (record, event) => say([record.Name, event]);
    const onCancel = (record, event) => say([event]);
    return frame(h(Card, {mouse: true, hooks, onSubmit, onCancel}))`,
    {rows: 30},
  );
  // The test's terminal answers a request for the cursor's place, as a real one does.
  terminal.emulator.onData((answer) => terminal.process.write(answer));
  await click(terminal, 'New');
  await terminal.waitFor('Fresh');
  await click(terminal, 'Help');
  await click(terminal, 'About');
  await click(terminal, 'OK');
  await terminal.waitUntilGone('each person');
  await click(terminal, 'Done');
  await terminal.waitFor('Below ["Fresh","Done"]');
  terminal.type('<ctrl+q>');
  await terminal.waitFor('Below ["Quit"]');
  terminal.type('<ctrl+c>');
  await terminal.ended();
  t.is(terminal.emulator.modes.mouseTrackingMode, 'none');
});

test('scrpaint and a generated folder accept any later Ink and React', (t) => {
  const read = (path) => readFileSync(join(root, path), 'utf8');
  const {dependencies, peerDependencies} = JSON.parse(read('package.json'));
  t.deepEqual(peerDependencies, {ink: '>=6.8.0', react: '>=19.2.0'});
  t.like(dependencies, peerDependencies);
  for (const [name, range] of Object.entries(peerDependencies))
    t.true(read('templates/typescript/parts/package.liquid').includes(`"${name}": "${range}"`));
});

test('a form on a second copy of Ink says so, but one rendered to a string does not', async (t) => {
  const cwd = project(
    t,
    `import {render} from 'app-ink';
    import {renderToString} from 'ink';
    import {createElement as h} from 'react';
    import {screenComponent} from 'scrpaint/runtime/ink';
    const Note = screenComponent('customer.scr', 'Note');
    console.log(renderToString(h(Note)).includes('Note:') && 'As a string');
    await render(h(Note)).waitUntilExit();`,
  );
  const copy = join(cwd, 'node_modules/app-ink');
  cpSync(join(root, 'node_modules/ink'), join(copy, 'ink'), {recursive: true});
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'));
  symlinkSync('ink/build/index.js', join(copy, 'index.js'));
  const terminal = startInTerminal(t, process.execPath, ['main.mjs'], {cwd});
  t.is((await terminal.ended()).exitCode, 1);
  t.regex(terminal.output, /As a string[^]*another copy of Ink/);
});

test('the props give a locale and messages', async (t) => {
  const props = `{locale: 'de', messages: {required: '{field}, bitte!'}, initialValues: {Limit: 1.5}}`;
  const terminal = await start(t, `return frame(h(Customer, ${props}))`);
  terminal.type('<enter>');
  await terminal.waitFor('Name, bitte!');
  t.regex(terminal.text, /Limit: +1,50/);
});
