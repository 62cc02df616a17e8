// These functions find a table, a column or a procedure by its name, and turn names into words.
import {capitalised} from '../text/words.ts';

type HasName = Readonly<{name: string}>;

const indexes = new WeakMap<readonly HasName[], Map<string, HasName>>();

/** Case is ignored, and the first of two items with one name wins. */
export function named<T extends HasName>(items: readonly T[], name: string): T | undefined {
  if (!indexes.has(items))
    indexes.set(items, new Map(items.toReversed().map((item) => [item.name.toLowerCase(), item])));
  return indexes.get(items)!.get(name.toLowerCase()) as T | undefined;
}

export const namesOf = (items: readonly HasName[]): string[] => items.map(({name}) => name);

/** `BillingPostalCode` and `billing_postal_code` are both split into words for a person to read. */
export function wordsOf(name: string): string {
  const words = name.replaceAll(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|_+/g, ' ').trim();
  return capitalised(words);
}
