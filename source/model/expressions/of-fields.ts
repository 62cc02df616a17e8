// These functions compile the expressions of a screen's fields, and rename fields inside them.
import {compile, type Variable, type Variables} from './compile.ts';
import {momentAsText, storedAs, typeWords, type Compiled} from './compiled.ts';
import {ExpressionError, parseExpression, expressionTokensOf} from './parse.ts';
import type {ExpressionToken, Tree} from './parse.ts';
import {isDatePicture, pictureOf} from '../values/mask.ts';
import {hasPart, momentPicture} from '../values/moment-picture.ts';
import {holdsRows, holdsTruth, holdsValue, isNumeric, momentTypeOf} from '../screen/field-kinds.ts';
import {columnsOf} from '../screen/grid.ts';
import {completeField} from '../screen/field.ts';
import {sameName} from '../screen/names.ts';
import type {Field, Screen} from '../screen/types.ts';

export const expressionKeys = ['when', 'rule', 'formula'] as const;
export type ExpressionKey = (typeof expressionKeys)[number];

type Fields = Pick<Screen, 'fields'>;

const variablesOfFields = new WeakMap<readonly Field[], Variables>();

export function variableOfField(field: Field): Variable {
  if (field.paintedAs) return variableOfField(field.paintedAs);
  const [picture, moment] = [pictureOf(field), momentTypeOf(field)];
  if (moment) return {name: field.name, type: moment};
  if (isDatePicture(picture)) return {name: field.name, type: 'date', picture};
  if (holdsTruth(field)) return {name: field.name, type: 'truth'};
  if (!isNumeric(field)) return {name: field.name, type: 'text', finerType: field.columnType};
  return {name: field.name, type: 'number', decimals: field.floats ? 0 : field.decimals};
}

const variablesByName = (fields: readonly Field[]): Map<string, Variable> =>
  new Map(
    fields
      .filter((field) => holdsValue(field) && !holdsRows(field))
      .map((field) => [field.name.toLowerCase(), variableOfField(field)]),
  );

function variablesOf({fields}: Fields): Variables {
  let variables = variablesOfFields.get(fields);
  variables ??= Object.assign(variablesByName(fields), {
    grids: new Map(
      fields
        .filter(holdsRows)
        .map(({name, columns = []}) => [
          name.toLowerCase(),
          {name, columns: variablesByName(columns)},
        ]),
    ),
  });
  variablesOfFields.set(fields, variables);
  return variables;
}

/** A row's cell hides the screen's field of the same name. `Lines.Qty` is that cell too. */
function variablesInRow(grid: Field, screen: Fields): Variables {
  const [outer, cells] = [variablesOf(screen), variablesByName(columnsOf(grid))];
  const prefix = `${grid.name.toLowerCase()}.`;
  const get = (name: string): Variable | undefined =>
    cells.get(name.startsWith(prefix) ? name.slice(prefix.length) : name) ?? outer.get(name);
  const values = (): {name: string}[] => [...cells.values(), ...outer.values()];
  return {get, has: (name) => !!get(name), values, grids: outer.grids};
}

const gridOf = (column: Field, {fields}: Fields): Field | undefined =>
  fields.find(({columns}) => columns?.includes(column));

/** A date or time field is given the record's form, and a time only the seconds that it shows. */
function codeFilling(field: Field, {type, code}: Compiled): string {
  if (!momentTypeOf(field)) return code;
  const written = momentAsText({type, code}).code;
  const lacksSeconds = type === 'time' && !hasPart(momentPicture(type, field.picture), 's');
  return lacksSeconds ? `${written} 5 left` : written;
}

/**
 * A mistake throws an `ExpressionError`. A file that has passed its checks has none. The field may be
 * a column, and its `grid` needs giving only if it is a copy of the screen's own.
 */
export function compileExpression(
  field: Field,
  key: ExpressionKey,
  screen: Fields,
  grid = gridOf(field, screen),
): string {
  const wanted = key === 'formula' ? variableOfField(field).type : 'truth';
  const compiled = compile(
    field[key] ?? '',
    grid ? variablesInRow(grid, screen) : variablesOf(screen),
  );
  const stored = storedAs(compiled, wanted);
  if (stored) return key === 'formula' ? codeFilling(field, stored) : stored.code;
  const problem =
    key === 'formula'
      ? `${field.name} holds ${typeWords[wanted]}. Change one of the two`
      : 'a condition is needed. Compare it with something';
  throw new ExpressionError(`It gives ${typeWords[compiled.type]}, and ${problem}.`, 0);
}

/** A page's `when` is compiled as a field's is, among the fields of every page. */
export function compilePageCondition(when: string, screen: Fields): string {
  return compileExpression(
    {...completeField({name: 'page', row: 0, col: 0}), when},
    'when',
    screen,
  );
}

export function compiledExpressions(
  field: Field,
  screen: Fields,
  grid?: Field,
): Partial<Record<ExpressionKey, string>> {
  const present = expressionKeys.filter((key) => field[key] !== undefined);
  return Object.fromEntries(
    present.map((key) => [key, compileExpression(field, key, screen, grid)]),
  );
}

/** Only a parse can tell which tokens are values, because a field may be named like an operator. */
function valueTokens(source: string): ExpressionToken[] {
  const leavesOf = ({token, operands}: Tree): ExpressionToken[] =>
    operands?.flatMap(leavesOf) ?? [token];
  try {
    return leavesOf(parseExpression(source, () => true));
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    // A column's path, such as Album:Title, is no expression.
    return expressionTokensOf(source);
  }
}

/** Each name in the expression is replaced by what `renamed` gives for it. */
function withNames(source: string, renamed: (name: string) => string): string {
  return valueTokens(source).reduceRight(
    (changed, {kind, text, at}) =>
      kind === 'name'
        ? changed.slice(0, at) + renamed(text) + changed.slice(at + text.length)
        : changed,
    source,
  );
}

export function renameInExpression(source: string, from: string, to: string): string {
  return withNames(source, (name) => (sameName(name, from) ? to : name));
}

/** This says whether an expression of the field itself has the name, with no grid's before it. */
export const readsName = (field: Field, name: string): boolean =>
  expressionKeys.some(
    (key) => field[key] && valueTokens(field[key]).some(({text}) => sameName(text, name)),
  );

/** `renamed` is also given the grid, where the expression is a column's. */
function withNamesIn(
  field: Field,
  renamed: (name: string, grid?: Field) => string,
  grid?: Field,
): Field {
  let changed = field;
  for (const key of expressionKeys) {
    const source = field[key] && withNames(field[key], (name) => renamed(name, grid));
    if (source !== field[key]) changed = {...changed, [key]: source};
  }
  const columns = field.columns?.map((column) => withNamesIn(column, renamed, field));
  return columns?.some((column, at) => column !== field.columns![at])
    ? {...changed, columns}
    : changed;
}

/** The expressions of the field and of its columns follow a new name of one of the screen's fields. */
export function renameInExpressions(field: Field, from: string, to: string): Field {
  return withNamesIn(field, (name, grid) => {
    if (grid?.columns?.some((column) => sameName(column.name, name))) return name;
    const [first = '', ...rest] = name.split('.');
    return sameName(first, from) ? [to, ...rest].join('.') : name;
  });
}

/** A page's `when` follows a new name of a field, or of a column that is written as `Grid.Column`. */
export function renameInCondition(when: string, from: string, to: string): string {
  return withNames(when, (name) =>
    sameName(name, from) || sameName(name.split('.')[0]!, from)
      ? to + name.slice(from.length)
      : name,
  );
}

/** The expressions of the field and of its columns follow a new name of a column of `gridName`. */
export function renameColumnInExpressions(
  field: Field,
  gridName: string,
  from: string,
  to: string,
): Field {
  return withNamesIn(field, (name, grid) => {
    if (sameName(name, `${gridName}.${from}`)) return name.slice(0, -from.length) + to;
    return grid?.name === gridName && sameName(name, from) ? to : name;
  });
}
