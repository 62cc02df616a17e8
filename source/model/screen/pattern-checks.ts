// These checks find what is wrong with a field's `format`, `pattern`, `only` and `placeholder`.
import {quoted} from '../problem.ts';
import {patternFault} from '../values/formats.ts';
import {pictureOf} from '../values/mask.ts';
import {patternProblem} from '../values/pattern.ts';
import type {FieldKey} from './field-keys.ts';
import {isFreeText, holdsMoment, isNumeric, type FieldType} from './field-kinds.ts';
import type {Field, FieldProblem} from './types.ts';

export const patternKeys = ['format', 'only', 'pattern', 'placeholder'] as const;
type PatternKey = (typeof patternKeys)[number];

/** The result has those of the four keys that a column or a field sets. */
export function patternKeysOf(holder: Pick<Field, PatternKey>): Pick<Field, PatternKey> {
  return Object.fromEntries(
    patternKeys.flatMap((key) => (holder[key] ? [[key, holder[key]]] : [])),
  );
}

/** Typed text and numbers take all four keys. A date or a time takes only a placeholder. */
export function takesPatternKey(
  field: {type: FieldType; editable?: boolean},
  key: FieldKey,
): boolean {
  return isFreeText(field) || (key === 'placeholder' && holdsMoment(field));
}

export function* patternKeyProblems(field: Field): Generator<FieldProblem, void, void> {
  const {name, type, format, pattern = '', choices = []} = field;
  for (const key of patternKeys) {
    if (field[key] === undefined || takesPatternKey(field, key)) continue;
    return yield {key, message: `${name} is a ${type}, which has no "${key}". Remove it.`};
  }
  if (format && format !== 'luhn' && isNumeric(field)) {
    const message = `${name} is a ${type}, which cannot have the format ${format}. Make it a character field.`;
    yield {key: 'format', message};
  }
  const problem = patternProblem(pattern);
  if (problem) {
    const message = `In the pattern, at character ${problem.index + 1}: ${problem.message}`;
    return yield {
      key: 'pattern',
      message,
      index: [...pattern].slice(0, problem.index).join('').length,
    };
  }
  // The choices of a number or a mask may be written in another form than the record's.
  if (isNumeric(field) || pictureOf(field)) return;
  const stray = choices.find((choice) => choice !== '' && patternFault(field, choice));
  if (stray === undefined) return;
  const key = patternFault(field, stray) === 'no_match' ? 'pattern' : 'format';
  const message = `The choice ${quoted(stray)} can never pass the ${key}. Change one of the two.`;
  yield {key: 'choices', message};
}
