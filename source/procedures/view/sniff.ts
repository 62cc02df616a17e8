// This file guesses a text file's encoding and line ends from its first bytes.
import {isUtf8} from 'node:buffer';
import {likelyCodePage} from '../../model/text/code-page.ts';
import {iconv} from '../../model/lazy.ts';
import {unicodeEncodingOf} from '../../model/text/encoding.ts';

export type TextFileFormat = Readonly<{
  /** One code unit takes this many bytes. */
  unit: 1 | 2 | 4;
  isBigEndian: boolean;
  lineEnd: '\n' | '\r';
  isBinary: boolean;
  /** This function decodes one line. */
  decode: (bytes: Buffer) => string;
  /** This function decodes many lines at once, in each encoding that one of them may have. */
  readings: (bytes: Buffer) => string[];
}>;

const mostControls = 0.1;
const decoded = (bytes: Buffer, encoding: string): string =>
  iconv().decode(bytes, encoding, {stripBOM: false});

/** Each line is UTF-8 if it can be, since logs and joined files mix it with a code page. */
function eitherWay(head: Buffer): Pick<TextFileFormat, 'decode' | 'readings'> {
  let codePage = isCutUtf8(head) ? undefined : likelyCodePage(head);
  const inCodePage = (bytes: Buffer): string =>
    decoded(bytes, (codePage ??= likelyCodePage(bytes)));
  return {
    decode: (bytes) => (isMostlyUtf8(bytes) ? bytes.toString() : inCodePage(bytes)),
    readings: (bytes) => [bytes.toString(), ...(isUtf8(bytes) ? [] : [inCodePage(bytes)])],
  };
}

/** A stray byte is not enough to make a line count as a code page's text. */
function isMostlyUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;
  const others = bytes.toString().match(/[^\0-\x7f]/gu) ?? [];
  return 3 * others.filter((char) => char === '\ufffd').length <= others.length;
}

/** The last character may be cut short, since the bytes are only the file's start. */
const isCutUtf8 = (bytes: Buffer): boolean =>
  [0, 1, 2, 3].some((cut) => isUtf8(bytes.subarray(0, Math.max(0, bytes.length - cut))));

export function sniffFormat(head: Buffer, stated?: string): TextFileFormat {
  const found = unicodeEncodingOf(head);
  const encoding = found && found !== 'utf-8' ? found : stated;
  const unit = /^utf-?16/i.test(encoding ?? '') ? 2 : /^utf-?32/i.test(encoding ?? '') ? 4 : 1;
  const decode = (bytes: Buffer): string => decoded(bytes, encoding!);
  const ways = encoding ? {decode, readings: (bytes: Buffer) => [decode(bytes)]} : eitherWay(head);
  const text = (encoding ? decode(head) : head.toString()).replace(/\x1a[\x1a\0]*$/, '');
  const odd = text.match(/[\0-\x07\x0e-\x1a\x1c-\x1f\ufffd]/g)?.length ?? 0;
  return {
    ...ways,
    unit,
    isBigEndian: /be$/i.test(encoding ?? ''),
    lineEnd: text.includes('\r') && !text.includes('\n') ? '\r' : '\n',
    isBinary: (unit > 1 || text.includes('\0')) && odd > text.length * mostControls,
  };
}
