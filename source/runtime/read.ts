// Reading one screen on the controlling terminal.
import {deskView, entryOf, handleDeskEvent, resizeDesk} from '../entry/index.ts';
import type {Ending, ReadOptions} from '../entry/index.ts';
import type {Terminal} from '../terminal/terminal.ts';
import type {Hooks} from './api.ts';
import type {LiveDesk} from './live-desk.ts';
import {rowsOf} from './rows.ts';
import {Tty} from './tty.ts';

/** `isOn` is for a refusal. A `beep` link rings in any case. */
type Sound = Readonly<{isOn: boolean; hertz: number; milliseconds: number}>;

export type Read = ReadOptions & Readonly<{hooks?: Hooks; sound?: () => Sound}>;

function draw(live: LiveDesk, terminal: Terminal): void {
  const {rows, cols} = live.desk.size;
  if (rows !== terminal.rows || cols !== terminal.cols) live.desk = resizeDesk(live.desk, terminal);
  const view = deskView(live.desk);
  terminal.setBlockCursor(entryOf(live.desk).request?.cursor === 'bold');
  terminal.draw({rows: rowsOf(view), cursor: view.cursor});
}

function show(live: LiveDesk, read: Read): Tty {
  // A hook may have closed it, to run another program.
  const tty = Tty.open({onResize: (terminal) => draw(live, terminal)});
  const {error, bells} = live.desk;
  const sound = read.sound?.();
  draw(live, tty.terminal);
  const rings = bells + (error && sound?.isOn ? 1 : 0);
  for (let ring = 0; ring < rings; ring++) tty.terminal.beep(sound);
  return tty;
}

/** One of the three calls, on the controlling terminal. */
export async function readOnTerminal(live: LiveDesk, read: Read): Promise<Ending> {
  live.desk = resizeDesk(live.desk, Tty.open().terminal);
  live.begin(read);
  while (!live.desk.ending) {
    const tty = show(live, read);
    if (live.desk.awaiting) {
      await live.runHook(read.hooks);
    } else {
      const event = await tty.nextEvent();
      live.desk = handleDeskEvent(live.desk, event);
    }
  }
  show(live, read);
  live.store();
  return live.desk.ending;
}
