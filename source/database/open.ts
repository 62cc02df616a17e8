// A database as procedures use it: connected when it is needed, and checked against the dictionary.
import {AsyncLocalStorage} from 'node:async_hooks';
import type {ScreenFile} from '../model/screen/types.ts';
import {counted} from '../model/text/words.ts';
import type {ConnectOptions} from './backend.ts';
import {deleteRecords, emptyTable, reserveTable, updateRecords} from './bulk.ts';
import {Calls, type Call} from './calls.ts';
import {connect} from './connection.ts';
import type {Attempt, Source, Use} from './engine.ts';
import {Line} from './line.ts';
import {readerOn, type Aside} from './reader.ts';
import {matchSchema, missingFrom} from './schema.ts';
import {takingTurns, type Turns} from './turns.ts';
import {Refusal, Stopped, type Database, type Writer} from './types.ts';
import {deleteRecord, holdRecord, insertRecord, updateRecord} from './writes.ts';

export type OpenOptions = Omit<ConnectOptions, 'creates'> &
  Readonly<{
    /** Nothing that is saved outlasts `close`. */
    rollsBack?: boolean;
    /** A missing SQLite file is refused, whatever the settings say. */
    needsFile?: boolean;
    /** Told of the tables that were created, in a sentence. */
    onCreate?: (note: string) => void;
  }>;

const stoppedSave = 'It was stopped. Nothing was saved.';

type Dictionary = Pick<ScreenFile, 'tables' | 'application'>;

/** The transaction that a call is made from, and the turns of those inside it. */
type Enclosing = {line: Line; inTurn: Turns; isOver: boolean};

function writerOn(line: Line, calls: Calls): Writer {
  const write = <T>(work: (source: Source) => Promise<T>, attempt?: Attempt): Promise<T> =>
    calls.run((call) => line.useFor(call)(work, {attempt}));
  return {
    ...readerOn(calls, (call) => line.useFor(call)),
    insert: (table, values) => write((on) => insertRecord(on, table, values), {table, values}),
    update: (row, values) =>
      write((on) => updateRecord(on, row, values), {table: row.table, values, row}),
    delete: (row) => write((on) => deleteRecord(on, row), {table: row.table, row}),
    hold: async (row) => void (await write((on) => holdRecord(on, row))),
    empty: (table) => write((on) => emptyTable(on, table), {table}),
    reserve: (table) => write((on) => reserveTable(on, table)),
    updateAll: (all) => write((on) => updateRecords(on, all), {table: all[0]!.row.table}),
    deleteAll: (rows) => write((on) => deleteRecords(on, rows), {table: rows[0]!.table}),
  };
}

/** Connects, and then prepares the line. Stopping the call stops either. */
async function lineTo(
  where: string,
  {tables}: Dictionary,
  options: OpenOptions & ConnectOptions,
  call: Call,
  prepare: (line: Line) => Promise<void>,
): Promise<Line> {
  const connection = await connect(where, {...options, signal: call.signal});
  try {
    call.signal.throwIfAborted();
    return await call.stoppable(connection.interrupt, async () => {
      const line = await Line.on(connection, tables, options.rollsBack ?? false);
      await prepare(line);
      return line;
    });
  } catch (error) {
    await connection.close();
    throw error;
  }
}

async function claim(line: Line, {application}: Dictionary, call: Call): Promise<void> {
  if (await line.useFor(call)(({engine}) => engine.claim(application.shared))) return;
  const {name} = line.connection;
  throw new Refusal(`${name} is in use by someone else, and is not shared. Try again later.`);
}

/** Only the first line is matched with the dictionary, and may create what is missing. */
function firstLine(
  where: string,
  file: Dictionary,
  options: OpenOptions,
  call: Call,
): Promise<Line> {
  const creates = file.application.if_missing === 'create';
  const connecting = {...options, creates: creates && !options.needsFile};
  return lineTo(where, file, connecting, call, async (line) => {
    const [{connection}, use] = [line, line.useFor(call)];
    await claim(line, file, call);
    const mayTryTables = creates && options.rollsBack;
    if (mayTryTables && (await use(() => missingFrom(connection, file))).length > 0)
      await line.begin(call);
    const created = await use(() => matchSchema(connection, file));
    if (created > 0)
      options.onCreate?.(`Created ${counted(created, 'empty table')} in ${connection.name}.`);
  });
}

/** Opens a SQLite file or a postgres:// URL, and checks it against the dictionary. */
export async function openDatabase(
  where: string,
  file: Dictionary,
  options: OpenOptions = {},
): Promise<Database> {
  const calls = new Calls();
  let line = await calls.run((call) => firstLine(where, file, options, call), options.signal);
  let isClosed = false;
  let other: Line | undefined;
  const enclosing = new AsyncLocalStorage<Enclosing>();
  const [inTurnToConnect, inTurnToRead] = [takingTurns(), takingTurns()];
  const [inTurnToWrite, inTurnAside] = [takingTurns(), takingTurns()];

  const openLine = (call: Call): Promise<Line> =>
    inTurnToConnect(async () => {
      if (isClosed) throw new Refusal('The database is closed.');
      if (line.connection.isOpen()) return line;
      // Its locks, and any writing that it left half done, must be gone first.
      await line.connection.close();
      const hadChanges = options.rollsBack && line.depth > 0;
      line = await lineTo(where, file, options, call, (fresh) => claim(fresh, file, call));
      if (hadChanges) options.onNote?.('The changes of this test so far have been undone.');
      return line;
    });

  // Stopping one call may close the line, so the next looks at it only when its own turn comes.
  const useFor =
    (call: Call): Use =>
    (work, how) =>
      inTurnToRead(async () => {
        // There is nothing to tidy up on a new connection.
        const on = how?.tidies ? line : await openLine(call);
        return on.useFor(call)(work, how);
      });

  const aside: Aside = async (call, work) => {
    // Only this connection sees what it has not committed.
    if (!line.source.engine.readsAside || line.depth > 0) return work(useFor(call));
    // One at a time: a moving bar asks for totals, and drops them, faster than connections open.
    return inTurnAside(async () => {
      if (isClosed) throw new Refusal('The database is closed.');
      other = await lineTo(where, file, options, call, (fresh) => fresh.begin(call));
      return work(other.useFor(call)).finally(other.connection.close);
    });
  };

  async function transactionOn<T>(
    on: Line,
    call: Call,
    work: (writer: Writer) => Promise<T>,
  ): Promise<T> {
    const inner = {line: on, inTurn: takingTurns(), isOver: false};
    const writer = writerOn(on, calls);
    return on.transaction(call, () =>
      enclosing.run(inner, async () => work(writer)).finally(() => (inner.isOver = true)),
    );
  }

  function transaction<T>(call: Call, work: (writer: Writer) => Promise<T>): Promise<T> {
    const outer = enclosing.getStore();
    if (outer && !outer.isOver) return outer.inTurn(() => transactionOn(outer.line, call, work));
    return inTurnToWrite(async () => {
      const on = await inTurnToRead(() => openLine(call));
      if (options.rollsBack && on.depth === 0) await on.begin(call);
      // While it is on, every promise in the program costs more.
      return transactionOn(on, call, work).finally(() => enclosing.disable());
    });
  }

  return {
    ...readerOn(calls, useFor, aside),
    name: line.connection.name,
    transaction: (work) =>
      calls
        .run((call) => transaction(call, work))
        .catch((error: unknown) => {
          throw error instanceof Stopped && error.isPlain ? new Stopped(stoppedSave) : error;
        }),
    get isBusy() {
      return calls.isBusy;
    },
    interrupt: (reason) => calls.interrupt(reason),
    release: () =>
      inTurnToConnect(async () => {
        if (file.application.shared) await line.release();
      }),
    close() {
      isClosed = true;
      calls.interrupt(new Stopped('The database is closed.'));
      return inTurnToConnect(async () => {
        await Promise.all([line.connection.close(), other?.connection.close()]);
      });
    },
  };
}
