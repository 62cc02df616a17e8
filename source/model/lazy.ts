// Packages that are loaded only when they are first used.

let loader: NodeJS.Require | undefined;

const ownLoader = (): NodeJS.Require =>
  (loader ??= process.getBuiltinModule('node:module').createRequire(import.meta.url));

/** Loads a package that takes longer than the first frame may, and that most runs never need. */
export const load = (name: string): unknown => ownLoader()(name);

/** The file that `load` would run. Throws if the package is not installed. */
export const locate = (name: string): string => ownLoader().resolve(name);

export const yaml = (): typeof import('yaml') => load('yaml') as typeof import('yaml');

/** Under these variables, which other programs use too, the yaml package prints all that it reads. */
export function withoutYamlLogs<T>(read: () => T): T {
  const set = ['LOG_STREAM', 'LOG_TOKENS'].filter((name) => process.env[name]);
  const values = Object.fromEntries(set.map((name) => [name, process.env[name]]));
  for (const name of set) delete process.env[name];
  try {
    return read();
  } finally {
    Object.assign(process.env, values);
  }
}

export const iconv = (): typeof import('iconv-lite') =>
  load('iconv-lite') as typeof import('iconv-lite');
