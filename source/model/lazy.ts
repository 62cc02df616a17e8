let loader: NodeJS.Require | undefined;

/** For packages that take longer to load than the first frame may, and that most runs never need. */
export function load(name: string): unknown {
  loader ??= process.getBuiltinModule('node:module').createRequire(import.meta.url);
  return loader(name);
}

export const yaml = (): typeof import('yaml') => load('yaml') as typeof import('yaml');

export const iconv = (): typeof import('iconv-lite') =>
  load('iconv-lite') as typeof import('iconv-lite');
