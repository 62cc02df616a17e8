// This module learns what renames do to a program's files, embeds, hooks and identifiers. It
// compares the output under the former names with that under the present ones, so it works for any
// template set.
import {posix} from 'node:path';
import {sameName} from '../../model/screen/names.ts';
import type {RenameRecord, ScreenFile} from '../../model/screen/types.ts';
import {regionsOf} from './embeds.ts';
import {retiredName} from './former-names.ts';
import {isRuntime, type HookStub, type OutputFile} from '../output.ts';
import {languageOf, withTokensReplaced, wordsIn} from './source-words.ts';
import type {CodeLanguage, CodeWord} from './source-words.ts';

export type BeforeAndAfter<T> = readonly [before: T, after: T];

/** A version is one state of the screen file, with all that is generated from it. */
export type Version = Readonly<{file: ScreenFile; files: readonly OutputFile[]}>;

/** These patterns match the code before a quoted name, in the calls that take one. */
const takesName: Partial<Record<RenameRecord['kind'], RegExp>> = {
  screen: /\b(S_LoadScreen\s*\(|Records\[)\s*.$/i,
  procedure: /\b(call\s*\(|Hooks<|Code<)\s*.$/,
  field: /\b(S_(Set)?CurrentRow|(set_)?current_row)\s*\(\s*.$/i,
  item: /\bS_(Is|Set)Checked\s*\(\s*.$/i,
};
const takesWord = /\b(CALL|ValidFunction<)\s*.$/i;
const takesPath = /\b(COPY|include|from|import)\s*\(?.$/i;
/** A field's name follows one of the stubs' parameters, or a screen's global record. */
const takesField = /(\bd|\brecord|_record)\s*(\.|->)\s*$/;
const takesMember = /(\.|->)\s*$/;

const letters = (text: string): string => text.toLowerCase().replaceAll(/[^a-z\d]/g, '');
const leadOf = ({at}: CodeWord, source: string): string => source.slice(Math.max(0, at - 40), at);

function zipped<T>(before: readonly T[], after: readonly T[]): BeforeAndAfter<T>[] {
  return before.length === after.length ? before.map((each, at) => [each, after[at]!]) : [];
}

/** A glossary maps old names to new ones. An old name that stands for two things has no new one. */
class Glossary {
  readonly #words = new Map<string, string | undefined>();
  readonly #caseless = new Map<string, string | undefined>();

  add(from: string, to: string): void {
    const [lower, known] = [from.toLowerCase(), this.#caseless.get(from.toLowerCase())];
    const agrees = !this.#words.has(from) || this.#words.get(from) === to;
    this.#words.set(from, agrees ? to : undefined);
    this.#caseless.set(
      lower,
      !this.#caseless.has(lower) || sameName(known ?? '', to) ? to : undefined,
    );
  }

  get(word: string, ignoresCase = false): string | undefined {
    const to = ignoresCase ? this.#caseless.get(word.toLowerCase()) : this.#words.get(word);
    return to === word || (ignoresCase && sameName(to ?? '', word)) ? undefined : to;
  }

  has(word: string): boolean {
    return this.#caseless.has(word.toLowerCase());
  }

  get newWords(): string[] {
    return [...this.#words].flatMap(([from, to]) => (to && to !== from ? to : []));
  }
}

/**
 * `NewNames` pairs the output from before some renames with the output after them, and rewrites the
 * user's code to match. `followRenames` makes one for the functions and one for all else.
 */
export class NewNames {
  readonly files: BeforeAndAfter<OutputFile>[];
  readonly #words = new Glossary();
  readonly #fields = new Glossary();
  readonly #paths: Map<string, string>;

  /** `keepsOrder` is false for the user's own templates, which may sort their output by name. */
  constructor(
    readonly renames: readonly RenameRecord[],
    [before, after]: BeforeAndAfter<Version>,
    readonly keepsOrder: boolean,
  ) {
    this.files = this.#paired(before.files, after.files, ({path}) => path);
    this.#paths = new Map(this.files.map(([from, to]) => [from.path, to.path]));
    for (const [from, to] of zipped(before.file.screens, after.file.screens)) {
      for (const [was, is] of zipped(from.fields, to.fields)) this.#fields.add(was.name, is.name);
    }
    // An application's records have columns too, which keep their names.
    const isApplication = this.#paths.has('tables.ts');
    for (const {columns} of isApplication ? after.file.tables : []) {
      for (const {name} of columns) this.#fields.add(name, name);
    }
    if (renames.every(({kind}) => kind === 'function')) return;
    for (const pair of this.files) if (!isRuntime(pair[0].path)) this.#learnWords(pair);
  }

  embedsOf([before, after]: BeforeAndAfter<OutputFile>): Map<string, string> {
    const [from, to] = [before, after].map((file) => regionsOf(file).map(({name}) => name));
    return new Map(this.#paired(from!, to!, String));
  }

  /**
   * The hooks of a user's file are paired old with new, and the words that define them are learnt.
   * A hook that `text` already defines under its new name is left as it is.
   */
  learnHooks(
    [before, after]: BeforeAndAfter<OutputFile>,
    text: string,
  ): BeforeAndAfter<HookStub>[] {
    const all = this.#paired(before.hooks, after.hooks, ({name}) => name);
    const freed = new Set(all.flatMap(([from, to]) => (from.name === to.name ? [] : from.name)));
    const isFunction = this.renames.every(({kind}) => kind === 'function');
    const isChosen = ([from, to]: BeforeAndAfter<HookStub>): boolean =>
      isFunction &&
      !sameName(from.name, to.name) &&
      !freed.has(to.name) &&
      to.definition.test(text);
    const pairs = all.map((pair): BeforeAndAfter<HookStub> =>
      isChosen(pair) ? [pair[0], pair[0]] : pair,
    );
    for (const pair of pairs) {
      for (const [from, to] of definingWords(pair, languageOf(after.path)))
        this.#words.add(from, to);
    }
    return pairs;
  }

  /** Code that is left from a deleted screen must not pass for that of the one that took its name. */
  retire(screen: string): void {
    const itsName = new RegExp(`^(.*)(?<![a-z\\d])${screen}(?![a-z\\d])`, 'i');
    for (const word of this.#words.newWords) {
      const [left, retired] = [screen, retiredName(screen)].map((name) =>
        word.replace(itsName, `$1${name}`),
      );
      if (left !== retired && !this.#words.has(left!)) this.#words.add(left!, retired!);
    }
  }

  /** The user's code comes back with the new names in it. The file may define any of `hooks`. */
  recode(content: Buffer, path: string, hooks: readonly BeforeAndAfter<HookStub>[] = []): Buffer {
    const language = languageOf(path);
    const text = content.toString('latin1');
    // Where a word stands for several things, a hook's definition still tells which is meant.
    const definitions = hooks.flatMap((pair) => {
      const found = pair[0].text === pair[1].text ? null : pair[0].definition.exec(text);
      if (!found) return [];
      const words = new Glossary();
      for (const [from, to] of definingWords(pair, language)) words.add(from, to);
      return {from: found.index, to: found.index + found[0].length, words};
    });
    return withTokensReplaced(content, language, (token, source) => {
      const {text: word, at, isQuoted} = token;
      const lead = leadOf(token, source);
      if (isQuoted) return this.#newText(word, lead, path);
      const {ignoresCase, isCobol} = language;
      const own = definitions.find(({from, to}) => from <= at && at < to);
      const field =
        !isCobol && takesField.test(lead) ? this.#fields.get(word, ignoresCase) : undefined;
      return own?.words.get(word, ignoresCase) ?? field ?? this.#words.get(word, ignoresCase);
    });
  }

  /** A former name in a string or a member may be left, since only the user knows what it means. */
  leftIn(content: Buffer, path: string): RenameRecord[] {
    const language = languageOf(path);
    const left = new Set<RenameRecord>();
    withTokensReplaced(content, language, (token, source) => {
      const lead = leadOf(token, source);
      const isMember = !language.isCobol && takesMember.test(lead);
      const isFollowed = token.isQuoted
        ? takesWord.test(lead) || this.#newText(token.text, lead, path)
        : takesField.test(lead) && this.#fields.get(token.text);
      for (const rename of isFollowed ? [] : this.renames) {
        const counts = token.isQuoted || (isMember && rename.kind === 'field');
        if (counts && rename.from === token.text) left.add(rename);
      }
      return undefined;
    });
    return [...left];
  }

  #newText(text: string, lead: string, path: string): string | undefined {
    const rename = this.renames.find(
      ({kind, from}) => sameName(from, text) && takesName[kind]?.test(lead),
    );
    if (rename) return rename.to;
    if (takesWord.test(lead)) return this.#words.get(text, languageOf(path).ignoresCase);
    if (!takesPath.test(lead)) return undefined;
    // TypeScript imports a .ts file as .js.
    const named = posix.join(posix.dirname(path), text.replace(/\.js$/, '.ts'));
    const moved = this.#paths.get(named) ?? this.#paths.get(text);
    const {name, ext, base} = posix.parse(text);
    if (!moved || posix.parse(moved).name === name) return undefined;
    return text.slice(0, -base.length) + posix.parse(moved).name + ext;
  }

  /** A bare name may be anything in the user's code, except in COBOL, where a field's is global. */
  #learnWords([before, after]: BeforeAndAfter<OutputFile>): void {
    const language = languageOf(after.path);
    const bare = this.renames.filter(({kind}) => !language.isCobol || kind !== 'field');
    const bareNames = new Set(bare.map(({from}) => letters(from)));
    const pairs = zipped(wordsIn(before.text, language), wordsIn(after.text, language));
    for (const [from, to] of pairs) {
      const isMeant = from === to || (!bareNames.has(letters(from)) && this.#explains(from, to));
      if (isMeant) this.#words.add(from, to);
    }
  }

  /**
   * A rename explains a change if the words hold its two names. A long word may have been cut, and
   * so needs only the start of a name.
   */
  #explains(before: string, after: string): boolean {
    const holds = (word: string, name: string): boolean =>
      letters(word).includes(letters(name).slice(0, /[\w-]{20}/.test(word) ? 3 : undefined));
    return this.renames.some(({from, to}) => holds(before, from) && holds(after, to));
  }

  #paired<T>(
    before: readonly T[],
    after: readonly T[],
    nameOf: (each: T) => string,
  ): BeforeAndAfter<T>[] {
    const inOrder = zipped(before, after);
    const fits = ([from, to]: BeforeAndAfter<T>): boolean =>
      nameOf(from) === nameOf(to) || this.#explains(nameOf(from), nameOf(to));
    if (inOrder.length > 0 && (this.keepsOrder || inOrder.every(fits))) return inOrder;
    const old = new Set(before.map(nameOf));
    const same = new Map(after.map((each) => [nameOf(each), each]));
    const fresh = after.filter((each) => !old.has(nameOf(each)));
    return before.flatMap((from): BeforeAndAfter<T>[] => {
      if (same.has(nameOf(from))) return [[from, same.get(nameOf(from))!]];
      const index = fresh.findIndex((to) => fits([from, to]));
      return index < 0 ? [] : [[from, fresh.splice(index, 1)[0]!]];
    });
  }
}

/** The words of the line by which a hook is found, in its stub before and after. */
function definingWords(
  pair: BeforeAndAfter<HookStub>,
  language: CodeLanguage,
): BeforeAndAfter<string>[] {
  const [before, after] = pair.map(({definition, text}) =>
    wordsIn(definition.exec(text)?.[0] ?? '', language),
  );
  return zipped(before!, after!);
}
