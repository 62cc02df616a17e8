// Typing finds a choice by its label, in a list, a pop-up, a radio or a cycle.
import {folded} from '../../model/text/fold.ts';
import {lower} from '../../model/text/letters.ts';
import type {Chars} from '../text.ts';
import type {Search} from './finder.ts';
import type {ChoiceList} from './list.ts';

/** The C engine has room for this many code points. */
const mostSpelled = 80;

export const isOneKey = (spelled: string): boolean => new Set(spelled).size <= 1;

/**
 * One character is a first letter, and more are a whole label, or else a value. Accents count, so
 * that Côte is not taken for a Cote above it.
 */
export function pickedBy(choices: ChoiceList, typed: Chars, from: number): number {
  const wanted = typed.map(lower).join('');
  const isLetter = typed.length === 1;
  const accepts = (index: number): boolean => {
    const chars = Array.from(choices.labels[index]!, lower);
    return (isLetter ? chars[0] : chars.join('')) === wanted;
  };
  const test = isLetter ? 'starts' : 'is';
  const found = choices.finder.find({test, sought: folded(typed), from, accepts});
  return found < 0 && !isLetter ? choices.indexOf(typed.join('')) : found;
}

/**
 * A whole label wins over a longer one, or Niger could not be typed below Nigeria. A repeated key
 * steps on only if no label starts with all that was typed, so that 11 finds 11.
 */
function matchOf({finder}: ChoiceList, bar: number, spelled: string, key: string): number {
  const sought = spelled + key;
  const isRepeated = spelled !== '' && sought.replaceAll(key, '') === '';
  const mayContain = key !== ' ' || !isOneKey(spelled);
  const searches: (Search | false)[] = [
    {test: 'is', sought},
    {test: 'starts', sought},
    isRepeated && {test: 'starts', sought: key, from: bar + 1},
    mayContain && {test: 'contains', sought},
    isRepeated && {test: 'contains', sought: key, from: bar + 1},
    {test: 'is', sought, withE: true},
    {test: 'starts', sought, withE: true},
    mayContain && {test: 'contains', sought, withE: true},
  ];
  return searches.reduce(
    (found, search) => (found < 0 && search ? finder.find(search) : found),
    -1,
  );
}

/**
 * `spelled` is what was typed before, folded. The result has the choice that it all finds, or -1,
 * and what is spelled once that is found.
 */
export function spell(
  choices: ChoiceList,
  bar: number,
  spelled: string,
  typed: Chars,
): {index: number; spelled: string} {
  const key = folded(typed);
  let index = typed.length > 1 ? pickedBy(choices, typed, 0) : -1;
  const fits = [...(spelled + key)].length <= mostSpelled;
  if (index < 0 && fits && spelled + key !== ' ') index = matchOf(choices, bar, spelled, key);
  return {index, spelled: typed.length > 1 ? '' : spelled + key};
}
