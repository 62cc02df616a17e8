// A batch goes through its records here, in one transaction.
import {setImmediate as turn} from 'node:timers/promises';
import {recordName} from '../../database/record-name.ts';
import {LateRefusal, Refusal, Undone, Withheld, type RecordName} from '../../database/types.ts';
import type {RowChange, Row, Writer} from '../../database/types.ts';
import {actionOf} from '../../model/app/batch-set.ts';
import {namesOf} from '../../model/app/named.ts';
import {parentJoins} from '../../model/app/relations.ts';
import type {Values} from '../../model/app/values.ts';
import {UserError} from '../../model/errors.ts';
import {withFullStop} from '../../model/text/words.ts';
import type {Running} from '../running.ts';
import {BatchChanges, checkedDifference} from './changes.ts';
import {batchQueryOf} from './selected.ts';

/**
 * The pass often reports how many records are done, and does so once more before the commit. The
 * function stops the batch by throwing.
 */
export type BatchProgress = (done: number, at: Row | undefined) => void | Promise<void>;

const recordHooks = ['next_error_check', 'within_loop', 'put_error_check'] as const;
const recordsBetweenLooks = 20;

function stopped(running: Running, cause: UserError, record?: RecordName): UserError {
  const why = {name: running.procedure.name, reason: withFullStop(cause.message)};
  const message = record
    ? running.phrase('batch_stopped_at', {...why, ...record})
    : running.phrase('batch_stopped', why);
  return new UserError(message, {cause});
}

/** A pass is one run of a batch over its records. `runPass` makes it inside the transaction. */
class Pass {
  done = 0;
  /** The user may see this many of the records, but may not change them. */
  withheld = 0;
  #at: Row | undefined;
  #steps = 0;
  /**
   * These deletes were refused, perhaps because records that are yet to be deleted refer to them.
   * They are tried again at the end.
   */
  readonly #postponed: RowChange[] = [];
  readonly #changes: BatchChanges;
  readonly #action: ReturnType<typeof actionOf>;

  constructor(
    readonly running: Running,
    readonly writer: Writer,
    readonly fields: Values,
    readonly watcher: BatchProgress,
  ) {
    this.#changes = new BatchChanges(running);
    this.#action = actionOf(running.procedure);
  }

  async run(): Promise<void> {
    const {running, writer} = this;
    const table = running.table!;
    if (await this.#deletesBlindly()) return void (this.done = await writer.empty(table));
    const isHooked = recordHooks.some((point) => running.hasHook(point));
    if (this.#action !== 'none') await writer.reserve(table);
    await running.hook('before_set', {writer});
    const query = batchQueryOf(running, this.fields);
    const {columns, targets} = this.#changes;
    const optional = isHooked ? namesOf(table.columns) : [...query.optional!, ...targets];
    await running.hook('before_loop', {writer});
    for await (const rows of writer.stream({...query, columns, optional})) {
      if (!isHooked) await this.#takeTogether(rows);
      else if (!(await this.#takeWithHooks(rows))) break;
      await this.#look();
      // An error in reading the next records must not be blamed on this one.
      this.#at = undefined;
    }
    if (!(await this.#writeTogether(this.#postponed))) await this.#writeEach(this.#postponed);
    await this.#look();
  }

  failure(error: unknown): unknown {
    if (!(error instanceof UserError)) return error;
    return stopped(this.running, error, this.#at && recordName(this.#at));
  }

  /**
   * A user who may delete but not read can still empty the table, if no filter or hook needs the
   * records' values.
   */
  async #deletesBlindly(): Promise<boolean> {
    const {running, writer} = this;
    if (this.#action !== 'delete' || running.session.code?.has(running.procedure)) return false;
    const {table, filter, equal = {}} = batchQueryOf(running, this.fields);
    if (filter !== undefined || Object.keys(equal).length > 0) return false;
    const columns = namesOf(table.columns);
    return (await writer.unreadable({table, columns})).length === columns.length;
  }

  async #look(): Promise<void> {
    await turn();
    await this.watcher(this.done, this.#at);
  }

  async #step(row: Row): Promise<void> {
    this.#at = row;
    if (++this.#steps % recordsBetweenLooks === 0) await this.#look();
  }

  #changeOf(row: Row, record: Values): RowChange {
    if (this.#action !== 'change') return {row, values: {}};
    this.#changes.requireExact(row);
    return {row, values: checkedDifference(this.running, row, record)};
  }

  async #takeTogether(rows: readonly Row[]): Promise<void> {
    const all = rows.map((row) => {
      this.#at = row;
      return this.#changeOf(row, this.#changes.applied({...this.fields, ...row.values}));
    });
    if (await this.#writeTogether(all)) return;
    const {file, table} = this.running;
    const refersToItself = parentJoins(file.tables, table!).some(({parent}) => parent === table);
    if (this.#action === 'delete' && refersToItself) this.#postponed.push(...all);
    else await this.#writeEach(all);
  }

  /** The result is false if a hook ends the loop. */
  async #takeWithHooks(rows: readonly Row[]): Promise<boolean> {
    const {running, writer} = this;
    const action = this.#action === 'none' ? undefined : this.#action;
    for (const row of rows) {
      await this.#step(row);
      const read = {...this.fields, ...row.values};
      if (!(await running.hook('next_error_check', {record: read, writer, action}))) return false;
      const record = this.#changes.applied(read);
      if (!(await running.hook('within_loop', {record, writer, action}))) continue;
      await this.#write(this.#changeOf(row, record));
      if (action) await running.hook('put_error_check', {record, writer, action});
    }
    return true;
  }

  /**
   * The result is false if the records must be written one at a time, which also finds the one at
   * fault.
   */
  async #writeTogether(all: readonly RowChange[]): Promise<boolean> {
    try {
      if (all.length > 0 && this.#action === 'change') await this.writer.updateAll(all);
      if (all.length > 0 && this.#action === 'delete')
        await this.writer.deleteAll(all.map(({row}) => row));
    } catch (error) {
      if (error instanceof Refusal && !(error instanceof Undone)) return false;
      // The error does not tell which of several records caused it.
      this.#at = all.length === 1 ? all[0]!.row : undefined;
      throw error;
    }
    this.done += all.length;
    return true;
  }

  async #writeEach(all: readonly RowChange[]): Promise<void> {
    for (const change of all) {
      await this.#step(change.row);
      await this.#write(change);
    }
  }

  /** The batch's own cascades may have changed or removed the record since it was read. */
  async #write({row, values}: RowChange): Promise<void> {
    const {writer} = this;
    const current = this.#action === 'none' ? undefined : await writer.read(row);
    try {
      if (current && this.#action === 'delete') await writer.delete(current);
      else if (current) await writer.update(current, values);
      this.done++;
    } catch (error) {
      // Plain SQL passes over such a record too.
      if (!(error instanceof Withheld)) throw error;
      this.withheld++;
    }
  }
}

/**
 * The batch changes all of its records or none, and the result is how many it went through.
 * `fields` holds the values on the batch's screen.
 */
export function runPass(running: Running, fields: Values, watcher: BatchProgress): Promise<number> {
  const work = async (writer: Writer): Promise<number> => {
    const pass = new Pass(running, writer, fields, watcher);
    try {
      await pass.run();
    } catch (error) {
      throw pass.failure(error);
    }
    const count = pass.withheld;
    const key = count === 1 ? 'batch_withheld_one' : 'batch_withheld';
    if (count > 0) running.stage.note(running.phrase(key, {count}));
    return pass.done;
  };
  return running.database.transaction(work).catch((error: unknown) => {
    throw error instanceof LateRefusal ? stopped(running, error, error.record) : error;
  });
}
