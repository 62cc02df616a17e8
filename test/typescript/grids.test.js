import test from 'ava';
import {startInTerminal} from '../support/terminal.js';
import {project, startPiped} from './support.js';

const columns = [
  {name: 'Item', length: 8},
  {name: 'Qty', type: 'long', length: 3, valid: 'probe'},
  {name: 'Big', type: 'double', length: 20, width: 8},
  {name: 'Paid', type: 'checkbox'},
  {name: 'Note', length: 8, display: true},
];
const grid = {name: 'Lines', type: 'grid', row: 1, col: 0, height: 4, max_rows: 3, columns};
const total = {name: 'Total', type: 'long', row: 7, col: 0, length: 5, formula: 'sum(Lines.Qty)'};
const fileOf = (...fields) => JSON.stringify({scrpaint: 1, screens: [{name: 'Main', fields}]});
const big = '12345678901234567.89';

test('a program fills rows, changes them in a hook, and reads them back', async (t) => {
  const cwd = project(
    t,
    `import {S_OpenScreenFile} from 'scrpaint/runtime';
    const probe = ({Lines}, form) => {
      const line = Lines[form.S_CurrentRow('Lines')];
      line.Note = line.Item;
    };
    const s = S_OpenScreenFile(${fileOf(grid, total)}, {probe});
    const record = s.S_LoadScreen('Main');
    record.Lines.push({Item: 'Tea 1', Qty: 2, Big: '${big}', Paid: true}, {Item: 'Gone'});
    s.S_SetCurrentRow('Lines', 1);
    await s.S_ReadScreen();
    const said = [structuredClone(record), s.S_CurrentRow('lines')];
    for (const Lines of [[{Qty: NaN}], [{Qyt: 1}], [{}, {}, {}, {}]]) {
      record.Lines = Lines;
      await s.S_ReadScreen().catch(({message}) => said.push(message));
    }
    console.log(JSON.stringify(said));`,
  );
  const terminal = startPiped(t, [process.execPath, 'main.mjs'], {cwd});
  await terminal.waitFor('Gone');
  terminal.type('<ctrl+y>Jam<tab>7<enter>');
  const [record, row, ...refusals] = JSON.parse((await terminal.result()).stdout);
  t.deepEqual(record, {
    Lines: [
      {Item: 'Tea 1', Qty: 2, Big: big, Paid: true, Note: 'Tea 1'},
      {Item: 'Jam', Qty: 7, Big: '0.00', Paid: false, Note: 'Jam'},
    ],
    Total: 9,
  });
  t.is(row, 1);
  t.regex(refusals.join('\n'), /Row 1 of Lines needs a number.*\n.*"Qyt".*\n.*4 rows/);
});

test('an Ink form takes rows, and tells which one was picked', async (t) => {
  const cwd = project(
    t,
    `import {render, Text} from 'ink';
    import {createElement as h} from 'react';
    import {screenComponent} from 'scrpaint/runtime/ink';
    const Pick = screenComponent(${fileOf({...grid, display: true, columns: [columns[0]]})});
    const app = render(h(Pick, {
      initialValues: {Lines: [{Item: 'Tea'}, {Item: 'Jam'}, {Item: 'Ham'}]},
      onPick: (rows, {Lines}) => app.rerender(h(Text, {}, 'Got ' + Lines[rows.Lines].Item)),
    }));`,
  );
  const terminal = startInTerminal(t, process.execPath, ['main.mjs'], {cwd});
  await terminal.waitFor(
    () => terminal.text.includes('Ham') && terminal.emulator.modes.bracketedPasteMode,
  );
  terminal.type('<down><enter>');
  await t.notThrowsAsync(terminal.waitFor('Got Jam'));
});
