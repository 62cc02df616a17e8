// This file draws the list box and the bottom line over a list's screen.
import {desktopView, entryOf, withEntry, type EntryView} from '../../entry/index.ts';
import type {Line} from '../../entry/line.ts';
import {fit} from '../../model/text/fit.ts';
import {phrase} from '../../model/locale/phrase.ts';
import {textWidth} from '../../model/text/width.ts';
import {hintLine} from '../hints.ts';
import type {Layer} from '../stage.ts';
import {boxLines, drawListBox} from './box.ts';
import type {RunningList} from './list.ts';

export function linesOfList(list: RunningList): Line[] {
  const {face, pager, window, footer} = list;
  // While a form covered the list, the box may have shrunk since its page was read.
  const skipped = Math.max(0, pager.line + 1 - list.height);
  const rows = list.isOpen ? pager.visible.slice(skipped, skipped + list.height) : [];
  const ifEmpty = window.actions.has('insert') ? 'no_records_yet' : 'no_records';
  return boxLines(window.screen, window.list, face, {
    records: rows.map((row) => list.recordOf(row)),
    bar: pager.line - skipped,
    hasFocus: window.isOnList,
    hasAbove: pager.hasAbove || skipped > 0,
    hasBelow: pager.hasBelow,
    note: list.isOpen ? list.running.phrase(ifEmpty) : '',
    footer,
  });
}

function hintOf({window, face, locator, running}: RunningList, cols: number): string {
  const {locale, procedure} = running;
  if (!window.isOnList) return hintLine(locale, ['hint_next', 'hint_back']);
  if (locator?.typed) {
    const keys = hintLine(locale, [procedure.incremental === false && 'hint_locate', 'hint_undo']);
    const lineWith = (text: string): string =>
      `${phrase(locale, 'locating', {text: `${text}_`})}   ${keys}`;
    return lineWith(fit(locator.typed, cols - 2 - textWidth(lineWith('')), 'end'));
  }
  const {actions} = window;
  return hintLine(
    locale,
    [
      !!locator && 'hint_type_to_locate',
      actions.has('select') ? 'hint_select' : actions.has('change') && 'hint_change',
      actions.has('insert') && 'hint_add',
      actions.has('delete') && 'hint_delete',
      face.canScroll && 'hint_columns',
      'hint_back',
    ],
    cols,
  );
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
