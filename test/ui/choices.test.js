import test from 'ava';
import {formatScreenFile} from '../../source/model/files/format.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {choicesIn, choicesText} from '../../source/ui/painter/dialogs/choices-text.ts';
import {newPainter} from '../../source/ui/painter/state.ts';
import {after, textOf} from '../support/painter.js';
import {screenFile} from '../support/screens.js';

const start = (...fields) =>
  newPainter({rows: 24, cols: 80}, 'a.scr', {file: screenFile({fields})});
const fieldIn = (painter) => painter.editor.file.screens[0].fields[0];
const tree = `name: A, row: 0, col: 0, type: list, multiple: true, initial: [b, 'c, d'], choices: [{value: a, label: 'x = {y}', choices: [b]}, 'c, d']`;

test('the Choices box gives back whatever it shows', (t) => {
  const odd = ['a=b', 'a = b', '= ', '{', '"', ' x', 'a, b', '(10)', '='];
  const choices = odd.map((value) => ({value, label: `${value}!`, choices: [value, ...odd]}));
  t.deepEqual(choicesIn(choicesText(choices)), choices);
  t.deepEqual(choicesIn('1+1=2,, b ,'), ['1+1=2', 'b']);
});

test('a slip in the Choices box is named', (t) => {
  t.regex(choicesIn('a {b'), /not closed/);
  for (const text of ['a}', '{a}', 'a {b} c', 'a = b = c'])
    t.regex(choicesIn(text), /out of place/);
});

test('a change of name keeps labels, nesting and ticks, and so does saving', async (t) => {
  const painter = await after(start(tree), '<enter>B<enter>');
  t.deepEqual(fieldIn(painter), {...fieldIn(start(tree)), name: 'B'});
  const saved = parseScreenFile(await formatScreenFile(painter.editor.file), 'a.scr');
  t.deepEqual(saved.screens[0].fields[0], fieldIn(painter));
});

test('the form makes a tree that is a checklist, and the canvas pictures it', async (t) => {
  const keys = '<enter><tab*4>t = Tea {g = Green}, Milk<tab*4> <enter>';
  const painter = await after(start('name: A, row: 0, col: 0, type: list'), keys);
  t.like(fieldIn(painter), {choices: ['t', 'g', 'Milk'], choiceDepths: [0, 1, 0], multiple: true});
  t.regex(textOf(painter), /\+ \[ \] Tea +\n +\[ \] Milk/);
});

test('a height of 1 makes a row of radios', async (t) => {
  const radio = 'name: A, row: 0, col: 0, type: radio, choices: [a, b]';
  t.regex(textOf(await after(start(radio), '<enter><tab*6>1<enter>')), /\(•\) a {2}\( \) b/);
});

test('a control whose choices are taken out waits for them, and F5 gives it samples', async (t) => {
  const cycle = 'name: A, row: 0, col: 0, type: cycle, choices: [a, b]';
  const painter = await after(start(cycle), '<enter><tab*4><delete><enter>');
  t.like(fieldIn(painter), {choices: undefined, length: 64});
  t.regex(textOf(await after(painter, '<f5><right>')), /◄ Sample 2 +►/);
});

const mistakes = {
  'type: cycle, choices: [{value: a, choices: [b]}]': /only a plain list can be a tree/,
  'type: list, choices: [{value: a, choices: [a]}]': /"a" is empty or comes twice/,
  'type: list, choices: [{label: a}]': /"value" is missing/,
  'type: list, multiple: true, editable: true': /both multiple and editable/,
  'type: list, choices: [a, b], initial: [a, b]': /several initial values/,
  'type: list, multiple: true, choices: [a], initial: [a, z]': /cannot be "z"/,
};

for (const [keys, message] of Object.entries(mistakes)) {
  test(`a file is refused for ${keys}`, (t) => {
    t.throws(() => start(`name: A, row: 0, col: 0, ${keys}`), {message});
  });
}
