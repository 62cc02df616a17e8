// This file knows which charsets a screen may have, and which characters each holds.
import {iconv} from '../lazy.ts';

const tables = new Map<string, number[] | undefined>();
const replacement = 0xfffd;

/** Each charset gets one spelling: `UTF8` becomes `utf-8`, and `Windows-1252` becomes `cp1252`. */
export function normalCharset(name: string): string {
  const lower = name.toLowerCase();
  if (/^utf[-_]?8$/.test(lower)) return 'utf-8';
  if (lower === 'us-ascii') return 'ascii';
  return lower.replace(/^(?:cp|ibm|windows|win)?[-_ ]?(\d{3,4})$/, 'cp$1');
}

function readTable(charset: string): number[] | undefined {
  if (!iconv().encodingExists(charset)) return undefined;
  const bytes = Buffer.from(Array.from({length: 256}, (_, byte) => byte));
  const codes = Array.from(iconv().decode(bytes, charset), (char) => char.codePointAt(0) ?? 0);
  const extendsAscii = codes.slice(32, 127).every((code, index) => code === index + 32);
  const upper = codes.slice(128);
  const isSingleByte = codes.length === 256 && upper.some((code) => code !== replacement);
  return extendsAscii && isSingleByte ? upper : undefined;
}

/** Only a single-byte code page has a table. It maps bytes 128 to 255, with U+FFFD where unused. */
export function codePageTable(charset: string): number[] | undefined {
  if (charset === 'utf-8' || charset === 'ascii') return undefined;
  if (!tables.has(charset)) tables.set(charset, readTable(charset));
  return tables.get(charset);
}

export function isCharset(charset: string): boolean {
  return charset === 'utf-8' || charset === 'ascii' || codePageTable(charset) !== undefined;
}

export function charsetHolds(charset: string, char: string): boolean {
  const code = char.codePointAt(0) ?? 0;
  if (code < 128 || charset === 'utf-8') return true;
  return code !== replacement && (codePageTable(charset)?.includes(code) ?? false);
}

// Rightly decoded text has accented letters in words, runs of box lines, and well-placed marks.
const plausible =
  /(?<=[a-z])[À-ÖØ-öø-ž]|[À-ÖØ-öø-ž](?=[A-Za-z])|[─-▓](?=[─-▓])|(?<=[a-z])[’…]|(?<= )[–€](?= )/g;

/** The guess is the DOS code page, unless the text reads better in that of Windows. */
export function likelyCodePage(bytes: Buffer): string {
  const score = (encoding: string): number =>
    iconv().decode(bytes, encoding).match(plausible)?.length ?? 0;
  return score('cp1252') > score('cp437') ? 'cp1252' : 'cp437';
}
