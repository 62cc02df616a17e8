// The C engine with no terminal, under AddressSanitizer and UBSan. driver.c has the commands.
import {execFileSync} from 'node:child_process';
import {join} from 'node:path';
import {root} from '../support/folder.js';
import {compiled, sanitized, shipped, strict} from '../support/objects.js';

// Noting where each block was allocated, and holding much freed memory, is most of the time.
const env = {ASAN_OPTIONS: 'malloc_context_size=0:quarantine_size_mb=8', ...process.env};

let driver;

/** The first command builds it, unless this has been called with more flags. */
export function buildDriver(...flags) {
  driver = compiled('cc', {
    flags: ['-std=c99', '-DSP_OMIT_TERMINAL', ...strict, ...sanitized, ...flags],
    sources: [shipped('c/scrpaint.c'), join(root, 'test/runtime/driver.c')],
    includes: [join(root, 'templates/runtime/c'), join(root, 'test/runtime')],
  });
}

const hex = (value) => Buffer.from(Buffer.isBuffer(value) ? value : String(value)).toString('hex');

/** Runs commands, each a name and its arguments, and returns the lines of the answer. */
export function drive(commands) {
  if (!driver) buildDriver();
  const input = commands.map(([name, ...args]) => `${[name, ...args.map(hex)].join('\t')}\n`);
  return execFileSync(driver, {env, input: input.join(''), encoding: 'utf8', maxBuffer: 2 ** 28})
    .trimEnd()
    .split('\n');
}
