// This file decides which page of a form a key or a button asks for.
import {entryOf, takesEntry} from '../../entry/index.ts';
import type {Point} from '../../model/app/embed-points.ts';
import type {Sheet} from '../sheet.ts';
import type {Intent} from './page.ts';

const commandOfKey: Readonly<Record<string, Intent['command']>> = {
  pagedown: 'next_page',
  pageup: 'previous_page',
  'ctrl+pageup': 'first_page',
  'ctrl+pagedown': 'last_page',
};

/** Pages count from 0, and the first follows the last. */
export function pageWanted({command, key = ''}: Intent, current: number, count: number): number {
  switch (command ?? commandOfKey[key]) {
    case 'next_page':
      return (current + 1) % count;
    case 'previous_page':
      return (current + count - 1) % count;
    case 'first_page':
      return 0;
    case 'last_page':
      return count - 1;
    default:
      return /^alt\+[1-9]$/.test(key) ? Number(key.at(-1)) - 1 : current;
  }
}

const pointOfCommand: Readonly<Record<string, Point>> = {
  first_page: 'base_page_button',
  previous_page: 'previous_page_button',
  last_page: 'last_page_button',
};

/** The first page has one hook for every turn. */
export function pointOfTurn({command, key = ''}: Intent, isFirst: boolean): Point {
  return (!isFirst && pointOfCommand[command ?? commandOfKey[key] ?? '']) || 'next_page_button';
}

/**
 * On a single page that is taller than the terminal, PgUp and PgDn move by a screenful of fields.
 */
export function scrollBy(sheet: Sheet, {key}: Intent): void {
  const entry = entryOf(sheet.desktop);
  const {form, size} = entry;
  if ((key !== 'pageup' && key !== 'pagedown') || form.rows < size.rows || !sheet.field) return;
  const open = form.fields.filter((_, index) => takesEntry(entry, index));
  const at = open.indexOf(sheet.field) + (key === 'pageup' ? -1 : 1) * (size.rows - 2);
  sheet.focus(open[Math.max(0, Math.min(at, open.length - 1))]!.name);
}
