// This file makes the line of keys at the bottom of a procedure's screen.
import type {Locale} from '../model/locale/locale.ts';
import {phrase, type PhraseArguments, type PhraseKey} from '../model/locale/phrase.ts';
import {textWidth} from '../model/text/width.ts';

type PlainKey = {[Key in PhraseKey]: [] extends PhraseArguments<Key> ? Key : never}[PhraseKey];
type Hint = Extract<PlainKey, `hint_${string}`>;

const usualCols = 80;

/** A line that is too long loses these in turn, since the screen itself suggests their keys. */
const dispensable: readonly Hint[] = ['hint_columns', 'hint_type_to_locate', 'hint_change'];

export function hintLine(
  locale: Locale,
  hints: readonly (Hint | false)[],
  cols = usualCols,
): string {
  const line = hints.flatMap((hint) => (hint ? phrase(locale, hint) : [])).join('  ');
  const spare = dispensable.find((hint) => hints.includes(hint));
  if (!spare || textWidth(line) <= Math.max(cols, usualCols) - 2) return line;
  return hintLine(
    locale,
    hints.filter((hint) => hint !== spare),
    cols,
  );
}
