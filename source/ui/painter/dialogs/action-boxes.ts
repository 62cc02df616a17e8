// The boxes for what a field, a menu item or an end key does.
import {endings} from '../../../model/screen/types.ts';
import {choicesFrom} from '../../dialog/keyed-values.ts';
import type {Box} from '../../dialog/types.ts';
import {isOfType} from './field-values.ts';

export const linksHint =
  'With commas between: open SCREEN, close, beep; check, uncheck, toggle, dim, enable, hide or show NAME.';

export function endBox(usual: string): Box {
  const hint =
    'Accept checks and fills the record. Cancel ends and leaves it as it was. None goes on.';
  return {
    kind: 'choice',
    id: 'end',
    label: 'Ends the read',
    hint,
    choices: [{value: '', label: usual}, ...choicesFrom(endings)],
  };
}

export const keyBox: Box = {
  kind: 'text',
  id: 'key',
  label: 'Key',
  hint: 'Such as F2, Alt-N or Ctrl-S.',
};
export const eventBox: Box = {
  kind: 'text',
  id: 'event',
  label: 'Event function',
  hint: 'A function of yours, run when this is chosen or changed.',
};
export const callBox: Box = {
  kind: 'text',
  id: 'call',
  label: 'Call',
  hint: 'In an application: a procedure, or an action such as return, insert, change, delete or select.',
};
export const selectBox: Box = {kind: 'text', id: 'on_select', label: 'On select', hint: linksHint};

// prettier-ignore
export const stateBoxes: Box[] = [
  {kind: 'check', id: 'dimmed', label: 'Dimmed', hint: 'Out of use until a link enables it.'},
  {kind: 'check', id: 'hidden', label: 'Hidden', beside: true, hint: 'Not shown until a link shows it.'},
];

// prettier-ignore
export const actionBoxes: Box[] = [
  {kind: 'text', id: 'label', label: 'Label', hint: 'Drawn with the field. & comes before its Alt key: &Name'},
  keyBox,
  eventBox,
  selectBox,
  {...selectBox, id: 'on_deselect', label: 'On deselect', applies: isOfType('checkbox')},
  ...stateBoxes,
  {kind: 'check', id: 'hot', label: 'Hot', beside: true, hint: 'Leaving the field ends the read with an event.'},
  {kind: 'text', id: 'column', label: 'Column', shown: (values) => values.type !== 'button',
    hint: 'In an application: the column, formula or variable that it shows, if not the one of its name.'},
  {kind: 'check', id: 'browse', label: 'Browse', beside: true, shown: isOfType('list'),
    hint: "The list shows the records of the screen's procedure."},
  {...callBox, shown: isOfType('button')},
  {kind: 'text', id: 'when_selected', label: 'When selected', hint: 'A procedure to run when the cursor arrives here.'},
  {kind: 'text', id: 'when_completed', label: 'When completed', hint: 'A procedure to run when the cursor moves on, such as a Validate.'},
];
