// What one procedure asks of another, and what it gets back.
import type {Row} from '../database/types.ts';
import type {Value, Values} from '../model/app/values.ts';
import type {ReportOutput} from './report/output.ts';

export type FormatName = 'text' | 'csv';

/** Where output goes, as a Redirect procedure returns it. */
export type Destination = Readonly<
  {to: 'screen'} | {to: 'printer'} | {to: 'file'; path: string; format: FormatName}
>;

/**
 * This is told of the rows that are done, and of how many there are once that is known. It may
 * throw.
 */
export type ReportProgress = (done: number, all?: number) => void;

/** A report that is ordered for a file or a pipe, with no screen of its own. */
export type Order = Readonly<{
  format: FormatName;
  open: () => ReportOutput;
  watch?: ReportProgress;
}>;

/** What a caller asks of a procedure. Each engine reads the members that concern it. */
export type ProcedureRequest = Readonly<{
  /** A list asks this of its update procedure. A form that is called with none adds a record. */
  action?: 'add' | 'change' | 'delete';
  /** The record to change or delete, as the list read it. */
  row?: Row;
  /** Columns that a new record starts with, such as a range limit. */
  primed?: Values;
  /** The user's code passes these to a Source or External procedure. */
  parameters?: Readonly<Record<string, unknown>>;
  /**
   * A field calls a list with this, to pick its value. With `key`, the list opens whatever the
   * value.
   */
  field?: Readonly<{value: Value; cause: 'selected' | 'completed' | 'key'}>;
  /** A View shows this file, whatever its own properties say. */
  path?: string;
  /** A report goes there, with no Redirect, progress or View. */
  order?: Order;
}>;

/** What a procedure gives back to its caller. */
export type Result = Readonly<{
  /** Whether it ended by saving, deleting or picking, and not by cancelling. */
  done: boolean;
  /** The record that was saved last, or picked. */
  row?: Row;
  /** The calling field gets this, which is the picked record's lookup column. */
  value?: Value;
  /** What a Source or External procedure returned. */
  returned?: unknown;
  /** A Redirect returns this. */
  destination?: Destination;
}>;

export const cancelled: Result = {done: false};
