// All of the user's template files are read through this module.
import {readdirSync, readFileSync, realpathSync, statSync, type Dirent} from 'node:fs';
import {join, posix, resolve, sep} from 'node:path';
import {fileError, UserError} from '../../model/errors.ts';
import {iconv} from '../../model/lazy.ts';
import {limits} from '../../model/limits.ts';
import {cleanText, unicodeEncodingOf} from '../../model/text/encoding.ts';
import {shownPath} from '../folder/choose.ts';
import {remembered} from '../liquid/remembered.ts';
import {TemplateFile, templateProblem, type Origin} from '../liquid/template-files.ts';

/** This error has no place yet, and is reported at the template that asked for the file. */
export class UnreadableTemplate extends UserError {}

/**
 * Listeners hear of each file and folder before it is read, so that `--watch` knows what to watch.
 */
export const readListeners = new Set<(path: string) => void>();

export function announceRead(path: string): string {
  for (const listener of readListeners) listener(path);
  return path;
}

const binaryFile = 'This is a binary file, not a template.';

const problemAt = (file: TemplateFile, char: string, message: string): UserError =>
  templateProblem(file.originAt(file.text.indexOf(char)), message);

function refusal(message: string, from?: Origin): UserError {
  return from ? templateProblem(from, message) : new UnreadableTemplate(message);
}

/**
 * A `TemplateFolder` reads inside one folder and nowhere else. Names are relative to it, with `/`
 * or `\`, and match in any case. `from` is the place that asked for a file, where any error is
 * reported. It remembers what the folder holds, so each run makes its own.
 */
export class TemplateFolder {
  readonly root: string;
  readonly #entries = remembered((folder) => this.#readEntries(folder));
  readonly #realPath = remembered((name) => join(realpathSync.native(join(this.root, name)), sep));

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

  /**
   * The result is the name as the disk spells it, or undefined if there is no such file or folder.
   */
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

  /** The names are sorted and relative to the root. Hidden files and node_modules are left out. */
  list(folder = '', {deep = false} = {}): string[] {
    const found = this.find(folder);
    return found === undefined ? [] : this.#walk(found, deep);
  }

  read(name: string, from?: Origin): TemplateFile {
    const file = this.peek(name, from);
    if (file.text.includes('\0')) throw problemAt(file, '\0', binaryFile);
    return file;
  }

  /**
   * Unlike `read`, this can accept a binary file, so that a dialect can pick templates by content.
   */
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

  #readEntries(folder: string): Dirent[] {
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
      return this.#realPath(name).startsWith(this.#realPath(''));
    } catch (error) {
      throw refusal(fileError('read', this.shown(name), error).message, from);
    }
  }

  #outside(name: string, from?: Origin): UserError {
    return refusal(`"${name}" leads outside the templates' folder. Copy the file into it.`, from);
  }
}
