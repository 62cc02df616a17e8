// Compiled runtimes, which all test files and later runs share.
//
// A file is known by the digest of all that made it, this machine's compiler included, so none is
// ever out of date. It arrives by a rename, so two test files that make it at once do no harm.
import {execFileSync} from 'node:child_process';
import {createHash, randomUUID} from 'node:crypto';
import {copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync} from 'node:fs';
import {hostname} from 'node:os';
import {dirname, join} from 'node:path';
import {root} from './folder.js';

const cache = join(root, 'node_modules/.cache/compiled');
let machine;

/** Where the file that is made from these texts is kept. */
export function cachedPath(...inputs) {
  machine ??= [hostname(), execFileSync('cc', ['--version'], {encoding: 'utf8'})];
  const hash = createHash('sha256').update(JSON.stringify([machine, inputs]));
  return join(cache, hash.digest('hex').slice(0, 24));
}

function fill(path, write) {
  mkdirSync(cache, {recursive: true});
  const staged = `${path}-${randomUUID()}`;
  write(staged);
  renameSync(staged, path);
}

export const keepCopy = (file, path) => fill(path, (staged) => copyFileSync(file, staged));

export const headersIn = (folder) =>
  readdirSync(folder, {recursive: true})
    .filter((name) => /\.(h|hpp)$/.test(name))
    .sort()
    .map((name) => readFileSync(join(folder, name), 'utf8'));

export const strict = ['-Wall', '-Wextra', '-pedantic', '-Werror'];
export const sanitized = ['-g', '-fsanitize=address,undefined', '-fno-sanitize-recover=all'];

/** A file of a runtime, joined as generated folders have it. */
export const shipped = (path) => join(root, 'dist/native', path);

/**
 * Gives the path of the object or program that a compiler makes. `sources` may hold the results of
 * other calls, and `includes` are the folders of their headers.
 */
export function compiled(compiler, {flags, sources, includes = [], libraries = []}) {
  const texts = sources.map((path) =>
    dirname(path) === cache ? path : readFileSync(path, 'utf8'),
  );
  const path = cachedPath(compiler, flags, libraries, texts, includes.map(headersIn));
  const words = [...flags, ...includes.map((folder) => `-I${folder}`), ...sources, ...libraries];
  if (!existsSync(path)) {
    fill(path, (staged) => execFileSync(compiler, [...words, '-o', staged], {stdio: 'pipe'}));
  }
  return path;
}
