import type {Values} from '../../model/app/values.ts';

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
