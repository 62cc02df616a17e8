// This file tells what kind of file or database something is, and chooses its importer.
import {closeSync, fstatSync, openSync, readSync} from 'node:fs';
import {basename, extname} from 'node:path';
import {isDatabaseUrl} from '../database/address.ts';
import type {Attendance} from '../database/types.ts';
import {fileError} from '../model/errors.ts';
import {limits} from '../model/limits.ts';
import {readBytes} from '../model/files/load.ts';
import {nameFrom} from '../model/screen/names.ts';
import {newFile} from '../model/screen/screen.ts';
import type {Screen, ScreenFile} from '../model/screen/types.ts';
import {importAnsi, isAnsi} from './ansi.ts';
import {longestStart, looksLikeTable} from './dbase-header.ts';
import {knownEncoding, refuse} from './decode.ts';
import {importText} from './text.ts';

type Imported = {screen: Screen; charset?: string; notes: string[]};

const foreignKinds: [RegExp, string][] = [
  [/^%PDF-/, 'a PDF'],
  [/^PK\x03\x04|^\x1f\x8b/, 'an archive or an office document'],
  [/^\x89PNG|^GIF8[79]a|^\xff\xd8\xff|^XBIN\x1a/, 'a picture'],
  [/^scrpaint: \d/m, 'a screen file already'],
];

/** A pipe can be read only once, so all of it is taken. */
function readStart(path: string): {start: Buffer; size: number} {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const stats = fstatSync(descriptor);
    const start = stats.isFile()
      ? Buffer.alloc(Math.min(stats.size, longestStart))
      : readBytes(path, limits.fileBytes);
    if (stats.isFile()) readSync(descriptor, start);
    return {start, size: stats.isFile() ? stats.size : start.length};
  } catch (error) {
    throw fileError('read', path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

async function importAny(
  path: string,
  {start, size}: {start: Buffer; size: number},
  options: {name: string; encoding?: string},
): Promise<Imported> {
  const foreign = foreignKinds.find(([sign]) => sign.test(start.toString('latin1', 0, 512)));
  if (foreign)
    refuse(path, `it is ${foreign[1]}, not a text mock-up, ANSI art, a dBASE table or a database`);
  if (looksLikeTable(start) || /\.dbf$/i.test(path)) {
    return (await import('./dbase.ts')).importTable(start, size, path, options);
  }
  const bytes = size > start.length ? readBytes(path, limits.fileBytes) : start;
  return (isAnsi(bytes, path) ? importAnsi : importText)(bytes, path, options);
}

/** The file's name counts too, since SQLite leaves a file empty until it has a table. */
function isDatabase(path: string, start: Buffer): boolean {
  const isNamedSo = /\.(db3?|sqlite3?)$/i.test(path) && !looksLikeTable(start);
  return isNamedSo || start.toString('latin1', 0, 15) === 'SQLite format 3';
}

/**
 * The source may be text, ANSI art, a dBASE table or a database, which are told apart by content.
 */
export async function importFile(
  path: string,
  {encoding, ...attendance}: Attendance & {encoding?: string} = {},
): Promise<{file: ScreenFile; notes: string[]; stem: string}> {
  const opening = isDatabaseUrl(path) ? undefined : readStart(path);
  if (!opening || isDatabase(path, opening.start))
    return (await import('./database.ts')).importDatabase(path, attendance);
  const stem = basename(path, extname(path));
  const name = nameFrom(stem, 'Screen');
  const {screen, charset, notes} = await importAny(path, opening, {
    name,
    encoding: encoding && knownEncoding(encoding),
  });
  const file = newFile(name);
  return {file: {...file, charset: charset ?? file.charset, screens: [screen]}, notes, stem};
}
