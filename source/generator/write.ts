// Puts files on disk: all of them, or none.
import {chmodSync, existsSync, mkdirSync, renameSync, rmdirSync, rmSync} from 'node:fs';
import {statSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {fileError} from '../model/errors.ts';
import {shownPath} from './folder.ts';

/** A file to write, or with no content to remove. */
export type Step = Readonly<{path: string; content: Buffer | undefined}>;

type Undo = (() => void)[];

function makeFolder(folder: string, undo: Undo): void {
  if (existsSync(folder)) return;
  makeFolder(dirname(folder), undo);
  mkdirSync(folder);
  undo.push(() => rmdirSync(folder));
}

function stage({path, content}: Step, staged: string, undo: Undo): void {
  if (!content) return;
  makeFolder(dirname(path), undo);
  undo.push(() => existsSync(staged) && rmSync(staged));
  writeFileSync(staged, content, {flag: 'wx'});
  if (existsSync(path)) chmodSync(staged, statSync(path).mode);
}

function move(from: string, to: string, undo: Undo): void {
  renameSync(from, to);
  undo.push(() => renameSync(to, from));
}

export function writeSteps(steps: readonly Step[]): void {
  const undo: Undo = [];
  const work = steps.map((step, index) => {
    const temporary = join(dirname(step.path), `.scrpaint-${process.pid}-${index}`);
    return {...step, staged: `${temporary}.new`, aside: `${temporary}.old`};
  });
  const forEach = (action: (step: (typeof work)[number]) => void): void => {
    for (const step of work) {
      try {
        action(step);
      } catch (error) {
        for (const takeBack of undo.reverse()) takeBack();
        throw fileError('write', shownPath(step.path), error);
      }
    }
  };

  // Whatever needs room on the disk happens before any file is replaced.
  forEach((step) => stage(step, step.staged, undo));
  forEach(({path, content, staged, aside}) => {
    if (existsSync(path)) move(path, aside, undo);
    if (content) move(staged, path, undo);
  });
  for (const {aside} of work) rmSync(aside, {force: true});
}
