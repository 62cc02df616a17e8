// This module renders a template set for a screen file, with scrpaint's Liquid tags and filters.
import {Liquid, LiquidError, type Emitter, type TagToken} from 'liquidjs';
import {errorMessage, UserError} from '../../model/errors.ts';
import type {ScreenFile} from '../../model/screen/types.ts';
import {Budget} from './budget.ts';
import {cobolFilters} from '../targets/cobol/filters.ts';
import {Collector} from './collector.ts';
import {templateContext} from '../context/index.ts';
import {PendingFile} from './pending-file.ts';
import {explain} from './explain.ts';
import {filters} from './filters.ts';
import {guard} from './guards.ts';
import {lineFilters} from '../targets/native/long-lines.ts';
import {manifestName} from '../sets/manifest.ts';
import {notice, type GeneratedOutput} from '../output.ts';
import type {ChosenSettings} from '../settings.ts';
import {TemplateSources} from './sources.ts';
import {tableFilters} from '../targets/native/table.ts';
import {ourTags, Stop} from './tags.ts';
import {templateProblem} from './template-files.ts';
import {UnreadableTemplate} from '../sets/template-folder.ts';
import type {Filters, TemplateSet} from '../sets/template-set.ts';
import {typescriptFilters} from '../targets/typescript/filters.ts';

export const ourFilters: Filters = {
  ...filters,
  ...typescriptFilters,
  ...cobolFilters,
  ...tableFilters,
  ...lineFilters,
};

type Expand = (source: string, name: string, emitter?: Emitter) => string;

function createEngine(sources: TemplateSources, globals: object, collector: Collector): Expand {
  const {set} = sources;
  const liquid = new Liquid({
    // With this file system, a template can read nothing but its own set.
    fs: sources.fs,
    globals,
    cache: true,
    strictVariables: true,
    strictFilters: true,
    // With this setting, `-%}` takes one line end, and leaves the next line's indentation.
    greedy: false,
    // A fixed locale gives the same output everywhere, and spares a slow look-up.
    locale: 'en-US',
    timezoneOffset: 0,
  });
  for (const [name, filter] of Object.entries({...ourFilters, ...set.filters})) {
    liquid.registerFilter(name, filter as (...values: unknown[]) => unknown);
  }
  const tags = ourTags(collector, (token) => (set.isOwn ? sources.originOf(token) : undefined));
  for (const [name, tag] of Object.entries(tags)) liquid.registerTag(name, tag);
  const placeOf = (token: TagToken): unknown => {
    const origin = set.origin?.(token.file ?? '', token.begin);
    return origin ? `${origin.file}:${origin.line}:${origin.column}` : token;
  };
  const renderParsed = guard(liquid, collector.budget, placeOf, set.recursionMessage);

  return (source, name, emitter) => {
    try {
      return renderParsed(liquid.parse(source, name), emitter);
    } catch (error) {
      if (!LiquidError.is(error)) throw error;
      const cause = error.originalError;
      if (cause instanceof Stop) return '';
      // A filter's refusal is about the screen file, not about the template.
      if (cause instanceof UserError && !(cause instanceof UnreadableTemplate)) throw cause;
      throw templateProblem(sources.originOf(error.token), explain(error, liquid));
    }
  };
}

/** A Liquid template that starts no file writes the one that it is named after. */
function renderTemplate(
  name: string,
  sources: TemplateSources,
  expand: Expand,
  into: Collector,
): void {
  const source = sources.open(name)!;
  const path = name.replace(/\.liquid$/i, '');
  const origin = source.originAt(0);
  const isLiquid = path !== name && !sources.set.origin?.(name, 0);
  const own = isLiquid
    ? new PendingFile({path, owner: 'generator', origin}, into.budget)
    : undefined;
  const count = into.files.length;
  into.open = own;
  expand(source.text, name, into);
  if (!own?.hasText || into.files.length > count) return;
  try {
    into.add(own);
  } catch (error) {
    throw templateProblem(origin, errorMessage(error));
  }
}

/** A program that is no application goes without the runtime's files for applications. */
function runtimeFor(
  set: TemplateSet,
  {options, isApplication}: ChosenSettings,
): Record<string, string> {
  const files = Object.entries(set.runtime(options));
  return Object.fromEntries(
    files.filter(([name]) => isApplication || !/^application\b/.test(name)),
  );
}

/** Rendering writes nothing to disk, and the same input always gives the same output. */
export function render(
  file: ScreenFile,
  set: TemplateSet,
  settings: ChosenSettings,
): GeneratedOutput {
  const runtime = runtimeFor(set, settings);
  const context = templateContext(file, set, settings, Object.keys(runtime));
  const collector = new Collector(new Budget(settings.screens, file));
  const sources = new TemplateSources(set);
  const expand = createEngine(sources, {...context, ...set.scope?.(context, file)}, collector);

  for (const [name, source] of Object.entries(runtime)) {
    const path = `${context.runtime.folder}/${name}`;
    const comment = name.endsWith('.pas') ? `// ${notice}` : `/* ${notice} */`;
    collector.start({path, owner: 'generator'}).write(`${comment}\n${source}`);
  }
  for (const name of Object.keys(set.templates)) {
    if (!name.includes('/')) renderTemplate(name, sources, expand, collector);
  }
  const run = set.run.map((line) => expand(line, manifestName));
  const files = collector.files.map((pending) => pending.finish());
  if (!set.base) return {files, messages: collector.messages, run};

  const base = render(file, set.base, settings);
  const own = new Set(files.map(({path}) => path.toLowerCase()));
  const others = base.files.filter(({path}) => !own.has(path.toLowerCase()));
  return {files: [...files, ...others], messages: [...base.messages, ...collector.messages], run};
}
