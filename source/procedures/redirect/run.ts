// This engine runs Redirect, in which the person says where output is to go.
import {accessSync, constants, statSync} from 'node:fs';
import {dirname} from 'node:path';
import {fileSpec, paintedScreenOf} from '../../model/app/application.ts';
import {redirectScreenOf} from '../../model/layout/dialogs.ts';
import {fileError, UserError} from '../../model/errors.ts';
import {isSameFile, requireOrdinaryFile} from '../../model/files/file-stats.ts';
import {confirm} from '../ask.ts';
import {cancelled, type Result, type Destination} from '../call.ts';
import {okOrCancelOf, Sheet} from '../sheet.ts';
import {pathFrom} from '../paths.ts';
import type {Running} from '../running.ts';

/**
 * The result tells whether a file is there already. A place where none can be written throws a
 * `UserError`.
 */
function checkPlace({database}: Running, path: string, shown: string): boolean {
  try {
    const found = statSync(path, {throwIfNoEntry: false});
    if (found) requireOrdinaryFile(found, 'it is a device or a pipe. Name a file');
    if (isSameFile(path, database.name)) throw new Error('it is the database. Name another file');
    for (const each of found ? [dirname(path), path] : [dirname(path)])
      accessSync(each, constants.W_OK);
    return found !== undefined;
  } catch (error) {
    throw fileError('write', shown, error);
  }
}

/** The result is undefined if the person must choose again. */
async function destinationOf(sheet: Sheet): Promise<Destination | undefined> {
  const {running, values} = sheet;
  const to = (values.Destination ?? 'file').toLowerCase();
  if (to === 'screen' || to === 'printer') return {to};
  const typed = values.FileName?.trim() ?? '';
  const path = pathFrom(typed);
  const format = /csv$/i.test(values.Format ?? typed) ? 'csv' : 'text';
  try {
    if (typed === '') throw new UserError('Type the name of the file.');
    const exists = checkPlace(running, path, typed);
    if (!exists || (await confirm(running.stage, `${typed} already exists. Replace it?`)))
      return {to: 'file', path, format};
    sheet.focus('FileName');
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    sheet.refuse(error.message, 'FileName');
  }
  return undefined;
}

/** Typing a name chooses File, and its ending chooses the format. */
function followName(sheet: Sheet, before: string | undefined): void {
  const {FileName: name} = sheet.values;
  if (!name || name === before) return;
  const format = /\.csv$/i.test(name) ? 'CSV' : /\.txt$/i.test(name) && 'Text';
  sheet.set({Destination: 'File', ...(format && {Format: format})});
}

export async function runRedirect(running: Running): Promise<Result> {
  const {file, procedure, session, stage} = running;
  const sheet = new Sheet(running, paintedScreenOf(file, procedure) ?? redirectScreenOf(procedure));
  sheet.showMemory();
  sheet.say('↑↓ Choose  Tab Next  Enter OK  Esc Cancel');
  return stage.show(sheet.layer, async () => {
    await sheet.open();
    await sheet.arrive();
    for (;;) {
      await sheet.runHook('top_of_accept_loop');
      const before = sheet.values.FileName;
      const answer = okOrCancelOf(await sheet.handle(await stage.next()));
      if (answer === 'cancel') return cancelled;
      followName(sheet, before);
      const destination = answer && (await destinationOf(sheet));
      if (!destination) continue;
      const value = destination.to === 'file' ? destination.path : destination.to.toUpperCase();
      session.variables.set(running.meaningOf(fileSpec.name)!.name, value);
      return {done: true, destination, value};
    }
  });
}
