// What a report prints through, which text and CSV each implement, and how a value is shown in it.
import type {Values, Value} from '../../model/app/values.ts';
import type {Column} from '../../model/app/dictionary.ts';
import {printable} from '../../model/text/width.ts';
import {cellText} from '../list/field-text.ts';

/** What a pass over the records prints with. */
export type Format = {
  begin(): void;
  groupHeader(level: number, record: Values): void;
  /** `count` adds the record to the totals, once it is known which page it is on. */
  detail(record: Values, count: () => void): void;
  groupFooter(level: number, record: Values): void;
  grandTotals(record: Values): void;
  end(record: Values): void;
  /** What has been printed since it was last asked. */
  take(): string;
};

/** Whole, on one line, and with nothing that could steer a terminal or a printer. */
export function shownText(value: Value, column: Partial<Column>): string {
  if (value === null) return '';
  const {type, picture, decimals = 0} = column;
  const lacksDecimals = decimals > 0 && value.at(-decimals - 1) !== '.';
  const isReworded = picture ?? (lacksDecimals || type === 'boolean' || type === 'datetime');
  return printable((isReworded ? cellText(value, column) : value).replaceAll(/[\t\n\r]+/g, ' '));
}
