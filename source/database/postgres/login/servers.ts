// This file lists the servers that a URL names, in the order in which they are tried.
import {existsSync} from 'node:fs';
import {isIP} from 'node:net';
import {UserError} from '../../../model/errors.ts';
import {quoted} from '../../../model/problem.ts';
import {counted} from '../../../model/text/words.ts';
import type {Name} from './parameters.ts';
import type {LoginSettings} from './settings.ts';

export type Address = Readonly<{path: string} | {host: string; port: number}>;

/** `host` and `port` are as they were given, and empty if they were not. */
export type Server = Readonly<{host: string; port: string; address: Address}>;

export const usualPort = '5432';

/** This is where psql is built to look: Debian and Red Hat have a folder for it. */
export function usualSocketFolder(exists: (path: string) => boolean = existsSync): string {
  return exists('/var/run/postgresql') ? '/var/run/postgresql' : '/tmp';
}

function addressOf(
  settings: LoginSettings,
  host: string,
  hostaddr: string,
  given: string,
): Address {
  const port = Number(given || usualPort);
  if (!/^\+?\d*$/.test(given) || port < 1 || port > 65_535)
    throw settings.refusal('port', `cannot be ${quoted(given)}. Give a number from 1 to 65535.`);
  if (hostaddr && !isIP(hostaddr))
    throw settings.refusal('hostaddr', `cannot be ${quoted(hostaddr)}. Give an IP address.`);
  if (hostaddr || /^[^/@]/.test(host)) return {host: hostaddr || host, port};
  // An @ begins the name of an abstract socket.
  return {path: `${host.replace(/^@/, '\0') || usualSocketFolder()}/.s.PGSQL.${port}`};
}

function shuffled<T>(items: readonly T[]): T[] {
  const ranked = items.map((item) => ({item, rank: Math.random()}));
  return ranked.sort((a, b) => a.rank - b.rank).map(({item}) => item);
}

export function serversOf(settings: LoginSettings): Server[] {
  const listOf = (name: Name): string[] =>
    settings.text(name) ? settings.text(name).split(',') : [];
  const [hosts, addresses, ports] = [listOf('host'), listOf('hostaddr'), listOf('port')];
  const count = addresses.length || hosts.length || 1;
  if (hosts.length > 0 && hosts.length !== count) {
    throw new UserError(
      `The database has ${counted(hosts.length, 'host')}, but ${count} in hostaddr. Give one for each.`,
    );
  }
  if (ports.length > 1 && ports.length !== count) {
    throw new UserError(
      `The database has ${counted(count, 'host')}, but ${ports.length} ports. Give one, or one for each.`,
    );
  }
  const servers = Array.from({length: count}, (_, index) => {
    const [host = '', hostaddr = ''] = [hosts[index], addresses[index]];
    const port = (ports[index] ?? ports[0] ?? '').trim();
    return {host: host || hostaddr, port, address: addressOf(settings, host, hostaddr, port)};
  });
  const order = settings.choice('load_balance_hosts', ['disable', 'random']);
  return order === 'random' ? shuffled(servers) : servers;
}
