// What the engines know of the user's code. A generated program has some, and `scrpaint run` none.
import type {Writer} from '../database/types.ts';
import type {Entry, Values as Texts} from '../entry/index.ts';
import type {Procedure} from '../model/app/application.ts';
import type {Point} from '../model/app/embed-points.ts';
import type {Value} from '../model/app/values.ts';
import {UserError} from '../model/errors.ts';
import type {Result} from './call.ts';
import type {Running} from './running.ts';
import type {Session} from './session.ts';

export type HookDetails = Readonly<{
  /** By column path or field name. The hook changes it in place. */
  record?: Record<string, Value>;
  /** Of the open transaction, in which the hook then reads and writes. */
  writer?: Writer;
  action?: 'add' | 'change' | 'delete';
  /** The field, group column or band that the point is about. */
  field?: string;
}>;

/** A hook threw. Whoever shows a `UserError` shows this. */
export class HookFailure extends UserError {}

/** What a valid or event function said, and the fields that it changed. */
export type Answer = Readonly<{objection?: string; changes?: Texts}>;

type CheckMarks = Readonly<{
  S_IsChecked: (item: string) => boolean;
  S_SetChecked: (item: string, isChecked: boolean) => void;
}>;

export type UserCode = Readonly<{
  /** With no point: whether it has any hook. */
  has(procedure: Procedure, point?: Point): boolean;
  /** False if the hook returned that. */
  hook(running: Running, point: Point, details: HookDetails): Promise<boolean>;
  global(session: Session, point: Point): Promise<boolean>;
  check(running: Running, name: string, entry: Entry, marks: CheckMarks): Promise<Answer>;
  /** Runs a Source or External procedure. */
  run(running: Running): Promise<Result>;
}>;
