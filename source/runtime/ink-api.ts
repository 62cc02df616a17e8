// The public API of scrpaint/runtime/ink. The build ships this file as its type declarations.
import type {ReactElement} from 'react';
import type {AnyRecord, Hooks, Keys, ScreenSource, Values} from './api.ts';

export type FormProps<R = AnyRecord> = {
  /** Read once, when the form appears. Give the form a new `key` to start again. */
  readonly initialValues?: Values<R>;
  /** Valid and event functions, which take the place of the component's own of the same name. */
  readonly hooks?: Hooks<R>;
  /** The record has passed every check. `event` names the button, menu item or end key, if any. */
  readonly onSubmit?: (record: R, event: string) => void;
  /** Esc was pressed, or one of those that cancels. The record is unchecked. */
  readonly onCancel?: (record: R, event: string) => void;
  /** Any other special key, such as F2, or a hot field. The record is unchecked, and entry goes on. */
  readonly onSpecialKey?: (keys: Keys, record: R) => void;
  /** Whether the form takes the keys. True unless given. */
  readonly focus?: boolean;
  /** Whether it takes the mouse too, while it has the focus. False unless given. */
  readonly mouse?: boolean;
};

/** Makes the Ink component for a screen, which is the file's main one unless named. */
export declare function screenComponent<R = AnyRecord>(
  source: ScreenSource,
  screen?: string,
  hooks?: Hooks<NoInfer<R>>,
): (props: FormProps<R>) => ReactElement;
