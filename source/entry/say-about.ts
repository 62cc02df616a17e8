// These functions say a message about one field, in its locale.
import type {Locale} from '../model/locale/locale.ts';
import {say, type ArgumentName, type Arguments, type MessageKey} from '../model/locale/say.ts';
import {promptOf} from '../model/screen/prompt.ts';
import type {Field, Screen} from '../model/screen/types.ts';

/** An item has these, which are all that a message about it needs. */
export type Subject = Readonly<{field: Field; screen: Screen; locale: Locale}>;

export const nameOf = ({field, screen}: Subject): string =>
  field.shown ?? promptOf(screen, field) ?? field.name;

/** This works like `say`, and fills in `{field}` itself. */
export function sayAbout<Key extends MessageKey>(
  subject: Subject,
  key: Key,
  ...[named]: Arguments<Exclude<ArgumentName<Key>, 'field'>>
): string {
  const all: unknown = [{...named, field: nameOf(subject)}];
  return say(subject.locale, key, ...(all as Arguments<ArgumentName<Key>>));
}
