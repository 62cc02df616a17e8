// A PostgreSQL server, through pg.
import {userInfo} from 'node:os';
import type {Client} from 'pg';
import {errorCode, errorMessage, UserError} from '../model/errors.ts';
import type {ConnectOptions, Link} from './connection.ts';
import {pg} from './libraries.ts';
import {lockWait, Refusal} from './types.ts';

const connectWait = 4000;

// Whatever the server's own settings, a value's text is exact and reads back as the same value.
const settings = `set datestyle = 'ISO, YMD'; set extra_float_digits = 3; set bytea_output = hex;
  set client_encoding = 'UTF8'; set lock_timeout = ${lockWait}; set jit = off`;

const causes: Record<string, string> = {
  ECONNREFUSED: 'the connection was refused. Check the host and port, and that the server runs',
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

function whyNotOpen(error: unknown): string {
  const message = errorMessage(error);
  if (/timeout/i.test(message)) return 'the server does not answer. Check the host and port';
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
  let link: Link | undefined;
  try {
    pg().defaults.user ??= userInfo().username;
    const client = new (pg().Client)({
      connectionString: where.trim(),
      connectionTimeoutMillis: connectWait,
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
      fallback_application_name: 'scrpaint',
      ...(asText && {types: {getTypeParser: () => String}}),
    });
    link = linkTo(name, client);
    await client.connect();
    await client.query(settings);
    return link;
  } catch (error) {
    void link?.close();
    throw new Refusal(`Cannot connect to ${name}: ${whyNotOpen(error)}.`);
  }
}
