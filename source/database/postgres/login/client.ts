// This file starts pg's client on a socket that is already open, since pg can neither fall back nor
// check a server as libpq does.
import type {Socket} from 'node:net';
import {TLSSocket} from 'node:tls';
import type {Client} from 'pg';
import {errorCode} from '../../../model/errors.ts';
import {pg} from '../../libraries.ts';
import {watchAuthentication} from './authentication.ts';
import {Failure, failureOf, notPostgres, type NextTry} from './failure.ts';
import type {LoginPlan} from './plan.ts';

const notReadyYet = '57P03';

function clientOn(socket: Socket, plan: LoginPlan, password: () => string): Client {
  const connect = (): void => process.nextTick(() => socket.emit('connect'));
  // What is left out here, pg would take from the environment by rules of its own.
  const config = {
    stream: () => Object.assign(socket, {connect}),
    user: plan.user,
    database: plan.database,
    password,
    ssl: false,
    sslnegotiation: 'postgres' as const,
    enableChannelBinding: socket instanceof TLSSocket && plan.authentication.binding !== 'disable',
    keepAlive: plan.keepAliveSeconds !== undefined,
    keepAliveInitialDelayMillis: (plan.keepAliveSeconds ?? 0) * 1000,
    query_timeout: plan.settings.number('query_timeout'),
    types: {getTypeParser: () => String},
  };
  const client = new (pg().Client)(config).on('error', () => {});
  return Object.assign(client, {getStartupConf: () => plan.startup});
}

/** pg's reader throws where nothing can catch it, as when a server asks for Kerberos. */
function guardReader(socket: Socket, fail: (failure: Failure) => void): () => void {
  const read = socket.listeners('data').at(-1) as (bytes: Buffer) => void;
  let isFirst = true;
  function guarded(bytes: Buffer): void {
    try {
      if (isFirst && !/^[RENv]/.test(bytes.toString('latin1', 0, 1))) fail(notPostgres('nothing'));
      else read(bytes);
    } catch {
      const cause = 'the server wants a way of logging in that scrpaint lacks, such as Kerberos';
      fail(new Failure(`${cause}. Have it allow a password or a certificate`, 'nothing'));
    }
    isFirst = false;
  }
  socket.off('data', read).on('data', guarded);
  return () => void socket.off('data', guarded).on('data', read);
}

export async function startClient(
  socket: Socket,
  plan: LoginPlan,
  password: () => string,
): Promise<Client> {
  let refusal: Failure | undefined;
  let isAccepted = false;
  function fail(failure: Failure): void {
    refusal ??= failure;
    socket.destroy();
  }
  function nextAfter(error: unknown): NextTry {
    if (errorCode(error) === notReadyYet) return 'server';
    return error instanceof pg().DatabaseError && !isAccepted ? 'way' : 'nothing';
  }
  try {
    const client = clientOn(socket, plan, password);
    client.connection.once('authenticationOk', () => (isAccepted = true));
    watchAuthentication(client.connection, plan.authentication, socket instanceof TLSSocket, fail);
    const connected = client.connect();
    const unguard = guardReader(socket, fail);
    await connected;
    unguard();
    if (refusal) throw refusal;
    return client;
  } catch (error) {
    socket.destroy();
    throw refusal ?? failureOf(error, nextAfter(error));
  }
}
