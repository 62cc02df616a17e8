// This file reads keys for a component in someone's Ink app. Ink's own useInput loses some keys and
// throws on others.
import {useFocusManager, useStdin, useStdout, type DOMElement} from 'ink';
import {useEffectEvent, useLayoutEffect, useRef, type RefObject} from 'react';
import {UserError} from '../../model/errors.ts';
import type {InputEvent} from '../../model/event.ts';
import {bracketedPaste, escapeDelayOf} from '../../terminal/abilities.ts';
import {Decoder} from '../../terminal/decoder.ts';
import {hasMouse, mouseOff, mouseOn} from '../../terminal/mouse.ts';
import {MousePlacer} from './mouse.ts';

/**
 * The forms on one stream share a keyboard, so that keys typed ahead reach the form that comes
 * next.
 */
type Keyboard = {queue: InputEvent[]; readers: number};
const keyboards = new WeakMap<object, Keyboard>();

/** A reader takes the keys that it wants from the front of the queue, now or later. */
export type KeyReader = {read(queue: InputEvent[]): void; stop(): void};

/** Hooks of another copy of Ink than the app's reach no keyboard, and the app would just end. */
export function useSameInk(box: RefObject<DOMElement | null>): void {
  const {stdin, isRawModeSupported} = useStdin();
  useLayoutEffect(() => {
    if (isRawModeSupported || stdin !== process.stdin || !stdin.isTTY) return;
    let root = box.current;
    while (root?.parentNode) root = root.parentNode;
    // Under renderToString there is no app, and no need of keys.
    if (!root?.onRender) return;
    throw new UserError(
      'This form has another copy of Ink than your app, so it would take no key. ' +
        '"npm ls ink" lists the copies. Use Ink 6.8 or later, and run "npm dedupe".',
    );
  }, [box, stdin, isRawModeSupported]);
}

/** With `box`, which is the form on the terminal, this reads the mouse too. */
export function useKeys(
  reader: KeyReader,
  isActive: boolean,
  box?: RefObject<DOMElement | null>,
): void {
  const {stdin, setRawMode, isRawModeSupported} = useStdin();
  const {stdout} = useStdout();
  const focusManager = useFocusManager();
  const {enableFocus, disableFocus} = focusManager;
  const keepFocus = useEffectEvent(() => {
    // From version 8, Ink drops the focus along with its ring, which would take it from this form.
    const {activeId} = focusManager as {activeId?: string};
    if (activeId !== undefined) focusManager.focus(activeId);
  });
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
    const canPoint = box && stdout.isTTY && hasMouse(process.env);
    const placer = canPoint ? new MousePlacer(stdout, box, onEvents) : undefined;
    const decoder = new Decoder({
      escapeDelay: escapeDelayOf(process.env),
      onEvents: (events) =>
        placer ? placer.take(events) : onEvents(events.filter(({type}) => type !== 'mouse')),
    });
    // A stream tells its data listeners of whatever Ink reads from it.
    const onData = (chunk: string): void =>
      decoder.read(Buffer.from(placer?.withoutReport(chunk) ?? chunk));

    lastDecoder.current = decoder;
    keyboard.readers++;
    setRawMode(true);
    stdin.on('data', onData);
    // Tab belongs to the fields, not to Ink's ring of components.
    disableFocus();
    keepFocus();
    if (stdout.isTTY) stdout.write(bracketedPaste.on);
    if (placer) stdout.write(mouseOn);
    reader.read(keyboard.queue);

    return () => {
      hasFocus = false;
      reader.stop();
      if (stdout.isTTY) stdout.write(bracketedPaste.off);
      if (placer) stdout.write(mouseOff);
      enableFocus();
      stdin.off('data', onData);
      setRawMode(false);
      keyboard.readers--;
      setImmediate(() => {
        if (keyboard.readers === 0) keyboard.queue.length = 0;
      });
    };
  }, [
    reader,
    isActive,
    box,
    stdin,
    stdout,
    setRawMode,
    isRawModeSupported,
    enableFocus,
    disableFocus,
  ]);
}
