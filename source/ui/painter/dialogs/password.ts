// This dialog asks for a database's password.
import type {Attendance} from '../../../database/types.ts';
import type {DialogAnswer, Objection} from '../../dialog/types.ts';
import {objectionTo} from '../attempt.ts';
import {okOrCancel} from './forms.ts';
import {openDialog, type Painter} from '../state.ts';
import {stoppably} from '../stoppable.ts';

const stars = (typed: string): string => '*'.repeat([...typed].length);

/**
 * Runs `work`, which opens a database. A dialog is data and cannot be awaited, so when a password
 * is missing the work fails, and the dialog's OK runs it again. `typed` maps each prompt to the
 * password that was typed for it.
 */
export async function withPassword<Result extends Painter | Objection>(
  painter: Painter,
  work: (host: Painter, attendance: Attendance) => Promise<Result>,
  typed: ReadonlyMap<string, string> = new Map(),
): Promise<Result | Painter> {
  let prompt = '';
  try {
    const askPassword = (asked: string): Promise<string | undefined> => {
      if (!typed.has(asked)) prompt = asked;
      return Promise.resolve(typed.get(asked));
    };
    const result = await stoppably((signal) => work(painter, {askPassword, signal}));
    if (!prompt) return result;
  } catch (error) {
    if (!prompt) throw error;
  }
  async function press(
    host: Painter,
    {values: {password}}: DialogAnswer,
  ): Promise<Painter | Objection> {
    if (!password) return {objection: 'Password is empty. Type it.'};
    const more = new Map(typed).set(prompt, password);
    const result = await withPassword(host, work, more).catch(objectionTo);
    return 'objection' in result ? {objection: result.objection, box: 'password'} : result;
  }
  return openDialog(painter, {
    title: 'Log in',
    width: 62,
    text: prompt.replace(/: $/, '.'),
    boxes: [{kind: 'text', id: 'password', label: 'Password', disguise: stars}],
    buttons: okOrCancel(press),
  });
}
