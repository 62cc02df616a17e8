import test from 'ava';
import {deleteField, putField} from '../../source/editor/fields.ts';
import {deleteScreen, goToScreen, renameScreen} from '../../source/editor/screens.ts';
import {screenOf} from '../../source/editor/state.ts';
import {newPainter} from '../../source/ui/painter/state.ts';
import {after, textOf} from '../support/painter.js';
import {screenFile} from '../support/program.js';

const field = (name, keys) => ({name, row: 0, col: 0, ...keys});
const start = (keys) => newPainter({rows: 24, cols: 80}, 'a.scr', {file: screenFile(keys)});
const plain = {
  screens: ['A', 'B', 'C'].map((name) => ({name: `Page${name}`, fields: [field(name)]})),
};
const linked = {
  wizard: ['One', 'Two'],
  screens: [
    {name: 'One', fields: [field('A', {type: 'checkbox'})]},
    {name: 'Two', when: 'A', fields: [field('B', {when: 'A'})], on_open: ['dim A']},
  ],
};

test('the dialog makes a wizard, orders it and gives a page a condition', async (t) => {
  const painter = await after(start(plain), '<alt+s>z<alt+a><down*2><alt+a><alt+u>');
  t.deepEqual(painter.editor.file.wizard, ['PageC', 'PageA']);
  t.regex(textOf(await after(painter, '<alt+w>B = 1<enter>')), /In the "when" of PageC/);
  t.is((await after(painter, "<alt+w>A = 'x'<enter>")).editor.file.screens[2].when, "A = 'x'");
  t.false('wizard' in (await after(painter, '<alt+a><up*2><alt+a>')).editor.file);
});

test('a renamed field or screen is followed on every page', (t) => {
  const {editor} = start(linked);
  const [old] = screenOf(editor).fields;
  const {when, fields, on_open} = putField(editor, {...old, name: 'Z'}, old).file.screens[1];
  t.deepEqual([when, fields[0].when, on_open], ['Z', 'Z', ['dim Z']]);
  t.deepEqual(renameScreen(editor, 'First').file.wizard, ['First', 'Two']);
});

test('what another page uses cannot be deleted, and a deleted page leaves the wizard', (t) => {
  const {editor} = start(linked);
  t.regex(deleteField(editor).refused, /The when of B uses A/);
  t.regex(deleteScreen(editor).refused, /names no field/);
  t.deepEqual(deleteScreen(goToScreen(editor, 1)).file.wizard, ['One']);
});

test('F5 on any page runs the whole wizard', async (t) => {
  const painter = await after(start(linked), '<f6><f5> ');
  t.regex(textOf(painter), /\[X\][^]*1 of 2/);
  t.regex(textOf(await after(painter, '<enter>b<enter>')), /A +true[^]*B +"b"/);
});

test('a checkbox is given an event, and the Window dialog keeps a condition', async (t) => {
  const painter = await after(start(linked), '<enter><alt+a><shift+tab*3>e<enter><enter>');
  t.is(screenOf(painter.editor).fields[0].end, 'event');
  const titled = await after(start(linked), '<f6><alt+d>w<tab>Hi<enter>');
  t.like(screenOf(titled.editor), {title: 'Hi', when: 'A'});
});
