// This module turns patterns into the tables that GS-MATCH follows in a SCREEN SECTION program.
import {isLetter, lower, upper} from '../../../model/text/letters.ts';
import {formatNamed} from '../../../model/values/formats.ts';
import {positionsOf} from '../../../model/values/mask.ts';
import {stepTakes} from '../../../model/values/pattern.ts';
import {readPattern, type SetMember} from '../../../model/values/pattern-syntax.ts';
import type {FieldContext, ScreenContext} from '../../context/types.ts';

/** `fault` is the key of the message for a value that does not match. */
export type PatternTest = Readonly<{pattern: string; fault: string; checksum: string | null}>;

/**
 * `starts` leads from a pattern to its first step. Steps and ranges are entries of 14 characters,
 * which parts/matcher.liquid declares, and come in pieces that each fit a literal.
 */
export type Matcher = Readonly<{
  starts: Record<string, number>;
  steps: string[];
  ranges: string[];
  step_count: number;
  range_count: number;
  /** This many of the first ranges hold the letters, which all steps share. */
  letter_count: number;
}>;

type Range = [low: number, high: number];

const setOf = (chars: Iterable<string>): string =>
  `[${Array.from(chars, (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`).join('')}]`;

/** The pattern meets the value as it is kept, so it allows for what the field has added. */
function patternOfOnly({only, style, mask, is_number}: FieldContext): string {
  const listed = [...only!];
  if (is_number) {
    const any = `${setOf(listed)}*`;
    return any + (/[.,]/.test(only!) ? `0?(\\.${any}0*)?` : '(\\.0*)?');
  }
  const cased = (change: typeof upper): string[] => listed.map(change);
  if (style === 'F') return `${setOf([...listed, ...cased(upper)])}${setOf(listed)}*`;
  const positions = positionsOf(mask ?? '');
  const isRaised = style === 'U' || positions.some(({slot}) => slot === '!');
  const punctuation = positions.flatMap(({slot, char}) => (slot ? [] : char));
  const others = isRaised ? cased(upper) : style === 'L' ? cased(lower) : [];
  return `${setOf([...listed, ...others, ...punctuation])}*`;
}

export function patternTestsOf(field: FieldContext): PatternTest[] {
  const {only, format, pattern} = field;
  const tests: PatternTest[] = [];
  if (only) tests.push({pattern: patternOfOnly(field), fault: 'has_a_character', checksum: null});
  if (format) {
    const {patterns, checksum = null} = formatNamed(format);
    tests.push(...patterns.map((each) => ({pattern: each, fault: `not_${format}`, checksum})));
  }
  return pattern ? [...tests, {pattern, fault: 'no_match', checksum: null}] : tests;
}

const lastPoint = 0x10ffff;
const lastLetter = 0x3ffff;
const lastWhiteSpace = 0xfeff;

/** The test must give the same answer for every code point after `last`. */
function rangesWhere(test: (char: string) => boolean, last: number): Range[] {
  const ranges: Range[] = [];
  for (let point = 0; point <= last + 1; point++) {
    if (!test(String.fromCodePoint(point))) continue;
    if (ranges.at(-1)?.[1] !== point - 1) ranges.push([point, point]);
    ranges.at(-1)![1] = point > last ? lastPoint : point;
  }
  return ranges;
}

const classRanges = new Map<string, Range[]>();

function rangesOf(member: SetMember): readonly (readonly [number, number])[] {
  if (typeof member !== 'string') return [member];
  if (/p/i.test(member)) return [];
  const step = {does: 'take', members: [member], isNegated: false} as const;
  const last = /s/i.test(member) ? lastWhiteSpace : 0x7f;
  if (!classRanges.has(member))
    classRanges.set(
      member,
      rangesWhere((char) => stepTakes(step, char), last),
    );
  return classRanges.get(member)!;
}

const digits = (number: number, size: number): string => String(number).padStart(size, '0');
const rangeEntry = (range: readonly number[]): string =>
  range.map((end) => digits(end, 7)).join('');
const stepEntry = (kind: string, first = 0, last = 0): string =>
  kind.padEnd(2) + digits(first, 6) + digits(last, 6);
const piecesOf = (entries: readonly string[]): string[] =>
  entries.join('').match(/.{1,1400}/g) ?? [];

/** The result is null if no field has a format, a pattern or an `only`. */
export function cobolMatcher(screens: readonly ScreenContext[]): Matcher | null {
  const patterns = new Set<string>();
  for (const screen of screens) {
    for (const {pattern} of screen.fields.flatMap(patternTestsOf)) patterns.add(pattern);
  }
  if (patterns.size === 0) return null;
  const hasLetters = [...patterns].some((pattern) => /\\p\{L\}/i.test(pattern));
  const ranges = hasLetters ? rangesWhere(isLetter, lastLetter).map(rangeEntry) : [];
  const letter_count = ranges.length;
  const sets = new Map<string, number>();

  function takingEntry(members: readonly SetMember[], isNegated: boolean): string {
    const own = members.flatMap(rangesOf).map(rangeEntry);
    if (!sets.has(own.join())) sets.set(own.join(), ranges.push(...own) - own.length + 1);
    const first = sets.get(own.join())!;
    const letters = Number(members.includes('p')) + 2 * Number(members.includes('P'));
    return stepEntry((isNegated ? 'O' : 'A') + letters, first, first + own.length - 1);
  }

  const steps: string[] = [];
  const starts = [...patterns].map((pattern): [string, number] => {
    const start = steps.length + 1;
    for (const step of readPattern(pattern)) {
      const target = 'by' in step ? steps.length + 1 + step.by : 0;
      if (step.does === 'take') steps.push(takingEntry(step.members, step.isNegated));
      else steps.push(stepEntry(upper(step.does[0]!), target));
    }
    steps.push(stepEntry('M'));
    return [pattern, start];
  });
  // COBOL has no empty table.
  if (ranges.length === 0) ranges.push(rangeEntry([0, 0]));
  return {
    starts: Object.fromEntries(starts),
    steps: piecesOf(steps),
    ranges: piecesOf(ranges),
    step_count: steps.length,
    range_count: ranges.length,
    letter_count,
  };
}
