import {lstatSync, statSync} from 'node:fs';
import {basename, extname} from 'node:path';
import {importFile} from '../importers/index.ts';
import {fileError, UserError} from '../model/errors.ts';
import {formatScreenFile} from '../model/format.ts';
import {saveScreenFile} from '../model/save.ts';
import type {Flags} from './commands.ts';

function refuseToReplace(source: string, out: string, force: boolean): void {
  try {
    if (!lstatSync(out, {throwIfNoEntry: false})) return;
    const [from, to] = [source, out].map((path) => statSync(path, {throwIfNoEntry: false}));
    if (from?.ino === to?.ino && from?.dev === to?.dev) {
      throw new UserError(`${out} is the file being imported. Name another with --out.`);
    }
    if (!force)
      throw new UserError(`${out} already exists. Name another with --out, or add --force.`);
  } catch (error) {
    throw fileError('write', out, error);
  }
}

export async function run([source = '']: string[], flags: Flags): Promise<number> {
  const out = String(flags.out ?? `${basename(source, extname(source))}.scr`);
  const {file, notes} = await importFile(source, {encoding: flags.encoding as string | undefined});
  if (out === '-') {
    process.stdout.write(formatScreenFile(file));
  } else {
    refuseToReplace(source, out, flags.force === true);
    saveScreenFile(out, file);
    const count = file.screens[0]!.fields.length;
    notes.push(`Wrote ${out}, with ${count} field${count === 1 ? '' : 's'}.`);
  }
  for (const note of notes) process.stderr.write(`${note}\n`);
  return 0;
}
