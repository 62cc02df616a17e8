// This module puts files on disk. If one write fails, all the others are taken back.
import {chmodSync, copyFileSync, existsSync, mkdirSync, renameSync, rmdirSync} from 'node:fs';
import {rmSync, statSync, writeFileSync} from 'node:fs';
import {dirname} from 'node:path';
import {fileError} from '../../model/errors.ts';
import {temporaryIn} from '../../model/files/temporary-files.ts';
import {shownPath} from './choose.ts';
import {uninterrupted} from '../../model/files/write-atomically.ts';

/** A write with no content removes the file. */
export type FileWrite = Readonly<{path: string; content: Buffer | undefined}>;

/** A staged write has temporary files for its new content and for its old. */
type StagedWrite = FileWrite & Readonly<{staged: string; spare: string}>;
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

/** Staging does all that needs room on the disk, and replaces no file yet. */
function stage({path, content, staged, spare}: StagedWrite, undo: Undo): void {
  makeFolder(dirname(path), undo);
  undo.push(() => [staged, spare].forEach(discard));
  if (content) writeFileSync(staged, content, {flag: 'wx'});
  if (!existsSync(path)) return;
  copyFileSync(path, spare);
  if (content) chmodSync(staged, statSync(path).mode);
}

/** A file is replaced in one rename, so that even a killed run leaves each file whole. */
function replace({path, content, staged, spare}: StagedWrite, undo: Undo): void {
  if (content) renameSync(staged, path);
  else rmSync(path);
  undo.push(() => (existsSync(spare) ? renameSync(spare, path) : rmSync(path)));
}

function writeAll(writes: readonly FileWrite[]): void {
  const undo: Undo = [];
  const work = writes.map((write) => {
    const folder = dirname(write.path);
    return {...write, staged: temporaryIn(folder), spare: temporaryIn(folder)};
  });
  for (const phase of [stage, replace]) {
    for (const write of work) {
      try {
        phase(write, undo);
      } catch (error) {
        for (const takeBack of undo.reverse()) takeBack();
        throw fileError('write', shownPath(write.path), error);
      }
    }
  }
  for (const {spare} of work) discard(spare);
}

export function writeFiles(writes: readonly FileWrite[]): void {
  if (writes.length > 0) uninterrupted(() => writeAll(writes));
}
