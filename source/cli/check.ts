import {listBoxProblems} from '../model/app/list-box.ts';
import {UserError} from '../model/errors.ts';
import {loadScreenFile} from '../model/load.ts';
import {placeProblems} from '../model/place-problems.ts';
import {ProblemsError} from '../model/problem.ts';

function check(path: string): number {
  try {
    const {file, text} = loadScreenFile(path);
    const problems = listBoxProblems(file);
    if (problems.length > 0) throw new ProblemsError(path, placeProblems(text, path, problems));
    if (process.stdout.isTTY) process.stderr.write(`${path}: no problems\n`);
    return 0;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    if (error instanceof ProblemsError) process.stdout.write(`${error.message}\n`);
    else process.stderr.write(`scrpaint: ${error.message}\n`);
    return error instanceof ProblemsError ? 1 : 2;
  }
}

export function run(paths: string[]): number {
  return Math.max(...paths.map(check));
}
