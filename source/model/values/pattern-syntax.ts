// This file reads a regular expression into the steps that pattern.ts follows. The C engine's
// values/pattern_syntax.c must take and refuse the same patterns.

/** A member is a range of code points, or a class: one of `dDwWsS`, or `p` and `P` for \p{L}. */
export type SetMember = readonly [low: number, high: number] | string;

/** A `fork` goes on both to the next step and `by` steps away, and a `jump` only to the latter. */
export type PatternStep = Readonly<
  | {does: 'take'; members: readonly SetMember[]; isNegated: boolean}
  | {does: 'fork' | 'jump'; by: number}
  | {does: 'start' | 'end'}
>;

export const patternLimits = {count: 1000, steps: 5000, depth: 50} as const;

/** The message is a whole sentence with its remedy. `index` counts code points from 0. */
export class PatternError extends Error {
  constructor(
    readonly index: number,
    message: string,
  ) {
    super(message);
  }
}

/** `size` counts the steps that have been made so far. */
type Reader = {readonly chars: readonly string[]; at: number; size: number};

/** No token is longer than this, so looking ahead costs the same in a pattern of any length. */
const longestToken = 24;
const ahead = ({chars, at}: Reader): string => chars.slice(at, at + longestToken).join('');

/** The token must be ASCII, since its length is counted in UTF-16. */
function takeToken(reader: Reader, token: RegExp): RegExpExecArray | undefined {
  const found = token.exec(ahead(reader)) ?? undefined;
  reader.at += found?.[0].length ?? 0;
  return found;
}

const single = (point: number): SetMember => [point, point];
const literal = (char: string): SetMember => single(char.codePointAt(0)!);
const controls: Record<string, number> = {t: 9, n: 10, v: 11, f: 12, r: 13};

function escapeAdvice(char: string): string {
  if (/[1-9kg]/.test(char)) {
    return `\\${char} is a back-reference, which can take more than linear time. Write the part out again, or compare in a rule.`;
  }
  if (/[bB]/.test(char))
    return `\\${char} is not supported. Write what stands between the words, such as \\s.`;
  if (/[AzZ]/.test(char)) return `\\${char} is not needed: the whole value must match. Remove it.`;
  if (/[pP]/.test(char))
    return 'The only Unicode class is \\p{L}, any letter. List others in [ ], such as [A-ZÄÖÜ].';
  if (/[xu]/.test(char))
    return `\\${char} names no character here. Write it like \\xE9, \\u00E9 or \\u{1F600}.`;
  return `\\${char} is not supported. Use \\d, \\w, \\s or \\p{L}, or list the characters in [ ].`;
}

/** The reader stands on the backslash. */
function readEscape(reader: Reader): SetMember {
  const start = reader.at++;
  const named = takeToken(reader, /^(?:[dDwWsS]|[pP]\{L\})/);
  if (named) return named[0][0]!;
  const coded = takeToken(reader, /^(?:x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|u\{[\dA-Fa-f]{1,6}\})/);
  if (coded) {
    const point = parseInt(coded[0].replaceAll(/[xu{}]/g, ''), 16);
    if (point <= 0x10ffff && (point < 0xd800 || point > 0xdfff)) return single(point);
    throw new PatternError(start, escapeAdvice('u'));
  }
  const char = reader.chars[reader.at++];
  if (char === undefined)
    throw new PatternError(start, 'This backslash quotes nothing. Write \\\\ for one.');
  if (char in controls) return single(controls[char]!);
  if (/[\dA-Za-z]/.test(char)) throw new PatternError(start, escapeAdvice(char));
  return literal(char);
}

const posixClasses: Record<string, string> = {
  alpha: 'A-Za-z or \\p{L}',
  alnum: 'A-Za-z0-9',
  digit: '0-9',
  xdigit: '0-9A-Fa-f',
  upper: 'A-Z',
  lower: 'a-z',
  space: '\\s',
};

function refusePosixClass(reader: Reader): void {
  const [whole, name = ''] = /^\[:([a-z]{1,10}):\]/.exec(ahead(reader)) ?? [];
  if (!whole) return;
  const instead = Object.hasOwn(posixClasses, name) ? posixClasses[name] : 'the characters';
  throw new PatternError(reader.at, `${whole} is a POSIX class. Write ${instead} inside [ ].`);
}

function readMember(reader: Reader): SetMember {
  const char = reader.chars[reader.at]!;
  if (char === '\\') return readEscape(reader);
  if (char === '[') {
    refusePosixClass(reader);
    throw new PatternError(reader.at, 'Sets do not nest. Write \\[ for the character.');
  }
  reader.at++;
  return literal(char);
}

function readRange(reader: Reader): SetMember {
  const start = reader.at;
  const low = readMember(reader);
  // A dash after a class, as in [\w-.], is the character itself.
  if (typeof low === 'string' || !/^-[^\]]/.test(ahead(reader))) return low;
  reader.at++;
  const high = readMember(reader);
  if (typeof high !== 'string' && low[0] <= high[0]) return [low[0], high[0]];
  const range = reader.chars.slice(start, reader.at).join('');
  const message = `${range} is not a range from low to high. Swap its ends, or write \\- for a dash.`;
  throw new PatternError(start, message);
}

function readSet(reader: Reader): PatternStep {
  refusePosixClass(reader);
  const start = reader.at++;
  const isNegated = takeToken(reader, /^\^/) !== undefined;
  if (reader.chars[reader.at] === ']')
    throw new PatternError(reader.at, 'This ] leaves its set empty. Write \\] for the character.');
  const members: SetMember[] = [];
  while (reader.chars[reader.at] !== ']') {
    if (reader.at >= reader.chars.length)
      throw new PatternError(start, 'This [ is never closed. Add ], or write \\[ for one.');
    members.push(readRange(reader));
  }
  reader.at++;
  return {does: 'take', members, isNegated};
}

function groupAdvice(text: string): string {
  const [around] = /^\(\?<?[=!]/.exec(text) ?? [];
  if (around)
    return `${around} is look-around, which can take more than linear time. Put that test in a rule, with matches().`;
  if (/^\(\?(P?<|')/.test(text)) return 'Groups have no names. Write a plain (.';
  if (text.startsWith('(?>')) return '(?> is an atomic group. Write a plain (.';
  return 'Only : may follow (?, and there are no flags. For either case, write it like [Aa].';
}

function readGroup(reader: Reader, depth: number): PatternStep[] {
  const start = reader.at;
  if (!takeToken(reader, /^\((?:\?:|(?!\?))/))
    throw new PatternError(start, groupAdvice(ahead(reader)));
  if (depth >= patternLimits.depth)
    throw new PatternError(start, `Groups nest at most ${patternLimits.depth} deep. Remove some.`);
  const steps = readAlternatives(reader, depth + 1);
  if (takeToken(reader, /^\)/)) return steps;
  throw new PatternError(start, 'This ( is never closed. Add ), or write \\( for one.');
}

function readAtom(reader: Reader, depth: number): PatternStep[] {
  const char = reader.chars[reader.at]!;
  if (char === '(') return readGroup(reader, depth);
  grow(reader, 1, reader.at);
  if (char === '[') return [readSet(reader)];
  if ('*+?{'.includes(char)) {
    const advice = `Write \\${char} for the character${char === '*' ? ', or .* for any text' : ''}.`;
    throw new PatternError(reader.at, `This ${char} has nothing to repeat. ${advice}`);
  }
  if (takeToken(reader, /^\./)) return [{does: 'take', members: [], isNegated: true}];
  return [{does: 'take', members: [readMember(reader)], isNegated: false}];
}

function readCount(reader: Reader): {least: number; most: number} | undefined {
  const start = reader.at;
  const [sign] = takeToken(reader, /^[*+?]/) ?? [];
  if (sign) return {least: sign === '+' ? 1 : 0, most: sign === '?' ? 1 : Infinity};
  if (reader.chars[start] !== '{') return undefined;
  const [, low, comma, high] = takeToken(reader, /^\{(\d{1,9})(,?)(\d{0,9})\}/) ?? [];
  if (!low)
    throw new PatternError(start, 'Write a count like {3}, {0,3} or {3,}, or \\{ for a brace.');
  const [least, most] = [Number(low), comma ? Number(high || Infinity) : Number(low)];
  if (Math.max(least, Number(high)) > patternLimits.count || (high && !comma)) {
    const message = `A count is at most ${patternLimits.count}. Write + or *, and let the field's length limit it.`;
    throw new PatternError(start, message);
  }
  if (least > most)
    throw new PatternError(start, `This count runs backwards. Write {${most},${least}}.`);
  return {least, most};
}

function grow(reader: Reader, steps: number, index: number): void {
  reader.size += steps;
  if (reader.size <= patternLimits.steps) return;
  const message = `With its counts written out, the pattern has over ${patternLimits.steps} steps. Write + or * in place of large counts.`;
  throw new PatternError(index, message);
}

function readRepeated(reader: Reader, depth: number): PatternStep[] {
  const atom = readAtom(reader, depth);
  const start = reader.at;
  const count = readCount(reader);
  if (!count) return atom;
  // A lazy repeat matches the same whole values as a greedy one.
  if (!takeToken(reader, /^\?/) && reader.chars[reader.at] === '+')
    throw new PatternError(reader.at, 'This + makes the repeat possessive. Remove it.');
  const {least, most} = count;
  const size = atom.length;
  const isEndless = most === Infinity;
  const rest = isEndless ? (least > 0 ? 1 : size + 2) : (most - least) * (size + 1);
  grow(reader, (least - 1) * size + rest, start);
  const steps = Array.from({length: least}, () => atom).flat();
  if (isEndless && least > 0) return [...steps, {does: 'fork', by: -size}];
  if (isEndless) return [{does: 'fork', by: rest}, ...atom, {does: 'jump', by: 1 - rest}];
  for (let left = rest; left > 0; left -= size + 1) steps.push({does: 'fork', by: left}, ...atom);
  return steps;
}

function readSequence(reader: Reader, depth: number): PatternStep[] {
  const steps: PatternStep[] = [];
  const anchor = (does: 'start' | 'end'): void => {
    grow(reader, 1, reader.at - 1);
    steps.push({does});
  };
  if (takeToken(reader, /^\^/)) anchor('start');
  while (!/^(?:[|)]|$)/.test(ahead(reader))) {
    const start = reader.at;
    const char = reader.chars[start]!;
    if (takeToken(reader, /^\$(?=[|)]|$)/)) anchor('end');
    else if (char === '^' || char === '$') {
      const place = char === '^' ? 'start' : 'end';
      const advice = /^\/.*\/[a-z]*$/.test(reader.chars.join(''))
        ? 'Remove the slashes around the pattern.'
        : `Write \\${char} for the character.`;
      throw new PatternError(start, `${char} belongs at the ${place} only. ${advice}`);
    } else steps.push(...readRepeated(reader, depth));
  }
  return steps;
}

function readAlternatives(reader: Reader, depth: number): PatternStep[] {
  let steps = readSequence(reader, depth);
  while (reader.chars[reader.at] === '|') {
    grow(reader, 2, reader.at++);
    const other = readSequence(reader, depth);
    const skip = {does: 'jump', by: other.length + 1} as const;
    steps = [{does: 'fork', by: steps.length + 2}, ...steps, skip, ...other];
  }
  return steps;
}

/** A pattern outside the subset throws a `PatternError`. */
export function readPattern(pattern: string): readonly PatternStep[] {
  const reader = {chars: [...pattern], at: 0, size: 0};
  const steps = readAlternatives(reader, 0);
  if (reader.at === reader.chars.length) return steps;
  throw new PatternError(reader.at, 'This ) closes nothing. Write \\) for the character.');
}
