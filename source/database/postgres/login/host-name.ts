// This file checks that a certificate belongs to a host. Node's own rules differ from libpq's, as
// for an IP address in the common name.
import {isIP, SocketAddress} from 'node:net';
import type {PeerCertificate} from 'node:tls';
import {Failure} from './failure.ts';

function isMatch(name: string, host: string): boolean {
  const [pattern, wanted] = [name.toLowerCase(), host.toLowerCase()];
  return pattern === wanted || (pattern.length > 2 && pattern === wanted.replace(/^[^.]+\./, '*.'));
}

function plainAddress(address: string): string {
  if (isIP(address) !== 6) return address;
  return new SocketAddress({address, family: 'ipv6'}).address;
}

export function checkHostName(
  host: string,
  {subject, subjectaltname = ''}: PeerCertificate,
): Failure | undefined {
  // Node escapes any comma within a name.
  const alternatives = (kind: string): string[] =>
    subjectaltname
      .split(', ')
      .flatMap((entry) => (entry.startsWith(kind) ? entry.slice(kind.length) : []));
  const names = alternatives('DNS:');
  const addresses = alternatives('IP Address:').map(plainAddress);
  if ((isIP(host) ? addresses : names).length === 0)
    names.push(...[subject?.CN ?? []].flat().slice(0, 1));
  if (names.some((name) => isMatch(name, host))) return undefined;
  if (isIP(host) && addresses.includes(plainAddress(host))) return undefined;
  const owners = [...new Set([...names, ...addresses])].slice(0, 4).join(', ') || 'no host';
  return new Failure(
    `the server's certificate is for ${owners}, not ${host}. Check the host's name`,
    'nothing',
  );
}
