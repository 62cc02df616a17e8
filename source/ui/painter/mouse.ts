// The canvas and the menus answer the mouse here.
import {extendTo, encloses, selectedArea} from '../../editor/area.ts';
import {pickUp} from '../../editor/carry.ts';
import {moveBy, moveTo} from '../../editor/cursor.ts';
import {selectedField} from '../../editor/fields.ts';
import {isRefusedEdit, screenOf, type CanvasPoint} from '../../editor/state.ts';
import type {MouseEvent} from '../../model/event.ts';
import {menuColumn} from './menu-titles.ts';
import {menus} from './commands.ts';
import {changeField} from './dialogs/field-commands.ts';
import {chooseMenu} from './menu-keys.ts';
import {carry, endMove} from './move.ts';
import type {PainterAction, Painter} from './state.ts';

const wheelRows = 3;
const clamp = (value: number, most: number): number => Math.max(0, Math.min(value, most));

function press(painter: Painter, at: CanvasPoint, shift: boolean): Painter {
  const {editor} = painter;
  if (shift)
    return {...painter, editor: extendTo(editor, at.row, at.col), grip: {at, takes: 'selection'}};
  const selection = selectedArea(editor);
  if (selection && encloses(selection, at)) return {...painter, grip: {at, takes: 'load'}};
  const moved = moveTo(editor, at.row, at.col);
  const field = selectedField(moved);
  const isRepeat = !!field && at.row === editor.cursor.row && at.col === editor.cursor.col;
  return {...painter, editor: moved, grip: {at, takes: field ? 'load' : 'selection', isRepeat}};
}

function drag(painter: Painter, at: CanvasPoint): Painter {
  const {editor, grip} = painter;
  if (
    !grip ||
    (!painter.moving && !editor.anchor && at.row === grip.at.row && at.col === grip.at.col)
  )
    return painter;
  if (grip.takes === 'selection') return {...painter, editor: extendTo(editor, at.row, at.col)};
  const moving = painter.moving ?? pickUp(editor);
  if (isRefusedEdit(moving)) return painter;
  const {from, base} = moving;
  const row = clamp(from.row + at.row - grip.at.row, base.rows - from.rows);
  return carry(painter, moving, {
    row,
    col: clamp(from.col + at.col - grip.at.col, base.cols - from.cols),
  });
}

/**
 * A field or block that cannot be put down goes back. A second click on a field opens its dialog.
 */
function release({grip, ...painter}: Painter): Painter {
  if (!grip) return painter;
  if (painter.moving) return {...endMove(painter, painter.moving), moving: undefined};
  if (grip.isRepeat) return changeField(painter);
  return grip.takes === 'load'
    ? {...painter, editor: moveTo(painter.editor, grip.at.row, grip.at.col)}
    : painter;
}

function wheel(painter: Painter, rows: number): Painter {
  const {editor, scroll, size} = painter;
  const row = clamp(scroll.row + rows, screenOf(editor).rows - (size.rows - 2));
  const moved = editor.anchor
    ? extendTo(editor, editor.cursor.row + rows, editor.cursor.col)
    : moveBy(editor, rows, 0);
  return painter.moving ? painter : {...painter, editor: moved, scroll: {...scroll, row}};
}

/** `target` is the tag of the cell under the pointer, where a menu is open. */
export function mouse(painter: Painter, event: MouseEvent, target = ''): ReturnType<PainterAction> {
  const {action, row, col} = event;
  const {menu, scroll, size, grip} = painter;
  const closed = {...painter, menu: undefined};
  if (menu && target.startsWith('item:')) {
    const item = Number(target.slice('item:'.length));
    if (action === 'release') return menus[menu.menu]!.items[item]!.run(closed);
    return action === 'press' || action === 'drag' ? {...painter, menu: {...menu, item}} : painter;
  }
  if (row === 0 && action === 'press') {
    const index = menus.findIndex((_, each) => col < menuColumn(size.cols, each + 1));
    const isOpen = index === menu?.menu && menu.item !== undefined;
    return index < 0 || isOpen ? closed : chooseMenu(index)({...closed, moving: undefined});
  }
  if (menu) return action === 'press' && !target ? closed : painter;

  const at = {row: scroll.row + row - 1, col: scroll.col + col};
  if (action === 'drag') return drag(painter, at);
  if (action === 'release') return release(painter);
  if (action !== 'press') return wheel(painter, action === 'wheel-up' ? -wheelRows : wheelRows);
  if (row >= size.rows - 1) return painter;
  // A click ends a move that the keys began.
  if (painter.moving && !grip) {
    const carried = carry(painter, painter.moving, at);
    return carried.message ? carried : endMove(carried, carried.moving!);
  }
  return press(painter, at, event.shift);
}
