// An open dialog answers keys and clicks here.
import type {KeyboardEvent, MouseEvent} from '../../model/event.ts';
import {hotLetter} from '../../model/screen/label.ts';
import {editLine} from './line-edit.ts';
import {boxesOf, buttonsOf, entriesOf, moveFocus, setValue, applies, focusOn} from './state.ts';
import type {Box, DialogButton, Dialog} from './types.ts';

/**
 * An event gives the changed dialog, a button to press, or undefined if the dialog has no use for
 * it.
 */
export type DialogResult<Host> = Dialog<Host> | DialogButton<Host> | undefined;

const cancel = {label: 'Cancel'};
const pageSize = 10;
const listSteps: Record<string, number | undefined> = {
  up: -1,
  down: 1,
  pageup: -pageSize,
  pagedown: pageSize,
};
// These keys move in the list only while no box has the focus.
const listEnds: Record<string, number | undefined> = {home: -Infinity, end: Infinity};
const sideways: Record<string, 1 | -1 | undefined> = {left: -1, right: 1};

function choose<Host>(
  dialog: Dialog<Host>,
  box: Box & {kind: 'choice'},
  event: KeyboardEvent,
): DialogResult<Host> {
  const {choices} = box;
  const index = choices.findIndex(({value}) => value === (dialog.values[box.id] ?? ''));
  const pick = (at: number, spelled = ''): Dialog<Host> => ({
    ...setValue(dialog, box.id, choices.at(at % choices.length)?.value ?? ''),
    spelled,
  });
  if (event.type === 'key') {
    if (event.key === 'backspace' || event.key === 'delete') return pick(0);
    const step = sideways[event.key];
    return step && pick(index + step);
  }
  if (event.text === ' ') return pick(index + 1);
  const letters = event.text.toLowerCase();
  const startsWith = (at: number, start: string): boolean =>
    choices[at % choices.length]?.label.toLowerCase().startsWith(start) ?? false;
  // Letters that continue a label are tried first, so the l of "Double" does not pick Long.
  const spelled = dialog.spelled + letters;
  const order = choices.map((_, step) => index + step);
  const continued = dialog.spelled ? order.find((at) => startsWith(at, spelled)) : undefined;
  if (continued !== undefined) return pick(continued, spelled);
  const again = dialog.spelled === letters ? order.map((at) => at + 1) : [...choices.keys()];
  const found = again.find((at) => startsWith(at, letters));
  return found === undefined ? dialog : pick(found, letters);
}

function editBox<Host>(dialog: Dialog<Host>, box: Box, event: KeyboardEvent): DialogResult<Host> {
  const value = dialog.values[box.id] ?? '';
  if (box.kind === 'choice') return choose(dialog, box, event);
  if (box.kind === 'check') {
    const typed = event.type === 'text' ? event.text.toLowerCase() : '';
    const next = {' ': value ? '' : 'on', x: value ? '' : 'on', y: 'on', n: ''}[typed];
    return next === undefined ? undefined : setValue(dialog, box.id, next);
  }
  const line = editLine({value, caret: dialog.caret}, event, box.disguise !== undefined);
  return line && {...setValue(dialog, box.id, line.value), caret: line.caret};
}

function nextEntry<Host>(dialog: Dialog<Host>, letter: string): DialogResult<Host> {
  const starts = entriesOf(dialog).map(({label}) =>
    label
      .replace(/^[\s─-╿]+/, '')
      .toLowerCase()
      .startsWith(letter),
  );
  const later = starts.indexOf(true, dialog.listIndex + 1);
  return starts.includes(true)
    ? {...dialog, listIndex: later < 0 ? starts.indexOf(true) : later}
    : undefined;
}

export function buttonOfEnter<Host>(dialog: Dialog<Host>): DialogButton<Host> | undefined {
  const buttons = buttonsOf(dialog);
  return buttons[dialog.focus - boxesOf(dialog).length] ?? buttons[0];
}

export function dialogKey<Host>(dialog: Dialog<Host>, event: KeyboardEvent): DialogResult<Host> {
  const {list, listRows = 1, scrolls, passesKeys} = dialog.form;
  const buttons = buttonsOf(dialog);
  const box = boxesOf(dialog)[dialog.focus];
  const focused = buttons[dialog.focus - boxesOf(dialog).length];
  const key = event.type === 'key' ? event.key : '';
  if (key === 'escape') return cancel;
  if (key === 'enter') return buttonOfEnter(dialog);
  const keyed = buttons.find((button) => button.key === key);
  if (keyed) return keyed;

  const listStep = list && (listSteps[key] ?? (box ? undefined : listEnds[key]));
  if (listStep) {
    // Paging through text never skips a line.
    const step =
      scrolls && key.startsWith('page') ? Math.sign(listStep) * (listRows - 1) : listStep;
    const last = entriesOf(dialog).length - (scrolls ? listRows : 1);
    return {...dialog, listIndex: Math.max(0, Math.min(last, dialog.listIndex + step))};
  }
  if (passesKeys) return undefined;
  if (key === 'tab' || key === 'down') return moveFocus(dialog, 1);
  if (key === 'shift+tab' || key === 'up') return moveFocus(dialog, -1);
  const letter =
    event.type === 'text' && !box ? event.text.toLowerCase() : /^alt\+(.)$/.exec(key)?.[1];
  if (letter === ' ') return focused;
  if (letter) {
    const button = buttons.find(({label}) => hotLetter(label) === letter);
    if (button) return button;
    if (event.type === 'text') return nextEntry(dialog, letter);
  }
  if (box) return editBox(dialog, box, event);
  const step = sideways[key];
  return step && moveFocus(dialog, step);
}

/** `target` is the tag of the cell under the pointer, such as `button:1`. */
export function dialogClick<Host>(
  dialog: Dialog<Host>,
  {action}: MouseEvent,
  target = '',
): DialogResult<Host> {
  if (action === 'wheel-up' || action === 'wheel-down') {
    return dialogKey(dialog, {type: 'key', key: action.slice('wheel-'.length)}) ?? dialog;
  }
  const [kind, number] = target.split(':');
  const index = Number(number);
  if (action !== 'press') return dialog;
  if (kind === 'button') return buttonsOf(dialog)[index];
  // A click on the entry that is already chosen presses the first button.
  if (kind === 'entry' && !dialog.form.scrolls && entriesOf(dialog)[index]) {
    return index === dialog.listIndex ? buttonsOf(dialog)[0] : {...dialog, listIndex: index};
  }
  const box = kind === 'box' ? boxesOf(dialog)[index] : undefined;
  if (!box || !applies(box, dialog.values)) return dialog;
  const focused = focusOn(dialog, index);
  const switches = box.kind === 'check' || (box.kind === 'choice' && index === dialog.focus);
  return switches ? dialogKey(focused, {type: 'text', text: ' '}) : focused;
}
