// This file takes what only a date, time or datetime field can be typed with: the name of a month,
// the separators of a time, seconds that have no slots, and AM or PM.
import {monthNamesOf} from '../../model/locale/dates.ts';
import {say} from '../../model/locale/say.ts';
import {folded, foldedWithE} from '../../model/text/fold.ts';
import {isDigit, isLetter, lower} from '../../model/text/letters.ts';
import {epoch} from '../../model/values/moment.ts';
import {hourOfDay} from '../../model/values/moment-picture.ts';
import {changed, firstIndex, type Complaint, type DateTyping, type Edit} from '../caret.ts';
import {isSeparator, plainOf} from '../lookalikes.ts';
import {slotFrom} from '../mask.ts';
import {hasSlots, slotsOf, typedFor, withParts} from './moment-text.ts';
import {closePart, isInPart, withRun} from './typed-date.ts';

type Outcome = Edit | Complaint;

const closed = (edit: Edit): Outcome => (isInPart(edit) ? closePart(edit, false) : edit);
const separated = (edit: Edit, more: Partial<DateTyping> = {}): Edit =>
  withRun(edit, {...edit.caret.run, digits: 0, isOpened: true, after: undefined, ...more});

const without = ({item}: Edit, parts: string): string[] =>
  item.text.map((char, at) =>
    item.mask.kinds[at] && parts.includes(item.mask.kinds[at]) ? '' : char,
  );

/** A field is not full while PM, its M, or a digit of the seconds may yet follow. */
export const isAwaitingMore = ({after, mayTakeHalf = false}: DateTyping): boolean =>
  mayTakeHalf || after === 'colon' || after === 'second' || after === 'half';

/** The C engine has room for this many letters of a month's name. */
const mostLetters = 32;

/** Germans also shorten März to Mrz. */
function spellingsOf(name: string): string[] {
  const plain = folded(name);
  return [plain, foldedWithE(name), ...(plain === 'marz' ? ['mrz'] : [])];
}

function monthsStarting({item}: Edit, letters: string): number[] {
  const {long, short} = monthNamesOf(item.locale);
  const sought = folded(letters);
  const fits = (name: string): boolean => spellingsOf(name).some((each) => each.startsWith(sought));
  return long.flatMap((name, index) => (fits(name) || fits(short[index]!) ? [index + 1] : []));
}

/** The letters that were typed last fit no month, or several. */
export const isMonthOpen = ({item, caret}: Edit): boolean =>
  !!caret.run.letters && caret.index === slotsOf(item.mask, 'M').start;

/**
 * The month is filled in while exactly one fits. A letter that fits none is kept too, or the letters
 * around it could spell a month that was not meant.
 */
function typeMonthLetter(before: Edit, letter: string): Outcome | undefined {
  const letters = (before.caret.run.letters ?? '') + letter;
  const edit = before.caret.run.letters ? before : closed(before);
  if (typeof edit === 'string') return edit;
  const {item, caret} = edit;
  const {start, end} = slotsOf(item.mask, 'M');
  if (!caret.run.letters && caret.index !== start) return undefined;
  if ([...letters].length > mostLetters) return say(item.locale, 'type_month');
  const [month, other] = monthsStarting(edit, letters);
  const isOpen = month === undefined || other !== undefined;
  const rest = caret.isSelected ? item.mask.blank : without(edit, 'M');
  const text = isOpen ? rest : withParts(item.mask, rest, {...epoch, month}, 'M');
  const next = changed(edit, text, isOpen ? start : slotFrom(item.mask, end));
  return separated(next, {letters});
}

/** This takes the seconds of a picture that has none. A time's record has room only for 00. */
function typeUnseenSecond(edit: Edit, digit: number): Outcome {
  const {item, caret} = edit;
  if (item.mask.moment!.type === 'time' && digit > 0) return say(item.locale, 'no_seconds');
  const isFirst = caret.run.after === 'colon';
  const unseen = {...item.unseen, second: (isFirst ? 0 : item.unseen.second * 10) + digit};
  const next = {...edit, item: {...item, unseen, isEdited: true}};
  return separated(next, {after: isFirst ? 'second' : 'seconds'});
}

/** `2p` is 14:00. A 24-hour picture takes it too, and changes the hour. */
function typeHalf(before: Edit, isAfternoon: boolean): Outcome {
  const edit = closed(before);
  if (typeof edit === 'string') return edit;
  const {item} = edit;
  const hours = typedFor(item, 'h');
  const hour = hours.length < 2 ? 24 : hourOfDay(Number(hours), isAfternoon);
  if (hour > 23) return say(item.locale, 'am_or_pm');
  const parts = typedFor(item, 'm') ? 'hp' : 'hmp';
  const text = withParts(item.mask, item.text, {...epoch, hour}, parts);
  return separated(changed(edit, text, text.length), {after: 'half'});
}

function typeTimeSeparator(before: Edit, char: string): Outcome {
  const edit = closed(before);
  if (typeof edit === 'string') return edit;
  const {mask} = edit.item;
  const isPastMinutes = edit.caret.index >= slotsOf(mask, 'm').end && !hasSlots(mask, 's');
  const opensSeconds = char === ':' && isPastMinutes && !edit.caret.run.after;
  return separated(edit, {after: opensSeconds ? 'colon' : edit.caret.run.after && 'seconds'});
}

/** The caret is past the first slot of the hour. */
function typeInTime(edit: Edit, char: string): Outcome | undefined {
  const {item, caret} = edit;
  const {after} = caret.run;
  if (after === 'half' || after === 'end') {
    const mayFollow = char === '.' || char === ' ' || (char === 'm' && after === 'half');
    if (!mayFollow) return say(item.locale, 'field_full');
    return separated(edit, {after: char === 'm' ? 'end' : after});
  }
  if (char === 'a' || char === 'p') return typeHalf(edit, char === 'p');
  if (isDigit(char) && (after === 'colon' || after === 'second')) {
    return typeUnseenSecond(edit, Number(char));
  }
  const isOwn = item.mask.blank.some((each) => each !== 'M' && lower(each || '0') === char);
  if (!isDigit(char) && (char === ':' || isSeparator(char, true) || isOwn)) {
    return typeTimeSeparator(edit, char);
  }
  return item.mask.kinds[caret.index] === 'p' ? say(item.locale, 'am_or_pm') : undefined;
}

/** A T or a comma may stand between the date and the time, and nowhere else. */
function typeBeforeTime(before: Edit): Edit | undefined {
  const edit = closed(before);
  if (typeof edit === 'string' || edit.caret.index !== slotsOf(edit.item.mask, 'h').start)
    return undefined;
  return separated(edit, {after: edit.caret.run.after, letters: undefined});
}

/** `typeInMask` takes each character that means nothing special here. */
export function typeInMoment(
  edit: Edit,
  typed: string,
  typeInMask: (edit: Edit, typed: string) => Outcome,
): Outcome {
  const {item, caret} = edit;
  const {mask} = item;
  const {run, index} = caret;
  const char = lower(plainOf(typed));
  const hour = slotsOf(mask, 'h').start;
  const isOfName = isLetter(char) || (!!run.letters && folded(char) === '');
  let outcome: Outcome | undefined;
  if (hour >= 0 && index > hour) outcome = typeInTime(edit, char);
  else if (mask.moment!.hasMonthName && isOfName) outcome = typeMonthLetter(edit, char);
  if (outcome === undefined && hour > firstIndex(item) && (char === 't' || char === ',')) {
    outcome = typeBeforeTime(edit);
  }
  if (outcome !== undefined) return outcome;
  if (char === ':') return say(item.locale, 'type_digit');
  // "Ju 5" must not become the fifth month.
  if (isMonthOpen(edit)) return say(item.locale, 'type_month');
  const replacesTime = run.after === 'day' && isDigit(char);
  const text = replacesTime ? without(edit, 'hmsp') : item.text;
  const after = replacesTime ? undefined : run.after;
  return typeInMask(
    withRun({...edit, item: {...item, text}}, {...run, after, letters: undefined}),
    typed,
  );
}
