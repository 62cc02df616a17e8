// The quick reader takes the plain YAML that nearly all screen files are written in, and needs a
// small fraction of the yaml package's time and memory. It leaves all else, errors too, to that
// package.
import {limits} from '../../limits.ts';
import {problemAt, type Path} from '../../problem.ts';

// One error is reused, since a large file may throw many, and each new one would record its stack.
const unfamiliar = new Error();

/**
 * This error ends the reading of a file that is so far past a limit that going on would waste time.
 */
export class PastLimit extends Error {
  constructor(
    message: string,
    readonly place: {line: number; column: number},
  ) {
    super(message);
  }
}

const countedLists = ['screens', 'tables', 'procedures', 'fields'] as const;
/** Reading goes on up to these counts, so that the checks can say how many there are. */
const farTooMany = {items: 2 * limits.procedures, rows: 1000 * limits.rows};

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
// This matches a field as the painter writes it. Such a line needs only quotes to become JSON.
const simpleItem = /^ *- \{[a-z]{1,20}: [\w.]+(?:, [a-z]{1,20}: [\w.]+)*\}$/;
const repeatedKey = /\b([a-z]+):.* \1:/;
const oddCharacter = /[\0-\t\v-\x1f\x7f-\x9f\u2028\u2029\ufeff]/;
const skippable = /^ *(?:#.*)?$/;

/** A spot is where a value and its key start, counting from 0. */
export type Spot = {row: number; keyCol: number; col: number};
export type Visit = (path: Path, spot: Spot) => void;
/**
 * Such a function reads one key with its value as a document, or returns undefined if it cannot.
 */
export type ReadEntry = (text: string) => Record<string, unknown> | undefined;
type Helpers = Readonly<{visit?: Visit; readEntry?: ReadEntry}>;

class QuickReader {
  readonly #lines: string[];
  #row = 0;
  #col = 0;
  /** The block around the current value has this indent. Brackets may go on in deeper lines. */
  #outer = -1;
  /** This key was read last. */
  #key = '';
  /** The last entry that went to `readEntry` starts on this row. No entry goes there twice. */
  #handedOver = -1;

  readonly #path: (string | number)[] = [];

  constructor(
    text: string,
    private readonly helpers: Helpers = {},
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
    throw unfamiliar;
  }

  #refuse(what: keyof typeof limits, advice: string): never {
    const limit = limits[what].toLocaleString('en-US');
    throw new PastLimit(`The ${what} here are past the limit of ${limit}. ${advice}`, this.place);
  }

  #checkList(key: string, {length}: unknown[]): void {
    if (length !== farTooMany.items) return;
    const list = countedLists.find((each) => each === key);
    if (list) this.#refuse(list, `Split the ${list === 'fields' ? 'screen' : 'file'}.`);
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

  /** Between brackets, a gap may include line ends. */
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

  /** This moves to the next line with content, and returns its indent, or -1 at the end. */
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
    const [indent, key] = [this.#col, this.#key];
    const items: unknown[] = [];
    do {
      this.#checkList(key, items);
      this.#outer = indent;
      // The run stops where the list's length is next checked.
      const simple = this.#simpleItems(farTooMany.items - (items.length % farTooMany.items));
      if (simple) items.push(...simple);
      else items.push(this.#item(items.length, depth + 1));
    } while (this.#nextIndent() === indent && this.#atItem());
    return this.#col > indent ? this.#giveUp() : items;
  }

  /** A run of simple items is given to JSON.parse, which is faster than this reader. */
  #simpleItems(most: number): unknown[] | undefined {
    if (this.helpers.visit) return undefined;
    const [lines, start, indent] = [this.#lines, this.#row, this.#col];
    const last = Math.min(lines.length, start + most);
    let end = start;
    while (end < last && lines[end]![indent] === '-' && simpleItem.test(lines[end]!)) end++;
    if (end === start) return undefined;
    const run = lines.slice(start, end).join(',\n');
    if (repeatedKey.test(run)) this.#giveUp();
    this.#row = end;
    return JSON.parse(`[${run.replaceAll('- ', '').replaceAll(/[\w.]+/g, '"$&"')}]`) as unknown[];
  }

  #item(index: number, depth: number): unknown {
    this.#take('-');
    this.#note(depth, index, this.#col);
    blockKey.lastIndex = this.#col;
    return blockKey.test(this.#line) ? this.#block(depth) : this.#rest(depth);
  }

  #note(depth: number, step: string | number, keyCol: number): void {
    if (!this.helpers.visit) return;
    this.#path.length = depth - 1;
    this.#path.push(step);
    this.helpers.visit(this.#path, {row: this.#row, keyCol, col: this.#col});
  }

  #mapping(depth: number): Record<string, unknown> {
    const indent = this.#col;
    const map: Record<string, unknown> = {};
    let count = 0;
    do {
      if (++count > limits.keys) this.#refuse('keys', 'Check that this is the file you meant.');
      const key = this.#match(blockKey)?.[1];
      if (key === undefined || key in map) this.#giveUp();
      this.#note(depth + 1, key, indent);
      this.#key = key;
      this.#outer = indent;
      map[key] = this.#entry(key, indent, depth + 1);
    } while (this.#nextIndent() === indent);
    return this.#col > indent ? this.#giveUp() : map;
  }

  #entry(key: string, indent: number, depth: number): unknown {
    const row = this.#row;
    try {
      const value = this.#value(indent, depth);
      return this.#nextIndent() > indent ? this.#giveUp() : value;
    } catch (error) {
      if (error !== unfamiliar || indent === 0 || this.#handedOver >= row) throw error;
      return this.#handOver(row, indent)[key];
    }
  }

  #handOver(row: number, indent: number): Record<string, unknown> {
    const readEntry = this.helpers.readEntry ?? this.#giveUp();
    this.#handedOver = row;
    this.#row = row + 1;
    while (this.#nextIndent() > indent || (this.#col === indent && this.#atItem())) this.#row++;
    const lines = this.#lines.slice(row, this.#row);
    if (this.#row < this.#lines.length) lines.push('');
    return readEntry(' '.repeat(indent) + lines.join('\n').slice(indent)) ?? this.#giveUp();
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
    const start = this.#row;
    let end = start;
    for (; this.#row < this.#lines.length; this.#row++) {
      const first = this.#line.search(/[^ ]/);
      if (first < 0 && this.#line.length > indent) this.#giveUp();
      if (!indent && first > outer) indent = first;
      if (first >= 0 && (!indent || first < indent)) break;
      if (first >= 0) end = this.#row + 1;
      if (end - start > farTooMany.rows && this.#key === 'text')
        this.#refuse('rows', 'Cut the text.');
    }
    const lines = this.#lines.slice(start, end).map((line) => line.slice(indent));
    if (lines.length === 0 || (this.#row === this.#lines.length && this.#lines.at(-1)))
      this.#giveUp();
    return lines.join('\n') + (strip ? '' : '\n');
  }

  /** The value must fill the rest of its line. */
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
    const owner = this.#key;
    this.#take(opening);
    this.#skipGap();
    const closing = opening === '[' ? ']' : '}';
    for (let count = 1; this.#line[this.#col] !== closing; count++) {
      if (opening === '[') {
        this.#checkList(owner, items);
        this.#note(depth + 1, items.length, this.#col);
        items.push(this.#inline(flowPlain, depth + 1));
      } else {
        if (count > limits.keys) this.#refuse('keys', 'Check that this is the file you meant.');
        const keyCol = this.#col;
        const found = this.#match(flowKey);
        const key = found?.[1] ?? found?.[2];
        if (key === undefined || key in map) this.#giveUp();
        this.#note(depth + 1, key, keyCol);
        this.#key = key;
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
    if (error === unfamiliar || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Every value is read as text. The result is undefined if the document needs the full reader. */
export function readQuickly(text: string, helpers?: Helpers): unknown {
  return oddCharacter.test(text) ? undefined : attempt(new QuickReader(text, helpers));
}

/** The result is the first place at which the text needs the full reader. */
export function firstUnfamiliar(text: string): {line: number; column: number} {
  if (oddCharacter.test(text)) return problemAt(text, text.search(oddCharacter), '');
  const reader = new QuickReader(text);
  attempt(reader);
  return reader.place;
}
