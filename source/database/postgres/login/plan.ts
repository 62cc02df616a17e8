// This file plans a login, and checks its settings before any server is tried.
import {userInfo} from 'node:os';
import {UserError} from '../../../model/errors.ts';
import {authenticationOf, type Authentication} from './authentication.ts';
import {encryptionOf, type Encryption} from './encryption.ts';
import type {Environment} from './parameters.ts';
import {serversOf, type Server} from './servers.ts';
import {sessionKinds, type SessionKind} from './session-kind.ts';
import {LoginSettings} from './settings.ts';
import {urlText} from './url.ts';

/**
 * A plan is all that a URL and the environment say of a login. `logIn` makes one, and each attempt
 * on a server follows it.
 */
export type LoginPlan = Readonly<{
  settings: LoginSettings;
  user: string;
  database: string;
  servers: readonly Server[];
  encryption: Encryption;
  authentication: Authentication;
  sessionKind: SessionKind;
  /** The first message to the server has these parameters. */
  startup: Readonly<Record<string, string>>;
  /** Each server has this long to accept the login. */
  seconds: number;
  /** The connection is tested after a silence of this length, or never if it is undefined. */
  keepAliveSeconds?: number;
  nameOn: (servers: readonly Server[]) => string;
}>;

const usualSeconds = 4;
/** A timer cannot count further. */
const mostSeconds = 2_000_000;
const usualKeepAlive = 10;

function ownName(env: Environment): string {
  try {
    return userInfo().username;
  } catch {
    // In a container, an account may have no name.
    if (env.USER) return env.USER;
    throw new UserError('Your account has no name. Put a user in the URL, or in PGUSER.');
  }
}

function secondsOf(settings: LoginSettings): number {
  const advice = 'Give the seconds to wait, or 0 for no limit.';
  const given = settings.number('connect_timeout', advice) ?? usualSeconds;
  return given > 0 ? Math.min(given, mostSeconds) : mostSeconds;
}

const unlessDefault = (value = ''): string => value.replace(/^default$/i, '');

function startupOf(
  settings: LoginSettings,
  user: string,
  database: string,
): Record<string, string> {
  const passedOn = [
    'options',
    'replication',
    'statement_timeout',
    'lock_timeout',
    'idle_in_transaction_session_timeout',
  ] as const;
  const startup = {
    user,
    database,
    application_name:
      settings.text('application_name') || settings.text('fallback_application_name') || 'scrpaint',
    timezone: unlessDefault(settings.env.PGTZ),
    datestyle: unlessDefault(settings.env.PGDATESTYLE),
    geqo: unlessDefault(settings.env.PGGEQO),
    ...Object.fromEntries(passedOn.map((name) => [name, settings.text(name)])),
  };
  return Object.fromEntries(Object.entries(startup).filter(([, value]) => value !== ''));
}

export function loginPlanOf(url: string, env: Environment): LoginPlan {
  const settings = new LoginSettings(url, env);
  const user = settings.text('user') || ownName(env);
  const database = settings.text('dbname') || user;
  const scheme = url.slice(0, url.indexOf(':')).toLowerCase();
  const idle = Math.max(0, settings.number('keepalives_idle') ?? 0) || usualKeepAlive;
  return {
    settings,
    user,
    database,
    servers: serversOf(settings),
    encryption: encryptionOf(settings),
    authentication: authenticationOf(settings),
    sessionKind: settings.choice('target_session_attrs', sessionKinds) ?? 'any',
    startup: startupOf(settings, user, database),
    seconds: secondsOf(settings),
    keepAliveSeconds: settings.number('keepalives') === 0 ? undefined : idle,
    nameOn: (servers) => urlText(scheme, settings.text('user'), servers, database),
  };
}
