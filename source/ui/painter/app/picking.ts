// This dialog picks one name from a list.
import type {DialogAnswer, DialogEntry} from '../../dialog/types.ts';
import {openDialog, type Painter} from '../state.ts';
import type {Pressed} from './editing.ts';

/**
 * Typing narrows the list, and an exact match comes first. `takers` maps each button's label to its
 * work.
 */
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
