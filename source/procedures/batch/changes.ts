// What a batch's `set` and formulas make of one record.
import type {Row} from '../../database/types.ts';
import {settingOf, type BatchSetting} from '../../model/app/batch-set.ts';
import {labelOf} from '../../model/layout/column-field.ts';
import type {Column} from '../../model/app/dictionary.ts';
import {isLive} from '../../model/app/meanings.ts';
import type {Value, Values} from '../../model/app/values.ts';
import {UserError} from '../../model/errors.ts';
import type {Compiled} from '../../model/expressions/compile.ts';
import {fieldsIn, codeTreeOf, type CodeTree} from '../../model/expressions/run.ts';
import {decimalOf, decimalPattern, fractionOf} from '../../model/values/fraction.ts';
import {columnProblem} from '../record/column-checks.ts';
import type {Running} from '../running.ts';

type Setter = Readonly<{name: string; valueFor: (record: Values) => Value}>;

const dayLength = 'YYYY-MM-DD'.length;

function decimalsOf({type, decimals, length}: Column): number | undefined {
  if (type === 'integer') return 0;
  return type === 'decimal' ? (decimals ?? (length === undefined ? undefined : 0)) : undefined;
}

function computer(running: Running, column: Column, compiled: Compiled): Setter['valueFor'] {
  const inputs = fieldsIn(compiled.code);
  const hasTime = column.type === 'datetime' && compiled.type === 'date';
  const origin = hasTime ? dayOriginOf(compiled) : undefined;
  const decimals = decimalsOf(column);
  return (record) => {
    const value = running.run(compiled, record, decimals);
    if (value === null && inputs.every((name) => running.valueOf(name, record) !== null)) {
      const why = 'it divides by zero, or reads a value that is no number or date';
      throw new UserError(`${labelOf(column)} cannot be computed: ${why}.`);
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

/** SQLite would store it, and PostgreSQL would not. */
function overflowOf(column: Column, value: Value): string | undefined {
  const {type, length, decimals = 0} = column;
  if (type !== 'decimal' || length === undefined || !decimalPattern.test(value ?? '')) return;
  const digits = /^[-+]?0*(\d*)/.exec(value!)![1]!.length;
  if (digits <= Math.max(0, length - decimals)) return;
  return `${labelOf(column)} holds at most ${length - decimals} digits before the point.`;
}

export class Changes {
  /** The column paths that it computes from. */
  readonly columns: readonly string[];
  /** The columns that it sets, which a user may be let change and not read. */
  readonly targets: readonly string[];
  /** These are the columns that it computes from. */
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

  /** What is computed from `(4 bytes)`, or from a text with its bad bytes hidden, would be wrong. */
  requireExact({standIns}: Row): void {
    const path = standIns?.find((each) => this.#inputs.includes(each));
    if (path !== undefined)
      throw new UserError(
        `${path} holds bytes that are not UTF-8 text. Mend it, or filter it out.`,
      );
  }

  /** The record as it is to be. Every `set` reads it as it was. */
  applied(before: Values): Record<string, Value> {
    const record = {...before, ...this.#running.runFormulas('', before)};
    for (const {name, valueFor} of this.#setters) record[name] = valueFor(before);
    return record;
  }
}

/** The row's own columns that are to be otherwise. Throws if the dictionary allows one not. */
export function checkedDifference({table, values}: Row, record: Values): Values {
  const difference: Record<string, Value> = {};
  for (const column of table.columns) {
    const {name} = column;
    const value = record[name];
    if (value === undefined || value === values[name]) continue;
    const problem = columnProblem(column, value) ?? overflowOf(column, value);
    if (problem) throw new UserError(problem);
    difference[name] = value;
  }
  return difference;
}

const blank = "''";

/** Expressions count in days. This finds the date that a result was counted from, for its time. */
function originOf({word, operands}: CodeTree): string | undefined {
  if (word.startsWith('@')) return `?${word.slice(1)}`;
  const [first, second, third] = operands.map(originOf);
  if (word === '+') return first ?? second;
  // One date less another is a number.
  if (word === '-') return second ? undefined : first;
  if (word !== 'if' || !(second ?? third)) return undefined;
  return `${operands[0]!.code} ${second ?? blank} ${third ?? blank} if`;
}

/** Code that gives the whole text of that date, or none if it is no column's. */
function dayOriginOf({code}: Compiled): Compiled {
  return {type: 'text', code: originOf(codeTreeOf(code)) ?? blank};
}
