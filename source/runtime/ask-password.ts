// This file asks for a password as psql does: on the controlling terminal, wherever stdin and
// stdout lead.
import {writeSync} from 'node:fs';
import {UserError} from '../model/errors.ts';
import type {InputEvent} from '../model/event.ts';
import {printable, textWidth} from '../model/text/width.ts';
import {escapeDelayOf} from '../terminal/abilities.ts';
import {Decoder} from '../terminal/decoder.ts';
import {openDevice, type Device, type Listeners} from '../terminal/device.ts';
import {exitAsHungUp, watchEndings} from '../terminal/endings.ts';
import type {PasswordLine} from './password-line.ts';
import {interrupted, Tty} from './tty.ts';

function openLine(listeners: Listeners): Device | undefined {
  try {
    // The line is read a byte at a time, so that what is typed after Enter stays for the
    // application.
    return openDevice('line', listeners, true);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

function show({outputFd}: Device, text: string): void {
  try {
    writeSync(outputFd, text);
  } catch {
    // A terminal that is stopped or gone only misses some stars.
  }
}

/**
 * The result is a function that shows stars after the prompt. They never go past the line's end.
 */
function showPrompt(device: Device, prompt: string): (stars: string) => void {
  const lines = prompt.split('\n').map(printable);
  const {cols} = device.size();
  const room = cols - 1 - (textWidth(lines.at(-1)!) % cols);
  let shown = 0;
  show(device, lines.join('\r\n'));
  return (stars) => {
    const count = Math.min(stars.length, room);
    show(device, count < shown ? '\b \b'.repeat(shown - count) : stars.slice(shown, count));
    shown = count;
  };
}

/**
 * The result is undefined if there is no terminal, an application has it, or the person declines.
 */
export async function askPassword(prompt: string): Promise<string | undefined> {
  if (Tty.isInUse) return undefined;
  const events: InputEvent[] = [];
  let wake: (() => void) | undefined;
  const decoder = new Decoder({
    escapeDelay: escapeDelayOf(process.env),
    onEvents(arrived) {
      // This key may end the prompt, so no other is read until the prompt asks for it.
      device!.setPaused(true);
      events.push(...arrived);
      wake?.();
    },
  });
  const device = openLine({
    onRead: (bytes, count) => decoder.read(bytes, count),
    onHangUp: exitAsHungUp,
  });
  if (!device) return undefined;

  async function nextEvent(): Promise<InputEvent> {
    while (events.length === 0) {
      device!.setPaused(false);
      await new Promise<void>((resolve) => (wake = resolve));
    }
    const event = events.shift()!;
    if (event.type === 'key' && event.key === 'ctrl+c') process.exit(interrupted);
    return event;
  }

  // The device does not keep the process alive.
  const keepAlive = setInterval(() => {}, 60_000);
  const unwatch = watchEndings(() => {}, close);
  function close(): void {
    show(device!, '\r\n');
    device!.setRaw(false);
    device!.close();
    decoder.stop();
    clearInterval(keepAlive);
    unwatch();
  }

  try {
    // The echo is off before the prompt shows, and keys wait while Ink loads.
    device.setRaw(true);
    const line: PasswordLine = {nextEvent, draw: showPrompt(device, prompt)};
    const {readPassword} = await import('./password-line.ts');
    return await readPassword(line);
  } finally {
    close();
  }
}
