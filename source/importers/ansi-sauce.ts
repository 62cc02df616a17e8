// SAUCE is the 128-byte record at the end of a piece of art that says how to show it.
import {iconv} from '../model/lazy.ts';

export type Sauce = Readonly<{
  /** Some formats, such as XBin, are not text with escape sequences. */
  isText: boolean;
  width?: number;
  /** With iCE colours, the blink attribute means a bright background. */
  iceColors: boolean;
  encoding?: string;
  credit: string;
}>;

const recordSize = 128;
const commentSize = 64;
const endOfFile = 0x1a;
const characterData = 1;
// The file types 0 to 2 are ASCII, ANSI and ANSI animation.
const lastTextType = 2;

function encodingOf(font: string): string | undefined {
  if (font === 'IBM VGA') return 'cp437';
  if (font.startsWith('Amiga')) return 'latin1';
  const page = /^IBM \w+ (\d{3})$/.exec(font)?.[1];
  return page && iconv().encodingExists(page) ? `cp${page}` : undefined;
}

/** The art is given without its record and comments. */
export function splitSauce(bytes: Buffer): {art: Buffer; sauce?: Sauce} {
  // A text editor may have put a line end after the record.
  const start = bytes.lastIndexOf('SAUCE00');
  if (
    start < 0 ||
    bytes.length - start < recordSize - 22 ||
    bytes.length - start > recordSize + 2
  ) {
    return {art: bytes};
  }
  const record = bytes.subarray(start);
  const words = (from: number, to: number): string =>
    record
      .toString('latin1', from, to)
      .replace(/\0[^]*/, '')
      .replaceAll(/[^ -~]/g, '')
      .trim();
  const [dataType, fileType = 0, comments = 0, flags = 0] = [94, 95, 104, 105].map(
    (at) => record[at],
  );
  const commentStart = start - 5 - comments * commentSize;
  const hasComments =
    commentStart >= 0 && bytes.toString('latin1', commentStart, commentStart + 5) === 'COMNT';
  const end = hasComments ? commentStart : start;
  return {
    art: bytes.subarray(0, bytes[end - 1] === endOfFile ? end - 1 : end),
    sauce: {
      isText: dataType === 0 || (dataType === characterData && fileType <= lastTextType),
      width: (dataType === characterData && record.readUInt16LE(96)) || undefined,
      iceColors: (flags & 1) === 1,
      encoding: encodingOf(words(106, 128)),
      credit: [words(7, 42), words(42, 62)].filter(Boolean).join(' by '),
    },
  };
}
