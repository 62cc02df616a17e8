// A file's screens on one terminal: boxes, the stack of those that are open, and menus. It has the
// same calls as an entry, and one plain screen looks and acts exactly as its entry does.
//
//   let desk = beginDesk(startDesk(file.screens, {charset, size}), {call: 'screen'});
//   desk = handleDeskEvent(desk, event);     // draw deskView(desk), and ring for desk.bells
//   while (desk.awaiting) desk = resumeDesk(desk, objection, changedValues);
//   if (desk.ending) …                       // valuesOf(entryOf(desk)), recordJson, beginDesk
import type {TerminalEvent} from '../model/event.ts';
import {allItems} from '../model/links.ts';
import {plainLabel} from '../model/control.ts';
import {sameName} from '../model/screen.ts';
import type {MenuItem, Screen} from '../model/types.ts';
import type {Ending} from './ending.ts';
import {beginRead, handleEvent, resumeEntry, startEntry} from './read.ts';
import type {EntryOptions, ReadOptions} from './read.ts';
import type {Awaiting, Entry, Size, Values} from './state.ts';
import {viewOf, type View} from './view.ts';

export type Desk = Readonly<{
  size: Size;
  /** The main screen's index in `entries`, which are in the file's order. */
  main: number;
  entries: readonly Entry[];
  checked: ReadonlyMap<MenuItem, boolean>;
  /** Undefined while reading. */
  ending?: Ending;
  /** The host runs the function on the record of that screen, and goes on with `resumeDesk`. */
  awaiting?: Awaiting & Readonly<{screen: string}>;
  /** Why the last event was refused, or `''`. A host with sound rings for it. */
  error: string;
  /** The `beep` links that the last call ran. A host rings for each, with sound or without. */
  bells: number;
}>;

/** `values` and `previous` are the main screen's. `withEntry` gives the others theirs. */
export type DeskOptions = EntryOptions & Readonly<{main?: string}>;

/** The first that opens at start-up, or else the first. */
export function mainScreenOf(screens: readonly Screen[]): Screen {
  return screens.find(({startup}) => startup) ?? screens[0]!;
}

export function startDesk(screens: readonly Screen[], options: DeskOptions = {}): Desk {
  const name = options.main ?? mainScreenOf(screens).name;
  const main = screens.findIndex((screen) => sameName(screen.name, name));
  const others = {...options, values: undefined, previous: undefined};
  const entries = screens.map((each, index) => startEntry(each, index === main ? options : others));
  return {size: entries[main]!.size, main, entries, checked: new Map(), error: '', bells: 0};
}

function indexOf(desk: Desk, screen?: string): number {
  if (screen === undefined) return desk.main;
  return desk.entries.findIndex(({form}) => sameName(form.screen.name, screen));
}

/** Of the screen with that name, or of the main one: for `valuesOf`, `recordJson` and the like. */
export const entryOf = (desk: Desk, screen?: string): Entry => desk.entries[indexOf(desk, screen)]!;

/** Puts an entry in the place of its screen's, as after `nextRecord` or `withValues`. */
export function withEntry(desk: Desk, entry: Entry): Desk {
  return {...desk, entries: desk.entries.with(indexOf(desk, entry.form.screen.name), entry)};
}

function after(desk: Desk, entry: Entry): Desk {
  const {ending, error, size} = entry;
  const awaiting = entry.awaiting && {...entry.awaiting, screen: entry.form.screen.name};
  return {...withEntry(desk, entry), ending, awaiting, error, size};
}

/** Reads the main screen. */
export function beginDesk(desk: Desk, options: ReadOptions = {}): Desk {
  return after(desk, beginRead(entryOf(desk), options));
}

export function handleDeskEvent(desk: Desk, event: TerminalEvent): Desk {
  return after(desk, handleEvent(entryOf(desk), event));
}

export function resizeDesk(desk: Desk, {rows, cols}: Size): Desk {
  return handleDeskEvent(desk, {type: 'resize', rows, cols});
}

/** `values` are of the awaited function's screen. */
export function resumeDesk(desk: Desk, objection?: string | null, values?: Values): Desk {
  return after(desk, resumeEntry(entryOf(desk), objection, values));
}

export const deskView = (desk: Desk): View => viewOf(entryOf(desk));

function checkable(desk: Desk, name: string, screen?: string): MenuItem | undefined {
  return allItems(entryOf(desk, screen).form.screen.menus).find(
    (item) => item.checked !== undefined && sameName(item.name ?? plainLabel(item.label), name),
  );
}

/** By the item's name or plain label. Undefined if no such item takes a check mark. */
export function isChecked(desk: Desk, name: string, screen?: string): boolean | undefined {
  const item = checkable(desk, name, screen);
  return item && (desk.checked.get(item) ?? item.checked);
}

export function setChecked(desk: Desk, name: string, checked: boolean, screen?: string): Desk {
  const item = checkable(desk, name, screen);
  return item ? {...desk, checked: new Map(desk.checked).set(item, checked)} : desk;
}
