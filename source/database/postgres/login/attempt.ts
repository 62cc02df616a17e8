// This file logs in to one server: with TLS, without it, or in one way and then the other.
import {TLSSocket, type ConnectionOptions} from 'node:tls';
import type {Client} from 'pg';
import {cancelQuery} from './cancel.ts';
import {tlsOptionsOf} from './certificates.ts';
import {startClient} from './client.ts';
import {Failure, failureOf, wrongPassword} from './failure.ts';
import type {LoginPlan} from './plan.ts';
import {MissingSecret, type Secrets} from './secrets.ts';
import type {Server} from './servers.ts';
import {openSocket, type Tls} from './socket.ts';

export type Entered = Readonly<{client: Client; cancel: () => Promise<void>}>;

export type LoginAttempt = Readonly<{
  plan: LoginPlan;
  server: Server;
  secrets: Secrets;
  prepare: (client: Client) => Promise<void>;
  signal?: AbortSignal;
}>;

/** The failure of the first way is often the one that says what to mend. */
function joined(first: Failure, second: Failure, secondHasTls: boolean): Failure {
  if (second instanceof MissingSecret || second.code === wrongPassword) return second;
  if (first.code === wrongPassword || first.message === second.message) return first;
  const both = `${first.message}. ${secondHasTls ? 'With' : 'Without'} TLS, ${second.message}`;
  return new Failure(both, second.next);
}

async function enter({plan, server, secrets}: LoginAttempt, signal: AbortSignal): Promise<Entered> {
  const {encryption, settings} = plan;
  const isLocal = 'path' in server.address;
  if (isLocal && settings.text('requirepeer'))
    throw settings.refusal(
      'requirepeer',
      'cannot be checked by scrpaint. Take it out, or use TLS.',
    );
  const ways = isLocal ? [false] : encryption.ways;
  let options: ConnectionOptions | undefined;
  const tls: Tls = {
    options: () => (options ??= tlsOptionsOf(plan, server.host, secrets)),
    isDirect: encryption.isDirect,
    isOptional: ways.length > 1,
  };
  let failure: Failure | undefined;
  for (const asksForTls of ways) {
    let hasTls = asksForTls;
    try {
      const socket = await openSocket(server.address, asksForTls ? tls : undefined, signal);
      hasTls = socket instanceof TLSSocket;
      // A name may have several addresses, and only this one knows the query.
      const reached = isLocal
        ? server.address
        : {host: socket.remoteAddress!, port: socket.remotePort!};
      const client = await startClient(socket, plan, () => secrets.password(server));
      const again = hasTls ? {...tls, isOptional: false} : undefined;
      return {client, cancel: () => cancelQuery(client, reached, again)};
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      failure = failure ? joined(failure, error, hasTls) : error;
      if (error.next !== 'way' || hasTls !== asksForTls) break;
    }
  }
  if (failure!.code !== wrongPassword || !secrets.fileUsed) throw failure!;
  throw new Failure(`${failure!.message} in ${secrets.fileUsed}`, failure!.next, wrongPassword);
}

/** An attempt throws a `Failure`, or a `UserError` for a setting that cannot be honoured. */
export async function attemptLogin(attempt: LoginAttempt): Promise<Entered> {
  const {plan, prepare, signal} = attempt;
  signal?.throwIfAborted();
  const stop = new AbortController();
  const giveUp = (): void => stop.abort(signal!.reason);
  const silence = `the server does not answer within ${plan.seconds} s. Check the host and port, or allow longer with connect_timeout in the URL`;
  // The timer runs on after the login, since a pooler with no server falls silent only then.
  const timer = setTimeout(() => stop.abort(new Failure(silence, 'server')), plan.seconds * 1000);
  signal?.addEventListener('abort', giveUp);
  try {
    const entered = await enter(attempt, stop.signal);
    await prepare(entered.client).catch((error) => {
      void entered.client.end();
      throw failureOf(error, 'nothing');
    });
    stop.signal.throwIfAborted();
    return entered;
  } catch (error) {
    throw stop.signal.aborted ? stop.signal.reason : error;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', giveUp);
  }
}
