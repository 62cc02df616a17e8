// Keys for a component in someone's Ink app. Ink's own useInput loses some and throws on others.
import {useFocusManager, useStdin, useStdout} from 'ink';
import {useLayoutEffect, useRef} from 'react';
import type {InputEvent} from '../model/event.ts';
import {escapeDelayOf} from '../terminal/abilities.ts';
import {Decoder} from '../terminal/decoder.ts';

const bracketedPaste = {on: '\x1b[?2004h', off: '\x1b[?2004l'};

/** Shared by the forms on one stream, so that keys typed ahead reach the form that comes next. */
type Keyboard = {queue: InputEvent[]; readers: number};
const keyboards = new WeakMap<object, Keyboard>();

/** Takes the keys that it wants from the front of the queue, now or later. */
export type Reader = {read(queue: InputEvent[]): void; stop(): void};

export function useKeys(reader: Reader, isActive: boolean): void {
  const {stdin, setRawMode, isRawModeSupported} = useStdin();
  const {stdout} = useStdout();
  const {enableFocus, disableFocus} = useFocusManager();
  const lastDecoder = useRef<Decoder>(undefined);
  useLayoutEffect(() => () => lastDecoder.current?.stop(), []);

  useLayoutEffect(() => {
    if (!isActive || !isRawModeSupported) return;
    const keyboard = keyboards.get(stdin) ?? {queue: [], readers: 0};
    keyboards.set(stdin, keyboard);
    let hasFocus = true;
    const onEvents = (events: InputEvent[]): void => {
      // Ink takes the focus away on ESC, before the decoder can know that it is the Esc key.
      if (!hasFocus) return reader.read(events);
      for (const event of events) keyboard.queue.push(event);
      reader.read(keyboard.queue);
    };
    const decoder = new Decoder({escapeDelay: escapeDelayOf(process.env), onEvents});
    // A stream tells its data listeners of whatever Ink reads from it.
    const onData = (chunk: string): void => decoder.read(Buffer.from(chunk));

    lastDecoder.current = decoder;
    keyboard.readers++;
    setRawMode(true);
    stdin.on('data', onData);
    // Tab belongs to the fields, not to Ink's ring of components.
    disableFocus();
    if (stdout.isTTY) stdout.write(bracketedPaste.on);
    reader.read(keyboard.queue);

    return () => {
      hasFocus = false;
      reader.stop();
      if (stdout.isTTY) stdout.write(bracketedPaste.off);
      enableFocus();
      stdin.off('data', onData);
      setRawMode(false);
      keyboard.readers--;
      setImmediate(() => {
        if (keyboard.readers === 0) keyboard.queue.length = 0;
      });
    };
  }, [reader, isActive, stdin, stdout, setRawMode, isRawModeSupported, enableFocus, disableFocus]);
}
