// Carries the user's code from the embeds of a file on disk into its next version.
import {iconv} from '../model/lazy.ts';
import {unicodeEncodingOf} from '../model/text-encoding.ts';
import {digestOf, type LedgerEntry} from './ledger.ts';
import {embedsIn, markersIn, type Region} from './markers.ts';
import type {OutputFile} from './output.ts';

export type Salvage = Readonly<{
  /** What the user wrote, by embed. */
  code: ReadonlyMap<string, Buffer>;
  /** The digest of all the rest, unless the file is in an encoding that we never write. */
  digest: string | undefined;
  damaged: readonly string[];
}>;

const nothing = Buffer.alloc(0);
const emptyDigest = digestOf(nothing);
const byteOrderMark = Buffer.from('\ufeff');

function filled(
  content: Buffer,
  regions: Region[],
  fill: (name: string) => Buffer | undefined,
): Buffer {
  if (regions.length === 0) return content;
  const pieces = regions.flatMap(({name, from, to}, index) => [
    content.subarray(regions[index - 1]?.to ?? 0, from),
    fill(name) ?? content.subarray(from, to),
  ]);
  return Buffer.concat([...pieces, content.subarray(regions.at(-1)!.to)]);
}

const regionsOf = ({content, hasEmbeds}: OutputFile): Region[] =>
  hasEmbeds ? embedsIn(content).regions : [];

/** What the ledger keeps of a generator's file: its digest with empty embeds, and their text's. */
export function factsOf(file: OutputFile): Pick<LedgerEntry, 'digest' | 'embeds'> {
  const regions = regionsOf(file);
  const digest = digestOf(filled(file.content, regions, () => nothing));
  const given = regions
    .filter(({from, to}) => to > from)
    .map(({name, from, to}) => [name, digestOf(file.content.subarray(from, to))] as const);
  return given.length > 0 ? {digest, embeds: Object.fromEntries(given)} : {digest};
}

const replaced = (bytes: Buffer, old: string, next: string): Buffer =>
  Buffer.from(bytes.toString('latin1').replaceAll(old, next), 'latin1');

/** Undoes what an editor may have done to the whole file. */
function readable(present: Buffer): Buffer {
  const encoding = unicodeEncodingOf(present) ?? 'utf-8';
  const narrow = encoding === 'utf-8' ? present : Buffer.from(iconv().decode(present, encoding));
  const bare = narrow.subarray(0, 3).equals(byteOrderMark) ? narrow.subarray(3) : narrow;
  return bare.includes('\r') && !bare.includes('\n') ? replaced(bare, '\r', '\n') : bare;
}

export function salvage(present: Buffer, last: LedgerEntry | undefined): Salvage {
  // Untouched, so whatever looks like a marker in it is either empty or no marker.
  if (last?.digest === digestOf(present) && !last.embeds) {
    return {code: new Map(), digest: last.digest, damaged: []};
  }
  const content = readable(present);
  const {regions, damaged} = embedsIn(content);
  const given = new Map(Object.entries(last?.embeds ?? {}));
  const code = new Map<string, Buffer>();
  for (const {name, from, to} of regions) {
    const body = content.subarray(from, to);
    if (last && digestOf(body) === (given.get(name) ?? emptyDigest)) continue;
    code.set(name, content[from - 2] === 0x0d ? replaced(body, '\r\n', '\n') : body);
  }
  const isPlain = content === present || present.subarray(3).equals(content);
  const digest = isPlain ? digestOf(filled(content, regions, () => nothing)) : undefined;
  return {code, digest, damaged};
}

/** The file with the user's code in it, and the code that has no place there. */
export function refill(
  file: OutputFile | undefined,
  code: Salvage['code'],
): {content: Buffer; orphans: [string, Buffer][]} {
  const all = file && code.size > 0 ? regionsOf(file) : [];
  // Code with a line that would pass for one of this file's markers cannot go back in.
  const regions = all.filter(({name, grade}) =>
    markersIn(code.get(name) ?? nothing).every((marker) => marker.grade < grade),
  );
  const placed = new Set(regions.map(({name}) => name));
  return {
    content: filled(file?.content ?? nothing, regions, (name) => code.get(name)),
    orphans: [...code].filter(([name, body]) => !placed.has(name) && /\S/.test(body.toString())),
  };
}

/** Has no markers, so that its code can be pasted into any embed. */
export function orphanText(path: string, orphans: readonly [string, Buffer][]): Buffer {
  const heading = (name: string): Buffer => Buffer.from(`==== [${name}], from ${path} ====\n`);
  return Buffer.concat(orphans.flatMap(([name, body]) => [heading(name), body]));
}
