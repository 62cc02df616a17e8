// `scrpaint check` lists the problems of screen files.
import {UserError} from '../model/errors.ts';
import {problemsOfOpenFile} from '../model/files/file-problems.ts';
import {loadScreenFile} from '../model/files/load.ts';
import {placeProblems} from '../model/files/place-problems.ts';
import {ProblemsError, type Problem} from '../model/problem.ts';
import {isFault} from '../ui/fault.ts';

function warn(path: string, text: string, problems: Problem[]): void {
  const warnings = problems.map((each) => ({...each, message: `warning: ${each.message}`}));
  process.stderr.write(`${new ProblemsError(path, placeProblems(text, path, warnings)).message}\n`);
}

function check(path: string): number {
  try {
    const {file, text} = loadScreenFile(path);
    const {problems, warnings} = problemsOfOpenFile(file);
    if (warnings.length > 0) warn(path, text, warnings);
    if (problems.length > 0) throw new ProblemsError(path, placeProblems(text, path, problems));
    if (process.stdout.isTTY && warnings.length === 0)
      process.stderr.write(`${path}: no problems\n`);
    return 0;
  } catch (error) {
    if (!(error instanceof UserError) || isFault(error)) throw error;
    if (error instanceof ProblemsError) process.stdout.write(`${error.message}\n`);
    else process.stderr.write(`scrpaint: ${error.message}\n`);
    return error instanceof ProblemsError ? 1 : 2;
  }
}

export function run(paths: string[]): number {
  return Math.max(...paths.map(check));
}
