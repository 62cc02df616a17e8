// The arrows and the mouse move a field or a block with these functions.
import {layers} from '../../editor/block.ts';
import {carryProblem, carryTo, pickUp, putDown, type Carry} from '../../editor/carry.ts';
import {deselect} from '../../editor/area.ts';
import {noFieldHere, selectedField} from '../../editor/fields.ts';
import {isRefusedEdit, type CanvasPoint} from '../../editor/state.ts';
import type {Key} from '../../model/event.ts';
import {accept, say, warn, type Painter} from './state.ts';

const layerWords = {
  over: 'In front: it covers what is there.',
  through: 'In front, and what is there shows through its blanks.',
  under: 'Behind what is there.',
};

export function startBlockMove(painter: Painter): Painter {
  const moving = pickUp(painter.editor);
  return isRefusedEdit(moving) ? accept(painter, moving) : {...painter, moving};
}

export function startFieldMove(painter: Painter): Painter {
  if (!selectedField(painter.editor)) return accept(painter, noFieldHere);
  return startBlockMove({...painter, editor: deselect(painter.editor)});
}

export function carry(painter: Painter, before: Carry, to: CanvasPoint): Painter {
  const moving = carryTo(before, to);
  if (isRefusedEdit(moving)) return accept(painter, moving);
  const problem = carryProblem(moving);
  return problem ? warn({...painter, moving}, problem) : {...painter, moving};
}

export function endMove(painter: Painter, moving: Carry): Painter {
  const outcome = putDown(painter.editor, moving);
  return accept(isRefusedEdit(outcome) ? painter : {...painter, moving: undefined}, outcome);
}

/** The result is undefined for a key that has no meaning during a move. */
export function moveKey(painter: Painter, moving: Carry, key: Key): Painter | undefined {
  if (key === 'enter') return endMove(painter, moving);
  if (key === 'escape' || key === 'ctrl+z') return {...painter, moving: undefined};
  if (key === 'tab' && moving.block) {
    const layer = layers[(layers.indexOf(moving.layer) + 1) % layers.length]!;
    return say({...painter, moving: {...moving, layer}}, layerWords[layer]);
  }
  const {row, col, rows, cols} = moving.to;
  const places: Record<string, Partial<CanvasPoint> | undefined> = {
    up: {row: row - 1},
    down: {row: row + 1},
    left: {col: col - 1},
    right: {col: col + 1},
    home: {col: 0},
    end: {col: moving.base.cols - cols},
    pageup: {row: 0},
    pagedown: {row: moving.base.rows - rows},
  };
  return places[key] && carry(painter, moving, {row, col, ...places[key]});
}
