// Liquid's own loop makes a generator for each piece of text and each output, in case one has to
// wait. Ours never wait, and those are most of a template.
import {LiquidError, Output, RenderError, toValueSync, TypeGuards} from 'liquidjs';
import type {Context, Emitter, Template} from 'liquidjs';
import type {Budget} from './budget.ts';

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
): string {
  budget.spend(1);
  for (const template of templates) {
    budget.spend(1);
    try {
      const text = textOf(template, context, emitter);
      if (text !== '') emitter.write(text);
    } catch (error) {
      throw LiquidError.is(error) ? error : new RenderError(error as Error, template);
    }
    if (context.breakCalled || context.continueCalled) break;
  }
  return emitter.buffer;
}
