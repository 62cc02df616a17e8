// Typing in a list finds a choice by all that was typed since any other key.
import {say} from '../../model/locale/say.ts';
import {choicesOf} from '../../model/screen/field-kinds.ts';
import {folded, foldedWithE} from '../../model/text/fold.ts';
import {lower} from '../../model/text/letters.ts';
import {trimBlanks} from '../../model/text/lines.ts';
import {withItem} from '../derive.ts';
import {doubted} from '../doubt.ts';
import {announceChange} from '../flow.ts';
import {currentItem, replaceCurrent} from '../focus.ts';
import {give, type Item} from '../item.ts';
import type {Entry} from '../state.ts';
import type {Chars} from '../text.ts';
import {chooseNext, chosenIn} from './control.ts';

/** The C engine has room for this many code points. */
const mostSpelled = 80;

/** The labels are folded in two ways: with ö as o, and with ö as oe. */
type Spellings = Readonly<{plain: readonly string[]; withE: readonly string[]}>;

const foldedChoices = new WeakMap<readonly string[], Spellings>();

function labelsOf({field}: Item): Spellings {
  const choices = choicesOf(field);
  if (!foldedChoices.has(choices)) {
    const labels = choices.map(trimBlanks);
    foldedChoices.set(choices, {plain: labels.map(folded), withE: labels.map(foldedWithE)});
  }
  return foldedChoices.get(choices)!;
}

/**
 * A whole label wins over a longer one, or Niger could not be typed below Nigeria. A repeated key
 * steps on only if no label starts with all that was typed, so that 11 finds 11. The result is -1 if
 * nothing matches.
 */
function matchOf(item: Item, spelled: string, key: string): number {
  const {plain: labels, withE} = labelsOf(item);
  const sought = spelled + key;
  const isRepeated = spelled !== '' && sought.replaceAll(key, '') === '';
  const find = (test: (label: string) => boolean, from = 0): number => {
    const later = labels.findIndex((label, index) => index >= from && test(label));
    return later < 0 ? labels.findIndex(test) : later;
  };
  const next = chosenIn(item) + 1;
  const searches = [
    () => labels.indexOf(sought),
    () => find((label) => label.startsWith(sought)),
    () => (isRepeated ? find((label) => label.startsWith(key), next) : -1),
    () => (key === ' ' && isOneKey(spelled) ? -1 : find((label) => label.includes(sought))),
    () => (isRepeated ? find((label) => label.includes(key), next) : -1),
    () => withE.indexOf(sought),
    () => withE.findIndex((label) => label.startsWith(sought)),
    () =>
      key === ' ' && isOneKey(spelled) ? -1 : withE.findIndex((label) => label.includes(sought)),
  ];
  return searches.reduce((found, search) => (found < 0 ? search() : found), -1);
}

const isOneKey = (spelled: string): boolean => new Set(spelled).size <= 1;

/** A paste keeps its accents at first, so that Côte is not taken for a Cote above it. */
function pastedChoice({field}: Item, typed: Chars): number {
  const wanted = typed.map(lower).join('');
  return choicesOf(field).findIndex(
    (choice) => Array.from(trimBlanks(choice), lower).join('') === wanted,
  );
}

/** Space steps to the next choice, unless a label is being spelled out. */
export function typeInList(entry: Entry, typed: Chars): Entry {
  const item = currentItem(entry);
  const choices = choicesOf(item.field);
  const {spelled} = entry.caret;
  const key = folded(typed);
  const error = say(entry.locale, 'how_to_choose');
  if (choices.length === 0) return key === ' ' ? entry : {...entry, error};
  if (key === '') return entry;
  let index = typed.length > 1 ? pastedChoice(item, typed) : -1;
  const fits = [...(spelled + key)].length <= mostSpelled;
  if (index < 0 && fits && spelled + key !== ' ') index = matchOf(item, spelled, key);
  if (index < 0 && key === ' ' && isOneKey(spelled)) return chooseNext(entry, 1, true);
  if (index < 0) return {...withItem(entry, entry.current, doubted(item, typed)), error};
  const chosen = replaceCurrent(entry, {...give(item, choices[index]!), isChosen: true});
  const caret = {...chosen.caret, spelled: typed.length > 1 ? '' : spelled + key};
  return announceChange({...chosen, caret});
}
