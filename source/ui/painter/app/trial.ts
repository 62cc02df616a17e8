// A trial runs a procedure inside the painter. Its one transaction is never committed, so that even
// a crash or a kill leaves the database as it was.
import {openDatabase} from '../../../database/open.ts';
import type {Attendance} from '../../../database/types.ts';
import type {EntryView} from '../../../entry/index.ts';
import type {Procedure} from '../../../model/app/application.ts';
import {localeOf} from '../../../model/locale/locale.ts';
import {onAllowedGrounds} from '../../../procedures/grounds.ts';
import {startSession} from '../../../procedures/engines.ts';
import {Stage} from '../../../procedures/stage.ts';
import {escapeDelayOf} from '../../../terminal/abilities.ts';
import {rowOf, type Frame} from '../../../terminal/row.ts';
import {failureText} from '../../fault.ts';
import {say, warn, type Painter, type Preview, type PreviewHost} from '../state.ts';

export async function startTrial(
  painter: Painter,
  procedure: Procedure,
  where: string,
  attendance: Attendance,
): Promise<Painter> {
  const {file} = painter.editor;
  const frameOf = (view: EntryView): Frame => ({
    rows: onAllowedGrounds(view, file).rows.map(rowOf),
    cursor: view.cursor,
  });
  let host: PreviewHost | undefined;
  let frame: Frame | undefined;
  const stage = new Stage(painter.size, {
    draw(view) {
      frame = frameOf(view);
      host?.draw();
    },
    beep: () => host?.beep(),
    escapeDelay: escapeDelayOf(process.env),
    locale: localeOf(file),
  });
  const onNote = (note: string): void => stage.note(note);
  const database = await openDatabase(where, file, {...attendance, rollsBack: true, onNote});
  let interrupt: () => void;
  const interrupted = new Promise<void>((resolve) => (interrupt = resolve));

  const preview: Preview = {
    frame({rows, cols}) {
      if (rows !== stage.size.rows || cols !== stage.size.cols) {
        stage.send({type: 'resize', rows, cols});
        frame = undefined;
      }
      return (frame ??= frameOf(stage.view));
    },
    handle(current, event) {
      if (event.type !== 'key' || event.key !== 'ctrl+c') stage.send(event);
      else {
        stage.takeUnhandled();
        interrupt();
        stage.close();
      }
      return current;
    },
    async run(given) {
      host = given;
      stage.watch(database);
      let failure: string | undefined;
      const fail = (error: unknown): void => {
        failure ??= failureText(`${procedure.name} failed`, error);
      };
      try {
        await Promise.race([startSession(file, database, stage).run(procedure), interrupted]);
      } catch (error) {
        fail(error);
        // The unread keys were meant for the procedure, and must not be typed on the canvas.
        stage.takeUnhandled();
      }
      stage.close();
      await database.close().catch(fail);
      const leave = (current: Painter): Painter => {
        const back = {...current, preview: undefined, dialogs: painter.dialogs};
        return failure
          ? warn(back, failure)
          : say(back, 'Every change to the database is rolled back.');
      };
      return {leave, unhandled: stage.takeUnhandled()};
    },
  };
  return {...painter, dialogs: [], preview};
}
