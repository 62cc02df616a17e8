// This file keeps a field's value in three forms: as it was given, as it is edited, and as it is
// shown.
import type {Locale} from '../model/locale/locale.ts';
import {trimBlanks} from '../model/text/lines.ts';
import type {Field, Screen} from '../model/screen/types.ts';
import {isPicturedNumber, isNumeric} from '../model/screen/field-kinds.ts';
import {parseMoment} from '../model/values/moment.ts';
import {choiceListOf, type ChoiceList} from './choices/list.ts';
import type {Marks} from './choices/marks.ts';
import {
  heldMoment,
  momentMask,
  momentValue,
  nothingUnseen,
  withMoment,
  type Unseen,
} from './dates/moment-text.ts';
import type {Grid} from './grid/state.ts';
import type {Behaviour} from './kinds/behaviour.ts';
import {filledEnd, textInMask, maskOf, maskValue, type Mask} from './mask.ts';
import {padNumber, parseNumber, roundNumber} from './number.ts';
import {widthOf, type Chars} from './text.ts';
import {typedNumber} from './typed-number.ts';
import {fittedNumber} from '../model/values/number-picture.ts';

/**
 * A refused key leaves a doubt on its field. The message gives the `reason` if there is one, and
 * otherwise the `refused` keys.
 */
export type Doubt = Readonly<{refused: Chars; reason: string}>;

/**
 * An item is a field together with the value that it holds during entry. An `Entry` owns one for
 * each field. Put a value in with `give` and read it with `valueOf`, since `text` is only what is
 * shown.
 */
export type Item = Readonly<{
  field: Field;
  screen: Screen;
  behaviour: Behaviour;
  mask: Mask;
  charset: string;
  locale: Locale;
  /** This gives the seconds from 1970-01-01T00:00:00 to now, on the wall clock. */
  clock: () => number;
  /**
   * This is the exact value that the item was given. It stays the value until the text is edited.
   */
  given: string;
  /** The person sees and edits this text. */
  text: Chars;
  unseen: Unseen;
  isEdited: boolean;
  /**
   * This is true if the person caused the given value: it was chosen, clamped into range or copied.
   */
  isChosen: boolean;
  /** This is the index of the first choice of a list, or line of a memo, that is in sight. */
  top: number;
  choices: ChoiceList;
  /** This is true if the field was given no value, and its first choice stands in for one. */
  isStandIn: boolean;
  /** These branches of a tree are open. */
  opened?: Marks;
  /** A checklist has its bar on this choice. */
  bar: number;
  ticks?: Marks;
  /** A checklist was given these values, one a line, and they are none of its choices. */
  strays?: string;
  doubt?: Doubt;
  /** Only a grid has this. Its value is the JSON text of its rows. */
  grid?: Grid;
}>;

export const isNumber = (item: Item): boolean => isNumeric(item.field);
export const isMasked = (item: Item): boolean => item.mask.kinds.length > 0;
export const isDisplay = (field: Field): boolean => field.display || field.formula !== undefined;

export function itemOf(
  field: Field,
  behaviour: Behaviour,
  charset: string,
  locale: Locale,
  screen: Screen,
  clock: () => number,
): Item {
  const mask = momentMask(field, locale) ?? maskOf(field);
  const text = mask.blank;
  return {
    field,
    screen,
    behaviour,
    mask,
    charset,
    locale,
    clock,
    given: '',
    text,
    unseen: nothingUnseen,
    isEdited: false,
    isChosen: false,
    top: 0,
    choices: choiceListOf(field),
    isStandIn: false,
    bar: 0,
  };
}

/** Where the field has no room for 0.50, it shows .50. */
function numberText({field: {decimals, length, floats}, locale}: Item, number: string): Chars {
  if (number === '') return [];
  const text = (floats ? padNumber : roundNumber)(number, decimals).replace('.', locale.decimal);
  return [...(text.length > length ? text.replace(/^(-?)0/, '$1') : text)];
}

export function give(item: Item, value: string): Item {
  if (item.grid) return item.behaviour.rows!.give(item, value);
  const trimmed = trimBlanks(value);
  if (item.mask.moment) {
    const {given, moment} = heldMoment(item, trimmed);
    return {...withMoment(item, moment), given, isEdited: false, isChosen: false};
  }
  const plain = isNumber(item) ? parseNumber(trimmed.replace(/^ +/, '')) : trimmed;
  const given = item.behaviour.hold(item.field, plain, item.choices);
  let text: Chars = [...given];
  if (isNumber(item)) text = numberText(item, given);
  else if (isMasked(item)) text = textInMask(item.mask, given) ?? item.mask.blank;
  const isStandIn = plain === '' && given !== '';
  const held = {...item, given, text, isEdited: false, isChosen: false, isStandIn, top: 0};
  return item.behaviour.place?.(held, item.top) ?? held;
}

/** A misfit is a given value that does not fit the mask, and so is shown as it came. */
export function isMaskMisfit(item: Item): boolean {
  const {mask, given} = item;
  if (!isMasked(item) || item.isEdited) return false;
  return mask.moment
    ? given !== '' && !parseMoment(mask.moment.type, given)
    : !textInMask(mask, given);
}

/** Text comes without trailing blanks, and a number comes as `parseNumber` gives it. */
export function valueOf(item: Item): string {
  if (item.grid) return item.behaviour.rows!.text(item);
  if (!item.isEdited) return item.given;
  if (isNumber(item)) return typedNumber(item);
  if (item.mask.moment) return momentValue(item);
  return isMasked(item) ? maskValue(item.mask, item.text) : trimBlanks(item.text.join(''));
}

/** In a record, a number has all its decimals, and an empty number is 0. */
export function recordedValue(item: Item): string {
  return isNumber(item) ? padNumber(valueOf(item), item.field.decimals) : valueOf(item);
}

/**
 * Typed text is unreadable if it does not mean exactly one number or moment. Its value is then empty, and it
 * fails its check.
 */
export function isUnreadable(item: Item): boolean {
  const {mask, text} = item;
  const isTypedIn = mask.moment ? filledEnd(mask, text) > 0 : isNumber(item) && text.length > 0;
  return isTypedIn && valueOf(item) === '';
}

export function isEmpty(item: Item): boolean {
  if (item.grid) return item.grid.count === 0;
  if (isMasked(item)) return filledEnd(item.mask, item.text) === 0 && !isMaskMisfit(item);
  return valueOf(item) === '' && !isUnreadable(item);
}

/** An expression reads a masked value with its punctuation, however it was given. */
export function valueInScope(item: Item): {text: string; picture?: string; isEmpty: boolean} {
  const isLaidOut = isMasked(item) && !item.mask.moment && !isMaskMisfit(item);
  const text = isLaidOut ? maskValue(item.mask, item.text) : recordedValue(item);
  return {text, picture: item.mask.picture, isEmpty: isEmpty(item)};
}

/** A field's text is tidied when the cursor leaves it. */
export function tidied(item: Item): Item {
  if (!item.isEdited || isUnreadable(item)) return item;
  if (item.mask.moment) return withMoment(item, parseMoment(item.mask.moment.type, valueOf(item)));
  if (isMasked(item)) return item;
  const value = item.behaviour.hold(item.field, valueOf(item), item.choices);
  return {...item, text: isNumber(item) ? numberText(item, value) : [...value]};
}

/** A secret is shown as stars, and an empty slot as a blank. */
export function shown(item: Item): Chars {
  const misfit = isMaskMisfit(item);
  const chars = misfit ? [...item.given] : item.text.map((char) => char || ' ');
  if (!item.field.secret) return chars;
  if (misfit || !isMasked(item)) return Array<string>(widthOf(chars)).fill('*');
  return chars.map((char, index) => (item.mask.kinds[index] && item.text[index] ? '*' : char));
}

/** A number shows by its picture while it lacks the cursor, if the field is wide enough. */
export function shownAtRest(item: Item): Chars {
  const {field, locale} = item;
  const value = isPicturedNumber(field) && !field.secret ? valueOf(item) : '';
  if (value === '') return shown(item);
  const number = (field.floats ? padNumber : roundNumber)(value, field.decimals);
  const text = [...fittedNumber(number, field.picture, locale, field.width)];
  return widthOf(text) <= field.width ? text : shown(item);
}
