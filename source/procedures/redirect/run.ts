// This engine runs Redirect, in which the person says where output is to go.
import {accessSync, constants, statSync} from 'node:fs';
import {dirname} from 'node:path';
import {fileSpec, paintedScreenOf} from '../../model/app/application.ts';
import {redirectScreenOf} from '../../model/layout/dialogs.ts';
import {UserError} from '../../model/errors.ts';
import {isSameFile, requireOrdinaryFile} from '../../model/files/file-stats.ts';
import {phrase, phrases} from '../../model/locale/phrase.ts';
import {sameName} from '../../model/screen/names.ts';
import {named} from '../../model/app/named.ts';
import {fileFailure} from '../file-failure.ts';
import {confirm} from '../ask.ts';
import {cancelled, type Result, type Destination} from '../call.ts';
import {okOrCancelOf, Sheet} from '../sheet.ts';
import {pathFrom} from '../paths.ts';
import type {Running} from '../running.ts';

/**
 * The result tells whether a file is there already. A place where none can be written throws a
 * `UserError`.
 */
function checkPlace({database, locale}: Running, path: string, shown: string): boolean {
  try {
    const found = statSync(path, {throwIfNoEntry: false});
    if (found) requireOrdinaryFile(found, phrase(locale, 'file_is_device'));
    if (isSameFile(path, database.name)) throw new Error(phrase(locale, 'file_is_database'));
    for (const each of found ? [dirname(path), path] : [dirname(path)])
      accessSync(each, constants.W_OK);
    return found !== undefined;
  } catch (error) {
    throw fileFailure(locale, 'write', shown, error);
  }
}

type ChoiceKey = 'to_screen' | 'to_file' | 'to_printer' | 'as_text';

/** A painted screen may have been laid out in another language than the one that it runs in. */
function means({running}: Sheet, key: ChoiceKey, choice: string): boolean {
  const spellings = [running.phrase(key), ...Object.values(phrases[key])];
  return spellings.some((spelling) => sameName(spelling, choice));
}

function choiceFor(sheet: Sheet, field: string, key: ChoiceKey): string {
  const {choices = []} = named(sheet.screen.fields, field) ?? {};
  return choices.find((choice) => means(sheet, key, choice)) ?? sheet.running.phrase(key);
}

/** The result is undefined if the person must choose again. */
async function destinationOf(sheet: Sheet): Promise<Destination | undefined> {
  const {running, values} = sheet;
  if (means(sheet, 'to_screen', values.Destination ?? '')) return {to: 'screen'};
  if (means(sheet, 'to_printer', values.Destination ?? '')) return {to: 'printer'};
  const typed = values.FileName?.trim() ?? '';
  const path = pathFrom(typed);
  const format = /csv$/i.test(values.Format ?? typed) ? 'csv' : 'text';
  try {
    if (typed === '') throw new UserError(running.phrase('file_name_needed'));
    const exists = checkPlace(running, path, typed);
    if (!exists || (await confirm(running.stage, running.phrase('ask_replace', {name: typed}))))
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
  const format = /\.csv$/i.test(name)
    ? 'CSV'
    : /\.txt$/i.test(name) && choiceFor(sheet, 'Format', 'as_text');
  sheet.set({
    Destination: choiceFor(sheet, 'Destination', 'to_file'),
    ...(format && {Format: format}),
  });
}

export async function runRedirect(running: Running): Promise<Result> {
  const {file, procedure, session, stage} = running;
  const sheet = new Sheet(
    running,
    paintedScreenOf(file, procedure) ?? redirectScreenOf(file, procedure),
  );
  sheet.showMemory();
  sheet.say(running.phrase('hint_redirect'));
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
