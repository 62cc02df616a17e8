// These commands open another screen file.
import {existsSync} from 'node:fs';
import {basename, dirname, relative, resolve} from 'node:path';
import {loadScreenFile} from '../../../model/files/load.ts';
import type {DialogAnswer, Objection} from '../../dialog/types.ts';
import {fit} from '../../../model/text/fit.ts';
import {recentFiles} from '../../preferences/recent.ts';
import {attempt} from '../attempt.ts';
import {pickFile} from './file-picker.ts';
import {offerRecovery} from './recovery-offer.ts';
import {leaveFile} from './saving.ts';
import {newPainter, openDialog, say, type Painter} from '../state.ts';

function open(painter: Painter, path: string): Painter {
  const stored = loadScreenFile(path);
  return leaveFile(painter, 'Retrieve', (host) => {
    // The user may just have saved to this very file, so it is read again after a save.
    const latest = host.stored !== painter.stored ? loadScreenFile(path) : stored;
    const {size, preferences, database, notes} = host;
    // That save may have warned of problems, and the warning is kept.
    const message = host.message?.isWarning ? host.message : undefined;
    return offerRecovery({
      ...newPainter(size, path, latest),
      preferences,
      database,
      notes,
      message,
    });
  });
}

export function retrieve(painter: Painter): Painter {
  return pickFile(painter, {title: 'Retrieve', pattern: /\.scr$/i, pick: open});
}

export function retrieveRecent(painter: Painter): Painter {
  const current = painter.path && resolve(painter.path);
  const entries = recentFiles()
    .filter((path) => path !== current && existsSync(path))
    .map((path) => ({
      value: relative('', path).startsWith('..') ? path : relative('', path),
      label: basename(path),
      detail: fit(dirname(path), 30, 'end'),
    }));
  if (entries.length === 0) return say(painter, 'There are no other recent files yet.');
  const press = (host: Painter, {entry}: DialogAnswer): Painter | Objection =>
    attempt(() => open(host, entry?.value ?? ''));
  return openDialog(painter, {
    title: 'Recent files',
    width: 62,
    help: 'The files that you last opened or saved, the latest first.',
    list: () => entries,
    buttons: [{label: '&Open', press}, {label: 'Cancel'}],
  });
}
