// These functions find the word that a misspelt one was likely meant to be.
import {distance} from 'fastest-levenshtein';

export function nearest(word: string, known: readonly string[]): string | undefined {
  const typed = word.slice(0, 64).toLowerCase();
  // Among equals, the same letters in another order are the likeliest slip.
  const letters = (text: string): string => [...text].sort().join('');
  const typedLetters = letters(typed);
  const cost = (name: string): number =>
    distance(typed, name) /
    (name.length === typed.length && letters(name) === typedLetters ? 4 : 1);
  let best: string | undefined;
  let least = Infinity;
  for (const name of known) {
    const own = cost(name.toLowerCase());
    if (own < least) [best, least] = [name, own];
  }
  return least <= Math.max(2, typed.length / 2) ? best : undefined;
}

/** The advice offers the nearest known word, or else lists up to 30 of them. */
export function suggestion(word: string, known: readonly string[]): string {
  const best = nearest(word, known);
  if (best) return `Did you mean "${best}"?`;
  const listed = known.length > 30 ? [...known.slice(0, 30), '…'] : known;
  return known.length === 0 ? 'There is none to choose from.' : `Use one of: ${listed.join(', ')}.`;
}
