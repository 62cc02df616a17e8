// The fuzzer's formats, patterns, lists of allowed characters and placeholders.
import {takesPatternKey} from '../../source/model/screen/pattern-checks.ts';
import {isNumeric} from '../../source/model/screen/field-kinds.ts';
import {formatNames} from '../../source/model/values/formats.ts';

// These are short, so that some fit the fuzzer's fields.
export const formatted = ['a@b.co', 'a.b', '1.2.3.4', '::1', 'a://b', '1 8', 'NO9386011117947'];

const patterns = ['\\d+', '[^a]*', '.{2,4}', '(a|b|\\p{L}\\s?)+', '^-?\\d*(\\.\\d0)?$', '\\D*|1.*'];

/** Each key comes with its rarity and the maker of its value. */
export function patternKeys({pick}, field) {
  const keys = {
    format: [12, () => (isNumeric(field) ? 'luhn' : pick(formatNames))],
    pattern: [10, () => pick(patterns)],
    only: [10, () => pick(['0123.-', 'aBé 1', 'yn日ß'])],
    placeholder: [5, () => pick(['x', 'a 日本 b', '\u0301é', 'a placeholder that is too long'])],
  };
  return Object.fromEntries(Object.entries(keys).filter(([key]) => takesPatternKey(field, key)));
}
