// What one procedure asks of another, and what it gets back.
import type {Row} from '../database/types.ts';
import type {Value, Values} from '../model/app/values.ts';
import type {Output} from './report/output.ts';

export type FormatName = 'text' | 'csv';

/** Where output goes, as a Redirect procedure returns it. */
export type Destination = Readonly<
  {to: 'screen'} | {to: 'printer'} | {to: 'file'; path: string; format: FormatName}
>;

/** Told of the rows that are done, and of how many there are once that is known. It may throw. */
export type Watcher = (done: number, all?: number) => void;

/** A report that is ordered for a file or a pipe, with no screen of its own. */
export type Order = Readonly<{format: FormatName; open: () => Output; watch?: Watcher}>;

export type Request = Readonly<{
  /** Of a list's update procedure. A form that is called with none adds a record. */
  action?: 'add' | 'change' | 'delete';
  /** The record to change or delete, as the list read it. */
  row?: Row;
  /** Columns that a new record starts with, such as a range limit. */
  primed?: Values;
  /** Of a Source or External procedure, from the user's code. */
  parameters?: Readonly<Record<string, unknown>>;
  /** Of a list that a field calls, to pick its value. With `key`, it opens whatever the value. */
  field?: Readonly<{value: Value; cause: 'selected' | 'completed' | 'key'}>;
  /** Of a View: the file to show, whatever its own properties say. */
  path?: string;
  /** Of a report: it goes there, with no Redirect, progress or View. */
  order?: Order;
}>;

export type Result = Readonly<{
  /** Whether it ended by saving, deleting or picking, and not by cancelling. */
  done: boolean;
  /** The record that was saved last, or picked. */
  row?: Row;
  /** For the calling field: the picked record's lookup column. */
  value?: Value;
  /** What a Source or External procedure returned. */
  returned?: unknown;
  /** Of a Redirect. */
  destination?: Destination;
}>;

export const cancelled: Result = {done: false};
