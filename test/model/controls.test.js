import test from 'ava';
import {formatScreenFile} from '../../source/model/files/format.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {screenFile, screenText} from '../support/screens.js';

const at = (keys, row = 0) => `name: F${row}, row: ${row}, col: 0, ${keys}`;

test('a control needs no size, and one left to itself stops short of the next field', (t) => {
  const fields = [
    at('type: memo'),
    at('type: radio, choices: [Y, NO], length: 9', 2),
    at('type: checkbox, initial: yes', 4),
  ];
  t.like(screenFile({fields}).screens[0].fields, [
    {width: 40, height: 2},
    {length: 2, width: 6, height: 2},
    {width: 3, initial: 'true'},
  ]);
});

test('a dialog is a centred box that fits what it holds, and keeps that size once saved', (t) => {
  const file = screenFile({screen: ['kind: dialog'], text: ['Are you sure?']});
  t.like(file.screens[0], {modal: true, center: true, frame: 'double', rows: 2, cols: 15});
  const emptied = {...file, screens: [{...file.screens[0], text: []}]};
  t.deepEqual(parseScreenFile(formatScreenFile(emptied), 'a.scr'), emptied);
});

// prettier-ignore
const faults = [
  [{fields: [at('type: radio, choices: [a, b], height: 3')]}, /or make it 1 for a row/],
  [{fields: [at('type: list, choices: [a, a]')]}, /comes twice/],
  [{fields: [at('type: cycle, choices: [Red], initial: Rde')]}, /Did you mean "Red"/],
  [{fields: [at('type: radio, choices: [a, b]'), at('length: 1', 1)]}, /F1 would overlap F0/],
  [{fields: [at('type: checkbox, label: Paid'), 'name: B, row: 0, col: 7']}, /B would overlap F0/],
  [{fields: [at('type: radio, choices: [a, b]', 49)]}, /would leave the canvas/],
  [{fields: [at('editable: true')]}, /character, which has no "editable"/],
  [{fields: [at('image: true')]}, /character, which has no "image"/],
  [{fields: [at('type: button, image: true, height: 2'), at('length: 1', 1)]}, /F1 would overlap F0/],
  [{fields: [at('height: 2')]}, /is 1 high/],
  [{fields: [at('type: button, on_select: [open Nowhere]')]}, /:5:\d+: The link "open Nowhere" names no screen/],
  [{fields: [at('type: button, on_select: [check F0]')]}, /names no checkbox/],
  [{fields: [at('type: button, on_select: [explode]')]}, /like "open About"/],
  [{fields: [at('key: ctrl+c')]}, /"key" must be a function key/],
  [{fields: [at("label: '&Go'"), at('key: Alt-G', 1)]}, /alt\+g is used twice/],
  [{screen: ['icon: stop']}, /Only an alert/],
  [{screen: ['menus: [{label: A, items: [{label: B, name: f0}]}]'], fields: [at('length: 1')]}, /already named/],
];

for (const [parts, message] of faults) {
  test(`refuses ${Object.values(parts).flat().join('; ')}`, (t) => {
    t.throws(() => parseScreenFile(screenText(parts), 'a.scr'), {message});
  });
}
