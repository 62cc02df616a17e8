// A large file is cut at its screens, tables and procedures. The yaml package needs over a hundred
// times a text's size in memory, so it is given one piece at a time.
import {limits} from '../../limits.ts';
import {ProblemsError} from '../../problem.ts';
import {listKeys, type ListKey} from '../../screen/types.ts';

/** A file of up to this many characters is read and written whole. */
export const largestWhole = 256 * 1024;

/**
 * A piece is a run of whole lines: one item of a list with the comments above it, or some top keys.
 */
export type YamlPiece = Readonly<{
  text: string;
  offset: number;
  row: number;
  item?: {list: ListKey; index: number; indent: number};
}>;

const listStart = new RegExp(`^["']?(${listKeys.join('|')})["']? *:(?:[ \t]+#.*|[ \t]*)$`);

export function yamlPiecesOf(text: string): YamlPiece[] {
  const pieces: YamlPiece[] = [];
  let open: Omit<YamlPiece, 'text'> = {offset: 0, row: 0};
  let list: ListKey | undefined;
  /** The comments and blank lines above the current line start here. */
  let above: {offset: number; row: number} | undefined;
  const cut = (next: typeof open): void => {
    pieces.push({...open, text: text.slice(open.offset, next.offset)});
    open = next;
  };
  for (let offset = 0, row = 0, end; offset < text.length; offset = end + 1, row++) {
    end = text.indexOf('\n', offset);
    if (end < 0) end = text.length;
    const line = text.slice(offset, end);
    const indent = line.search(/[^ \t]/);
    const {item} = open;
    if (indent < 0) continue;
    if (line[indent] === '#' && indent <= (item?.indent ?? Infinity)) {
      above ??= {offset, row};
      continue;
    }
    const start = above ?? {offset, row};
    above = undefined;
    if (list && indent === (item?.indent ?? indent) && /^ *-( |$)/.test(line)) {
      const index = item ? item.index + 1 : 0;
      // A longer list is past its limit, and need only be counted.
      if (index <= limits.procedures) cut({...start, item: {list, index, indent}});
    } else if (indent === 0 && /^[\w"'.-]/.test(line)) {
      if (item) cut(start);
      list = listStart.exec(line)?.[1] as ListKey | undefined;
    } else if (!item) list = undefined;
  }
  cut({offset: text.length, row: 0});
  return pieces;
}

/** To be a document of its own, an item gets a line above it with its list's key. */
export const documentText = ({item, text}: YamlPiece): string =>
  item ? `${item.list}:\n${text}` : text;

export const firstRowOf = ({item, row}: YamlPiece): number => (item ? row - 1 : row);

/** Any problems that `read` throws are given their lines in the whole file. */
export function inPiece<T>(piece: YamlPiece, read: (text: string) => T): T {
  try {
    return read(documentText(piece));
  } catch (error) {
    if (!(error instanceof ProblemsError)) throw error;
    const moved = error.problems.map((each) => ({...each, line: each.line + firstRowOf(piece)}));
    throw new ProblemsError(error.path, moved);
  }
}
