// This engine runs Source and External, which are the user's code, and ToDo, which stands for a
// procedure that is not written yet.
import {tell} from './ask.ts';
import {cancelled, type Result} from './call.ts';
import type {Running} from './running.ts';

export async function runCodeProcedure(running: Running): Promise<Result> {
  const {session, stage, procedure} = running;
  const {name, template} = procedure;
  if (template !== 'todo' && session.code) return session.code.run(running);
  const kind = template === 'source' ? 'procedure_source' : 'procedure_external';
  const text =
    template === 'todo'
      ? running.phrase('procedure_todo', {name})
      : `${running.phrase(kind, {name})}\n${running.phrase('procedure_elsewhere')}`;
  await tell(stage, text, 'note');
  return cancelled;
}
