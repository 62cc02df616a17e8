// These checks find what is wrong with the expressions of a screen's fields.
import {ExpressionError} from './parse.ts';
import {fieldsIn} from './run.ts';
import {compileExpression, expressionKeys, type ExpressionKey} from './of-fields.ts';
import type {Field} from '../screen/types.ts';

export type ExpressionProblem = {field: Field; key: ExpressionKey; message: string; at: number};

/** A ring is a cycle of formulas that need one another. Its first and last names are the same. */
function findRing(needs: ReadonlyMap<string, string[]>): string[] | undefined {
  const cleared = new Set<string>();
  const trail: string[] = [];
  const visit = (name: string): string[] | undefined => {
    if (cleared.has(name)) return undefined;
    if (trail.includes(name)) return [...trail.slice(trail.indexOf(name)), name];
    trail.push(name);
    for (const needed of needs.get(name) ?? []) {
      const ring = visit(needed);
      if (ring) return ring;
    }
    cleared.add(trail.pop() ?? '');
    return undefined;
  };
  for (const name of needs.keys()) {
    const ring = visit(name);
    if (ring) return ring;
  }
  return undefined;
}

export function* expressionProblems(fields: readonly Field[]): Generator<ExpressionProblem> {
  const needs = new Map<string, string[]>();
  for (const field of fields.filter(({when, rule, formula}) => when ?? rule ?? formula)) {
    for (const key of expressionKeys) {
      if (field[key] === undefined) continue;
      try {
        const code = compileExpression(field, key, {fields});
        if (key === 'formula') needs.set(field.name, fieldsIn(code));
      } catch (error) {
        if (!(error instanceof ExpressionError)) throw error;
        yield {
          field,
          key,
          at: error.at,
          message: `In the "${key}" of ${field.name}: ${error.message}`,
        };
      }
    }
  }
  const ring = findRing(needs);
  const field = ring && fields.find(({name}) => name === ring[0]);
  if (!field) return;
  const message = `The formula of ${field.name} is circular: ${ring.join(' needs ')}. Break the cycle.`;
  yield {field, key: 'formula', at: 0, message};
}
