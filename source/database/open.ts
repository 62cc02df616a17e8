// This file opens a database for procedures. It is checked against the dictionary at first, and is
// connected again whenever that is needed.
import {AsyncLocalStorage} from 'node:async_hooks';
import type {ScreenFile} from '../model/screen/types.ts';
import {phrase} from '../model/locale/phrase.ts';
import {localeOf} from '../model/locale/locale.ts';
import type {ConnectOptions, WriteAttempt, Store, Use} from './backend.ts';
import {deleteRecords, emptyTable, reserveTable, updateRecords} from './writing/bulk.ts';
import {Calls, type DatabaseCall} from './calls.ts';
import {connect} from './connection.ts';
import {Channel} from './channel.ts';
import {readerOn, type OnSpareConnection} from './reading/reader.ts';
import {matchSchema, missingFrom} from './schema.ts';
import {takingTurns, type Turns} from './turns.ts';
import {Refusal, Stopped, type Database, type Writer} from './types.ts';
import {deleteStoredRecord, holdRecord, insertRecord, updateRecord} from './writing/writes.ts';

export type OpenOptions = Omit<ConnectOptions, 'creates' | 'locale'> &
  Readonly<{
    /** Nothing that is saved outlasts `close`. */
    rollsBack?: boolean;
    /** A missing SQLite file is refused, whatever the settings say. */
    needsFile?: boolean;
    /** The callback gets a sentence that says how many tables were created. */
    onCreate?: (note: string) => void;
  }>;

type DictionaryFile = Pick<ScreenFile, 'tables' | 'application' | 'locale' | 'messages'>;

/** A call is made from within this transaction, and the transactions inside it take turns. */
type Enclosing = {channel: Channel; inTurn: Turns; isOver: boolean};

function writerOn(channel: Channel, calls: Calls): Writer {
  const write = <T>(work: (store: Store) => Promise<T>, attempt?: WriteAttempt): Promise<T> =>
    calls.run((call) => channel.useFor(call)(work, {attempt}));
  return {
    ...readerOn(calls, (call) => channel.useFor(call)),
    insert: (table, values) => write((on) => insertRecord(on, table, values), {table, values}),
    update: (row, values) =>
      write((on) => updateRecord(on, row, values), {table: row.table, values, row}),
    delete: (row) => write((on) => deleteStoredRecord(on, row), {table: row.table, row}),
    hold: async (row) => void (await write((on) => holdRecord(on, row))),
    empty: (table) => write((on) => emptyTable(on, table), {table}),
    reserve: (table) => write((on) => reserveTable(on, table)),
    updateAll: (all) => write((on) => updateRecords(on, all), {table: all[0]!.row.table}),
    deleteAll: (rows) => write((on) => deleteRecords(on, rows), {table: rows[0]!.table}),
  };
}

/** Stopping the call stops both the connecting and the preparing of the channel. */
async function channelTo(
  where: string,
  file: DictionaryFile,
  options: OpenOptions & ConnectOptions,
  call: DatabaseCall,
  prepare: (channel: Channel) => Promise<void>,
): Promise<Channel> {
  const locale = localeOf(file);
  const connection = await connect(where, {...options, locale, signal: call.signal});
  try {
    call.signal.throwIfAborted();
    return await call.stoppable(connection.interrupt, async () => {
      const channel = await Channel.on(connection, file.tables, locale, options.rollsBack ?? false);
      await prepare(channel);
      return channel;
    });
  } catch (error) {
    await connection.close();
    throw error;
  }
}

async function claim(
  channel: Channel,
  {application}: DictionaryFile,
  call: DatabaseCall,
): Promise<void> {
  if (await channel.useFor(call)(({executor}) => executor.claim(application.shared))) return;
  const {name} = channel.connection;
  throw new Refusal(phrase(channel.store.locale, 'database_in_use', {name}));
}

/** Only the first channel is matched with the dictionary, and may create what is missing. */
function firstChannel(
  where: string,
  file: DictionaryFile,
  options: OpenOptions,
  call: DatabaseCall,
): Promise<Channel> {
  const creates = file.application.if_missing === 'create';
  const connecting = {...options, creates: creates && !options.needsFile};
  return channelTo(where, file, connecting, call, async (channel) => {
    const [{connection}, use] = [channel, channel.useFor(call)];
    await claim(channel, file, call);
    const mayTryTables = creates && options.rollsBack;
    if (mayTryTables && (await use(() => missingFrom(connection, file))).length > 0)
      await channel.begin(call);
    const created = await use(() => matchSchema(connection, file));
    const key = created === 1 ? 'table_created' : 'tables_created';
    if (created > 0)
      options.onCreate?.(phrase(localeOf(file), key, {count: created, name: connection.name}));
  });
}

/** `where` is a SQLite file or a postgres:// URL. Its schema is checked against the dictionary. */
export async function openDatabase(
  where: string,
  file: DictionaryFile,
  options: OpenOptions = {},
): Promise<Database> {
  const calls = new Calls();
  const locale = localeOf(file);
  const closedMessage = phrase(locale, 'database_closed');
  let channel = await calls.run((call) => firstChannel(where, file, options, call), options.signal);
  let isClosed = false;
  let other: Channel | undefined;
  const enclosing = new AsyncLocalStorage<Enclosing>();
  const [inTurnToConnect, inTurnToRead] = [takingTurns(), takingTurns()];
  const [inTurnToWrite, inTurnOnSpare] = [takingTurns(), takingTurns()];

  const openChannel = (call: DatabaseCall): Promise<Channel> =>
    inTurnToConnect(async () => {
      if (isClosed) throw new Refusal(closedMessage);
      if (channel.connection.isOpen()) return channel;
      // The old connection's locks, and any writing that it left half done, must be gone first.
      await channel.connection.close();
      const hadChanges = options.rollsBack && channel.depth > 0;
      channel = await channelTo(where, file, options, call, (fresh) => claim(fresh, file, call));
      if (hadChanges) options.onNote?.(phrase(locale, 'trial_undone'));
      return channel;
    });

  // Stopping one call may close the channel, so the next looks at it only when its own turn comes.
  const useFor =
    (call: DatabaseCall): Use =>
    (work, how) =>
      inTurnToRead(async () => {
        // There is nothing to tidy up on a new connection.
        const on = how?.tidies ? channel : await openChannel(call);
        return on.useFor(call)(work, how);
      });

  const onSpare: OnSpareConnection = async (call, work) => {
    // Only this connection sees what it has not committed.
    if (!channel.store.executor.readsOnSpare || channel.depth > 0) return work(useFor(call));
    // Spare reads take turns, since a moving selection bar asks for totals, and drops them, faster
    // than connections open.
    return inTurnOnSpare(async () => {
      if (isClosed) throw new Refusal(closedMessage);
      other = await channelTo(where, file, options, call, (fresh) => fresh.begin(call));
      return work(other.useFor(call)).finally(other.connection.close);
    });
  };

  async function transactionOn<T>(
    on: Channel,
    call: DatabaseCall,
    work: (writer: Writer) => Promise<T>,
  ): Promise<T> {
    const inner = {channel: on, inTurn: takingTurns(), isOver: false};
    const writer = writerOn(on, calls);
    return on.transaction(call, () =>
      enclosing.run(inner, async () => work(writer)).finally(() => (inner.isOver = true)),
    );
  }

  function transaction<T>(call: DatabaseCall, work: (writer: Writer) => Promise<T>): Promise<T> {
    const outer = enclosing.getStore();
    if (outer && !outer.isOver) return outer.inTurn(() => transactionOn(outer.channel, call, work));
    return inTurnToWrite(async () => {
      const on = await inTurnToRead(() => openChannel(call));
      if (options.rollsBack && on.depth === 0) await on.begin(call);
      // While an `AsyncLocalStorage` is enabled, every promise in the program costs more.
      return transactionOn(on, call, work).finally(() => enclosing.disable());
    });
  }

  return {
    ...readerOn(calls, useFor, onSpare),
    name: channel.connection.name,
    transaction: (work) =>
      calls
        .run((call) => transaction(call, work))
        .catch((error: unknown) => {
          if (!(error instanceof Stopped && error.isPlain)) throw error;
          throw new Stopped(locale, phrase(locale, 'save_stopped'));
        }),
    get isBusy() {
      return calls.isBusy;
    },
    interrupt: (reason) => calls.interrupt(reason),
    release: () =>
      inTurnToConnect(async () => {
        if (file.application.shared) await channel.release();
      }),
    close() {
      isClosed = true;
      calls.interrupt(new Stopped(locale, closedMessage));
      return inTurnToConnect(async () => {
        await Promise.all([channel.connection.close(), other?.connection.close()]);
      });
    },
  };
}
