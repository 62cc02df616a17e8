// The parser splits a Gooey template into commands and text, and checks that its blocks close.
import {limits} from '../../../model/limits.ts';
import {suggestion} from '../../../model/text/suggest.ts';
import {templateProblem, type Origin, type TemplateFile} from '../translation.ts';
import {delimiterIn, linesOf, patternOf} from './setup.ts';
import {values} from './vocabulary.ts';

export type GooeyPiece = Readonly<
  {origin: Origin} & ({text: string} | {name: string; filters: string[]})
>;

const commands = [
  'Loop',
  'EndLoop',
  'If',
  'Else',
  'EndIf',
  'File',
  'CloseFile',
  'Message',
  'Link',
  'Code.Delimiter',
] as const;
type GooeyCommand = (typeof commands)[number];

export type GooeyStatement = Readonly<{
  kind: Exclude<GooeyCommand, 'Code.Delimiter'> | 'Text';
  origin: Origin;
  /** The argument is the text after the command's name. */
  argument: string;
  /** Only Text, File and Message have pieces. */
  pieces: GooeyPiece[];
}>;

type Syntax = Readonly<{delimiter: string; command: RegExp; name: RegExp}>;

function syntaxOf(delimiter: string): Syntax {
  const mark = patternOf(delimiter);
  const name = '[a-z]\\w*(?:\\.\\w+)*';
  const filters = delimiter === '|' ? '()' : '((?: ?\\| ?\\w+)*)';
  return {
    delimiter,
    command: new RegExp(`^([ \\t]*)${mark}{2}([ \\t]*)([a-z][\\w.]*)`, 'iu'),
    name: new RegExp(`${mark}(${name})${filters}(${mark}?)`, 'giu'),
  };
}

function piecesOf(file: TemplateFile, text: string, offset: number, syntax: Syntax): GooeyPiece[] {
  const pieces: GooeyPiece[] = [];
  let done = 0;
  const addText = (end: number): void => {
    if (end > done)
      pieces.push({text: text.slice(done, end), origin: file.originAt(offset + done)});
  };
  for (const {0: whole, 1: name = '', 2: filters = '', 3: close, index} of text.matchAll(
    syntax.name,
  )) {
    const origin = file.originAt(offset + index);
    if (!close && name.includes('.') && values.find(name)) {
      throw templateProblem(origin, `${name} is never closed. Add ${syntax.delimiter} after it.`);
    }
    if (!close) continue;
    addText(index);
    pieces.push({name, filters: filters.match(/\w+/g) ?? [], origin});
    done = index + whole.length;
  }
  addText(text.length);
  return pieces;
}

function checkBlocks(statements: readonly GooeyStatement[]): void {
  const open: GooeyStatement[] = [];
  const endOf = ({kind}: GooeyStatement): string => (kind === 'Loop' ? 'EndLoop' : 'EndIf');
  for (const statement of statements) {
    const {kind, origin} = statement;
    if (kind === 'Loop' || kind === 'If') {
      if (open.push(statement) <= limits.nesting) continue;
      throw templateProblem(origin, `Blocks nest past the limit of ${limits.nesting}.`);
    }
    if (kind !== 'EndLoop' && kind !== 'EndIf' && kind !== 'Else') continue;
    const start = kind === 'EndLoop' ? 'Loop' : 'If';
    if (!open.some((block) => endOf(block) === `End${start}`)) {
      const inner = kind === 'Else' ? undefined : open.at(-1);
      const advice = inner ? `Did you mean ${endOf(inner)}?` : 'Remove it.';
      throw templateProblem(origin, `This ${kind} has no ${start} before it. ${advice}`);
    }
    const block = open.pop()!;
    if (endOf(block) !== `End${start}`) {
      const advice = `Add ${endOf(block)} before the ${kind} on line ${origin.line}.`;
      throw templateProblem(block.origin, `This ${block.kind} is never closed. ${advice}`);
    }
    if (kind !== 'Else') continue;
    if (block.kind === 'Else') throw templateProblem(origin, 'This If already has an Else.');
    open.push(statement);
  }
  const block = open.pop();
  if (!block) return;
  throw templateProblem(block.origin, `This ${block.kind} is never closed. Add ${endOf(block)}.`);
}

/**
 * A file is a template if any line is a command. The folder may hold other files, such as notes.
 */
export function isTemplate({text}: TemplateFile, delimiter: string): boolean {
  return new RegExp(
    `^[ \\t]*(${patternOf(delimiter)}{2} *[a-z]|.{1,2}Code\\.Delimiter)`,
    'imu',
  ).test(text);
}

export function parseGooey(file: TemplateFile, delimiter: string): GooeyStatement[] {
  const statements: GooeyStatement[] = [];
  let syntax = syntaxOf(delimiter);
  for (const {line, offset} of linesOf(file)) {
    // A line that restores an earlier delimiter may itself start with that delimiter.
    const [, indent, mark, setting] = /^([ \t]*)(\S)\2?Code\.Delimiter\b(.*)/isu.exec(line) ?? [];
    if (setting !== undefined && ['$', delimiter, syntax.delimiter].includes(mark!)) {
      syntax = syntaxOf(delimiterIn(setting, file.originAt(offset + indent!.length)));
      continue;
    }
    const [head = '', margin = '', gap, word = ''] = syntax.command.exec(line) ?? [];
    const origin = file.originAt(offset + margin.length);
    const kind = commands.find((each) => each.toLowerCase() === word.toLowerCase());
    const rest = line.slice(head.length);
    const isValue = kind === undefined && rest.startsWith(syntax.delimiter) && values.find(word);
    if (kind === undefined && head && !gap && !isValue) {
      throw templateProblem(origin, `There is no command "${word}". ${suggestion(word, commands)}`);
    }
    if (kind === 'Code.Delimiter') syntax = syntaxOf(delimiterIn(rest, origin));
    else if (kind === undefined) {
      const pieces = piecesOf(file, line, offset, syntax);
      statements.push({kind: 'Text', origin, argument: '', pieces});
    } else if (kind === 'File' || kind === 'Message') {
      const start = offset + line.length - rest.trimStart().length;
      const argument = rest.trim();
      statements.push({kind, origin, argument, pieces: piecesOf(file, argument, start, syntax)});
    } else {
      const argument = rest.split(syntax.delimiter)[0]!.trim();
      statements.push({kind, origin, argument, pieces: []});
    }
  }
  checkBlocks(statements);
  return statements;
}
