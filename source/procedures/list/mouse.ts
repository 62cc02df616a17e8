// What the mouse does in the list box.
import type {MouseEvent} from '../../model/event.ts';
import {isDoubleClick} from '../clicks.ts';
import {act, usualAction} from './actions.ts';
import type {List} from './list.ts';

const wheelRecords = 3;

async function clickOn(list: List, line: number): Promise<void> {
  const row = list.pager.visible[line];
  if (!row) return;
  list.pager.pointAt(line);
  if (isDoubleClick(list, row.id)) await act(list, usualAction(list));
}

/** A click on an arrow at the edge turns the page, or scrolls the columns. */
export async function useMouse(list: List, {action, row, col}: MouseEvent): Promise<void> {
  const {pager, face, window} = list;
  if (action === 'wheel-up' || action === 'wheel-down') {
    for (let step = 0; step < wheelRecords; step++)
      await pager.step(action === 'wheel-up' ? -1 : 1);
  }
  if (action !== 'press') return;
  const {box} = window.areas;
  const [down, across] = [row - box.top - face.headingRows, col - box.left];
  const isAtEdge = across === box.cols - 1;
  if (down < 0) return isAtEdge || across === 0 ? face.scroll(isAtEdge ? 1 : -1) : undefined;
  if (isAtEdge && down === 0 && pager.hasAbove) return pager.turn(-1);
  if (isAtEdge && down === pager.height * face.recordRows - 1 && pager.hasBelow)
    return pager.turn(1);
  await clickOn(list, Math.floor(down / face.recordRows));
}
