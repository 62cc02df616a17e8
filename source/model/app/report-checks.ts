// These checks test that a report fits its tables and its painted bands.
import {sameName} from '../screen/names.ts';
import type {Problem} from '../problem.ts';
import {tableOf} from './application.ts';
import {meaningOf, type PropertyPath} from './meanings.ts';
import {procedureExpressionProblems, meaningProblems} from './property-checks.ts';
import {bandKeys, bandsOf} from '../layout/report-bands.ts';
import {spelledIn} from '../layout/report-columns.ts';
import {chainOf} from './report-tables.ts';

export function* chainProblems({file, procedure, path}: PropertyPath): Generator<Problem, void> {
  const {children = []} = procedure;
  const table = tableOf(file, procedure);
  const chain = table ? chainOf(file.tables, table, children) : [];
  const stray = children[chain.length];
  if (!table || stray === undefined) return;
  const above = (chain.at(-1)?.child ?? table).name;
  const message = `${stray} is no child of ${above}. Name another table that has a relation to it.`;
  yield {path: [...path, 'children', chain.length], message};
}

export function* bandProblems({file, procedure, path}: PropertyPath): Generator<Problem, void> {
  const {name, group = []} = procedure;
  for (const key of ['group_headers', 'group_footers'] as const) {
    if ((procedure[key]?.length ?? 0) <= group.length) continue;
    const message = `${name} has more ${key} than groups. Add a column to "group", or remove one.`;
    yield {path: [...path, key], message};
  }
  for (const [index, column] of group.entries()) {
    const meaning = meaningOf(file, procedure, column)!;
    const isRepeated = group
      .slice(0, index)
      .some((each) => spelledIn(file, procedure, each) === meaning.name);
    if (meaning.kind === 'column' && !isRepeated) continue;
    const message = isRepeated
      ? `${name} is already grouped by ${column}. Remove one of the two.`
      : `Records are sorted by their groups, so ${column} must be a column. Name one.`;
    yield {path: [...path, 'group', index], message};
  }
  if (procedure.template !== 'print' && !bandKeys.some((key) => procedure[key])) return;
  for (const {screen} of bandsOf(file, procedure).filter(({isPainted}) => isPainted)) {
    for (const [index, {name: own, column, total, reset}] of screen.fields.entries()) {
      const at = (key: string): PropertyPath => ({
        file,
        procedure,
        path: ['screens', file.screens.indexOf(screen), 'fields', index, key],
      });
      if (total)
        yield* procedureExpressionProblems(
          at('total'),
          column ?? own,
          total === 'cnt' ? undefined : 'number',
        );
      else if (column) yield* meaningProblems(at('column'), column);
      const scopes = ['page', 'report', ...group];
      if (reset === undefined || scopes.some((scope) => sameName(scope, reset))) continue;
      yield {path: at('reset').path, message: `In ${name}, reset at one of: ${scopes.join(', ')}.`};
    }
  }
}
