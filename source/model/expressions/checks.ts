// These checks find what is wrong with the expressions of a screen's fields.
import {ExpressionError} from './parse.ts';
import {totalsIn, variablesIn} from './run.ts';
import {compileExpression, expressionKeys, type ExpressionKey} from './of-fields.ts';
import {holdsRows} from '../screen/field-kinds.ts';
import {columnsOf} from '../screen/grid.ts';
import type {Field} from '../screen/types.ts';

/** An expression belongs to one of the screen's fields, or to a column of that field. */
type Owner = {field: Field; column?: Field};

export type ExpressionProblem = Owner & {key: ExpressionKey; message: string; at: number};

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

/** A column is called by its path, such as `Lines.Amount`. */
export const pathOf = ({field, column}: Owner): string =>
  column ? `${field.name}.${column.name}` : field.name;

/** A count of rows needs no formula, so only the other totals can close a ring. */
function pathsIn(code: string, {field, column}: Owner): string[] {
  const isCell = (name: string): boolean =>
    !!column && columnsOf(field).some((each) => each.name === name);
  return [
    ...variablesIn(code).map((name) => (isCell(name) ? `${field.name}.${name}` : name)),
    ...totalsIn(code).flatMap((total) => (total.column ? `${total.grid}.${total.column}` : [])),
  ];
}

const computes = ({when, rule, formula}: Field): boolean => (when ?? rule ?? formula) !== undefined;

export function* expressionProblems(fields: readonly Field[]): Generator<ExpressionProblem> {
  const owners: Owner[] = [];
  for (const field of fields) {
    if (computes(field)) owners.push({field});
    if (field.columns)
      owners.push(...field.columns.filter(computes).map((column) => ({field, column})));
  }
  const needs = new Map<string, string[]>();
  for (const owner of owners) {
    const {field, column} = owner;
    for (const key of expressionKeys) {
      // A grid's formula is refused with the other keys that its kind does not take.
      if ((column ?? field)[key] === undefined || (key === 'formula' && holdsRows(column ?? field)))
        continue;
      try {
        const code = compileExpression(column ?? field, key, {fields});
        if (key === 'formula') needs.set(pathOf(owner), pathsIn(code, owner));
      } catch (error) {
        if (!(error instanceof ExpressionError)) throw error;
        const message = `In the "${key}" of ${pathOf(owner)}: ${error.message}`;
        yield {...owner, key, at: error.at, message};
      }
    }
  }
  const ring = findRing(needs);
  const owner = ring && owners.find((each) => pathOf(each) === ring[0]);
  if (!owner) return;
  const message = `The formula of ${ring[0]} is circular: ${ring.join(' needs ')}. Break the cycle.`;
  yield {...owner, key: 'formula', at: 0, message};
}
