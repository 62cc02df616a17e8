// This file works out what a name stands for in a procedure's expressions, columns and fields.
import {isoPicture} from '../values/date.ts';
import {compile, type Compiled, type Variable, type Variables} from '../expressions/compile.ts';
import {hasClock, storedAs} from '../expressions/compiled.ts';
import {ExpressionError} from '../expressions/parse.ts';
import {variableOfField} from '../expressions/of-fields.ts';
import {holdsValue} from '../screen/field-kinds.ts';
import {sameName} from '../screen/names.ts';
import type {Field, ScreenFile} from '../screen/types.ts';
import {
  columnLike,
  fileSpec,
  paintedScreenOf,
  tableOf,
  type GlobalVariable,
  type Procedure,
} from './application.ts';
import {isNumberColumn, type Column} from './dictionary.ts';
import {named, namesOf} from './named.ts';
import {totalKinds, type Formula, type TotalKind} from './property-kinds.ts';
import {pathsFrom, reach} from './relations.ts';
import {isReport, reportVariables} from './report-names.ts';
import {chainOf, reachDown} from './report-tables.ts';
import type {Path} from '../problem.ts';

/** A check is given the procedure, its file, and the path at which to report a problem. */
export type PropertyPath = Readonly<{file: ScreenFile; procedure: Procedure; path: Path}>;

/**
 * A `Meaning` is what one name stands for in a procedure, and `meaningOf` finds it. `name` is
 * spelled as where it is defined. If a name could have two meanings, the earlier one below wins.
 */
export type Meaning = Readonly<{name: string}> &
  (
    | {kind: 'column'; column: Column; isRelated: boolean}
    | {kind: 'variable'; variable: GlobalVariable}
    | {kind: 'formula'; formula: Formula}
    | {kind: 'field'; field: Field}
    /** A name such as `Invoice.Total` reads the record that a calling procedure is on. */
    | {kind: 'held'; column: Column}
  );

// Formulas are written out where they are used, so a chain of them can double at each step.
const longestCode = 100_000;

export const classOf = (formula: Formula): string => formula.class?.toLowerCase() ?? '';

/** The result is undefined unless the formula's class is a total. */
export const totalKindOf = (formula: Formula): TotalKind | undefined =>
  totalKinds.find((kind) => kind === classOf(formula));

/** A live formula is computed from the record wherever its name stands, and not at one moment. */
export const isLive = (formula: Formula): boolean => ['', 'list'].includes(classOf(formula));

export function meaningOf(
  file: ScreenFile,
  procedure: Procedure,
  name: string,
): Meaning | undefined {
  const table = tableOf(file, procedure);
  const reached = table && reachDown(file.tables, table, procedure.children, name);
  if (reached) {
    const {path, column, joins} = reached;
    return {kind: 'column', name: path, column, isRelated: joins.length > 0};
  }
  const variable =
    named(file.application.variables, name) ?? (sameName(name, fileSpec.name) && fileSpec);
  if (variable) return {kind: 'variable', name: variable.name, variable};
  const formula = procedure.formulas?.find((each) => each.name && sameName(each.name, name));
  if (formula) return {kind: 'formula', name: formula.name!, formula};
  const counter = isReport(procedure) ? named(reportVariables, name) : undefined;
  if (counter) return {kind: 'variable', name: counter.name, variable: counter};
  const field = named(paintedScreenOf(file, procedure)?.fields ?? [], name);
  if (field && holdsValue(field)) return {kind: 'field', name: field.name, field};
  const other = name.includes('.') ? named(file.tables, name.split('.')[0]!) : undefined;
  const held = other && reach(file.tables, other, name);
  if (!held || held.joins.length > 0) return undefined;
  return {kind: 'held', name: `${other.name}.${held.path}`, column: held.column};
}

/** Only formulas that are values of their own count, not those that set a column or variable. */
export function formulaNamesIn(file: ScreenFile, procedure: Procedure): string[] {
  const names = (procedure.formulas ?? []).flatMap(({name}) => {
    const meaning = name === undefined ? undefined : meaningOf(file, procedure, name);
    return meaning?.kind === 'formula' ? meaning.name : [];
  });
  return [...new Set(names)];
}

/** These names serve for suggestions and for lists to pick from. */
export function namesIn(file: ScreenFile, procedure: Procedure): string[] {
  const table = tableOf(file, procedure);
  return [
    ...(table ? pathsFrom(file.tables, table) : []),
    ...(table ? chainOf(file.tables, table, procedure.children) : []).flatMap(({child}) =>
      pathsFrom(file.tables, child).map((path) => `${child.name}.${path}`),
    ),
    ...(isReport(procedure) ? namesOf(reportVariables) : []),
    ...namesOf(file.application.variables),
    ...(procedure.formulas ?? []).flatMap(({name}) => name ?? []),
  ];
}

/** A datetime counts as its day and a time as text, except where their finer type is needed. */
export function typeInExpressions(column: Column): Omit<Variable, 'name'> {
  const {type, decimals} = column;
  if (type === 'date') return {type, picture: isoPicture};
  if (type === 'datetime') return {type: 'date', picture: isoPicture, finerType: type};
  if (type === 'time') return {type: 'text', finerType: type};
  if (isNumberColumn(column)) return {type: 'number', decimals};
  return {type: type === 'boolean' ? 'truth' : 'text'};
}

/** Each type of result is held by this type of column. */
export const columnTypeOfResult = {
  number: 'float',
  truth: 'boolean',
  date: 'date',
  time: 'time',
  datetime: 'datetime',
  text: 'text',
} as const;

/**
 * The result is the value as the column takes it, or undefined if it cannot. A datetime column takes
 * a date too, and a time column takes text.
 */
export function storedIn(column: Column, value: Compiled): Compiled | undefined {
  const {type, finerType} = typeInExpressions(column);
  return storedAs(value, finerType && hasClock(value) ? finerType : type);
}

/** A formula may set a column or a variable, and the result describes either as a column. */
export function columnSetBy(meaning: Meaning | undefined): Column | undefined {
  if (meaning?.kind === 'variable') return columnLike(meaning.variable);
  return meaning?.kind === 'column' ? meaning.column : undefined;
}

function variableFor(meaning: Meaning, compileFormula: (formula: Formula) => Compiled): Variable {
  const {name} = meaning;
  if (meaning.kind === 'field') return variableOfField(meaning.field);
  if (meaning.kind === 'variable')
    return {name, ...typeInExpressions(columnLike(meaning.variable))};
  if (meaning.kind !== 'formula')
    return {name, ...typeInExpressions(meaning.column), mayBeNull: true};
  const {formula} = meaning;
  if (totalKindOf(formula)) return {name, type: 'number', mayBeNull: true};
  const compiled = compileFormula(formula);
  if (isLive(formula)) return {name, type: compiled.type, standsFor: compiled};
  return {name, type: compiled.type, picture: isoPicture};
}

/**
 * A formula sees only the formulas before it. A mistake throws an `ExpressionError`, but a file
 * that has passed its checks has none.
 */
export function compileIn(file: ScreenFile, procedure: Procedure, source: string): Compiled {
  const done = new Map<Formula, Compiled>();
  const variablesOf = (seer: Procedure): Variables => {
    const get = (name: string): Variable | undefined => {
      const meaning = meaningOf(file, seer, name);
      return meaning && variableFor(meaning, compileFormula);
    };
    return {
      get,
      has: (name) => meaningOf(file, seer, name) !== undefined,
      values: () => namesIn(file, seer).map((name) => ({name})),
    };
  };
  const compileFormula = (formula: Formula): Compiled => {
    if (!done.has(formula)) {
      const compiled = compile(formula.formula, variablesOf(before(procedure, formula)));
      if (compiled.code.length > longestCode)
        throw new ExpressionError(`${formula.name} is too long when written out. Simplify it.`, 0);
      done.set(formula, compiled);
    }
    return done.get(formula)!;
  };
  return compile(source, variablesOf(procedure));
}

/** A formula sees its procedure with only the formulas that come before it. */
export function before(procedure: Procedure, formula: Formula): Procedure {
  const {formulas = []} = procedure;
  return {...procedure, formulas: formulas.slice(0, formulas.indexOf(formula))};
}

/** Before a procedure has a record, a name such as `Invoice.Total` refers to a caller's record. */
export const withoutRecord = (procedure: Procedure): Procedure => ({
  ...procedure,
  table: undefined,
  formulas: undefined,
});
