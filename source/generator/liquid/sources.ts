// This module lets Liquid find a set's templates, and traces a token back to the user's line.
import {posix} from 'node:path';
import type {FS} from 'liquidjs';
import {manifestName} from '../sets/manifest.ts';
import {TemplateFile, type Origin} from './template-files.ts';
import type {TemplateSet} from '../sets/template-set.ts';

export type TokenPosition = Readonly<{file?: string; input: string; begin: number}>;

export class TemplateSources {
  readonly #files = new Map<string, TemplateFile>();

  constructor(readonly set: TemplateSet) {}

  /**
   * A name is relative to the set's folder or, with `./` or `../`, to the template that uses it.
   */
  readonly fs: FS = {
    sep: '/',
    dirname: (name) => posix.dirname(name),
    resolve: (folder, name) => this.#resolve(posix.join(folder, name), name),
    existsSync: (name) => this.#files.has(name),
    readFileSync: (name) => this.#files.get(name)!.text,
    exists: (name) => Promise.resolve(this.fs.existsSync(name)),
    readFile: (name) => Promise.resolve(this.fs.readFileSync(name)),
  };

  open(name: string): TemplateFile | undefined {
    const file = this.#files.get(name) ?? this.#read(name);
    if (file) this.#files.set(name, file);
    return file;
  }

  originOf({file, input, begin}: TokenPosition): Origin {
    // A variable's token knows its source, but not the source's name.
    const name = file ?? [...this.#files].findLast(([, {text}]) => text === input)?.[0] ?? '';
    const source = this.#files.get(name);
    if (source?.text === input) return this.set.origin?.(name, begin) ?? source.originAt(begin);
    // The token is in a shell line of the manifest, or in an expression inside a string.
    const path = source?.path ?? this.set.folder?.shown(manifestName) ?? manifestName;
    const holder = [...this.#files.values(), ...this.#manifest()].find(({text}) =>
      text.includes(input),
    );
    return (
      holder?.originAt(holder.text.indexOf(input) + begin) ??
      new TemplateFile(path, input).originAt(begin)
    );
  }

  #manifest(): TemplateFile[] {
    const {folder} = this.set;
    return folder?.find(manifestName) ? [folder.read(manifestName)] : [];
  }

  #resolve(joined: string, given: string): string {
    const tries = Object.hasOwn(this.set.templates, given) ? [given] : [joined, `${joined}.liquid`];
    if (/^\.\.(\/|$)/.test(joined) || given.startsWith('/')) {
      throw new Error(`"${given}" leads outside the templates' folder. Copy the file into it`);
    }
    return tries.find((name) => this.open(name)) ?? joined;
  }

  #read(name: string): TemplateFile | undefined {
    const {templates, folder, base} = this.set;
    const among = (sources: TemplateSet['templates'] = {}): TemplateFile | undefined =>
      Object.hasOwn(sources, name)
        ? new TemplateFile(folder?.shown(name) ?? name, sources[name]!)
        : undefined;
    const onDisk = (): TemplateFile | undefined =>
      folder?.find(name) === undefined ? undefined : folder.read(name);
    return among(templates) ?? onDisk() ?? among(base?.templates);
  }
}
