// These checks find what is wrong with a grid, beyond what can be wrong with any field.
import {limits} from '../limits.ts';
import {fieldTypes, holdsValue, kindOf, type FieldType} from './field-kinds.ts';
import {recordLength} from './field.ts';
import {columnsOf, gridWidth} from './grid.ts';
import {sameName} from './names.ts';
import type {Field, FieldProblem} from './types.ts';

/** A column holds a value, and shows all of itself on one row. */
const suitsColumn = (type: FieldType): boolean => holdsValue({type}) && !kindOf({type}).scrolls;

export const columnTypes: readonly FieldType[] = fieldTypes.filter(suitsColumn);

/** These keys are about one value, so a grid leaves them to its columns. */
// prettier-ignore
export const keysOfCells: readonly (keyof Field)[] = [
  'style', 'picture', 'min', 'max', 'clamp', 'choices', 'forbid', 'format', 'only', 'pattern',
  'placeholder', 'initial', 'secret', 'formula',
];

const withCommas = (count: number): string => count.toLocaleString('en-US');

function* sizeProblems(grid: Field): Generator<FieldProblem, void> {
  const {name, width, max_rows: rows = 1} = grid;
  const columns = columnsOf(grid);
  if (width !== gridWidth(columns)) {
    const message = `The columns make ${name} ${gridWidth(columns)} wide, not ${width}.`;
    yield {key: 'width', message: `${message} Leave the width out, or give one to a column.`};
  }
  const inRow = columns.reduce((sum, column) => sum + recordLength(column), 0);
  if (rows * inRow > limits.gridCharacters) {
    const size = `${withCommas(rows)} rows of ${withCommas(inRow)} characters`;
    const message = `${size} are past the limit of ${withCommas(limits.gridCharacters)} in a grid.`;
    yield {key: 'max_rows', message: `${message} Lower "max_rows", or shorten a column.`};
  }
}

function shapeProblem(column: Field): FieldProblem | undefined {
  const {name, type, height} = column;
  if (!suitsColumn(type)) {
    const message = `${name} is a ${type}, which cannot be a column.`;
    return {key: 'type', message: `${message} Choose from ${columnTypes.join(', ')}.`};
  }
  if (height === 1) return undefined;
  const message = `${name} is ${height} high, and a column has one row.`;
  return {key: 'height', message: `${message} Write "height: 1".`};
}

/** `problemsOf` checks a column as the field that it is. */
export function* gridProblems(
  grid: Field,
  problemsOf: (column: Field) => FieldProblem[],
): Generator<FieldProblem, void, void> {
  const {name} = grid;
  const columns = columnsOf(grid);
  for (const key of keysOfCells.filter((each) => grid[each])) {
    yield {key, message: `${name} is a grid, which has no "${key}". Move it to a column.`};
  }
  if (columns.length === 0) {
    const message = `${name} is a grid, so it needs "columns". Add some, such as {name: Item, length: 30}.`;
    return yield {key: 'columns', message};
  }
  if (columns.length > limits.gridColumns) {
    const message = `${columns.length} columns are past the limit of ${limits.gridColumns} in a grid. Remove some.`;
    return yield {key: 'columns', message};
  }
  for (const [index, column] of columns.entries()) {
    if (columns.findIndex((other) => sameName(other.name, column.name)) < index) {
      const message = `Duplicate name: another column of ${name} is already named ${column.name}. Rename one.`;
      yield {column: index, key: 'name', message};
    }
    const misshapen = shapeProblem(column);
    for (const problem of misshapen ? [misshapen] : problemsOf(column))
      yield {...problem, column: index};
  }
  yield* sizeProblems(grid);
}
