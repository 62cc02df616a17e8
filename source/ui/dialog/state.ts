// These functions create a dialog's state, read it, and move its focus.
import {selectAll} from './line-edit.ts';
import type {
  DialogAnswer,
  Box,
  DialogButton,
  Dialog,
  DialogEntry,
  DialogSpec,
  Objection,
  BoxValues,
} from './types.ts';

export function boxesOf<Host>({form}: Dialog<Host>): readonly Box[] {
  return form.boxes ?? [];
}

export function buttonsOf<Host>({form, values}: Dialog<Host>): readonly DialogButton<Host>[] {
  return form.buttons.filter(({shown}) => shown?.(values) ?? true);
}

export function entriesOf<Host>({form, values}: Dialog<Host>): readonly DialogEntry[] {
  return form.list?.(values) ?? [];
}

export function dialogAnswerOf<Host>(dialog: Dialog<Host>): DialogAnswer {
  const {values, listIndex, focus} = dialog;
  return {values, entry: entriesOf(dialog)[listIndex], box: boxesOf(dialog)[focus]?.id};
}

export function refreshed<Host>(dialog: Dialog<Host>, host: Host): Dialog<Host> {
  const form = dialog.form.refresh?.(host);
  if (!form) return dialog;
  const listIndex = Math.max(
    0,
    Math.min(dialog.listIndex, entriesOf({...dialog, form}).length - 1),
  );
  const isSameShape = buttonsOf({...dialog, form}).length === buttonsOf(dialog).length;
  const renewed = {...dialog, form, listIndex, objection: undefined};
  return isSameShape ? renewed : moveFocus({...renewed, focus: -1}, 1);
}

export const hintOf = (
  part: Pick<Box, 'hint'> | undefined,
  values: BoxValues,
): string | undefined => (typeof part?.hint === 'function' ? part.hint(values) : part?.hint);

export function applies(box: Box | undefined, values: BoxValues): boolean {
  return (box?.shown?.(values) ?? true) && (box?.applies?.(values) ?? true);
}

export function focusOn<Host>(dialog: Dialog<Host>, focus: number): Dialog<Host> {
  const value = dialog.values[boxesOf(dialog)[focus]?.id ?? ''] ?? '';
  return {...dialog, focus, caret: selectAll(value), spelled: ''};
}

export function moveFocus<Host>(dialog: Dialog<Host>, direction: 1 | -1): Dialog<Host> {
  const boxes = boxesOf(dialog);
  const count = boxes.length + buttonsOf(dialog).length;
  let {focus} = dialog;
  do focus = (focus + direction + count) % count;
  while (!applies(boxes[focus], dialog.values));
  return focusOn(dialog, focus);
}

export function newDialog<Host>(form: DialogSpec<Host>, values: BoxValues = {}): Dialog<Host> {
  return moveFocus({form, values, focus: -1, caret: selectAll(''), spelled: '', listIndex: 0}, 1);
}

export function setValue<Host>(dialog: Dialog<Host>, id: string, value: string): Dialog<Host> {
  if (value === (dialog.values[id] ?? '')) return dialog;
  const changed = {...dialog.values, [id]: value};
  const values = dialog.form.adjust?.(changed, dialog.values) ?? changed;
  return {...dialog, values, listIndex: 0, objection: undefined};
}

export function isObjection(result: unknown): result is Objection {
  return typeof result === 'object' && result !== null && 'objection' in result;
}

export function object<Host>(dialog: Dialog<Host>, {objection, box}: Objection): Dialog<Host> {
  const index = boxesOf(dialog).findIndex(
    (each) => each.id === box && applies(each, dialog.values),
  );
  return {...(index < 0 ? dialog : focusOn(dialog, index)), objection};
}
