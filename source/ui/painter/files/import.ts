// The Import command brings text, art, a table or a database into the open file.
import type {Attendance} from '../../../database/types.ts';
import {takeImported} from '../../../editor/file.ts';
import {isRefusedEdit} from '../../../editor/state.ts';
import {takeApplication} from '../../../editor/take-application.ts';
import type {Objection} from '../../dialog/types.ts';
import {objectionTo} from '../attempt.ts';
import {pickFile} from './file-picker.ts';
import {sayWithNotes} from '../dialogs/notes.ts';
import {withPassword} from '../dialogs/password.ts';
import type {Painter} from '../state.ts';
import {isTypedUrl} from './typed-path.ts';

async function bringIn(
  painter: Painter,
  path: string,
  attendance: Attendance,
): Promise<Painter | Objection> {
  try {
    const {file, notes} = await (
      await import('../../../importers/index.ts')
    ).importFile(path, attendance);

    const isDatabase = file.procedures.length > 0;
    const editor = (isDatabase ? takeApplication : takeImported)(painter.editor, file);
    if (isRefusedEdit(editor)) return {objection: editor.refused, box: 'name'};
    const more = isDatabase ? ' F7 shows its procedures.' : '';
    return sayWithNotes(
      {...painter, editor, database: painter.database ?? (isDatabase ? path : undefined)},
      `Imported ${isTypedUrl(path) ? 'the database' : path}. Ctrl-Z takes it back.${more}`,
      {title: 'Import', paragraphs: notes},
    );
  } catch (error) {
    return objectionTo(error, 'name');
  }
}

export function importScreen(painter: Painter): Painter {
  return pickFile(painter, {
    title: 'Import',
    pattern: /\.(txt|asc|ans|ansi|ice|nfo|dbf|db3?|sqlite3?)$/i,
    takesUrls: true,
    pick: (from, path) => withPassword(from, (host, attendance) => bringIn(host, path, attendance)),
  });
}
