// An application on the controlling terminal.
import {openDatabase} from '../database/open.ts';
import type {View} from '../entry/index.ts';
import {backgroundOf, colors, foregroundOf, markOf, style, type Style} from '../model/style.ts';
import type {ScreenFile} from '../model/types.ts';
import {findProcedure, Session} from '../procedures/session.ts';
import {Stage} from '../procedures/stage.ts';
import {rowsOf} from './rows.ts';
import {Tty} from './tty.ts';

export type ApplicationOptions = Readonly<{db: string; screen?: string}>;

function onDarkGround(packed: Style): Style {
  const ground = backgroundOf(packed);
  return style(foregroundOf(packed), ground && colors[colors.indexOf(ground) % 8], markOf(packed));
}

function darkened(view: View): View {
  const rows = view.rows.map((spans) =>
    spans.map(({text, style}) => ({text, style: onDarkGround(style)})),
  );
  return {...view, rows};
}

function stageOn(tty: Tty, {application}: ScreenFile): Stage {
  const {terminal} = tty;
  const stage = new Stage(terminal, {
    draw(view) {
      const rows = rowsOf(application.bright_backgrounds ? view : darkened(view));
      terminal.draw({rows, cursor: view.cursor});
    },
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
): Promise<number> {
  const procedure = findProcedure(file, screen);
  const database = await openDatabase(db, file);
  try {
    const stage = stageOn(Tty.open({mouse: file.application.mouse}), file);
    await new Session(file, database, stage).run(procedure);
    return 0;
  } finally {
    Tty.close();
    await database.close();
  }
}
