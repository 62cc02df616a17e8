// The painter's start, a typed key and a first menu, with no terminal.
import {loadScreenFile} from '../model/load.ts';
import {packagePath} from '../model/package-root.ts';
import {abilitiesOf} from '../terminal/abilities.ts';
import {Display} from '../terminal/display.ts';
import * as ink from '../ui/ink-layers.tsx';
import {findRecoveries} from '../ui/painter/recovery-files.ts';
import {reduce} from '../ui/painter/reduce.ts';
import {newPainter} from '../ui/painter/state.ts';
import {View} from '../ui/painter/view.ts';
import {followCursor} from '../ui/painter/viewport.ts';
import {readArguments} from './arguments.ts';
import {painter as paint} from './commands.ts';

export async function rehearsePainting(): Promise<void> {
  await paint.load();
  const size = {rows: 24, cols: 80};
  const display = new Display(size.rows, size.cols, abilitiesOf({TERM: 'xterm-256color'}));
  for (const name of ['test.scr', 'order.scr', 'settings.scr']) {
    const path = packagePath('screens', name);
    readArguments(undefined, paint, [path]);
    findRecoveries(path);
    const view = new View();
    const painter = followCursor(newPainter(size, path, loadScreenFile(path)));
    display.update(view.frame(await reduce(painter, {type: 'text', text: 'a'})));
    view.ink = ink;
    display.update(view.frame(await reduce(painter, {type: 'key', key: 'alt+f'})));
  }
}
