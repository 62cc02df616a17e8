// This table has every operator and function of the language but the comparisons: what each takes,
// what it gives, and the code that it becomes.
import {patternProblem} from '../values/pattern.ts';
import {asText} from './as-text.ts';
import {comparison} from './comparison.ts';
import {clocksInTexts, momentAsText, type Compiled, type ValueType} from './compiled.ts';
import {ExpressionError, type ExpressionToken} from './parse.ts';

/** A form lists the operands' types, the result's type, and the words that follow the operands. */
export type Form = readonly [takes: readonly ValueType[], gives: ValueType, words: string];

/** An operator or a function is an `Operation`. Its first form that fits the operands is used. */
export type Operation = Readonly<{
  forms: readonly Form[];
  /** A form of two operands also takes more, and is applied to each in turn. */
  repeats?: boolean;
  /**
   * A date that fits no form is tried as text. `first` tries that before quoted text is read as a
   * date, and `never` does not try it.
   */
  datesAsText?: 'first' | 'never';
  /** An error gives this advice in place of the forms. */
  usage?: string;
  /** This throws for operands of the right types that still will not do. */
  check?: (operands: readonly Compiled[], token: ExpressionToken) => void;
  /** This writes the code where the form's words are not enough. */
  codeOf?: (operands: readonly Compiled[]) => string;
  /** This compiles the calls that no form describes, and gives undefined for the others. */
  compile?: (given: readonly Compiled[], token: ExpressionToken) => Compiled | undefined;
}>;

const mostPlaces = 30;
/** `oneof` repeats the code of its first operand, so one inside another could grow without end. */
const longestRepeated = 1_000_000;

const ordered = ['number', 'text', 'date', 'datetime', 'time'] as const;
const everyType = [...ordered, 'truth'] as const;

const taking = (takes: readonly ValueType[], gives: ValueType, words: string): Operation => ({
  forms: [[takes, gives, words]],
});

const partOfDate = (word: string): Operation => ({
  forms: [
    [['date'], 'number', word],
    [['datetime'], 'number', `floor ${word}`],
  ],
});

/** The least or the greatest of some time columns is found by the clock, and is text as they are. */
function extremeClock(word: string, given: readonly Compiled[]): Compiled | undefined {
  const [first, ...rest] = clocksInTexts(given) ?? [];
  if (first?.type !== 'time' || rest.length === 0) return undefined;
  const code = [first.code, ...rest.map((each) => `${each.code} ${word}`)].join(' ');
  const finer = {type: first.type, code};
  return {...momentAsText(finer), finer};
}

const extreme = (word: string): Operation => ({
  forms: ordered.map((type) => [[type, type], type, word]),
  repeats: true,
  datesAsText: 'never',
  usage: 'two or more numbers, texts, dates or times, all of one kind',
  compile: (given) => extremeClock(word, given),
});

function checkPlaces([, places]: readonly Compiled[], {at}: ExpressionToken): void {
  if (!places || (/^\d+$/.test(places.code) && Number(places.code) <= mostPlaces)) return;
  throw new ExpressionError(`"round" takes its decimals as a number from 0 to ${mostPlaces}.`, at);
}

function checkPattern([, pattern]: readonly Compiled[], token: ExpressionToken): void {
  const {literal, at = token.at} = pattern!;
  if (literal === undefined)
    throw new ExpressionError('"matches" takes its pattern as text in quotes.', token.at);
  const problem = patternProblem(literal);
  if (!problem) return;
  const before = [...literal].slice(0, problem.index).join('');
  throw new ExpressionError(`In the pattern: ${problem.message}`, at + 1 + before.length);
}

/** A field is empty only if nothing is in it, though an empty number counts as 0 elsewhere. */
const emptyCode = ({name, code}: Compiled): string => (name ? `?${name} '' =` : `${code} empty`);

function firstFilled([first, ...rest]: readonly Compiled[]): string {
  if (rest.length === 0) return first!.code;
  return first!.name
    ? `${emptyCode(first!)} ${firstFilled(rest)} ${first!.code} if`
    : `${first!.code} ${firstFilled(rest)} coalesce`;
}

/** The halves are joined evenly, because a database limits how deep a condition may be. */
function anyOf(codes: readonly string[]): string {
  const half = codes.length >> 1;
  return half === 0 ? codes[0]! : `${anyOf(codes.slice(0, half))} ${anyOf(codes.slice(half))} or`;
}

function oneOf(given: readonly Compiled[], token: ExpressionToken): Compiled | undefined {
  const [value, ...choices] = given;
  if (!value || choices.length === 0) return undefined;
  if (value.code.length * choices.length > longestRepeated)
    throw new ExpressionError('This "oneof" is too long when written out. Simplify it.', token.at);
  const tests = choices.map((choice) => comparison(token, value, choice, '=').code);
  return {type: 'truth', code: anyOf(tests)};
}

// prettier-ignore
export const operators: ReadonlyMap<string, Operation> = new Map(Object.entries<Operation>({
  '+': {
    datesAsText: 'first',
    forms: [
      [['number', 'number'], 'number', '+'], [['date', 'number'], 'date', '+'],
      [['text', 'text'], 'text', 'join'], [['number', 'date'], 'date', '+'],
      [['datetime', 'number'], 'datetime', '+'], [['number', 'datetime'], 'datetime', '+'],
      [['time', 'number'], 'time', '+ wrap'], [['number', 'time'], 'time', '+ wrap'],
      [['date', 'time'], 'datetime', '1440 / +'], [['number'], 'number', '0 +'],
    ],
  },
  '-': {
    forms: [
      [['number', 'number'], 'number', '-'], [['date', 'number'], 'date', '-'],
      [['date', 'date'], 'number', '-'], [['datetime', 'number'], 'datetime', '-'],
      [['date', 'datetime'], 'number', 'floor -'], [['datetime', 'date'], 'number', '- floor'],
      [['datetime', 'datetime'], 'number', '-'], [['time', 'number'], 'time', '- wrap'],
      [['time', 'time'], 'number', '-'], [['number'], 'number', 'neg'],
    ],
  },
  '*': taking(['number', 'number'], 'number', '*'),
  '/': taking(['number', 'number'], 'number', '/'),
  and: taking(['truth', 'truth'], 'truth', 'and'),
  or: taking(['truth', 'truth'], 'truth', 'or'),
  not: taking(['truth'], 'truth', 'not'),
}));

// prettier-ignore
export const functions: ReadonlyMap<string, Operation> = new Map(Object.entries<Operation>({
  if: {forms: everyType.map((type) => [['truth', type, type], type, 'if']), datesAsText: 'first'},
  coalesce: {
    forms: everyType.map((type) => [[type, type], type, 'coalesce']),
    repeats: true,
    usage: 'two or more values of one kind',
    codeOf: firstFilled,
  },
  empty: {
    forms: everyType.map((type) => [[type], 'truth', 'empty']),
    usage: 'one value',
    codeOf: ([value]) => emptyCode(value!),
  },
  oneof: {forms: [], usage: 'a value, and then the values that it may be', compile: oneOf},

  len: taking(['text'], 'number', 'len'),
  upper: taking(['text'], 'text', 'upper'),
  lower: taking(['text'], 'text', 'lower'),
  trim: taking(['text'], 'text', 'trim'),
  left: taking(['text', 'number'], 'text', 'left'),
  right: taking(['text', 'number'], 'text', 'right'),
  mid: {forms: [[['text', 'number', 'number'], 'text', 'mid'], [['text', 'number'], 'text', '999999999 mid']]},
  replace: taking(['text', 'text', 'text'], 'text', 'replace'),
  position: taking(['text', 'text'], 'number', 'position'),
  contains: taking(['text', 'text'], 'truth', 'contains'),
  starts: taking(['text', 'text'], 'truth', 'starts'),
  ends: taking(['text', 'text'], 'truth', 'ends'),
  matches: {...taking(['text', 'text'], 'truth', 'matches'), check: checkPattern},

  abs: taking(['number'], 'number', 'abs'),
  round: {forms: [[['number', 'number'], 'number', 'round'], [['number'], 'number', '0 round']], check: checkPlaces},
  int: taking(['number'], 'number', 'int'),
  mod: taking(['number', 'number'], 'number', 'mod'),
  min: extreme('min'),
  max: extreme('max'),
  number: {forms: [[['text'], 'number', 'number'], [['number'], 'number', '0 +']], datesAsText: 'never'},
  text: {forms: [], usage: 'one value, or else a number, date or time and its picture in quotes', compile: asText},

  today: taking([], 'date', 'today'),
  now: taking([], 'datetime', 'now'),
  year: partOfDate('year'),
  month: partOfDate('month'),
  day: partOfDate('day'),
  weekday: partOfDate('weekday'),
  add_months: {forms: [[['date', 'number'], 'date', 'months'], [['datetime', 'number'], 'datetime', 'months']]},
  date: {
    datesAsText: 'never',
    forms: [
      [['number', 'number', 'number'], 'date', 'date'], [['datetime'], 'date', 'floor'],
      [['text'], 'date', 'moment floor'],
    ],
  },
  time: {forms: [[['datetime'], 'time', 'time'], [['time'], 'time', '0 +'], [['text'], 'time', 'clock']]},
  datetime: {forms: [[['datetime'], 'datetime', '0 +'], [['text'], 'datetime', 'moment']], datesAsText: 'never'},

  // These three are Clarion's.
  clip: taking(['text'], 'text', 'clip'),
  sub: taking(['text', 'number', 'number'], 'text', 'sub'),
  instring: {
    forms: [
      [['text', 'text'], 'number', '0 1 instring'], [['text', 'text', 'number'], 'number', '1 instring'],
      [['text', 'text', 'number', 'number'], 'number', 'instring'],
    ],
  },
}));
