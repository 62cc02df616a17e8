// An application on the controlling terminal.
import {noDatabase} from '../database/none.ts';
import {openDatabase} from '../database/open.ts';
import type {ScreenFile} from '../model/types.ts';
import {onAllowedGrounds} from '../procedures/grounds.ts';
import type {UserCode} from '../procedures/hooks.ts';
import {findProcedure, Session} from '../procedures/session.ts';
import {Stage} from '../procedures/stage.ts';
import {askPassword} from './ask-password.ts';
import {reportNote} from './report-error.ts';
import {rowsOf} from './rows.ts';
import {Tty} from './tty.ts';

export type ApplicationOptions = Readonly<{db?: string; screen?: string}>;

function stageOn(tty: Tty, file: ScreenFile): Stage {
  const {terminal} = tty;
  const stage = new Stage(terminal, {
    draw: (view) =>
      terminal.draw({rows: rowsOf(onAllowedGrounds(view, file)), cursor: view.cursor}),
    beep: () => terminal.beep(),
  });
  tty.onResize = () => stage.send({type: 'resize', rows: terminal.rows, cols: terminal.cols});
  const pass = async (): Promise<void> => {
    for (;;) stage.send(await tty.nextEvent());
  };
  pass().catch(() => stage.close());
  return stage;
}

export async function runApplication(
  file: ScreenFile,
  {db, screen}: ApplicationOptions,
  code?: UserCode,
): Promise<number> {
  const procedure = findProcedure(file, screen);
  const database =
    db === undefined
      ? noDatabase
      : await openDatabase(db, file, {onCreate: reportNote, askPassword});
  try {
    const stage = stageOn(Tty.open({mouse: file.application.mouse}), file);
    const session = new Session(file, database, stage, code);
    await session.asProgram(() => session.run(procedure));
    return 0;
  } finally {
    Tty.close();
    await database.close();
  }
}
