// Reads the plain YAML that screen files are nearly always written in, in a small fraction of the
// yaml package's time and memory. At anything else, errors too, it leaves the file to that package.
import {limits} from './limits.ts';
import {placeAt, type Path} from './problem.ts';

class Unfamiliar extends Error {}

const blockKey = /([A-Za-z_][\w-]{0,200}):(?: +|$)/y;
const flowKey = /([A-Za-z_][\w-]{0,200}): +|"(\w{1,200})": */y;
const singleQuoted = /'([^']*(?:''[^']*)*)'/y;
const doubleQuoted = /"[^"\\]*(?:\\(?:["\\nt]|u[\da-f]{4})[^"\\]*)*"/y;
// A plain value starts with no indicator, and ends before ": " or " #".
const start = String.raw`(?:[^-?:,[\]{}#&*!|>'"%@\x60\s]|-(?=[\w.]))`;
const blockPlain = new RegExp(String.raw`${start}(?: *(?:[^\s:#]|:(?=\S))|#)*`, 'y');
const flowPlain = new RegExp(String.raw`${start}(?: *[^\s:#,[\]{}])*`, 'y');
const blanks = / */y;
const lineEnd = /(?: +#.*| *)$/y;
const literalHeader = /\|([1-9]?)(-?)/y;
// A field as the painter writes it. Such a line needs only quotes to become JSON.
const simpleItem = /^ *- (\{[a-z]{1,20}: [\w.]+(?:, [a-z]{1,20}: [\w.]+)*\})$/;
const repeatedKey = /\b([a-z]+):.* \1:/;
const oddCharacter = /[\0-\t\v-\x1f\x7f-\x9f\u2028\u2029\ufeff]/;
const skippable = /^ *(?:#.*)?$/;

/** Where a value and its key start, counting from 0. */
export type Spot = {row: number; keyCol: number; col: number};
export type Visit = (path: Path, spot: Spot) => void;

class QuickReader {
  readonly #lines: string[];
  #row = 0;
  #col = 0;
  /** Of the block that holds the value being read. Brackets may go on in deeper lines. */
  #outer = -1;

  readonly #path: (string | number)[] = [];

  constructor(
    text: string,
    private readonly visit?: Visit,
  ) {
    this.#lines = text.split('\n');
  }

  read(): unknown {
    if (this.#nextIndent() !== 0) this.#giveUp();
    const value = this.#line.startsWith('{') ? this.#rest(0) : this.#block(0);
    return this.#nextIndent() < 0 ? value : this.#giveUp();
  }

  get place(): {line: number; column: number} {
    return {line: this.#row + 1, column: Math.max(this.#col, 0) + 1};
  }

  #giveUp(): never {
    throw new Unfamiliar();
  }

  get #line(): string {
    return this.#lines[this.#row] ?? '';
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#col;
    const found = pattern.exec(this.#line);
    if (found) this.#col = pattern.lastIndex;
    return found;
  }

  #take(char: string): boolean {
    this.#match(blanks);
    if (this.#line[this.#col] !== char) return false;
    this.#col++;
    this.#match(blanks);
    return true;
  }

  /** Between brackets, moves past blanks and line ends. */
  #skipGap(): void {
    this.#match(blanks);
    while (this.#col === this.#line.length) {
      if (++this.#row >= this.#lines.length) this.#giveUp();
      this.#col = 0;
      this.#match(blanks);
      if (this.#col < this.#line.length && this.#col <= this.#outer) this.#giveUp();
      if (this.#col === 0 && /^(---|\.\.\.)/.test(this.#line)) this.#giveUp();
    }
  }

  /** Moves to the next line with content, and gives its indent, or -1 at the end. */
  #nextIndent(): number {
    while (this.#row < this.#lines.length && skippable.test(this.#line)) this.#row++;
    return (this.#col = this.#line.search(/[^ ]/));
  }

  #endLine(): void {
    if (!this.#match(lineEnd)) this.#giveUp();
    this.#row++;
  }

  #atItem(): boolean {
    return this.#line.startsWith('- ', this.#col);
  }

  #block(depth: number): unknown {
    if (depth >= limits.nesting) this.#giveUp();
    return this.#atItem() ? this.#sequence(depth) : this.#mapping(depth);
  }

  #sequence(depth: number): unknown[] {
    const indent = this.#col;
    const items: unknown[] = [];
    do {
      this.#outer = indent;
      items.push(this.#simpleItem() ?? this.#item(items.length, depth + 1));
    } while (this.#nextIndent() === indent && this.#atItem());
    return this.#col > indent ? this.#giveUp() : items;
  }

  #simpleItem(): unknown {
    const simple = this.visit ? undefined : simpleItem.exec(this.#line)?.[1];
    if (!simple || repeatedKey.test(simple)) return undefined;
    this.#row++;
    return JSON.parse(simple.replaceAll(/[\w.]+/g, '"$&"'));
  }

  #item(index: number, depth: number): unknown {
    this.#take('-');
    this.#note(depth, index, this.#col);
    blockKey.lastIndex = this.#col;
    return blockKey.test(this.#line) ? this.#block(depth) : this.#rest(depth);
  }

  #note(depth: number, step: string | number, keyCol: number): void {
    if (!this.visit) return;
    this.#path.length = depth - 1;
    this.#path.push(step);
    this.visit(this.#path, {row: this.#row, keyCol, col: this.#col});
  }

  #mapping(depth: number): Record<string, unknown> {
    const indent = this.#col;
    const map: Record<string, unknown> = {};
    do {
      const key = this.#match(blockKey)?.[1];
      if (key === undefined || key in map) this.#giveUp();
      this.#note(depth + 1, key, indent);
      this.#outer = indent;
      map[key] = this.#value(indent, depth + 1);
    } while (this.#nextIndent() === indent);
    return this.#col > indent ? this.#giveUp() : map;
  }

  #value(indent: number, depth: number): unknown {
    const header = this.#match(literalHeader);
    if (header) return this.#literal(indent, Number(header[1]), header[2] === '-');
    if (this.#col < this.#line.length && this.#line[this.#col] !== '#') return this.#rest(depth);
    this.#row++;
    const inner = this.#nextIndent();
    return inner > indent || (inner === indent && this.#atItem()) ? this.#block(depth) : '';
  }

  #literal(outer: number, stated: number, strip: boolean): string {
    this.#endLine();
    let indent = stated ? outer + stated : 0;
    const lines: string[] = [];
    for (; this.#row < this.#lines.length; this.#row++) {
      const first = this.#line.search(/[^ ]/);
      if (first < 0 && this.#line.length > indent) this.#giveUp();
      if (!indent && first > outer) indent = first;
      if (first >= 0 && (!indent || first < indent)) break;
      lines.push(this.#line.slice(indent));
    }
    while (lines.at(-1) === '') lines.pop();
    if (lines.length === 0 || (this.#row === this.#lines.length && this.#lines.at(-1)))
      this.#giveUp();
    return lines.join('\n') + (strip ? '' : '\n');
  }

  /** A value that fills the rest of its line. */
  #rest(depth: number): unknown {
    const value = this.#inline(blockPlain, depth);
    this.#endLine();
    return value;
  }

  #inline(plain: RegExp, depth: number): unknown {
    const opening = this.#line[this.#col];
    if (opening === '{' || opening === '[') return this.#flow(opening, depth);
    if (opening === "'")
      return this.#match(singleQuoted)?.[1]?.replaceAll("''", "'") ?? this.#giveUp();
    if (opening === '"') return JSON.parse(this.#match(doubleQuoted)?.[0] ?? this.#giveUp());
    return this.#match(plain)?.[0] ?? this.#giveUp();
  }

  #flow(opening: string, depth: number): unknown {
    if (depth >= limits.nesting) this.#giveUp();
    const items: unknown[] = [];
    const map: Record<string, unknown> = {};
    this.#take(opening);
    this.#skipGap();
    const closing = opening === '[' ? ']' : '}';
    while (this.#line[this.#col] !== closing) {
      if (opening === '[') {
        this.#note(depth + 1, items.length, this.#col);
        items.push(this.#inline(flowPlain, depth + 1));
      } else {
        const keyCol = this.#col;
        const found = this.#match(flowKey);
        const key = found?.[1] ?? found?.[2];
        if (key === undefined || key in map) this.#giveUp();
        this.#note(depth + 1, key, keyCol);
        map[key] = this.#inline(flowPlain, depth + 1);
      }
      this.#skipGap();
      if (!this.#take(',') && this.#line[this.#col] !== closing) this.#giveUp();
      this.#skipGap();
    }
    this.#col++;
    return opening === '[' ? items : map;
  }
}

function attempt(reader: QuickReader): unknown {
  try {
    return reader.read();
  } catch (error) {
    if (error instanceof Unfamiliar || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** The document with every value as text, or undefined if it needs the full reader. */
export function readQuickly(text: string, visit?: Visit): unknown {
  return oddCharacter.test(text) ? undefined : attempt(new QuickReader(text, visit));
}

/** Where a text first needs the full reader. */
export function firstUnfamiliar(text: string): {line: number; column: number} {
  if (oddCharacter.test(text)) return placeAt(text, text.search(oddCharacter), '');
  const reader = new QuickReader(text);
  attempt(reader);
  return reader.place;
}
