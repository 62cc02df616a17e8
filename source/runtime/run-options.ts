// The values of `--set` and `--event` are checked here, before anything is drawn.
import {normalColor} from '../model/text/color.ts';
import {UserError} from '../model/errors.ts';
import {compare, fractionOf} from '../model/values/fraction.ts';
import {hasChoices, holdsTruth, isMultiline, kindOf} from '../model/screen/field-kinds.ts';
import {sameName} from '../model/screen/names.ts';
import {quoted} from '../model/problem.ts';
import {namePattern, nameRule} from '../model/screen/schema-values.ts';
import {suggestion} from '../model/text/suggest.ts';
import type {Field, Screen} from '../model/screen/types.ts';
import {givenValueProblem} from '../model/screen/value-checks.ts';
import {recordFields} from './values.ts';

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
  if (!hasChoices(field) || field.editable || choices.includes(text)) return text;
  return choices.find((choice) => sameName(choice, text)) ?? text;
}

function problemOf(field: Field, text: string, charset: string): string | undefined {
  const {name, type, min, max} = field;
  if (field.formula) return `${name} is computed by its formula. Set the fields that it reads.`;
  const problem = givenValueProblem(field, text, charset);
  if (problem && holdsTruth(field)) return `${name} is a ${type}. Set it to yes or no.`;
  if (problem !== undefined || !kindOf(field).hasTrack || text === '') return problem;
  const against = (bound: string): number => compare(fractionOf(text.trim()), fractionOf(bound));
  const isOutside = against(min!) < 0 || against(max!) > 0;
  return isOutside ? `${name} is a ${type}. Set it from ${min} to ${max}.` : undefined;
}

export function readSetting(setting: string, screen: Screen, charset: string): [string, string] {
  const refuse = (cause: string): never => {
    throw new UserError(`--set ${quoted(setting)}: ${cause}`);
  };
  const [, name = '', text = ''] =
    /^([^=]+)=(.*)$/s.exec(setting) ?? refuse('Write it as FIELD=VALUE, such as State=OR.');
  const names = recordFields(screen).map((field) => field.name);
  const field =
    screen.fields.find((each) => sameName(each.name, name)) ??
    refuse(`${screen.name} has no field ${quoted(name)}. ${suggestion(name, names)}`);
  const value = spelt(field, text);
  const problem = problemOf(field, value, charset);
  return problem ? refuse(problem) : [field.name, value];
}

export function checkEventName(name: string, screen: Screen): void {
  const option = `--event ${quoted(name)}`;
  if (!namePattern.test(name)) throw new UserError(`${option}: A name must be ${nameRule}.`);
  if (recordFields(screen).some((field) => sameName(field.name, name))) {
    throw new UserError(`${option}: ${screen.name} has a field of that name. Choose another.`);
  }
}
