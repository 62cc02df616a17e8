// A total reads a whole grid, as `sum(Lines.Amount)` does. It compiles to one word, such as
// `&sum:Lines.Amount` or `&count:Lines`, whose value the engine keeps up to date.
import {quoted} from '../problem.ts';
import {suggestion} from '../text/suggest.ts';
import {typeWords, type Compiled, type ValueType} from './compiled.ts';
import {ExpressionError, type ExpressionToken, type Tree} from './parse.ts';

export const totalNames = ['sum', 'count', 'avg', 'min', 'max'] as const;

/**
 * A `GridTotal` is what one word asks of a grid. `count` has no column, and the others have a
 * column of numbers. Rows in which nothing was entered do not count, and neither do empty cells.
 * With nothing to count, `sum` and `count` are 0, and the others are unknown.
 */
export type GridTotal = Readonly<{
  total: (typeof totalNames)[number];
  grid: string;
  column?: string;
}>;

type ColumnVariable = Readonly<{name: string; type: ValueType; decimals?: number}>;

/** Grids and their columns are looked up by their names in lower case. */
export type GridVariable = Readonly<{name: string; columns: ReadonlyMap<string, ColumnVariable>}>;
export type GridVariables = ReadonlyMap<string, GridVariable>;

/** The word must start with `&`. */
export function totalOfWord(word: string): GridTotal {
  const [total, grid, column] = word.slice(1).split(/[:.]/);
  return {total, grid, column} as GridTotal;
}

const namesIn = (named: ReadonlyMap<string, {name: string}>): string[] =>
  Array.from(named.values(), ({name}) => name);

function example(total: string, grid?: GridVariable): string {
  if (total === 'count') return `count(${grid?.name ?? 'Lines'})`;
  const column = [...(grid?.columns.values() ?? [])].findLast(({type}) => type === 'number');
  return `${total}(${grid?.name ?? 'Lines'}.${column?.name ?? 'Amount'})`;
}

function gridNamedIn({text}: ExpressionToken, grids: GridVariables): GridVariable | undefined {
  return grids.get(text.split('.', 1)[0]!.toLowerCase());
}

const gridWithColumn = ({text}: ExpressionToken, grids: GridVariables): GridVariable | undefined =>
  [...grids.values()].find(({columns}) => columns.has(text.toLowerCase()));

function columnNamedIn({text, at}: ExpressionToken, grid: GridVariable): ColumnVariable {
  const name = text.slice(grid.name.length + 1);
  const column = grid.columns.get(name.toLowerCase());
  if (column) return column;
  const message = `${grid.name} has no column named ${quoted(name)}.`;
  const advice = suggestion(name, namesIn(grid.columns));
  throw new ExpressionError(`${message} ${advice}`, at + grid.name.length + 1);
}

/** This throws if a name that is no variable's was meant for a grid or for one of its columns. */
export function refuseLoneColumn(token: ExpressionToken, grids: GridVariables): void {
  const grid = gridNamedIn(token, grids);
  const owner = grid ?? gridWithColumn(token, grids);
  if (!owner) return;
  if (grid && !token.text.includes('.')) {
    const totals = `${example('count', grid)} or ${example('sum', grid)}`;
    throw new ExpressionError(`${grid.name} is a grid, not one value. Write ${totals}.`, token.at);
  }
  const column = grid ? columnNamedIn(token, grid) : owner.columns.get(token.text.toLowerCase())!;
  const path = `${owner.name}.${column.name}`;
  const advice =
    column.type === 'number'
      ? `Write sum(${path}), or use avg, min or max.`
      : `Move this expression to a column of ${owner.name}.`;
  throw new ExpressionError(`${path} has a value in each row. ${advice}`, token.at);
}

function misuse(call: ExpressionToken, grids: GridVariables, operand?: ExpressionToken): Error {
  const total = call.text.toLowerCase();
  const grid = operand && (gridNamedIn(operand, grids) ?? gridWithColumn(operand, grids));
  if (operand?.text.includes('.') && operand.kind === 'name' && !grid) {
    const name = operand.text.split('.', 1)[0]!;
    const advice = grids.size > 0 ? suggestion(name, namesIn(grids)) : 'Add one.';
    return new ExpressionError(`There is no grid named ${quoted(name)}. ${advice}`, operand.at);
  }
  const wanted = total === 'count' ? 'a grid' : 'one column of a grid';
  const sample = example(total, grid ?? [...grids.values()][0]);
  return new ExpressionError(`"${total}" takes ${wanted}, as in ${sample}.`, call.at);
}

/** The result is undefined if the call is no total, as `min(A, B)` is none. */
export function compileTotal(
  {token, operands = []}: Tree,
  grids: GridVariables,
): Compiled | undefined {
  const total = totalNames.find((name) => name === token.text.toLowerCase());
  if (!total) return undefined;
  const lone = operands.length === 1 && !operands[0]!.operands ? operands[0]!.token : undefined;
  const grid = lone && gridNamedIn(lone, grids);
  const hasColumn = lone?.kind === 'name' && lone.text.includes('.');
  const namesGrid = grid ?? (hasColumn || (lone && gridWithColumn(lone, grids)));
  if ((total === 'min' || total === 'max') && !namesGrid) return undefined;
  if (!lone || !grid || hasColumn === (total === 'count')) throw misuse(token, grids, lone);
  if (total === 'count') return {type: 'number', code: `&count:${grid.name}`};
  const {name, type, decimals} = columnNamedIn(lone, grid);
  if (type === 'number') return {type, decimals, code: `&${total}:${grid.name}.${name}`};
  throw new ExpressionError(
    `"${total}" takes a column of numbers, and ${name} holds ${typeWords[type]}. Name another column.`,
    lone.at,
  );
}
