import {isDeepStrictEqual} from 'node:util';
import type {Document} from 'yaml';
import {UserError} from './errors.ts';
import {parseScreenFile} from './parse.ts';
import type {ScreenFile} from './types.ts';
import {writtenFile} from './written.ts';
import {readDocument} from './yaml-document.ts';
import {commentsIn, editNode} from './yaml-edit.ts';

const closingComment = /\n((?:\n#.*)+\n*)$/;

export function sameContent(a: ScreenFile, b: ScreenFile): boolean {
  return a === b || isDeepStrictEqual(writtenFile(a, 'all'), writtenFile(b, 'all'));
}

function rewrite(
  document: Document,
  file: ScreenFile,
  before?: ScreenFile,
  indentSeq = true,
): string {
  document.contents = editNode(before && document.contents, {
    before: before && writtenFile(before, 'all'),
    after: writtenFile(file, 'all'),
    needed: writtenFile(file, 'needed'),
  });
  const text = document.toString({
    lineWidth: 0,
    flowCollectionPadding: false,
    singleQuote: true,
    indentSeq,
  });
  // The yaml package indents the empty rows at the top of a text.
  return text.replaceAll(/^ +$/gm, '');
}

/** A screen file's text. With `previous`, that text is edited, so its comments and style stay. */
export function formatScreenFile(
  file: ScreenFile,
  previous?: {file: ScreenFile; text: string},
): string {
  const document = readDocument(previous?.text ?? '', '');
  if (!previous) return rewrite(document, file);
  if (sameContent(file, previous.file)) return previous.text;

  const comments = [document.commentBefore ?? [], commentsIn(document.contents)].flat();
  try {
    let text = rewrite(document, file, previous.file, !/^screens:.*\n-/m.test(previous.text));
    // It also puts an empty line before a closing comment.
    if (!closingComment.test(previous.text)) text = text.replace(closingComment, '$1');
    if (sameContent(parseScreenFile(text, ''), file)) return text;
  } catch (error) {
    if (!(error instanceof UserError) && !String(error).includes('alias')) throw error;
  }
  // Anchors can tie values together that now differ. Spell all out, with the comments on top.
  document.commentBefore = comments.join('\n') || null;
  return rewrite(document, file);
}
