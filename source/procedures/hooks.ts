// What the engines know of the user's code. A generated program has some, and `scrpaint run` none.
import type {Writer} from '../database/types.ts';
import type {FieldTexts} from '../entry/index.ts';
import type {Value, Values} from '../model/app/values.ts';
import {UserError} from '../model/errors.ts';

export type HookDetails = Readonly<{
  /** The values are by column path or field name. The hook changes it in place. */
  record?: Record<string, Value>;
  /** This is the writer of the open transaction, in which the hook then reads and writes. */
  writer?: Writer;
  action?: 'add' | 'change' | 'delete';
  /** The field, group column or band that the point is about. */
  field?: string;
}>;

/** A hook threw. Whoever shows a `UserError` shows this. */
export class HookFailure extends UserError {}

/** What a valid or event function said, and the fields that it changed. */
export type CheckReply = Readonly<{objection?: string; changes?: FieldTexts}>;

/** How a valid or event function reads and sets the check marks of menu items. */
export type MenuCheckMarks = Readonly<{
  S_IsChecked: (item: string) => boolean;
  S_SetChecked: (item: string, isChecked: boolean) => void;
}>;

/** The values that a hook has changed in the record that it was lent. */
export const changesIn = (record: Values, before: Values): Values =>
  Object.fromEntries(Object.entries(record).filter(([name, value]) => value !== before[name]));
