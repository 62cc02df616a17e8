// The painter's dialogs share these helpers.
import {isRefusedEdit, type Editor, type EditorResult} from '../../../editor/state.ts';
import {newDialog} from '../../dialog/state.ts';
import type {
  DialogAnswer,
  DialogButton,
  DialogSpec,
  Objection,
  BoxValues,
} from '../../dialog/types.ts';
import {accept, openDialog, type Painter} from '../state.ts';

/** Takes an editor command's outcome, or keeps the dialog open with the reason. */
export function acceptOrObject(
  host: Painter,
  outcome: EditorResult | Objection,
  box?: string,
): Painter | Objection {
  if ('objection' in outcome) return outcome;
  return isRefusedEdit(outcome) ? {objection: outcome.refused, box} : accept(host, outcome);
}

export function okAndCancel(
  command: (editor: Editor, answer: DialogAnswer) => EditorResult | Objection,
): DialogButton<Painter>[] {
  return okOrCancel((host, answer) => acceptOrObject(host, command(host.editor, answer)));
}

export function askName(
  painter: Painter,
  title: string,
  name: string,
  command: (editor: Editor, name: string) => EditorResult,
): Painter {
  const buttons = okAndCancel((editor, {values}) => command(editor, values.name?.trim() ?? ''));
  return openDialog(
    painter,
    {title, boxes: [{kind: 'text', id: 'name', label: 'Name'}], buttons},
    {name},
  );
}

/** Opens a dialog with its list on the entry at `index`. */
export function openList(
  painter: Painter,
  form: DialogSpec<Painter>,
  index = 0,
  values: BoxValues = {},
): Painter {
  const listIndex = Math.max(0, Math.min(index, (form.list?.(values).length ?? 0) - 1));
  return {...painter, dialogs: [...painter.dialogs, {...newDialog(form, values), listIndex}]};
}

export function okOrCancel(press: DialogButton<Painter>['press']): DialogButton<Painter>[] {
  return [{label: '&OK', press}, {label: 'Cancel'}];
}
