// This file draws the list box and the bottom line over a list's screen.
import {desktopView, entryOf, withEntry, type EntryView} from '../../entry/index.ts';
import type {Line} from '../../entry/line.ts';
import {fit} from '../../model/text/fit.ts';
import type {Layer} from '../stage.ts';
import {boxLines, drawListBox} from './box.ts';
import type {RunningList} from './list.ts';

export function linesOfList(list: RunningList): Line[] {
  const {face, pager, window, footer} = list;
  // While a form covered the list, the box may have shrunk since its page was read.
  const skipped = Math.max(0, pager.line + 1 - list.height);
  const rows = list.isOpen ? pager.visible.slice(skipped, skipped + list.height) : [];
  const advice = window.actions.has('insert') ? ' Insert adds one.' : '';
  return boxLines(window.screen, window.list, face, {
    records: rows.map((row) => list.recordOf(row)),
    bar: pager.line - skipped,
    hasFocus: window.isOnList,
    hasAbove: pager.hasAbove || skipped > 0,
    hasBelow: pager.hasBelow,
    note: list.isOpen ? `No records.${advice}` : '',
    footer,
  });
}

function hintOf({window, face, locator, running}: RunningList, cols: number): string {
  if (!window.isOnList) return 'Tab Next  Esc Back';
  if (locator?.typed) {
    const keys = `${running.procedure.incremental === false ? 'Tab Locate  ' : ''}Bksp Undo`;
    return `Locate: ${fit(locator.typed, cols - keys.length - 14, 'end')}_   ${keys}`;
  }
  const {actions} = window;
  const hints = [
    locator && 'Type to locate',
    actions.has('select') ? 'Enter Select' : actions.has('change') && 'Enter Change',
    actions.has('insert') && 'Ins Add',
    actions.has('delete') && 'Del Delete',
    face.canScroll && '←→ Columns',
    'Esc Back',
  ];
  return hints.filter(Boolean).join('  ');
}

export const listLayerOf =
  (list: RunningList): Layer =>
  (size, below): EntryView => {
    list.window.fit(size);
    const lines = linesOfList(list);
    const {desktop} = list.window.sheet;
    const entry = entryOf(desktop);
    const request = {...entry.request!, message: list.progress || hintOf(list, size.cols)};
    const event = list.locator?.typed || list.progress ? undefined : entry.event;
    const shown = withEntry(desktop, {
      ...entry,
      request,
      event,
      error: list.problem || entry.error,
    });
    const view = desktopView(shown, below, (canvas) =>
      drawListBox(canvas, list.window.areas, lines),
    );
    return list.window.isOnList ? {rows: view.rows} : view;
  };
