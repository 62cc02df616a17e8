// This module fits text to fixed-form COBOL, whose lines end at column 72, counted in bytes.
import {LongText} from '../../liquid/long-text.ts';

const lastColumn = 72;
const deepestIndent = 19;
const pieceBytes = 48;
/** GnuCOBOL takes 8,191 bytes in a literal, with all that `&` joins to it. */
const argumentBytes = 8000;
const unseen = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/u;
/** A line may be too long if it has over 72 characters, or a character of several bytes. */
const mayBeLong = /(?<![^\n])(?:[^\n]{73}|[^\n\x80-\uffff]*[\x80-\uffff])[^\n]*/g;

const bytesOf = (text: string): number => Buffer.byteLength(text);

/** The parts are joined into pieces of at most `most` bytes. A longer part is a piece by itself. */
function packed(parts: Iterable<string>, most: number, glue = ''): string[] {
  const pieces: string[] = [];
  let used = Infinity;
  for (const part of parts) {
    used += glue.length + bytesOf(part);
    if (used <= most) {
      pieces[pieces.length - 1] += glue + part;
    } else {
      pieces.push(part);
      used = bytesOf(part);
    }
  }
  return pieces;
}

/** The cut never falls inside a character. */
export const cutTo = (text: string, bytes: number): string => packed(text, bytes)[0] ?? '';

/**
 * The literal comes in pieces that each fit a line, joined by `&`. Invisible characters are in hex.
 */
export function cobolString(text: string): string {
  const pieces = text.split(new RegExp(`(${unseen.source})`, 'u')).flatMap((run, index) => {
    if (index % 2 === 1) return `X"${Buffer.from(run).toString('hex').toUpperCase()}"`;
    const characters = Array.from(run, (char) => char.replace('"', '""'));
    return packed(characters, pieceBytes).map((piece) => `"${piece}"`);
  });
  return pieces.join(' & ') || 'SPACE';
}

/**
 * The runtime takes `"key=value"`. A long value goes on in further literals that begin with `+`.
 */
export function cobolSetting(value: string, key: string): string {
  return packed(`${key}=${value}`, argumentBytes)
    .map((piece, index) => cobolString(index === 0 ? piece : `+${piece}`))
    .join(' ');
}

function wrappedComment(margin: string, text: string): string[] {
  const room = lastColumn - margin.length;
  const words = text.split(' ').flatMap((word) => packed(word, room));
  return packed(words, room, ' ').map((line) => margin + line);
}

function wrappedCode(line: string): string[] {
  const indent = line.search(/\S/);
  const [first = '', ...words] = line.match(/(?<=^ *)\d\d {2}\S+|(& )?("[^"]*"|\S)+/g) ?? [];
  const margin = (columns: number): string => ' '.repeat(Math.min(columns, deepestIndent));
  const lines = [margin(indent) + first];
  for (const word of words) {
    const longer = `${lines.at(-1)} ${word}`;
    if (bytesOf(longer) <= lastColumn) lines[lines.length - 1] = longer;
    else lines.push(margin(Math.max(indent + 4, 11)) + word);
  }
  return lines;
}

/**
 * A long line of code breaks between its words, and a long `*>` comment becomes several comments.
 */
export function fixedForm(source: string): string {
  const fitted = (line: string): string[] => {
    if (bytesOf(line) <= lastColumn) return [line];
    const [, margin, comment] = /^( {6,40}\*> )(.*)/s.exec(line) ?? [];
    return margin ? wrappedComment(margin, comment!) : wrappedCode(line);
  };
  const text = new LongText();
  let done = 0;
  for (const {0: line, index} of source.matchAll(mayBeLong)) {
    text.add(source.slice(done, index) + fitted(line).join('\n'));
    done = index + line.length;
  }
  text.add(source.slice(done));
  return text.finish();
}
