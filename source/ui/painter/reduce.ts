// `reduce` takes one event and gives the painter's next state.
import {pasteText, typeCharacter} from '../../editor/typing.ts';
import type {InputEvent, TerminalEvent} from '../../model/event.ts';
import {dialogClick, dialogKey} from '../dialog/input.ts';
import {dialogAnswerOf, isObjection, object, refreshed} from '../dialog/state.ts';
import type {Dialog, Objection} from '../dialog/types.ts';
import {painterCommands, menus} from './commands.ts';
import {showHelp} from './dialogs/help.ts';
import {menuKey, shortcuts} from './menu-keys.ts';
import {mouse} from './mouse.ts';
import {endMove, moveKey} from './move.ts';
import {quit} from './files/saving.ts';
import {accept, say, type PainterAction, type Painter} from './state.ts';

type NextPainter = ReturnType<PainterAction>;

// Undo, redo and save also work in a list dialog that refreshes itself from the file.
const fileKeys = new Set(['ctrl+z', 'ctrl+y', 'ctrl+s']);

function whenDone<T>(work: T | Promise<T>, then: (result: T) => Painter): NextPainter {
  return work instanceof Promise ? work.then(then) : then(work);
}

function inDialog(
  painter: Painter,
  dialog: Dialog<Painter>,
  event: InputEvent,
  target?: string,
): NextPainter {
  const dialogs = painter.dialogs.slice(0, -1);
  // A preview that has ended is closed with the last dialog above it.
  const closed = {...painter, dialogs, preview: dialogs.length > 0 ? painter.preview : undefined};
  const keepOpen = (next: Dialog<Painter>): Painter => ({...painter, dialogs: [...dialogs, next]});
  const settle = (next: Painter | Objection): Painter => {
    if (isObjection(next)) return keepOpen(object(dialog, next));
    if (next.editor.file === painter.editor.file) return next;
    return {...next, dialogs: next.dialogs.map((each) => refreshed(each, next))};
  };
  const result =
    event.type === 'mouse' ? dialogClick(dialog, event, target) : dialogKey(dialog, event);
  if (!result) {
    if (dialog.form.passesKeys) return reduce(closed, event);
    const isOnFile = dialogs.length === 0 && dialog.form.refresh && !dialog.form.boxes;
    if (isOnFile && event.type === 'key' && fileKeys.has(event.key))
      return whenDone(shortcuts.get(event.key)!(painter), settle);
    const quits = event.type === 'key' && event.key === 'alt+q' && dialog.form.title !== 'Quit';
    return quits ? quit(painter) : painter;
  }
  if ('form' in result) return keepOpen(result);
  const host = result.stays ? keepOpen({...dialog, objection: undefined}) : closed;
  return whenDone(result.press?.(host, dialogAnswerOf(dialog)) ?? closed, settle);
}

function inMove(
  painter: Painter,
  moving: NonNullable<Painter['moving']>,
  event: InputEvent,
): NextPainter {
  if (event.type !== 'key') return say(painter, 'The arrows move it. Enter puts it down.');
  const moved = moveKey(painter, moving, event.key);
  if (moved) return moved;
  if (!/^(ctrl\+|alt\+|f\d)/.test(event.key)) return painter;
  // Any other command first puts the field or block down, or back where it was if it cannot stay.
  return reduce({...painter, editor: endMove(painter, moving).editor, moving: undefined}, event);
}

/** For the mouse, `target` is the tag of the dialog's or menu's cell under the pointer. */
export function reduce(before: Painter, event: TerminalEvent, target?: string): NextPainter {
  if (event.type === 'resize') return {...before, size: {rows: event.rows, cols: event.cols}};
  const isLettingGo = event.type === 'mouse' && event.action === 'release';
  const painter = before.message && !isLettingGo ? {...before, message: undefined} : before;
  const dialog = painter.dialogs.at(-1);
  const isRunning = painter.preview && !dialog;
  if (event.type === 'key' && event.key === 'f1' && !isRunning)
    return showHelp(painter, menus, painterCommands);
  if (dialog) return inDialog(painter, dialog, event, target);
  if (painter.preview) return painter.preview.handle(painter, event);
  if (event.type === 'mouse') return mouse(painter, event, target);
  if (painter.menu) return menuKey(painter, painter.menu, event);
  if (painter.moving) return inMove(painter, painter.moving, event);
  if (event.type === 'text') return accept(painter, typeCharacter(painter.editor, event.text));
  if (event.type === 'paste') return accept(painter, pasteText(painter.editor, event.text));
  return shortcuts.get(event.key)?.(painter) ?? painter;
}
