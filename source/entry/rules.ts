// This file has the rules that a field's own value must meet, in the order that they run.
import {say} from '../model/locale/say.ts';
import {isControl, kindOf} from '../model/screen/field-kinds.ts';
import {compareText} from '../model/text/letters.ts';
import {trimBlanks} from '../model/text/lines.ts';
import type {Complaint} from './caret.ts';
import {withoutStrays} from './choices/checks.ts';
import {isRealDate} from '../model/values/moment.ts';
import {shownMoment, typedMoment, valueOfKey} from './dates/moment-text.ts';
import {doubtMessage, trusted} from './doubt.ts';
import {give, isEmpty, isMasked, isMaskMisfit, isNumber, valueOf, type Item} from './item.ts';
import {isComplete, textInMask, maskDay, maskValue} from './mask.ts';
import {compareNumbers} from './number.ts';
import {sayAbout} from './say-about.ts';
import {patternRefusal} from './patterns.ts';
import {numberRefusal} from './typed-number.ts';

/**
 * A check may change the item: `clamp` gives it another value, and a doubt is cleared once it has
 * been reported.
 */
export type CheckResult = Readonly<{item: Item; refusal?: Complaint}>;

const letterKeys = new Map(
  Object.entries({
    Y: 'year_letter',
    M: 'month_letter',
    D: 'day_letter',
    h: 'hour_letter',
    m: 'minute_letter',
    s: 'second_letter',
  } as const),
);

function shapeOf({mask, locale}: Item): string {
  const letterOf = (kind: string): string => {
    const key = letterKeys.get(kind);
    return key ? say(locale, key) : kind === 'p' ? 'AM/P' : kind;
  };
  const letters = mask.kinds.map((kind, index) => letterOf(kind) || mask.blank[index]);
  // A month's name has two slots, but it is written MMM.
  if (mask.moment?.hasMonthName) letters.splice(mask.kinds.indexOf('M'), 0, letterOf('M'));
  return letters.join('');
}

/** A message shows a bound or a choice as the person would type it. */
function written(item: Item, value: string): string {
  if (item.mask.moment) return shownMoment(item, value);
  return isNumber(item) ? value.replace('.', item.locale.decimal) : value;
}

function momentRefusal(item: Item): Complaint | undefined {
  const isMisfit = isMaskMisfit(item);
  if (!isMisfit && valueOf(item) !== '') return undefined;
  const moment = typedMoment(item);
  if (!moment && !isMisfit) return sayAbout(item, 'incomplete', {shape: shapeOf(item)});
  const isDateWrong = moment ? !isRealDate(moment) : item.mask.isDate;
  return sayAbout(item, isDateWrong ? 'not_a_date' : 'not_a_time');
}

function maskRefusal(item: Item): Complaint | undefined {
  const {mask, text} = item;
  const misfit = isMaskMisfit(item);
  // A value that is longer than its field comes back unchanged.
  if (misfit && [...item.given].length > mask.kinds.length) return undefined;
  if (misfit || !isComplete(mask, text)) {
    return sayAbout(item, mask.isZip ? 'incomplete_zip' : 'incomplete', {shape: shapeOf(item)});
  }
  const isReal = !mask.isDate || maskDay(mask, text) !== undefined;
  return isReal ? undefined : sayAbout(item, 'not_a_date');
}

/** Real dates come after all other text, by their day. */
function comparable(item: Item, value: string): {day: number; text: string} {
  const text = isMasked(item) ? textInMask(item.mask, value) : undefined;
  if (!text) return {day: -Infinity, text: value};
  return {day: maskDay(item.mask, text) ?? -Infinity, text: maskValue(item.mask, text)};
}

function compareWith(item: Item, other: string): number {
  if (isNumber(item)) return compareNumbers(valueOf(item), other);
  if (item.mask.moment) return compareText(valueOf(item), give(item, other).given);
  const [a, b] = [comparable(item, valueOf(item)), comparable(item, trimBlanks(other))];
  return a.day === b.day ? compareText(a.text, b.text) : a.day - b.day;
}

function rangeRefusal(item: Item, low = '', high = ''): Complaint {
  const [min, max] = [written(item, low), written(item, high)];
  if (min && max) return sayAbout(item, 'between', {min, max});
  if (item.mask.isDate || item.mask.moment)
    return sayAbout(item, min ? 'or_later' : 'or_earlier', {min, max});
  return sayAbout(item, min ? 'at_least' : 'at_most', {min, max});
}

function checkRange(item: Item): CheckResult {
  const [min, max] = [valueOfKey(item, 'min'), valueOfKey(item, 'max')];
  let bound: string | undefined;
  if (min && compareWith(item, min) < 0) bound = min;
  else if (max && compareWith(item, max) > 0) bound = max;
  if (bound === undefined) return {item};
  if (item.field.clamp) return {item: {...give(item, bound), isChosen: true}};
  return {item, refusal: rangeRefusal(item, min, max)};
}

/** A choice with no label is shown as the person would type it. */
export function labelAt(item: Item, index: number): string {
  const [value, label] = [item.choices.values[index]!, item.choices.labels[index]!];
  return label === value ? written(item, value) : label;
}

/** A number or a masked value may be written in another form than its choice. No match gives -1. */
export function matchingChoice(item: Item): number {
  if (isEmpty(item) || valueOf(item) === '') return -1;
  const index = item.choices.indexOf(valueOf(item));
  if (index >= 0 || !(isNumber(item) || isMasked(item))) return index;
  return item.choices.values.findIndex((each) => compareWith(item, each) === 0);
}

/** A message lists no more choices than this, since its line could not show them. */
const mostListed = 100;

/** A typed field is to be filled with a value, so its message gives both that and the label. */
function listedAt(item: Item, index: number): string {
  const [value, label] = [written(item, item.choices.values[index]!), labelAt(item, index)];
  return isControl(item.field) || label === value ? label : `${value} (${label})`;
}

function checkChoices(item: Item): CheckResult {
  const {field, choices} = item;
  if (field.editable || kindOf(field).choices || matchingChoice(item) >= 0) return {item};
  if (choices.count === 0)
    return choices.isGiven && isControl(field) ? withoutStrays(item, '', item.given) : {item};
  const separator = isNumber(item) && item.locale.decimal === ',' ? '; ' : ', ';
  const length = Math.min(choices.count, mostListed);
  const listed = Array.from({length}, (_, index) => listedAt(item, index)).join(separator);
  return {item, refusal: sayAbout(item, 'one_of', {choices: listed})};
}

function shapeRefusal(item: Item): Complaint | undefined {
  if (isMasked(item)) return item.mask.moment ? momentRefusal(item) : maskRefusal(item);
  return isNumber(item) && item.isEdited ? numberRefusal(item) : undefined;
}

/** A kind uses these checks unless it has its own. A new rule for values goes here. */
export function checkValue(item: Item): CheckResult {
  const {required} = item.field;
  if (isEmpty(item)) return {item, refusal: required ? sayAbout(item, 'required') : undefined};
  const refusal = shapeRefusal(item);
  if (refusal) return {item, refusal};
  const ranged = checkRange(item);
  if (ranged.refusal) return ranged;
  const chosen = checkChoices(ranged.item);
  return chosen.refusal ? chosen : {item: ranged.item, refusal: patternRefusal(ranged.item)};
}

/** A field's `error` belongs to its `rule`. With no rule, it stands in for every other message. */
export function checkRules(item: Item): CheckResult {
  const {field, doubt, behaviour} = item;
  const result = doubt
    ? {item: trusted(item), refusal: doubtMessage(item, doubt)}
    : behaviour.check(item);
  return result.refusal && field.error && !field.rule ? {...result, refusal: field.error} : result;
}
