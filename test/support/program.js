// Generates programs, builds them with the real make, and starts them in a real terminal.
import {createHash} from 'node:crypto';
import {cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync} from 'node:fs';
import {renameSync, rmSync} from 'node:fs';
import {join, resolve} from 'node:path';
import {generateProgram} from '../../source/generator/index.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {runCommand} from './command.js';
import {root, scratchFolder} from './folder.js';
import {startInTerminal} from './terminal.js';

const cache = join(root, 'node_modules/.cache/runtime-objects');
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

/** Objects are shared between folders that compile the same runtime in the same way. */
function cachedObjects(folder, runtime) {
  const hash = createHash('sha256');
  for (const name of readdirSync(join(folder, runtime)).sort()) {
    hash.update(readFileSync(join(folder, runtime, name)));
  }
  const makefile = readFileSync(join(folder, 'Makefile'), 'utf8');
  hash.update(String(makefile.replace(`-I${runtime}`, '').match(/^.*(COMPILE|FLAGS).*$/gm)));
  return join(cache, hash.digest('hex').slice(0, 16));
}

function store(objects, cached) {
  mkdirSync(cache, {recursive: true});
  const staged = mkdtempSync(`${cached}-`);
  cpSync(objects, staged, {recursive: true, filter: (path) => !path.endsWith('.d')});
  try {
    renameSync(staged, cached);
  } catch {
    // Another test file stored them first.
    rmSync(staged, {recursive: true});
  }
}

async function runMake(folder) {
  const runtime = readdirSync(folder).find((name) => existsSync(join(folder, name, 'scrpaint.h')));
  const objects = join(folder, `.build/${runtime}`);
  const cached = runtime && cachedObjects(folder, runtime);
  if (cached && existsSync(cached) && !existsSync(objects)) {
    cpSync(cached, objects, {recursive: true});
  }
  const {status, stdout, stderr} = await runCommand('make', ['-j2'], {cwd: folder});
  // Free Pascal complains on stdout.
  const complaints =
    stderr + (stdout.match(/^.*\b(warning|note|error|fatal):.*\n/gim) ?? []).join('');
  if (status !== 0 || complaints) throw new Error(`make ended with ${status}:\n${complaints}`);
  if (cached && !existsSync(cached)) store(objects, cached);
  return stdout;
}

/** Runs make, one at a time, and gives what it printed. Rejects on any error or warning. */
export function make(folder) {
  const build = lastBuild.then(() => runMake(folder));
  lastBuild = build.catch(() => {});
  return build;
}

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
