// This file asks a server to stop a query, which takes a connection of its own.
import {once} from 'node:events';
import type {Client} from 'pg';
import type {Address} from './servers.ts';
import {openSocket, request, type Tls} from './socket.ts';

const cancelRequest = 80_877_102;
const patience = 1000;

export async function cancelQuery(client: Client, address: Address, tls?: Tls): Promise<void> {
  const {processID, secretKey} = client as Client & Record<'processID' | 'secretKey', number>;
  const done = new AbortController();
  const timer = setTimeout(() => done.abort(), patience);
  try {
    const socket = await openSocket(address, tls, done.signal);
    // PgBouncer drops the request of a client that hangs up first.
    socket.resume().write(request(cancelRequest, processID, secretKey));
    await once(socket, 'close');
  } catch {
    // The query then ends in its own time, or with its connection.
  } finally {
    clearTimeout(timer);
    done.abort();
  }
}
