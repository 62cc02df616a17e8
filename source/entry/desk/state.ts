// The state of a file's screens on one terminal. A screen is known by its index in the file.
import type {InputEvent} from '../../model/event.ts';
import {sameName} from '../../model/screen/names.ts';
import type {Screen} from '../../model/screen/types.ts';
import type {Ending} from '../ending.ts';
import type {Awaiting, Entry, Size} from '../state.ts';
import type {Menu} from './menu.ts';
import {placeOf, type Place} from './place.ts';

/**
 * A file's screens on one terminal: an `Entry` and a menu for each, and the stack of those that are
 * open. It is immutable, and the host that runs the screens owns it. Use it in place of an entry
 * wherever a screen may have menus, a frame, or links that open other screens.
 */
export type Desk = Readonly<{
  size: Size;
  /** The screen that the program reads. */
  main: number;
  entries: readonly Entry[];
  menus: readonly Menu[];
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
  /** The host runs the function on the record of that screen, and goes on with `resumeDesk`. */
  awaiting?: Awaiting & Readonly<{screen: string}>;
  /** What came while nothing could take it. */
  typedAhead: readonly InputEvent[];
  /** Why the last event was refused, or `''`. A host with sound rings for it. */
  error: string;
  /** The `beep` links that the last call ran. A host rings for each, with sound or without. */
  bells: number;
}>;

export const screenAt = (desk: Desk, index: number): Screen => desk.entries[index]!.form.screen;
export const topOf = (desk: Desk): number => desk.stack.at(-1)!;
export const readsScreen = (desk: Desk): boolean =>
  desk.entries[desk.main]!.request?.call === 'screen';

export const placeAt = (desk: Desk, index: number): Place =>
  placeOf(screenAt(desk, index), screenAt(desk, desk.main), desk.size);

/** Whether the screens below the top one must wait. */
export const isBlocked = (desk: Desk): boolean =>
  !readsScreen(desk) || desk.parting !== undefined || screenAt(desk, topOf(desk)).modal;

/** The main screen's if no name is given, and -1 if there is none of that name. */
export function indexOf(desk: Desk, name?: string): number {
  if (name === undefined) return desk.main;
  return desk.entries.findIndex(({form}) => sameName(form.screen.name, name));
}

export function withEntryAt(desk: Desk, index: number, entry: Entry): Desk {
  return {...desk, entries: desk.entries.with(index, entry)};
}

export function patchEntry(desk: Desk, index: number, changes: Partial<Entry>): Desk {
  return withEntryAt(desk, index, {...desk.entries[index]!, ...changes});
}

/** The screen whose menus are on the bar: the top one, or else the main one. */
export function barOwner(desk: Desk): number | undefined {
  if (desk.size.rows < 2) return undefined;
  return [topOf(desk), desk.main].find((index) => desk.menus[index]!.length > 0);
}

export function isBarActive(desk: Desk): boolean {
  const owner = barOwner(desk);
  return owner !== undefined && readsScreen(desk) && (owner === topOf(desk) || !isBlocked(desk));
}
