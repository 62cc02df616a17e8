// A value as a report's text shows it.
import type {Column} from '../../model/app/dictionary.ts';
import type {Value} from '../../model/app/values.ts';
import {printable} from '../../model/width.ts';
import {cellText} from '../list/field-text.ts';

/** Whole, on one line, and with nothing that could steer a terminal or a printer. */
export function shownText(value: Value, column: Partial<Column>): string {
  if (value === null) return '';
  const isPlain = !column.picture && (column.type ?? 'text') === 'text';
  return printable(isPlain ? value.replaceAll(/[\t\n\r]+/g, ' ') : cellText(value, column));
}
