// A failure says why a server refused a login, and what may be tried next.
import {errorCode, errorMessage} from '../../../model/errors.ts';

/**
 * The next try is the same server in another `way` (with TLS or without), the next `server`, or
 * `nothing`.
 */
export type NextTry = 'way' | 'server' | 'nothing';

/** A failure's message follows "Cannot connect to shop: ", and has no full stop. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly next: NextTry,
    readonly code?: string,
  ) {
    super(message);
  }
}

export const wrongPassword = '28P01';

const hungUp = 'what is there hung up. Check that the port is that of a PostgreSQL server';
const unreachable = 'the host cannot be reached. Check the network';
const untrusted =
  "the server's certificate is not signed by one that is trusted. " +
  'Name the right one with sslrootcert, or put it in ~/.postgresql/root.crt';

const causes: Record<string, string> = {
  ECONNREFUSED: 'the connection was refused. Check the host and port, and that the server runs',
  ETIMEDOUT: 'the server does not answer. Check the host and port',
  ENOTFOUND: 'there is no such host. Check its name',
  EAI_AGAIN: 'the host name cannot be looked up. Check it, and the network',
  EHOSTUNREACH: unreachable,
  ENETUNREACH: unreachable,
  ECONNRESET: hungUp,
  EPIPE: hungUp,
  DEPTH_ZERO_SELF_SIGNED_CERT: untrusted,
  SELF_SIGNED_CERT_IN_CHAIN: untrusted,
  UNABLE_TO_VERIFY_LEAF_SIGNATURE: untrusted,
  UNABLE_TO_GET_ISSUER_CERT: untrusted,
  UNABLE_TO_GET_ISSUER_CERT_LOCALLY: untrusted,
  CERT_SIGNATURE_FAILURE: untrusted,
  CERT_HAS_EXPIRED: "the server's certificate has expired. Have it renewed",
  CERT_NOT_YET_VALID: "the server's certificate is not valid yet. Check this machine's clock",
  CERT_REVOKED: "the server's certificate is revoked. Have it replaced",
  UNABLE_TO_GET_CRL: "no revocation list covers the server's certificate. Check sslcrl",
  CRL_HAS_EXPIRED: 'the revocation list has expired. Get a new one for sslcrl',
  ERR_SSL_TLSV1_ALERT_UNKNOWN_CA: 'the server does not trust your certificate. Check sslcert',
  ERR_OSSL_X509_KEY_VALUES_MISMATCH: 'your key is not that of your certificate. Check sslkey',
  [wrongPassword]: 'password authentication failed. Check the user name and password',
};

export const notPostgres = (next: NextTry): Failure =>
  new Failure('what is there does not speak as PostgreSQL does. Check the host and port', next);

export const hangUp = (): Error => Object.assign(new Error(hungUp), {code: 'ECONNRESET'});

/** PgBouncer has one code for all its refusals. */
function codeOf(error: unknown): string | undefined {
  const isPoolers =
    errorCode(error) === '08P01' && /authentication failed/.test(errorMessage(error));
  return isPoolers ? wrongPassword : errorCode(error);
}

function causeOf(error: unknown): string {
  const message = errorMessage(error);
  if (/terminated unexpectedly/.test(message)) return hungUp;
  const fromOpenSsl = /:SSL routines:[^:]*:([^:]+)/.exec(message)?.[1];
  const plain = fromOpenSsl ? `TLS failed: ${fromOpenSsl}` : message.replace(/\.$/, '');
  return causes[codeOf(error) ?? ''] ?? plain;
}

export function failureOf(error: unknown, next: NextTry): Failure {
  return error instanceof Failure ? error : new Failure(causeOf(error), next, codeOf(error));
}
