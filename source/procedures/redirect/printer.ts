// This file prints through the system's `lp`.
import {spawn} from 'node:child_process';
import {closeSync, openSync} from 'node:fs';
import {errorCode, errorMessage, UserError} from '../../model/errors.ts';
import {fit} from '../../model/text/fit.ts';
import {phrase} from '../../model/locale/phrase.ts';
import type {Locale} from '../../model/locale/locale.ts';
import {fileFailure} from '../file-failure.ts';
import {tell} from '../ask.ts';
import type {Running} from '../running.ts';

const policy = 30_000;
const longestReply = 300;

function runLp(locale: Locale, input: number, title: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const lp = spawn('lp', ['-t', title], {stdio: [input, 'pipe', 'pipe']});
    const said = {stdout: '', stderr: ''};
    const reply = (text: string): string => fit(text.trim().replaceAll(/\s+/g, ' '), longestReply);
    const fail = (why: string): void => {
      clearTimeout(timer);
      reject(new UserError(phrase(locale, 'print_failed', {reason: why.replace(/\.$/, '')})));
    };
    const timer = setTimeout(() => {
      lp.kill('SIGKILL');
      fail(phrase(locale, 'lp_silent'));
    }, policy);
    for (const name of ['stdout', 'stderr'] as const)
      lp[name]!.setEncoding('utf8').on('data', (text: string) => (said[name] += text));
    lp.on('error', (error) =>
      fail(
        errorCode(error) === 'ENOENT'
          ? phrase(locale, 'lp_missing')
          : phrase(locale, 'lp_not_started', {reason: errorMessage(error)}),
      ),
    );
    lp.on('close', (status, signal) => {
      if (status !== 0)
        return fail(reply(said.stderr) || phrase(locale, 'lp_failed', {status: signal ?? status!}));
      clearTimeout(timer);
      resolve(reply(said.stdout));
    });
  });
}

/**
 * The result is what `lp` answered, such as the job's number. A failure throws a `UserError`. The
 * file is kept either way.
 */
export async function printFile(locale: Locale, path: string, title: string): Promise<string> {
  let input: number;
  try {
    input = openSync(path, 'r');
  } catch (error) {
    throw fileFailure(locale, 'print', path, error);
  }
  return runLp(locale, input, title).finally(() => closeSync(input));
}

/**
 * The person is told how it went. If the result is false, the caller shows the file, so that it is
 * not lost.
 */
export async function sendToPrinter(
  {stage, locale}: Running,
  path: string,
  title: string,
): Promise<boolean> {
  try {
    const reply = await printFile(locale, path, title);
    await tell(stage, `${phrase(locale, 'report_printed', {title})}\n${reply}`.trim(), 'note');
    return true;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    await tell(stage, `${error.message}\n${phrase(locale, 'report_shown_instead')}`);
    return false;
  }
}
