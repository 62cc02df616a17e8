// This file reads one screen on the controlling terminal.
import {desktopView, entryOf, handleDesktopEvent, resizeDesktop} from '../entry/index.ts';
import type {Ending, ReadOptions} from '../entry/index.ts';
import type {Terminal} from '../terminal/terminal.ts';
import type {Hooks} from './api.ts';
import type {LiveDesktop} from './live-desktop.ts';
import {terminalRowsOf} from './rows.ts';
import {Tty} from './tty.ts';

/** `isOn` decides whether a refusal rings. A `beep` link rings in any case. */
type Sound = Readonly<{isOn: boolean; hertz: number; milliseconds: number}>;

export type Read = ReadOptions & Readonly<{hooks?: Hooks; sound?: () => Sound}>;

function draw(live: LiveDesktop, terminal: Terminal): void {
  const {rows, cols} = live.desktop.size;
  if (rows !== terminal.rows || cols !== terminal.cols)
    live.desktop = resizeDesktop(live.desktop, terminal);
  const view = desktopView(live.desktop);
  terminal.setBlockCursor(entryOf(live.desktop).request?.cursor === 'bold');
  terminal.draw({rows: terminalRowsOf(view), cursor: view.cursor});
}

export function showDesktop(live: LiveDesktop, read: Read = {}): Tty {
  // A hook may have closed the terminal, to run another program.
  const tty = Tty.open({onResize: (terminal) => draw(live, terminal)});
  const {error, bells} = live.desktop;
  const sound = read.sound?.();
  draw(live, tty.terminal);
  const rings = bells + (error && sound?.isOn ? 1 : 0);
  for (let ring = 0; ring < rings; ring++) tty.terminal.beep(sound);
  return tty;
}

/** This does one read of a screen, a field or a key, and runs the hooks that it awaits. */
export async function readOnTerminal(live: LiveDesktop, read: Read): Promise<Ending> {
  live.desktop = resizeDesktop(live.desktop, Tty.open().terminal);
  live.begin(read);
  while (!live.desktop.ending) {
    const tty = showDesktop(live, read);
    if (live.desktop.awaiting) {
      await live.runHook(read.hooks);
    } else {
      const event = await tty.nextEvent();
      live.desktop = handleDesktopEvent(live.desktop, event);
    }
  }
  showDesktop(live, read);
  live.store();
  return live.desktop.ending;
}
