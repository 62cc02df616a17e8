// These checks test that what a property's value names exists. Each kind of value has its own.
import {storedAs, typeWords, type ValueType} from '../expressions/compiled.ts';
import {ExpressionError} from '../expressions/parse.ts';
import {linkOf, targetsScreen} from '../screen/links.ts';
import {quoted, type Path, type Problem} from '../problem.ts';
import {suggestion} from '../text/suggest.ts';
import type {MenuItem} from '../screen/types.ts';
import {paintedScreenOf, tableOf, variablesOf} from './application.ts';
import {settingProblems} from './batch-set.ts';
import {pictureProblems, columnListProblems, unknownName} from './dictionary-checks.ts';
import {keyColumnsOf} from './dictionary.ts';
import {
  columnTypeOfResult,
  before,
  classOf,
  compileIn,
  meaningOf,
  namesIn,
  withoutRecord,
  type PropertyPath,
} from './meanings.ts';
import {columnSetBy, storedIn, typeInExpressions} from './meanings.ts';
import type {Column} from './dictionary.ts';
import {formulaClassesOf, properties, type Property} from './properties.ts';
import type {Formula, TotalKind} from './property-kinds.ts';
import {isReport, noBand, ownClassesOf} from './report-names.ts';

const inside = (place: PropertyPath, ...steps: Path): PropertyPath => ({
  ...place,
  path: [...place.path, ...steps],
});

export function* procedureExpressionProblems(
  {file, procedure, path}: PropertyPath,
  source: string,
  wanted?: ValueType,
  target?: Column,
): Generator<Problem, void> {
  try {
    const compiled = compileIn(file, procedure, source);
    const {type} = compiled;
    if (!wanted || (target ? storedIn(target, compiled) : storedAs(compiled, wanted))) return;
    const needed = wanted === 'truth' ? 'a condition' : typeWords[wanted];
    throw new ExpressionError(
      `It gives ${typeWords[type]}, and ${needed} is needed. Change it.`,
      0,
    );
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    const message = `In ${procedure.name}: ${error.message}`;
    yield {path, within: {row: 0, index: error.at}, message};
  }
}

export function* meaningProblems(
  {file, procedure, path}: PropertyPath,
  name: string,
): Generator<Problem, void> {
  if (meaningOf(file, procedure, name)) return;
  const advice = suggestion(name, namesIn(file, procedure));
  yield {path, message: `${procedure.name} has no column named ${quoted(name)}. ${advice}`};
}

function* formulaProblems(place: PropertyPath, formula: Formula): Generator<Problem, void> {
  const {file, procedure, path} = place;
  const classes = [...formulaClassesOf(procedure.template), ...ownClassesOf(procedure)];
  const isUnknown = !['', ...classes].includes(classOf(formula));
  const kind = isUnknown ? classOf(formula) : classOf(formula).replace(/^\w+:filter$/, 'filter');
  if (isUnknown && procedure.template !== 'print') {
    const message = `A ${procedure.template} has no formula class ${quoted(kind)}.`;
    yield {path: [...path, 'class'], message: `${message} ${suggestion(kind, classes)}`};
  }
  if (!formula.name && kind !== 'filter') yield {path, message: 'Give this formula a "name".'};
  const seer = before(procedure, formula);
  const target = meaningOf(file, seer, formula.name ?? '');
  let wanted = ({filter: 'truth', sum: 'number', avg: 'number'} as const)[
    kind as 'sum'
  ] as ValueType;
  const column = wanted ? undefined : columnSetBy(target);
  if (column) wanted = typeInExpressions(column).type;
  const at = {...inside(place, 'formula'), procedure: seer};
  const problems = [...procedureExpressionProblems(at, formula.formula, wanted, column)];
  yield* problems;
  const {picture} = formula;
  if (problems.length > 0 || picture === undefined) return;
  const result = kind === 'cnt' ? 'number' : compileIn(file, seer, formula.formula).type;
  yield* pictureProblems({name: '', type: columnTypeOfResult[result], picture}, path);
}

function* fieldProblems(
  {file, procedure, path}: PropertyPath,
  name: string,
): Generator<Problem, void> {
  const screen = paintedScreenOf(file, procedure);
  if (screen) yield* unknownName(`field of ${screen.name}`, name, screen.fields, path);
  else yield* meaningProblems({file, procedure, path}, name);
}

function* itemProblems(
  place: PropertyPath,
  items: readonly MenuItem[] = [],
): Generator<Problem, void> {
  for (const [index, {on_select = [], items: inner}] of items.entries()) {
    for (const [number, link] of on_select.map((text) => linkOf(text)!).entries()) {
      const {file, path} = inside(place, index, 'on_select', number);
      if (targetsScreen(link) && link.target)
        yield* unknownName('screen', link.target, file.screens, path);
    }
    yield* itemProblems(inside(place, index, 'items'), inner);
  }
}

/** A procedure that is named but not defined is a ToDo, and so no fault. */
export function* propertyProblems(
  place: PropertyPath,
  {kind}: Property,
  value: unknown,
): Generator<Problem, void> {
  const {file, procedure, path} = place;
  const table = tableOf(file, procedure);
  const [text, list] = [value as string, value as string[]];
  switch (kind) {
    case 'table':
      return yield* unknownName('table', text, file.tables, path);
    case 'screen':
      if (isReport(procedure) && text.toLowerCase() === noBand) return;
      return yield* unknownName('screen', text, file.screens, path);
    case 'screens':
      for (const [index, name] of list.entries())
        yield* propertyProblems(inside(place, index), properties.screen, name);
      return;
    case 'column':
      if (table) yield* unknownName(`column of ${table.name}`, text, table.columns, path);
      return;
    case 'order':
      if (table) yield* columnListProblems(table, keyColumnsOf(table, list), path);
      return;
    case 'field':
      return yield* fieldProblems(place, text);
    case 'fields':
    case 'shown':
      for (const [index, name] of list.entries())
        yield* (kind === 'shown' ? meaningProblems : fieldProblems)(inside(place, index), name);
      return;
    case 'condition':
      return yield* procedureExpressionProblems(place, text, 'truth');
    case 'given':
      return yield* procedureExpressionProblems(
        {...place, procedure: withoutRecord(procedure)},
        text,
      );
    case 'totals':
      for (const [name, total] of Object.entries(value as Record<string, TotalKind>))
        yield* procedureExpressionProblems(
          inside(place, name),
          name,
          total === 'cnt' ? undefined : 'number',
        );
      return;
    case 'set':
      return yield* settingProblems(place);
    case 'variable': {
      const texts = variablesOf(file).filter(({type = 'text'}) => type === 'text');
      return yield* unknownName('text variable', text, texts, path);
    }
    case 'items':
      return yield* itemProblems(place, value as MenuItem[]);
    case 'formulas':
      for (const [index, formula] of (value as Formula[]).entries())
        yield* formulaProblems(inside(place, index), formula);
  }
}
