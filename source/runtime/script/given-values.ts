// A value from a script is checked against its field here, and becomes the engine's exact text.
import {maskOf, textInMask} from '../../entry/mask.ts';
import {parseNumber} from '../../entry/number.ts';
import {limits} from '../../model/limits.ts';
import {quoted} from '../../model/problem.ts';
import {hasChoices, holdsRows, holdsTruth, holdsValue} from '../../model/screen/field-kinds.ts';
import {isMultiline, isNumeric, kindOf} from '../../model/screen/field-kinds.ts';
import {columnsOf} from '../../model/screen/grid.ts';
import {sameName} from '../../model/screen/names.ts';
import type {Field} from '../../model/screen/types.ts';
import {givenValueProblem} from '../../model/screen/value-checks.ts';
import {normalColor} from '../../model/text/color.ts';
import {suggestion} from '../../model/text/suggest.ts';
import {compare, decimalPattern, fractionOf, withoutExponent} from '../../model/values/fraction.ts';
import {BadInput, badValue} from './bad-input.ts';
import {readJson, type Json, type JsonMember} from './json.ts';

export type ValueRules = Readonly<{
  charset: string;
  /** If this is true, a value passes where it could have been typed. Enter still checks it. */
  takesUnchecked: boolean;
}>;

/** A value has this place if it is in no JSON, but in an option that names its field. */
export const unplaced = -1;

/** `owner` names the screen or the grid that has the fields. */
export function fieldNamed(
  fields: readonly Field[],
  owner: string,
  {name, at}: Pick<JsonMember, 'name' | 'at'>,
): Field {
  const field = fields.find((each) => sameName(each.name, name));
  if (field) return field;
  const names = fields.filter(holdsValue).map((each) => each.name);
  const message = `${owner} has no field ${quoted(name)}. ${suggestion(name, names)}`;
  throw new BadInput(message, at, 'input_no_field', quoted(name));
}

/** Each member comes with its field. A field that is named twice would lose a value in silence. */
export function fieldsNamed(
  fields: readonly Field[],
  owner: string,
  members: readonly JsonMember[],
): Map<Field, Json> {
  const found = new Map<Field, Json>();
  for (const member of members) {
    const field = fieldNamed(fields, owner, member);
    if (found.has(field))
      throw badValue(field.name, `${field.name} comes twice. Remove one.`, member.at);
    found.set(field, member.value);
  }
  return found;
}

/**
 * A control's value may be given in other spellings, such as `yes`. This gives the screen file's
 * own.
 */
function spelt(field: Field, text: string): string {
  const {choices = []} = field;
  if (holdsTruth(field) && /^(true|yes|y|on|1)$/i.test(text)) return 'true';
  if (holdsTruth(field) && /^(false|no|n|off|0)$/i.test(text)) return 'false';
  if (kindOf(field).hasSwatches) return normalColor(text) ?? text;
  if (isMultiline(field)) return text.replaceAll(/\r\n?/g, '\n');
  if (!hasChoices(field) || field.editable) return text;
  const known = new Set(choices);
  const choiceFor = (given: string): string =>
    known.has(given) ? given : (choices.find((choice) => sameName(choice, given)) ?? given);
  return field.multiple
    ? text.split(/\r?\n/).filter(Boolean).map(choiceFor).join('\n')
    : choiceFor(text);
}

function problemOf(field: Field, text: string, rules: ValueRules): string | undefined {
  const {name, type, min, max} = field;
  const {hasTrack, isOnlyShown} = kindOf(field);
  if (text.includes('\0')) return `${name} cannot hold a NUL, which a shell would drop. Remove it.`;
  // Progress may have a fraction, or overshoot.
  if (isOnlyShown && decimalPattern.test(text.trim())) return undefined;
  const isUnchecked = rules.takesUnchecked || field.when !== undefined;
  const mask = maskOf(field);
  const isBegun = isUnchecked && mask.kinds.length > 0 && textInMask(mask, text) !== undefined;
  const asked = isBegun ? {...field, picture: undefined, style: undefined} : field;
  const problem = givenValueProblem(asked, text, rules.charset);
  if (problem && holdsTruth(field)) return `${name} is a ${type}. Set it to yes or no.`;
  if (problem !== undefined || !hasTrack || text === '' || isUnchecked) return problem;
  const against = (bound: string): number => compare(fractionOf(text.trim()), fractionOf(bound));
  const isOutside = against(min!) < 0 || against(max!) > 0;
  return isOutside ? `${name} is a ${type}. Set it from ${min} to ${max}.` : undefined;
}

function plainText(field: Field, json: Json): string {
  const {name, type} = field;
  if ('text' in json && (json.is !== 'truth' || holdsTruth(field))) {
    if (json.is !== 'number' || !isNumeric(field)) return json.text;
    const [, sign, whole = '', fraction = '', power] =
      /^(-?)(\d+)\.?(\d*)e(.*)$/i.exec(json.text) ?? [];
    if (power === undefined) return json.text;
    if (Math.abs(Number(power)) > limits.length)
      throw badValue(name, `${name} cannot hold so many digits. Lower the exponent.`, json.at);
    const digits = whole + fraction;
    return withoutExponent(
      `${sign}${digits[0]}.${digits.slice(1)}e${Number(power) + whole.length - 1}`,
    );
  }
  const wanted = isNumeric(field)
    ? 'a number'
    : holdsTruth(field)
      ? 'true or false'
      : 'text in double quotes';
  throw badValue(name, `${name} is a ${type}. Give it ${wanted}.`, json.at);
}

function rowText(grid: Field, row: Json, rules: ValueRules): string {
  if (row.is !== 'object')
    throw badValue(grid.name, 'A row is an object of cells. Put it in { and }.', row.at);
  const cells = [...fieldsNamed(columnsOf(grid), 'The grid', row.members)].flatMap(
    ([column, json]) => {
      if (column.formula) return [];
      const text = fieldText(column, json, rules);
      const isBare = text !== '' && (isNumeric(column) || holdsTruth(column));
      const cell = isBare
        ? holdsTruth(column)
          ? text
          : parseNumber(text.trim())
        : JSON.stringify(text);
      return `"${column.name}":${cell}`;
    },
  );
  return `{${cells.join(',')}}`;
}

function gridText(grid: Field, json: Json, rules: ValueRules): string {
  const {name, max_rows: most = Infinity} = grid;
  if (json.is === 'null' || (json.is === 'text' && json.text.trim() === '')) return '[]';
  if (json.is === 'text') {
    try {
      return gridText(grid, readJson(json.text), rules);
    } catch (error) {
      throw error instanceof BadInput ? badValue(name, error.message, json.at) : error;
    }
  }
  if (json.is !== 'list') {
    const sample = `[{"${columnsOf(grid)[0]?.name}": …}]`;
    throw badValue(name, `${name} is a grid. Give it a list of rows, like ${sample}.`, json.at);
  }
  if (json.items.length > most) {
    const message = `${name} has room for ${most} rows, not ${json.items.length}. Raise its max_rows.`;
    throw badValue(name, message, json.items[most]!.at);
  }
  const rows = json.items.map((row, index) => {
    try {
      return rowText(grid, row, rules);
    } catch (error) {
      if (!(error instanceof BadInput)) throw error;
      throw badValue(name, `${name}, row ${index + 1}: ${error.message}`, error.at);
    }
  });
  // A row that names no cell is one in which nothing was entered.
  return `[${rows.filter((row) => row !== '{}').join(',')}]`;
}

/** A grid also takes its JSON as text, and a checklist its values on lines, as `shell` prints them. */
export function fieldText(field: Field, json: Json, rules: ValueRules): string {
  if (holdsRows(field)) return gridText(field, json, rules);
  const parts = field.multiple && json.is === 'list' ? json.items : [json];
  const text = spelt(field, parts.map((part) => plainText(field, part)).join('\n'));
  const problem = problemOf(field, text, rules);
  if (problem === undefined) return text;
  const {name, secret} = field;
  const named = problem.includes(name) || json.at === unplaced ? problem : `${name}: ${problem}`;
  const hidden = `The secret does not suit ${name}. Check it against the field's type and picture.`;
  throw badValue(name, secret ? hidden : named, json.at);
}
