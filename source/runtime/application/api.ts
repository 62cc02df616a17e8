// The public API of scrpaint/runtime/application. The build ships this file as its declarations.
import type {Hooks as Functions, ScreenSource, Values} from '../api.ts';

export type {Values};

/** A record that may be incomplete, as while it is typed. */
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
  /** Gives the record as it was stored, with its defaults and its number. */
  insert(values: New): Promise<R>;
  /** Both give how many records there were. */
  update(where: Values<R>, changes: Values<R>): Promise<number>;
  delete(where: Values<R>): Promise<number>;
}

/** What a form is to do. With neither, it adds a record. */
export type FormRequest<R> =
  | {readonly action?: 'add'; readonly values?: Values<R>}
  | {readonly action: 'change' | 'delete'; readonly where: Values<R>};

export type Outcome<R = never, Returned = never> = {
  /** It ended by saving, deleting or picking, and not by cancelling. */
  readonly done: boolean;
  /** The record that was saved or picked. */
  readonly record?: R;
  /** What a Source or External procedure returned. */
  readonly returned?: Returned;
};

/** The types of one application, which a generated folder has in types.ts. */
export type Dictionary = {
  tables: object;
  variables: object;
  calls: {[procedure: string]: {request: unknown; outcome: unknown}};
};

/** What the user's code can do. Its writes are all or nothing. */
export interface App<D extends Dictionary> {
  readonly tables: D['tables'];
  /** The global variables, to read and to set. */
  readonly variables: D['variables'];
  /** The record that each table was last on in a calling procedure. */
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
  /** In a box, or on stderr where there is no terminal. */
  message(this: void, text: string): Promise<void>;
  /** Asks for Yes or No. Where there is no terminal, it is No. */
  confirm(this: void, question: string): Promise<boolean>;
}

/** False skips or stops, at the points that say so. To refuse with a message, throw. */
export type Hook<Context> = (context: Context) => boolean | void | Promise<boolean | void>;

export type Program = {
  /** A screen file that has procedures. */
  readonly source: ScreenSource;
  /** The valid and event functions. */
  readonly functions?: Functions<never>;
  /** The global hooks, by their points. */
  readonly hooks?: object;
  /** By name: each procedure's hooks, or the code of a Source or External. */
  readonly procedures?: {
    readonly [name: string]: {readonly hooks?: object; readonly run?: (context: never) => unknown};
  };
};

/**
 * Does what `scrpaint run` does with these arguments, or `scrpaint report` or `scrpaint batch` if
 * that word comes first, and gives the exit status.
 */
export declare function runApplication(program: Program, args: readonly string[]): Promise<number>;

/** For a valid or event function, which is not given it. Throws if no procedure is running one. */
export declare function currentApp<D extends Dictionary>(): App<D>;
