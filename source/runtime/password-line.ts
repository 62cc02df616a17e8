// The stars of a password as it is typed, in an Ink app. Only a prompt loads it, and Ink with it.
import {PassThrough, Writable} from 'node:stream';
import {render, useInput} from 'ink';
import TextInput from 'ink-text-input';
import {createElement, useEffect, useState, type ReactElement} from 'react';

export type PasswordLine = Readonly<{
  /** Each must end before the next begins. They give the password as it then is. */
  type(text: string): Promise<string>;
  rubOut(count: number): Promise<string>;
  close(): void;
}>;

/** ink-text-input rubs out only half of a character such as an emoji. */
const withoutHalf = (text: string): string => text.replace(/[\ud800-\udbff]$/, '');

function Stars({onReady}: {onReady: (password: string) => void}): ReactElement {
  const [value, setValue] = useState('');
  const [keyCount, setKeyCount] = useState(0);
  useInput(() => setKeyCount((count) => count + 1));
  useEffect(() => onReady(value), [onReady, value, keyCount]);
  // A new input has its cursor at the end, whatever became of the last key.
  return createElement(TextInput, {
    key: keyCount,
    value,
    mask: '*',
    showCursor: false,
    onChange: (text) => setValue(withoutHalf(text)),
  });
}

/**
 * Ink gets streams of its own, and a key at a time. On a real terminal it would take keys that come
 * together for one, so that a pasted password held its Enter.
 */
export async function openPasswordLine(draw: (stars: string) => void): Promise<PasswordLine> {
  const nothing = (): void => {};
  const stdin = Object.assign(new PassThrough(), {
    isTTY: true,
    setRawMode: nothing,
    ref: nothing,
    unref: nothing,
  });
  const stdout = new Writable({
    write(frame: Buffer, _, done) {
      draw(frame.toString().replace(/[^*]/g, ''));
      done();
    },
  });
  let onReady: (password: string) => void;
  const ready = (): Promise<string> => new Promise((resolve) => (onReady = resolve));
  const started = ready();
  const app = render(createElement(Stars, {onReady: (password) => onReady(password)}), {
    stdin: stdin as unknown as NodeJS.ReadStream,
    stdout: Object.assign(stdout, {columns: 80}) as NodeJS.WriteStream,
    // This makes Ink write each frame whole and at once, even where CI is set.
    debug: true,
    patchConsole: false,
  });
  let password = await started;
  async function type(text: string): Promise<string> {
    for (const key of text) {
      const typed = ready();
      stdin.write(key);
      password = await typed;
    }
    return password;
  }
  return {
    type,
    rubOut: (count) => type('\x7f'.repeat(Math.min(count, password.length))),
    close: () => app.unmount(),
  };
}
