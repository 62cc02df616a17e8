// The Test commands choose here which procedure to run, and on which database.
import {existsSync, readdirSync} from 'node:fs';
import {basename, dirname, extname, join} from 'node:path';
import {hasPage} from '../../../editor/app/mentions.ts';
import {usersOf} from '../../../model/app/references.ts';
import {procedureTreeOf} from '../../../editor/app/tree.ts';
import {screenOf} from '../../../editor/state.ts';
import type {Procedure} from '../../../model/app/application.ts';
import type {DialogAnswer} from '../../dialog/types.ts';
import {objectionTo} from '../attempt.ts';
import {okOrCancel} from '../dialogs/forms.ts';
import {withPassword} from '../dialogs/password.ts';
import {openDialog, pathOf, say, warn, type Painter} from '../state.ts';
import {isTypedUrl, typedPath, withStars} from '../files/typed-path.ts';
import {type Pressed} from './editing.ts';

/** Suggests a SQLite file beside the screen file, and prefers one of the same name. */
function suggested(painter: Painter): string {
  const path = pathOf(painter);
  const stem = (name: string): string => basename(name, extname(name));
  const beside = existsSync(dirname(path)) ? readdirSync(dirname(path)).sort() : [];
  const found = beside.filter((name) => /\.(db3?|sqlite3?)$/i.test(name));
  const name = found.find((each) => stem(each) === stem(path)) ?? found[0] ?? `${stem(path)}.db`;
  return join(dirname(path), name);
}

function askForDatabase(
  painter: Painter,
  then: (host: Painter) => Painter | Promise<Painter>,
): Painter {
  async function press(
    host: Painter,
    {values: {database: typed = ''}}: DialogAnswer,
  ): Promise<Pressed> {
    const database = isTypedUrl(typed) ? typed.trim() : typedPath(typed);
    if (!database) return {objection: 'Database is empty. Type one.'};
    try {
      return await then({...host, database});
    } catch (error) {
      return objectionTo(error, 'database');
    }
  }
  const hint = 'A SQLite file, or a postgres:// URL.';
  return openDialog(
    painter,
    {
      title: 'Database for tests',
      width: 62,
      text: 'All that a test changes is rolled back when you leave it.',
      boxes: [{kind: 'text', id: 'database', label: 'Database', hint, disguise: withStars}],
      buttons: okOrCancel(press),
    },
    {database: painter.database ?? suggested(painter)},
  );
}

export function chooseDatabase(painter: Painter): Painter {
  return askForDatabase(painter, (host) => say(host, 'F5 on a procedure now uses that database.'));
}

/** Asks for the database if none is known, or if the known one cannot be opened. */
export async function testProcedure(painter: Painter, procedure: Procedure): Promise<Painter> {
  const start = (from: Painter): Promise<Painter> =>
    withPassword(from, async (host, attendance) =>
      (await import('./trial.ts')).startTrial(host, procedure, host.database!, attendance),
    );
  if (painter.database === undefined) return askForDatabase(painter, start);
  try {
    return await start(painter);
  } catch (error) {
    const {objection} = objectionTo(error);
    const {dialogs} = askForDatabase(painter, start);
    return {...painter, dialogs: dialogs.with(-1, {...dialogs.at(-1)!, objection})};
  }
}

/** A page is tested by running the form that it belongs to. */
export function testScreen(painter: Painter): Painter | Promise<Painter> {
  const {file} = painter.editor;
  const [user] = usersOf(file, screenOf(painter.editor));
  if (!user) return warn(painter, 'No procedure uses this screen. F7 shows the procedures.');
  return testProcedure(painter, file.procedures.find(hasPage(user)) ?? user);
}

export function testApplication(painter: Painter): Painter | Promise<Painter> {
  const first = procedureTreeOf(painter.editor.file)[0]?.procedure;
  return first
    ? testProcedure(painter, first)
    : warn(painter, 'This file has no procedures. F7 adds one.');
}
