// This file cuts a terminal's input into characters, escape sequences and pastes.

/** A token is one unit of input. `sent` is all of it, and `body` is the part with its meaning. */
export type InputToken = {
  /** A sequence's body follows its ESC, as in `[1;5A`. Replies and fragments are `ignored`. */
  readonly kind: 'char' | 'sequence' | 'paste' | 'ignored';
  readonly body: string;
  /** An ESC came first, which is how terminals send Alt. */
  readonly alt: boolean;
  readonly sent: string;
};

const esc = '\x1b';
const pasteStart = '\x1b[200~';
const pasteEnd = '\x1b[201~';
const sequenceDelay = 1000;
const pasteDelay = 2000;

// This matches the Linux console's F1 to F5, an old mouse report, rxvt's Shift, any CSI or any SS3.
const wholeSequence =
  /\x1b(?:\[\[[@-~]|\[M[^\x1b]{3}|\[\d+\$|\[(?![[M])[0-?]*[ -/]*[@-~]|O[\d;]*[@-~])/y;
const partSequence = /\x1b(?:\[\[|\[M[^\x1b]*|\[[0-?]*[ -/]*|O[\d;]*)/y;
// A control string starts just like Alt with ] P X ^ or _. Only its terminator, or a reply's usual
// start, tells the two apart.
const controlString = /\x1b[\]PX^_][^\0-\x1f]*(?:(\x07|\x1b\\)|\x1b$)?/y;
const replyStart = /^\x1b(?:\]\d+;|P[\d>!=]+[$+|]|_G)/;
// rxvt and PuTTY send Alt as a second ESC before these. Before any other sequence, ESC is the key.
const takesAlt = /^(?:\[(?!20[01]~)\d+[~$^@]|[[O][A-Da-dFHP-S])$/;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

const charAt = (text: string, index: number): string =>
  String.fromCodePoint(text.codePointAt(index)!);
const char = (body: string): InputToken => ({kind: 'char', body, alt: false, sent: body});
const altChar = (body: string): InputToken => ({kind: 'char', body, alt: true, sent: esc + body});
const ignored = (sent: string): InputToken => ({kind: 'ignored', body: '', alt: false, sent});

// Each scan gives the token at `index`, or nothing while more input could still change it.

function scanSequence(text: string, index: number, isOver: boolean): InputToken | undefined {
  const sent = matchAt(wholeSequence, text, index)?.[0];
  if (sent) return {kind: 'sequence', body: sent.slice(1), alt: false, sent};
  const part = matchAt(partSequence, text, index)![0];
  if (index + part.length === text.length && !isOver) return undefined;
  return part.length === 2 ? altChar(part[1]!) : ignored(part);
}

function scanString(text: string, index: number, isOver: boolean): InputToken | undefined {
  const [sent, terminator] = matchAt(controlString, text, index)!;
  if (terminator) return ignored(sent);
  if (index + sent.length === text.length && !isOver) return undefined;
  return replyStart.test(sent) ? ignored(sent.replace(/\x1b$/, '')) : altChar(sent[1]!);
}

function scanTwoEscapes(text: string, index: number, isOver: boolean): InputToken | undefined {
  const third = text[index + 2];
  if (third === undefined && !isOver) return undefined;
  if (third !== '[' && third !== 'O') return char(esc);
  const next = scanSequence(text, index + 1, isOver);
  if (!next) return undefined;
  return takesAlt.test(next.body) ? {...next, alt: true, sent: esc + next.sent} : char(esc);
}

function scan(text: string, index: number, isOver: boolean): InputToken | undefined {
  if (text[index] !== esc) return char(charAt(text, index));
  const second = text[index + 1];
  if (second === undefined) return isOver ? char(esc) : undefined;
  if (second === esc) return scanTwoEscapes(text, index, isOver);
  if (second === '[' || second === 'O') return scanSequence(text, index, isOver);
  if (']PX^_'.includes(second)) return scanString(text, index, isOver);
  return altChar(charAt(text, index + 1));
}

/** A `Decoder` owns a tokenizer. Its tokens do not depend on how input was split into reads. */
export class Tokenizer {
  readonly #escapeDelay: number;
  #held = '';
  #pasted: string | undefined;

  constructor(escapeDelay: number) {
    this.#escapeDelay = escapeDelay;
  }

  /** While a token is unfinished, call `flush` after this many milliseconds of silence. */
  get patience(): number | undefined {
    if (this.#pasted !== undefined) return pasteDelay;
    if (this.#held === '') return undefined;
    const isSequence = /^\x1b+[[O]/.test(this.#held) || replyStart.test(this.#held);
    return isSequence ? Math.max(sequenceDelay, this.#escapeDelay) : this.#escapeDelay;
  }

  feed(text: string): InputToken[] {
    return this.#cut(this.#held + text, false);
  }

  /** Any input that is held is taken as finished. */
  flush(): InputToken[] {
    return this.#cut(this.#held, true);
  }

  #cut(text: string, isOver: boolean): InputToken[] {
    const tokens: InputToken[] = [];
    let index = 0;
    while (index < text.length || this.#pasted !== undefined) {
      if (this.#pasted === undefined) {
        const token = scan(text, index, isOver);
        if (!token) break;
        index += token.sent.length;
        if (token.sent === pasteStart) this.#pasted = '';
        else tokens.push(token);
        continue;
      }
      const end = text.indexOf(pasteEnd, index);
      const stop = end >= 0 ? end : unfinishedEnd(text, index);
      this.#pasted += text.slice(index, stop);
      index = stop;
      if (end < 0 && !isOver) break;
      const closing = text.slice(stop, stop + pasteEnd.length);
      const body = this.#pasted;
      tokens.push({kind: 'paste', body, alt: false, sent: pasteStart + body + closing});
      index += closing.length;
      this.#pasted = undefined;
    }
    this.#held = text.slice(index);
    return tokens;
  }
}

/** This finds where a paste's closing mark may have begun, or else the end of the text. */
function unfinishedEnd(text: string, from: number): number {
  const last = text.lastIndexOf(esc);
  return last >= from && pasteEnd.startsWith(text.slice(last)) ? last : text.length;
}
