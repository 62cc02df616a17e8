// This file declares the public API of scrpaint/runtime/application. The build ships it as the type
// declarations.
import type {Hooks as Functions, ScreenSource, Values} from '../api.ts';

export type {Values};

/** A draft is a record that may be incomplete, as it is while someone types it. */
export type Draft<R> = {[Column in keyof R]: R[Column] | null};

export type Choice<R> = {
  readonly order?: readonly (keyof R & string)[];
  readonly reverse?: boolean;
  readonly limit?: number;
};

/** `where` picks the records that have all of those values. Writes obey the dictionary's rules. */
export interface Table<R, New = Values<R>> {
  find(where: Values<R>): Promise<R | undefined>;
  all(where?: Values<R>, choice?: Choice<R>): Promise<R[]>;
  count(where?: Values<R>): Promise<number>;
  /** The result is the record as it was stored, with its defaults and its number. */
  insert(values: New): Promise<R>;
  /** `update` and `delete` give the number of records that matched. */
  update(where: Values<R>, changes: Values<R>): Promise<number>;
  delete(where: Values<R>): Promise<number>;
}

/** A request tells a form what to do. With no `action`, the form adds a record. */
export type FormRequest<R> =
  | {readonly action?: 'add'; readonly values?: Values<R>}
  | {readonly action: 'change' | 'delete'; readonly where: Values<R>};

export type Outcome<R = never, Returned = never> = {
  /** The procedure ended by saving, deleting or picking, and not by cancelling. */
  readonly done: boolean;
  /** This record was saved or picked. */
  readonly record?: R;
  /** A Source or External procedure returned this. */
  readonly returned?: Returned;
};

/** A generated folder declares these types for its application, in types.ts. */
export type Dictionary = {
  tables: object;
  variables: object;
  calls: {[procedure: string]: {request: unknown; outcome: unknown}};
};

/**
 * The user's code acts on the running application through this object. Its writes are all or
 * nothing.
 */
export interface App<D extends Dictionary> {
  readonly tables: D['tables'];
  /** The global variables can be read and set. */
  readonly variables: D['variables'];
  /** Each table has here the record that it was last on in a calling procedure. */
  readonly records: {
    readonly [Name in keyof D['tables']]:
      | (D['tables'][Name] extends {all(): Promise<(infer R)[]>} ? Readonly<Draft<R>> : never)
      | undefined;
  };
  call<Name extends keyof D['calls']>(
    this: void,
    name: Name,
    request?: D['calls'][Name]['request'],
  ): Promise<D['calls'][Name]['outcome']>;
  /** The message shows in a box, or on stderr where there is no terminal. */
  message(this: void, text: string): Promise<void>;
  /** This asks for Yes or No. Where there is no terminal, the answer is No. */
  confirm(this: void, question: string): Promise<boolean>;
}

/** Returning false skips or stops, at the points that say so. To refuse with a message, throw. */
export type Hook<Context> = (context: Context) => boolean | void | Promise<boolean | void>;

export type Program = {
  /** The screen file must have procedures. */
  readonly source: ScreenSource;
  /** The `valid` and `event` keys name these functions. */
  readonly functions?: Functions<never>;
  /** Each global hook goes under the name of its point. */
  readonly hooks?: object;
  /** Each procedure's hooks, or the code of a Source or External, go under its name. */
  readonly procedures?: {
    readonly [name: string]: {readonly hooks?: object; readonly run?: (context: never) => unknown};
  };
};

/**
 * This does what `scrpaint run` does with these arguments, or `scrpaint report` or `scrpaint batch`
 * if that word comes first. It gives the exit status.
 */
export declare function runApplication(program: Program, args: readonly string[]): Promise<number>;

/**
 * A valid or event function is not passed the app, so it calls this. It throws if no procedure is
 * running one.
 */
export declare function currentApp<D extends Dictionary>(): App<D>;
