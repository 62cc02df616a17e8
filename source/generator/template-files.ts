// The one reader of users' template files, and the one form of their errors.
import {readdirSync, readFileSync, realpathSync, statSync, type Dirent} from 'node:fs';
import {join, posix, resolve, sep} from 'node:path';
import {fileError, PlacedError, UserError} from '../model/errors.ts';
import {iconv} from '../model/lazy.ts';
import {limits} from '../model/limits.ts';
import {cleanText, unicodeEncodingOf} from '../model/text-encoding.ts';
import {printable} from '../model/width.ts';
import {shownPath} from './folder.ts';

/** A place in a user's file. Lines and columns count from 1, and `text` is the whole line. */
export type Origin = Readonly<{file: string; line: number; column: number; text: string}>;

export class TemplateError extends PlacedError {}

/** Whichever template asked for the file takes the blame. */
export class UnreadableTemplate extends UserError {}

/** Told of each file and folder before it is read, so that a watcher knows what to watch. */
export const readListeners = new Set<(path: string) => void>();

export function announceRead(path: string): string {
  for (const listener of readListeners) listener(path);
  return path;
}

const shownCells = 160;

/** Drops the middle of a long message, between words where it can. */
function shortened(message: string): string {
  if (message.length <= 500) return message;
  const head = message.slice(0, 250).replace(/ \S{1,40}$/, ' ');
  return `${head}…${message.slice(-250).replace(/^\S{1,40} /, ' ')}`;
}

export function templateProblem({file, line, column, text}: Origin, message: string): UserError {
  const start = text.length > shownCells ? Math.max(0, column - shownCells / 2) : 0;
  const part = text.slice(start, start + shownCells).replaceAll('\t', ' ');
  const shown = `${start > 0 ? '…' : ''}${part}${start + shownCells < text.length ? '…' : ''}`;
  const lines = [`${file}:${line}:${column}: ${shortened(message)}`, `  ${shown}`];
  return new TemplateError(lines.map(printable).join('\n'));
}

export class TemplateFile {
  #lineStarts: number[] | undefined;

  /** `path` is as messages show it, and `text` has `\n` for every line end. */
  constructor(
    readonly path: string,
    readonly text: string,
    readonly guessedCodePage?: string,
  ) {}

  /** A guessed code page can change the user's text, so the run says where it first matters. */
  get warnings(): string[] {
    if (!this.guessedCodePage) return [];
    const {file, line, column, text} = this.originAt(Math.max(0, this.text.search(/[^\0-\x7f]/)));
    const guess = `so it is read as ${this.guessedCodePage}, which gives "${text[column - 1]}"`;
    const advice = 'If that is wrong, save it as UTF-8.';
    return [printable(`Warning: ${file}:${line}:${column} is not UTF-8, ${guess}. ${advice}`)];
  }

  originAt(offset: number): Origin {
    this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), ({index}) => index + 1)];
    const starts = this.#lineStarts;
    const line = lastAtOrBefore(starts, offset);
    const text = this.text.slice(starts[line], (starts[line + 1] ?? this.text.length + 1) - 1);
    return {file: this.path, line: line + 1, column: offset - starts[line]! + 1, text};
  }
}

/** The index of the last of these rising offsets that is not past `offset`. */
export function lastAtOrBefore(offsets: readonly number[], offset: number): number {
  let [low, high] = [0, offsets.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (offsets[middle]! <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

const binaryFile = 'This is a binary file, not a template.';

const problemAt = (file: TemplateFile, char: string, message: string): UserError =>
  templateProblem(file.originAt(file.text.indexOf(char)), message);

function refusal(message: string, from?: Origin): UserError {
  return from ? templateProblem(from, message) : new UnreadableTemplate(message);
}

/**
 * Reads inside one folder and nowhere else. Names count from it, with `/` or `\`, and match
 * whatever their case. `from` is the place that asked for a file, which then takes the blame.
 */
export class TemplateFolder {
  readonly root: string;

  /** `codePage` is for files that are not Unicode. With none, they are refused. */
  constructor(
    root: string,
    readonly codePage?: string,
  ) {
    this.root = resolve(root);
  }

  shown(name: string): string {
    return shownPath(join(this.root, name));
  }

  /** The name as the disk spells it, if there is such a file or folder. */
  find(name: string, from?: Origin): string | undefined {
    const plain = posix.normalize(name.replaceAll('\\', '/'));
    if (/^(\/|\.\.(\/|$)|[a-z]:\/)/i.test(plain)) throw this.#outside(name, from);
    let found = '';
    for (const part of plain.split('/').filter((each) => each !== '' && each !== '.')) {
      const names = this.#entries(found).map((entry) => entry.name);
      const match = names.includes(part)
        ? part
        : names.find((each) => each.toLowerCase() === part.toLowerCase());
      if (match === undefined) return undefined;
      found = posix.join(found, match);
      if (!this.#holds(found, from)) throw this.#outside(this.shown(found), from);
    }
    return found;
  }

  /** The files in a folder, sorted and named from the root. Hidden ones are left out. */
  list(folder = '', {deep = false} = {}): string[] {
    const found = this.find(folder);
    return found === undefined ? [] : this.#walk(found, deep);
  }

  read(name: string, from?: Origin): TemplateFile {
    const file = this.peek(name, from);
    if (file.text.includes('\0')) throw problemAt(file, '\0', binaryFile);
    return file;
  }

  /** Takes a binary file too, for a dialect that picks its templates by what they hold. */
  peek(name: string, from?: Origin): TemplateFile {
    const found = this.find(name, from);
    if (found === undefined) {
      throw refusal(`There is no template ${this.shown(name)}. Check the name.`, from);
    }
    const bytes = this.#bytes(found, from);
    const unicode = unicodeEncodingOf(bytes);
    const known = unicode ?? this.codePage;
    const raw = known && known !== 'utf-8' ? iconv().decode(bytes, known) : bytes.toString();
    const file = new TemplateFile(this.shown(found), cleanText(raw), unicode ? undefined : known);
    if (known) return file;
    if (file.text.includes('\0')) throw problemAt(file, '\0', binaryFile);
    throw problemAt(file, '\ufffd', "The file's encoding is not UTF-8. Save it as UTF-8.");
  }

  #bytes(name: string, from?: Origin): Buffer {
    try {
      const stats = statSync(announceRead(join(this.root, name)));
      if (!stats.isFile()) throw new Error('it is not a file. Name a file');
      if (stats.size > limits.fileBytes) {
        throw new Error(`it is past the limit of ${limits.fileBytes / 2 ** 20} MB. Split it`);
      }
      return readFileSync(join(this.root, name));
    } catch (error) {
      throw refusal(fileError('read', this.shown(name), error).message, from);
    }
  }

  #entries(folder: string): Dirent[] {
    try {
      const path = announceRead(join(this.root, folder));
      const isFolder = statSync(path, {throwIfNoEntry: false})?.isDirectory();
      return isFolder ? readdirSync(path, {withFileTypes: true}) : [];
    } catch (error) {
      throw fileError('read', this.shown(folder), error);
    }
  }

  #walk(folder: string, deep: boolean): string[] {
    return this.#entries(folder)
      .filter(({name}) => !name.startsWith('.') && name !== 'node_modules')
      .flatMap((entry) => {
        const name = posix.join(folder, entry.name);
        if (!entry.isDirectory()) return [name];
        return deep ? this.#walk(name, deep) : [];
      })
      .sort();
  }

  #holds(name: string, from?: Origin): boolean {
    try {
      const real = realpathSync.native(join(this.root, name));
      return join(real, sep).startsWith(join(realpathSync.native(this.root), sep));
    } catch (error) {
      throw refusal(fileError('read', this.shown(name), error).message, from);
    }
  }

  #outside(name: string, from?: Origin): UserError {
    return refusal(`"${name}" leads outside the templates' folder. Copy the file into it.`, from);
  }
}
