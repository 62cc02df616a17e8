// A dialect uses this module to build Liquid source that remembers the user's line for each piece.
import {TemplateFolder} from '../sets/template-folder.ts';
import {lastAtOrBefore, type Origin} from '../liquid/template-files.ts';
import {bareSet, type TemplateSet, liquidIn} from '../sets/template-set.ts';
import {packagePath} from '../../model/files/package-root.ts';

export {TemplateFile, templateProblem, type Origin} from '../liquid/template-files.ts';
export {TemplateFolder} from '../sets/template-folder.ts';

/**
 * A translation is the Liquid made from one of the user's templates. A dialect appends to it piece
 * by piece, and the renderer uses `originAt` to report an error at the user's own line.
 */
export class Translation {
  #source = '';
  readonly #offsets: number[] = [];
  readonly #origins: Origin[] = [];

  get source(): string {
    return this.#source;
  }

  /** The text reaches the output unchanged, even if it looks like Liquid. */
  text(verbatim: string, origin: Origin): this {
    return this.code(verbatim.replace(/\{(?=[{%]|$)/g, '{{ "{" }}'), origin);
  }

  code(liquid: string, origin: Origin): this {
    this.#offsets.push(this.#source.length);
    this.#origins.push(origin);
    this.#source += liquid;
    return this;
  }

  originAt(offset: number): Origin | undefined {
    return this.#origins[lastAtOrBefore(this.#offsets, offset)];
  }
}

/** The result is a Liquid string literal, for use inside `Translation.code`. */
export function liquidString(text: string): string {
  const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `"${text.replace(/["'\\{}%\n]/g, escape)}"`;
}

/**
 * Those translations whose names have no `/` are rendered, in order; the others are partials, for
 * `{% include %}`. Text goes to the file of `{% file %}…{% endfile %}`, or to that of the last
 * `{% open PATH, owner: "user" %}` until `{% close %}`; other text is dropped. `{% stop %}` ends
 * the template. A filter that throws an Error is reported at the user's line.
 */
export function translatedSet(
  target: string,
  translations: Readonly<Record<string, Translation>>,
  rest: Partial<TemplateSet> = {},
): TemplateSet {
  const sources = Object.entries(translations).map(([name, {source}]) => [name, source] as const);
  return {
    ...bareSet(target),
    templates: Object.fromEntries(sources),
    origin: (template, offset) => translations[template]?.originAt(offset),
    ...rest,
  };
}

/** The parts are a dialect's Liquid files in templates/dialects, and the partials of `target`. */
export function dialectParts(name: string, target?: TemplateSet): TemplateSet['templates'] {
  const folder = new TemplateFolder(packagePath('templates', 'dialects', name));
  const partials = Object.entries(target?.templates ?? {}).filter(([path]) => path.includes('/'));
  const own = liquidIn(folder).map((path) => [path, folder.read(path).text] as const);
  return Object.fromEntries([...partials, ...own]);
}
