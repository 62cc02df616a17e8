// This file opens the socket to a server, up to the point where PostgreSQL's own protocol begins.
import {connect, type Socket} from 'node:net';
import {connect as connectTls, type ConnectionOptions} from 'node:tls';
import {errorCode, UserError} from '../../../model/errors.ts';
import {Failure, failureOf, hangUp, notPostgres} from './failure.ts';
import type {Address} from './servers.ts';

export type Tls = Readonly<{
  /**
   * The options are asked for only once the server has agreed, so other servers need no
   * certificate.
   */
  options: () => ConnectionOptions;
  isDirect: boolean;
  /** A server that has no TLS will do. */
  isOptional: boolean;
}>;

const tlsRequest = 80_877_103;

/** A request is sent in place of the first message, and has its length and then these numbers. */
export function request(...numbers: number[]): Buffer {
  const bytes = Buffer.alloc(4 + numbers.length * 4);
  for (const [index, number] of [bytes.length, ...numbers].entries())
    bytes.writeInt32BE(number, index * 4);
  return bytes;
}

function next<T>(socket: Socket, event: string): Promise<T> {
  return new Promise((resolve, reject) => {
    socket
      .once(event, resolve)
      .once('error', reject)
      .once('close', () => reject(hangUp()));
  });
}

function unreached(error: unknown, address: Address): Failure {
  const code = errorCode(error);
  if (!('path' in address)) return failureOf(error, 'server');
  const path = address.path.replace('\0', '@');
  const cause =
    code === 'EACCES'
      ? `you may not use the socket ${path}. Check its permissions`
      : `no server has a socket at ${path}. Check that it runs, or name a host such as localhost`;
  return new Failure(cause, 'server');
}

async function agreesToTls(socket: Socket, {isOptional}: Tls): Promise<boolean> {
  socket.write(request(tlsRequest));
  // Anything after the one letter came unencrypted, and might be anyone's.
  const answer = (await next<Buffer>(socket, 'data')).toString('latin1');
  if (answer === 'S' || (answer === 'N' && isOptional)) return answer === 'S';
  if (answer !== 'N') throw notPostgres('way');
  throw new Failure('the server has no TLS, which sslmode demands. Turn ssl on there', 'way');
}

/** `signal` destroys the socket, also after it has been handed over. */
export async function openSocket(
  address: Address,
  tls: Tls | undefined,
  signal: AbortSignal,
): Promise<Socket> {
  signal.throwIfAborted();
  const plain = connect({...address, noDelay: true}).on('error', () => {});
  let socket = plain;
  signal.addEventListener('abort', () => socket.destroy());
  await next(plain, 'connect').catch((error) => Promise.reject(unreached(error, address)));
  try {
    if (!tls || !(tls.isDirect || (await agreesToTls(plain, tls)))) return plain;
    socket = connectTls({...tls.options(), socket: plain}).on('error', () => {});
    await next(socket, 'secureConnect');
    return socket;
  } catch (error) {
    socket.destroy();
    throw error instanceof UserError ? error : failureOf(error, 'way');
  }
}
