import {Context, Liquid, LiquidError, toValue, toValueSync} from 'liquidjs';
import {UserError} from '../model/errors.ts';
import type {ScreenFile} from '../model/types.ts';
import {cobolFilters} from './cobol-filters.ts';
import {templateContext} from './context.ts';
import {filters} from './filters.ts';
import {notice, type Output} from './output.ts';
import type {Settings} from './settings.ts';
import {tableFilters} from './table.ts';
import {Collector, registerTags, Stop} from './tags.ts';
import {manifestName} from './manifest.ts';
import {templateProblem} from './template-files.ts';
import type {TemplateSet} from './template-set.ts';
import {typescriptFilters} from './typescript-filters.ts';

function createEngine(set: TemplateSet, globals: object, collector: Collector): Liquid {
  const liquid = new Liquid({
    // From memory, so that a template can read nothing but its own set.
    templates: set.templates,
    globals,
    cache: true,
    strictVariables: true,
    strictFilters: true,
    // `-%}` then takes one line end, and leaves the next line's indentation.
    greedy: false,
    // Also spares a slow look-up of the machine's own.
    locale: 'en-US',
  });
  registerTags(liquid, collector);
  for (const [name, filter] of Object.entries({
    ...filters,
    ...typescriptFilters,
    ...cobolFilters,
    ...tableFilters,
    ...set.filters,
  }))
    liquid.registerFilter(name, filter as (value: unknown) => unknown);
  return liquid;
}

function templateError({token, message}: LiquidError, {templates, origin}: TemplateSet): UserError {
  // A variable's token knows its source, but not the source's name.
  const path = token.file ?? Object.keys(templates).find((key) => templates[key] === token.input);
  const [line = 1, column = 1] = token.getPosition();
  const cause = message.replace(/(, file:.*)?, line:\d+, col:\d+$/, '');
  const place = origin?.(path ?? '', token.begin);
  if (place) return templateProblem(place, cause);
  const source = token.input.split('\n')[line - 1];
  return new UserError(`${path ?? manifestName}:${line}:${column}: ${cause}\n  ${source}`);
}

/** The generator proper. It touches no disk, and the same input gives the same output. */
export function render(file: ScreenFile, set: TemplateSet, settings: Settings): Output {
  const runtime = set.runtime(settings.options);
  const context = templateContext(file, set, settings, Object.keys(runtime));
  const collector = new Collector();
  const liquid = createEngine(set, {...context, ...set.scope?.(context, file)}, collector);
  const write = (value: unknown): void => {
    if (collector.open) collector.open.text += [toValue(value) ?? ''].flat().join('');
  };
  const play = (source: string, path: string): void => {
    const scope = new Context({}, liquid.options, {sync: true});
    try {
      toValueSync(
        liquid.renderer.renderTemplates(liquid.parse(source, path), scope, {write, buffer: ''}),
      );
    } catch (error) {
      if (!(LiquidError.is(error) && error.originalError instanceof Stop)) throw error;
    }
    collector.open = undefined;
  };
  const expand = (source: string, path: string): string =>
    liquid.renderSync(liquid.parse(source, path)) as string;

  for (const [name, source] of Object.entries(runtime)) {
    const path = `${context.runtime.folder}/${name}`;
    const comment = name.endsWith('.pas') ? `// ${notice}` : `/* ${notice} */`;
    collector.addFile({path, owner: 'generator', text: `${comment}\n${source}`, hooks: []});
  }
  try {
    for (const [path, source] of Object.entries(set.templates)) {
      if (!path.includes('/')) play(source, path);
    }
    const run = set.run.map((line) => expand(line, manifestName));
    const base = set.base && render(file, set.base, settings);
    const own = new Set(collector.files.map(({path}) => path.toLowerCase()));
    const others = base?.files.filter(({path}) => !own.has(path.toLowerCase())) ?? [];
    const messages = [...(base?.messages ?? []), ...collector.messages];
    return {files: [...collector.files, ...others], messages, run};
  } catch (error) {
    if (!LiquidError.is(error)) throw error;
    // A filter's refusal is about the screen file, not about the template.
    throw error.originalError instanceof UserError
      ? error.originalError
      : templateError(error, set);
  }
}
