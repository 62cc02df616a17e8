// A value as a report's text shows it.
import type {Column} from '../../model/app/dictionary.ts';
import type {Value} from '../../model/app/values.ts';
import {printable} from '../../model/text/width.ts';
import {cellText} from '../list/field-text.ts';

/** Whole, on one line, and with nothing that could steer a terminal or a printer. */
export function shownText(value: Value, column: Partial<Column>): string {
  if (value === null) return '';
  const {type, picture, decimals = 0} = column;
  const lacksDecimals = decimals > 0 && value.at(-decimals - 1) !== '.';
  const isReworded = picture ?? (lacksDecimals || type === 'boolean' || type === 'datetime');
  return printable((isReworded ? cellText(value, column) : value).replaceAll(/[\t\n\r]+/g, ' '));
}
