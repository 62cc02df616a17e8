// A compiled expression has a type. This file says how a value of one type stands in for another.
import {dayOf, isoPicture} from '../values/date.ts';
import {clockIn, momentIn} from './date-words.ts';

export type ValueType = 'number' | 'text' | 'date' | 'time' | 'datetime' | 'truth';

/**
 * A `Compiled` is an expression whose types have been checked. `compile` makes it, and
 * `evaluateCode` or the C engine runs its `code`.
 */
export type Compiled = Readonly<{
  type: ValueType;
  code: string;
  /** A field that holds a date or a time also has the code that gives its text. */
  textCode?: string;
  /** A value that may be NULL also has the code of its text, which is then empty. */
  blankCode?: string;
  /** A lone field, column or variable has its name here. */
  name?: string;
  picture?: string;
  /** A number that is written as text has at least this many decimals. */
  decimals?: number;
  /** An expression that is only a number or a quoted text has its value here. */
  literal?: string;
  /** Quoted text starts at this place in the expression. */
  at?: number;
  /**
   * This is the same value as a type that tells more, and is used where that type is needed. A
   * datetime column is a date whose finer value is a datetime, and a time column is such a text.
   */
  finer?: Compiled;
}>;

export const typeWords: Record<ValueType, string> = {
  number: 'a number',
  text: 'text',
  date: 'a date',
  time: 'a time',
  datetime: 'a date and time',
  truth: 'true or false',
};

/** Each of these types is written as text by this word. */
const writers: Partial<Record<ValueType, string>> = {date: 'iso', time: 'hms', datetime: 'stamp'};

export const isMoment = ({type}: Pick<Compiled, 'type'>): boolean => type in writers;
export const hasClock = ({type}: Compiled): boolean => type === 'time' || type === 'datetime';
export const finest = (value: Compiled): Compiled => value.finer ?? value;

/** An unknown value has no literal, so it is written as a division by zero. */
export const unknownCode = '1 0 /';

export const quotedCode = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** A date or a time becomes text, and any other value stays as it is. */
export function momentAsText(value: Compiled): Compiled {
  const writer = writers[value.type];
  return writer ? {type: 'text', code: value.textCode ?? `${value.code} ${writer}`} : value;
}

export const wholeDayOf = ({code}: Compiled): Compiled => ({type: 'date', code: `${code} floor`});

function literalAs(literal: string, type: ValueType, picture = isoPicture): string | undefined {
  if (literal === '') return unknownCode;
  if (type === 'time') return clockIn(literal) && `${quotedCode(literal)} clock`;
  if (type === 'datetime' && momentIn(literal)) return `${quotedCode(literal)} moment`;
  const day = dayOf(literal, picture) ?? dayOf(literal, isoPicture);
  return day === undefined ? undefined : day < 0 ? `${-day} neg` : String(day);
}

/**
 * The result is the value as that type, if nothing of it is lost. A date is its day's midnight, and
 * quoted text is read in the record's form, or as a date in `picture`.
 */
export function widened(value: Compiled, type: ValueType, picture?: string): Compiled | undefined {
  if (value.type === type) return value;
  if (!isMoment({type})) return undefined;
  if (value.type === 'text' && value.literal !== undefined) {
    const code = literalAs(value.literal, type, picture);
    return code === undefined ? undefined : {type, code};
  }
  if (value.finer) return widened(value.finer, type);
  return value.type === 'date' && type === 'datetime' ? {type, code: value.code} : undefined;
}

/**
 * Some texts hold a column's time or datetime, in whose spellings 9:30 is 09:30:00. The result has
 * the values as that type, if each is such a text, or is quoted text with a time of day in it.
 */
export function clocksInTexts(values: readonly Compiled[]): Compiled[] | undefined {
  const type = values.map(finest).find(hasClock)?.type;
  if (!type || values.some((each) => each.type !== 'text')) return undefined;
  const clocks = values.flatMap((each) => {
    const isClock = each.literal?.includes(':') ?? each.finer?.type === type;
    return (isClock ? widened(each, type) : undefined) ?? [];
  });
  return clocks.length === values.length ? clocks : undefined;
}

/**
 * The result is the value as a field or a column of that type holds it, or undefined if it cannot.
 * A datetime gives a date its day, and gives a time its time of day.
 */
export function storedAs(value: Compiled, type: ValueType): Compiled | undefined {
  if (type === 'text' && isMoment(value)) return momentAsText(value);
  const [whole, fine] = [widened(value, type), finest(value)];
  if (whole || fine.type !== 'datetime') return whole;
  if (type === 'date') return wholeDayOf(fine);
  return type === 'time' ? {type, code: `${fine.code} time`} : undefined;
}
