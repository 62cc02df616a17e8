// `scrpaint import` makes a screen file from another kind of file, or from a database.
import {lstatSync} from 'node:fs';
import {isDatabaseUrl} from '../database/address.ts';
import {importFile} from '../importers/index.ts';
import {fileError, UserError} from '../model/errors.ts';
import {isSameFile} from '../model/files/file-stats.ts';
import {formatScreenFile} from '../model/files/format.ts';
import {saveScreenFile} from '../model/files/save.ts';
import type {ScreenFile} from '../model/screen/types.ts';
import {counted} from '../model/text/words.ts';
import {askPassword} from '../runtime/ask-line.ts';
import type {Flags} from './command-types.ts';

function refuseToReplace(source: string, out: string, force: boolean): void {
  try {
    if (!lstatSync(out, {throwIfNoEntry: false})) return;
    if (!isDatabaseUrl(source) && isSameFile(source, out)) {
      throw new UserError(`${out} is the file being imported. Name another with --out.`);
    }
    if (!force)
      throw new UserError(`${out} already exists. Name another with --out, or add --force.`);
  } catch (error) {
    throw fileError('write', out, error);
  }
}

function contentsOf({screens, tables, procedures}: ScreenFile): string {
  return procedures.length === 0
    ? counted(screens[0]!.fields.length, 'field')
    : `${counted(tables.length, 'table')} and ${counted(procedures.length, 'procedure')}`;
}

export async function run([source = '']: string[], flags: Flags): Promise<number> {
  const encoding = flags.encoding as string | undefined;
  const {file, notes, stem} = await importFile(source, {encoding, askPassword});
  const out = String(flags.out ?? `${stem}.scr`);
  if (out === '-') {
    process.stdout.write(formatScreenFile(file));
  } else {
    refuseToReplace(source, out, flags.force === true);
    saveScreenFile(out, file);
    notes.push(`Wrote ${out}, with ${contentsOf(file)}.`);
  }
  for (const note of notes) process.stderr.write(`${note}\n`);
  return 0;
}
