// In one run of the user's code, requests are served in turn, and the writes are all or nothing.
import {AsyncLocalStorage} from 'node:async_hooks';
import {takingTurns} from '../../database/turns.ts';
import type {Database, Reader, Writer} from '../../database/types.ts';

type Own = Readonly<{
  writer: Writer;
  /**
   * This runs `work` inside the transaction, so that any transaction which it begins is part of
   * this one.
   */
  inside: <T>(work: () => T) => T;
  end: (commits: boolean) => Promise<void>;
}>;

/** The transaction stays open until its `end` is called. */
function begin(database: Database): Promise<Own> {
  return new Promise((opened, failed) => {
    const ended = database.transaction(
      (writer) =>
        new Promise<void>((commit, rollBack) => {
          const end: Own['end'] = (commits) => {
            if (commits) commit();
            else rollBack(new Error('It was rolled back.'));
            return commits ? ended : ended.catch(() => {});
          };
          opened({writer, inside: AsyncLocalStorage.snapshot(), end});
        }),
    );
    ended.catch(failed);
  });
}

/** One run of a hook reaches the database through this object. A new one is made for each run. */
export class HookWork {
  readonly #inTurn = takingTurns();
  readonly #pending = new Set<Promise<unknown>>();
  /** The transaction begins at the first write, so that code which only reads takes no lock. */
  #own: Own | undefined;
  #isOver = false;

  /** `given` is the writer of the transaction that the code was called in. */
  constructor(
    readonly database: Database,
    readonly given?: Writer,
  ) {}

  /** Any step that the code forgot to await is finished before the run ends. */
  async run<T>(code: () => T): Promise<Awaited<T>> {
    try {
      const result = await code();
      while (this.#pending.size > 0) await Promise.all(this.#pending);
      this.#isOver = true;
      await this.#end(true);
      return result;
    } catch (error) {
      this.#isOver = true;
      await Promise.allSettled(this.#pending);
      await this.#end(false);
      throw error;
    }
  }

  step<T>(work: () => Promise<T>): Promise<T> {
    const step = this.#inTurn(() => {
      if (this.#isOver) throw new Error('The hook has ended. Put "await" before what it does.');
      return this.#own ? this.#own.inside(work) : work();
    });
    const forget = (): boolean => this.#pending.delete(step);
    this.#pending.add(step);
    step.then(forget, forget);
    return step;
  }

  read<T>(work: (reader: Reader) => Promise<T>): Promise<T> {
    return this.step(() => work(this.given ?? this.#own?.writer ?? this.database));
  }

  write<T>(work: (writer: Writer) => Promise<T>): Promise<T> {
    return this.step(async () =>
      work(this.given ?? (this.#own ??= await begin(this.database)).writer),
    );
  }

  /**
   * The writes are committed before a person takes over, whose saves must not wait on this code.
   */
  commit(): Promise<void> {
    return this.step(() => this.#end(true));
  }

  async #end(commits: boolean): Promise<void> {
    const own = this.#own;
    this.#own = undefined;
    await own?.end(commits);
  }
}
