// A channel lets callers take turns on one connection, and keeps track of its transactions.
import type {Table} from '../model/app/dictionary.ts';
import type {Locale} from '../model/locale/locale.ts';
import type {Connection, WriteAttempt, Shape, Store, Use} from './backend.ts';
import type {DatabaseCall} from './calls.ts';
import {explained} from './writing/cascade.ts';
import {takingTurns} from './turns.ts';
import {Refusal, Stopped, Superseded, Undone, UnknownOutcome} from './types.ts';

/**
 * A channel is one connection, with the transaction that is open on it. Calls take turns on it, and
 * `useFor` is the only way to a turn. An open database owns one, and may open another for long
 * reads.
 */
export class Channel {
  readonly #inTurn = takingTurns();
  /** The depth counts the transactions that are open, one inside another. */
  depth = 0;
  /**
   * This error ended the open transaction early. Whatever is then tried in it throws the same
   * error.
   */
  #loss: unknown;

  private constructor(readonly store: Store) {}

  static async on(
    connection: Connection,
    tables: readonly Table[],
    locale: Locale,
    isTrial: boolean,
  ): Promise<Channel> {
    const executor = await connection.backend.executorOn(connection);
    const shapes = new Map<Table, Shape>();
    const shapeOf = async (table: Table): Promise<Shape> =>
      shapes.get(table) ?? shapes.set(table, await executor.shapeOf(table)).get(table)!;
    return new Channel({executor, tables, locale, isTrial, shapeOf});
  }

  get connection(): Connection {
    return this.store.executor.connection;
  }

  useFor(call: DatabaseCall): Use {
    return (work, {attempt, tidies = false} = {}) =>
      this.#turn(call, tidies, async () => {
        if (this.#loss) throw this.#loss as Error;
        const isGuarded = this.depth > 0 && (!!attempt || this.store.executor.failsWholly);
        try {
          if (isGuarded) await this.#run('savepoint step');
          const result = await work(this.store);
          if (isGuarded) await this.#run('release step');
          return result;
        } catch (error) {
          if (isGuarded) await this.#undo('rollback to step; release step');
          throw await this.#failure(error, attempt);
        }
      });
  }

  begin(call: DatabaseCall): Promise<void> {
    return this.#control(call, async () => {
      const isOutermost = this.depth === 0;
      try {
        await this.#run(isOutermost ? this.store.executor.begin : 'savepoint part');
      } catch (error) {
        // A `begin` that was stopped may have taken effect all the same.
        if (isOutermost && call.signal.aborted) await this.connection.close();
        throw error;
      }
      this.depth++;
    });
  }

  async transaction<T>(call: DatabaseCall, work: () => Promise<T>): Promise<T> {
    await this.begin(call);
    const outer = this.depth - 1;
    try {
      const result = await work();
      await this.#control(call, async () => {
        await (outer === 0 ? this.store.executor.commit(this.store) : this.#run('release part'));
        this.depth = outer;
      });
      return result;
    } catch (error) {
      await this.#turn(call, true, async () => {
        await this.#undo(outer === 0 ? 'rollback' : 'rollback to part; release part');
        this.depth = outer;
      });
      throw error;
    }
  }

  /** The connection closes once the calls under way have ended, unless a transaction is open. */
  release(): Promise<void> {
    return this.#inTurn(async () => {
      if (this.depth === 0) await this.connection.close();
    });
  }

  /** While the work has its turn, stopping its call stops the running statement. */
  #turn<T>(call: DatabaseCall, tidies: boolean, work: () => Promise<T>): Promise<T> {
    return this.#inTurn(async () => {
      if (!tidies) call.signal.throwIfAborted();
      const onStop = (reason: Error): void => {
        // An interrupt may lose the open transaction, so that is risked only when a person asks.
        const isWished = reason instanceof Stopped && !(reason instanceof Superseded);
        if (isWished || this.depth === 0) this.connection.interrupt(reason);
      };
      return call.stoppable(onStop, work);
    });
  }

  #control(call: DatabaseCall, work: () => Promise<void>): Promise<void> {
    return this.#turn(call, false, async () => {
      if (this.#loss) throw this.#loss as Error;
      await work().catch(async (error: unknown) => {
        throw await this.#failure(error);
      });
    });
  }

  async #failure(error: unknown, attempt?: WriteAttempt): Promise<unknown> {
    const {store, connection} = this;
    const worded = await store.executor.worded(store, error, attempt);
    if (connection.isOpen()) return explained(store, worded, attempt);
    if (this.depth === 0 || worded instanceof UnknownOutcome) return worded;
    return (this.#loss =
      worded instanceof Refusal ? new Undone(worded.message, worded.column) : worded);
  }

  #run(statement: string): Promise<unknown> {
    return this.connection.execute(statement, []);
  }

  /**
   * If the undoing fails the transaction is gone, so the connection closes, and nothing more is
   * written outside it. The caller reports the error that led here.
   */
  #undo(statement: string): Promise<unknown> {
    return this.#run(statement).catch(() => this.connection.close());
  }
}
