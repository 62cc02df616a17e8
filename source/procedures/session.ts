// This file runs an application's procedures, each by the engine of its template.
import {Stopped, type Database, type Row} from '../database/types.ts';
import {columnLike, variablesOf, type Procedure} from '../model/app/application.ts';
import type {Table} from '../model/app/dictionary.ts';
import {named, namesOf} from '../model/app/named.ts';
import {engineOf, type EngineName} from '../model/app/templates.ts';
import type {Value} from '../model/app/values.ts';
import {UserError} from '../model/errors.ts';
import {limits} from '../model/limits.ts';
import {quoted} from '../model/problem.ts';
import {suggestion} from '../model/text/suggest.ts';
import type {MenuItem, ScreenFile} from '../model/screen/types.ts';
import {phrase} from '../model/locale/phrase.ts';
import {localeOf} from '../model/locale/locale.ts';
import {tell} from './ask.ts';
import {cancelled, type ProcedureRequest, type Result} from './call.ts';
import {Running, type Session, type UserCode} from './running.ts';
import type {Stage} from './stage.ts';
import {withClockRead} from '../model/app/stored-moment.ts';

/** With no name, the result is the application's first procedure. */
export function findProcedure({procedures, application}: ScreenFile, name?: string): Procedure {
  const wanted = name ?? application.first ?? procedures[0]?.name;
  const procedure = wanted === undefined ? undefined : named(procedures, wanted);
  if (procedure) return procedure;
  if (procedures.length === 0) {
    throw new UserError('The file has no procedures. "scrpaint import DATABASE" writes some.');
  }
  const advice = suggestion(wanted!, namesOf(procedures));
  throw new UserError(`There is no procedure named ${quoted(wanted!)}. ${advice}`);
}

/** An engine runs a procedure of one of its templates, from the first screen to the result. */
export type Engines = Readonly<Record<EngineName, (running: Running) => Promise<Result>>>;

/**
 * The runner is the session as its host holds it. The host starts the first procedure through it,
 * and it keeps the stack of open procedures.
 */
export class ProcedureRunner implements Session {
  readonly records = new Map<Table, Row>();
  readonly variables: Map<string, Value>;
  activeMenus: readonly MenuItem[] = [];
  readonly #open: Procedure[] = [];

  constructor(
    readonly engines: Engines,
    readonly file: ScreenFile,
    readonly database: Database,
    readonly stage: Stage,
    readonly code?: UserCode,
  ) {
    const variables = variablesOf(file);
    this.variables = new Map(
      variables.map((each) => [each.name, withClockRead(columnLike(each), each.initial ?? '')]),
    );
  }

  get isOnMenusAlone(): boolean {
    return this.#open.every(({template}) => engineOf(template) === 'menu');
  }

  /**
   * The work runs between the global hooks. The result is undefined if `setup_program` ended the
   * run.
   */
  async asProgram<T>(work: () => Promise<T>): Promise<T | undefined> {
    if ((await this.code?.global(this, 'setup_program')) === false) return undefined;
    const result = await work();
    await this.code?.global(this, 'before_return');
    return result;
  }

  async run(procedure: Procedure, request: ProcedureRequest = {}): Promise<Result> {
    const engine = this.engines[engineOf(procedure.template)];
    return (await this.open(procedure, request, engine)) ?? cancelled;
  }

  /**
   * The work runs between the procedure's first and last hooks. The result is undefined if
   * `setup_procedure` refused.
   */
  async open<T>(
    procedure: Procedure,
    request: ProcedureRequest,
    work: (running: Running) => Promise<T>,
  ): Promise<T | undefined> {
    if (this.#open.length >= limits.nesting) {
      const limit = {max: limits.nesting, name: procedure.name};
      throw new UserError(phrase(localeOf(this.file), 'nesting_limit', limit));
    }
    this.#open.push(procedure);
    try {
      const running = new Running(this, procedure, request);
      if (!(await running.hook('setup_procedure'))) return undefined;
      const result = await work(running);
      await running.hook('end_of_procedure');
      return result;
    } finally {
      this.#open.pop();
    }
  }

  async call(name: string, request?: ProcedureRequest): Promise<Result> {
    try {
      return await this.run(named(this.file.procedures, name) ?? {name, template: 'todo'}, request);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      // A person who pressed Esc needs no message that the work stopped.
      if (error instanceof Stopped && error.isPlain) return cancelled;
      await tell(this.stage, error.message);
      return cancelled;
    }
  }
}
