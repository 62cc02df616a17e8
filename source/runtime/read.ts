import {handleEvent, resizeEntry, viewOf, type Ending, type ReadOptions} from '../entry/index.ts';
import type {Terminal} from '../terminal/terminal.ts';
import type {Hooks} from './api.ts';
import type {LiveScreen} from './live-screen.ts';
import {rowsOf} from './rows.ts';
import {Tty} from './tty.ts';

export type Read = ReadOptions &
  Readonly<{hooks?: Hooks; onRefusal?: (terminal: Terminal) => void}>;

function draw(screen: LiveScreen, terminal: Terminal): void {
  const {rows, cols} = screen.entry.size;
  if (rows !== terminal.rows || cols !== terminal.cols) {
    screen.entry = resizeEntry(screen.entry, terminal);
  }
  const view = viewOf(screen.entry);
  terminal.setBlockCursor(screen.entry.request?.cursor === 'bold');
  terminal.draw({rows: rowsOf(view), cursor: view.cursor});
}

/** One of the three calls, on the controlling terminal. */
export async function readOnTerminal(screen: LiveScreen, read: Read): Promise<Ending> {
  screen.entry = resizeEntry(screen.entry, Tty.open().terminal);
  screen.begin(read);
  while (!screen.entry.ending) {
    // A hook may have closed it, to run another program.
    const tty = Tty.open();
    tty.onResize = () => draw(screen, tty.terminal);
    draw(screen, tty.terminal);
    if (screen.entry.error) read.onRefusal?.(tty.terminal);
    if (screen.entry.awaiting) {
      await screen.runHook(read.hooks);
    } else {
      const event = await tty.nextEvent();
      screen.entry = handleEvent(screen.entry, event);
    }
  }
  draw(screen, Tty.open().terminal);
  screen.store();
  return screen.entry.ending;
}
