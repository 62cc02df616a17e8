import test from 'ava';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {startProcedure} from '../support/stage.js';

const file = parseScreenFile(
  `scrpaint: 1
application: {close_unused: true, variables: [{name: Clerk, initial: Ann}]}
screens:
  - name: Desk
    fields:
      - {name: Clerk, row: 0, col: 0}
      - {name: Greeting, row: 1, col: 0, length: 20, display: true}
      - {name: Go, row: 2, col: 0, type: button, call: Stock}
      - {name: Cancel, row: 3, col: 0, type: button, label: '&Cancel', end: cancel}
procedures:
  - name: Main
    template: Menu
    items:
      - {label: Orders, call: Orders}
      - {label: Offers, call: Offers}
      - {label: '&Stock', call: Stock}
      - {label: Again, call: Main}
      - {label: E&xit, call: return}
  - {name: Old, template: menu21, items: [{label: One, call: One}, {label: Two, call: Two}]}
  - {name: Desk, template: menu, formulas: [{name: Greeting, formula: "'Hello ' + Clerk"}]}
  - name: Bar
    template: pulldown
    items: &items
      - {label: '&File', items: [{label: '&Open', call: Main}, {label: '&Shut', call: Shut}]}
      - {label: '&Quit', items: [{label: '&Now', call: return}]}
  - {name: Kept, template: pulldown, sticky: false, keep_active: true, items: *items}
`,
  'menus.scr',
);

function start(t, name) {
  const database = {releases: 0, release: async () => database.releases++};
  return startProcedure(t, file, database, name);
}

test('a button calls its procedure, and one that is not defined says so', async (t) => {
  const app = await start(t);
  t.regex(app.text, /═ Main ═[^]*\[ +Orders +\][^]*Exit/);
  await app.type('<down><enter>');
  t.regex(app.text, /Offers is a ToDo/);
  await app.type('<enter><escape>');
  t.deepEqual(app.result, {done: true});
  t.true(app.session.database.releases > 0);
});

test('a first letter goes to a button, and a hot letter presses it', async (t) => {
  const app = await start(t);
  await app.type('o<enter>');
  t.regex(app.text, /Offers is a ToDo/);
  await app.type('<escape>s');
  t.regex(app.text, /Stock is a ToDo/);
  await app.type('<escape><end><enter>');
  t.truthy(app.result);
});

test('a Cancel button does not empty a variable that the screen shows', async (t) => {
  const app = await start(t, 'Desk');
  await app.type('<alt+c>');
  t.deepEqual(app.result, {done: true});
  t.is(app.session.variables.get('Clerk'), 'Ann');
});

test('a menu that calls itself meets a limit', async (t) => {
  const app = await start(t);
  await app.type('a<enter>'.repeat(64));
  t.regex(app.text, /limit of 64 open procedures/);
});

test('in Menu21, Esc goes back a button, and Ctrl-Q leaves', async (t) => {
  const app = await start(t, 'Old');
  await app.type('<down><escape><enter>');
  t.regex(app.text, /One is a ToDo/);
  await app.type('<enter><down><ctrl+q>');
  t.truthy(app.result);
});

test('fields show variables and formulas, and typing sets a variable', async (t) => {
  const app = await start(t, 'Desk');
  t.like(app.lines, ['Ann', 'Hello Ann']);
  await app.type('Bo B');
  t.like(app.lines, ['Bo B', 'Hello Bo B']);
  t.is(app.session.variables.get('Clerk'), 'Bo B');
});

test('a pulldown is open, and sticks to the last item', async (t) => {
  const app = await start(t, 'Bar');
  await app.type('<down><enter><enter><enter>');
  t.regex(app.text, /Shut is a ToDo/);
  await app.type('<enter><escape>');
  t.truthy(app.result);
});

test('a pulldown that is kept active works from the procedure that it called', async (t) => {
  const app = await start(t, 'Kept');
  await app.type('<down><enter><enter><enter>');
  t.regex(app.text, /═ Main ═/);
  await app.type('<alt+f>s');
  t.regex(app.text, /Shut is a ToDo/);
  await app.type('<enter><escape><alt+q>n');
  t.truthy(app.result);
});
