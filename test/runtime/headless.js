// The C engine with no terminal, under AddressSanitizer and UBSan. driver.c has the commands.
import {execFileSync} from 'node:child_process';
import {mkdtempSync, readdirSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {packagePath} from '../../source/model/files/package-root.ts';

const cFolder = packagePath('templates', 'runtime', 'c');
const needTerminal = ['sp_curses.c', 'sp_input.c', 'sp_signals.c', 'sp_terminal.c'];
const strict = ['-std=c99', '-Wall', '-Wextra', '-pedantic', '-Werror', `-I${cFolder}`];
const sanitized = ['-g', '-fsanitize=address,undefined', '-fno-sanitize-recover=all'];

let driver;

/** The first command builds it, unless this has been called with more flags. */
export function buildDriver(...flags) {
  const folder = mkdtempSync(join(tmpdir(), 'scrpaint-'));
  process.on('exit', () => rmSync(folder, {recursive: true}));
  const sources = readdirSync(cFolder)
    .filter((name) => name.endsWith('.c') && !needTerminal.includes(name))
    .map((name) => join(cFolder, name));
  sources.push(packagePath('test', 'runtime', 'driver.c'));
  const program = join(folder, 'driver');
  execFileSync('cc', [...strict, ...sanitized, ...flags, ...sources, '-o', program]);
  driver = program;
}

const hex = (value) => Buffer.from(Buffer.isBuffer(value) ? value : String(value)).toString('hex');

/** Runs commands, each a name and its arguments, and returns the lines of the answer. */
export function drive(commands) {
  if (!driver) buildDriver();
  const input = commands.map(([name, ...args]) => `${[name, ...args.map(hex)].join('\t')}\n`);
  return execFileSync(driver, {input: input.join(''), encoding: 'utf8', maxBuffer: 2 ** 28})
    .trimEnd()
    .split('\n');
}
