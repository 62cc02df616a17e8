import {AsyncLocalStorage} from 'node:async_hooks';
import type {ScreenFile} from '../model/types.ts';
import {counted} from '../model/words.ts';
import {deleteRecords, reserveTable, updateRecords} from './bulk.ts';
import {connect} from './connection.ts';
import {Line, takingTurns, type Turns} from './line.ts';
import {readerOn, type Aside} from './reader.ts';
import {matchSchema, missingFrom} from './schema.ts';
import type {Use} from './source.ts';
import {Refusal, type AskPassword, type Database, type Writer} from './types.ts';
import {deleteRecord, holdRecord, insertRecord, updateRecord} from './writes.ts';

export type OpenOptions = Readonly<{
  /** Nothing that is saved outlasts `close`. */
  rollsBack?: boolean;
  /** A missing SQLite file is refused, whatever the settings say. */
  needsFile?: boolean;
  /** Told of the tables that were created, in a sentence. */
  onCreate?: (note: string) => void;
  askPassword?: AskPassword;
}>;

type Dictionary = Pick<ScreenFile, 'tables' | 'application'>;

/** The transaction that a call is made from, and the turns of those inside it. */
type Enclosing = {line: Line; inTurn: Turns; isOver: boolean};

function writerOn({use}: Line): Writer {
  return {
    ...readerOn(use),
    insert: (table, values) => use((on) => insertRecord(on, table, values), {table, values}),
    update: (row, values) => use((on) => updateRecord(on, row, values), {table: row.table, values}),
    delete: (row) => use((on) => deleteRecord(on, row), {table: row.table}),
    hold: async (row) => void (await use((on) => holdRecord(on, row))),
    reserve: (table) => use((on) => reserveTable(on, table)),
    updateAll: (all) => use((on) => updateRecords(on, all), {table: all[0]!.row.table}),
    deleteAll: (rows) => use((on) => deleteRecords(on, rows), {table: rows[0]!.table}),
  };
}

/** Only the first line has `options`, and is matched with the dictionary. */
async function claimedLine(where: string, file: Dictionary, options?: OpenOptions): Promise<Line> {
  const {shared, if_missing} = file.application;
  const creates = options !== undefined && if_missing === 'create';
  const connection = await connect(where, {
    askPassword: options?.askPassword,
    creates: creates && !options.needsFile,
  });
  try {
    const line = await Line.on(connection, file.tables);
    if (!(await line.use(({engine}) => engine.claim(shared)))) {
      throw new Refusal(
        `${connection.name} is in use by someone else, and is not shared. Try again later.`,
      );
    }
    const mayTryTables = creates && options.rollsBack;
    if (mayTryTables && (await line.use(() => missingFrom(connection, file))).length > 0)
      await line.begin();
    const created = options ? await line.use(() => matchSchema(connection, file)) : 0;
    if (created > 0) {
      options?.onCreate?.(`Created ${counted(created, 'empty table')} in ${connection.name}.`);
    }
    return line;
  } catch (error) {
    await connection.close();
    throw error;
  }
}

/** Opens a SQLite file or a postgres:// URL, and checks it against the dictionary. */
export async function openDatabase(
  where: string,
  file: Dictionary,
  options: OpenOptions = {},
): Promise<Database> {
  let line = await claimedLine(where, file, options);
  let isClosed = false;
  let other: Line | undefined;
  const enclosing = new AsyncLocalStorage<Enclosing>();
  const [inTurnToConnect, inTurnToWrite, inTurnAside] = [
    takingTurns(),
    takingTurns(),
    takingTurns(),
  ];

  const openLine = (): Promise<Line> =>
    inTurnToConnect(async () => {
      if (isClosed) throw new Refusal('The database is closed.');
      if (!line.connection.isOpen()) line = await claimedLine(where, file);
      return line;
    });

  const use: Use = async (work) => (await openLine()).use(work);

  // Only this connection sees what it has not committed, and SQLite is read in short parts anyway.
  const aside: Aside = async (work, signal) => {
    if (line.connection.dialect === 'sqlite' || line.depth > 0) return work(use);
    // One at a time: a moving bar asks for totals, and drops them, faster than connections open.
    return inTurnAside(async () => {
      signal?.throwIfAborted();
      other = await Line.on(await connect(where), file.tables);
      const stop = (): void => void other?.connection.close();
      signal?.addEventListener('abort', stop);
      try {
        if (isClosed) throw new Refusal('The database is closed.');
        await other.begin();
        return await work(other.use);
      } catch (error) {
        throw signal?.aborted ? signal.reason : error;
      } finally {
        signal?.removeEventListener('abort', stop);
        await other.connection.close();
      }
    });
  };

  async function transactionOn<T>(on: Line, work: (writer: Writer) => Promise<T>): Promise<T> {
    const inner = {line: on, inTurn: takingTurns(), isOver: false};
    return on.transaction(() =>
      enclosing.run(inner, async () => work(writerOn(on))).finally(() => (inner.isOver = true)),
    );
  }

  return {
    ...readerOn(use, aside),
    name: line.connection.name,
    transaction(work) {
      const outer = enclosing.getStore();
      if (outer && !outer.isOver) return outer.inTurn(() => transactionOn(outer.line, work));
      return inTurnToWrite(async () => {
        const on = await openLine();
        if (options.rollsBack && on.depth === 0) await on.begin();
        // While it is on, every promise in the program costs more.
        return transactionOn(on, work).finally(() => enclosing.disable());
      });
    },
    release: () =>
      inTurnToConnect(async () => {
        if (file.application.shared) await line.release();
      }),
    close: () =>
      inTurnToConnect(async () => {
        isClosed = true;
        await Promise.all([line.connection.close(), other?.connection.close()]);
      }),
  };
}
