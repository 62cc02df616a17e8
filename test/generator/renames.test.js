// Hooks and embeds follow what the painter renames, whenever the folder is next generated.
import assert from 'node:assert/strict';
import {existsSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import {renameProcedure} from '../../source/editor/app/procedures.ts';
import {putField} from '../../source/editor/fields.ts';
import {redo, undo} from '../../source/editor/history.ts';
import {addScreen, deleteScreen, renameScreen} from '../../source/editor/screens.ts';
import {newEditor} from '../../source/editor/state.ts';
import {changesDisk, generateProgram} from '../../source/generator/index.ts';
import {formatScreenFile} from '../../source/model/files/format.ts';
import {loadScreenFile} from '../../source/model/files/load.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {newPainter} from '../../source/ui/painter/state.ts';
import {scratchFolder} from '../support/folder.js';
import {testWith} from '../support/needs.js';
import {after, textOf} from '../support/painter.js';
import {make, screenFile, startProgram} from '../support/program.js';

const form = (name, more = []) => ({
  name,
  text: `On ${name}`,
  fields: [{name: 'Age', row: 1, col: 0, valid: 'verify'}, ...more],
});
const pets = {screens: [form('Cat'), form('Dog')]};

/** A file in the editor, and its folder. Each run reads the file as it would be saved. */
function project(t, keys, request = {}) {
  const folder = scratchFolder(t);
  let editor = newEditor(screenFile(keys));
  const read = (path) => readFileSync(join(folder, path), 'latin1');
  const on = (name) => ({
    ...editor,
    screenIndex: editor.file.screens.findIndex((each) => each.name === name),
  });
  const take = (outcome) => {
    if (outcome.refused) throw new Error(outcome.refused);
    editor = outcome;
  };
  const run = (more, file = editor.file) => {
    const saved = parseScreenFile(formatScreenFile(file), 'pets.scr');
    return generateProgram(saved, 'pets.scr', {...request, out: folder, ...more});
  };
  run();
  return {
    folder,
    name: 'pets',
    read,
    run,
    file: () => editor.file,
    list: () => readdirSync(folder, {recursive: true}),
    edit: (path, change) => writeFileSync(join(folder, path), change(read(path)), 'latin1'),
    command: (command, screen) => take(command(screen ? on(screen) : editor)),
    rename: (from, to) => take(renameScreen(on(from), to)),
    changeField(screen, name, keys) {
      const field = editor.file.screens[on(screen).screenIndex].fields.find(
        (each) => each.name === name,
      );
      take(putField(on(screen), {...field, ...keys}, field));
    },
  };
}

const into = (name, code) => (text) =>
  text.replace(new RegExp(`embed begin \\[${name}\\].*\\n`), (line) => `${line}${code}\n`);
const embedOf = (text, name) =>
  new RegExp(`begin \\[${name}\\].*\\n([^]*?).*embed end`).exec(text)[1].trim();

/** Fills the stubs in turn, with what `code` gives for each screen's first name. */
const filling = (stub, code) => (text) => {
  const names = ['Cat', 'Dog'];
  return text.replaceAll(stub, () => code(names.shift()));
};

const cobolCode = (name) =>
  `IF AGE = SPACES\n               MOVE "${name}'s  AGE, in ${name}-MESSAGE" TO ${name}-MESSAGE END-IF`;
// prettier-ignore
const compiled = {
  cpp: ['g++', 'pets_hooks.cpp', /return nullptr;/g, (name) => `return d.Age[0] ? "${name}'s  AGE" : "${name}'s  AGE";`],
  c: ['gcc', 'pets_hooks.c', /return NULL;/g, (name) => `return d->Age[0] ? "${name}'s  AGE" : "${name}'s  AGE";`],
  pascal: ['fpc', 'pets_hooks.inc', /Result := '';/g, (name) => `Result := '${name}''s  AGE' + d.Age;`],
  cobol: ['cobc', 'pets_hooks.cob', /MOVE SPACES TO \S+/g, cobolCode],
  'cobol-screen': ['cobc', 'pets_hooks.cob', /MOVE SPACES TO \S+/g, cobolCode],
};

for (const [target, [tool, hooks, stub, code]] of Object.entries(compiled)) {
  testWith([tool, 'make'])(
    `${target}: the user's functions run after a swap and other renames`,
    async (t) => {
      const program = project(t, pets, {target});
      program.edit(hooks, filling(stub, code));
      const written = program.read(hooks);
      program.rename('Cat', 'Spare');
      program.rename('Dog', 'CAT');
      program.rename('Spare', 'DogWithAVeryLongName');
      for (const screen of ['CAT', 'DogWithAVeryLongName'])
        program.changeField(screen, 'Age', {name: 'Years'});
      program.changeField('CAT', 'Years', {valid: 'judge'});
      t.notRegex(program.run().messages.join('\n'), /stub|no longer|still says/);
      t.is(program.read(`${hooks}.bak`), written);
      t.false(program.run({check: true}).changes.some(changesDisk));

      await make(program.folder);
      for (const [screen, first] of Object.entries({CAT: 'Dog', DogWithAVeryLongName: 'Cat'})) {
        const terminal = startProgram(t, program, ['--screen', screen]);
        await terminal.waitFor(`On ${first}`);
        terminal.type('<enter>');
        await terminal.waitFor(`${first}'s  AGE`);
      }
    },
  );
}

test('Alt-C follows a rename, and then its undo', async (t) => {
  const folder = scratchFolder(t, {'a.scr': JSON.stringify({scrpaint: 1, ...pets})});
  const path = join(folder, 'a.scr');
  const hooks = join(folder, 'generated/a-cpp/a_hooks.cpp');
  let painter = await after(
    newPainter({rows: 24, cols: 80}, path, loadScreenFile(path)),
    '<alt+c><enter><enter>',
  );
  const written = readFileSync(hooks, 'utf8');
  painter = await after(painter, '<alt+s>n<ctrl+u>Fox<enter><alt+c><enter>');
  t.regex(textOf(painter), /a_hooks.cpp has the new names/);
  t.is(readFileSync(hooks, 'utf8'), written.replaceAll('a_Cat', 'a_Fox'));
  await after(painter, '<enter><ctrl+z><alt+c><enter>');
  t.is(readFileSync(hooks, 'utf8'), written);
});

test("a menu item's and an end key's embeds follow them", async (t) => {
  const menus = [{label: 'File', items: [{label: '&Quit', end: 'cancel'}]}];
  const keys = {screens: [{...form('Cat'), menus, end_keys: [{key: 'f2'}]}]};
  const {edit, read, run, file} = project(t, keys, {target: 'cobol'});
  edit('pets.cob', into('CAT-EVENT-QUIT', '           DISPLAY "Quit"'));
  edit('pets.cob', into('CAT-EVENT-F2', '           SET CAT-EVENT-F2 TO TRUE'));
  const start = {...newPainter({rows: 24, cols: 80}), editor: newEditor(file())};
  const {editor} = await after(
    start,
    '<ctrl+p>menus<enter><down><enter><ctrl+u>Leave<enter><escape>' +
      '<ctrl+p>end keys<enter><enter><ctrl+u>F3<enter><escape>',
  );
  t.regex(run({}, editor.file).messages.join('\n'), /still says Quit. .* change it to Leave/);
  t.is(embedOf(read('pets.cob'), 'CAT-EVENT-LEAVE'), 'DISPLAY "Quit"');
  t.is(embedOf(read('pets.cob'), 'CAT-EVENT-F3'), 'SET CAT-EVENT-F3 TO TRUE');
});

test('a change of case is followed though no painter made it, also from an older ledger', (t) => {
  for (const hasNames of [true, false]) {
    const {edit, read, run} = project(t, pets);
    edit('pets.cpp', into('Cat clear', 'mine(); // pets_Cat_data \xe9'));
    if (!hasNames) edit('.scrpaint', (text) => text.replace(/.*"screens".*\n/, ''));
    const written = read('pets_hooks.cpp');
    const cat = {name: 'CAT', fields: [{name: 'Age', row: 1, col: 0, valid: 'Verify'}]};
    run({}, screenFile({screens: [cat, form('Dog')]}));
    t.is(read('pets_hooks.cpp'), written.replace('verify(', 'Verify(').replaceAll('_Cat', '_CAT'));
    t.is(embedOf(read('pets.cpp'), 'CAT clear'), 'mine(); // pets_Cat_data \xe9');
  }
});

test('a rename is one line of the file, which renaming back removes', (t) => {
  const {file, rename} = project(t, pets);
  const before = file();
  rename('Cat', 'Fox');
  t.regex(formatScreenFile(file()), /\nrenamed:\n {2}- \{kind: screen, from: Cat, to: Fox\}\n$/);
  rename('Fox', 'Cat');
  t.deepEqual(file(), before);
});

test('what cannot be changed for the user is named', (t) => {
  const procedures = [{name: 'Greet', template: 'external', module: './greet.ts'}];
  const keys = {screens: [form('Cat')], procedures};
  const {edit, read, run, command, changeField} = project(t, keys, {target: 'typescript'});
  const code = (name) =>
    `export const ${name}: ValidFunction<'${name}'> = (pet) => log('verify', pet.Age);\n`;
  edit('hooks.ts', () => code('verify'));
  changeField('Cat', 'Age', {name: 'Years', valid: 'judge'});
  command((editor) => renameProcedure(editor, 'Greet', 'Hail'));
  t.deepEqual(run().messages.slice(1), [
    'Your code in hooks.ts still says Age. Where it means the field of Cat, change it to Years.',
    'Your code in hooks.ts still says verify. Where it means the function of Cat, change it to judge.',
    'The procedure Greet is now Hail. Change its name in ./greet.ts too.',
  ]);
  t.is(read('hooks.ts'), code('judge'));
});

test('choosing a function that exists renames none', (t) => {
  const fields = [{name: 'Name', row: 2, col: 0, valid: 'known'}];
  const {edit, read, run, changeField} = project(t, {screens: [form('Cat', fields)]});
  edit('pets_hooks.cpp', (text) => `${text}const char *mine(pets_data &d) { return 0; }\n`);
  const written = read('pets_hooks.cpp');
  for (const valid of ['known', 'verify', 'mine']) {
    changeField('Cat', 'Age', {valid});
    run();
    t.is(read('pets_hooks.cpp'), written);
  }
});

test("a deleted screen's code stays apart from that of the one that takes its name", (t) => {
  const {edit, read, run, rename, command} = project(t, pets);
  edit('pets.cpp', (text) => into('Dog get', 'dog();')(into('Cat get', 'cat();')(text)));
  const written = read('pets_hooks.cpp');
  command(deleteScreen, 'Dog');
  rename('Cat', 'Dog');
  run();
  t.is(read('pets_hooks.cpp'), written.replaceAll('_Dog', '_Dog_old').replaceAll('_Cat', '_Dog'));
  t.is(embedOf(read('pets.cpp'), 'Dog get'), 'cat();');
  t.regex(read('pets.cpp.orphan'), /dog\(\);/);
  command(undo);
  command(undo);
  run();
  t.is(read('pets_hooks.cpp'), written);
});

test('a hook that is kept elsewhere gets no empty stub, and the run says what to do', (t) => {
  const {edit, read, run, rename} = project(t, pets);
  edit('pets_hooks.cpp', () => '');
  rename('Cat', 'Fox');
  t.regex(run().messages.join(), /verify of the screen Fox, but is not in pets_hooks.cpp/);
  t.is(read('pets_hooks.cpp'), '');
});

test('with no ledger, a rename is followed but a swap is not made twice', (t) => {
  const {folder, read, run, rename} = project(t, {screens: [...pets.screens, form('Elk')]});
  for (const [from, to] of [
    ['Cat', 'X'],
    ['Dog', 'Cat'],
    ['X', 'Dog'],
  ])
    rename(from, to);
  run();
  const written = read('pets_hooks.cpp');
  rmSync(join(folder, '.scrpaint'));
  rename('Elk', 'Fox');
  run();
  t.is(read('pets_hooks.cpp'), written.replaceAll('_Elk', '_Fox'));
});

test("procedures' files move, with their types and calls", (t) => {
  const procedures = ['One', 'Two', 'Gone'].map((name) => ({name, template: 'source'}));
  const {folder, edit, read, run, command, file} = project(t, {procedures}, {target: 'typescript'});
  const code = (own, other) =>
    `import './${other}.js';\nexport const run: Types.Code<'${own}'> = ({call}) => call('${other}');\n`;
  edit('hooks/One.ts', () => `${code('One', 'Two')}// One\n`);
  edit('hooks/Two.ts', () => `${code('Two', 'One')}// Two\n`);
  for (const [from, to] of [
    ['One', 'X'],
    ['Two', 'One'],
    ['X', 'Two'],
  ])
    command((editor) => renameProcedure(editor, from, to));
  run({dryRun: true});
  t.regex(read('hooks/One.ts'), /\/\/ One/);
  run({screens: ['Screen']});
  run();
  t.is(read('hooks/Two.ts'), `${code('Two', 'One')}// One\n`);
  t.is(read('hooks/One.ts'), `${code('One', 'Two')}// Two\n`);

  const gone = read('hooks/Gone.ts');
  command((editor) => ({...editor, file: {...file(), procedures: file().procedures.slice(0, 2)}}));
  command((editor) => renameProcedure(editor, 'One', 'Gone'));
  t.regex(run().messages.join('\n'), /hooks\/One.ts is now hooks\/Gone.ts/);
  t.is(read('hooks/Gone.ts'), `${code('Gone', 'Two')}// Two\n`);
  t.is(read('hooks/Gone.ts.orphan'), gone);
  t.false(existsSync(join(folder, 'hooks/One.ts')));
});

const ownSet = (
  fields,
) => `{% for screen in screens %}{% assign path = screen.name | append: '.py' %}
{% assign fields = ${fields} %}{% file path %}{% for field in fields %}
{% embed field.name %}{% endembed %}{% endfor %}{% endfile %}{% endfor %}
{% file 'hooks.py', owner: 'user' %}{% for screen in screens %}
{% capture pattern %}def open_{{ screen.name }}\\b{% endcapture -%}
{% hook screen.name, definition: pattern %}def open_{{ screen.name }}(): pass
{% endhook %}{% endfor %}{% endfile %}`;

test("the user's own templates follow too, even if they sort by name", (t) => {
  const templates = scratchFolder(t, {'main.liquid': ownSet("screen.fields | sort: 'name'")});
  const keys = {screens: [form('Cat', [{name: 'Name', row: 2, col: 0}])]};
  const {edit, read, run, rename, changeField, list} = project(t, keys, {templates});
  edit('Cat.py', (text) => into('Name', 'name()')(into('Age', 'age()')(text)));
  rename('Cat', 'Fox');
  changeField('Fox', 'Age', {name: 'Years'});
  run();
  t.deepEqual(
    ['Name', 'Years'].map((name) => embedOf(read('Fox.py'), name)),
    ['name()', 'age()'],
  );
  t.is(read('hooks.py').trim(), 'def open_Fox(): pass');
  t.deepEqual(list().sort(), ['.scrpaint', 'Fox.py', 'hooks.py', 'hooks.py.bak']);
});

test('after any renames, undoing and runs, each screen and field has its own code', (t) => {
  const templates = scratchFolder(t, {'main.liquid': ownSet('screen.fields')});
  const name = fc.constantFrom('Cat', 'Dog', 'CAT', 'Elk', 'Age', 'Name', 'name');
  const kind = fc.constantFrom('screen', 'screen', 'field', 'field', 'undo', 'redo', 'add', 'run');
  const steps = fc.array(fc.tuple(kind, fc.nat(1), fc.nat(1), name), {minLength: 6, maxLength: 16});
  const screens = ['Cat', 'Dog'].map((each) => form(each, [{name: 'Name', row: 2, col: 0}]));
  const property = fc.property(steps, (script) => {
    const {edit, read, run, command, file} = project(t, {screens}, {templates});
    for (const [at, {name, fields}] of screens.entries()) {
      edit('hooks.py', (text) => text.replace('pass', `return ${at}`));
      for (const field of fields) edit(`${name}.py`, into(field.name, `code(${at}, ${field.row})`));
    }
    for (const [kind, screenIndex, index, name] of [...script, ['run', 0, 0]]) {
      const field = file().screens[screenIndex].fields[index];
      const commands = {
        screen: (editor) => renameScreen({...editor, screenIndex}, name),
        field: (editor) => putField({...editor, screenIndex}, {...field, name}, field),
        add: (editor) => addScreen(editor, screenFile({screens: [form(name)]}).screens[0]),
        undo,
        redo,
      };
      if (kind === 'run') run();
      else command((editor) => [commands[kind](editor), editor].find(({refused}) => !refused));
    }
    const found = file().screens.map(({name, fields}) => [
      read('hooks.py').match(new RegExp(`(?<=def open_${name}\\(\\): ).*`, 'g')),
      ...fields.map((field) => embedOf(read(`${name}.py`), field.name)),
    ]);
    const own = (at) => [[`return ${at}`], `code(${at}, 1)`, `code(${at}, 2)`];
    const expected = found.map((_, at) => (at < 2 ? own(at) : [['pass'], '']));
    assert.deepEqual(found, expected);
  });
  // The hook of a screen that is gone is still there when another takes its name.
  const reuse = 'screen Elk,add CAT,run,undo,screen Age,run,screen CAT'
    .split(',')
    .map((step) => step.split(' '));
  const examples = [[reuse.map(([kind, name]) => [kind, 0, 0, name])]];
  t.notThrows(() => fc.assert(property, {seed: 12, numRuns: 60, examples}));
});
