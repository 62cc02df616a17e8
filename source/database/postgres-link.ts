// A PostgreSQL server, through pg.
import {userInfo} from 'node:os';
import type {Client} from 'pg';
import {errorCode, errorMessage, UserError} from '../model/errors.ts';
import type {ConnectOptions, Link} from './connection.ts';
import {pg} from './libraries.ts';
import {lockWait, Refusal} from './types.ts';

const usualSeconds = 4;
/** A timer cannot count further. */
const mostSeconds = 2_000_000;

// Whatever the server's own settings, a value's text is exact and reads back as the same value.
const settings = `set datestyle = 'ISO, YMD'; set extra_float_digits = 3; set bytea_output = hex;
  set client_encoding = 'UTF8'; set lock_timeout = ${lockWait}; set jit = off`;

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

function linkTo(name: string, client: Client): Link {
  let isOpen = true;
  const close = async (): Promise<void> => {
    isOpen = false;
    await client.end();
  };
  client.on('error', () => void close());
  const execute = async (text: string, parameters: readonly unknown[]): Promise<unknown[]> => {
    try {
      return (await client.query(text, [...parameters])).rows as unknown[];
    } catch (error) {
      if (error instanceof pg().DatabaseError && !/^(08|57P)/.test(error.code ?? '')) throw error;
      void close();
      const advice =
        text === 'commit'
          ? 'The save may have gone through: check before you try again.'
          : 'Try again when the server is back.';
      throw new Refusal(`The connection to the database was lost. ${advice}`);
    }
  };
  return {name, execute, close, isOpen: () => isOpen};
}

export async function openPostgres(where: string, {asText}: ConnectOptions): Promise<Link> {
  const name = withoutPassword(where.trim());
  const seconds = secondsToConnect(where);
  let link: Link | undefined, timer: NodeJS.Timeout | undefined;
  try {
    pg().defaults.user ??= userInfo().username;
    const client = new (pg().Client)({
      connectionString: where.trim(),
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
      fallback_application_name: 'scrpaint',
      ...(asText && {types: {getTypeParser: () => String}}),
    });
    link = linkTo(name, client);
    // pg's own limit ends with the login, after which a pooler with no server can still be silent.
    const silence = `the server does not answer within ${seconds} s. Check the host and port, or allow longer with connect_timeout in the URL`;
    timer = setTimeout(() => client.connection.stream.destroy(new Error(silence)), seconds * 1000);
    await client.connect();
    await client.query(settings);
    return link;
  } catch (error) {
    void link?.close();
    throw new Refusal(`Cannot connect to ${name}: ${whyNotOpen(error)}.`);
  } finally {
    clearTimeout(timer);
  }
}
