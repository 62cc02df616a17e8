// A number's picture, such as $99,999.99 or Clarion's @N$10.2, says how the number is shown.
import {isDigit, isLetter} from '../text/letters.ts';
import {textWidth} from '../text/width.ts';
import {decimalOf, decimalPattern, fractionOf} from './fraction.ts';

/** A picture's `.` and `,` stand for these marks of the locale. */
export type NumberMarks = Readonly<{decimal: string; group: string}>;

/** This text stands before and after the digits. */
type Affixes = readonly [before: string, after: string];

export type NumberPicture = Readonly<{
  width: number;
  wholeDigits: number;
  decimals: number;
  /** Zeros make up this many digits before the point. */
  leastDigits: number;
  /** The last group has three digits, and each other has this many. It is 0 with no grouping. */
  groupSize: number;
  /** The picture names these marks itself, so they do not follow the locale. */
  ownMarks: Partial<NumberMarks>;
  /** The picture keeps a place for the sign. Otherwise a minus takes the place of a digit. */
  isSigned: boolean;
  positive: Affixes;
  negative: Affixes;
  /** This character fills the cells that the digits leave. With none, the currency floats. */
  fill: string;
  isBlankAtZero: boolean;
}>;

type Signs = Pick<NumberPicture, 'isSigned' | 'positive' | 'negative'>;
/** A character's `role` is itself if it can mean something, and `''` if it is only text. */
type Mark = {char: string; role: string};

const textOf = (marks: readonly Mark[]): string => marks.map(({char}) => char).join('');
const rolesOf = (marks: readonly Mark[]): string => marks.map(({role}) => role || '~').join('');
const isWordy = (char = ''): boolean => char !== '' && char !== 'Z' && isLetter(char);

/** The Z of CZK and the full stop of Fr. are text. In $$$9, each $ after the first is a digit. */
function marksOf(picture: string): Mark[] {
  const marks = Array.from(picture.matchAll(/(\\?)(.)/gsu), ([, quote, char = '']) => ({
    char,
    role: quote || char > '~' ? '' : char,
  }));
  let floating = '';
  for (const [index, mark] of marks.entries()) {
    const [before, after] = [marks[index - 1]?.char, marks[index + 1]?.char];
    const isInWord = (isWordy(before) || isWordy(after)) && before !== 'Z' && after !== 'Z';
    if (mark.role === 'Z' ? isInWord : mark.role === '.' && isWordy(before)) mark.role = '';
    else if (floating && mark.role === floating) mark.role = '9';
    else if (/[9#Z0*]/.test(mark.role)) floating = '';
    else if (/[$+-]/.test(mark.role) && after === mark.role) floating = mark.role;
  }
  return marks;
}

/** A sign after the digits leaves blanks when it is not shown, so that a column stays in line. */
function signsOf(before: readonly Mark[], after: readonly Mark[]): Signs | string {
  const [head, tail] = [rolesOf(before), rolesOf(after)];
  if (/\d/.test(head + tail)) return 'has a figure that is no place for a digit. Use 9, #, Z or 0';
  if (/[A-Za-z]-/.test(head)) {
    return 'has a - after a letter. Put a sign first or last, or write \\- for a dash';
  }
  const opens = head.search(/\([^)]*$/);
  const closes = /^[^(]*\)/.test(tail) ? tail.indexOf(')') : -1;
  if (opens < 0 !== closes < 0) return 'has a bracket with no partner';
  const first = [...head.matchAll(/[-+]/g)];
  const last = [...tail.matchAll(/[-+]|(?<![A-Za-z])(CR|DB)(?![A-Za-z])/g)];
  const count = first.length + last.length + Number(opens >= 0);
  if (count > 1) return 'has more than one sign. Use one of -, +, CR, DB and brackets';

  const written = (marks: readonly Mark[], at: number, size: number, sign: string): string =>
    at < 0 ? textOf(marks) : textOf(marks.slice(0, at)) + sign + textOf(marks.slice(at + size));
  const [lead = '', trail = ''] = [first[0]?.[0], last[0]?.[0]];
  const [leadAt, trailAt] = [first[0]?.index ?? opens, last[0]?.index ?? closes];
  const size = trail.length || 1;
  return {
    isSigned: count > 0,
    positive: [
      written(before, leadAt, 1, lead === '+' ? '+' : ''),
      written(after, trailAt, size, trail === '+' ? '+' : ' '.repeat(size)),
    ],
    negative: [
      (count > 0 ? '' : '-') + written(before, leadAt, 1, lead ? '-' : '('),
      written(after, trailAt, size, trail === '+' ? '-' : trail || ')'),
    ],
  };
}

function readWritten(picture: string): NumberPicture | string {
  const marks = marksOf(picture);
  if (marks.at(-1)?.role === '\\') {
    return 'ends in a backslash that quotes nothing. Write \\\\ for one';
  }
  const found = /\.?[9#Z0*](.*[9#Z0*])?/.exec(rolesOf(marks));
  if (!found) return 'has no place for a digit. Use 9, #, Z or 0';
  const [body] = found;
  const after = marks.slice(found.index + body.length);
  if (/[^9#Z0*,. ']/.test(body)) {
    return 'has text among its digits. For a mask, make the field a character field';
  }
  const [whole = '', fraction = '', ...more] = body.split('.');
  const mark = /[, ']/.exec(whole)?.[0] ?? ',';
  const isGrouped = /^(9{0,3}((_99)*|(_999)*)_999|9*)$/.test(
    whole.replaceAll(/[#Z0*]/g, '9').replaceAll(mark, '_'),
  );
  if (more.length > 0 || /[, ']/.test(fraction) || !isGrouped || after[0]?.role === ',') {
    return "has a misplaced mark. Write it like 9,999.99, whose marks stand for the locale's";
  }
  const signs = signsOf(marks.slice(0, found.index), after);
  if (typeof signs === 'string') return signs;
  const groups = whole.split(mark);
  const digits = groups.join('');
  const zero = digits.indexOf('0');
  return {
    ...signs,
    width: textWidth(textOf(marks)),
    wholeDigits: digits.length,
    decimals: fraction.length,
    leastDigits: zero < 0 ? Math.min(1, digits.length) : digits.length - zero,
    groupSize: groups.length > 2 ? groups[1]!.length : 3 * (groups.length - 1),
    ownMarks: mark === ',' ? {} : {group: mark},
    fill: whole.includes('*') ? '*' : '',
    isBlankAtZero: false,
  };
}

/** The parts are currency and sign, fill, size, grouping, places, sign and currency, and B. */
const clarion =
  /^@n((?:[-($]|~[^~]*~)*)([0_*]?)([1-9]\d?)(_|\.(?!\d))?(?:([.'`v])(\d{0,2}))?((?:[-)$]|~[^~]*~)*)(b?)$/i;

function clarionAffix(text: string): Mark[] {
  return text
    .split('~')
    .flatMap((part, index) => Array.from(part, (char) => ({char, role: index % 2 ? '' : char})));
}

function readClarion(picture: string): NumberPicture | string {
  const parts = clarion.exec(picture);
  if (!parts) return "is not one of Clarion's number pictures. Write it like @N$-12.2";
  const [, head = '', fill = '', size, grouping, point = '.', places, tail = '', blank] = parts;
  const [before, after] = [clarionAffix(head), clarionAffix(tail)];
  const signs = signsOf(before, after);
  if (typeof signs === 'string') return signs;
  const [width, decimals] = [Number(size), Number(places ?? 0)];
  const cells = width - textWidth(textOf([...before, ...after])) - decimals - Math.sign(decimals);
  if (cells < (decimals > 0 ? 0 : 1)) return 'has no room for its digits. Give it a larger size';
  const isGrouped = grouping !== undefined || (fill !== '0' && fill !== '_');
  const wholeDigits = isGrouped ? cells - Math.floor(cells / 4) : cells;
  const hasComma = grouping === '.' || point === "'" || point === '`';
  const marks = hasComma ? {decimal: ',', group: '.'} : {};
  return {
    ...signs,
    width,
    wholeDigits,
    decimals,
    leastDigits: fill === '0' ? wholeDigits : Math.min(1, wholeDigits),
    groupSize: isGrouped ? 3 : 0,
    ownMarks: grouping === '_' ? {...marks, group: ' '} : marks,
    fill: fill === '0' ? '' : fill.replace('_', ' '),
    isBlankAtZero: blank !== '',
  };
}

const known = new Map<string, NumberPicture | string>();
const mostKnown = 500;

function read(picture: string): NumberPicture | string {
  if (!known.has(picture)) {
    if (known.size >= mostKnown) known.clear();
    known.set(picture, picture.startsWith('@') ? readClarion(picture) : readWritten(picture));
  }
  return known.get(picture)!;
}

/** The result is undefined if the picture is missing, or is no number's picture. */
export function numberPictureOf(picture: string | undefined): NumberPicture | undefined {
  const result = picture ? read(picture) : undefined;
  return typeof result === 'string' ? undefined : result;
}

/** The problem is worded to follow the picture's own text. */
export function numberPictureProblem(picture: string): string | undefined {
  const result = read(picture);
  return typeof result === 'string' ? result : undefined;
}

function grouped(digits: string, size: number, mark: string): string {
  let text = digits;
  for (let at = digits.length - 3; size > 0 && at > 0; at -= size) {
    text = text.slice(0, at) + mark + text.slice(at);
  }
  return text;
}

function laidOut(
  number: string,
  picture: NumberPicture,
  locale: NumberMarks,
  decimals: number,
): string {
  const {decimal = locale.decimal, group = locale.group} = picture.ownMarks;
  const rounded = decimalOf(fractionOf(number), decimals);
  if (picture.isBlankAtZero && !/[1-9]/.test(rounded)) return '';
  const isNegative = !isDigit(rounded[0]!);
  const [whole = '', fraction] = rounded.replace(/^-?0*/, '').split('.');
  const givesPlace = isNegative && !picture.isSigned && picture.wholeDigits > 1;
  const least = Math.min(picture.leastDigits, picture.wholeDigits - Number(givesPlace));
  const digits =
    grouped(whole.padStart(least, '0'), picture.groupSize, group) +
    (fraction === undefined ? '' : decimal + fraction);
  const [before, after] = isNegative ? picture.negative : picture.positive;
  const spare = Math.max(0, picture.width - textWidth(before + digits + after));
  return before + picture.fill.repeat(spare) + digits + after;
}

/** This is a plain number with the locale's decimal mark, as it shows with no picture. */
export const withDecimalMark = (number: string, {decimal}: NumberMarks): string =>
  decimalPattern.test(number) ? number.replace('.', decimal) : number;

/**
 * This shows a plain number, such as `-1234.5`, rounded to the picture's decimals. The result has no
 * blanks before it, so it is meant to stand at the right of its cells. It keeps every whole digit
 * and the sign, even if it is then wider than the picture. Text that is no number stays as it is.
 */
export function formatNumber(number: string, picture: string, marks: NumberMarks): string {
  const layout = numberPictureOf(picture);
  if (!layout || !decimalPattern.test(number)) return withDecimalMark(number, marks);
  return laidOut(number, layout, marks, layout.decimals);
}

/**
 * This works like `formatNumber`, but rounds nothing. If the result would be wider than `width`, it
 * is the number with no picture, which may be too wide as well.
 */
export function fittedNumber(
  number: string,
  picture: string | undefined,
  marks: NumberMarks,
  width: number,
): string {
  const layout = numberPictureOf(picture);
  if (!layout || !decimalPattern.test(number)) return withDecimalMark(number, marks);
  const decimals = number.split('.')[1]?.replace(/0+$/, '').length ?? 0;
  const text = laidOut(number, layout, marks, Math.max(layout.decimals, decimals));
  return textWidth(text) <= width ? text : withDecimalMark(number, marks);
}
