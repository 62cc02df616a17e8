// Goes through the painter's start and a run of the generator, with no terminal and no writing, so
// that the build can keep their compiled code.
import {loadScreenFile} from '../model/load.ts';
import {packagePath} from '../model/package-root.ts';
import {abilitiesOf} from '../terminal/abilities.ts';
import {Display} from '../terminal/display.ts';
import {findRecoveries} from '../ui/painter/recovery-files.ts';
import {reduce} from '../ui/painter/reduce.ts';
import {newPainter} from '../ui/painter/state.ts';
import {View} from '../ui/painter/view.ts';
import {followCursor} from '../ui/painter/viewport.ts';
import {readArguments} from './arguments.ts';
import {painter as paint} from './commands.ts';

export async function rehearse(): Promise<void> {
  await paint.load();
  const size = {rows: 24, cols: 80};
  const display = new Display(size.rows, size.cols, abilitiesOf({TERM: 'xterm-256color'}));
  for (const name of ['test.scr', 'order.scr', 'settings.scr']) {
    const path = packagePath('screens', name);
    readArguments(undefined, paint, [path]);
    findRecoveries(path);
    const painter = followCursor(newPainter(size, path, loadScreenFile(path)));
    display.update(new View().frame(await reduce(painter, {type: 'text', text: 'a'})));
  }
  const {generateProgram} = await import('../generator/index.ts');
  const path = packagePath('screens', 'test.scr');
  generateProgram(loadScreenFile(path).file, path, {
    out: packagePath('dist', 'unwritten'),
    dryRun: true,
  });
}
