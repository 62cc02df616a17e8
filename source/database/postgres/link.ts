// This link holds a session with a PostgreSQL server, through the package pg.
import type {Client} from 'pg';
import {quoted} from '../../model/problem.ts';
import {printable} from '../../model/text/width.ts';
import {phrase} from '../../model/locale/phrase.ts';
import {usualLocale, type Locale} from '../../model/locale/locale.ts';
import type {ConnectOptions, DriverLink} from '../backend.ts';
import {pg} from '../libraries.ts';
import {takingTurns} from '../turns.ts';
import {lockWait, Refusal, UnknownOutcome} from '../types.ts';
import {logIn, type Login} from './login.ts';
import {ignoredParameters} from './login/url.ts';
import {throughPooler, type RunStatement} from './pooler.ts';

/** The executor also needs to know of a pooler, and to keep its connection. */
export type PostgresLink = DriverLink &
  Readonly<{
    isPooled: boolean;
    /** The session's cursors and locks outlast its transactions, until the result is called. */
    pin(): () => Promise<void>;
  }>;

/** A server has this many milliseconds to stop a query, before its connection is dropped. */
const grace = 150;
const cancelled = '57014';

// Whatever the server's own settings, a value's text is exact and reads back as the same value.
const settings = [
  "datestyle = 'ISO, YMD'",
  'extra_float_digits = 3',
  'bytea_output = hex',
  "client_encoding = 'UTF8'",
  'jit = off',
];

/** This setting ends a query when the program is killed. Only Linux has it in every version. */
const watchful = 'client_connection_check_interval = 250';

const greeting = `select pg_backend_pid() as process, current_setting('lock_timeout') as lock_wait,
  version() ~ 'linux'  and current_setting('server_version_num')::int >= 140000 as can_watch`;

function noteOf(
  locale: Locale,
  {severity = 'NOTICE', message = '', detail, hint}: Record<string, string | undefined>,
): string {
  const parts = [
    `${severity}: ${message}`,
    detail,
    hint && phrase(locale, 'database_hint', {hint}),
  ];
  return printable(parts.filter(Boolean).join('  ').replaceAll('\n', ' '));
}

function lostConnection(locale: Locale, text: string): Refusal {
  const lost = phrase(locale, 'database_lost');
  return text === 'commit'
    ? new UnknownOutcome(`${lost} ${phrase(locale, 'save_uncertain')}`)
    : new Refusal(`${lost} ${phrase(locale, 'try_when_back')}`);
}

function linkTo(
  {client, name, database, cancel}: Login,
  locale: Locale,
  pooledSettings?: string,
): PostgresLink {
  const inTurn = takingTurns();
  let isOpen = true;
  let running: {stop?: Error} | undefined;
  let cancelling: Promise<void> | undefined;

  const drop = (): void => {
    isOpen = false;
    client.connection.stream.destroy();
  };
  client.on('error', drop);

  const query: RunStatement = async (text, parameters = []) =>
    (await client.query(text, [...parameters])).rows as unknown[];
  const pooler = pooledSettings === undefined ? undefined : throughPooler(query, pooledSettings);
  const run = pooler?.run ?? query;

  function failure(error: unknown, text: string, stop: Error | undefined): unknown {
    const code = error instanceof pg().DatabaseError ? (error.code ?? '') : undefined;
    if (code !== undefined && !/^(08|57P)/.test(code))
      return stop && code === cancelled ? stop : error;
    drop();
    if (!stop) return lostConnection(locale, text);
    if (text !== 'commit') return stop;
    return new UnknownOutcome(phrase(locale, 'save_stopped_late'));
  }

  async function execute(text: string, work: () => Promise<unknown[]>): Promise<unknown[]> {
    const own: {stop?: Error} = (running = {});
    try {
      const rows = await work().catch((error: unknown) => {
        throw failure(error, text, own.stop);
      });
      if (own.stop && text !== 'commit') throw own.stop;
      return rows;
    } finally {
      // A cancel that came late would stop the next statement.
      if (own.stop && isOpen) await Promise.race([cancelling, dropped]);
      running = undefined;
    }
  }

  const dropped = new Promise((resolve) => client.connection.stream.once('close', resolve));

  function interrupt(reason: Error): void {
    const stopped = running;
    if (!stopped || stopped.stop || !isOpen) return;
    stopped.stop = reason;
    cancelling = cancel();
    setTimeout(() => running === stopped && drop(), grace).unref();
  }

  async function close(): Promise<void> {
    interrupt(new Refusal(phrase(locale, 'database_closed_early', {name})));
    await inTurn(async () => {
      if (!isOpen) return;
      isOpen = false;
      // A server that does not answer is not waited for.
      const timer = setTimeout(drop, grace);
      await client.end();
      clearTimeout(timer);
    });
  }

  return {
    name,
    title: database,
    isPooled: pooler !== undefined,
    pin() {
      const unpin = pooler?.pin();
      return async () => {
        if (unpin && isOpen) await inTurn(() => execute('', unpin));
      };
    },
    execute: (text, parameters) => inTurn(() => execute(text, () => run(text, parameters))),
    interrupt,
    close,
    isOpen: () => isOpen,
  };
}

export async function openPostgres(
  where: string,
  options: ConnectOptions,
  note: (text: string) => void,
): Promise<PostgresLink> {
  const {askPassword, signal, onNote, locale = usualLocale} = options;
  let pooledSettings: string | undefined;
  const prepare = async (client: Client): Promise<void> => {
    const [server] = (
      await client.query<Record<'process' | 'lock_wait' | 'can_watch', string>>(greeting)
    ).rows;
    // A pooler makes up the number by which a client knows its process.
    const isPooled = server!.process !== String((client as Client & {processID: number}).processID);
    const all = [
      ...settings,
      ...(server!.lock_wait === '0' ? [`lock_timeout = ${lockWait}`] : []),
      ...(server!.can_watch === 't' ? [watchful] : []),
    ];
    const script = all.map((each) => `set ${isPooled ? 'local ' : ''}${each}`).join('; ');
    pooledSettings = isPooled ? script : undefined;
    if (!isPooled) await client.query(script);
  };
  const login = await logIn(where, {askPassword, signal, prepare});
  for (const name of ignoredParameters(where))
    note(`The database URL's parameter ${quoted(name)} is not known, and has no effect.`);
  login.client.on('notice', (notice) => onNote?.(noteOf(locale, {...notice, length: undefined})));
  return linkTo(login, locale, pooledSettings);
}
