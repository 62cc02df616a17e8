// Who takes an event: an open menu, the bar, the stack or the top screen's entry.
import type {InputEvent, Key, MouseEvent} from '../../model/event.ts';
import {claimsKey} from '../keys.ts';
import {handleEvent} from '../read.ts';
import {pointAtMenu, pressBarKey, pressShortcut, reactInMenu} from './menu-input.ts';
import {holds} from './place.ts';
import {raise, settle} from './stack.ts';
import {barOwner, isBarActive, isBlocked, patchEntry, placeAt, topOf, type Desk} from './state.ts';

const toEntry = (desk: Desk, event: InputEvent): Desk =>
  settle(desk, handleEvent(desk.entries[topOf(desk)]!, event));

const withoutError = (desk: Desk): Desk => patchEntry(desk, topOf(desk), {error: ''});

function pressOnDesk(before: Desk, key: Key): Desk | undefined {
  if (claimsKey(before.entries[topOf(before)]!, key)) return undefined;
  const desk = withoutError(before);
  const taken = isBarActive(desk) && (pressShortcut(desk, key) ?? pressBarKey(desk, key));
  if (taken) return taken;
  const switches = key === 'f6' && desk.stack.length > 1 && !isBlocked(desk);
  return switches ? raise(desk, desk.stack[0]!) : undefined;
}

/** Only a drag or a release reaches an entry from outside its screen. */
function pointAtEntry(desk: Desk, event: MouseEvent): Desk {
  const {inside} = placeAt(desk, topOf(desk));
  const isHeld = event.action === 'drag' || event.action === 'release';
  if (isHeld ? desk.grip !== 'entry' : !holds(inside, event.row, event.col)) return desk;
  const after = toEntry(desk, {
    ...event,
    row: event.row - inside.top,
    col: event.col - inside.left,
  });
  return isHeld ? {...after, error: ''} : after;
}

function pressMouse(before: Desk, event: MouseEvent): Desk {
  const desk: Desk = {...before, grip: 'none'};
  const {row, col} = event;
  if (row === 0 && barOwner(desk) !== undefined) {
    return isBarActive(desk) ? pointAtMenu(withoutError(desk), event) : desk;
  }
  const index = desk.stack.findLast((each) => holds(placeAt(desk, each).outside, row, col));
  if (index === undefined || (index !== topOf(desk) && isBlocked(desk))) return desk;
  const raised = index === topOf(desk) ? desk : raise(withoutError(desk), index);
  if (!holds(placeAt(desk, index).inside, row, col)) return raised;
  // A message with no field to click goes at any click.
  if (index !== desk.main && !desk.entries[index]!.hasFocus && raised === desk) {
    return toEntry(desk, {type: 'key', key: 'enter'});
  }
  return pointAtEntry({...raised, grip: 'entry'}, event);
}

export function route(before: Desk, event: InputEvent): Desk {
  const desk = {...before, error: ''};
  if (desk.selected !== undefined) return reactInMenu(desk, desk.selected, event);
  if (event.type === 'mouse') {
    return event.action === 'press' ? pressMouse(desk, event) : pointAtEntry(desk, event);
  }
  return (event.type === 'key' && pressOnDesk(desk, event.key)) || toEntry(desk, event);
}
