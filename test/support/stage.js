import {localeOf} from '../../source/model/locale/locale.ts';
import {startSession} from '../../source/procedures/engines.ts';
import {findProcedure} from '../../source/procedures/session.ts';
import {Stage, StageClosed} from '../../source/procedures/stage.ts';
import {eventsOf} from './keys.js';

/** Runs a procedure with no terminal. `type` resolves once its keys have all been handled. */
export async function startProcedure(
  t,
  file,
  database,
  name,
  {rows = 24, cols = 80, request, code} = {},
) {
  const stage = new Stage(
    {rows, cols},
    {draw() {}, beep: () => app.beeps++, locale: localeOf(file)},
  );
  if (database) stage.watch(database);
  const session = startSession(file, database, stage, code);
  const app = {
    stage,
    session,
    beeps: 0,
    /** Undefined until the procedure has returned. */
    result: undefined,
    get lines() {
      return stage.view.rows.map((spans) =>
        spans
          .map(({text}) => text)
          .join('')
          .trimEnd(),
      );
    },
    get text() {
      return app.lines.join('\n');
    },
    async type(script) {
      for (const event of eventsOf(script)) stage.send(event);
      await Promise.race([stage.idle(), ended]);
    },
  };
  const ended = session.run(findProcedure(file, name), request).then(
    (result) => (app.result = result),
    (error) => {
      if (!(error instanceof StageClosed)) throw error;
    },
  );
  t.teardown(() => stage.close());
  await app.type('');
  return app;
}
