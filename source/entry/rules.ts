// This file has the rules that a field's own value must meet, in the order that they run.
import {compareText} from '../model/text/letters.ts';
import {trimBlanks} from '../model/text/lines.ts';
import type {Complaint} from './caret.ts';
import type {Field} from '../model/screen/types.ts';
import {doubtMessage, trusted} from './doubt.ts';
import {give, isEmpty, isMasked, isMaskMisfit, isNumber, valueOf, type Item} from './item.ts';
import {isComplete, textInMask, maskDay, maskValue} from './mask.ts';
import {compareNumbers} from './number.ts';
import {sayAbout} from './say-about.ts';
import {numberRefusal} from './typed-number.ts';

/**
 * A check may change the item: `clamp` gives it another value, and a doubt is cleared once it has
 * been reported.
 */
export type CheckResult = Readonly<{item: Item; refusal?: Complaint}>;

export const nameOf = ({name, shown}: Field): string => shown ?? name;

function maskRefusal(item: Item): Complaint | undefined {
  const {field, mask, text} = item;
  const misfit = isMaskMisfit(item);
  // A value that is longer than its field comes back unchanged.
  if (misfit && [...item.given].length > mask.kinds.length) return undefined;
  if (misfit || !isComplete(mask, text)) {
    const shape = mask.kinds.map((kind, index) => kind || mask.blank[index]).join('');
    return `${nameOf(field)} is incomplete: type it as ${mask.isZip ? '99999 or ' : ''}${shape}.`;
  }
  const isReal = !mask.isDate || maskDay(mask, text) !== undefined;
  return isReal ? undefined : `${nameOf(field)} is not a real date.`;
}

/** Real dates come after all other text, by their day. */
function comparable(item: Item, value: string): {day: number; text: string} {
  const text = isMasked(item) ? textInMask(item.mask, value) : undefined;
  if (!text) return {day: -Infinity, text: value};
  return {day: maskDay(item.mask, text) ?? -Infinity, text: maskValue(item.mask, text)};
}

function compareWith(item: Item, other: string): number {
  if (isNumber(item)) return compareNumbers(valueOf(item), other);
  const [a, b] = [comparable(item, valueOf(item)), comparable(item, trimBlanks(other))];
  return a.day === b.day ? compareText(a.text, b.text) : a.day - b.day;
}

function rangeRefusal({field, mask}: Item): Complaint {
  const {min, max} = field;
  const name = nameOf(field);
  if (min && max) return `${name} must be from ${min} to ${max}.`;
  if (mask.isDate) return `${name} must be ${min ? `${min} or later` : `${max} or earlier`}.`;
  return `${name} must be at ${min ? `least ${min}` : `most ${max}`}.`;
}

function checkRange(item: Item): CheckResult {
  const {min, max, clamp} = item.field;
  let bound: string | undefined;
  if (min && compareWith(item, min) < 0) bound = min;
  else if (max && compareWith(item, max) > 0) bound = max;
  if (bound === undefined) return {item};
  if (clamp) return {item: {...give(item, bound), isChosen: true}};
  return {item, refusal: rangeRefusal(item)};
}

function choicesRefusal(item: Item): Complaint | undefined {
  const {choices, editable} = item.field;
  if (editable || !choices?.length) return undefined;
  if (choices.some((each) => compareWith(item, each) === 0)) return undefined;
  return `${nameOf(item.field)} must be one of: ${choices.join(', ')}.`;
}

function shapeRefusal(item: Item): Complaint | undefined {
  if (isMasked(item)) return maskRefusal(item);
  return isNumber(item) && item.isEdited ? numberRefusal(item, nameOf(item.field)) : undefined;
}

/** A kind uses these checks unless it has its own. A new rule for values goes here. */
export function checkValue(item: Item): CheckResult {
  const {required} = item.field;
  if (isEmpty(item)) return {item, refusal: required ? sayAbout(item, 'required') : undefined};
  const refusal = shapeRefusal(item);
  if (refusal) return {item, refusal};
  const ranged = checkRange(item);
  return ranged.refusal ? ranged : {item: ranged.item, refusal: choicesRefusal(ranged.item)};
}

export function checkRules(item: Item): CheckResult {
  if (!item.doubt) return item.behaviour.check(item);
  return {item: trusted(item), refusal: doubtMessage(nameOf(item.field), item.doubt)};
}
