// These events carry the keys, text, mouse actions and resizes that a terminal sends.

/**
 * A `Key` names a key that types nothing. It has any of `ctrl+`, `alt+` and `shift+` in that order,
 * then a lower-case character or one of `enter`, `escape`, `tab`, `backspace`, `insert`, `delete`,
 * `up`, `down`, `left`, `right`, `home`, `end`, `pageup`, `pagedown`, `space`, `f1` to `f12`.
 */
export type Key = string;

export type KeyEvent = {readonly type: 'key'; readonly key: Key};
/** The text is one printable code point, which may be a space. */
export type TextEvent = {readonly type: 'text'; readonly text: string};
/** A paste arrives whole, with `\n` for each line end. It may hold control characters. */
export type PasteEvent = {readonly type: 'paste'; readonly text: string};
/** Only the left button and the wheel are reported. `row` and `col` give a terminal cell. */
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
