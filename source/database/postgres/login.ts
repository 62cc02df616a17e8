// This file finds a PostgreSQL server and logs in to it, as psql does.
import type {Client} from 'pg';
import {Refusal, type AskPassword} from '../types.ts';
import {attemptLogin} from './login/attempt.ts';
import {Failure, wrongPassword} from './login/failure.ts';
import {loginPlanOf, type LoginPlan} from './login/plan.ts';
import {MissingSecret, Secrets} from './login/secrets.ts';
import type {Server} from './login/servers.ts';
import {checkSessionKind, type SessionKind} from './login/session-kind.ts';
import {placeText} from './login/url.ts';

/** A login is a session that a server has accepted. The link takes it over, and ends its client. */
export type Login = Readonly<{
  /** The client gives every value as PostgreSQL's own text. */
  client: Client;
  /** The name is a URL of the server and database that were reached, with no password. */
  name: string;
  database: string;
  /** This asks the server to stop the running query. It never fails, and takes 1 s at most. */
  cancel: () => Promise<void>;
}>;

export type LoginOptions = Readonly<{
  askPassword?: AskPassword;
  /** The signal ends the login at once, which then throws the signal's reason. */
  signal?: AbortSignal;
  /** This runs the first statements, which count towards the server's time limit for a login. */
  prepare: (client: Client) => Promise<void>;
}>;

type Failures = Map<Server, Failure>;

/** A server that answers and says no ends the search, as it does for psql. */
async function search(
  plan: LoginPlan,
  secrets: Secrets,
  {prepare, signal}: LoginOptions,
): Promise<Login | {failures: Failures; last: Failure}> {
  const {sessionKind, database} = plan;
  const kinds: SessionKind[] =
    sessionKind === 'prefer-standby' ? ['standby', 'any'] : [sessionKind];
  const failures: Failures = new Map();
  let last: Failure | undefined;
  for (const kind of kinds) {
    const checkAndPrepare = async (client: Client): Promise<void> => {
      await checkSessionKind(client, kind);
      await prepare(client);
    };
    for (const server of plan.servers) {
      try {
        const entered = await attemptLogin({
          plan,
          server,
          secrets,
          prepare: checkAndPrepare,
          signal,
        });
        return {...entered, name: plan.nameOn([server]), database};
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        failures.set(server, (last = error));
        if (last.next !== 'server') return {failures, last};
      }
    }
  }
  return {failures, last: last!};
}

function refusalOf({servers, nameOn}: LoginPlan, failures: Failures): Refusal {
  const lines = [...failures].map(([server, {message}]) =>
    servers.length === 1 ? ` ${message}.` : `\n  ${placeText(server) || 'the socket'}: ${message}.`,
  );
  return new Refusal(`Cannot connect to ${nameOn(servers)}:${lines.join('')}`);
}

export async function logIn(where: string, options: LoginOptions): Promise<Login> {
  const plan = loginPlanOf(where.trim(), process.env);
  const secrets = new Secrets(plan);
  for (;;) {
    const outcome = await search(plan, secrets, options);
    if ('client' in outcome) {
      secrets.remember();
      return outcome;
    }
    const {failures, last} = outcome;
    // The password has been changed since it was typed.
    if (last.code === wrongPassword && options.askPassword && secrets.forgetRecalled()) continue;
    if (!(last instanceof MissingSecret)) throw refusalOf(plan, failures);
    // No connection is open while the person types, so no time runs out.
    const typed = await options.askPassword?.(last.prompt);
    if (!typed) throw refusalOf(plan, failures);
    secrets.take(last, typed);
  }
}
