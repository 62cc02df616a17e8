// The parser splits an ObjGen template into text and statements, and checks that its blocks close.
import {limits} from '../../../model/limits.ts';
import {templateProblem, type Origin, type TemplateFile} from '../translation.ts';
import {readStatement, type ObjGenMeaning} from './statements.ts';

/** `source` is the statement's text in the template, with any line end that follows it. */
export type ObjGenStatement = Readonly<{origin: Origin; source: string}> & ObjGenMeaning;

// A statement runs to the closing %, and may have a % inside quotes. Only a remark can span lines.
const remark = /%rem(?=[\s%:])[^%]*%/iy;
const enclosed = /%((?:[^%"'\n]|"[^"\n]*"|'[^'\n]*'){1,4096})%/y;
const enclosedPlainly = /%([^%\n]{1,4096})%/y;
// A comparison may have % signs inside it, as in `%if %NAME% == "x"%`.
const side = String.raw`(?:%[\w.]+%|"[^"\n]*"|[\w.#]+)`;
const comparison = new RegExp(`%((?:else)?if +${side} *[=!]= *${side})%`, 'iy');

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

function statementAt(
  file: TemplateFile,
  offset: number,
  isVariable: IsVariable,
): ObjGenStatement | null {
  const {text} = file;
  const comment = matchAt(remark, text, offset);
  const patterns = [comparison, enclosed, enclosedPlainly];
  const match = comment ?? patterns.map((each) => matchAt(each, text, offset)).find(Boolean);
  if (!match) return null;
  const place = (): Origin => file.originAt(offset);
  const meaning = comment ? ({kind: 'rem'} as const) : readStatement(match[1]!, place);
  if (!meaning || (meaning.kind === 'variable' && !isVariable(meaning.name))) return null;
  const source = match[0] + (text[offset + match[0].length] === '\n' ? '\n' : '');
  return {...meaning, origin: place(), source};
}

const opensBlock = (statement: ObjGenStatement): boolean =>
  statement.kind === 'if' || (statement.kind === 'iterate' && !statement.template);

function checkBlocks(statements: readonly ObjGenStatement[]): void {
  const open: {start: ObjGenStatement; hasElse: boolean}[] = [];
  const unclosed = ({kind, origin}: ObjGenStatement, where: string): Error => {
    const other = kind === 'iterate' ? ', or name a template in quotes' : '';
    const advice = `Add %end${kind}%${where}${other}.`;
    return templateProblem(origin, `This ${kind} is never closed. ${advice}`);
  };
  for (const statement of statements) {
    const {kind, origin} = statement;
    if (opensBlock(statement) && open.push({start: statement, hasElse: false}) > limits.nesting) {
      throw templateProblem(origin, `Blocks nest past the limit of ${limits.nesting}.`);
    }
    if (!/^(else|end)/.test(kind)) continue;
    const wanted = kind === 'enditerate' ? 'iterate' : 'if';
    if (!open.some(({start}) => start.kind === wanted)) {
      throw templateProblem(origin, `This ${kind} has no ${wanted} before it. Remove it.`);
    }
    const block = open.at(-1)!;
    if (block.start.kind !== wanted) throw unclosed(block.start, ` before line ${origin.line}`);
    if (kind.startsWith('end')) open.pop();
    else if (block.hasElse)
      throw templateProblem(origin, `This ${kind} follows the else. Move it.`);
    else block.hasElse = kind === 'else';
  }
  if (open.length > 0) throw unclosed(open.at(-1)!.start, '');
}

export type IsVariable = (name: string) => boolean;

/** A % that begins no statement is text, and the next % may begin one: `"%d of %FORM.GetName%"`. */
export function parseObjGen(file: TemplateFile, isVariable: IsVariable): ObjGenStatement[] {
  const {text} = file;
  const statements: ObjGenStatement[] = [];
  let done = 0;
  const addText = (end: number): void => {
    if (end === done) return;
    statements.push({kind: 'text', source: text.slice(done, end), origin: file.originAt(done)});
  };
  for (let at = text.indexOf('%'); at >= 0; at = text.indexOf('%', Math.max(at + 1, done))) {
    const statement = statementAt(file, at, isVariable);
    if (!statement) continue;
    addText(at);
    statements.push(statement);
    done = at + statement.source.length;
  }
  addText(text.length);
  checkBlocks(statements);
  return statements;
}
