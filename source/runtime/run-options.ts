// This file declares the options of `scrpaint run`, and checks `--set` and `--event`.
import {withValues, type Entry} from '../entry/index.ts';
import {UserError} from '../model/errors.ts';
import {sameName} from '../model/screen/names.ts';
import {quoted} from '../model/problem.ts';
import {namePattern, nameRule} from '../model/screen/schema-values.ts';
import type {Screen} from '../model/screen/types.ts';
import {fieldNamed, fieldText, unplaced} from './script/given-values.ts';
import {recordFields} from './values.ts';

export type RunOptions = Readonly<{
  screen?: string;
  set?: readonly string[];
  format?: string;
  /** Whatever ended the read is printed under this name. */
  event?: string;
  values?: string;
  choices?: readonly string[];
  message?: string;
  focus?: string;
  hook?: readonly string[];
  feed?: boolean;
}>;

/** With any of these, `startScript` prepares the read. */
export const scriptOptions = ['values', 'choices', 'message', 'focus', 'hook', 'feed'] as const;

export const isScripted = (options: RunOptions): boolean =>
  scriptOptions.some((name) => options[name] !== undefined);

export function splitOption(flag: string, given: string, shape: string): [string, string] {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(given) ?? [];
  if (name === undefined) throw new UserError(`${flag} ${quoted(given)}: Write it as ${shape}.`);
  return [name, value!];
}

/** If `work` refuses, its message is put after the option's name. */
export function underOption<Result>(option: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${option}: ${error.message}`) : error;
  }
}

/** A value stands even if it is empty or false, in place of the field's `initial`. */
export function withSettings(entry: Entry, settings: readonly string[], charset: string): Entry {
  const fields = entry.items.map(({field}) => field);
  const values = settings.map((setting) => {
    const [name, text] = splitOption('--set', setting, 'FIELD=VALUE, such as State=OR');
    const isSecret = fields.some(
      (field) =>
        sameName(field.name, name) && [field, ...(field.columns ?? [])].some(({secret}) => secret),
    );
    return underOption(`--set ${quoted(isSecret ? `${name}=…` : setting)}`, () => {
      const field = fieldNamed(fields, entry.form.screen.name, {name, at: 0});
      if (field.formula)
        throw new UserError(
          `${field.name} is computed by its formula. Set the fields that it reads.`,
        );
      const rules = {charset, takesUnchecked: false};
      return [field.name, fieldText(field, {is: 'text', at: unplaced, text}, rules)] as const;
    });
  });
  return withValues(entry, Object.fromEntries(values));
}

export function checkEventName(name: string, screen: Screen): void {
  const option = `--event ${quoted(name)}`;
  if (!namePattern.test(name)) throw new UserError(`${option}: A name must be ${nameRule}.`);
  if (recordFields(screen).some((field) => sameName(field.name, name))) {
    throw new UserError(`${option}: ${screen.name} has a field of that name. Choose another.`);
  }
}
