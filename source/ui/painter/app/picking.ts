// A dialog that picks from a list of names.
import type {DialogAnswer, DialogEntry} from '../../dialog/types.ts';
import {openDialog, type Painter} from '../state.ts';
import type {Pressed} from './editing.ts';

/** A list that typing narrows, a whole name first. `takers` are the buttons, by their labels. */
export function pickFrom(
  painter: Painter,
  title: string,
  entries: readonly DialogEntry[],
  takers: Record<string, (host: Painter, entry: DialogEntry) => Pressed>,
): Painter {
  const buttons = Object.entries(takers).map(([label, take]) => ({
    label,
    press: (host: Painter, {entry}: DialogAnswer): Pressed =>
      entry ? take(host, entry) : {objection: 'Nothing has that name.'},
  }));
  return openDialog(painter, {
    title,
    width: 54,
    help: 'Type a part of a name to narrow the list.',
    boxes: [{kind: 'text', id: 'find', label: 'Name'}],
    list({find = ''}) {
      const typed = find.trim().toLowerCase();
      const isWhole = ({label}: DialogEntry): number => Number(label.toLowerCase() === typed);
      const found = entries.filter(({label}) => label.toLowerCase().includes(typed));
      return found.sort((a, b) => isWhole(b) - isWhole(a));
    },
    buttons: [...buttons, {label: 'Cancel'}],
  });
}
