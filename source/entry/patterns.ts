// This file obeys a field's `format`, `pattern` and `only`.
import type {Field} from '../model/screen/types.ts';
import {lower} from '../model/text/letters.ts';
import {patternFault} from '../model/values/formats.ts';
import type {Complaint} from './caret.ts';
import {recordedValue, type Item} from './item.ts';
import {sayAbout} from './say-about.ts';

export function patternRefusal(item: Item): Complaint | undefined {
  const fault = patternFault(item.field, recordedValue(item));
  return fault && sayAbout(item, fault);
}

/** `char` is what the field makes of the key. Styles U and L make the list's case irrelevant. */
export function onlyAllows({only, style}: Field, typed: string, char: string): boolean {
  if (!only || typed === '\n') return true;
  const isCaseless = style === 'U' || style === 'L';
  return [...only].some(
    (listed) =>
      listed === typed || listed === char || (isCaseless && lower(listed) === lower(char)),
  );
}
