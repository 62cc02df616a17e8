// These functions say a message about one field, in its locale.
import type {Locale} from '../model/locale/locale.ts';
import {say, type ArgumentName, type Arguments, type MessageKey} from '../model/locale/say.ts';
import type {Field} from '../model/screen/types.ts';

/** This works like `say`, and fills in `{field}` itself. Pass an item. */
export function sayAbout<Key extends MessageKey>(
  {field, locale}: Readonly<{field: Field; locale: Locale}>,
  key: Key,
  ...[named]: Arguments<Exclude<ArgumentName<Key>, 'field'>>
): string {
  const all: unknown = [{...named, field: field.shown ?? field.name}];
  return say(locale, key, ...(all as Arguments<ArgumentName<Key>>));
}
