import {execFile} from 'node:child_process';
import {join} from 'node:path';
import {root} from './folder.js';

export const scrpaintPath = join(root, 'bin/scrpaint.js');

/** Runs a program with no terminal. Resolves to `{status, stdout, stderr}`, whatever the status. */
export function runCommand(command, args, options = {}) {
  return new Promise((resolve) => {
    const child = execFile(
      command,
      args,
      {maxBuffer: 2 ** 28, ...options},
      (error, stdout, stderr) =>
        resolve({status: error ? (error.code ?? error.signal) : 0, stdout, stderr}),
    );
    child.stdin.on('error', () => {}).end(options.input);
  });
}

export function scrpaint(args, options) {
  return runCommand(process.execPath, [scrpaintPath, ...args], options);
}
