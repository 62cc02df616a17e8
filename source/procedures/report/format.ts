// This file declares what the text and CSV formats both implement, and how a report shows a value.
import type {Values, Value} from '../../model/app/values.ts';
import type {Locale} from '../../model/locale/locale.ts';
import {printable} from '../../model/text/width.ts';
import {cellText} from '../list/field-text.ts';
import type {Look} from '../shown-value.ts';

/**
 * A pass over the records prints through a format, which gathers text until `take` is called. Each
 * run of a report makes its own.
 */
export type ReportFormat = {
  begin(): void;
  groupHeader(level: number, record: Values): void;
  /** `count` adds the record to the totals, once it is known which page it is on. */
  detail(record: Values, count: () => void): void;
  groupFooter(level: number, record: Values): void;
  grandTotals(record: Values): void;
  end(record: Values): void;
  /** The result is what has been printed since the last call. */
  take(): string;
};

/** The text is whole and on one line, and has nothing that could steer a terminal or a printer. */
export function printedText(value: Value, look: Look, locale: Locale): string {
  if (value === null) return '';
  const isText = !look.picture && ['text', 'other'].includes(look.type ?? 'text');
  const text = isText ? value : cellText(value, look, locale);
  return printable(text.replaceAll(/[\t\n\r]+/g, ' '));
}
