// These types are what the engines know of the user's code. A generated program has such code, and
// `scrpaint run` has none.
import type {Writer} from '../database/types.ts';
import type {FieldCalls, FieldTexts} from '../entry/index.ts';
import type {Value, Values} from '../model/app/values.ts';
import {UserError} from '../model/errors.ts';

export type HookDetails = Readonly<{
  /** The keys are column paths or field names. The hook changes the record in place. */
  record?: Record<string, Value>;
  /** The hook reads and writes in the open transaction through this writer. */
  writer?: Writer;
  action?: 'add' | 'change' | 'delete';
  /** The hook's point is about this field, group column or band. */
  field?: string;
}>;

/**
 * This error means that a hook threw or refused a write. It is shown like any other `UserError`.
 */
export class HookFailure extends UserError {}

/** A valid or event function may object to a value, and may change fields. */
export type CheckReply = Readonly<{objection?: string; changes?: FieldTexts}>;

/**
 * A valid or event function reaches fields and the check marks of menu items through these calls.
 */
export type MenuCheckMarks = Readonly<{
  S_IsChecked: (item: string) => boolean;
  S_SetChecked: (item: string, isChecked: boolean) => void;
}> &
  FieldCalls;

/** `record` is the copy that a hook was lent, and `before` is the original. */
export const changesIn = (record: Values, before: Values): Values =>
  Object.fromEntries(Object.entries(record).filter(([name, value]) => value !== before[name]));
