// This is the only file that relies on parts of liquidjs that its manual does not promise: the
// renderer's loop, a context's scopes and its two limiters. Its public limits go by the clock and add
// up memory that has long been freed, so they would stop a template on one machine and not another.
// package.json pins the version, and test/generator/liquid-internals.test.js fails if a part moves.
import {Context, LiquidError, Output, RenderError, toValueSync, TypeGuards} from 'liquidjs';
import type {Emitter, Liquid, Template} from 'liquidjs';
import type {Budget} from './budget.ts';
import {TextSink} from './collector.ts';

/** A name is looked for in each loop and include around it, so deep ones cost more. */
const scopesPerStep = 8;
const scopesIn = (context: Context): number =>
  (context as unknown as {scopes: unknown[]}).scopes.length;

function textOf(template: Template, context: Context, emitter: Emitter): unknown {
  if (TypeGuards.isHTMLToken(template.token)) return template.token.getContent();
  if (template instanceof Output) return toValueSync(template.value.value(context, false));
  // A tag either writes its text or gives it.
  return toValueSync(template.render(context, emitter)) || '';
}

/**
 * This stands in for Liquid's loop, which makes a generator for each piece of text and each output
 * in case it must wait for a promise. Nothing in our templates waits, so that work is spared.
 */
function renderEach(
  templates: readonly Template[],
  context: Context,
  emitter: Emitter,
  budget: Budget,
): void {
  const steps = Math.max(1, scopesIn(context) / scopesPerStep);
  budget.spend(steps);
  for (const template of templates) {
    budget.spend(steps);
    try {
      const text = textOf(template, context, emitter);
      if (text !== '') emitter.write(text);
    } catch (error) {
      throw LiquidError.is(error) ? error : new RenderError(error as Error, template);
    }
    if (context.breakCalled || context.continueCalled) break;
  }
}

/** Renders a parsed template into the emitter, or gives its text if there is none. */
export type RenderParsed = (templates: Template[], emitter?: Emitter) => string;

/**
 * Makes the engine spend from the budget as it renders. Liquid calls `beforeMaking` with the length
 * of each text or list that it is about to make.
 */
export function meteredRenderer(
  liquid: Liquid,
  budget: Budget,
  beforeMaking: (length: number) => void,
): RenderParsed {
  function render(templates: Template[], context: Context, emitter?: Emitter): string {
    const sink = emitter ? undefined : new TextSink(budget);
    renderEach(templates, context, emitter ?? sink!, budget);
    return sink?.text.finish() ?? '';
  }
  // Tags yield what this gives, so the text itself serves as well as a generator of it.
  liquid.renderer.renderTemplates = render as never;
  const parts = {
    liquid,
    memoryLimit: {use: beforeMaking} as Context['memoryLimit'],
    renderLimit: {check: () => budget.spend(1)} as Context['renderLimit'],
  };
  return (templates, emitter) =>
    render(templates, new Context({}, liquid.options, {sync: true}, parts), emitter);
}
