// This file works out what a batch's `set` and formulas change in one record.
import type {Row} from '../../database/types.ts';
import {settingOf, type BatchSetting} from '../../model/app/batch-set.ts';
import {labelOf} from '../../model/layout/column-field.ts';
import type {Column} from '../../model/app/dictionary.ts';
import {isLive} from '../../model/app/meanings.ts';
import type {Value, Values} from '../../model/app/values.ts';
import {UserError} from '../../model/errors.ts';
import type {Compiled} from '../../model/expressions/compile.ts';
import {fieldsIn, codeTreeOf, codeWordsOf, type CodeTree} from '../../model/expressions/run.ts';
import {decimalOf, decimalPattern, fractionOf} from '../../model/values/fraction.ts';
import {phrase} from '../../model/locale/phrase.ts';
import type {Locale} from '../../model/locale/locale.ts';
import {columnProblem} from '../record/column-checks.ts';
import type {Running} from '../running.ts';

type Setter = Readonly<{name: string; valueFor: (record: Values) => Value}>;

const dayLength = 'YYYY-MM-DD'.length;

function decimalsOf({type, decimals, length}: Column): number | undefined {
  if (type === 'integer') return 0;
  return type === 'decimal' ? (decimals ?? (length === undefined ? undefined : 0)) : undefined;
}

function computer(running: Running, column: Column, given: Compiled): Setter['valueFor'] {
  // Of two datetimes on one day, only their times tell which is the earlier.
  const picksOne = codeWordsOf(given.code).some((word) => word === 'min' || word === 'max');
  const compiled = (column.type === 'datetime' && picksOne && given.finer) || given;
  const inputs = fieldsIn(compiled.code);
  const hasTime = column.type === 'datetime' && compiled.type === 'date';
  const origin = hasTime ? dayOriginOf(compiled) : undefined;
  const decimals = decimalsOf(column);
  return (record) => {
    const value = running.run(compiled, record, decimals);
    if (value === null && inputs.every((name) => running.valueOf(name, record) !== null)) {
      throw new UserError(running.phrase('batch_not_computed', {field: labelOf(column)}));
    }
    if (value === null || !origin) return value;
    return value + (running.run(origin, record) ?? '').slice(dayLength);
  };
}

function setterOf(running: Running, setting: BatchSetting): Setter {
  const {column} = setting;
  const {name} = column;
  if ('compiled' in setting) return {name, valueFor: computer(running, column, setting.compiled)};
  const [{value}, decimals] = [setting, decimalsOf(column)];
  const rounded = value && decimals !== undefined ? decimalOf(fractionOf(value), decimals) : value;
  return {name, valueFor: () => rounded};
}

/** SQLite would store a decimal that has too many digits, and PostgreSQL would not. */
function overflowOf(locale: Locale, column: Column, value: Value): string | undefined {
  const {type, length, decimals = 0} = column;
  if (type !== 'decimal' || length === undefined || !decimalPattern.test(value ?? '')) return;
  const digits = /^[-+]?0*(\d*)/.exec(value!)![1]!.length;
  if (digits <= Math.max(0, length - decimals)) return;
  return phrase(locale, 'column_digits', {field: labelOf(column), max: length - decimals});
}

/**
 * A batch's pass makes one of these, which compiles the `set` and formulas once and applies them to
 * each record.
 */
export class BatchChanges {
  /** The batch must read these column paths for its `set` and formulas. */
  readonly columns: readonly string[];
  /** The batch sets these columns. A user may have the right to change one but not to read it. */
  readonly targets: readonly string[];
  /** The new values are computed from these names. */
  readonly #inputs: readonly string[];
  readonly #running: Running;
  readonly #setters: readonly Setter[];

  constructor(running: Running) {
    const {file, procedure} = running;
    const settings = Object.entries(procedure.set ?? {}).map(([name, source]) =>
      settingOf(file, procedure, name, source),
    );
    const formulas = (procedure.formulas ?? []).filter(isLive);
    const names = settings.flatMap((each) =>
      'compiled' in each ? fieldsIn(each.compiled.code) : [],
    );
    this.targets = settings.map(({column}) => column.name);
    this.#inputs = [
      ...settings.flatMap((each) => ('compiled' in each ? fieldsIn(each.compiled.code) : [])),
      ...running.columnsFor(formulas.map(({formula}) => formula)),
    ];
    this.#running = running;
    this.#setters = settings.map((setting) => setterOf(running, setting));
    this.columns = [
      ...names.filter((name) => running.meaningOf(name)?.kind === 'column'),
      ...running.columnsFor(formulas.flatMap(({name = '', formula}) => [name, formula])),
    ];
  }

  /**
   * A value that was computed from a stand-in, such as `(4 bytes)` or a text with its bad bytes
   * hidden, would be wrong. This method throws a `UserError` for such a record.
   */
  requireExact({standIns}: Row): void {
    const path = standIns?.find((each) => this.#inputs.includes(each));
    if (path !== undefined)
      throw new UserError(this.#running.phrase('batch_not_text', {column: path}));
  }

  /** Every `set` reads the record as it was before, so their order does not matter. */
  applied(before: Values): Record<string, Value> {
    const record = {...before, ...this.#running.runFormulas('', before)};
    for (const {name, valueFor} of this.#setters) record[name] = valueFor(before);
    return record;
  }
}

/**
 * The result holds the row's own columns that `record` changes. A value that the dictionary does
 * not allow throws a `UserError`.
 */
export function checkedDifference(running: Running, {table, values}: Row, record: Values): Values {
  const difference: Record<string, Value> = {};
  for (const column of table.columns) {
    const {name} = column;
    const value = record[name];
    if (value === undefined || value === values[name]) continue;
    const problem =
      columnProblem(running, column, value) ?? overflowOf(running.locale, column, value);
    if (problem) throw new UserError(problem);
    difference[name] = value;
  }
  return difference;
}

const blank = "''";

/**
 * Expressions count in whole days. To keep the time of day, this function finds the date that a
 * result was counted from.
 */
function originOf({word, operands}: CodeTree): string | undefined {
  if (word.startsWith('@')) return `?${word.slice(1)}`;
  const [first, second, third] = operands.map(originOf);
  if (word === '+') return first ?? second;
  if (word === 'months') return first;
  // One date less another is a number.
  if (word === '-') return second ? undefined : first;
  const choice = (condition: string, yes?: string, no?: string): string | undefined =>
    (yes ?? no) && `${condition} ${yes ?? blank} ${no ?? blank} if`;
  if (word === 'coalesce') return choice(`${operands[0]!.code} empty`, second, first);
  return word === 'if' ? choice(operands[0]!.code, second, third) : undefined;
}

/**
 * The resulting code gives the whole text of the date that was counted from, or an empty text if
 * that date is no column's.
 */
function dayOriginOf({code}: Compiled): Compiled {
  return {type: 'text', code: originOf(codeTreeOf(code)) ?? blank};
}
