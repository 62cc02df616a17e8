// What a person knows a field by, so that messages can use the same words.
import {labelOf} from '../../model/layout/column-field.ts';
import type {Column} from '../../model/app/dictionary.ts';
import {plainLabel} from '../../model/screen/control.ts';
import {endOf} from '../../model/screen/field.ts';
import type {Field, Screen} from '../../model/screen/types.ts';
import {toCells} from '../../model/text/width.ts';

/** The words on its left, back to a gap, a drawn line or another field. */
function paintedBefore({text, fields}: Screen, {row, col}: Field): string {
  const before = fields.filter((other) => other.row === row && other.col < col);
  const cells = toCells(text[row] ?? '').slice(Math.max(0, ...before.map(endOf)), col);
  const words = cells.join('').replace(/[^\p{L}\p{M}\p{N})#%…]+$/u, '');
  return words.split(/ {2}|[|\u2500-\u259f]/).at(-1)!;
}

/** Its label, or else its painted prompt, unless that is cut short or is no word. */
export function promptOf(screen: Screen, field: Field): string | undefined {
  const words = field.label ? plainLabel(field.label) : paintedBefore(screen, field);
  const prompt = words.replace(/[\s:]+$/, '').trim();
  return /\p{L}/u.test(prompt) && !prompt.endsWith('…') ? prompt : undefined;
}

/** The dictionary and the database know a column by its own label, as a message's subject. */
export function withPrompt(message: string, column: Column, {shown}: Field): string {
  const label = labelOf(column);
  if (shown === undefined) return message;
  if (message.startsWith(`${label} `)) return shown + message.slice(label.length);
  return message.replace(`hat ${label}`, () => `hat ${shown}`);
}
