// This file finds a message in a locale's language, and fills in its arguments.
import {argumentPattern, argumentsIn, type Catalogue, type Translations} from './catalogue.ts';
import type {Locale} from './locale.ts';
import {areas} from './messages/index.ts';
import {phraseArguments} from './phrase-arguments.ts';

type AnyArea = ReturnType<(typeof areas)[number]>;
type KeysIn<Area> = Area extends unknown ? keyof Area : never;
export type MessageKey = KeysIn<AnyArea>;

export type NamesIn<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | NamesIn<Rest>
  : never;
/** A message takes the arguments that its English text has. */
export type ArgumentName<Key extends MessageKey> = Key extends unknown
  ? NamesIn<Extract<AnyArea, Record<Key, Translations>>[Key]['en']>
  : never;
export type Arguments<Name extends string> = [Name] extends [never]
  ? [named?: Readonly<Record<string, string | number>>]
  : [named: Readonly<Record<Name, string | number>>];

export function translationsOf(key: string): Translations | undefined {
  const home = areas.find((messages) => Object.hasOwn(messages(), key));
  return (home?.() as Catalogue | undefined)?.[key];
}

export const messageKeys = (): string[] => [
  ...areas.flatMap((messages) => Object.keys(messages())),
  ...Object.keys(phraseArguments()),
];

/** The result is undefined if no message, and no phrase of an application, has that key. */
export function argumentsOf(key: string): readonly string[] | undefined {
  const english = translationsOf(key)?.en;
  if (english !== undefined) return argumentsIn(english);
  return Object.hasOwn(phraseArguments(), key) ? phraseArguments()[key] : undefined;
}

/** The file's own message comes before the shipped one. An argument's text is never read again. */
export function say<Key extends MessageKey>(
  locale: Locale,
  key: Key,
  ...[named]: Arguments<ArgumentName<Key>>
): string {
  return filledIn(locale.messages[key] ?? translationsOf(key)![locale.language], named);
}

export function filledIn(
  text: string,
  values: Readonly<Record<string, string | number>> = {},
): string {
  const filled = text.replaceAll(argumentPattern, (whole, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
  // An empty message would count as no refusal.
  return filled || ' ';
}
