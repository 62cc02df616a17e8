// This file decides who takes an event: a pop-up, an open menu, the bar, the stack or the top screen's entry.
import type {InputEvent, Key, MouseEvent} from '../../model/event.ts';
import {unspelled} from '../caret.ts';
import {choicesFor} from '../choices/popup.ts';
import {calendarFor} from '../dates/calendar.ts';
import {claimsKey} from '../keys.ts';
import {handleEvent} from '../read.ts';
import {pointAtMenu, pressBarKey, pressShortcut, reactInMenu} from './menu-input.ts';
import {containsCell} from './bounds.ts';
import {reactInPopup} from './popup.ts';
import {raise, followUp} from './stack.ts';
import {
  barOwner,
  isBarActive,
  isBlocked,
  patchEntry,
  boundsAt,
  topOf,
  type Desktop,
} from './state.ts';

const toEntry = (desktop: Desktop, event: InputEvent): Desktop =>
  followUp(desktop, handleEvent(desktop.entries[topOf(desktop)]!, event));

/** An event that the entry does not get still ends its error, and any spelling in a list. */
function interrupted(desktop: Desktop): Desktop {
  const caret = unspelled(desktop.entries[topOf(desktop)]!.caret);
  return patchEntry(desktop, topOf(desktop), {error: '', caret});
}

/** F4 opens the first pop-up that the current field has. */
const openers = [choicesFor, calendarFor];

function withPopup(desktop: Desktop): Desktop | undefined {
  const entry = desktop.entries[topOf(desktop)]!;
  const popup = entry.hasFocus && openers.map((open) => open(entry)).find(Boolean);
  return popup ? {...desktop, popup} : undefined;
}

function pressOnDesktop(before: Desktop, key: Key): Desktop | undefined {
  if (claimsKey(before.entries[topOf(before)]!, key)) return undefined;
  const desktop = interrupted(before);
  const taken = isBarActive(desktop) && (pressShortcut(desktop, key) ?? pressBarKey(desktop, key));
  if (taken) return taken;
  if (key === 'f4') return withPopup(desktop);
  const switches = key === 'f6' && desktop.stack.length > 1 && !isBlocked(desktop);
  return switches ? raise(desktop, desktop.stack[0]!) : undefined;
}

/** Only a drag or a release reaches an entry from outside its screen. */
function pointAtEntry(desktop: Desktop, event: MouseEvent): Desktop {
  const {inside} = boundsAt(desktop, topOf(desktop));
  const isHeld = event.action === 'drag' || event.action === 'release';
  if (isHeld ? desktop.grip !== 'entry' : !containsCell(inside, event.row, event.col))
    return desktop;
  const after = toEntry(desktop, {
    ...event,
    row: event.row - inside.top,
    col: event.col - inside.left,
  });
  return isHeld ? {...after, error: ''} : after;
}

function pressMouse(before: Desktop, event: MouseEvent): Desktop {
  const desktop: Desktop = {...before, grip: 'none'};
  const {row, col} = event;
  if (row === 0 && barOwner(desktop) !== undefined) {
    return isBarActive(desktop) ? pointAtMenu(interrupted(desktop), event) : desktop;
  }
  const index = desktop.stack.findLast((each) =>
    containsCell(boundsAt(desktop, each).outside, row, col),
  );
  if (index === undefined || (index !== topOf(desktop) && isBlocked(desktop))) return desktop;
  const raised = index === topOf(desktop) ? desktop : raise(interrupted(desktop), index);
  if (!containsCell(boundsAt(desktop, index).inside, row, col)) return raised;
  // Any click closes a message box that has no field to click.
  if (index !== desktop.main && !desktop.entries[index]!.hasFocus && raised === desktop) {
    return toEntry(desktop, {type: 'key', key: 'enter'});
  }
  return pointAtEntry({...raised, grip: 'entry'}, event);
}

export function route(before: Desktop, event: InputEvent): Desktop {
  const desktop = {...before, error: '', popup: undefined};
  const reacted = before.popup && reactInPopup({...before, error: ''}, before.popup, event);
  if (reacted) return reacted;
  if (desktop.selected !== undefined) return reactInMenu(desktop, desktop.selected, event);
  if (event.type === 'mouse') {
    return event.action === 'press' ? pressMouse(desktop, event) : pointAtEntry(desktop, event);
  }
  return (event.type === 'key' && pressOnDesktop(desktop, event.key)) || toEntry(desktop, event);
}
