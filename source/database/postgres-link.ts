// A PostgreSQL server, through pg.
import type {Client} from 'pg';
import type {ConnectOptions, Link} from './connection.ts';
import {pg} from './libraries.ts';
import {logIn} from './postgres/login.ts';
import {lockWait, Refusal} from './types.ts';

// Whatever the server's own settings, a value's text is exact and reads back as the same value.
const settings = `set datestyle = 'ISO, YMD'; set extra_float_digits = 3; set bytea_output = hex;
  set client_encoding = 'UTF8'; set lock_timeout = ${lockWait}; set jit = off`;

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

export async function openPostgres(where: string, {askPassword}: ConnectOptions): Promise<Link> {
  const prepare = async (client: Client): Promise<void> => void (await client.query(settings));
  const {name, client} = await logIn(where, {askPassword, prepare});
  return linkTo(name, client);
}
