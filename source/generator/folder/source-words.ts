// This module reads source code as words and quoted texts, and skips its comments. That is enough
// to change a name in the user's code and leave their messages alone, in any language.
import {fixedForm} from '../targets/cobol/text.ts';
import {usualComment} from './markers.ts';

/** `text` has no quotes, and `at` is its offset in the source. */
export type CodeWord = Readonly<{text: string; at: number; isQuoted: boolean}>;

export type CodeLanguage = Readonly<{tokens: RegExp; ignoresCase: boolean; isCobol: boolean}>;

const escaped = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/;
const doubled = /"(?:[^"\n]|"")*"|'(?:[^'\n]|'')*'/;
/** This matches a template literal's text, up to its end or to the code inside it. */
const backquoted = /(?:`|(?<=\$\{[^{}`]{0,200})\})(?:\\.|[^`\\$]|\$(?!\{))*`?/;

function languageWith(
  comment: RegExp,
  quoted: RegExp,
  ignoresCase = false,
  isCobol = false,
): CodeLanguage {
  const word = isCobol ? /\w[\w-]*/ : /\w+/;
  const source = `${comment.source}|(${quoted.source})|(${word.source})`;
  return {tokens: new RegExp(source, 'gm'), ignoresCase, isCobol};
}

const slashes = /\/\/.*|\/\*[^]*?\*\//;

export function languageOf(path: string): CodeLanguage {
  if (/\.(cob|cbl|cpy)$/i.test(path)) return languageWith(/\*>.*|^.{6}[*/].*/, doubled, true, true);
  if (/\.(pas|pp|inc)$/i.test(path))
    return languageWith(/\/\/.*|\(\*[^]*?\*\)|\{(?!\$)[^}]*\}/, doubled, true);
  if (/\.[cm]?[jt]sx?$/i.test(path))
    return languageWith(new RegExp(`${slashes.source}|${backquoted.source}`), escaped);
  const sign = usualComment(path);
  return languageWith(/^(#|--|;|%|!)$/.test(sign) ? new RegExp(`${sign}.*`) : slashes, escaped);
}

export function* tokensIn(source: string, {tokens}: CodeLanguage): Generator<CodeWord> {
  for (const {1: quoted, 2: word, index} of source.matchAll(tokens)) {
    if (word) yield {text: word, at: index, isQuoted: false};
    else if (quoted) yield {text: quoted.slice(1, -1), at: index + 1, isQuoted: true};
  }
}

export function wordsIn(source: string, language: CodeLanguage): string[] {
  const words: string[] = [];
  for (const {text, isQuoted} of tokensIn(source, language)) if (!isQuoted) words.push(text);
  return words;
}

/**
 * A COBOL compiler drops what passes column 72, so a line that a longer name overfills is split.
 */
function keptInColumns(before: string, after: string): string {
  const old = before.split('\n');
  const fitted = (line: string, index: number): string => {
    const [, margin = '', code = '', rest = ''] =
      /^(.{7})((?:"[^"]*"|'[^']*'|(?!\*>)[^\r])*)(.*)$/s.exec(line) ?? [];
    if (line === old[index] || margin.length + code.trimEnd().length <= 72) return line;
    // Quoted texts are masked, so that the line is never broken at a blank inside one.
    const texts: string[] = [];
    const masked = code.trimEnd().replaceAll(new RegExp(doubled, 'g'), (text) => {
      texts.push(text);
      return '"'.padEnd(text.length - 1, 'x') + '"';
    });
    const broken = fixedForm(' '.repeat(7) + masked).replaceAll(/"x*"/g, () => texts.shift()!);
    const lines = broken.slice(7).replaceAll('\n', line.endsWith('\r') ? '\r\n' : '\n');
    return margin + lines + rest.replace(/^\*/, ' *');
  };
  return after.split('\n').map(fitted).join('\n');
}

/** `replacement` gives a token's new text, if it has one. Bytes stay as they are in any encoding. */
export function withTokensReplaced(
  content: Buffer,
  language: CodeLanguage,
  replacement: (token: CodeWord, source: string) => string | undefined,
): Buffer {
  const source = content.toString('latin1');
  let [result, done] = ['', 0];
  for (const token of tokensIn(source, language)) {
    const text = replacement(token, source);
    if (text === undefined) continue;
    result += source.slice(done, token.at) + Buffer.from(text).toString('latin1');
    done = token.at + token.text.length;
  }
  result += source.slice(done);
  return Buffer.from(language.isCobol ? keptInColumns(source, result) : result, 'latin1');
}
