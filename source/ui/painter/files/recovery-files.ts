// Recovery files hold unsaved work. They are kept outside the screen file's folder, which may be
// read-only or under git. Each painter writes its own, so two painters never overwrite each
// other's.
import {mkdirSync, readdirSync, readFileSync, rmSync} from 'node:fs';
import {basename, join, resolve} from 'node:path';
import type {Editor, CanvasPoint} from '../../../editor/state.ts';
import {parseScreenFile} from '../../../model/files/parse.ts';
import {decodeText} from '../../../model/text/encoding.ts';
import type {Screen, ScreenFile} from '../../../model/screen/types.ts';
import {linkTarget, writeAtomically} from '../../../model/files/write-atomically.ts';
import {writtenFile, writtenScreen} from '../../../model/files/written.ts';
import {isOwnFolder, session, stateFolders} from '../../state-folders.ts';

/** This is unsaved work as it was read back from a recovery file. */
export type Recovered = Readonly<{
  /** This is the path of the recovery file, not of the screen file. */
  location: string;
  time: number;
  file: ScreenFile;
  screenIndex: number;
  cursor: CanvasPoint;
}>;

type Content = {
  recovery: 1;
  path: string;
  time: number;
  screenIndex: number;
  cursor: CanvasPoint;
  file: unknown;
};

const privateMode = {mode: 0o600};
// Each screen's JSON is cached, so that only changed screens are serialised again.
const screenTexts = new WeakMap<Screen, string>();

export function fileIdentityOf(path: string): string {
  try {
    return linkTarget(path);
  } catch {
    return resolve(path);
  }
}

function prefixOf(identity: string): string {
  return `${basename(identity)
    .replaceAll(/[^\w.]/g, '_')
    .slice(0, 80)}-`;
}

function textOf(identity: string, {file, screenIndex, cursor}: Editor): string {
  const screens = file.screens.map((screen) => {
    if (!screenTexts.has(screen))
      screenTexts.set(screen, JSON.stringify(writtenScreen(screen, 'needed')));
    return screenTexts.get(screen);
  });
  const rest = writtenFile({...file, screens: []}, 'needed');
  const content: Content = {
    recovery: 1,
    path: identity,
    time: Date.now(),
    screenIndex,
    cursor,
    file: rest,
  };
  return `${JSON.stringify(content).slice(0, -2)},"screens":[${screens.join()}]}}\n`;
}

/** Returns the recovery file's path. If no folder can be written to, the last error is thrown. */
export function writeRecovery(path: string, editor: Editor): string {
  const identity = fileIdentityOf(path);
  const text = textOf(identity, editor);
  let failure: unknown = new Error('its folder belongs to someone else');
  for (const folder of stateFolders('recovery')) {
    try {
      mkdirSync(folder, {recursive: true, mode: 0o700});
      if (!isOwnFolder(folder)) continue;
      const location = join(folder, `${prefixOf(identity)}${session}.json`);
      writeAtomically(location, text, {like: privateMode, waitForDisk: false});
      return location;
    } catch (error) {
      failure = error;
    }
  }
  throw failure;
}

export function removeRecovery(location: string): void {
  try {
    rmSync(location, {force: true});
  } catch {
    // At worst, the work is offered once more.
  }
}

function readRecovery(location: string, identity: string, damaged: string[]): Recovered[] {
  let bytes: Buffer | undefined;
  try {
    bytes = readFileSync(location);
    const {text} = decodeText(bytes, location);
    const {recovery, path, file, ...rest} = JSON.parse(text) as Content;
    if (path !== identity) return [];
    if (recovery === 1)
      return [{...rest, location, file: parseScreenFile(JSON.stringify(file), location)}];
    damaged.push(location);
  } catch {
    // A damaged file must not stop the painter. The path comes early in the JSON, so even a
    // truncated file shows which screen file it belongs to.
    const legible = bytes?.toString().replaceAll('\0', '');
    const inAscii = (text: string): string => text.replaceAll(/[^ -~]+/g, '');
    if (legible && inAscii(legible).includes(inAscii(JSON.stringify(identity))))
      damaged.push(location);
  }
  return [];
}

/**
 * Finds the unsaved work that painters left for `path`, newest first, and adds the files that
 * cannot be read to `damaged`. The work of the `running` sessions is passed over.
 */
export function findRecoveries(
  path: string,
  damaged: string[] = [],
  running: readonly string[] = [],
): Recovered[] {
  const identity = fileIdentityOf(path);
  const isLeft = (name: string): boolean =>
    ![session, ...running].some((each) => name.endsWith(`-${each}.json`));
  const inFolder = (folder: string): Recovered[] => {
    try {
      return (isOwnFolder(folder) ? readdirSync(folder) : [])
        .filter((name) => name.startsWith(prefixOf(identity)) && isLeft(name))
        .flatMap((name) => readRecovery(join(folder, name), identity, damaged));
    } catch {
      return [];
    }
  };
  return stateFolders('recovery')
    .flatMap(inFolder)
    .sort((a, b) => b.time - a.time);
}
