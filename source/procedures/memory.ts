// The fields that stand for no column: those of global variables, formulas and callers' records.
import type {Values as Texts} from '../entry/index.ts';
import type {Values} from '../model/app/values.ts';
import {holdsValue} from '../model/screen/field-kinds.ts';
import type {Screen} from '../model/screen/types.ts';
import type {Running} from './running.ts';

export function memoryShown(running: Running, {fields}: Screen, record: Values): Texts {
  const shown = fields.flatMap(({name, column = name, type}) => {
    const meaning = holdsValue({type}) ? running.meaningOf(column) : undefined;
    if (!meaning || meaning.kind === 'column' || meaning.kind === 'field') return [];
    // Its own field is in the record too, with the value that is now out of date.
    const {[name]: stale, ...others} = record;
    return [[name, running.valueOf(column, others) ?? '']];
  });
  return Object.fromEntries(shown) as Texts;
}

/** What is typed in a variable's field is at once the variable's value. */
export function storeVariables(
  running: Running,
  {fields}: Screen,
  before: Texts,
  now: Texts,
): void {
  for (const {name, column = name} of fields) {
    const meaning = before[name] === now[name] ? undefined : running.meaningOf(column);
    if (meaning?.kind === 'variable') running.session.variables.set(meaning.name, now[name]!);
  }
}
