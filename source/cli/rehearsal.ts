// Goes through the painter's start or a run of the generator, with no terminal, so that the build
// can keep the compiled code.
import {rmSync} from 'node:fs';
import {packagePath} from '../model/files/package-root.ts';
import {readArguments} from './arguments.ts';
import {commands} from './commands.ts';

async function generate(): Promise<void> {
  const out = packagePath('dist', 'rehearsed');
  const args = [packagePath('screens', 'test.scr'), '--out', out];
  const {operands, flags} = readArguments('generate', commands.generate!, args);
  const {run} = await commands.generate!.load();
  await run(operands, flags);
  // This time it meets the files of the last run.
  await run(operands, flags);
  rmSync(out, {recursive: true});
}

async function paint(): Promise<void> {
  await (await import('./rehearsal-paint.ts')).rehearsePainting();
}

export const rehearsals = {paint, generate};
