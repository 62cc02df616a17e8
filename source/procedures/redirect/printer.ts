// This file prints through the system's `lp`.
import {spawn} from 'node:child_process';
import {closeSync, openSync} from 'node:fs';
import {errorCode, errorMessage, fileError, UserError} from '../../model/errors.ts';
import {fit} from '../../model/text/fit.ts';
import {tell} from '../ask.ts';
import type {Running} from '../running.ts';

const policy = 30_000;
const longestReply = 300;

function runLp(input: number, title: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const lp = spawn('lp', ['-t', title], {stdio: [input, 'pipe', 'pipe']});
    const said = {stdout: '', stderr: ''};
    const reply = (text: string): string => fit(text.trim().replaceAll(/\s+/g, ' '), longestReply);
    const fail = (why: string): void => {
      clearTimeout(timer);
      reject(new UserError(`Cannot print: ${why.replace(/\.$/, '')}.`));
    };
    const timer = setTimeout(() => {
      lp.kill('SIGKILL');
      fail('lp does not answer. Check the printer');
    }, policy);
    for (const name of ['stdout', 'stderr'] as const)
      lp[name]!.setEncoding('utf8').on('data', (text: string) => (said[name] += text));
    lp.on('error', (error) =>
      fail(
        errorCode(error) === 'ENOENT'
          ? 'there is no lp command. Install CUPS, or choose a file'
          : `lp does not start (${errorMessage(error)})`,
      ),
    );
    lp.on('close', (status, signal) => {
      if (status !== 0) return fail(reply(said.stderr) || `lp failed with ${signal ?? status}`);
      clearTimeout(timer);
      resolve(reply(said.stdout));
    });
  });
}

/**
 * The result is what `lp` answered, such as the job's number. A failure throws a `UserError`. The
 * file is kept either way.
 */
export async function printFile(path: string, title: string): Promise<string> {
  let input: number;
  try {
    input = openSync(path, 'r');
  } catch (error) {
    throw fileError('print', path, error);
  }
  return runLp(input, title).finally(() => closeSync(input));
}

/**
 * The person is told how it went. If the result is false, the caller shows the file, so that it is
 * not lost.
 */
export async function sendToPrinter(
  {stage}: Running,
  path: string,
  title: string,
): Promise<boolean> {
  try {
    const reply = await printFile(path, title);
    await tell(stage, `${title} is sent to the printer.\n${reply}`.trim(), 'note');
    return true;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    await tell(stage, `${error.message}\nIt is shown instead, and can be printed from there.`);
    return false;
  }
}
