// These checks test whether a value from a file or a program suits its field.
import {charsetHolds} from '../text/code-page.ts';
import {dayOf} from '../values/date.ts';
import {compare, decimalOf, decimalPattern, fractionOf, round} from '../values/fraction.ts';
import {compareText} from '../text/letters.ts';
import {isDatePicture, pictureOf, positionsOf, suitsSlot} from '../values/mask.ts';
import {isTodayOrNow, momentMeant, parseMoment, recordExamples} from '../values/moment.ts';
import {secondsOfMoment, type MomentType} from '../values/moment.ts';
import {quoted} from '../problem.ts';
import {suggestion} from '../text/suggest.ts';
import {tickedIn} from './choices.ts';
import type {Field} from './types.ts';
import {textWidth} from '../text/width.ts';
import {
  hasChoices,
  holdsDecimals,
  holdsTruth,
  holdsValue,
  isNumeric,
  kindOf,
  momentTypeOf,
} from './field-kinds.ts';

const shortZip = /^\d{5}$/;

/** The text may lack the picture's punctuation, which is added. It must fill the picture. */
function inPicture(text: string, picture: string): string | undefined {
  const chars = [...text];
  let filled = '';
  for (const {slot, char} of positionsOf(picture)) {
    if (slot && !suitsSlot(slot, chars[0] ?? '')) return undefined;
    filled += slot || chars[0] === char ? chars.shift() : char;
  }
  return chars.length === 0 ? filled : undefined;
}

function maskProblem(field: Field, text: string): string | undefined {
  const picture = pictureOf(field);
  if (picture === undefined || (field.style === 'Z' && shortZip.test(text))) return undefined;
  const filled = inPicture(text, picture);
  if (filled === undefined)
    return `${quoted(text)} does not fit ${field.name}. Write it as ${picture}.`;
  const isUnreal = isDatePicture(picture) && dayOf(filled, picture) === undefined;
  return isUnreal ? `${quoted(text)} is not a real date. Write it as ${picture}.` : undefined;
}

function momentProblem(field: Field, type: MomentType, text: string): string | undefined {
  if (parseMoment(type, text)) return undefined;
  const wanted = type === 'datetime' ? 'date and time' : type;
  return `${quoted(text)} is not a real ${wanted} in ISO form. Write ${field.name} like ${recordExamples[type]}.`;
}

/** A moment's `min`, `max` and `initial` may also be `today` or `now`. */
export function momentKeyProblem(field: Field, text: string): string | undefined {
  const type = momentTypeOf(field)!;
  if (type === 'time' && /^today$/i.test(text))
    return `${field.name} is a time, so it cannot be today. Write now.`;
  const problem = isTodayOrNow(text) ? undefined : momentProblem(field, type, text);
  return problem?.replace(/\.$/, type === 'time' ? ', or write now.' : ', or write today.');
}

function allowedValues(field: Field): readonly string[] | undefined {
  if (holdsTruth(field)) return ['true', 'false'];
  const isListed = hasChoices(field) && !field.editable && field.choices?.length;
  return kindOf(field).choices ?? (isListed ? field.choices : undefined);
}

/** A value from outside passes if it is merely longer or more precise than its field. */
export function givenValueProblem(field: Field, text: string, charset: string): string | undefined {
  if (!holdsValue(field)) return `${field.name} is a ${field.type}, which has no value. Remove it.`;
  if (text === '') return undefined;
  const moment = momentTypeOf(field);
  if (moment) return momentProblem(field, moment, text.trimEnd());
  const allowed = allowedValues(field);
  if (field.multiple) {
    const [known, single] = [new Set(allowed), {...field, multiple: false}];
    for (const tick of tickedIn(text)) {
      const problem = known.has(tick) ? undefined : givenValueProblem(single, tick, charset);
      if (problem) return problem;
    }
    return undefined;
  }
  if (allowed && !allowed.includes(text))
    return `${field.name} cannot be ${quoted(text)}. ${suggestion(text, allowed)}`;
  if (isNumeric(field)) {
    if (!decimalPattern.test(text.trim()))
      return `${quoted(text)} is not a number. Write it like 12 or -0.5.`;
    const isFraction = !holdsDecimals(field) && /\.\d*[1-9]/.test(text);
    return isFraction
      ? `${quoted(text)} is not a whole number, and ${field.name} is a ${field.type}.`
      : undefined;
  }
  const foreign = [...text].find((char) => !charsetHolds(charset, char));
  if (foreign) return `"${foreign}" is not in the charset ${charset}. Change one of the two.`;
  // More may follow a filled picture, such as a phone's extension. After a date, it would change
  // it.
  const start = isDatePicture(pictureOf(field)) ? text : [...text].slice(0, field.length).join('');
  return maskProblem(field, start) && maskProblem(field, text);
}

/** A value that a person should be able to type must also fit the field's length and decimals. */
export function typableValueProblem(
  field: Field,
  text: string,
  charset: string,
): string | undefined {
  const problem = givenValueProblem(field, text, charset);
  if (problem ?? (text === '' || momentTypeOf(field))) return problem;
  if (!isNumeric(field)) {
    const isTooLong = textWidth(text) > field.length;
    return isTooLong
      ? `${quoted(text)} is longer than ${field.name}. Raise the length.`
      : undefined;
  }
  const number = fractionOf(text.trim());
  if (compare(number, round(number, field.decimals)) !== 0) {
    return `${quoted(text)} has more decimals than ${field.name}. Round it.`;
  }
  const isTooLong = decimalOf(number, field.decimals).length > field.length;
  return isTooLong ? `${quoted(text)} is longer than ${field.name}. Raise the length.` : undefined;
}

/** A range is empty if `min` is above `max`, compared as numbers, moments or text. */
export function isEmptyRange(field: Field, min: string, max: string): boolean {
  const moment = momentTypeOf(field);
  if (moment) {
    if (isTodayOrNow(min) || isTodayOrNow(max)) return false;
    const secondsAt = (text: string, isMax: boolean): number =>
      secondsOfMoment(momentMeant(moment, text, {now: 0, hasSeconds: true, isMax})!);
    return secondsAt(min, false) > secondsAt(max, true);
  }
  if (isNumeric(field)) return compare(fractionOf(min.trim()), fractionOf(max.trim())) > 0;
  const picture = pictureOf(field);
  const [low = min, high = max] = [min, max].map((text) => picture && inPicture(text, picture));
  if (picture && isDatePicture(picture))
    return (dayOf(low, picture) ?? 0) > (dayOf(high, picture) ?? 0);
  return compareText(low, high) > 0;
}
