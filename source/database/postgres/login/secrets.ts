// This file finds passwords, both those that are stored and those that the person types.
import {join} from 'node:path';
import {Failure} from './failure.ts';
import {lookUpPassword} from './password-file.ts';
import type {LoginPlan} from './plan.ts';
import {usualPort, usualSocketFolder, type Server} from './servers.ts';

/** The login can go on if the person answers `prompt`. `key` tells that answer from any other. */
export class MissingSecret extends Failure {
  constructor(
    message: string,
    readonly prompt: string,
    readonly key: string,
  ) {
    super(message, 'nothing');
  }
}

/** What was typed for a login that worked is kept, so that the next login need not ask. */
const remembered = new Map<string, string>();

/**
 * Each `logIn` owns one `Secrets`, which gives its passwords and pass phrases. It throws a
 * `MissingSecret` for one that the person must type.
 */
export class Secrets {
  readonly #plan: LoginPlan;
  readonly #typed = new Map<string, string>();
  readonly #recalled = new Set<string>();
  /** The last password came from this file, if it came from any. */
  fileUsed: string | undefined;

  constructor(plan: LoginPlan) {
    this.#plan = plan;
  }

  password({host, port}: Server): string {
    const {settings, servers, user, database} = this.#plan;
    if (settings.text('password')) return settings.text('password');
    const path = settings.text('passfile') || join(settings.home, '.pgpass');
    const place = host === '' || host === usualSocketFolder() ? 'localhost' : host;
    const {password, note} = lookUpPassword(path, [place, port || usualPort, database, user]);
    this.fileUsed = password && path;
    if (password) return password;
    const addresses = servers.map(({address}) => JSON.stringify(address)).sort();
    return this.#typedOr(
      new MissingSecret(
        `the server wants a password. ${note ?? 'Put it in ~/.pgpass or in PGPASSWORD'}`,
        `${note ? `${note}.\n` : ''}Password for user ${user}: `,
        JSON.stringify([user, database, addresses]),
      ),
    );
  }

  passPhrase(path: string): string {
    const cause = `the key ${path} has a pass phrase. Give it as sslpassword`;
    return this.#typedOr(new MissingSecret(cause, `Pass phrase for ${path}: `, path));
  }

  take({key}: MissingSecret, typed: string): void {
    this.#typed.set(key, typed);
  }

  remember(): void {
    for (const [key, typed] of this.#typed) remembered.set(key, typed);
  }

  /** The result says whether there was anything to forget. */
  forgetRecalled(): boolean {
    const keys = [...this.#recalled];
    this.#recalled.clear();
    return keys.filter((key) => remembered.delete(key)).length > 0;
  }

  #typedOr(missing: MissingSecret): string {
    const {key} = missing;
    if (this.#typed.has(key)) return this.#typed.get(key)!;
    if (!remembered.has(key)) throw missing;
    this.#recalled.add(key);
    return remembered.get(key)!;
  }
}
