// A file's screens on one terminal: boxes, the stack of those that are open, and menus. It has the
// same calls as an entry, and one plain screen looks and acts exactly as its entry does.
//
//   let desk = beginDesk(startDesk(file.screens, {charset, size}), {call: 'screen'});
//   desk = handleDeskEvent(desk, event);     // draw deskView(desk), and ring for desk.bells
//   while (desk.awaiting) desk = resumeDesk(desk, objection, changedValues);
//   if (desk.ending) …                       // valuesOf(entryOf(desk)), recordJson, beginDesk
import type {TerminalEvent} from '../model/event.ts';
import {sameName} from '../model/screen/names.ts';
import {mainScreenOf} from '../model/screen/screen.ts';
import type {Screen} from '../model/screen/types.ts';
import {afterLink, findItem, menuOf} from './desk/menu.ts';
import {entrySize, placeOf} from './desk/place.ts';
import {route} from './desk/route.ts';
import {beginStack, settle} from './desk/stack.ts';
import {barOwner, indexOf, placeAt, topOf, withEntryAt, type Desk} from './desk/state.ts';
import {resizeEntry, resumeEntry, startEntry} from './read.ts';
import type {EntryOptions, ReadOptions} from './read.ts';
import type {Entry, Size, Values} from './state.ts';

export type {Desk} from './desk/state.ts';
export {deskView} from './desk/view.ts';

/** `values` and `previous` are the main screen's. `withEntry` gives the others theirs. */
export type DeskOptions = EntryOptions & Readonly<{main?: string}>;

export function startDesk(screens: readonly Screen[], options: DeskOptions = {}): Desk {
  const {rows, cols} = options.size ?? {rows: 24, cols: 80};
  const name = options.main ?? mainScreenOf(screens).name;
  const main = screens.findIndex((screen) => sameName(screen.name, name));
  const others = {...options, values: undefined, previous: undefined};
  const entries = screens.map((screen, index) => {
    const size = entrySize(placeOf(screen, screens[main]!, {rows, cols}));
    return startEntry(screen, {...(index === main ? options : others), size});
  });
  return {
    size: {rows, cols},
    main,
    entries,
    menus: screens.map(({menus}) => menuOf(menus)),
    stack: [main],
    hasStarted: false,
    isMainOpen: false,
    grip: 'entry',
    typedAhead: [],
    error: '',
    bells: 0,
  };
}

/** Gives the entry of the named screen, or of the main one, for `valuesOf` and the like. */
export const entryOf = (desk: Desk, screen?: string): Entry => desk.entries[indexOf(desk, screen)]!;

function fitted(desk: Desk, index: number, entry: Entry): Entry {
  const size = entrySize(placeAt(desk, index));
  const fits = size.rows === entry.size.rows && size.cols === entry.size.cols;
  return fits ? entry : resizeEntry(entry, size);
}

/** Puts an entry in the place of its screen's, as after `nextRecord` or `withValues`. */
export function withEntry(desk: Desk, entry: Entry): Desk {
  const index = indexOf(desk, entry.form.screen.name);
  return withEntryAt(desk, index, fitted(desk, index, entry));
}

const isReading = (desk: Desk): boolean =>
  entryOf(desk).request !== undefined && !desk.ending && !desk.awaiting;

function takeTypedAhead(before: Desk): Desk {
  const events = before.typedAhead;
  let desk = before;
  let taken = 0;
  while (taken < events.length && isReading(desk)) desk = route(desk, events[taken++]!);
  return taken === 0 ? desk : {...desk, typedAhead: events.slice(taken)};
}

/** Reads the main screen. Others that are still open stay so. */
export function beginDesk(desk: Desk, options: ReadOptions = {}): Desk {
  const fresh = {ending: undefined, parting: undefined, awaiting: undefined, selected: undefined};
  return takeTypedAhead(beginStack({...desk, ...fresh, bells: 0}, options));
}

export function resizeDesk(before: Desk, {rows, cols}: Size): Desk {
  const desk = {...before, size: {rows, cols}, bells: 0};
  const entries = desk.entries.map((entry, index) => fitted(desk, index, entry));
  return {...desk, entries, selected: barOwner(desk) === undefined ? undefined : desk.selected};
}

/** An event that comes between reads, or while a function of the user's runs, is kept. */
export function handleDeskEvent(desk: Desk, event: TerminalEvent): Desk {
  if (event.type === 'resize') return resizeDesk(desk, event);
  return takeTypedAhead({...desk, bells: 0, typedAhead: [...desk.typedAhead, event]});
}

/** `values` are of the awaited function's screen. */
export function resumeDesk(desk: Desk, objection?: string | null, values?: Values): Desk {
  if (!desk.awaiting) return desk;
  const entry = resumeEntry(desk.entries[topOf(desk)]!, objection, values);
  const settled = settle({...desk, bells: 0}, entry);
  // A drag is many events, so an objection to it shows but does not ring.
  const isDrag = entry.event?.type === 'mouse' && entry.event.action === 'drag';
  return takeTypedAhead(isDrag ? {...settled, error: ''} : settled);
}

/**
 * Finds the item by its name or plain label. Gives undefined if no such item takes a check mark.
 */
export function isChecked(desk: Desk, name: string, screen?: string): boolean | undefined {
  const menu = desk.menus[indexOf(desk, screen)]!;
  return menu[findItem(menu, name)]?.checked;
}

export function setChecked(desk: Desk, name: string, checked: boolean, screen?: string): Desk {
  const index = indexOf(desk, screen);
  const menu = desk.menus[index]!;
  const changed = afterLink(menu, findItem(menu, name), checked ? 'check' : 'uncheck');
  return {...desk, menus: desk.menus.with(index, changed)};
}
