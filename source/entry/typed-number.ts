// This file reads numbers as people write them, such as -$1,234.50 or 1 234,50 €. The text stays as
// it was typed until the field is left, since only the whole of it tells a decimal mark from a
// grouping mark.
import {say} from '../model/locale/say.ts';
import type {Locale} from '../model/locale/locale.ts';
import {isDigit} from '../model/text/letters.ts';
import {holdsDecimals} from '../model/screen/field-kinds.ts';
import {parseNumber} from './number.ts';
import {sayAbout, type Subject} from './say-about.ts';
import type {Chars} from './text.ts';

/** The locale's marks decide only those numbers that could be read in two ways. */
export type TypedNumber = Subject & Readonly<{text: Chars}>;

/** A number's body is its digits and marks, without the sign and the currency. */
type Body = Readonly<{isNegative: boolean; digits: string}>;
/** This is a body, cut at the mark that is taken for the decimal point. */
type NumberParts = Readonly<{isNegative: boolean; whole: string; fraction?: string}>;

const groupSize = 3;
const anyMark = /[., ']/g;

/** The signs for cents and the like are not among these, since 50¢ is not 50. */
const currency = /[$£¤¥֏৳฿៛\u20a0-\u20a4\u20a6-\u20af\u20b1-\u20c1]/;
const isCurrency = (char = ''): boolean => currency.test(char);

// prettier-ignore
const dollarSigns = ['R$', 'US$', 'A$', 'AU$', 'C$', 'CA$', 'HK$', 'MX$', 'NT$', 'NZ$', 'S$'];

/** This measures the currency sign that a text starts with. The text may end inside the sign. */
function currencySize(text: Chars): number {
  if (isCurrency(text[0])) return 1;
  const start = text.join('');
  const sign = dollarSigns.find((each) => start.startsWith(each) || each.startsWith(start));
  return Math.min(sign?.length ?? 0, text.length);
}

function bodyOf(text: Chars): Body {
  let [from, to] = [0, text.length];
  const takeFirst = (holds: boolean): boolean => holds && ++from > 0;
  const takeLast = (holds: boolean): boolean => holds && from < to && to-- > 0;
  const hasSignFirst = takeFirst(text[from] === '-');
  const signSize = currencySize(text.slice(from));
  const hasCurrencyFirst = signSize > 0;
  from += signSize;
  takeFirst(hasCurrencyFirst && text[from] === ' ');
  const isNegative = hasSignFirst || takeFirst(text[from] === '-');
  takeLast(text[to - 1] === ' ');
  if (takeLast(!hasCurrencyFirst && isCurrency(text[to - 1]))) takeLast(text[to - 1] === ' ');
  return {isNegative, digits: text.slice(from, to).join('')};
}

function strayRefusal(locale: Locale, {digits}: Body): string | undefined {
  const stray = [...digits].find((char) => !isDigit(char) && !`., '`.includes(char));
  if (stray === undefined) return undefined;
  if (stray === '-') return say(locale, 'minus_first');
  return say(locale, isCurrency(stray) ? 'one_currency' : 'type_digit');
}

/**
 * The last mark may be the point if it is a full stop or a comma, and the only one of its kind.
 * Otherwise the result is -1.
 */
function possiblePoint(digits: string): number {
  const last = digits.search(/[.,]\d*$/);
  return digits.indexOf(digits[last]!) === last ? last : -1;
}

const cutAt = ({isNegative, digits}: Body, point: number): NumberParts =>
  point < 0
    ? {isNegative, whole: digits}
    : {isNegative, whole: digits.slice(0, point), fraction: digits.slice(point + 1)};

/** The size counts the sign. A group that has been begun will have three digits. */
function wholeSize({isNegative, whole}: NumberParts): number {
  const [first = '', ...groups] = whole.split(anyMark);
  const sizes = groups.map(({length}) => Math.max(groupSize, length));
  return sizes.reduce((sum, size) => sum + size, first.length + Number(isNegative));
}

const sizeOf = (reading: NumberParts): number =>
  wholeSize(reading) + (reading.fraction === undefined ? 0 : 1 + reading.fraction.length);

function fractionRefusal({field, locale}: Subject, {fraction}: NumberParts): string | undefined {
  const {decimals, floats} = field;
  if (fraction === undefined) return undefined;
  if (holdsDecimals(field) && (floats || fraction.length <= decimals)) return undefined;
  if (decimals === 0) return say(locale, 'whole_number');
  return say(locale, decimals > 1 ? 'most_decimals' : 'one_decimal', {decimals});
}

function roomRefusal(
  {field: {length, decimals}, locale}: Subject,
  reading: NumberParts,
): string | undefined {
  if (decimals > 0 && wholeSize(reading) > length - decimals - 1) {
    return say(locale, 'no_room_before_point');
  }
  return sizeOf(reading) > length ? say(locale, 'field_full') : undefined;
}

/**
 * Digits are grouped if one kind of mark parts them into threes. With `isOpen`, the last group may
 * be unfinished.
 */
function isGrouped(whole: string, isOpen = false): boolean {
  const [first = '', ...groups] = whole.split(/\D/.exec(whole)?.[0] ?? ' ');
  const isGroup = (group: string, index: number): boolean =>
    (isOpen && index === groups.length - 1 ? /^\d{0,3}$/ : /^\d{3}$/).test(group);
  return /^[1-9]\d{0,2}$/.test(first) && groups.every(isGroup);
}

/**
 * This tells whether more keys could make a valid number. The locale's decimal mark can group
 * digits only as in 1.234,5 or 1.234.567.
 */
function mayGrow(typed: TypedNumber, reading: NumberParts): boolean {
  const {field, locale} = typed;
  if (fractionRefusal(typed, reading) ?? roomRefusal(typed, reading)) return false;
  const points = reading.whole.split(locale.decimal).length - 1;
  if (points === 0) return true;
  const hasSequel = points > 1 || field.decimals > 0 || field.floats;
  const hasRoom = hasSequel || wholeSize(reading) + groupSize <= field.length;
  return hasRoom && isGrouped(reading.whole, true);
}

/** A key is refused if the text is then not even the start of a number that the field can hold. */
export function keyRefusal(typed: TypedNumber): string | undefined {
  const {field, locale, text} = typed;
  const body = bodyOf(text);
  const stray = strayRefusal(locale, body);
  if (stray) return stray;
  const point = possiblePoint(body.digits);
  if (mayGrow(typed, cutAt(body, point)) || mayGrow(typed, cutAt(body, -1))) return undefined;
  const own = body.digits.indexOf(locale.decimal);
  if (own >= 0 && own !== point) {
    if (!holdsDecimals(field)) return say(locale, 'whole_number');
    const isTwice = body.digits.includes(locale.decimal, own + 1);
    return say(locale, isTwice ? 'one_point' : 'type_digit');
  }
  const isFraction = own >= 0 || (point >= 0 && !isGrouped(body.digits, true));
  const reading = cutAt(body, isFraction ? point : -1);
  return fractionRefusal(typed, reading) ?? roomRefusal(typed, reading);
}

type Unreadable = 'ambiguous' | 'malformed';

function readingOf({field, locale, text}: TypedNumber): NumberParts | Unreadable {
  const body = bodyOf(text);
  if (strayRefusal(locale, body) || !/\d/.test(body.digits)) return 'malformed';
  const point = possiblePoint(body.digits);
  const reading = cutAt(body, point);
  const {whole, fraction} = reading;
  if (/\D/.test(whole)) return isGrouped(whole) ? reading : 'malformed';
  const mark = body.digits[point];
  if (fraction === undefined || mark === locale.decimal || /^\d\d?$/.test(fraction)) return reading;
  if (!isGrouped(body.digits)) return 'malformed';
  const isGroup = mark === locale.group && field.decimals < groupSize && !field.floats;
  return isGroup ? cutAt(body, -1) : 'ambiguous';
}

/**
 * The number comes as `parseNumber` gives it. It is `''` unless the text means exactly one number
 * whose decimals fit.
 */
export function typedNumber(typed: TypedNumber): string {
  const reading = readingOf(typed);
  if (typeof reading === 'string' || fractionRefusal(typed, reading)) return '';
  const {isNegative, whole, fraction = ''} = reading;
  return parseNumber(`${isNegative ? '-' : ''}${whole.replaceAll(anyMark, '')}.${fraction}`);
}

/** This says why the finished text is not a number that the field can hold. */
export function numberRefusal(typed: TypedNumber): string | undefined {
  const {field, locale} = typed;
  const reading = readingOf(typed);
  if (reading === 'ambiguous') {
    return sayAbout(typed, 'ambiguous_number', {fraction: `1${locale.decimal}234`});
  }
  if (reading === 'malformed') {
    const fraction = field.decimals > 0 ? `${locale.decimal}5` : '';
    const grouped = `1${locale.group}234${fraction}`;
    return sayAbout(typed, 'not_a_number', {plain: `1234${fraction}`, grouped});
  }
  return fractionRefusal(typed, reading) ?? roomRefusal(typed, reading);
}

/**
 * A number is full when it has all its digits. 1,23 is not full where it could still become 1,234.
 */
export function isNumberFull(typed: TypedNumber): boolean {
  const {field, locale, text} = typed;
  const reading = readingOf(typed);
  if (typeof reading === 'string' || fractionRefusal(typed, reading)) return false;
  const body = bodyOf(text);
  const isOtherMark = reading.fraction !== undefined && !body.digits.includes(locale.decimal);
  const mayGroup = isOtherMark && isGrouped(body.digits, true);
  if (mayGroup && !roomRefusal(typed, cutAt(body, -1))) return false;
  const decimals = reading.fraction?.length ?? 0;
  const hasAllDecimals = field.decimals > 0 && !field.floats && decimals >= field.decimals;
  return hasAllDecimals || sizeOf(reading) >= field.length;
}
