// One connection, which its callers take turns on, and its transactions.
import type {Table} from '../model/app/dictionary.ts';
import {commit} from './commit.ts';
import type {Connection} from './connection.ts';
import type {Shape} from './engine.ts';
import {postgresEngine} from './postgres-engine.ts';
import {worded} from './refusals.ts';
import type {Source, Use} from './source.ts';
import {sqliteEngine} from './sqlite-engine.ts';

export type Turns = <T>(work: () => Promise<T>) => Promise<T>;

/** Runs each work when those before it have ended. */
export function takingTurns(): Turns {
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const result = last.then(work);
    last = result.catch(() => {});
    return result;
  };
}

export class Line {
  readonly #inTurn = takingTurns();
  /** How many transactions are open, one inside another. */
  depth = 0;

  private constructor(readonly source: Source) {}

  static async on(connection: Connection, tables: readonly Table[]): Promise<Line> {
    const engine =
      connection.dialect === 'sqlite' ? await sqliteEngine(connection) : postgresEngine(connection);
    const shapes = new Map<Table, Shape>();
    const shapeOf = async (table: Table): Promise<Shape> =>
      shapes.get(table) ?? shapes.set(table, await engine.shapeOf(table)).get(table)!;
    return new Line({engine, tables, shapeOf});
  }

  get connection(): Connection {
    return this.source.engine.connection;
  }

  readonly use: Use = (work, attempt) =>
    this.#inTurn(async () => {
      // In PostgreSQL even a failed read would spoil the transaction.
      const isGuarded = this.depth > 0 && (attempt || this.connection.dialect === 'postgres');
      try {
        if (isGuarded) await this.#run('savepoint step');
        const result = await work(this.source);
        if (isGuarded) await this.#run('release step');
        return result;
      } catch (error) {
        if (isGuarded) await this.#undo('rollback to step; release step');
        throw await worded(this.source, error, attempt);
      }
    });

  begin(): Promise<void> {
    return this.#control(async () => {
      await this.#run(this.depth === 0 ? this.source.engine.begin : 'savepoint part');
      this.depth++;
    });
  }

  async transaction<T>(work: () => Promise<T>): Promise<T> {
    await this.begin();
    const outer = this.depth - 1;
    try {
      const result = await work();
      await this.#control(async () => {
        await (outer === 0 ? commit(this.source) : this.#run('release part'));
        this.depth = outer;
      });
      return result;
    } catch (error) {
      await this.#inTurn(async () => {
        await this.#undo(outer === 0 ? 'rollback' : 'rollback to part; release part');
        this.depth = outer;
      });
      throw error;
    }
  }

  /** Once the calls that are under way have ended, and not during a transaction. */
  release(): Promise<void> {
    return this.#inTurn(async () => {
      if (this.depth === 0) await this.connection.close();
    });
  }

  #control(work: () => Promise<void>): Promise<void> {
    return this.#inTurn(() =>
      work().catch(async (error: unknown) => {
        throw await worded(this.source, error);
      }),
    );
  }

  #run(statement: string): Promise<unknown> {
    return this.connection.execute(statement, []);
  }

  /** If that fails the transaction is gone, and nothing more may be written outside it. */
  #undo(statement: string): Promise<unknown> {
    return this.#run(statement).catch(() => this.connection.close());
  }
}
