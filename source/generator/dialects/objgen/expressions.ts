// This module turns ObjGen's calls, variables and quoted text into Liquid.
import {filterChain} from '../properties.ts';
import {liquidString, templateProblem, type Origin} from '../translation.ts';
import {callOf, isInScope, objectTypes, type ObjGenScope} from './objects.ts';
import type {IsVariable} from './parse.ts';
import {
  referenceOf,
  type ObjGenCondition,
  type Operand,
  type ObjGenReference,
} from './statements.ts';

/** A site is where a statement stands: its place in the file, and the names that it can use. */
export type Site = Readonly<{scope: ObjGenScope; origin: Origin; isVariable: IsVariable}>;
export type ObjGenPiece = Readonly<{source: string; reference?: ObjGenReference}>;

export const variableOf = (name: string): string => `defined_${name}`;

export function checkScope(type: string, {scope, origin}: Site): void {
  if (isInScope(type, scope)) return;
  const advice = `Use it in a template that %iterate ${type}% runs.`;
  throw templateProblem(origin, `${type} is not in scope here. ${advice}`);
}

/** An operand's text is split at each reference, such as `#FORM.GetName#` or `#NAME#`. */
export function operandPieces(operand: Operand, isVariable: IsVariable): ObjGenPiece[] {
  const known = (text: string): ObjGenReference | undefined => {
    const found = referenceOf(text);
    return found?.kind === 'variable' && !isVariable(found.name) ? undefined : found;
  };
  const quote = /^["']/.exec(operand)?.[0];
  if (!quote && known(operand)) return [{source: operand, reference: known(operand)}];
  const text = quote ? operand.slice(1, -1).replaceAll(quote + quote, quote) : operand;
  const pieces: ObjGenPiece[] = [];
  let done = 0;
  for (const {index, 1: mark, 2: inside = ''} of text.matchAll(/([#%])(?=([\w.|()]+)\1)/g)) {
    const reference = index < done ? undefined : known(inside);
    if (!reference) continue;
    pieces.push({source: text.slice(done, index)}, {source: mark + inside + mark, reference});
    done = index + inside.length + 2;
  }
  return [...pieces, {source: text.slice(done)}];
}

/** A variable that has no value yet is written out as it stands in the template. */
export function output({source, reference}: ObjGenPiece, site: Site): string {
  const verbatim = `{{ ${liquidString(source)} }}`;
  if (!reference) return verbatim;
  const filters = filterChain(reference.filters, site.origin);
  if (reference.kind === 'variable') {
    const variable = variableOf(reference.name);
    return `{% if ${variable} %}{{ ${variable}${filters} }}{% else %}${verbatim}{% endif %}`;
  }
  const {type, call} = callOf(reference.name)!;
  checkScope(type, site);
  return `{{ ${objectTypes.get(type)!.variable} | objgen_call: "${type}", "${call}"${filters} }}`;
}

export function capture(variable: string, operand: Operand, site: Site): string {
  const pieces = operandPieces(operand, site.isVariable).map((piece) => output(piece, site));
  return `{% capture ${variable} %}${pieces.join('')}{% endcapture %}`;
}

/** The result is the Liquid that opens the branch. A name alone is false unless it is defined. */
export function branch({left, right, isEqual}: ObjGenCondition, site: Site): string {
  const sign = isEqual ? '==' : '!=';
  const first = capture('left', left, site);
  if (right !== undefined)
    return `${first}${capture('right', right, site)}{% if left ${sign} right %}`;
  const isName = referenceOf(left)?.kind === 'variable' && !/^true$/i.test(left);
  const unset = isName ? liquidString(left) : '""';
  return `${first}{% if left | objgen_true: ${unset} %}`;
}
