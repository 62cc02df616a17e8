// Finding a PostgreSQL server and logging in to it, as psql does.
import {connect} from 'node:net';
import {userInfo} from 'node:os';
import type {Client} from 'pg';
import {errorCode, errorMessage, UserError} from '../../model/errors.ts';
import {pg} from '../libraries.ts';
import {Refusal, type AskPassword} from '../types.ts';

export type Login = Readonly<{
  /** It gives every value as PostgreSQL's own text. */
  client: Client;
  /** The URL without its password. */
  name: string;
  /** The database that was reached. */
  database: string;
  /** Asks the server to stop what this login is running. It never fails, and takes 1 s at most. */
  cancel: () => Promise<void>;
}>;

export type LoginOptions = Readonly<{
  askPassword?: AskPassword;
  /** Gives up at once, with the signal's reason. */
  signal?: AbortSignal;
  /** The first statements. They count towards the time that a server has to let us in. */
  prepare: (client: Client) => Promise<void>;
}>;

const usualSeconds = 4;
/** A timer cannot count further. */
const mostSeconds = 2_000_000;

const causes: Record<string, string> = {
  ECONNREFUSED: 'the connection was refused. Check the host and port, and that the server runs',
  ETIMEDOUT: 'the server does not answer. Check the host and port',
  ENOENT: 'no server has a socket there. Check that the server runs',
  ENOTFOUND: 'there is no such host. Check its name',
  EAI_AGAIN: 'the host name cannot be looked up. Check it, and the network',
  EHOSTUNREACH: 'the host cannot be reached. Check the network',
  ENETUNREACH: 'the host cannot be reached. Check the network',
  '28P01': 'password authentication failed. Check the user name and password',
};

/** Throws where a password cannot be told from the rest, and then shows none of it. */
function withoutPassword(where: string): string {
  // As in psql, the host may be left out after a user.
  const hostless = /^([^/]*\/\/[^/]*@)(\/.*)$/.exec(where);
  const text = hostless ? `${hostless[1]}localhost${hostless[2]}` : where;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const strays = url && [url.pathname, ...url.searchParams.keys()].join();
  const isCut = url?.username === '' && url.pathname === '' && url.search.includes('@');
  if (!url || !/^\w+:\/\//.test(text) || text.includes('#') || /[@=]/.test(strays!) || isCut) {
    throw new UserError(
      'The database URL is malformed. Write postgres://user:password@host:port/name, ' +
        'with any / ? # or @ in the password as %2F %3F %23 or %40.',
    );
  }
  const user = url.username && `${url.username}@`;
  return `${url.protocol}//${user}${url.host}${url.pathname}`;
}

/** As in psql: the URL's, or else the environment's, and 0 or less for no limit. */
function secondsToConnect(where: string): number {
  const inUrl = new URLSearchParams(/\?.*/s.exec(where)?.[0]).get('connect_timeout');
  const given = (inUrl ?? process.env.PGCONNECT_TIMEOUT ?? '').trim();
  if (given === '') return usualSeconds;
  if (/^[-+]?\d+(\.\d+)?$/.test(given))
    return Number(given) > 0 ? Math.min(Number(given), mostSeconds) : mostSeconds;
  const setting = inUrl === null ? 'PGCONNECT_TIMEOUT' : "The database URL's connect_timeout";
  throw new UserError(`${setting} is not a number. Give the seconds to wait, or 0 for no limit.`);
}

function whyNotOpen(error: unknown): string {
  const message = errorMessage(error);
  if (/password must be/.test(message))
    return 'the server wants a password. Put it in the URL, or in PGPASSWORD';
  if (/terminated unexpectedly|ECONNRESET/.test(message))
    return 'what is there hung up. Check that the port is that of a PostgreSQL server';
  return causes[errorCode(error) ?? ''] ?? message;
}

function cancel(client: Client): Promise<void> {
  const {host, port, processID, secretKey} = client as Client &
    Record<'processID' | 'secretKey', number>;
  const request = Buffer.alloc(16);
  for (const [index, word] of [16, 80_877_102, processID, secretKey].entries())
    request.writeInt32BE(word, index * 4);
  return new Promise((resolve) => {
    const socket = host.startsWith('/') ? connect(`${host}/.s.PGSQL.${port}`) : connect(port, host);
    const timer = setTimeout(() => socket.destroy(), 1000);
    socket.on('error', () => {}).on('close', () => resolve(clearTimeout(timer)));
    socket.resume().write(request);
  });
}

export async function logIn(where: string, {prepare, signal}: LoginOptions): Promise<Login> {
  signal?.throwIfAborted();
  const name = withoutPassword(where.trim());
  const seconds = secondsToConnect(where);
  let client: Client | undefined, timer: NodeJS.Timeout | undefined;
  const giveUp = (): void => void client?.connection.stream.destroy();
  signal?.addEventListener('abort', giveUp);
  try {
    pg().defaults.user ??= userInfo().username;
    client = new (pg().Client)({
      connectionString: where.trim(),
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
      fallback_application_name: 'scrpaint',
      types: {getTypeParser: () => String},
    }).on('error', () => {});
    // pg's own limit ends with the login, after which a pooler with no server can still be silent.
    const silence = `the server does not answer within ${seconds} s. Check the host and port, or allow longer with connect_timeout in the URL`;
    timer = setTimeout(() => client!.connection.stream.destroy(new Error(silence)), seconds * 1000);
    await client.connect();
    await prepare(client);
    return {client, name, database: client.database!, cancel: () => cancel(client!)};
  } catch (error) {
    void client?.end();
    signal?.throwIfAborted();
    throw new Refusal(`Cannot connect to ${name}: ${whyNotOpen(error)}.`);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', giveUp);
  }
}
