// These types describe the catalogue, which has all that a running screen or application says.

export const languages = ['en', 'de', 'fr', 'es', 'pt', 'it'] as const;
export type Language = (typeof languages)[number];

/** In each text, a name in braces, such as `{field}`, stands for an argument. */
export type Translations = Readonly<Record<Language, string>>;
export type Catalogue = Readonly<Record<string, Translations>>;

export const argumentPattern = /\{(\w+)\}/g;

export const argumentsIn = (text: string): string[] => [
  ...new Set(Array.from(text.matchAll(argumentPattern), ([, name]) => name!)),
];

/** An area is one file of the catalogue. Its messages are built only when one is first needed. */
export function area<const Messages extends Catalogue>(build: () => Messages): () => Messages {
  let messages: Messages | undefined;
  return () => (messages ??= build());
}
