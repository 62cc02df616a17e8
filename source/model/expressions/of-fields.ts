// These functions compile the expressions of a screen's fields, and rename fields inside them.
import {compile, type Variable, type Variables} from './compile.ts';
import {momentAsText, storedAs, typeWords, type Compiled} from './compiled.ts';
import {ExpressionError, parseExpression, expressionTokensOf} from './parse.ts';
import type {ExpressionToken, Tree} from './parse.ts';
import {isDatePicture, pictureOf} from '../values/mask.ts';
import {hasPart, momentPicture} from '../values/moment-picture.ts';
import {holdsTruth, holdsValue, isNumeric, momentTypeOf} from '../screen/field-kinds.ts';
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

function variablesOf({fields}: Fields): Variables {
  let variables = variablesOfFields.get(fields);
  variables ??= new Map(
    fields.filter(holdsValue).map((field) => [field.name.toLowerCase(), variableOfField(field)]),
  );
  variablesOfFields.set(fields, variables);
  return variables;
}

/** A date or time field is given the record's form, and a time only the seconds that it shows. */
function codeFilling(field: Field, {type, code}: Compiled): string {
  if (!momentTypeOf(field)) return code;
  const written = momentAsText({type, code}).code;
  const lacksSeconds = type === 'time' && !hasPart(momentPicture(type, field.picture), 's');
  return lacksSeconds ? `${written} 5 left` : written;
}

/** A mistake throws an `ExpressionError`. A file that has passed its checks has none. */
export function compileExpression(field: Field, key: ExpressionKey, screen: Fields): string {
  const wanted = key === 'formula' ? variableOfField(field).type : 'truth';
  const compiled = compile(field[key] ?? '', variablesOf(screen));
  const stored = storedAs(compiled, wanted);
  if (stored) return key === 'formula' ? codeFilling(field, stored) : stored.code;
  const problem =
    key === 'formula'
      ? `${field.name} holds ${typeWords[wanted]}. Change one of the two`
      : 'a condition is needed. Compare it with something';
  throw new ExpressionError(`It gives ${typeWords[compiled.type]}, and ${problem}.`, 0);
}

export function compiledExpressions(
  field: Field,
  screen: Fields,
): Partial<Record<ExpressionKey, string>> {
  const present = expressionKeys.filter((key) => field[key] !== undefined);
  return Object.fromEntries(present.map((key) => [key, compileExpression(field, key, screen)]));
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

export function renameInExpression(source: string, from: string, to: string): string {
  const mentions = valueTokens(source).filter(({text}) => sameName(text, from));
  return mentions.reduceRight(
    (renamed, {text, at}) => renamed.slice(0, at) + to + renamed.slice(at + text.length),
    source,
  );
}

export function renameInExpressions(field: Field, from: string, to: string): Field {
  let renamed = field;
  for (const key of expressionKeys) {
    const source = field[key] && renameInExpression(field[key], from, to);
    if (source !== field[key]) renamed = {...renamed, [key]: source};
  }
  return renamed;
}
