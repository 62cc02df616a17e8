// This file reads a postgres:// URL as libpq does. `URL` takes neither a list of hosts nor an empty
// one.
import {unescape} from 'node:querystring';
import {UserError} from '../../../model/errors.ts';
import {quoted} from '../../../model/problem.ts';
import {nearest} from '../../../model/text/suggest.ts';
import {isName, variables, type Parameters} from './parameters.ts';

const wholeUrl = /^\w+:\/\/(?:([^/?]*)@)?([^/?]*)(?:\/([^?]*))?(?:\?(.*))?$/s;
const hostAndPort = /^(?:\[([^\]]+)\]|([^:[\]]*))(?::(\d*))?$/;

/** These are older ways to write an `sslmode`. */
const sslmodes = new Map([
  ['ssl=true', 'require'],
  ['ssl=1', 'verify-full'],
  ['ssl=0', 'disable'],
  ['ssl=false', 'disable'],
  ['ssl=no-verify', 'no-verify'],
  ['requiressl=1', 'require'],
  ['requiressl=0', 'prefer'],
]);

/** The error shows nothing of the URL, since the password cannot be told from the rest. */
const malformed = (): UserError =>
  new UserError(
    'The database URL is malformed. Write postgres://user:password@host:port/name, ' +
      'with any / ? # or @ in the password as %2F %3F %23 or %40.',
  );

/**
 * Only a likely misspelling is refused, since another program that shares the URL may have
 * parameters of its own.
 */
function refuseSlip(name: string, mayBeSecret: boolean): void {
  if (mayBeSecret) {
    throw new UserError(
      'The database URL has an unknown parameter after its password. ' +
        'Check the names, and write any & in the password as %26.',
    );
  }
  const meant = name === 'database' ? 'dbname' : nearest(name, Object.keys(variables));
  if (!meant) return;
  const fault = `The database URL has an unknown parameter, ${quoted(name)}.`;
  throw new UserError(`${fault} Did you mean "${meant}"?`);
}

/** The URL must have been read with no fault. */
export function ignoredParameters(url: string): string[] {
  const pairs = (wholeUrl.exec(url.trim())?.[4] ?? '').split('&').filter(Boolean);
  const names = pairs.filter((pair) => !sslmodes.has(pair)).map((pair) => pair.split('=')[0]!);
  return names.map(unescape).filter((name) => !isName(name));
}

function readQuery(query: string): Parameters {
  const read: Parameters = {};
  for (const pair of query.split('&').filter(Boolean)) {
    const [name, value] = /^([^=@]*)=(.*)$/s.exec(pair)?.slice(1).map(unescape) ?? [];
    if (name === undefined) throw malformed();
    if (isName(name)) read[name] = value;
    else if (sslmodes.has(pair)) {
      // The last wins, but ssl=true is not meant to undo a check.
      if (!read.sslmode?.startsWith('verify')) read.sslmode = sslmodes.get(pair);
    } else if (pair.includes('@')) throw malformed();
    else refuseSlip(name, 'password' in read || 'sslpassword' in read);
  }
  // A plus is no space to libpq, but here it cannot be meant as anything else.
  if (/^-(c\+|-\S*\+-)\S*$/.test(read.options ?? ''))
    read.options = unescape(/(?:^|&)options=([^&]*)/.exec(query)![1]!.replaceAll('+', ' '));
  return read;
}

export function readUrl(url: string): Parameters {
  const parts = wholeUrl.exec(url);
  if (!parts || /#|%00|\0/.test(url)) throw malformed();
  const [, login = '', places = '', dbname = '', query = ''] = parts;
  const isCut = !login && parts[3] === undefined && places.includes(':') && query.includes('@');
  const servers = places.split(',').map((place) => hostAndPort.exec(place));
  if (isCut || /[@=]/.test(dbname) || servers.includes(null)) throw malformed();
  const [user = '', ...password] = login.split(':');
  const written = Object.entries({
    user,
    password: password.join(':'),
    host: servers.map((server) => server![1] ?? server![2]).join(),
    port: servers.map((server) => server![3]).join(),
    dbname,
  }).filter(([, text]) => text !== '');
  const decoded = written.map(([name, text]) => [name, unescape(text)] as const);
  return {...Object.fromEntries(decoded), ...readQuery(query)};
}

const escaped = (text: string): string => text.replace(/[\p{Cc} %/:?#@=,&]/gu, encodeURIComponent);

type Place = Readonly<{host: string; port: string}>;

export function placeText({host, port}: Place): string {
  const isIpv6 = host.includes(':') && !host.includes('/');
  return (isIpv6 ? `[${host}]` : escaped(host)) + (port && `:${port}`);
}

/** The URL is written with no password and no parameters. */
export function urlText(
  scheme: string,
  user: string,
  places: readonly Place[],
  database: string,
): string {
  const login = user && `${escaped(user)}@`;
  return `${scheme}://${login}${places.map(placeText).join()}/${escaped(database)}`;
}
