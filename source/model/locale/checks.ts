// These checks find what is wrong in a locale's name, and in a file's or a program's own messages.
import {UserError} from '../errors.ts';
import {quoted, type Problem} from '../problem.ts';
import {nearest, suggestion} from '../text/suggest.ts';
import {isPrintable} from '../text/width.ts';
import {isLocaleName, type LocaleSettings} from './locale.ts';
import {argumentsOf, messageKeys} from './say.ts';

// prettier-ignore
const spelledOut = new Map([
  ['english', 'en'], ['german', 'de'], ['deutsch', 'de'], ['french', 'fr'], ['français', 'fr'],
  ['spanish', 'es'], ['español', 'es'], ['portuguese', 'pt'], ['português', 'pt'],
  ['italian', 'it'], ['italiano', 'it'], ['automatic', 'auto'], ['auto', 'auto'],
]);

function localeMeant(name: string): string | undefined {
  const [, language, region] = /^\W*([a-z]{2})[\W_]*([a-z]{2})\W*$/i.exec(name) ?? [];
  const word = nearest(name, [...spelledOut.keys()]);
  if (word && (!language || /^[a-z]+$/.test(name))) return spelledOut.get(word);
  return language && `${language.toLowerCase()}-${region!.toUpperCase()}`;
}

export function localeProblem(name: string): string | undefined {
  if (isLocaleName(name)) return undefined;
  const meant = localeMeant(name);
  const advice = 'Write a language and a region, such as de-DE or en-GB, or auto.';
  return `${quoted(name)} is not a locale. ${meant ? `Did you mean "${meant}"?` : advice}`;
}

function messageProblems(key: string, text: string): Problem[] {
  const path = ['messages', key];
  const names = argumentsOf(key);
  if (!names) {
    const meant = nearest(key, messageKeys());
    const advice = meant ? `Did you mean "${meant}"?` : 'docs/locales.md lists the keys.';
    return [{path, atKey: true, message: `Unknown message ${quoted(key)}. ${advice}`}];
  }
  if (![...text].every(isPrintable))
    return [{path, message: `The message ${key} must be one line, with no control characters.`}];
  const known = names.map((name) => `{${name}}`);
  // Anything in braces is taken for an argument, so that {Größe} and { field } are reported too.
  return [...text.matchAll(/\{[^{}]*\}/g)]
    .filter(([used]) => !known.includes(used))
    .map(({0: used, index}) => {
      const advice = known.length > 0 ? suggestion(used, known) : 'It takes none.';
      const message = `The message ${key} has no argument ${quoted(used)}. ${advice}`;
      return {path, within: {row: 0, index}, message};
    });
}

/** A value that is not text is passed over, since the schema has reported it. */
export function localeProblems({locale, messages}: LocaleSettings): Problem[] {
  const message = typeof locale === 'string' && localeProblem(locale);
  return [
    ...(message ? [{path: ['locale'], message}] : []),
    ...Object.entries(messages ?? {}).flatMap(([key, text]) =>
      typeof text === 'string' ? messageProblems(key, text) : [],
    ),
  ];
}

/**
 * A flag's or a program's settings come before the file's. An empty message is left out. If one is
 * wrong, the error starts with `subject`.
 */
export function withLocale<File extends LocaleSettings>(
  file: File,
  {locale, messages}: LocaleSettings,
  subject: string,
): File {
  if (locale === undefined && messages === undefined) return file;
  const [problem] = localeProblems({locale, messages});
  if (problem) throw new UserError(`${subject}: ${problem.message}`);
  const own = Object.entries(messages ?? {}).filter(([, text]) => text);
  const all = {...file.messages, ...Object.fromEntries(own)};
  return {...file, locale: locale ?? file.locale, messages: all};
}

export const withLocaleFlag = <File extends LocaleSettings>(
  file: File,
  flags: {locale?: string},
): File => withLocale(file, {locale: flags.locale}, '--locale');
