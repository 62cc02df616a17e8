// Liquid's own loop makes a generator for each piece of text and each output, in case one has to
// wait. Ours never wait, and those are most of a template.
import {LiquidError, Output, RenderError, toValueSync, TypeGuards} from 'liquidjs';
import type {Context, Emitter, Template} from 'liquidjs';
import type {Budget} from './budget.ts';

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

export function renderEach(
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
