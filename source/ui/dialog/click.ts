import type {MouseEvent} from '../../model/event.ts';
import {dialogKey, type DialogResult} from './keys.ts';
import {applies, boxesOf, buttonsOf, entriesOf, focusOn} from './state.ts';
import type {Dialog} from './types.ts';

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
  // A click on what is chosen already takes it.
  if (kind === 'entry' && !dialog.form.scrolls && entriesOf(dialog)[index]) {
    return index === dialog.listIndex ? buttonsOf(dialog)[0] : {...dialog, listIndex: index};
  }
  const box = kind === 'box' ? boxesOf(dialog)[index] : undefined;
  if (!box || !applies(box, dialog.values)) return dialog;
  const focused = focusOn(dialog, index);
  const switches = box.kind === 'check' || (box.kind === 'choice' && index === dialog.focus);
  return switches ? dialogKey(focused, {type: 'text', text: ' '}) : focused;
}
