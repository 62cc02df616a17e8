// These guards hold Liquid's own tags and filters to the limits on nesting, work and length.
import type {FilterImplOptions, Liquid, TagToken} from 'liquidjs';
import {limits} from '../../model/limits.ts';
import type {Budget} from './budget.ts';
import {meteredRenderer, type RenderParsed} from './internals.ts';

type TagClass = Liquid['tags'][string];
type Handler = Extract<FilterImplOptions, (...values: never[]) => unknown>;

export const tooDeep = (what: string): string =>
  `${what} are nested past the limit of ${limits.nesting}`;

/** Tags made from one command of a dialect have the same `placeOf`, and count as one level. */
function limitBlocks(liquid: Liquid, placeOf: (token: TagToken) => unknown): void {
  const places: unknown[] = [];
  for (const [name, Tag] of Object.entries(liquid.tags)) {
    const limited = new Proxy(Tag, {
      construct(_, values: ConstructorParameters<TagClass>) {
        const [token, rest] = values;
        const left = rest.length;
        places.push(placeOf(token));
        const depth = places.length > limits.nesting ? new Set(places).size : 0;
        if (depth > limits.nesting + 1) throw new Error(tooDeep('blocks'));
        const tag = new Tag(...values);
        places.pop();
        const isBlock = rest.length < left;
        if (isBlock && depth > limits.nesting) throw new Error(tooDeep('blocks'));
        return tag;
      },
    });
    liquid.registerTag(name, limited);
  }
}

const endlessIncludes = `${tooDeep('includes')}. Does a template include itself?`;

function limitIncludes(liquid: Liquid, message: string): void {
  let depth = 0;
  for (const name of ['include', 'render', 'layout']) {
    const Tag = liquid.tags[name]!;
    class Limited extends Tag {
      *render(...values: Parameters<InstanceType<TagClass>['render']>): Generator {
        if (++depth > limits.nesting) throw new Error(message);
        try {
          yield (Tag.prototype as InstanceType<TagClass>).render.apply(this, values);
        } finally {
          depth--;
        }
      }
    }
    liquid.registerTag(name, Limited);
  }
}

const weights = new WeakMap<unknown[], number>();

/**
 * A list weighs as much as all its items at every depth. An inner list counts each time it occurs.
 */
function weightOf(value: unknown): number {
  if (!Array.isArray(value)) return 1;
  if (!weights.has(value)) {
    weights.set(
      value,
      value.reduce((sum: number, item) => sum + weightOf(item), 1),
    );
  }
  return weights.get(value)!;
}

function applyFilter(name: string, apply: () => unknown): unknown {
  try {
    return apply();
  } catch (error) {
    if (!(error instanceof TypeError || error instanceof RangeError)) throw error;
    throw new Error(`the filter ${name} cannot take this value`, {cause: error});
  }
}

/** Liquid must call the returned function before it makes a text or a list of some length. */
function limitFilters(liquid: Liquid, budget: Budget): (length: number) => void {
  let makesText = false;
  for (const [name, filter] of Object.entries(liquid.filters)) {
    if (typeof filter !== 'function') continue;
    // `append` and `prepend` join texts without copying them, and so cost less.
    const charsPerStep = name === 'append' || name === 'prepend' ? 4096 : 24;
    liquid.registerFilter(
      name,
      function (this: ThisParameterType<Handler>, input: unknown, ...values: unknown[]) {
        const takesText = typeof input === 'string';
        makesText = takesText && name !== 'split';
        const result = applyFilter(name, () => filter.call(this, input, ...values));
        makesText = false;
        if (name === 'push' || name === 'unshift') budget.list(weightOf(result));
        if (takesText && typeof result === 'string') {
          budget.checkText(result.length);
          budget.spend(Math.max(input.length, result.length) / charsPerStep);
        }
        return result;
      },
    );
  }
  return (length) => (makesText ? budget.checkText(length) : budget.list(length));
}

/** The limits hold only for templates that are rendered through the returned function. */
export function guard(
  liquid: Liquid,
  budget: Budget,
  placeOf: (token: TagToken) => unknown,
  recursionMessage = endlessIncludes,
): RenderParsed {
  limitIncludes(liquid, recursionMessage);
  limitBlocks(liquid, placeOf);
  return meteredRenderer(liquid, budget, limitFilters(liquid, budget));
}
