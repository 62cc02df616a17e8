import {takeImported} from '../../editor/file.ts';
import {isRefusal} from '../../editor/state.ts';
import {takeApplication} from '../../editor/take-application.ts';
import type {Objection} from '../dialog/types.ts';
import {objectionTo} from './attempt.ts';
import {pickFile} from './file-picker.ts';
import {fewNotes} from './notes.ts';
import {say, type Painter} from './state.ts';

async function bringIn(painter: Painter, path: string): Promise<Painter | Objection> {
  try {
    const {file, notes} = await (await import('../../importers/index.ts')).importFile(path, {});

    const take = file.procedures.length > 0 ? takeApplication : takeImported;
    const editor = take(painter.editor, file);
    if (isRefusal(editor)) return {objection: editor.refused, box: 'name'};
    return say(
      {...painter, editor},
      [`Imported ${path}. Ctrl-Z takes it back.`, ...fewNotes(notes)].join('\n'),
    );
  } catch (error) {
    return objectionTo(error, 'name');
  }
}

export function importScreen(painter: Painter): Painter {
  return pickFile(painter, {
    title: 'Import',
    pattern: /\.(txt|asc|ans|ansi|ice|nfo|dbf|db3?|sqlite3?)$/i,
    pick: bringIn,
  });
}
