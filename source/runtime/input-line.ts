// A one-line prompt is a small Ink app, in which ink-text-input takes the keys, masks the text
// and submits it. Only a prompt loads this file, and Ink with it.
import {PassThrough, Writable} from 'node:stream';
import {render, useInput} from 'ink';
import TextInput from 'ink-text-input';
import {createElement, useEffect, useState, type ReactElement} from 'react';
import type {InputEvent} from '../model/event.ts';

/** The prompt is already shown on this line of the terminal. */
export type InputLine = Readonly<{
  nextEvent: () => Promise<InputEvent>;
  /** The cursor stands between the two texts. */
  draw: (before: string, after: string) => void;
}>;

export type LineQuestion = Readonly<{isSecret: boolean; initial?: string}>;

/** ink-text-input knows only the text before the cursor, since it cannot say where its own is. */
type Typed = Readonly<{before: string; after: string}>;

type LineInputProps = LineQuestion &
  Readonly<{
    /** It is called at the start, and each time that a key has been dealt with. */
    onReady: (typed: Typed) => void;
    onEnd: (answer?: string) => void;
  }>;

const charactersOf = (text: string): string[] =>
  Array.from(new Intl.Segmenter().segment(text), ({segment}) => segment);

function movedTo({before, after}: Typed, place: (cursor: number) => number): Typed {
  const characters = charactersOf(before + after);
  const cursor = Math.max(0, place(charactersOf(before).length));
  return {before: characters.slice(0, cursor).join(''), after: characters.slice(cursor).join('')};
}

/** Each is what a letter does with Ctrl, as in a shell. */
const edits: Record<string, ((typed: Typed) => Typed) | undefined> = {
  a: (typed) => movedTo(typed, () => 0),
  b: (typed) => movedTo(typed, (cursor) => cursor - 1),
  d: ({before, after}) => ({before, after: charactersOf(after).slice(1).join('')}),
  e: (typed) => movedTo(typed, () => Infinity),
  f: (typed) => movedTo(typed, (cursor) => cursor + 1),
  k: ({before}) => ({before, after: ''}),
  u: ({after}) => ({before: '', after}),
  w: ({before, after}) => ({before: before.trimEnd().replace(/\S+$/, ''), after}),
};

/** ink-text-input would type the letter of any other key that is held with Ctrl or Alt. */
const bytesOfKeys: Record<string, string | undefined> = {
  enter: '\r',
  backspace: '\x7f',
  escape: '\x1b',
  'ctrl+u': '\x15',
  // A password is one word.
  'ctrl+w': '\x15',
  'alt+backspace': '\x15',
};

/** Text that can be seen can also be moved in. */
// prettier-ignore
const bytesInSight: typeof bytesOfKeys = {
  ...bytesOfKeys,
  'ctrl+w': '\x17', 'alt+backspace': '\x17', 'ctrl+k': '\x0b',
  home: '\x01', 'ctrl+a': '\x01', end: '\x05', 'ctrl+e': '\x05',
  left: '\x02', 'ctrl+b': '\x02', right: '\x06', 'ctrl+f': '\x06',
};

function keysOf(event: InputEvent, isSecret: boolean, {before, after}: Typed): string[] {
  if ('text' in event) {
    // As in a field, the line ends around a paste go, and tabs and those inside become blanks.
    const line = event.text.replace(/^\n+|\n+$/g, '').replace(/[\t\n]/g, ' ');
    return [...line.replace(/\p{Cc}/gu, '')];
  }
  if (event.type !== 'key') return [];
  // Ctrl-D declines where it has nothing to delete.
  if (event.key === 'ctrl+d' && (isSecret || before + after === '')) return [bytesOfKeys.escape!];
  if (event.key === 'delete' || event.key === 'ctrl+d') return ['\x04'];
  return [...((isSecret ? bytesOfKeys : bytesInSight)[event.key] ?? '')];
}

/** ink-text-input rubs out only half of a character such as an emoji. */
const withoutHalf = (text: string): string => text.replace(/[\ud800-\udbff]$/, '');

function LineInput({isSecret, initial = '', onReady, onEnd}: LineInputProps): ReactElement {
  const [typed, setTyped] = useState<Typed>({before: initial, after: ''});
  const [keys, setKeys] = useState<{count: number; edited?: Typed}>({count: 0});
  useInput((input, {ctrl, escape}) => {
    if (escape) onEnd();
    setKeys({count: keys.count + 1, edited: ctrl ? edits[input]?.(typed) : undefined});
  });
  // The input takes Ctrl-U and its like for letters, so they act once it has had its turn.
  if (keys.edited) {
    setTyped(keys.edited);
    setKeys({count: keys.count});
  }
  useEffect(() => onReady(typed), [onReady, keys, typed]);
  // A new input has its cursor at the end, whatever became of the last key.
  return createElement(TextInput, {
    key: keys.count,
    value: typed.before,
    mask: isSecret ? '*' : undefined,
    showCursor: false,
    onChange: (text) => setTyped({...typed, before: withoutHalf(text)}),
    onSubmit: (text) => onEnd(text + typed.after),
  });
}

/**
 * The result is undefined if the person declines. Ink gets streams of its own, and a key at a time.
 * Given the terminal itself, it would take a pasted password and its Enter for one key, swallow the
 * keys that follow, and move the cursor in ways that a dumb terminal cannot.
 */
export async function readLine(
  {nextEvent, draw}: InputLine,
  question: LineQuestion,
): Promise<string | undefined> {
  const nothing = (): void => {};
  const stdin = Object.assign(new PassThrough(), {
    isTTY: true,
    setRawMode: nothing,
    ref: nothing,
    unref: nothing,
  });
  const {isSecret} = question;
  let ending: {answer?: string} | undefined;
  let typed: Typed = {before: '', after: ''};
  const stdout = new Writable({
    write(frame: Buffer, _, done) {
      if (isSecret && !ending) draw(frame.toString().replace(/[^*]/g, ''), '');
      done();
    },
  });
  let wake = nothing;
  const ready = (): Promise<void> => new Promise((resolve) => (wake = resolve));
  const started = ready();
  const props: LineInputProps = {
    ...question,
    onReady(now) {
      typed = now;
      // A frame has lost the blanks at the end of the text, and lacks what follows the cursor.
      if (!isSecret && !ending) draw(now.before, now.after);
      wake();
    },
    onEnd: (answer) => (ending = {answer}),
  };
  const app = render(createElement(LineInput, props), {
    stdin: stdin as unknown as NodeJS.ReadStream,
    stdout: Object.assign(stdout, {columns: 80}) as NodeJS.WriteStream,
    // This makes Ink write each frame whole and at once, even where CI is set.
    debug: true,
    patchConsole: false,
  });
  await started;
  while (!ending) {
    for (const key of keysOf(await nextEvent(), isSecret, typed)) {
      const handled = ready();
      stdin.write(key);
      await handled;
    }
  }
  app.unmount();
  return ending.answer;
}
