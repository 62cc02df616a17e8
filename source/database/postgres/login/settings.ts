// A parameter's value comes from the URL, or else from its service, or else from the environment.
import {homedir} from 'node:os';
import {UserError} from '../../../model/errors.ts';
import {quoted} from '../../../model/problem.ts';
import {suggestion} from '../../../model/text/suggest.ts';
import {variables, type Environment, type Name, type Parameters} from './parameters.ts';
import {readService} from './service.ts';
import {readUrl} from './url.ts';

export class LoginSettings {
  readonly home: string;
  readonly #inUrl: Parameters;
  readonly #written: Parameters;

  constructor(
    url: string,
    readonly env: Environment,
  ) {
    this.home = env.HOME || homedir();
    this.#inUrl = readUrl(url);
    // An empty value stands for the default, but must not undo a demand for encryption.
    if (this.#inUrl.sslmode === '') delete this.#inUrl.sslmode;
    const service = this.#inUrl.service ?? env.PGSERVICE;
    this.#written = {...(service && readService(service, this.home, env)), ...this.#inUrl};
  }

  /** A setting is empty if it is not set. */
  text(name: Name): string {
    return this.#written[name] ?? this.env[variables[name]] ?? '';
  }

  /** A written setting is in the URL or the service, and so is meant for this database alone. */
  isWritten(name: Name): boolean {
    return Boolean(this.#written[name]);
  }

  /** `fault` follows the name of the place where the setting was given. */
  refusal(name: Name, fault: string): UserError {
    if (!(name in this.#written)) return new UserError(`${variables[name]} ${fault}`);
    return new UserError(
      `The ${name in this.#inUrl ? 'database URL' : 'service'}'s ${name} ${fault}`,
    );
  }

  choice<Choice extends string>(name: Name, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(name);
    const choice = choices.find((each) => each === text);
    if (choice || text === '') return choice;
    throw this.refusal(name, `cannot be ${quoted(text)}. ${suggestion(text, choices)}`);
  }

  number(name: Name, advice = 'Give a whole number.'): number | undefined {
    const text = this.text(name).trim();
    if (text === '') return undefined;
    if (/^[-+]?\d+(\.\d+)?$/.test(text)) return Number(text);
    throw this.refusal(name, `is not a number. ${advice}`);
  }
}
