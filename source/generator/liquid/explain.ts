// This module rewords Liquid's errors for the person who wrote the template.
import type {Liquid, LiquidError} from 'liquidjs';
import {nearest} from '../../model/text/suggest.ts';
import {tooDeep} from './guards.ts';

function keysIn(value: unknown, depth = 5): string[] {
  if (typeof value !== 'object' || value === null || depth === 0) return [];
  if (Array.isArray(value)) return keysIn(value[0], depth - 1);
  return Object.entries(value).flatMap(([key, inner]) => [key, ...keysIn(inner, depth - 1)]);
}

export function explain({message, originalError}: LiquidError, liquid: Liquid): string {
  const cause = originalError?.message ?? message.replace(/(, file:.*)?, line:\d+, col:\d+$/, '');
  const guess = (name: string, known: string[]): string => {
    const best = nearest(name, known);
    return best && best !== name ? `${cause}. Did you mean "${best}"?` : cause;
  };
  const wordings: [RegExp, (part: string) => string][] = [
    [/^undefined variable: (?:.*\.)?(.*)/, (name) => guess(name, keysIn(liquid.options.globals))],
    [/^undefined filter: (.*)/, (name) => guess(name, Object.keys(liquid.filters))],
    [/^tag "(end\w+|else|elsif|when)" not found/, (name) => `this ${name} has no block to end`],
    [/^tag "(.*)" not found/, (name) => guess(name, Object.keys(liquid.tags))],
    [
      /^tag \{%-?\s*(\w+)[^]*%\} not closed/,
      (name) => `this ${name} is never closed. Add {% end${name} %}`,
    ],
    [/^(output|tag) "[^]* not closed/, (kind) => `this ${kind} is never closed`],
    [/^(invalid value expression)/, () => 'a value is missing here. Add a name, number or text'],
    [/^ENOENT: Failed to lookup "(.*)" in/, (name) => `there is no template "${name}" in this set`],
    [/^(Maximum call stack)/, () => tooDeep('blocks and includes')],
  ];
  for (const [pattern, word] of wordings) {
    const part = pattern.exec(cause)?.[1];
    if (part !== undefined) return word(part);
  }
  return cause;
}
