import {createRequire} from 'node:module';

// These take longer to load than the first frame may, and most runs never need them.
const load = createRequire(import.meta.url);

export const yaml = (): typeof import('yaml') => load('yaml') as typeof import('yaml');

export const iconv = (): typeof import('iconv-lite') =>
  load('iconv-lite') as typeof import('iconv-lite');
