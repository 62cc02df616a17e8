// A large file is written piece by piece. An unchanged screen, table or procedure keeps its text.
import {isDeepStrictEqual} from 'node:util';
import {yaml} from '../lazy.ts';
import {listKeys, type ListKey, type ScreenFile} from '../screen/types.ts';
import {writtenItemOf, writtenOutline, type Detail, type Keyed} from './written.ts';
import {readDocument} from './yaml/document.ts';
import {editedText, originsOf, type Versions} from './yaml/edit.ts';
import {documentText, largestWhole, yamlPiecesOf, type YamlPiece} from './yaml/pieces.ts';

/** This name stands in for a list's items while the top keys are written. */
const mark = 'scrpaint-items';
const markedList = new RegExp(
  `^["']?(\\w+)["']?:.*\\n(?: *(?:#.*)?\\n)*? *- name: ${mark}\\n`,
  'gm',
);

function scan(text: string): {comments: string[]; hasAlias: boolean} {
  const {CST, Lexer} = yaml();
  const found = {comments: [] as string[], hasAlias: false};
  let last = '';
  for (const lexeme of new Lexer().lex(text)) {
    if (last !== CST.SCALAR && lexeme.startsWith('#')) found.comments.push(lexeme);
    if (last !== CST.SCALAR && lexeme.startsWith('*')) found.hasAlias = true;
    last = lexeme;
  }
  return found;
}

const commentLines = (text: string): string =>
  text.includes('#') ? [...scan(text).comments, ''].join('\n') : '';

// An alias cannot be kept, since its anchor may be in another piece, and may have changed or gone.
const hasAlias = (text: string): boolean => /\*\S/.test(text) && scan(text).hasAlias;

/** The text is edited if it can be. Otherwise it is written afresh, with its comments on top. */
function rewritten(text: string, versions: Versions<Keyed>): string {
  if (text && text.length <= largestWhole && !hasAlias(text))
    return editedText(readDocument(text, ''), versions);
  return commentLines(text) + editedText(readDocument('', ''), {...versions, before: undefined});
}

function listText(list: ListKey, file: ScreenFile, old: ScreenFile, pieces: YamlPiece[]): string {
  const own = pieces.filter(({item}) => item?.list === list);
  const indent = ' '.repeat(own[0]?.item?.indent ?? 2);
  const names = (of: ScreenFile): string[] => of[list].map(({name}) => name);
  const origins = originsOf(names(old).slice(0, own.length), names(file));
  const alone = (of: ScreenFile, index: number, detail: Detail): Keyed => ({
    [list]: [writtenItemOf(of, list, index, detail)],
  });
  const items = origins.map((origin = -1, index) => {
    const piece = own[origin];
    const isKept = piece && isDeepStrictEqual(old[list][origin], file[list][index]);
    if (isKept && !hasAlias(piece.text)) return piece.text.replace(/(?<!\n)$/, '\n');
    return rewritten(piece ? documentText(piece) : '', {
      before: piece && alone(old, origin, 'all'),
      after: alone(file, index, 'all'),
      needed: alone(file, index, 'needed'),
    })
      .replace(new RegExp(`^${list}:\n`, 'm'), '')
      .replaceAll(/^(?: {2})?(?=.)/gm, indent);
  });
  const kept = new Set(origins);
  const removed = own.filter((_, index) => !kept.has(index));
  return [...items, ...removed.map(({text}) => commentLines(text))].join('');
}

const topKeys = (file: ScreenFile, detail: Detail): Keyed => writtenOutline(file, detail, mark);

export function formatLargeFile(
  file: ScreenFile,
  previous?: {file: ScreenFile; text: string},
): string {
  const pieces = yamlPiecesOf(previous?.text ?? '');
  const top = pieces.map(({item, text}) => {
    if (item && file[item.list].length === 0) return commentLines(text);
    return item ? (item.index === 0 ? `  - name: ${mark}\n` : '') : text;
  });
  // A list in brackets is among the top keys, and is written afresh.
  const isCut = (list: ListKey): boolean =>
    !previous?.file[list].length || pieces.some(({item}) => item?.list === list);
  const versions = {after: topKeys(file, 'all'), needed: topKeys(file, 'needed')};
  const frame =
    previous && listKeys.every(isCut)
      ? rewritten(top.join(''), {...versions, before: topKeys(previous.file, 'all')})
      : commentLines(top.join('')) + rewritten('', versions);
  return frame.replaceAll(
    markedList,
    (lines, list: ListKey) =>
      lines.replace(/.*\n$/, '') + listText(list, file, previous?.file ?? file, pieces),
  );
}
