// A phrase is a message that only an application says. Phrases are many, so nothing that a plain
// screen needs may import this file.
import type {Catalogue} from './catalogue.ts';
import type {Locale} from './locale.ts';
import {buttonPhrases} from './phrases/buttons.ts';
import {databasePhrases} from './phrases/database.ts';
import {filePhrases} from './phrases/files.ts';
import {formPhrases} from './phrases/forms.ts';
import {hintPhrases} from './phrases/hints.ts';
import {jobPhrases} from './phrases/jobs.ts';
import {listPhrases} from './phrases/lists.ts';
import {filledIn, type Arguments, type NamesIn} from './say.ts';

/** After a change to the keys or their arguments, run: node --import=tsx bin/message-tables.mjs */
export const phrases = {
  ...buttonPhrases(),
  ...hintPhrases(),
  ...listPhrases(),
  ...formPhrases(),
  ...jobPhrases(),
  ...filePhrases(),
  ...databasePhrases(),
} satisfies Catalogue;

export type PhraseKey = keyof typeof phrases;
export type PhraseArguments<Key extends PhraseKey> = Arguments<
  NamesIn<(typeof phrases)[Key]['en']>
>;

/** This works like `say`. */
export function phrase<Key extends PhraseKey>(
  locale: Locale,
  key: Key,
  ...[named]: PhraseArguments<Key>
): string {
  return filledIn(locale.messages[key] ?? phrases[key][locale.language], named);
}

/** Code that knows no locale returns a wording, which its caller puts into a language. */
export type Wording = (locale: Locale) => string;

export const wording =
  <Key extends PhraseKey>(key: Key, ...named: PhraseArguments<Key>): Wording =>
  (locale) =>
    phrase(locale, key, ...named);
