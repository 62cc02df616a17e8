// Goes through the painter's start or a run of the generator, with no terminal, so that the build
// can keep the compiled code.
import {loadScreenFile} from '../model/load.ts';
import {packagePath} from '../model/package-root.ts';
import {readArguments} from './arguments.ts';
import {commands} from './commands.ts';

async function generate(): Promise<void> {
  const path = packagePath('screens', 'test.scr');
  readArguments('generate', commands.generate!, [path]);
  await commands.generate!.load();
  const {generateProgram} = await import('../generator/index.ts');
  const out = packagePath('dist', 'unwritten');
  generateProgram(loadScreenFile(path).file, path, {out, dryRun: true});
}

async function paint(): Promise<void> {
  await (await import('./rehearsal-paint.ts')).rehearsePainting();
}

export const rehearsals = {paint, generate};
