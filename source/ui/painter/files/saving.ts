// These commands save the file, and ask before unsaved work is left.
import {basename, resolve} from 'node:path';
import {problemsOnSaving} from '../../../model/files/file-problems.ts';
import {changedOnDisk, saveScreenFile} from '../../../model/files/save.ts';
import {isObjection} from '../../dialog/state.ts';
import type {DialogSpec, Objection} from '../../dialog/types.ts';
import {attempt} from '../attempt.ts';
import {sayWithNotes} from '../dialogs/notes.ts';
import {isUnsaved, openDialog, pathOf, say, warn, type Painter} from '../state.ts';
import {typedPath, withExtension} from './typed-path.ts';

/** This carries on with what the save interrupted, such as quitting. */
type Afterwards = (painter: Painter) => Painter;

const stay: Afterwards = (painter) => painter;

/**
 * A file is saved even with problems, but they are listed now so that `scrpaint check` brings no
 * surprise.
 */
function tellSaved(painter: Painter, path: string): Painter {
  const paragraphs = problemsOnSaving(painter.editor.file).map(({message}) => message);
  if (paragraphs.length === 0) return say(painter, `Saved ${path}.`);
  const count = paragraphs.length > 1 ? `${paragraphs.length} problems` : 'a problem';
  const lead = `Saved ${path}, with ${count}:`;
  return sayWithNotes(painter, lead, {title: 'Problems', paragraphs}, warn);
}

function write(painter: Painter, path: string, afterwards: Afterwards): Painter | Objection {
  return attempt(() => {
    const stored = saveScreenFile(path, painter.editor.file, {
      previous: painter.stored,
      backup: painter.preferences.backups,
    });
    // Typing after a save is a step of its own, so that undo can come back to what was saved.
    const editor = {...painter.editor, last: undefined};
    const saved = {...painter, editor, path, stored, savedRevision: editor.revision};
    return afterwards(tellSaved(saved, path));
  });
}

/** The user is asked first if the write would replace a file that this painter has not read. */
function writeWithCare(
  painter: Painter,
  path: string,
  afterwards: Afterwards,
): Painter | Objection {
  const isOwn = painter.path !== undefined && resolve(path) === resolve(painter.path);
  const changed = attempt(() => changedOnDisk(path, isOwn ? painter.stored?.bytes : undefined));
  if (changed !== true) return changed || write(painter, path, afterwards);
  const what = isOwn ? 'has changed on disk since it was opened' : 'already exists';
  const kept = painter.preferences.backups
    ? `is kept as ${basename(path)}.bak`
    : 'will be lost, since backups are off';
  return openDialog(painter, {
    title: 'Overwrite',
    text: `${path} ${what}. Overwrite it?\n\nThe version on disk ${kept}.`,
    buttons: [
      {label: '&Yes', press: (host) => write(host, path, afterwards)},
      {label: '&No'},
      {label: 'Save &as…', press: (host) => askForName(host, afterwards)},
    ],
  });
}

function askForName(painter: Painter, afterwards: Afterwards): Painter {
  const form: DialogSpec<Painter> = {
    title: 'Save as',
    width: 56,
    boxes: [{kind: 'text', id: 'path', label: 'File name'}],
    buttons: [
      {
        label: '&Save',
        press(host, {values}) {
          const path = typedPath(values.path);
          if (!path) return {objection: 'Type a file name, such as customer.scr.'};
          return writeWithCare(host, path === host.path ? path : withExtension(path), afterwards);
        },
      },
      {label: 'Cancel'},
    ],
  };
  return openDialog(painter, form, {path: pathOf(painter)});
}

function saveThen(painter: Painter, afterwards: Afterwards): Painter {
  if (painter.path === undefined) return askForName(painter, afterwards);
  const saved = writeWithCare(painter, painter.path, afterwards);
  if (!isObjection(saved)) return saved;
  return warn(
    painter,
    `${saved.objection} Your work is still here, and Alt-S, then A, saves it elsewhere.`,
  );
}

export function save(painter: Painter): Painter {
  return saveThen(painter, stay);
}

export function saveAs(painter: Painter): Painter {
  return askForName(painter, stay);
}

/** Goes on at once if nothing would be lost, and otherwise asks whether to save. */
export function leaveFile(painter: Painter, title: string, afterwards: Afterwards): Painter {
  if (!isUnsaved(painter)) return afterwards(painter);
  return openDialog(painter, {
    title,
    text: `${basename(pathOf(painter))} has unsaved changes. Save them?`,
    buttons: [
      {label: '&Yes', press: (host) => saveThen(host, afterwards)},
      {label: '&No', press: afterwards},
      {label: '&Cancel'},
    ],
  });
}

export function quit(painter: Painter): Painter {
  return leaveFile(painter, 'Quit', (host) => ({...host, request: 'quit'}));
}
