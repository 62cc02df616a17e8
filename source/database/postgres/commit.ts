// This file commits, and finds the record that breaks a deferred constraint. A broken foreign key
// is the parent's fault if the parent was there before, and otherwise the child's.
import type {DatabaseError} from 'pg';
import {realName} from '../../model/app/dictionary.ts';
import type {Store} from '../backend.ts';
import {pg} from '../libraries.ts';
import {nameWhere} from '../record-name.ts';
import {joinedSql, sqlName, sql} from '../sql.ts';
import {LateRefusal, type Refusal, type RecordName} from '../types.ts';
import {sidesOf, worded} from './refusals.ts';

/**
 * PostgreSQL names the constraint, and has its key's values in the detail. The search rolls the
 * transaction back.
 */
async function culpritOf(store: Store, error: DatabaseError): Promise<RecordName | undefined> {
  const sides = await sidesOf(store, error);
  const nameOn = async (wanted: 'own' | 'parent'): Promise<RecordName | undefined> => {
    const side = sides[wanted];
    if (!side?.isReadable) return undefined;
    const table = store.tables.find(
      (each) => realName(each) === side.name && (each.schema ?? side.schema) === side.schema,
    );
    const key = sql`concat_ws(', ', ${joinedSql(side.columns.map((name) => sqlName('t', name)))})`;
    const isTold = sql`strpos(${error.detail ?? ''}, ')=(' || ${key} || ')') > 0`;
    // Of two records that clash, this is the one that was written last.
    return nameWhere(store, table, sql`${isTold} order by age(t.xmin)`);
  };
  const own = await nameOn('own');
  await store.executor.connection.execute('rollback; begin', []);
  return (await nameOn('parent')) ?? own;
}

/** A failed commit would leave nothing to look at, so the constraints are checked just before. */
export async function commitTransaction(store: Store): Promise<void> {
  const {connection} = store.executor;
  try {
    await connection.execute('savepoint last; set constraints all immediate', []);
  } catch (error) {
    if (!(error instanceof pg().DatabaseError)) throw error;
    await connection.execute('rollback to last', []);
    const refusal = (await worded(store, error)) as Refusal;
    throw new LateRefusal(refusal, await culpritOf(store, error));
  }
  await connection.execute('commit', []);
}
