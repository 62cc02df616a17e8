// The password prompt is a small Ink app, in which ink-text-input takes the keys, masks the text
// and submits it. Only a prompt loads this file, and Ink with it.
import {PassThrough, Writable} from 'node:stream';
import {render, useInput} from 'ink';
import TextInput from 'ink-text-input';
import {createElement, useEffect, useState, type ReactElement} from 'react';
import type {InputEvent} from '../model/event.ts';

/** The prompt is already shown on this line of the terminal. */
export type PasswordLine = Readonly<{
  nextEvent: () => Promise<InputEvent>;
  draw: (stars: string) => void;
}>;

type PasswordInputProps = Readonly<{
  /** It is called at the start, and each time that a key has been dealt with. */
  onReady: () => void;
  onEnd: (password?: string) => void;
}>;

/** ink-text-input would type the letter of any other key that is held with Ctrl or Alt. */
const bytesOfKeys: Record<string, string | undefined> = {
  enter: '\r',
  backspace: '\x7f',
  escape: '\x1b',
  'ctrl+d': '\x04',
  'ctrl+u': '\x15',
  // A password is one word.
  'ctrl+w': '\x15',
  'alt+backspace': '\x15',
};

function keysOf(event: InputEvent): string[] {
  if ('text' in event) return [...event.text.replace(/\p{Cc}/gu, '')];
  return event.type === 'key' ? [...(bytesOfKeys[event.key] ?? '')] : [];
}

/** ink-text-input rubs out only half of a character such as an emoji. */
const withoutHalf = (text: string): string => text.replace(/[\ud800-\udbff]$/, '');

function PasswordInput({onReady, onEnd}: PasswordInputProps): ReactElement {
  const [value, setValue] = useState('');
  const [keys, setKeys] = useState({count: 0, wipes: false});
  useInput((input, {ctrl, escape}) => {
    if (escape || (ctrl && input === 'd')) onEnd();
    setKeys(({count}) => ({count: count + 1, wipes: ctrl && input === 'u'}));
  });
  // The input takes Ctrl-U for a letter, so the line is wiped once it has had its turn.
  if (keys.wipes) {
    setValue('');
    setKeys({...keys, wipes: false});
  }
  useEffect(onReady, [onReady, keys]);
  // A new input has its cursor at the end, whatever became of the last key.
  return createElement(TextInput, {
    key: keys.count,
    value,
    mask: '*',
    showCursor: false,
    onChange: (text) => setValue(withoutHalf(text)),
    onSubmit: onEnd,
  });
}

/**
 * The result is undefined if the person declines. Ink gets streams of its own, and a key at a time.
 * Given the terminal itself, it would take a pasted password and its Enter for one key, swallow the
 * keys that follow, and move the cursor in ways that a dumb terminal cannot.
 */
export async function readPassword({nextEvent, draw}: PasswordLine): Promise<string | undefined> {
  const nothing = (): void => {};
  const stdin = Object.assign(new PassThrough(), {
    isTTY: true,
    setRawMode: nothing,
    ref: nothing,
    unref: nothing,
  });
  let ending: {password?: string} | undefined;
  const stdout = new Writable({
    write(frame: Buffer, _, done) {
      if (!ending) draw(frame.toString().replace(/[^*]/g, ''));
      done();
    },
  });
  let wake = nothing;
  const ready = (): Promise<void> => new Promise((resolve) => (wake = resolve));
  const started = ready();
  const props: PasswordInputProps = {
    onReady: () => wake(),
    onEnd: (password) => (ending = {password}),
  };
  const app = render(createElement(PasswordInput, props), {
    stdin: stdin as unknown as NodeJS.ReadStream,
    stdout: Object.assign(stdout, {columns: 80}) as NodeJS.WriteStream,
    // This makes Ink write each frame whole and at once, even where CI is set.
    debug: true,
    patchConsole: false,
  });
  await started;
  while (!ending) {
    for (const key of keysOf(await nextEvent())) {
      const handled = ready();
      stdin.write(key);
      await handled;
    }
  }
  app.unmount();
  return ending.password;
}
