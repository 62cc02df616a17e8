// This is the only file that relies on parts of liquidjs that its manual does not promise: the
// renderer's loop, a context's scopes and its two limiters. Its public limits go by the clock and add
// up memory that has long been freed, so they would stop a template on one machine and not another.
// package.json pins the version, and test/generator/liquid-internals.test.js fails if a part moves.
import {Context, LiquidError, Output, RenderError, toValueSync, TypeGuards} from 'liquidjs';
import type {Emitter, Liquid, Template} from 'liquidjs';
import type {Budget} from './budget.ts';
import {TextSink} from './collector.ts';

/** Liquid looks for a name in each loop and include around it, so deeply nested steps cost more. */
const scopesPerStep = 8;
const scopesIn = (context: Context): number =>
  (context as unknown as {scopes: unknown[]}).scopes.length;

function textOf(template: Template, context: Context, emitter: Emitter): unknown {
  if (TypeGuards.isHTMLToken(template.token)) return template.token.getContent();
  if (template instanceof Output) return toValueSync(template.value.value(context, false));
  // A tag either writes its text to the emitter or returns it.
  return toValueSync(template.render(context, emitter)) || '';
}

/**
 * This replaces Liquid's rendering loop, which makes a generator for each piece of text and each
 * output in case it must wait for a promise. No template here waits, so that work is spared.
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

/** The output goes into the emitter. With no emitter, it is returned as text. */
export type RenderParsed = (templates: Template[], emitter?: Emitter) => string;

/**
 * The returned renderer spends from the budget as it works. Liquid calls `beforeMaking` with the
 * length of each text or list that it is about to make.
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
  // Tags only yield the result of renderTemplates, so plain text serves as well as a generator.
  liquid.renderer.renderTemplates = render as never;
  const parts = {
    liquid,
    memoryLimit: {use: beforeMaking} as Context['memoryLimit'],
    renderLimit: {check: () => budget.spend(1)} as Context['renderLimit'],
  };
  return (templates, emitter) =>
    render(templates, new Context({}, liquid.options, {sync: true}, parts), emitter);
}
