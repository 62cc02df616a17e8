// This file turns the model into a screen file's text.
import {isDeepStrictEqual} from 'node:util';
import type {Document} from 'yaml';
import {UserError} from '../errors.ts';
import {formatLargeFile} from './format-large.ts';
import {parseScreenFile} from './parse.ts';
import {listKeys, type ListKey, type ScreenFile} from '../screen/types.ts';
import {writtenFile, writtenItemOf, writtenOutline} from './written.ts';
import {readDocument} from './yaml/document.ts';
import {commentsIn, editedText} from './yaml/edit.ts';
import {largestWhole} from './yaml/pieces.ts';

const closingComment = /\n((?:\n#.*)+\n*)$/;

export function sameContent(a: ScreenFile, b: ScreenFile): boolean {
  if (a === b) return true;
  // Items are compared one at a time, to avoid two more copies of a large file.
  const sameList = (list: ListKey): boolean =>
    a[list].length === b[list].length &&
    a[list].every(
      (item, index) =>
        item === b[list][index] ||
        isDeepStrictEqual(
          writtenItemOf(a, list, index, 'all'),
          writtenItemOf(b, list, index, 'all'),
        ),
    );
  return (
    listKeys.every(sameList) &&
    isDeepStrictEqual(writtenOutline(a, 'all', ''), writtenOutline(b, 'all', ''))
  );
}

function rewrite(
  document: Document,
  file: ScreenFile,
  before?: ScreenFile,
  indentSeq = true,
): string {
  const versions = {
    before: before && writtenFile(before, 'all'),
    after: writtenFile(file, 'all'),
    needed: writtenFile(file, 'needed'),
  };
  return editedText(document, versions, indentSeq);
}

/** The size is an estimate of the characters in the file's text. */
function roughSize({screens, clips, tables, procedures}: ScreenFile): number {
  const lines = [
    ...[...screens, ...clips].map(
      ({fields, text, colors}) => fields.length + text.length + colors.length,
    ),
    ...tables.map(({columns}) => columns.length),
  ];
  return 50 * lines.reduce((sum, count) => sum + count, procedures.length);
}

/** If `previous` is given, its text is edited, so that its comments and style stay. */
export function formatScreenFile(
  file: ScreenFile,
  previous?: {file: ScreenFile; text: string},
): string {
  if (previous && sameContent(file, previous.file)) return previous.text;
  if (Math.max(previous?.text.length ?? 0, roughSize(file)) > largestWhole)
    return formatLargeFile(file, previous);
  const document = readDocument(previous?.text ?? '', '');
  if (!previous) return rewrite(document, file);

  const comments = [document.commentBefore ?? [], commentsIn(document.contents)].flat();
  try {
    let text = rewrite(document, file, previous.file, !/^screens:.*\n-/m.test(previous.text));
    // The yaml package adds an empty line before a closing comment, which is taken out again.
    if (!closingComment.test(previous.text)) text = text.replace(closingComment, '$1');
    if (sameContent(parseScreenFile(text, ''), file)) return text;
  } catch (error) {
    if (!(error instanceof UserError) && !String(error).includes('alias')) throw error;
  }
  // Anchors can tie together values that now differ, so all is written afresh under the comments.
  document.commentBefore = comments.join('\n') || null;
  return rewrite(document, file);
}
