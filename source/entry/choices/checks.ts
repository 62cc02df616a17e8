// This file says why a field cannot take a choice, and drops a value that is no choice.
import {limits} from '../../model/limits.ts';
import {say} from '../../model/locale/say.ts';
import {openLength} from '../../model/screen/choices.ts';
import {hasOwnLength, takesKey} from '../../model/screen/field-kinds.ts';
import {printable, textWidth} from '../../model/text/width.ts';
import type {Complaint} from '../caret.ts';
import {give, isMasked, isMaskMisfit, isNumber, type Item} from '../item.ts';
import {compareNumbers, roundNumber} from '../number.ts';
import {sayAbout} from '../say-about.ts';
import type {ChoiceList} from './list.ts';

type ChoiceFault =
  'too_many_choices' | `choice_${'empty' | 'too_deep' | 'unfit' | 'too_long' | 'twice'}`;

const mostShown = 30;

/** A message shows the start of a value, and none of its control characters. */
function shortened(value: string): string {
  const chars = [...value];
  return printable(chars.length > mostShown ? `${chars.slice(0, mostShown).join('')}…` : value);
}

function suits(item: Item, value: string): boolean {
  if (/[\n\0]/.test(value)) return false;
  if (isMasked(item)) return !isMaskMisfit(give(item, value));
  if (!isNumber(item)) return true;
  if (!/^-?\d+(\.\d+)?$/.test(value)) return false;
  const {given} = give(item, value);
  return compareNumbers(roundNumber(given, item.field.decimals), given) === 0;
}

/** The result is about the first choice that the item cannot take, if there is one. */
export function choicesRefusal(item: Item, list: ChoiceList): Complaint | undefined {
  const {field, locale} = item;
  const length = hasOwnLength(field) ? field.length : Math.max(field.length, openLength);
  const levels = takesKey(field, 'multiple') && !field.editable ? limits.choiceLevels : 1;
  const faultOf = (value: string, index: number): ChoiceFault | undefined => {
    if (index === limits.choices) return 'too_many_choices';
    if (value === '') return 'choice_empty';
    if (list.depthOf(index) >= levels) return 'choice_too_deep';
    if (!suits(item, value)) return 'choice_unfit';
    const cells = isNumber(item) ? give(item, value).text.length : textWidth(value);
    if (cells > length && !isMasked(item)) return 'choice_too_long';
    return list.indexOf(value) < index ? 'choice_twice' : undefined;
  };
  const index = list.values.findIndex(faultOf);
  const value = list.values[index];
  if (value === undefined) return undefined;
  const named = {field: field.name, value: shortened(value), length, levels, most: limits.choices};
  return say(locale, faultOf(value, index)!, named);
}

/** No key can reach a stray value to take it out, so the check does that, and stops the record once. */
export function withoutStrays(
  item: Item,
  kept: string,
  strays: string,
): {item: Item; refusal: Complaint} {
  const value = shortened(strays.replaceAll('\n', ', '));
  const refusal = sayAbout(item, 'choice_dropped', {value});
  return {item: {...give(item, kept), isChosen: true}, refusal};
}
