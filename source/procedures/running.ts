// This file describes a running procedure, and what it can reach: its session and the user's code.
import type {Database, Row} from '../database/types.ts';
import type {Entry} from '../entry/index.ts';
import {tableOf, type Procedure} from '../model/app/application.ts';
import type {Table} from '../model/app/dictionary.ts';
import type {Point} from '../model/app/embed-points.ts';
import {before, classOf, compileIn, meaningOf, withoutRecord} from '../model/app/meanings.ts';
import {columnSetBy, storedIn, type Meaning} from '../model/app/meanings.ts';
import {named, namesOf} from '../model/app/named.ts';
import type {Formula} from '../model/app/property-kinds.ts';
import {valueOfResult, type Value, type Values} from '../model/app/values.ts';
import {currentDay, isoPicture} from '../model/values/date.ts';
import type {Compiled} from '../model/expressions/compile.ts';
import {
  fieldsIn,
  codeOfValue,
  evaluateCode,
  codeWordsOf,
  needsBinding,
  type Scope,
} from '../model/expressions/run.ts';
import {pictureOf} from '../model/values/mask.ts';
import type {MenuItem, ScreenFile} from '../model/screen/types.ts';
import {UserError} from '../model/errors.ts';
import {phrase, type PhraseKey, type PhraseArguments} from '../model/locale/phrase.ts';
import {localeOf, type Locale} from '../model/locale/locale.ts';
import {tell} from './ask.ts';
import type {ProcedureRequest, Result} from './call.ts';
import type {CheckReply, MenuCheckMarks, HookDetails} from './hooks.ts';
import type {Stage} from './stage.ts';

/**
 * A session is one run of an application. It holds what the procedures share, and lets them call
 * one another. `startSession` makes one for `scrpaint run`, for F5, and for a generated program.
 */
export type Session = {
  readonly file: ScreenFile;
  readonly database: Database;
  readonly stage: Stage;
  readonly code?: UserCode;
  /** Each table may have a current record, which expressions read as `Table.Column`. */
  readonly records: Map<Table, Row>;
  readonly variables: Map<string, Value>;
  /** A pulldown with `keep_active` lends its menus to each screen that has none of its own. */
  activeMenus: readonly MenuItem[];
  /** This is true while every open procedure is a menu, so that none needs the database. */
  readonly isOnMenusAlone: boolean;
  /** An error that the procedure could not deal with is thrown to the caller. */
  run(procedure: Procedure, request?: ProcedureRequest): Promise<Result>;
  /** A `UserError` that the procedure could not deal with is shown, so that the caller goes on. */
  call(name: string, request?: ProcedureRequest): Promise<Result>;
};

/**
 * The engines reach the user's hooks and functions through this type. A generated program gives one
 * to its session, and `scrpaint run` gives none.
 */
export type UserCode = Readonly<{
  /** With no point, the result tells whether the procedure has any hook at all. */
  has(procedure: Procedure, point?: Point): boolean;
  /** The result is false if the hook returned false. */
  hook(running: Running, point: Point, details: HookDetails): Promise<boolean>;
  global(session: Session, point: Point): Promise<boolean>;
  check(running: Running, name: string, entry: Entry, marks: MenuCheckMarks): Promise<CheckReply>;
  /** This method runs a Source or External procedure. */
  run(running: Running): Promise<Result>;
}>;

/**
 * A `Running` is one call of a procedure. It knows what each name means there, and works out the
 * procedure's expressions and formulas. The session makes one and hands it to the procedure's
 * engine.
 */
export class Running {
  readonly file: ScreenFile;
  readonly database: Database;
  readonly stage: Stage;
  readonly table: Table | undefined;
  readonly locale: Locale;
  /** The last results of the procedure's formulas and totals are kept here, by name. */
  readonly locals = new Map<string, Value>();
  readonly #compiled = new Map<string | Formula, Compiled>();
  readonly #compiledGivens = new Map<string, Compiled>();
  readonly #meanings = new Map<string, Meaning | undefined>();

  constructor(
    readonly session: Session,
    readonly procedure: Procedure,
    readonly request: ProcedureRequest,
  ) {
    ({file: this.file, database: this.database, stage: this.stage} = session);
    this.table = tableOf(this.file, procedure);
    this.locale = localeOf(this.file);
  }

  phrase<Key extends PhraseKey>(key: Key, ...values: PhraseArguments<Key>): string {
    return phrase(this.locale, key, ...values);
  }

  /**
   * A loop over many records asks this first, so that it neither copies nor waits where there is no
   * hook.
   */
  hasHook(point: Point): boolean {
    return this.session.code?.has(this.procedure, point) ?? false;
  }

  /** Hooks get the whole record, so a procedure that has any reads all its table's columns. */
  get hookColumns(): string[] {
    return this.table && this.session.code?.has(this.procedure) ? namesOf(this.table.columns) : [];
  }

  /**
   * The result is false if the user's hook returned false. If the hook throws, this method throws a
   * `HookFailure`.
   */
  hook(point: Point, details: HookDetails = {}): Promise<boolean> | true {
    return !this.hasHook(point) || this.session.code!.hook(this, point, details);
  }

  /**
   * Use this method where the procedure can go on after a hook fails. The failure is shown, and
   * counts as false.
   */
  async tryHook(point: Point, details?: HookDetails): Promise<boolean> {
    try {
      return await this.hook(point, details);
    } catch (error) {
      // Whatever ended the hook, the screen and all that is typed on it stay.
      if (!(error instanceof UserError)) throw error;
      await tell(this.stage, error.message);
      return false;
    }
  }

  meaningOf(name: string): Meaning | undefined {
    if (!this.#meanings.has(name))
      this.#meanings.set(name, meaningOf(this.file, this.procedure, name));
    return this.#meanings.get(name);
  }

  compile(source: string): Compiled {
    if (!this.#compiled.has(source))
      this.#compiled.set(source, compileIn(this.file, this.procedure, source));
    return this.#compiled.get(source)!;
  }

  /** The result holds the column paths that must be read for these expressions or names. */
  columnsFor(sources: readonly string[]): string[] {
    const names = sources.flatMap((source) => fieldsIn(this.compile(source).code));
    return [...new Set(names)].filter((name) => this.meaningOf(name)?.kind === 'column');
  }

  /** The name may be that of a column, a formula, a variable or a field. */
  valueOf(name: string, record: Values = {}): Value {
    const meaning = this.meaningOf(name);
    if (meaning?.kind !== 'formula') return this.#stored(meaning?.name ?? name, record);
    return this.run(this.compile(name), record, meaning.formula.decimals);
  }

  evaluate(source: string, record: Values = {}, decimals?: number): Value {
    return this.run(this.compile(source), record, decimals);
  }

  /**
   * A property such as `range_value` is evaluated here. It sees the callers' records, and not the
   * procedure's own.
   */
  given(source: string): Value {
    const {file, procedure} = this;
    if (!this.#compiledGivens.has(source))
      this.#compiledGivens.set(source, compileIn(file, withoutRecord(procedure), source));
    return this.run(this.#compiledGivens.get(source)!, {});
  }

  /**
   * The result is code for the database, in which every name but a column's is replaced by its
   * present value.
   */
  bound(source: string, record: Values = {}): string {
    const scope = this.#scope(record);
    const bind = (word: string): string => {
      const [name] = fieldsIn(word);
      const stays =
        name === undefined ? !needsBinding(word) : this.meaningOf(name)?.kind === 'column';
      return stays ? word : codeOfValue(evaluateCode(word, scope));
    };
    return codeWordsOf(this.compile(source).code).map(bind).join(' ');
  }

  /**
   * The `filter` and the formulas of class FILTER are joined into one condition for the database.
   */
  filter(record?: Values): string | undefined {
    const {filter, formulas = []} = this.procedure;
    const conditions = formulas.filter((each) => classOf(each) === 'filter');
    const sources = [filter ?? [], conditions.map(({formula}) => formula)].flat();
    const codes = sources.map((source) => this.bound(source, record));
    return codes.length > 0 ? codes.reduce((all, code) => `${all} ${code} and`) : undefined;
  }

  /**
   * The formulas of one class are computed in turn. Variables are set at once, and the result holds
   * every value by its target's name.
   */
  runFormulas(kind: string, record: Values = {}): Values {
    const changes: Record<string, Value> = {};
    for (const formula of this.procedure.formulas ?? []) {
      if (classOf(formula) !== kind || formula.name === undefined) continue;
      const compiled = this.#compileFormula(formula);
      const target = this.meaningOf(formula.name)!;
      const decimals =
        formula.decimals ?? ('column' in target ? target.column.decimals : undefined);
      const value = this.run(compiled, {...record, ...changes}, decimals);
      if (target.kind === 'variable') this.session.variables.set(target.name, value);
      else if (target.kind === 'formula') this.locals.set(target.name, value);
      changes[target.name] = value;
    }
    return changes;
  }

  #compileFormula(formula: Formula): Compiled {
    const {file, procedure} = this;
    if (!this.#compiled.has(formula)) {
      const compiled = compileIn(file, before(procedure, formula), formula.formula);
      const column = columnSetBy(this.meaningOf(formula.name!));
      this.#compiled.set(formula, (column && storedIn(column, compiled)) ?? compiled);
    }
    return this.#compiled.get(formula)!;
  }

  /** A related column that the record lacks is taken from its table's current record. */
  #stored(name: string, record: Values): Value {
    if (Object.hasOwn(record, name)) return record[name] ?? null;
    if (!name.includes('.'))
      return this.locals.get(name) ?? this.session.variables.get(name) ?? null;
    const [tableName = '', column = ''] = name.split('.');
    const table = named(this.file.tables, tableName);
    return (table && this.session.records.get(table)?.values[column]) ?? null;
  }

  #scope(record: Values): Scope {
    return {
      today: currentDay(),
      locale: this.locale,
      field: (name) => {
        const meaning = this.meaningOf(name);
        const picture = meaning?.kind === 'field' ? pictureOf(meaning.field) : isoPicture;
        return {text: this.#stored(name, record), picture};
      },
    };
  }

  run({code, type}: Compiled, record: Values, decimals?: number): Value {
    return valueOfResult(evaluateCode(code, this.#scope(record)), type, decimals);
  }
}
