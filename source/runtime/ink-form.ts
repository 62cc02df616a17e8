import {handleEvent, type Ending} from '../entry/index.ts';
import type {InputEvent} from '../model/event.ts';
import type {FormProps} from './ink-api.ts';
import type {Reader} from './ink-input.ts';
import type {LiveScreen} from './live-screen.ts';
import {keysOf} from './screens.ts';

/** A component's state. It lives outside React, so that no key waits for a render. */
export class InkForm implements Reader {
  /** Of the latest render. */
  props: FormProps = {};
  #queue: InputEvent[] = [];
  #isBusy = false;

  constructor(
    readonly screen: LiveScreen,
    readonly onChange: () => void,
  ) {
    screen.begin();
  }

  read(queue: InputEvent[]): void {
    this.#queue = queue;
    if (!this.#isBusy) void this.#work();
  }

  stop(): void {
    this.#queue = [];
  }

  async #work(): Promise<void> {
    const {screen} = this;
    this.#isBusy = true;
    while (this.#queue.length > 0) {
      screen.entry = handleEvent(screen.entry, this.#queue.shift()!);
      while (screen.entry.awaiting) {
        this.onChange();
        await screen.runHook(this.props.hooks);
      }
      if (screen.entry.ending) await this.#end(screen.entry.ending);
    }
    this.#isBusy = false;
    this.onChange();
  }

  async #end(ending: Ending): Promise<void> {
    const record = {...this.screen.store()};
    this.screen.begin();
    this.onChange();
    if (ending.how === 'entered') this.props.onSubmit?.(record);
    else if (ending.how === 'escaped') this.props.onCancel?.(record);
    else this.props.onSpecialKey?.(keysOf(ending), record);
    // The app may answer with another form. React renders it first, and it gets the next keys.
    await new Promise(setImmediate);
  }
}
