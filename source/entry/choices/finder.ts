// A finder looks for typed text among labels. A long list has a sieve, which rules out nearly all
// of them unseen: for each run of up to three characters, it says which blocks of labels have it.
import {folded, foldedWithE} from '../../model/text/fold.ts';

export type LabelTest = 'is' | 'starts' | 'contains';

export type Search = Readonly<{
  test: LabelTest;
  /** The text is folded. */
  sought: string;
  /** The search starts at this index, and goes round. */
  from?: number;
  /** The labels are read with ö as oe, and not as o. */
  withE?: boolean;
  accepts?: (index: number) => boolean;
}>;

/** A page of the sieve has a word for each hash of a run, and a bit in it for each block. */
const [blockSize, pageSize, hashCount] = [32, 32 * 32, 1 << 14];

const isAscii = (text: string): boolean => /^[ -~]*$/.test(text);

/** A line end stands for either end of a label. */
function eachRun(text: string, visit: (hash: number) => void): void {
  for (let at = 0, last = 0, lastTwo = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const two = Math.imul(last, 0x9e3779b1) + code;
    visit(code % hashCount);
    if (at > 0) visit(Math.imul(two, 0x85ebca6b) >>> 18);
    if (at > 1) visit(Math.imul(Math.imul(lastTwo, 0x9e3779b1) + code, 0x85ebca6b) >>> 18);
    last = code;
    lastTwo = two;
  }
}

type Spellings = Readonly<{plain: readonly string[]; withE?: readonly string[]}>;

function spellingsOf(labels: readonly string[]): Spellings {
  const plain = labels.map((label) => (isAscii(label) ? label.toLowerCase() : folded(label)));
  const withE = labels.map((label, at) => (isAscii(label) ? plain[at]! : foldedWithE(label)));
  return withE.some((label, at) => label !== plain[at]) ? {plain, withE} : {plain};
}

function sieveOf({plain, withE}: Spellings): Int32Array {
  const sieve = new Int32Array(Math.ceil(plain.length / pageSize) * hashCount);
  let [start, bit] = [0, 0];
  const mark = (hash: number): void => {
    sieve[start + hash]! |= bit;
  };
  for (const [index, label] of plain.entries()) {
    start = Math.floor(index / pageSize) * hashCount;
    bit = 1 << ((index % pageSize) / blockSize);
    eachRun(`\n${label}\n`, mark);
    if (withE && withE[index] !== label) eachRun(`\n${withE[index]}\n`, mark);
  }
  return sieve;
}

function passes(label: string, {test, sought}: Search): boolean {
  if (test === 'is') return label === sought;
  return test === 'starts' ? label.startsWith(sought) : label.includes(sought);
}

export class Finder {
  readonly #labels: readonly string[];
  readonly #sieve?: Int32Array;
  #spellings?: Spellings;

  /** A long list is folded at once, or its first typed letter would be slow. */
  constructor(labels: readonly string[]) {
    this.#labels = labels;
    if (labels.length > pageSize) this.#sieve = sieveOf((this.#spellings = spellingsOf(labels)));
  }

  /** The result is -1 if no label passes. With `withE`, it is -1 too if no label has an umlaut. */
  find(search: Search): number {
    this.#spellings ??= spellingsOf(this.#labels);
    const labels = search.withE ? this.#spellings.withE : this.#spellings.plain;
    if (!labels) return -1;
    const {test, sought, from = 0} = search;
    const hashes: number[] = [];
    const [before, after] = [test === 'contains' ? '' : '\n', test === 'is' ? '\n' : ''];
    if (this.#sieve) eachRun(before + sought + after, (hash) => hashes.push(hash));
    // The last runs are the likeliest to be rare, since labels often start alike.
    hashes.reverse();
    const later = this.#between(labels, search, hashes, from, labels.length);
    return later < 0 ? this.#between(labels, search, hashes, 0, from) : later;
  }

  #between(
    labels: readonly string[],
    search: Search,
    hashes: readonly number[],
    from: number,
    to: number,
  ): number {
    for (let page = Math.floor(from / pageSize); page * pageSize < to; page++) {
      let blocks = -1;
      for (let at = 0; blocks !== 0 && at < hashes.length; at++)
        blocks &= this.#sieve![page * hashCount + hashes[at]!]!;
      for (let start = page * pageSize; blocks !== 0; blocks >>>= 1, start += blockSize) {
        const end = blocks & 1 ? Math.min(start + blockSize, to) : 0;
        for (let index = Math.max(start, from); index < end; index++)
          if (passes(labels[index]!, search) && (search.accepts?.(index) ?? true)) return index;
      }
    }
    return -1;
  }
}
