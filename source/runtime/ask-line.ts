// This file asks for a password or a line of text as psql does: on the controlling terminal,
// wherever stdin and stdout lead.
import {writeSync} from 'node:fs';
import {UserError} from '../model/errors.ts';
import type {InputEvent} from '../model/event.ts';
import {usualLocale, type Locale} from '../model/locale/locale.ts';
import {say} from '../model/locale/say.ts';
import {sliceCells} from '../model/text/fit.ts';
import {printable, textWidth, toCells} from '../model/text/width.ts';
import {bracketedPaste, escapeDelayOf} from '../terminal/abilities.ts';
import {Decoder} from '../terminal/decoder.ts';
import {openDevice, type Device, type Listeners} from '../terminal/device.ts';
import {exitAsHungUp, watchEndings} from '../terminal/endings.ts';
import type {InputLine, LineQuestion} from './input-line.ts';
import {interrupted, Tty} from './tty.ts';

function show({outputFd}: Device, text: string): void {
  try {
    writeSync(outputFd, text);
  } catch {
    // A terminal that is stopped or gone only misses some of the echo.
  }
}

/** An answer gets a line of its own where fewer cells than these are left after the prompt. */
const leastRoom = 8;

/**
 * The result shows the answer after the prompt. It scrolls, and never goes past the line's end.
 * Only backspaces move the cursor, since a dumb terminal has nothing else.
 */
function showPrompt(device: Device, prompt: string): InputLine['draw'] {
  const lines = prompt.split('\n').map(printable);
  const {cols} = device.size();
  const used = textWidth(lines.at(-1)!) % cols;
  const isFull = cols - used <= leastRoom || (used === 0 && lines.at(-1) !== '');
  const room = cols - 1 - (isFull ? 0 : used);
  let [shown, cursor, first]: [string[], number, number] = [[], 0, 0];
  show(device, lines.join('\n') + (isFull ? '\n' : ''));
  return (before, after) => {
    const [text, caret] = [printable(before + after), textWidth(printable(before))];
    first = Math.max(0, caret - room, Math.min(first, caret - 1, textWidth(text) - room));
    const cells = toCells(sliceCells(text, first, first + room));
    const differing = cells.findIndex((cell, at) => cell !== shown[at]);
    const from = Math.min(cursor, differing < 0 ? cells.length : differing);
    const rubbed = Math.max(0, shown.length - cells.length);
    const back = cells.length + rubbed - (caret - first);
    show(
      device,
      '\b'.repeat(cursor - from) +
        cells.slice(from).join('') +
        ' '.repeat(rubbed) +
        '\b'.repeat(back),
    );
    [shown, cursor] = [cells, caret - first];
  };
}

/** Stars would hide that a tab or a line end was left out. A paste may lose one last line end. */
function spoilsSecret(event: InputEvent): boolean {
  if (event.type === 'key') return event.key === 'tab';
  return 'text' in event && /\p{Cc}/u.test(event.text.replace(/\n$/, ''));
}

const startsAgain = (event: InputEvent): boolean =>
  event.type === 'key' && ['ctrl+u', 'ctrl+w', 'alt+backspace'].includes(event.key);

/** The result is undefined if the person declines. With no terminal, this throws a `UserError`. */
export async function askLine(
  prompt: string,
  question: LineQuestion,
  locale: Locale = usualLocale,
): Promise<string | undefined> {
  const marksPastes = (process.env.TERM || 'dumb') !== 'dumb';
  let isInDoubt = false;
  const events: InputEvent[] = [];
  let wake: (() => void) | undefined;
  const decoder = new Decoder({
    escapeDelay: escapeDelayOf(process.env),
    onEvents(arrived) {
      // This key may end the prompt, so no other is read until the prompt asks for it.
      device.setPaused(true);
      events.push(...arrived);
      wake?.();
    },
  });
  const listeners: Listeners = {
    onRead: (bytes, count) => decoder.read(bytes, count),
    onHangUp: exitAsHungUp,
  };
  // The line is read a byte at a time, so that what is typed after Enter stays for what comes next.
  const device = openDevice('line', listeners, true);

  async function nextEvent(): Promise<InputEvent> {
    while (events.length === 0) {
      device.setPaused(false);
      await new Promise<void>((resolve) => (wake = resolve));
    }
    const event = events.shift()!;
    if (event.type === 'key' && event.key === 'ctrl+c') process.exit(interrupted);
    if (startsAgain(event)) isInDoubt = false;
    if (!question.isSecret || !spoilsSecret(event)) return event;
    isInDoubt = true;
    return nextEvent();
  }

  // The device does not keep the process alive.
  const keepAlive = setInterval(() => {}, 60_000);
  const unwatch = watchEndings(() => {}, close);
  function close(): void {
    show(device, `${marksPastes ? bracketedPaste.off : ''}\r\n`);
    device.setRaw(false);
    device.close();
    decoder.stop();
    clearInterval(keepAlive);
    unwatch();
  }

  try {
    // The echo is off before the prompt shows, and keys wait while Ink loads.
    device.setRaw(true);
    if (marksPastes) show(device, bracketedPaste.on);
    for (;;) {
      const line: InputLine = {nextEvent, draw: showPrompt(device, prompt)};
      const {readLine} = await import('./input-line.ts');
      const answer = await readLine(line, question);
      if (answer === undefined || !isInDoubt) return answer;
      isInDoubt = false;
      show(device, `\r\n${say(locale, 'not_all_taken', {field: say(locale, 'ask_answer')})}\r\n`);
    }
  } finally {
    close();
  }
}

/**
 * The result is undefined if there is no terminal, an application has it, or the person declines.
 */
export async function askPassword(prompt: string): Promise<string | undefined> {
  try {
    return Tty.isInUse ? undefined : await askLine(prompt, {isSecret: true});
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
