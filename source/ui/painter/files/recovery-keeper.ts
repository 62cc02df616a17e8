// Unsaved work is copied to a recovery file as it changes, so that a crash or a kill does not lose
// it.
import {fileError} from '../../../model/errors.ts';
import {markOpen} from './presence.ts';
import {removeRecovery, writeRecovery} from './recovery-files.ts';
import {isUnsaved, pathOf, type Painter} from '../state.ts';

// A kill may cost at most two seconds of work, and this many milliseconds is well inside that.
const delay = 700;

/**
 * The painter's loop owns one keeper, and passes it each new state. It keeps a recovery file while
 * there is unsaved work, and a marker on the open file until the painter ends.
 */
export class RecoveryKeeper {
  #latest: Painter | undefined;
  #location: string | undefined;
  #marker: string | undefined;
  #timer: NodeJS.Timeout | undefined;
  #hasFailed = false;

  constructor(private readonly onFailure: (message: string) => void) {}

  follow(painter: Painter): void {
    const before = this.#latest;
    this.#latest = painter;
    if (!before || painter.path !== before.path) this.#marker = markOpen(pathOf(painter));
    if (!isUnsaved(painter)) return this.#forget(before);
    if (painter.editor.file !== before?.editor.file) {
      this.#timer ??= setTimeout(() => this.flush(), delay).unref();
    }
  }

  flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const painter = this.#latest;
    if (!painter || !isUnsaved(painter)) return;
    try {
      const location = writeRecovery(pathOf(painter), painter.editor);
      for (const older of [this.#location, painter.recoveredFrom]) {
        if (older && older !== location) removeRecovery(older);
      }
      this.#location = location;
      this.#hasFailed = false;
    } catch (error) {
      if (this.#hasFailed) return;
      this.#hasFailed = true;
      this.onFailure(fileError('keep a recovery copy of', pathOf(painter), error).message);
    }
  }

  /** When the painter ends without being quit, this keeps unsaved work, and says what it did. */
  end(): string | undefined {
    this.flush();
    this.#unmark();
    if (!this.#latest || !isUnsaved(this.#latest)) return undefined;
    return this.#hasFailed
      ? 'The latest changes could not be kept: there was nowhere to write them.'
      : `Your unsaved work is kept. Open ${pathOf(this.#latest)} again to recover it.`;
  }

  /** Quitting calls this, once the person has saved the work or chosen to lose it. */
  discard(): void {
    this.#forget(this.#latest);
    this.#unmark();
    this.#latest = undefined;
  }

  #unmark(): void {
    if (this.#marker) removeRecovery(this.#marker);
  }

  #forget(painter: Painter | undefined): void {
    if (!this.#timer && !this.#location) return;
    clearTimeout(this.#timer);
    for (const location of [this.#location, painter?.recoveredFrom]) {
      if (location) removeRecovery(location);
    }
    this.#timer = this.#location = undefined;
  }
}
