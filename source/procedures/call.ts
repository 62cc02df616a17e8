// These types describe what one procedure asks of another, and what it gets back.
import type {Row} from '../database/types.ts';
import type {Value, Values} from '../model/app/values.ts';
import type {ReportOutput} from './report/output.ts';

export type FormatName = 'text' | 'csv';

/** A Redirect procedure returns a destination, which says where a report goes. */
export type Destination = Readonly<
  {to: 'screen'} | {to: 'printer'} | {to: 'file'; path: string; format: FormatName}
>;

/**
 * A report calls this function with the number of rows that are done, and with the total once that
 * is known. The function may throw to stop the report.
 */
export type ReportProgress = (done: number, all?: number) => void;

/** An order asks for a report in a file or a pipe, with no screen of its own. */
export type Order = Readonly<{
  format: FormatName;
  open: () => ReportOutput;
  watch?: ReportProgress;
}>;

/**
 * A caller passes a request to the procedure that it runs. Each engine reads only the members that
 * concern it.
 */
export type ProcedureRequest = Readonly<{
  /** A list asks this of its update procedure. A form that is called with none adds a record. */
  action?: 'add' | 'change' | 'delete';
  /** The form changes or deletes this record, which is as the list read it. */
  row?: Row;
  /** A new record starts with these columns, such as the limit of the list's range. */
  primed?: Values;
  /** The user's code passes these to a Source or External procedure. */
  parameters?: Readonly<Record<string, unknown>>;
  /**
   * A field passes this to the list that picks its value. If the cause is `key`, the list opens
   * whatever the value is.
   */
  field?: Readonly<{value: Value; cause: 'selected' | 'completed' | 'key'}>;
  /** A View shows this file, whatever its own properties say. */
  path?: string;
  /** A report follows this order, and shows no Redirect, progress box or View. */
  order?: Order;
}>;

/** Every procedure gives a result back to its caller. */
export type Result = Readonly<{
  /** A procedure is done if it ended by saving, deleting or picking, and not by cancelling. */
  done: boolean;
  /** This record was picked, or was the last to be saved. */
  row?: Row;
  /** The calling field gets this value, which is the picked record's lookup column. */
  value?: Value;
  /** A Source or External procedure returned this value. */
  returned?: unknown;
  /** A Redirect returns this. */
  destination?: Destination;
}>;

export const cancelled: Result = {done: false};
