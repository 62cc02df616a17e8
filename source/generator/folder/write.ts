// Puts files on disk: all of them, or none.
import {chmodSync, copyFileSync, existsSync, mkdirSync, renameSync, rmdirSync} from 'node:fs';
import {rmSync, statSync, writeFileSync} from 'node:fs';
import {dirname} from 'node:path';
import {fileError} from '../../model/errors.ts';
import {temporaryIn} from '../../model/files/temporary-files.ts';
import {uninterrupted} from '../../model/files/uninterrupted.ts';
import {shownPath} from './choose.ts';

/** A file to write, or with no content to remove. */
export type Step = Readonly<{path: string; content: Buffer | undefined}>;

/** A step with the temporary files for its new content and its old. */
type Work = Step & Readonly<{staged: string; spare: string}>;
type Undo = (() => void)[];

function discard(path: string): void {
  if (existsSync(path)) rmSync(path);
}

function makeFolder(folder: string, undo: Undo): void {
  if (existsSync(folder)) return;
  makeFolder(dirname(folder), undo);
  mkdirSync(folder);
  undo.push(() => rmdirSync(folder));
}

/** Does whatever needs room on the disk, and replaces nothing. */
function stage({path, content, staged, spare}: Work, undo: Undo): void {
  makeFolder(dirname(path), undo);
  undo.push(() => [staged, spare].forEach(discard));
  if (content) writeFileSync(staged, content, {flag: 'wx'});
  if (!existsSync(path)) return;
  copyFileSync(path, spare);
  if (content) chmodSync(staged, statSync(path).mode);
}

/** In one rename, so that even a killed run leaves each file whole. */
function replace({path, content, staged, spare}: Work, undo: Undo): void {
  if (content) renameSync(staged, path);
  else rmSync(path);
  undo.push(() => (existsSync(spare) ? renameSync(spare, path) : rmSync(path)));
}

function writeAll(steps: readonly Step[]): void {
  const undo: Undo = [];
  const work = steps.map((step) => {
    const folder = dirname(step.path);
    return {...step, staged: temporaryIn(folder), spare: temporaryIn(folder)};
  });
  for (const phase of [stage, replace]) {
    for (const step of work) {
      try {
        phase(step, undo);
      } catch (error) {
        for (const takeBack of undo.reverse()) takeBack();
        throw fileError('write', shownPath(step.path), error);
      }
    }
  }
  for (const {spare} of work) discard(spare);
}

export function writeSteps(steps: readonly Step[]): void {
  if (steps.length > 0) uninterrupted(() => writeAll(steps));
}
