// Finds a table, a column or a procedure by its name.
import {capitalised} from '../text/words.ts';

type Named = Readonly<{name: string}>;

const indexes = new WeakMap<readonly Named[], Map<string, Named>>();

/** The first item of that name, whatever its case. */
export function named<T extends Named>(items: readonly T[], name: string): T | undefined {
  if (!indexes.has(items))
    indexes.set(items, new Map(items.toReversed().map((item) => [item.name.toLowerCase(), item])));
  return indexes.get(items)!.get(name.toLowerCase()) as T | undefined;
}

export const namesOf = (items: readonly Named[]): string[] => items.map(({name}) => name);

/** A name as words for a person: `BillingPostalCode` and `billing_postal_code` alike. */
export function wordsOf(name: string): string {
  const words = name.replaceAll(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|_+/g, ' ').trim();
  return capitalised(words);
}
