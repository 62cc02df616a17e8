// Where output goes, as a Redirect procedure returns it, and how a finished file gets there.
import {completeProcedure} from '../../model/app/application.ts';
import type {Running} from '../running.ts';

/** Shows a text file under that title, until the person leaves it. */
export async function showFile({session}: Running, path: string, title: string): Promise<void> {
  // No procedure or screen of the user's can have this name.
  await session.run(completeProcedure({name: '_View', template: 'view', title}), {path});
}
