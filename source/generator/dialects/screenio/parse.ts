// The parser reads a .gtm file into its master and its blocks. Every statement is a whole line.
import {limits} from '../../../model/limits.ts';
import {suggestion} from '../../../model/text/suggest.ts';
import {templateProblem, type Origin, type TemplateFile} from '../translation.ts';
import {checkReferences} from './references.ts';
import {
  blockTypes,
  controlTypes,
  tokens,
  type ScreenIoBlock,
  type Node,
  type ScreenIoTemplate,
} from './syntax.ts';

const heading = /^\s*%([^\s:%]+)\s*:([^:]*)(?::(.*))?$/;
const statement = /^\s*!!([^:]*)(?::(.*))?$/;
const token = /@@([a-z][\w-]*)(?:(@@)(-[\w-]+)?)?/gi;
const verbs = ['INCLUDE', 'SCHEDULE', 'IF', 'ELSE', 'ENDIF'] as const;

type Conditional = Extract<Node, {kind: 'if'}>;

function among<Word extends string>(
  known: readonly Word[],
  what: string,
  typed: string,
  origin: Origin,
): Word {
  const word = known.find((each) => each === typed.trim().toUpperCase());
  if (word) return word;
  const cause = typed.trim() ? `Unknown ${what} "${typed.trim()}".` : `The ${what} is missing.`;
  throw templateProblem(origin, `${cause} ${suggestion(typed.trim(), known)}`);
}

/** An operand follows a colon. One more colon may end the line, and is dropped. */
const operandOf = (rest = ''): string => rest.trim().replace(/:$/, '').trim();

/**
 * The result is the quote that is open after `text`, or `*` in a comment. `before` is the same
 * state at the start of `text`.
 */
function quoteAfter(text: string, before: string): string {
  let open = before;
  for (const [mark] of text.matchAll(/["']|\*(?=>)/g)) {
    if (open === '') open = mark;
    else if (open === mark && open !== '*') open = '';
  }
  return open;
}

function textNodes(line: string, origin: Origin): Node[] {
  const nodes: Node[] = [];
  let start = 0;
  let open = /^.{6}[*/]/.test(line) ? '*' : '';
  for (const {0: whole, 1: typed = '', 2: end, 3: suffix = '', index} of line.matchAll(token)) {
    const at = {...origin, column: index + 1};
    if (!end && !tokens.some((each) => each === typed.toUpperCase())) continue;
    if (!end) throw templateProblem(at, `${whole} is never closed. Write ${whole}@@.`);
    const text = line.slice(start, index);
    open = quoteAfter(text, open);
    const name = among(tokens, 'name', typed, at);
    nodes.push({kind: 'text', text, origin});
    nodes.push({kind: 'token', name, suffix, quote: open.replace('*', ''), origin: at});
    start = index + whole.length;
  }
  return [...nodes, {kind: 'text', text: line.slice(start), origin}];
}

class Parser {
  readonly master: Node[] = [];
  readonly blocks = new Map<string, ScreenIoBlock>();
  #body = this.master;
  readonly #open: Conditional[] = [];

  read(line: string, origin: Origin): void {
    const bare = line.trimEnd();
    if (/^\s*#/.test(bare)) return;
    const [, name, type = '', rest] = heading.exec(bare) ?? [];
    if (name !== undefined) return this.#beginBlock(name, type, operandOf(rest), origin);
    const [, verb, operand] = statement.exec(bare) ?? [];
    if (verb !== undefined) return this.#statement(verb, operandOf(operand), origin);
    if (/^%[\w-]+$/.test(bare)) {
      throw templateProblem(origin, `This block has no type. Write ${bare}:MISC-CODE: or another.`);
    }
    for (const node of textNodes(line, origin)) this.#add(node);
  }

  endBody(): void {
    const open = this.#open.at(-1);
    if (open) throw templateProblem(open.origin, 'This !!IF is never closed. Add !!ENDIF.');
  }

  #add(node: Node): void {
    const open = this.#open.at(-1);
    (open ? (open.otherwise ?? open.body) : this.#body).push(node);
  }

  #beginBlock(label: string, typed: string, operand: string, origin: Origin): void {
    this.endBody();
    const name = label.toUpperCase();
    const first = this.blocks.get(name);
    if (first) {
      const where = `on line ${first.origin.line}`;
      throw templateProblem(origin, `There is a block ${name} already, ${where}. Rename one.`);
    }
    const type = among(blockTypes, 'block type', typed, origin);
    if (operand && !['FIELD-NAME', 'SUPPORT-CODE', 'PANEL-COPYS'].includes(type)) {
      throw templateProblem(origin, `Nothing follows ${type}:. Put "${operand}" on its own line.`);
    }
    const subject =
      type === 'SUPPORT-CODE' ? among(controlTypes, 'control type', operand, origin) : operand;
    this.#body = [];
    this.blocks.set(name, {name, type, subject, body: this.#body, origin});
  }

  #statement(typed: string, operand: string, origin: Origin): void {
    const verb = among(verbs, 'statement', typed.replace(/^end[ -]if$/i, 'ENDIF'), origin);
    if (verb === 'IF') return this.#beginIf(operand, origin);
    if (verb === 'INCLUDE' || verb === 'SCHEDULE') {
      if (!operand) throw templateProblem(origin, `Name a block: !!${verb}:name.`);
      const kind = verb === 'INCLUDE' ? 'include' : 'schedule';
      return this.#add({kind, block: operand.toUpperCase(), origin});
    }
    const open = this.#open.at(-1);
    if (!open) throw templateProblem(origin, `This !!${verb} has no !!IF. Remove it, or add one.`);
    if (operand) throw templateProblem(origin, `Nothing follows !!${verb}. Remove "${operand}".`);
    if (verb === 'ENDIF') return void this.#open.pop();
    if (open.otherwise) throw templateProblem(origin, 'This !!IF has an !!ELSE. Remove one.');
    open.otherwise = [];
  }

  #beginIf(operand: string, origin: Origin): void {
    const [test = '', ...rest] = operand.split(':');
    among(['CONTROLTYPE'], 'condition', test, origin);
    const control = among(controlTypes, 'control type', rest.join(':'), origin);
    if (this.#open.length === limits.nesting) {
      throw templateProblem(origin, `This !!IF is inside ${limits.nesting} others. Close some.`);
    }
    const conditional: Conditional = {kind: 'if', control, body: [], origin};
    this.#add(conditional);
    this.#open.push(conditional);
  }
}

export function parseScreenIo(file: TemplateFile): ScreenIoTemplate {
  const parser = new Parser();
  for (const [index, line] of file.text.split(/(?<=\n)/).entries()) {
    const text = line.replace(/\n$/, '');
    // Other lines may come after a block's last, so it needs a line end even at the file's end.
    const whole = parser.blocks.size > 0 ? `${text}\n` : line;
    parser.read(whole, {file: file.path, line: index + 1, column: 1, text});
  }
  parser.endBody();
  const template = {master: parser.master, blocks: parser.blocks};
  checkReferences(template);
  return template;
}
