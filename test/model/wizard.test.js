import test from 'ava';
import {formatScreenFile} from '../../source/model/files/format.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {joinWizard} from '../../source/model/screen/wizard.ts';
import {screenFile} from '../support/program.js';

const field = (name, keys) => ({name, row: 0, col: 0, ...keys});
const two = (first, second, rest) => ({
  wizard: ['One', 'Two'],
  screens: [
    {name: 'One', fields: [field('A')], ...first},
    {name: 'Two', fields: [field('B')], ...second},
  ],
  ...rest,
});
const many = Array.from({length: 51}, (_, page) => `P${page}`);
const tall = (name) => ({name, rows: 200, text: `${'\n'.repeat(199)}x`});
const menu = {name: 'Main', template: 'menu', items: [{label: 'Go', end: 'keep'}]};

// prettier-ignore
const refused = {
  'an unknown page': [two({}, {}, {wizard: ['One', 'Tow']}), /no screen named "Tow". Did you mean "Two"/],
  'a page twice': [two({}, {}, {wizard: ['One', 'one']}), /in the wizard twice/],
  'no page': [two({}, {}, {wizard: []}), /has no page/],
  'too many pages': [{wizard: many, screens: many.map((name) => ({name}))}, /past the limit of 50/],
  'too many rows': [{wizard: many.slice(0, 5), screens: many.slice(0, 5).map(tall)}, /1000 rows, past the limit of 999/],
  'a name on two pages': [two({}, {fields: [field('a')]}), /a is already on the page One/],
  'a button named as a field': [two({}, {fields: [field('A', {type: 'button'})]}), /already on the page One/],
  'a wrong condition': [two({}, {when: 'C = 1'}), /In the "when" of Two/],
  'a wrong rule on a page': [two({fields: [field('A', {rule: 'C = 1'})]}), /In the "rule" of A/],
  'formulas in a ring of pages': [two({fields: [field('A', {formula: 'B'})]}, {fields: [field('B', {formula: 'A'})]}), /circular/],
  'a link to a later page': [two({on_open: ['open Two']}), /only its wizard opens/],
  'a condition outside a wizard': [two({}, {when: '1 = 1'}, {wizard: ['One']}), /Only a page of a wizard has a "when"/],
  'back outside a wizard': [{screens: [{name: 'One', end_keys: [{key: 'f2', end: 'back'}]}]}, /has "end: back"/],
  'a checkbox that keeps': [two({fields: [field('A', {type: 'checkbox', end: 'keep'})]}), /only "end" is event/],
  'a wizard in an application': [two({}, {}, {procedures: [menu]}), /An application has no wizard/],
  'keep in an application': [{procedures: [menu]}, /An application has no "end: keep"/],
};

for (const [title, [keys, message]] of Object.entries(refused)) {
  test(`check refuses ${title}`, (t) => {
    t.throws(() => screenFile(keys), {message});
  });
}

test('a wizard is saved as it was read', (t) => {
  const file = screenFile(two({}, {when: "A = 'x'"}));
  t.deepEqual(parseScreenFile(formatScreenFile(file), 'a.scr'), file);
});

test('what was renamed on a page is renamed on the joined screen', (t) => {
  const renamed = [
    {kind: 'field', in: 'Second', from: 'X', to: 'B'},
    {kind: 'screen', from: 'Second', to: 'Two'},
    {kind: 'screen', from: 'First', to: 'One'},
  ];
  t.deepEqual(joinWizard(screenFile(two({}, {}, {renamed}))).renamed, [
    {kind: 'field', in: 'First', from: 'X', to: 'B'},
    renamed[2],
  ]);
});
