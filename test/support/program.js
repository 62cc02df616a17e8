// Generates programs, builds them with the real make, and starts them in a real terminal.
import {copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync} from 'node:fs';
import {dirname, join, resolve} from 'node:path';
import {generateProgram} from '../../source/generator/index.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {runCommand} from './command.js';
import {scratchFolder} from './folder.js';
import {cachedPath, headersIn, keepCopy} from './objects.js';
import {startInTerminal} from './terminal.js';

// Optimising and debugging information take most of a compiler's time.
const quickly = {CFLAGS: '-O0', CXXFLAGS: '-O0', PFLAGS: '-O-', COBFLAGS: '-A -g0'};
let lastBuild = Promise.resolve();

/** A screen file from its keys, which are written as in the file: `{screens: [{name: 'A'}]}`. */
export function screenFile(keys) {
  return parseScreenFile(JSON.stringify({scrpaint: 1, ...keys}), 'test.scr');
}

/** Generates into a new folder, or into `request.out`. The report's `folder` is absolute. */
export function generate(t, keys, request = {}) {
  const out = request.out ?? scratchFolder(t);
  const report = generateProgram(screenFile(keys), 'test.scr', {...request, out});
  return {...report, folder: resolve(report.folder)};
}

/** The runtime's objects that make has yet to build, each with its place in the shared cache. */
function missingObjects(folder) {
  const runtime = readdirSync(folder).find((name) => existsSync(join(folder, name, 'scrpaint.h')));
  if (!runtime) return [];
  const read = (...path) => readFileSync(join(folder, ...path), 'utf8');
  const rules = ['Makefile', 'local.mk'].filter((name) => existsSync(join(folder, name)));
  const flags = rules.flatMap(
    (name) =>
      read(name)
        .replace(`-I${runtime}`, '')
        .match(/^(COMPILE|C\w*FLAGS)\b.*|^\t\$\(CC\).* -c -o \S+ \S+$/gm) ?? [],
  );
  const headers = headersIn(join(folder, runtime));
  return readdirSync(join(folder, runtime))
    .filter((name) => /\.(c|cpp)$/.test(name))
    .map((name) => ({
      object: join(folder, '.build', runtime, `${name}.o`),
      cached: cachedPath(quickly, flags, headers, read(runtime, name)),
    }))
    .filter(({object}) => !existsSync(object));
}

async function runMake(folder, env) {
  const {status, stdout, stderr} = await runCommand('make', ['-j2'], {cwd: folder, env});
  // Free Pascal complains on stdout.
  const complaints =
    stderr + (stdout.match(/^.*\b(warning|note|error|fatal):.*\n/gim) ?? []).join('');
  if (status !== 0 || complaints) throw new Error(`make ended with ${status}:\n${complaints}`);
  return stdout;
}

async function makeQuickly(folder) {
  const objects = missingObjects(folder);
  for (const {object, cached} of objects.filter(({cached}) => existsSync(cached))) {
    mkdirSync(dirname(object), {recursive: true});
    copyFileSync(cached, object);
  }
  const stdout = await runMake(folder, {...process.env, ...quickly});
  for (const {object, cached} of objects) {
    if (existsSync(object) && !existsSync(cached)) keepCopy(object, cached);
  }
  return stdout;
}

function inTurn(work) {
  const build = lastBuild.then(work);
  lastBuild = build.catch(() => {});
  return build;
}

/**
 * Runs make, one at a time, and gives what it printed. Rejects on any error or warning. Nothing is
 * optimised, and the runtime's objects come from the cache.
 */
export const make = (folder) => inTurn(() => makeQuickly(folder));

/** The same as a user runs it: with the Makefile's own flags, and nothing from the cache. */
export const makeFromNothing = (folder, env) =>
  inTurn(() => runMake(folder, {...process.env, ...env}));

export async function buildProgram(t, keys, request) {
  const program = generate(t, keys, request);
  await make(program.folder);
  return program;
}

/** Starts a built program. `result()` waits for its end, and gives `{status, stdout}`. */
export function startProgram(t, {folder, name}, args = [], options = {}) {
  const stdout = join(scratchFolder(t), 'stdout');
  const script = 'out=$1; shift; exec "$@" > "$out"';
  const words = ['-c', script, 'sh', stdout, join(folder, name), ...args];
  const terminal = startInTerminal(t, 'sh', words, {cwd: folder, ...options});
  terminal.result = async () => {
    const {exitCode, signal} = await terminal.ended();
    return {status: signal ? 128 + signal : exitCode, stdout: readFileSync(stdout, 'utf8')};
  };
  return terminal;
}
