import {rowText} from '../../source/terminal/row.ts';
import {newPainter} from '../../source/ui/painter/state.ts';
import {eventsOf} from './keys.js';
import {after} from './painter.js';

const size = {rows: 24, cols: 80};

/** Presses keys that start a test in the painter. `shows` waits until it has drawn those words. */
export async function trial(t, file, database, keys) {
  const painter = await after({...newPainter(size, 'trial.scr', {file}), database}, keys);
  const {preview} = painter;
  let drawn;
  const ended = preview.run({draw: () => drawn?.(), beep() {}});
  const text = () => preview.frame(size).rows.map(rowText).join('\n');
  const type = (script) => eventsOf(script).forEach((event) => preview.handle(painter, event));
  return {
    type,
    async shows(pattern) {
      while (!pattern.test(text())) await new Promise((resolve) => (drawn = resolve));
      t.regex(text(), pattern);
    },
    async leave() {
      type('<ctrl+c>');
      return (await ended).leave(painter);
    },
  };
}
