// Lets a test import the source. Each test file has a process of its own, and tsx would cost each a
// second more than these hooks, which only read what an earlier one has compiled.
import {createHash} from 'node:crypto';
import {existsSync, mkdirSync, readFileSync, renameSync, writeFileSync} from 'node:fs';
import {register} from 'node:module';
import {fileURLToPath} from 'node:url';
import {isMainThread} from 'node:worker_threads';

const cache = fileURLToPath(new URL('../../node_modules/.cache/typescript', import.meta.url));

async function compiled(path) {
  const text = readFileSync(path, 'utf8');
  const options = {
    loader: path.endsWith('x') ? 'tsx' : 'ts',
    jsx: 'automatic',
    target: 'node20',
    sourcefile: path,
    sourcemap: 'inline',
    sourcesContent: false,
    tsconfigRaw: {compilerOptions: {verbatimModuleSyntax: true}},
  };
  const kept = `${cache}/${createHash('sha1')
    .update(JSON.stringify([options, text]))
    .digest('hex')}`;
  if (existsSync(kept)) return readFileSync(kept, 'utf8');
  const {code} = await (await import('esbuild')).transform(text, options);
  mkdirSync(cache, {recursive: true});
  // Another test may be reading it.
  writeFileSync(`${kept}.${process.pid}`, code);
  renameSync(`${kept}.${process.pid}`, kept);
  return code;
}

/** Node calls this in a thread of its own. */
export async function load(url, context, next) {
  if (!/^file:.*\.tsx?$/.test(url)) return next(url, context);
  return {format: 'module', source: await compiled(fileURLToPath(url)), shortCircuit: true};
}

if (isMainThread) register(import.meta.url);
