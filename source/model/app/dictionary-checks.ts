// These checks test that the tables agree with themselves and with one another.
import {fieldProblems} from '../screen/field-checks.ts';
import {completeField} from '../screen/field.ts';
import {quoted, type Path, type Problem} from '../problem.ts';
import {patternKeys, patternKeysOf} from '../screen/pattern-checks.ts';
import {nameClashes, problemAtKey} from '../screen/screen-checks.ts';
import {suggestion} from '../text/suggest.ts';
import {fieldOfColumn} from '../layout/column-field.ts';
import {
  isNumberColumn,
  primaryKeyOf,
  typeOf,
  type Column,
  type Relation,
  type Table,
} from './dictionary.ts';
import {named, namesOf} from './named.ts';
import {relationName} from './relations.ts';
import {storedAsProblem} from './stored-as.ts';
import {isClockWord, momentTypeOfColumn} from './stored-moment.ts';
import {holdsMoment} from '../screen/field-kinds.ts';
import {momentPictureProblem} from '../values/moment-picture.ts';
import {numberPictureProblem} from '../values/number-picture.ts';

const ruleKeys = ['min', 'max', 'choices', 'initial', 'picture', ...patternKeys];

export function* unknownName(
  what: string,
  name: string,
  known: readonly {name: string}[],
  path: Path,
): Generator<Problem, void> {
  if (named(known, name)) return;
  const message = `There is no ${what} named ${quoted(name)}. ${suggestion(name, namesOf(known))}`;
  yield {path, message};
}

export function* columnListProblems(
  table: Table,
  names: readonly string[],
  path: Path,
): Generator<Problem, void> {
  if (names.length === 0) yield {path, message: 'This names no column. Add one.'};
  for (const [index, name] of names.entries())
    yield* unknownName(`column of ${table.name}`, name, table.columns, [...path, index]);
}

function* relationProblems(
  tables: readonly Table[],
  child: Table,
  relation: Relation,
  path: Path,
): Generator<Problem, void> {
  yield* columnListProblems(child, relation.columns, [...path, 'columns']);
  const parent = named(tables, relation.table);
  if (!parent) return yield* unknownName('table', relation.table, tables, [...path, 'table']);
  const {references = primaryKeyOf(parent)} = relation;
  if (relation.references) yield* columnListProblems(parent, references, [...path, 'references']);
  if (references.length === relation.columns.length) return;
  const message =
    `${relation.columns.length} columns here refer to ${references.length} of ${parent.name}. ` +
    'List as many in "references".';
  yield {path, message};
}

/** A column's rules must suit the field that it gets. */
export function* ruleProblems(column: Column, path: Path): Generator<Problem> {
  const {initial} = column;
  if (!ruleKeys.some((key) => key in column)) return;
  const field = fieldOfColumn(column);
  // A column gets a field of a moment's kind only if its initial value suits that.
  const isRead = holdsMoment(field) || (momentTypeOfColumn(column) && isClockWord(initial ?? ''));
  const keys = {...field, ...patternKeysOf(column), row: 0, col: 0, ...(!isRead && {initial})};
  for (const problem of fieldProblems(completeField(keys), 'utf-8')) {
    if (ruleKeys.includes(problem.key) && problem.key in column) yield problemAtKey(problem, path);
  }
}

/** A variable's or a formula's picture has to be one that a number or a moment can be shown by. */
export function* pictureProblems(column: Column, path: Path): Generator<Problem> {
  const [{picture}, moment] = [column, momentTypeOfColumn(column)];
  if (picture === undefined) return;
  const problem = moment
    ? momentPictureProblem(moment, picture)
    : isNumberColumn(column) && numberPictureProblem(picture);
  const message = `The picture ${quoted(picture)} ${problem}.`;
  if (problem) yield {path: [...path, 'picture'], message};
}

function* storageProblems(column: Column, path: Path): Generator<Problem> {
  const message = storedAsProblem(column);
  if (message) yield {path: [...path, 'stored_as'], message};
  if (!column.not_null || typeOf(column) === 'text') return;
  const advice = 'Only a text can be empty and yet not NULL. Use "required".';
  yield {path: [...path, 'not_null'], message: advice};
}

export function* dictionaryProblems(tables: readonly Table[]): Generator<Problem, void> {
  yield* nameClashes('table', tables, ['tables']);
  for (const [index, table] of tables.entries()) {
    const path = ['tables', index];
    const {columns, keys = [], relations = []} = table;
    if (columns.length === 0) yield {path, message: `${table.name} has no column. Add one.`};
    yield* nameClashes('column', columns, [...path, 'columns']);
    for (const [number, column] of columns.entries()) {
      yield* ruleProblems(column, [...path, 'columns', number]);
      yield* storageProblems(column, [...path, 'columns', number]);
    }
    for (const [number, key] of keys.entries()) {
      const at = [...path, 'keys', number];
      yield* columnListProblems(table, key.columns, [...at, 'columns']);
      if (key.primary && keys.find(({primary}) => primary) !== key)
        yield {path: at, message: `${table.name} has a primary key already. Make this unique.`};
    }
    for (const [number, relation] of relations.entries())
      yield* relationProblems(tables, table, relation, [...path, 'relations', number]);
    const names = relations.map((relation) => ({name: relationName(table, relation) ?? ''}));
    yield* nameClashes('relation', names, [...path, 'relations']);
  }
}
