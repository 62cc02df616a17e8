// Runs templates of any dialect in this process, and gives what they would write.
import {join} from 'node:path';
import {loadTemplates} from '../../source/generator/sets/own-set.ts';
import {render} from '../../source/generator/liquid/render.ts';
import {chooseSettings} from '../../source/generator/settings.ts';
import {UserError} from '../../source/model/errors.ts';
import {scratchFolder} from './folder.js';
import {screenFile} from './program.js';

/** `main` is the file among `templates` that `--templates` names, or `.` for their folder. */
export function renderTemplates(t, templates, main, keys, request = {}) {
  const set = loadTemplates(join(scratchFolder(t, templates), main));
  const file = screenFile(keys);
  const output = render(file, set, chooseSettings(file, 'my-shop.scr', set, request));
  return {...output, text: Object.fromEntries(output.files.map(({path, text}) => [path, text]))};
}

/** Asserts an error at `place`, such as `Setup:2:1`, that shows the line. */
export function failsAt(t, run, place, cause, line) {
  const {message} = t.throws(run, {instanceOf: UserError});
  const [first, shown] = message.split('\n');
  t.true(first.includes(`/${place}: `), first);
  t.regex(first, cause);
  t.is(shown.trim(), line);
}

const placed = (fields) => fields.map((field, row) => ({row: 3 * row, col: 2, ...field}));

/** A file with every kind of screen, field, menu and link. */
export const shop = {
  generate: {author: 'Ann', copyright: '(c) 1993 Shop', date: '1 May 1993'},
  screens: [
    {
      name: 'Order',
      title: 'New order',
      color: 'white on red',
      frame: 'single',
      top: 2,
      left: 3,
      rows: 40,
      cols: 60,
      text: 'Say "hi"',
      colors: [{row: 0, col: 1, width: 2, color: 'green'}],
      on_open: ['beep'],
      on_close: ['open Gone'],
      end_keys: [{key: 'f2', event: 'save', on_select: ['beep']}],
      fields: placed([
        {name: 'Line1', length: 10, color: 'yellow', label: 'First &line', valid: 'check'},
        {name: 'Line2', type: 'long', length: 3, display: true, initial: '7'},
        {
          name: 'Rush',
          type: 'checkbox',
          initial: 'true',
          on_select: [
            'dim Size',
            'hide Ink',
            'check Gift',
            'check Wrap',
            'dim Undo',
            'dim Editing',
          ],
          on_deselect: ['enable Size', 'show Ink', 'uncheck Gift', 'uncheck Wrap', 'enable Undo'],
        },
        {name: 'Gift', type: 'checkbox', dimmed: true},
        {name: 'Size', type: 'radio', choices: ['Small', 'Very big'], initial: 'Very big'},
        {name: 'Via', type: 'cycle', choices: ['Air', 'Sea']},
        {name: 'Town', type: 'list', choices: ['Ely', 'Rye']},
        {name: 'Tip', type: 'slider', min: '5', max: '50', step: 5},
        {name: 'Ink', type: 'palette'},
        {name: 'class', type: 'memo', height: 2},
        {name: 'OK', type: 'button'},
      ]),
      menus: [
        {
          label: '&File',
          items: [
            {label: 'Save &As...', on_select: ['toggle Wrap', 'toggle Gift', 'enable Editing']},
            {label: 'Print…', on_select: ['open Ask', 'close Tools']},
            {label: '&Quit', on_select: ['close']},
          ],
        },
        {
          label: 'Edit',
          name: 'Editing',
          items: [
            {label: 'Undo', name: 'Undo'},
            {label: 'Quit'},
            {label: 'More', items: [{label: 'Word wrap', name: 'Wrap', checked: false}]},
          ],
        },
      ],
    },
    {
      name: 'Ask',
      kind: 'dialog',
      text: 'Sure?',
      fields: [{name: 'Why', row: 1, col: 0, length: 5}],
    },
    {name: 'Tools', kind: 'dialog', modal: false, text: 'Tools'},
    {name: 'Gone', kind: 'alert', icon: 'caution', text: 'Gone'},
  ],
};
