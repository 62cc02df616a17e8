// The packages here are loaded only when they are first used, to keep the start quick.

let loader: NodeJS.Require | undefined;

const ownLoader = (): NodeJS.Require =>
  (loader ??= process.getBuiltinModule('node:module').createRequire(import.meta.url));

/** Use this for a package that would delay the first frame, and that most runs never need. */
export const loadPackage = (name: string): unknown => ownLoader()(name);

/** Finding a package's file does not run it. This throws if the package is not installed. */
export const locatePackage = (name: string): string => ownLoader().resolve(name);

export const yaml = (): typeof import('yaml') => loadPackage('yaml') as typeof import('yaml');

/**
 * The yaml package prints all that it reads if these variables, which other programs use, are set.
 */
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
  loadPackage('iconv-lite') as typeof import('iconv-lite');
