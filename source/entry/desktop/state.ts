// This file declares the state of a desktop. A screen is known by its index in the file.
import type {InputEvent} from '../../model/event.ts';
import {sameName} from '../../model/screen/names.ts';
import type {Screen} from '../../model/screen/types.ts';
import type {Ending} from '../ending.ts';
import type {Awaiting, Entry, Size} from '../state.ts';
import {inSight} from '../pan.ts';
import {menuOnPage, type MenuTree} from './menu.ts';
import type {Surface} from './surface.ts';
import {boundsOf, entrySize, type Bounds, type CellRectangle} from './bounds.ts';

/**
 * A pop-up helps to fill in the top screen's current field. It is immutable, and the `Desktop` owns
 * it while it is open. A new kind needs only this type, and a place in `openers` in route.ts.
 */
export type Popup = Readonly<{
  /** The size includes the frame. It should be no more than `rows` high, if that can be done. */
  sizeWithin: (rows: number) => Size;
  /** These cells stay in sight on a terminal that is too small. They count from the corner. */
  focusWithin: (size: Size) => CellRectangle;
  /** The message line shows this. */
  help: string;
  draw: (surface: Surface, area: CellRectangle) => void;
  /** A mouse event counts from the corner. An event that is of no use gives undefined. */
  react: (entry: Entry, event: InputEvent, size: Size) => PopupReply | undefined;
}>;

/** A pop-up stays open in a new state, or closes and may have changed the field. */
export type PopupReply = Readonly<{popup: Popup} | {entry: Entry}>;

/**
 * A desktop holds a file's screens on one terminal: an `Entry` and a menu for each, and the stack
 * of those that are open. It is immutable, and the host that runs the screens owns it. Use it in
 * place of an entry wherever a screen may have menus, a frame, or links that open other screens.
 */
export type Desktop = Readonly<{
  size: Size;
  /** A desktop inside another app has no background and no shadows. */
  isEmbedded?: boolean;
  /** The main screen is the one that the program reads. */
  main: number;
  entries: readonly Entry[];
  menus: readonly MenuTree[];
  /** The open screens are listed from back to front. The main one is always among them. */
  stack: readonly number[];
  /** This is true once the start-up screens have been opened. */
  hasStarted: boolean;
  /** This is true from the main screen's `on_open` until its `on_close`. */
  isMainOpen: boolean;
  /** The main screen's ending waits here until the screens above it are closed. */
  parting?: Ending;

  /** This is the index of the highlighted menu item. It is undefined while no menu is open. */
  selected?: number;
  /** An open pop-up gets each event first. */
  popup?: Popup;
  /**
   * Drags and releases go here until the next press. A menu gets the grip when it is dragged over.
   */
  grip: 'entry' | 'menu' | 'none';

  /** The ending is undefined until the read ends. */
  ending?: Ending;
  /** The host runs the function on the record of that screen, and goes on with `resumeDesktop`. */
  awaiting?: Awaiting & Readonly<{screen: string}>;
  /** Events wait here when they come between reads, or while a user's function runs. */
  typedAhead: readonly InputEvent[];
  /** This says why the last event was refused, or is `''`. A host with sound rings for it. */
  error: string;
  /**
   * This counts the `beep` links that the last call ran. A host rings for each, even with sound
   * off.
   */
  bells: number;
}>;

export const screenAt = (desktop: Desktop, index: number): Screen =>
  desktop.entries[index]!.form.face;
export const topOf = (desktop: Desktop): number => desktop.stack.at(-1)!;
export const readsScreen = (desktop: Desktop): boolean =>
  desktop.entries[desktop.main]!.request?.call === 'screen';

export const boundsAt = (desktop: Desktop, index: number): Bounds =>
  boundsOf(screenAt(desktop, index), screenAt(desktop, desktop.main), desktop.size);

/** While this is true, no screen below the top one can be brought forward. */
export const isBlocked = (desktop: Desktop): boolean =>
  !readsScreen(desktop) || desktop.parting !== undefined || screenAt(desktop, topOf(desktop)).modal;

/** With no name, the main screen is meant. An unknown name gives -1. */
export function indexOf(desktop: Desktop, name?: string): number {
  if (name === undefined) return desktop.main;
  return desktop.entries.findIndex(({form}) => sameName(form.screen.name, name));
}

/** A wizard that has turned gets the size and the menus of its new page. */
export function withEntryAt(before: Desktop, index: number, entry: Entry): Desktop {
  const desktop = {...before, entries: before.entries.with(index, entry)};
  if (entry.form.page === before.entries[index]!.form.page) return desktop;
  const size = entrySize(boundsAt(desktop, index));
  return {
    ...desktop,
    entries: desktop.entries.with(
      index,
      inSight({...entry, size, pan: {row: entry.form.firstRow, col: 0}}),
    ),
    menus: desktop.menus.with(index, menuOnPage(desktop.menus[index]!, entry.form.page)),
  };
}

export function patchEntry(desktop: Desktop, index: number, changes: Partial<Entry>): Desktop {
  return withEntryAt(desktop, index, {...desktop.entries[index]!, ...changes});
}

/** The bar shows the top screen's menus, or the main screen's if the top one has none. */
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
