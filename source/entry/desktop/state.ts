// The state of a file's screens on one terminal. A screen is known by its index in the file.
import type {InputEvent} from '../../model/event.ts';
import {sameName} from '../../model/screen/names.ts';
import type {Screen} from '../../model/screen/types.ts';
import type {Ending} from '../ending.ts';
import type {Awaiting, Entry, Size} from '../state.ts';
import type {MenuTree} from './menu.ts';
import {boundsOf, type Bounds} from './bounds.ts';

/**
 * A file's screens on one terminal: an `Entry` and a menu for each, and the stack of those that are
 * open. It is immutable, and the host that runs the screens owns it. Use it in place of an entry
 * wherever a screen may have menus, a frame, or links that open other screens.
 */
export type Desktop = Readonly<{
  size: Size;
  /** The screen that the program reads. */
  main: number;
  entries: readonly Entry[];
  menus: readonly MenuTree[];
  /** The open screens, from back to front. The main one is always among them. */
  stack: readonly number[];
  /** Whether the start-up screens have been opened. */
  hasStarted: boolean;
  /** Whether the main screen's `on_open` has run, and its `on_close` not since. */
  isMainOpen: boolean;
  /** How the main screen ended. The read ends so once the screens above it are closed. */
  parting?: Ending;

  /** The highlighted item of the bar's menu, while that is open. */
  selected?: number;
  /** Who has the mouse until the next press: `menu` once it is dragged there. */
  grip: 'entry' | 'menu' | 'none';

  /** How the read ended. It is undefined while reading. */
  ending?: Ending;
  /** The host runs the function on the record of that screen, and goes on with `resumeDesktop`. */
  awaiting?: Awaiting & Readonly<{screen: string}>;
  /** What came while nothing could take it. */
  typedAhead: readonly InputEvent[];
  /** Why the last event was refused, or `''`. A host with sound rings for it. */
  error: string;
  /** The `beep` links that the last call ran. A host rings for each, with sound or without. */
  bells: number;
}>;

export const screenAt = (desktop: Desktop, index: number): Screen =>
  desktop.entries[index]!.form.screen;
export const topOf = (desktop: Desktop): number => desktop.stack.at(-1)!;
export const readsScreen = (desktop: Desktop): boolean =>
  desktop.entries[desktop.main]!.request?.call === 'screen';

export const placeAt = (desktop: Desktop, index: number): Bounds =>
  boundsOf(screenAt(desktop, index), screenAt(desktop, desktop.main), desktop.size);

/** Whether the screens below the top one must wait. */
export const isBlocked = (desktop: Desktop): boolean =>
  !readsScreen(desktop) || desktop.parting !== undefined || screenAt(desktop, topOf(desktop)).modal;

/** The main screen's if no name is given, and -1 if there is none of that name. */
export function indexOf(desktop: Desktop, name?: string): number {
  if (name === undefined) return desktop.main;
  return desktop.entries.findIndex(({form}) => sameName(form.screen.name, name));
}

export function withEntryAt(desktop: Desktop, index: number, entry: Entry): Desktop {
  return {...desktop, entries: desktop.entries.with(index, entry)};
}

export function patchEntry(desktop: Desktop, index: number, changes: Partial<Entry>): Desktop {
  return withEntryAt(desktop, index, {...desktop.entries[index]!, ...changes});
}

/** The screen whose menus are on the bar: the top one, or else the main one. */
export function barOwner(desktop: Desktop): number | undefined {
  if (desktop.size.rows < 2) return undefined;
  return [topOf(desktop), desktop.main].find((index) => desktop.menus[index]!.length > 0);
}

export function isBarActive(desktop: Desktop): boolean {
  const owner = barOwner(desktop);
  return (
    owner !== undefined && readsScreen(desktop) && (owner === topOf(desktop) || !isBlocked(desktop))
  );
}
