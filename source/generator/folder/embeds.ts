// This module carries the user's code from the embeds of a file on disk into its next version.
import {iconv} from '../../model/lazy.ts';
import {unicodeEncodingOf} from '../../model/text/encoding.ts';
import {digestOf, type LedgerEntry} from './ledger.ts';
import {embedsIn, markersIn, type Region} from './markers.ts';
import type {OutputFile} from '../output.ts';

/** A salvage is what can be saved from a file on disk before the file is replaced or removed. */
export type Salvage = Readonly<{
  /** The user's code is keyed by the name of its embed. */
  code: ReadonlyMap<string, Buffer>;
  /**
   * The digest covers the file with its embeds empty. It is undefined if the file has an encoding
   * or line ends that scrpaint never writes.
   */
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

export const regionsOf = ({content, hasEmbeds}: OutputFile): Region[] =>
  hasEmbeds ? embedsIn(content).regions : [];

/**
 * The ledger keeps a file's digest with its embeds empty, and a digest of each embed's given text.
 */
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

/** An editor may have changed the encoding, added a byte order mark, or ended lines in CR alone. */
function readable(present: Buffer): Buffer {
  const encoding = unicodeEncodingOf(present) ?? 'utf-8';
  const narrow = encoding === 'utf-8' ? present : Buffer.from(iconv().decode(present, encoding));
  const bare = narrow.subarray(0, 3).equals(byteOrderMark) ? narrow.subarray(3) : narrow;
  return bare.includes('\r') && !bare.includes('\n') ? replaced(bare, '\r', '\n') : bare;
}

export function salvage(present: Buffer, last: LedgerEntry | undefined): Salvage {
  // The file is untouched, so whatever looks like a marker in it is either empty or no marker.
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

/**
 * `rename` gives each embed its new name, and `recode` changes the user's code in it. The ledger
 * entry `last` is brought up to date, so that the file counts as edited only if it was.
 */
export function withEmbedsRenamed(
  present: Buffer,
  last: LedgerEntry | undefined,
  rename: (name: string) => string,
  recode: (code: Buffer) => Buffer,
): {content: Buffer; last: LedgerEntry | undefined} {
  const {code, digest} = salvage(present, last);
  const plain = readable(present);
  const {regions} = embedsIn(plain);
  const names = new Set(regions.map(({name}) => name));
  const markers = markersIn(plain).filter(
    ({name, grade}) => names.has(name) && grade === regions[0]!.grade,
  );
  const marked = Buffer.concat([
    ...markers.flatMap(({name, from, to}, index) => [
      plain.subarray(markers[index - 1]?.to ?? 0, from),
      Buffer.from(plain.toString('utf8', from, to).replace(`[${name}]`, `[${rename(name)}]`)),
    ]),
    plain.subarray(markers.at(-1)?.to ?? 0),
  ]);
  const recoded = new Map([...code].map(([name, body]) => [rename(name), recode(body)]));
  const renamed = embedsIn(marked).regions;
  const isSame =
    marked.equals(plain) && [...code].every(([name, body]) => recoded.get(name)!.equals(body));
  if (isSame) return {content: present, last};
  const given = Object.entries(last?.embeds ?? {}).map(
    ([name, text]) => [rename(name), text] as const,
  );
  return {
    content: filled(marked, renamed, (name) => recoded.get(name)),
    last: last && {
      ...last,
      ...(digest === last.digest && {digest: digestOf(filled(marked, renamed, () => nothing))}),
      ...(last.embeds && {embeds: Object.fromEntries(given)}),
    },
  };
}

/** Code whose embed has changed only the case of its name goes under the new spelling. */
function respelt(code: Salvage['code'], regions: readonly Region[]): Salvage['code'] {
  const names = new Set(regions.map(({name}) => name));
  const free = new Map(
    [...names].filter((name) => !code.has(name)).map((name) => [name.toLowerCase(), name]),
  );
  const spelt = new Map<string, Buffer>();
  for (const [name, body] of code) {
    const next = names.has(name) ? name : (free.get(name.toLowerCase()) ?? name);
    spelt.set(spelt.has(next) ? name : next, body);
  }
  return spelt;
}

/** The user's code goes back into the file's embeds. Code that has no place there is an orphan. */
export function refill(
  file: OutputFile | undefined,
  found: Salvage['code'],
): {content: Buffer; orphans: [string, Buffer][]} {
  const all = file && found.size > 0 ? regionsOf(file) : [];
  const code = respelt(found, all);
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

/** The text has no markers, so that its code can be pasted into any embed. */
export function orphanText(path: string, orphans: readonly [string, Buffer][]): Buffer {
  const heading = (name: string): Buffer => Buffer.from(`==== [${name}], from ${path} ====\n`);
  return Buffer.concat(orphans.flatMap(([name, body]) => [heading(name), body]));
}
