// A file's YAML is turned into data by the quick reader where it can, and else by the full one.
import {ProblemsError} from '../../problem.ts';
import {isKeyed} from '../../screen/schema-check.ts';
import {DataReader, givenTwice} from './data.ts';
import {readDocument, secondDocument} from './document.ts';
import {inPiece, largestWhole, yamlPiecesOf, type YamlPiece} from './pieces.ts';
import {PastLimit, readQuickly, type ReadEntry} from './quick.ts';

const mayBeAnchor = /[\s,:[{]&\S/;
// After a comment, the yaml package may accept as one value lines that are wrong in the whole text.
const innerComment = /\n *#.*\n\s*[^\s#]/;

export const piecesToRead = (text: string): YamlPiece[] =>
  text.length > largestWhole ? yamlPiecesOf(text) : [{text, offset: 0, row: 0}];

/**
 * An entry with a mistake or an anchor is left to the reading of the whole text, which can place
 * it.
 */
function entryReader(path: string, reader: DataReader): ReadEntry {
  return (text) => {
    if (mayBeAnchor.test(text) || innerComment.test(text)) return undefined;
    try {
      const data = reader.read(readDocument(text, path), text);
      return isKeyed(data) && Object.keys(data).length === 1 ? data : undefined;
    } catch (error) {
      if (error instanceof ProblemsError) return undefined;
      throw error;
    }
  };
}

/** With `byEntries`, the full reader gets only the keys that need it, where that can be done. */
export function readText(
  text: string,
  path: string,
  reader: DataReader,
  byEntries: boolean,
): unknown {
  const readEntry = byEntries ? entryReader(path, reader) : undefined;
  try {
    const quick = reader.tentatively(() => readQuickly(text, {readEntry}));
    return quick ?? reader.read(readDocument(text, path), text);
  } catch (error) {
    if (!(error instanceof PastLimit)) throw error;
    throw new ProblemsError(path, [{...error.place, message: error.message}]);
  }
}

/** Every single value is text. */
export function readYaml(whole: string, path: string): unknown {
  const reader = new DataReader(path);
  const pieces = piecesToRead(whole);
  const read = (text: string): unknown => readText(text, path, reader, pieces.length > 1);
  if (pieces.length === 1) return read(whole);

  const file = new Map<string, unknown>();
  for (const piece of pieces) {
    const {item, row} = piece;
    const data = inPiece(piece, read);
    if (row > 0 && /^---\s/.test(piece.text)) throw secondDocument(whole, path, piece.offset);
    const refuse = (message: string): never => {
      throw new ProblemsError(path, [{line: row + 1, column: 1, message}]);
    };
    // A closing "..." is a document with nothing in it.
    if (!data) continue;
    if (!isKeyed(data)) return refuse('This is no key of a screen file. Check its indent.');
    if (item?.index === 0) file.set(item.list, []);
    for (const [key, value] of Object.entries(data)) {
      if (key === item?.list)
        for (const each of [value].flat()) (file.get(key) as unknown[]).push(each);
      else if (file.has(key)) refuse(`From here on, "${key}" comes again. ${givenTwice}`);
      else file.set(key, value);
    }
  }
  return Object.fromEntries(file);
}
