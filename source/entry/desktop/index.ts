// A desktop runs a file's screens on one terminal, with their frames, their stack and their menus.
// It has the same calls as an entry, and one plain screen looks and acts exactly as its entry does.
//
//   let desktop = beginDesktop(startDesktop(file.screens, {charset, size}), {call: 'screen'});
//   desktop = handleDesktopEvent(desktop, event);  // draw desktopView, and ring for its bells
//   while (desktop.awaiting) desktop = resumeDesktop(desktop, objection, changedValues);
//   if (desktop.ending) …                          // valuesOf(entryOf(desktop)), beginDesktop
import type {TerminalEvent} from '../../model/event.ts';
import {sameName} from '../../model/screen/names.ts';
import {mainScreenOf} from '../../model/screen/screen.ts';
import type {Screen} from '../../model/screen/types.ts';
import {afterLink, findItem, menuOf} from './menu.ts';
import {entrySize, boundsOf} from './bounds.ts';
import {route} from './route.ts';
import {beginStack, followUp} from './stack.ts';
import {barOwner, indexOf, boundsAt, topOf, withEntryAt, type Desktop} from './state.ts';
import {resizeEntry, resumeEntry, startEntry} from '../read.ts';
import type {EntryOptions, ReadOptions} from '../read.ts';
import type {Entry, Size, FieldTexts} from '../state.ts';

export type {Desktop} from './state.ts';
export {desktopView} from './view.ts';

/** `values` and `previous` are the main screen's. `withEntry` gives the others theirs. */
export type DesktopOptions = EntryOptions & Readonly<{main?: string}>;

export function startDesktop(screens: readonly Screen[], options: DesktopOptions = {}): Desktop {
  const {rows, cols} = options.size ?? {rows: 24, cols: 80};
  const name = options.main ?? mainScreenOf(screens).name;
  const main = screens.findIndex((screen) => sameName(screen.name, name));
  const others = {...options, values: undefined, previous: undefined};
  const entries = screens.map((screen, index) => {
    const face = screen.pages ? {...screen.pages[0]!.painted, menus: screen.menus} : screen;
    const size = entrySize(boundsOf(face, screens[main]!, {rows, cols}));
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

/** With no screen's name, the main screen's entry is given. */
export const entryOf = (desktop: Desktop, screen?: string): Entry =>
  desktop.entries[indexOf(desktop, screen)]!;

function fitted(desktop: Desktop, index: number, entry: Entry): Entry {
  const size = entrySize(boundsAt(desktop, index));
  const fits = size.rows === entry.size.rows && size.cols === entry.size.cols;
  return fits ? entry : resizeEntry(entry, size);
}

/** The entry replaces that of its own screen. Call this after `nextRecord` or `withValues`. */
export function withEntry(desktop: Desktop, entry: Entry): Desktop {
  const index = indexOf(desktop, entry.form.screen.name);
  return withEntryAt(desktop, index, fitted(desktop, index, entry));
}

const isReading = (desktop: Desktop): boolean =>
  entryOf(desktop).request !== undefined && !desktop.ending && !desktop.awaiting;

function takeTypedAhead(before: Desktop): Desktop {
  const events = before.typedAhead;
  let desktop = before;
  let taken = 0;
  while (taken < events.length && isReading(desktop)) desktop = route(desktop, events[taken++]!);
  return taken === 0 ? desktop : {...desktop, typedAhead: events.slice(taken)};
}

/** This starts a read of the main screen. Any other screens that are open stay open. */
export function beginDesktop(desktop: Desktop, options: ReadOptions = {}): Desktop {
  const fresh = {ending: undefined, parting: undefined, awaiting: undefined, selected: undefined};
  return takeTypedAhead(beginStack({...desktop, ...fresh, popup: undefined, bells: 0}, options));
}

export function resizeDesktop(before: Desktop, {rows, cols}: Size): Desktop {
  const desktop = {...before, size: {rows, cols}, bells: 0};
  const entries = desktop.entries.map((entry, index) => fitted(desktop, index, entry));
  return {
    ...desktop,
    entries,
    selected: barOwner(desktop) === undefined ? undefined : desktop.selected,
  };
}

/** An event that comes between reads, or while a function of the user's runs, is kept. */
export function handleDesktopEvent(desktop: Desktop, event: TerminalEvent): Desktop {
  if (event.type === 'resize') return resizeDesktop(desktop, event);
  return takeTypedAhead({...desktop, bells: 0, typedAhead: [...desktop.typedAhead, event]});
}

/** `values` belong to the screen whose function was awaited. */
export function resumeDesktop(
  desktop: Desktop,
  objection?: string | null,
  values?: FieldTexts,
): Desktop {
  if (!desktop.awaiting) return desktop;
  const entry = resumeEntry(desktop.entries[topOf(desktop)]!, objection, values);
  const settled = followUp({...desktop, bells: 0}, entry);
  // A drag is many events, so an objection to it shows but does not ring.
  const isDrag = entry.event?.type === 'mouse' && entry.event.action === 'drag';
  return takeTypedAhead(isDrag ? {...settled, error: ''} : settled);
}

/**
 * `name` is a menu item's name or plain label. The result is undefined if no such item takes a
 * check mark.
 */
export function isChecked(desktop: Desktop, name: string, screen?: string): boolean | undefined {
  const menu = desktop.menus[indexOf(desktop, screen)]!;
  return menu[findItem(menu, name)]?.checked;
}

export function setChecked(
  desktop: Desktop,
  name: string,
  checked: boolean,
  screen?: string,
): Desktop {
  const index = indexOf(desktop, screen);
  const menu = desktop.menus[index]!;
  const changed = afterLink(menu, findItem(menu, name), checked ? 'check' : 'uncheck');
  return {...desktop, menus: desktop.menus.with(index, changed)};
}
