import {noFieldHere, putField, selectedField} from '../../editor/fields.ts';
import {isRefusal, screenOf} from '../../editor/state.ts';
import type {Key} from '../../model/event.ts';
import {placeProblem} from '../../model/field-checks.ts';
import type {Field} from '../../model/types.ts';
import {accept, warn, type Painter} from './state.ts';

type Moving = NonNullable<Painter['moving']>;

export function startMove(painter: Painter): Painter {
  const field = selectedField(painter.editor);
  return field ? {...painter, moving: {from: field, to: field}} : accept(painter, noFieldHere);
}

/** Why the field cannot be put down where it now is. */
export function moveProblem({editor}: Painter, {from, to}: Moving): string | undefined {
  const screen = screenOf(editor);
  return placeProblem(
    to,
    screen.fields.filter((field) => field !== from),
    screen,
  )?.message;
}

/** A field may pass over others on its way, but not past the canvas's edge. */
function carry(painter: Painter, {from}: Moving, to: Field): Painter {
  const outside = placeProblem(to, [], screenOf(painter.editor));
  if (outside) return warn(painter, outside.message);
  const carried = {...painter, moving: {from, to}};
  const problem = moveProblem(painter, carried.moving);
  return problem ? warn(carried, problem) : carried;
}

export function putDown(painter: Painter, {from, to}: Moving): Painter {
  const outcome = putField(painter.editor, to, from);
  return accept(isRefusal(outcome) ? painter : {...painter, moving: undefined}, outcome);
}

/** Undefined for a key that has no meaning in a move. */
export function moveKey(painter: Painter, moving: Moving, key: Key): Painter | undefined {
  if (key === 'enter') return putDown(painter, moving);
  if (key === 'escape' || key === 'ctrl+z') return {...painter, moving: undefined};
  const {rows, cols} = screenOf(painter.editor);
  const {row, col, width} = moving.to;
  const places: Record<string, Partial<Field> | undefined> = {
    up: {row: row - 1},
    down: {row: row + 1},
    left: {col: col - 1},
    right: {col: col + 1},
    home: {col: 0},
    end: {col: cols - width},
    pageup: {row: 0},
    pagedown: {row: rows - 1},
  };
  return places[key] && carry(painter, moving, {...moving.to, ...places[key]});
}
