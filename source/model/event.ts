// The keys, text, mouse actions and resizes that a terminal sends.

/**
 * A key that types nothing, as one value: any of `ctrl+`, `alt+` and `shift+` in that order, then
 * a lower-case character or one of `enter`, `escape`, `tab`, `backspace`, `insert`, `delete`,
 * `up`, `down`, `left`, `right`, `home`, `end`, `pageup`, `pagedown`, `space`, `f1` to `f12`.
 */
export type Key = string;

export type KeyEvent = {readonly type: 'key'; readonly key: Key};
/** One printable code point, the space included. */
export type TextEvent = {readonly type: 'text'; readonly text: string};
/** A bracketed paste, with its line ends as `\n`. It may hold control characters. */
export type PasteEvent = {readonly type: 'paste'; readonly text: string};
/** What the left button or the wheel did, at a terminal cell. */
export type MouseEvent = {
  readonly type: 'mouse';
  readonly action: 'press' | 'release' | 'drag' | 'wheel-up' | 'wheel-down';
  readonly row: number;
  readonly col: number;
  readonly shift: boolean;
};
export type ResizeEvent = {readonly type: 'resize'; readonly rows: number; readonly cols: number};

export type KeyboardEvent = KeyEvent | TextEvent | PasteEvent;
export type InputEvent = KeyboardEvent | MouseEvent;
export type TerminalEvent = InputEvent | ResizeEvent;
