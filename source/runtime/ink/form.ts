// This file passes events to a form's Ink component, and calls its props when a read ends.
import {handleDesktopEvent, type Ending} from '../../entry/index.ts';
import type {InputEvent} from '../../model/event.ts';
import type {FormProps} from '../ink-api.ts';
import type {KeyReader} from './input.ts';
import type {LiveDesktop} from '../live-desktop.ts';
import {copyOfRecord, currentRowsOf} from '../grid-values.ts';
import {keyFlagsOf} from '../screens.ts';

/**
 * Each mounted form component owns one of these. It lives outside React, so that no key waits for a
 * render.
 */
export class InkForm implements KeyReader {
  /** These are the props of the latest render. */
  props: FormProps = {};
  #queue: InputEvent[] = [];
  #isBusy = false;
  #onRendered?: () => void;

  constructor(
    readonly live: LiveDesktop,
    readonly onChange: () => void,
    readonly ring: () => void,
    readonly editKeys = false,
  ) {
    live.begin({editKeys});
    this.#ringForLinks();
  }

  read(queue: InputEvent[]): void {
    this.#queue = queue;
    if (!this.#isBusy) void this.#work();
  }

  stop(): void {
    this.#queue = [];
  }

  /** The component calls this after each render. */
  rendered(): void {
    this.#onRendered?.();
  }

  #nextRender(): Promise<void> {
    return new Promise((resolve) => {
      this.#onRendered = resolve;
      this.onChange();
    });
  }

  #ringForLinks(): void {
    for (let bell = 0; bell < this.live.desktop.bells; bell++) this.ring();
  }

  async #work(): Promise<void> {
    const {live} = this;
    this.#isBusy = true;
    while (this.#queue.length > 0) {
      live.desktop = handleDesktopEvent(live.desktop, this.#queue.shift()!);
      this.#ringForLinks();
      while (live.desktop.awaiting) {
        this.onChange();
        await live.runHook(this.props.hooks);
        this.#ringForLinks();
      }
      if (live.desktop.ending) await this.#end(live.desktop.ending);
    }
    this.#isBusy = false;
    this.onChange();
  }

  async #end(ending: Ending): Promise<void> {
    this.live.store();
    const record = copyOfRecord(this.live.record);
    const rows = currentRowsOf(this.live.desktop);
    this.live.begin({editKeys: this.editKeys});
    this.#ringForLinks();
    this.onChange();
    if (ending.how !== 'escaped') this.props.onPick?.(rows, record, keyFlagsOf(ending));
    if (ending.how === 'entered') this.props.onSubmit?.(record, ending.event);
    else if (ending.how === 'escaped') this.props.onCancel?.(record, ending.event);
    else if (ending.how === 'kept' && this.props.onKeep) this.props.onKeep(record, ending.event);
    else this.props.onSpecialKey?.(keyFlagsOf(ending), record);
    // The app may answer with another form. React renders it first, and it gets the next keys.
    // Ink moves the focus from inside another update, which may take a second render.
    await this.#nextRender();
    await this.#nextRender();
    await new Promise(setImmediate);
  }
}
