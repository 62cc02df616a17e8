import test from 'ava';
import {readersShell} from '../docs/pages.js';
import {startPiped} from '../typescript/support.js';

const screen = `scrpaint: 1
screens:
  - name: Form
    fields:
      - name: Lines
        type: grid
        row: 0
        col: 0
        columns: [{name: Item, valid: known}]
`;

test("a column's hook is told its row, and its refusal names that", async (t) => {
  const hook = '[ "$SCRPAINT_ROW_Lines" != 1 ] || ! grep -q Mud || { echo Unknown >&2; exit 1; }';
  const shell = readersShell(t, {'a.scr': screen, hook});
  const terminal = startPiped(
    t,
    ['bash', '-c', 'scrpaint run a.scr --hook "known=sh hook"'],
    shell,
  );
  await terminal.waitFor(/Item/);
  terminal.type('Tea<tab>Mud<tab>Pot<enter>');
  await terminal.waitFor(/Row 2: Unknown/);
  terminal.type('Cup<enter>');
  t.deepEqual(await terminal.result(), {
    status: 0,
    stdout: '{"Lines":[{"Item":"Tea"},{"Item":"Cup"},{"Item":"Pot"}]}\n',
  });
});

test('a script leaves out an empty row, and moves the cursor to a column', async (t) => {
  const shell = readersShell(t, {
    'a.scr': screen.replace(
      '{name: Item, valid: known}',
      '{name: Item}, {name: Unit, event: back}, {name: Note}',
    ),
    values: '{"Lines": [{}, {"Item": "Tea"}]}',
    back: '{"$focus": "Lines.Item", "$message": "Moved"}',
  });
  const command = 'scrpaint run a.scr --values values --focus Lines.Unit --hook "back=cat back"';
  const terminal = startPiped(t, ['bash', '-c', command], shell);
  await terminal.waitFor(/Tea/);
  terminal.type('kg<tab>');
  await terminal.waitFor(/Moved/);
  terminal.type('Pot<enter>');
  t.deepEqual(await terminal.result(), {
    status: 0,
    stdout: '{"Lines":[{"Item":"Pot","Unit":"kg","Note":""}]}\n',
  });
});
