// `require_auth` and `channel_binding` limit the ways in which a server may ask for a password.
import type {EventEmitter} from 'node:events';
import {quoted} from '../../../model/problem.ts';
import {suggestion} from '../../../model/text/suggest.ts';
import {Failure} from './failure.ts';
import type {LoginSettings} from './settings.ts';

const methods = ['password', 'md5', 'scram-sha-256', 'none', 'gss', 'sspi', 'oauth'];

export type Authentication = Readonly<{
  allowed: readonly string[];
  binding: 'disable' | 'prefer' | 'require';
}>;

function allowedMethods(settings: LoginSettings): string[] {
  if (!settings.text('require_auth')) return methods;
  const listed = settings.text('require_auth').split(',');
  const isNegated = listed[0]!.startsWith('!');
  if (listed.some((each) => each.startsWith('!') !== isNegated))
    throw settings.refusal('require_auth', 'both allows and forbids. Put ! before all, or none.');
  const names = listed.map((each) => each.replace(/^!/, ''));
  const odd = names.find((name) => !methods.includes(name));
  if (odd !== undefined)
    throw settings.refusal('require_auth', `cannot be ${quoted(odd)}. ${suggestion(odd, methods)}`);
  return methods.filter((method) => names.includes(method) !== isNegated);
}

export function authenticationOf(settings: LoginSettings): Authentication {
  return {
    allowed: allowedMethods(settings),
    binding: settings.choice('channel_binding', ['disable', 'prefer', 'require']) ?? 'prefer',
  };
}

/**
 * This must listen to the connection before pg does, so that it can stop pg from sending a
 * password.
 */
export function watchAuthentication(
  connection: EventEmitter,
  {allowed, binding}: Authentication,
  isEncrypted: boolean,
  fail: (failure: Failure) => void,
): void {
  let used = 'none';
  let isBound = false;
  let isProved = false;
  const refuse = (cause: string): void => fail(new Failure(cause, 'nothing'));
  function check(method: string, canBind: boolean): void {
    [used, isBound] = [method, canBind];
    if (!allowed.includes(method))
      refuse(`the server's way of logging in is "${method}", which require_auth does not allow`);
    else if (binding === 'require' && !isBound) {
      const lack = isEncrypted ? 'the server does not offer it' : 'the connection has no TLS';
      refuse(`channel_binding is required, but ${lack}`);
    }
  }
  connection
    .on('authenticationCleartextPassword', () => check('password', false))
    .on('authenticationMD5Password', () => check('md5', false))
    .on('authenticationSASL', ({mechanisms}: {mechanisms: string[]}) =>
      check('scram-sha-256', isEncrypted && mechanisms.includes('SCRAM-SHA-256-PLUS')),
    )
    // pg fails the login if the proof is wrong, but not if there is none.
    .on('authenticationSASLFinal', () => (isProved = true))
    .once('readyForQuery', () => {
      if (used === 'scram-sha-256' && !isProved)
        refuse('the server did not prove that it knows the password. Check the host and port');
      else check(used, isBound);
    });
}
