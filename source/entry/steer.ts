// This file lets a program enable, dim, show and hide a field, and move the cursor to it. Each call
// works before a read, between its events, and while the entry awaits a function.
import {arriveAtWanted, refocus} from './focus.ts';
import {indexNamed} from './form.ts';
import {inSight} from './pan.ts';
import type {Entry} from './state.ts';

/** The name's case does not matter. The result is -1 if the screen has no such field. */
export function fieldIndex({form}: Entry, name: string): number {
  return form.indexByName.get(name) ?? indexNamed(form, name);
}

/** While a function is awaited, the cursor stays until the event has run its course. */
function settled(entry: Entry): Entry {
  const isLive = entry.request?.call === 'screen' && !entry.ending && !entry.awaiting;
  return isLive ? inSight(refocus(arriveAtWanted(entry))) : entry;
}

export const withEnabled = (entry: Entry, index: number, isOn: boolean): Entry =>
  settled({...entry, isDimmed: entry.isDimmed.with(index, !isOn)});

export const withVisible = (entry: Entry, index: number, isOn: boolean): Entry =>
  settled({...entry, isHidden: entry.isHidden.with(index, !isOn)});

/** As with `S_Point`, a field that takes no entry passes the cursor on to the next that does. */
export const withFocus = (entry: Entry, index: number): Entry =>
  settled({...entry, wanted: index, wantedColumn: undefined});

export const withColumnFocus = (entry: Entry, index: number, column: number): Entry =>
  settled({...entry, wanted: index, wantedColumn: column});
