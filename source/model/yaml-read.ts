// A file's YAML as data: by the quick reader where it can, and else by the full one.
import {ProblemsError} from './problem.ts';
import {isKeyed} from './schema-check.ts';
import {DataReader, givenTwice} from './yaml-data.ts';
import {readDocument, secondDocument} from './yaml-document.ts';
import {inPiece, largestWhole, piecesOf, type Piece} from './yaml-pieces.ts';
import {readQuickly} from './yaml-quick.ts';

export const piecesToRead = (text: string): Piece[] =>
  text.length > largestWhole ? piecesOf(text) : [{text, offset: 0, row: 0}];

/** Every single value is text. */
export function readYaml(whole: string, path: string): unknown {
  const reader = new DataReader(path);
  const read = (text: string): unknown =>
    readQuickly(text) ?? reader.read(readDocument(text, path), text);
  const pieces = piecesToRead(whole);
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
      if (key === item?.list) file.set(key, (file.get(key) as unknown[]).concat(value));
      else if (file.has(key)) refuse(`From here on, "${key}" comes again. ${givenTwice}`);
      else file.set(key, value);
    }
  }
  return Object.fromEntries(file);
}
