// This module sizes the table in which a COBOL record holds a checklist's ticked values.
import {openLength} from '../../../model/screen/choices.ts';
import type {FieldContext} from '../../context/types.ts';
import type {WordGiver} from './names.ts';

export type TickTable = Readonly<{
  count_word: string;
  value_word: string;
  /** Each value has this many bytes, and the table has `most` of them. */
  size_of_one: number;
  most: number;
  /** The engine's buffer has this many bytes, and takes no tick for which it lacks the room. */
  bytes: number;
}>;

/** Choices that come at run time may fill this many bytes, with one between each two ticks. */
const leastBytes = 8192;

export function tickTable({name, length, choices}: FieldContext, word: WordGiver): TickTable {
  const sizes = (choices ?? []).map((choice) => Buffer.byteLength(choice));
  const size = sizes.reduce((most, each) => Math.max(most, each), Math.max(openLength, 4 * length));
  return {
    count_word: word('ticks', name, 'count'),
    value_word: word('ticks', name, 'value'),
    size_of_one: size,
    most: Math.max(sizes.length, leastBytes / 2),
    bytes: Math.max(
      leastBytes,
      sizes.reduce((sum, each) => sum + each + 1, 0),
    ),
  };
}
