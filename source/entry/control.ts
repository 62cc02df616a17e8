// What a control's definition says about its values and its parts.
import {hasChoices, isControl} from '../model/screen/field-kinds.ts';
import {labelCells} from '../model/screen/field.ts';
import {restingValue} from '../model/screen/control-parts.ts';
import {trimBlanks} from '../model/text/lines.ts';
import {colors} from '../model/text/style.ts';
import type {Field} from '../model/screen/types.ts';

/** Whether the value is edited as text. */
export const isTyped = (field: Field): boolean =>
  !isControl(field) || field.editable || field.type === 'memo' || field.type === 'slider';

/** Whether it always has a value, each change of which is an event. */
export const isInstant = (field: Field): boolean =>
  field.type === 'slider' || (!isTyped(field) && field.type !== 'button');

/** The column of the field itself, after its label. */
export const bodyCol = (field: Field): number =>
  field.col + (field.type === 'checkbox' ? 0 : labelCells(field));

export function choicesOf(field: Field): readonly string[] {
  if (field.type === 'palette') return colors;
  return hasChoices(field) ? (field.choices ?? []) : [];
}

const indexesByChoices = new WeakMap<readonly string[], ReadonlyMap<string, number>>();

/** -1 for a value that is none of them. Each row that is drawn asks, so it does not search. */
export function choiceIndex(field: Field, value: string): number {
  const choices = choicesOf(field);
  if (choices.length === 0) return -1;
  let indexes = indexesByChoices.get(choices);
  if (!indexes) {
    indexes = new Map(choices.map((choice, at) => [trimBlanks(choice), at] as const).reverse());
    indexesByChoices.set(choices, indexes);
  }
  return indexes.get(value) ?? -1;
}

/** The rows of a list that show choices. */
export const listRows = (field: Field): number => field.height - Number(field.editable);

/** What a control holds when it is given `value`. */
export function controlValue(field: Field, value: string): string {
  if (field.type === 'button') return '';
  if (field.type === 'checkbox') return String(/^(true|t|yes|y|1)$/i.test(value));
  if (value !== '' || !isInstant(field)) return value;
  if (field.type === 'slider') return String(restingValue(field));
  return trimBlanks(choicesOf(field)[0] ?? '');
}

/** The first row in sight once `row` is among the `rows` that are. */
export const topShowing = (top: number, row: number, rows: number): number =>
  Math.max(0, Math.min(top, row), row + 1 - Math.max(1, rows));
