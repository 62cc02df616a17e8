// This file reads JSON. `JSON.parse` would round long numbers, and quote secrets in its errors.
import {limits} from '../../model/limits.ts';
import {BadInput} from './bad-input.ts';

export type JsonMember = Readonly<{name: string; at: number; value: Json}>;

/** `at` is the value's place in the text. A number keeps its digits, and null has no text. */
export type Json = Readonly<{at: number}> &
  Readonly<
    | {is: 'text' | 'number' | 'truth' | 'null'; text: string}
    | {is: 'list'; items: readonly Json[]}
    | {is: 'object'; members: readonly JsonMember[]}
  >;

const blanks = /[ \t\r\n]*/y;
const number = /-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?(?![\d.])/y;
const word = /true|false|null/y;
const quoteOrEscape = /["\\]/g;

const slips = [
  [/^(\/[/*]|#|```)/, 'It has no comments or fences. Remove this one'],
  [/^(NaN|-?Infinity)\b/, 'It has no such number. Write digits, or null'],
] as const;

class JsonReader {
  #at = 0;

  constructor(readonly text: string) {}

  whole(): Json {
    const value = this.#value(0);
    this.#match(blanks);
    if (this.#at < this.text.length) this.#refuse('More follows the value. Give only one');
    return value;
  }

  #refuse(problem: string): never {
    const isCut = this.#at >= this.text.length;
    const slip = slips.find(([pattern]) => pattern.test(this.text.slice(this.#at, this.#at + 9)));
    const cause = isCut ? 'It ends too soon. Close each quote and bracket' : (slip?.[1] ?? problem);
    throw new BadInput(`This is not JSON. ${cause}.`, this.#at);
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.text)?.[0];
    this.#at += found?.length ?? 0;
    return found;
  }

  #takes(mark: string): boolean {
    this.#match(blanks);
    const isThere = this.text[this.#at] === mark;
    if (isThere) this.#at++;
    return isThere;
  }

  #value(depth: number): Json {
    this.#match(blanks);
    const at = this.#at;
    if (depth > limits.nesting) this.#refuse(`Nest it at most ${limits.nesting} deep`);
    if (this.#takes('"')) return {is: 'text', at, text: this.#restOfText()};
    if (this.#takes('['))
      return {is: 'list', at, items: this.#until(']', () => this.#value(depth + 1))};
    if (this.#takes('{'))
      return {is: 'object', at, members: this.#until('}', () => this.#member(depth))};
    const digits = this.#match(number);
    if (digits) return {is: 'number', at, text: digits};
    const text =
      this.#match(word) ?? this.#refuse('Write a value here, with text in double quotes');
    return text === 'null' ? {is: 'null', at, text: ''} : {is: 'truth', at, text};
  }

  #member(depth: number): JsonMember {
    if (!this.#takes('"')) this.#refuse('Write a name in double quotes here');
    const at = this.#at - 1;
    const name = this.#restOfText();
    if (!this.#takes(':')) this.#refuse('Put a colon here');
    return {name, at, value: this.#value(depth + 1)};
  }

  #until<Part>(closer: string, read: () => Part): Part[] {
    const parts: Part[] = [];
    while (!this.#takes(closer)) {
      if (parts.length > 0 && !this.#takes(',')) this.#refuse(`Put a comma or ${closer} here`);
      this.#match(blanks);
      if (this.text[this.#at] === closer) this.#refuse(`Remove the comma before ${closer}`);
      parts.push(read());
    }
    return parts;
  }

  #restOfText(): string {
    const start = this.#at - 1;
    for (let mark = ''; mark !== '"';) {
      quoteOrEscape.lastIndex = this.#at;
      const found = quoteOrEscape.exec(this.text);
      this.#at = found ? found.index + (found[0] === '"' ? 1 : 2) : this.text.length;
      mark = found?.[0] ?? this.#refuse('');
    }
    try {
      return JSON.parse(this.text.slice(start, this.#at)) as string;
    } catch {
      this.#at = start;
      return this.#refuse(
        'In this text, write a backslash as \\\\, a tab as \\t and a line end as \\n',
      );
    }
  }
}

export const readJson = (text: string): Json => new JsonReader(text).whole();

/** Two values give the same text if they differ only in their blanks and escapes. */
export function jsonText(json: Json): string {
  if (json.is === 'list') return `[${json.items.map(jsonText).join(',')}]`;
  if (json.is !== 'object')
    return json.is === 'text' ? JSON.stringify(json.text) : json.text || 'null';
  const members = json.members.map(({name, value}) => `${JSON.stringify(name)}:${jsonText(value)}`);
  return `{${members.join(',')}}`;
}
