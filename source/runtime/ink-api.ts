// This file declares the public API of scrpaint/runtime/ink. The build ships it as the type
// declarations.
import type {ReactElement} from 'react';
import type {AnyRecord, Choice, Hooks, Keys, ScreenSource, Values} from './api.ts';

/** Under each grid's name is the index of its current row, or -1 on an empty row. */
export type CurrentRows = {readonly [grid: string]: number};

export type FormProps<R = AnyRecord> = {
  /** These are read once, when the form appears. Give the form a new `key` to start again. */
  readonly initialValues?: Values<R>;
  /** These replace the choices of the fields that they name, and may change while the form runs. */
  readonly choices?: {readonly [field: string]: readonly Choice[] | undefined};
  /** These valid and event functions replace the component's own of the same name. */
  readonly hooks?: Hooks<R>;
  /** The record has passed every check. `event` names the button, menu item or end key, if any. */
  readonly onSubmit?: (record: R, event: string) => void;
  /** Esc was pressed, or a button, menu item or end key cancelled. The record is unchecked. */
  readonly onCancel?: (record: R, event: string) => void;
  /** `end: keep` gave the record as typed. Without this prop, `onSpecialKey` is called. */
  readonly onKeep?: (record: R, event: string) => void;
  /**
   * Another special key, such as F2, was pressed, a hot field was left, or `end: event` acted. The
   * record is unchecked, and entry goes on.
   */
  readonly onSpecialKey?: (keys: Keys, record: R) => void;
  /** This tells each grid's current row, just before any of those props but `onCancel` is called. */
  readonly onPick?: (rows: CurrentRows, record: R, keys: Keys) => void;
  /** The form takes the keys unless this is false. */
  readonly focus?: boolean;
  /** If this is true, the form also takes the mouse while it has the focus. */
  readonly mouse?: boolean;
  /**
   * This is `S_EditKeys`: Ctrl-A, Ctrl-W and the other keys of a shell edit, and are not special
   * keys. It is read once, when the form appears.
   */
  readonly editKeys?: boolean;
  /** These two come before the file's locale and messages. They are read once, when the form appears. */
  readonly locale?: string;
  readonly messages?: {readonly [key: string]: string};
};

/**
 * This makes the Ink component for a screen, which is the file's main one unless another is named.
 */
export declare function screenComponent<R = AnyRecord>(
  source: ScreenSource,
  screen?: string,
  hooks?: Hooks<NoInfer<R>>,
): (props: FormProps<R>) => ReactElement;
