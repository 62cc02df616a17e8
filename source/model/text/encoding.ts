// These functions convert between a file's bytes and its text, and keep its encoding and line ends.
import {isUtf8} from 'node:buffer';
import {iconv} from '../lazy.ts';
import {problemAt, ProblemsError} from '../problem.ts';

/** A `TextForm` records how a text file was stored, so that it can be written back the same way. */
export type TextForm = Readonly<{
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';
  byteOrderMark: boolean;
  lineEnd: string;
}>;

export const cleanForm: TextForm = {encoding: 'utf-8', byteOrderMark: false, lineEnd: '\n'};

// An encoding is known by its byte-order mark, or by the zero bytes of an ASCII first character.
const signatures: [RegExp, TextForm['encoding']][] = [
  [/^(fffe|(?!00)..00)0000/, 'utf-32le'],
  [/^0000(feff|00(?!00))/, 'utf-32be'],
  [/^(fffe|(?!00)[0-7].00)/, 'utf-16le'],
  [/^(feff|00(?!00)[0-7])/, 'utf-16be'],
];

export function unicodeEncodingOf(bytes: Buffer): TextForm['encoding'] | undefined {
  const start = bytes.toString('hex', 0, 4);
  // Nearly every file begins with two plain characters, and is spared compiling the patterns.
  const mayBeWide = bytes[0] === 0 || bytes[1] === 0 || (bytes[0] ?? 0) >= 0xfe;
  const wide = mayBeWide ? signatures.find(([each]) => each.test(start))?.[1] : undefined;
  return wide ?? (isUtf8(bytes) ? 'utf-8' : undefined);
}

/** The byte-order mark and any closing Ctrl-Z are removed, and every line end becomes `\n`. */
export function cleanText(raw: string): string {
  const end = raw.indexOf('\x1a');
  const closed = end >= 0 && /^[\x1a\0\s]*$/.test(raw.slice(end));
  return (closed ? raw.slice(0, end) : raw).replace(/^\ufeff+/, '').replaceAll(/\r\r?\n|\r/g, '\n');
}

/**
 * Any Unicode encoding is read. A code page is refused, since a guess could change the user's text.
 */
export function decodeText(bytes: Buffer, path: string): {text: string; form: TextForm} {
  const encoding = unicodeEncodingOf(bytes);
  const raw =
    encoding && encoding !== 'utf-8'
      ? iconv().decode(bytes, encoding, {stripBOM: false})
      : bytes.toString();
  const text = cleanText(raw);
  if (text.includes('\0')) {
    const message = 'This is a binary file, not text. Check that it is the file you meant.';
    throw new ProblemsError(path, [problemAt(text, text.indexOf('\0'), message)]);
  }
  if (!encoding) {
    const message =
      "The file's encoding is not UTF-8; it may be a DOS or Windows code page. Save it as " +
      'UTF-8, for example with "iconv -f cp437 -t utf-8" (DOS) or "-f cp1252" (Windows).';
    throw new ProblemsError(path, [problemAt(text, text.indexOf('\ufffd'), message)]);
  }
  const lineEnd = /\r\n|\r|\n/.exec(raw)?.[0] ?? '\n';
  return {text, form: {encoding, byteOrderMark: raw.startsWith('\ufeff'), lineEnd}};
}

export function encodeText(text: string, form: TextForm): Buffer {
  const raw = (form.byteOrderMark ? '\ufeff' : '') + text.replaceAll('\n', form.lineEnd);
  return form.encoding === 'utf-8' ? Buffer.from(raw) : iconv().encode(raw, form.encoding);
}
