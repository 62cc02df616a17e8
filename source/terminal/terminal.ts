// The rest of scrpaint uses the terminal through this file: events come in, and frames go out.
import type {TerminalEvent} from '../model/event.ts';
import {abilitiesOf, escapeDelayOf, isRemote} from './abilities.ts';
import {Decoder, type DecoderOptions} from './decoder.ts';
import {
  openDevice,
  type Device,
  type DeviceName,
  type Listeners,
  type TerminalSize,
} from './device.ts';
import {Display, clearDisplay} from './display.ts';
import {exitAsHungUp, watchEndings} from './endings.ts';
import {hasMouse, mouseOff, mouseOn} from './mouse.ts';
import {TerminalWriter} from './writer.ts';
import {answer} from './pacer.ts';
import type {Frame} from './row.ts';

export type TerminalOptions = {
  /** The events of one read come as one batch. */
  onEvents: (events: TerminalEvent[]) => void;
  /**
   * This is called when the process is about to end with the terminal still open. Only synchronous
   * work is done. Any text that it returns goes to stderr once the terminal is restored.
   */
  onEnd: () => string | void;
  onToken?: DecoderOptions['onToken'];
  device?: DeviceName;
  /**
   * A guest runs inside someone's program or script. It does not keep the process alive, and it
   * reads a byte at a time, so that keys typed ahead of closing stay for whatever runs next.
   */
  isGuest?: boolean;
  /** If this is true, mouse events are asked for, where the terminal has them. */
  mouse?: boolean;
};

// This takes the alternate screen, turns wrapping off, and asks for bracketed paste.
const enter = '\x1b[?1049h\x1b[?7l\x1b[?2004h';
// Clearing first leaves a tidy screen on terminals that have no alternate one.
const leave = `${clearDisplay}\x1b[?2004l\x1b[?1049l\x1b[?7h\x1b[?25h`;

/**
 * This class holds the real terminal, from taking it over to giving it back. The painter owns one,
 * and so does the runtime's `Tty`. The owner gets events and draws frames, while the class deals
 * with resizes, suspending and slow lines.
 */
class Terminal {
  readonly #onEvents: TerminalOptions['onEvents'];
  readonly #abilities = abilitiesOf(process.env);
  readonly #decoder: Decoder;
  readonly #device: Device;
  readonly #writer: TerminalWriter;
  readonly #unwatchEndings: () => void;
  readonly #signals = {
    SIGWINCH: (): void => this.#repaint(),
    SIGTSTP: (): void => this.#stop(process.pid),
    SIGCONT: (): void => this.#resumeSoon(),
  };
  #state: 'active' | 'away' | 'closed' = 'away';
  #size: TerminalSize;
  #display: Display | undefined;
  #wanted: Frame | undefined;
  #resumption: NodeJS.Timeout | undefined;
  #hasBlockCursor = false;
  #wantsMouse = false;

  constructor({
    onEvents,
    onEnd,
    onToken,
    device = 'stdio',
    isGuest,
    mouse = false,
  }: TerminalOptions) {
    this.#onEvents = onEvents;
    this.#decoder = new Decoder({
      escapeDelay: escapeDelayOf(process.env),
      onEvents: (events) => {
        // A guest keeps, for its next read, the keys that came while it was leaving.
        if (this.#state === 'active' || isGuest) onEvents(events);
      },
      onToken: (sent, event) =>
        sent === answer ? this.#writer.hearAnswer() : onToken?.(sent, event),
    });
    const listeners: Listeners = {
      onRead: (bytes, count) => this.#decoder.read(bytes, count),
      onHangUp: () => {
        if (this.#state !== 'closed') exitAsHungUp();
      },
    };
    this.#device = openDevice(device, listeners, isGuest);
    this.#writer = new TerminalWriter(this.#device.outputFd, isRemote(process.env), () =>
      this.#send(),
    );
    this.#unwatchEndings = watchEndings(onEnd, () => this.close());
    for (const [signal, listener] of Object.entries(this.#signals)) process.on(signal, listener);
    this.#size = this.#device.size();
    this.setMouse(mouse);
    this.#enter();
    if (!isGuest) this.#writer.greet();
  }

  get rows(): number {
    return this.#size.rows;
  }

  get cols(): number {
    return this.#size.cols;
  }

  /** The frame is cut or padded to fit. On a slow line, a later frame may take its place. */
  draw(frame: Frame): void {
    this.#wanted = frame;
    this.#send();
  }

  /** Only the Linux console can play a tone. */
  beep(tone?: {hertz: number; milliseconds: number}): void {
    if (this.#state !== 'active' || this.#writer.isBehind) return;
    const whole = (number: number): number => Math.max(0, Math.trunc(number) || 0);
    const tuned = tone && `\x1b[10;${whole(tone.hertz)}]\x1b[11;${whole(tone.milliseconds)}]`;
    const canTune = tuned && process.env.TERM?.startsWith('linux');
    this.#writer.write(canTune ? `${tuned}\x07\x1b[10]\x1b[11]` : '\x07');
  }

  /** The cursor becomes a block, or else takes the terminal's own shape. */
  setBlockCursor(isBlock: boolean): void {
    if (this.#state !== 'active' || isBlock === this.#hasBlockCursor) return;
    this.#hasBlockCursor = isBlock;
    const isConsole = process.env.TERM?.startsWith('linux');
    this.#writer.write(isConsole ? `\x1b[?${isBlock ? 6 : 0}c` : `\x1b[${isBlock ? 1 : 0} q`);
  }

  setMouse(isOn: boolean): void {
    if (isOn === this.#wantsMouse || !hasMouse(process.env)) return;
    this.#wantsMouse = isOn;
    if (this.#state === 'active') this.#writer.write(isOn ? mouseOn : mouseOff);
  }

  /** Every cell is sent again, in case something else has written on the screen. */
  redraw(): void {
    this.#repaint();
  }

  /** This stops the whole job, as the shell's Ctrl-Z would, and repaints when it continues. */
  suspend(): void {
    this.#stop(0);
  }

  close(): void {
    if (this.#state === 'closed') return;
    this.#leave('closed');
    clearTimeout(this.#resumption);
    this.#decoder.stop();
    this.#device.close();
    this.#unwatchEndings();
    for (const [signal, listener] of Object.entries(this.#signals)) process.off(signal, listener);
  }

  #send(): void {
    const wanted = this.#wanted;
    if (this.#state !== 'active' || !wanted) return;
    const display = (this.#display ??= new Display(this.rows, this.cols, this.#abilities));
    this.#writer.writeFrame(() => display.update(wanted));
  }

  #enter(): void {
    this.#device.setRaw(true);
    this.#writer.write(this.#wantsMouse ? enter + mouseOn : enter);
    this.#state = 'active';
  }

  #leave(state: 'away' | 'closed'): void {
    this.setBlockCursor(false);
    const wasActive = this.#state === 'active';
    this.#state = state;
    if (!wasActive) return;
    this.#writer.write(this.#wantsMouse ? mouseOff + leave : leave);
    this.#writer.finish();
    this.#writer.awaitAnswers(() => this.#device.readNow());
    this.#device.setRaw(false);
  }

  #repaint(): void {
    if (this.#state !== 'active') return;
    const before = this.#size;
    const {rows, cols} = (this.#size = this.#device.size());
    this.#display = undefined;
    if (rows !== before.rows || cols !== before.cols)
      this.#onEvents([{type: 'resize', rows, cols}]);
    this.#send();
  }

  #stop(pid: number): void {
    if (this.#state !== 'active') return;
    this.#leave('away');
    process.off('SIGTSTP', this.#signals.SIGTSTP);
    process.kill(pid, 'SIGTSTP');
    process.on('SIGTSTP', this.#signals.SIGTSTP);
    // With no shell to continue it, the job is not stopped at all, and no SIGCONT comes.
    this.#resumeSoon();
  }

  /** Resuming waits a moment, since `kill %1` continues a job only so that it can see SIGTERM. */
  #resumeSoon(): void {
    clearTimeout(this.#resumption);
    this.#resumption = setTimeout(() => setImmediate(() => this.#resume()), 10);
  }

  #resume(): void {
    if (this.#state === 'closed') return;
    // After a SIGSTOP the shell has changed the modes, while Node believes them still raw.
    this.#device.setRaw(false);
    this.#enter();
    this.#repaint();
  }
}

export type {Terminal};

/** This takes over the terminal, or throws a UserError that says why it cannot. */
export function openTerminal(options: TerminalOptions): Terminal {
  return new Terminal(options);
}
