// This file finds the certificates and keys that TLS needs, in the places where libpq finds them.
import {createPrivateKey, type KeyObject} from 'node:crypto';
import {existsSync, readdirSync, readFileSync, statSync} from 'node:fs';
import {isIP} from 'node:net';
import {join} from 'node:path';
import type {ConnectionOptions} from 'node:tls';
import {errorCode, fileError} from '../../../model/errors.ts';
import {Failure} from './failure.ts';
import {checkHostName} from './host-name.ts';
import type {Name} from './parameters.ts';
import type {LoginPlan} from './plan.ts';
import type {Secrets} from './secrets.ts';
import type {LoginSettings} from './settings.ts';

const systemBundles = [
  '/etc/ssl/certs/ca-certificates.crt',
  '/etc/pki/tls/certs/ca-bundle.crt',
  '/etc/ssl/ca-bundle.pem',
  '/etc/ssl/cert.pem',
];

function reading<T>(path: string, read: (path: string) => T): T {
  try {
    return read(path);
  } catch (error) {
    throw fileError('read', path, error);
  }
}

const textOf = (path: string): string => reading(path, () => readFileSync(path, 'latin1'));

const filesIn = (folder: string, pattern: RegExp): string[] =>
  reading(folder, () => readdirSync(folder))
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));

const pathOf = (settings: LoginSettings, name: Name, usual: string): string =>
  settings.text(name) || join(settings.home, '.postgresql', usual);

/**
 * libpq does without a missing file. Here one that the URL names must exist, since it was meant to
 * protect the connection.
 */
function existingPath(settings: LoginSettings, name: Name, usual: string): string | undefined {
  const path = pathOf(settings, name, usual);
  if (existsSync(path)) return path;
  if (!settings.isWritten(name)) return undefined;
  throw settings.refusal(name, `is ${path}, but there is no such file. Check the name.`);
}

function certificatesIn(path: string): string {
  const text = textOf(path);
  if (text.includes('CERTIFICATE-----')) return text;
  throw new Failure(`${path} holds no certificate. Give one in PEM form`, 'way');
}

/** With no result, Node uses its own list of authorities. */
function systemRoots({env}: LoginSettings): string[] | undefined {
  const bundle = env.SSL_CERT_FILE || systemBundles.find((path) => existsSync(path));
  const folders = env.SSL_CERT_DIR?.split(':').filter((path) => existsSync(path)) ?? [];
  const paths = [bundle ?? [], ...folders.map((each) => filesIn(each, /^[\da-f]{8}\.\d+$/))].flat();
  return paths.length > 0 ? paths.map(textOf) : undefined;
}

function revocationLists(settings: LoginSettings): string[] | undefined {
  const folder = settings.text('sslcrldir');
  const hasFile = settings.text('sslcrl') || !folder;
  const file = hasFile ? existingPath(settings, 'sslcrl', 'root.crl') : undefined;
  if (!file && !folder) return undefined;
  const paths = [file ?? [], folder ? filesIn(folder, /^[\da-f]{8}\.r\d+$/) : []].flat();
  // Node reads only the first list of each text.
  const lists = paths.flatMap(
    (path) => textOf(path).match(/-+BEGIN X509 CRL[^]*?END X509 CRL-+/g) ?? [],
  );
  if (lists.length > 0) return lists;
  throw new Failure(`${file ?? folder} holds no revocation list. Give one in PEM form`, 'nothing');
}

function trustOf({settings, encryption: {mode}}: LoginPlan, host: string): ConnectionOptions {
  const checking = (ca: string[] | undefined, checksName: boolean): ConnectionOptions => ({
    ca,
    crl: revocationLists(settings),
    rejectUnauthorized: true,
    checkServerIdentity: (_, certificate) =>
      checksName ? checkHostName(host, certificate) : undefined,
  });
  if (settings.text('sslrootcert') === 'system') return checking(systemRoots(settings), true);
  const root = mode !== 'no-verify' && existingPath(settings, 'sslrootcert', 'root.crt');
  if (root) return checking([certificatesIn(root)], mode === 'verify-full');
  if (mode.startsWith('verify')) {
    // Anyone can get a certificate from a public authority, so only the name makes it worth trust.
    if (!settings.text('sslrootcert')) return checking(undefined, true);
    const path = settings.text('sslrootcert');
    throw settings.refusal('sslrootcert', `is ${path}, but there is no such file. Check the name.`);
  }
  const idle = (['sslcrl', 'sslcrldir'] as const).find((name) => settings.isWritten(name));
  if (idle) throw settings.refusal(idle, 'needs a certificate to trust. Add sslrootcert.');
  return {rejectUnauthorized: false};
}

function readKey(path: string, passphrase: () => string): KeyObject {
  const key = Buffer.from(textOf(path), 'latin1');
  if (key.includes('ENCRYPTED')) return createPrivateKey({key, passphrase: passphrase()});
  return createPrivateKey(key.includes('-----') ? key : {key, format: 'der', type: 'pkcs8'});
}

function keyOf(settings: LoginSettings, secrets: Secrets): string | Buffer {
  const path = pathOf(settings, 'sslkey', 'postgresql.key');
  const stats = statSync(path, {throwIfNoEntry: false});
  if (!stats?.isFile())
    throw new Failure(`your certificate has no key in ${path}. Name one with sslkey`, 'way');
  // The group may read a key that is root's.
  if (stats.mode & (stats.uid === 0 ? 0o037 : 0o077))
    throw new Failure(`the key ${path} is open to others. Run chmod 600 on it`, 'way');
  let isLocked = false;
  const passphrase = (): string => {
    const phrase = settings.text('sslpassword') || secrets.passPhrase(path);
    isLocked = true;
    return phrase;
  };
  try {
    return readKey(path, passphrase).export({format: 'pem', type: 'pkcs8'});
  } catch (error) {
    if (!/^ERR_OSSL/.test(errorCode(error) ?? '')) throw error;
    const advice = isLocked ? 'Check its pass phrase' : 'Check that it is a private key';
    throw new Failure(`the key ${path} cannot be read. ${advice}`, 'way');
  }
}

export function tlsOptionsOf(plan: LoginPlan, host: string, secrets: Secrets): ConnectionOptions {
  const {settings, encryption} = plan;
  const {minVersion, maxVersion, sendsCertificate, isDirect} = encryption;
  const sendsName = !isIP(host) && /^(1|$)/.test(settings.text('sslsni'));
  const trust = trustOf(plan, host);
  const own = sendsCertificate && existingPath(settings, 'sslcert', 'postgresql.crt');
  return {
    minVersion,
    maxVersion,
    ...trust,
    ...(sendsName && {servername: host}),
    ...(isDirect && {ALPNProtocols: ['postgresql']}),
    ...(own && {cert: certificatesIn(own), key: keyOf(settings, secrets)}),
  };
}
