// When a file is opened, the unsaved work that an earlier painter left for it is offered back.
import {statSync} from 'node:fs';
import {basename} from 'node:path';
import {moveTo} from '../../../editor/cursor.ts';
import {change} from '../../../editor/history.ts';
import {sameContent} from '../../../model/files/format.ts';
import {otherPainters, type OtherPainter} from './presence.ts';
import {findRecoveries, removeRecovery, type Recovered} from './recovery-files.ts';
import {openDialog, pathOf, say, warn, type Painter} from '../state.ts';

function recover(painter: Painter, {file, screenIndex, cursor, location}: Recovered): Painter {
  const changed = change(painter.editor, file);
  const onScreen = {...changed, screenIndex: file.screens[screenIndex] ? screenIndex : 0};
  const editor = moveTo(onScreen, cursor.row, cursor.col);
  return say({...painter, editor, recoveredFrom: location}, 'Your work is back. Ctrl-S saves it.');
}

function localTime(time: number): string {
  const shifted = new Date(time - new Date(time).getTimezoneOffset() * 60_000);
  return shifted.toISOString().slice(0, 16).replace('T', ' at ');
}

/** A dialog would take the first keys of every later start too, so this is only a message. */
const tellOfDamage = (painter: Painter, location: string): Painter =>
  warn(painter, `Unsaved work is damaged. Mend or remove ${location}`);

/** Painters that have no file yet share a default name, which is no reason to warn. */
function tellOfOther(painter: Painter, other: OtherPainter | undefined): Painter {
  if (!other || painter.path === undefined) return painter;
  return warn(
    painter,
    `${basename(painter.path)} is open elsewhere, in another painter (process ${other.pid}).\n` +
      'What is unsaved there stays there.',
  );
}

/** Asks about the newest unsaved work that an earlier painter left for this file, if any. */
export function offerRecovery(opened: Painter): Painter {
  const path = pathOf(opened);
  const others = otherPainters(path);
  const painter = tellOfOther(opened, others[0]);
  const running = others.map(({session}) => session);
  const damaged: string[] = [];
  const found = findRecoveries(path, damaged, running).find(({file, location}) => {
    const addsNothing = sameContent(file, painter.editor.file);
    if (addsNothing) removeRecovery(location);
    return !addsNothing;
  });
  if (!found) return damaged[0] ? tellOfDamage(painter, damaged[0]) : painter;
  const isOlder = (statSync(path, {throwIfNoEntry: false})?.mtimeMs ?? 0) > found.time + 1;
  const discard = (host: Painter): Painter => {
    removeRecovery(found.location);
    return host;
  };
  return openDialog(painter, {
    title: 'Recover',
    width: 50,
    text:
      `There is unsaved work on ${basename(path)}, from ${localTime(found.time)}. ` +
      `${isOlder ? 'The file has been saved since, and that work would replace what is in it now. ' : ''}Do you want to recover it?`,
    buttons: [
      {label: '&Recover', press: (host) => recover(host, found)},
      {label: '&Discard', press: discard},
      {label: '&Later'},
    ],
  });
}
