// A feed is stdin, read line by line while a screen is shown.
import {errorMessage} from '../../model/errors.ts';
import {iconv} from '../../model/lazy.ts';
import {limits} from '../../model/limits.ts';
import type {Locale} from '../../model/locale/locale.ts';
import {say} from '../../model/locale/say.ts';
import {unicodeEncodingOf} from '../../model/text/encoding.ts';
import {reportNote} from '../report-error.ts';
import {BadInput} from './bad-input.ts';

/** However fast lines come, this many milliseconds pass between two frames. */
const frameTime = 40;
/** The last line stays in sight for this many milliseconds. */
const lingering = 200;
const mostNotes = 10;

export type FeedReader = Readonly<{
  locale: Locale;
  /** This is given each line that is not blank. It throws `BadInput` to refuse one. */
  onLine: (line: string) => void;
  /** The screen should show this about a line that was passed over. */
  onRefusal: (message: string) => void;
  /** This says that there is something new to draw, or that the feed is over. */
  onChange: () => void;
}>;

type Decoder = Readonly<{write: (bytes: Buffer) => string; end: () => string | undefined}>;

function decoderFor(start: Buffer): Decoder {
  const encoding = unicodeEncodingOf(start) ?? 'utf-8';
  if (encoding !== 'utf-8') return iconv().getDecoder(encoding);
  return new (process.getBuiltinModule('node:string_decoder').StringDecoder)();
}

/** Commands that draw their own progress end a line with a lone carriage return. */
async function* linesOfStdin(): AsyncGenerator<string[]> {
  let decoder: Decoder | undefined;
  let [unfinished, followsReturn] = ['', false];
  for await (const bytes of process.stdin as AsyncIterable<Buffer>) {
    const text = (decoder ??= decoderFor(bytes)).write(bytes);
    const lines = (followsReturn ? text.replace(/^\n/, '') : text).split(/\r\n|[\r\n]/);
    followsReturn = text.endsWith('\r');
    // A line that is too long will be refused, so no more of it is kept.
    lines[0] = unfinished.length > limits.fileBytes ? unfinished : unfinished + lines[0];
    unfinished = lines.pop()!;
    yield lines;
  }
  yield [unfinished + (decoder?.end() ?? '')];
}

/** A bad line is reported and passed over, since ending the feed would kill the job that writes it. */
export class Feed {
  isOver = false;
  /** No line is taken until this has settled. */
  heldUntil?: Promise<unknown>;
  #isClosed = false;
  #lineNumber = 0;
  #refused = 0;
  #frame?: NodeJS.Timeout;

  constructor(readonly reader: FeedReader) {
    void this.#follow();
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#frame);
    process.stdin.destroy();
    if (this.#refused > mostNotes)
      reportNote(`${this.#refused - mostNotes} more lines of stdin were passed over.`);
  }

  async #follow(): Promise<void> {
    let turnAt = performance.now();
    try {
      for await (const lines of linesOfStdin()) {
        for (const line of lines) {
          if (performance.now() > turnAt + frameTime / 2) {
            // Keys and frames get their turn, even in a flood.
            await new Promise(setImmediate);
            turnAt = performance.now();
          }
          while (this.heldUntil) await this.heldUntil;
          if (this.#isClosed) return;
          this.#take(line.trim());
        }
      }
    } catch (error) {
      if (this.#isClosed) return;
      if (!process.stdin.errored) throw error;
      reportNote(`Cannot read stdin: ${errorMessage(error)}.`);
    }
    await new Promise((resolve) => setTimeout(resolve, frameTime + lingering));
    this.isOver = true;
    if (!this.#isClosed) this.reader.onChange();
  }

  #take(line: string): void {
    const {locale, onLine, onRefusal, onChange} = this.reader;
    const number = ++this.#lineNumber;
    if (line === '') return;
    try {
      if (line.length > limits.fileBytes)
        throw new BadInput(`A line may have ${limits.fileBytes / 2 ** 20} MB. Shorten it.`, 0);
      onLine(line);
    } catch (error) {
      if (!(error instanceof BadInput)) throw error;
      if (++this.#refused <= mostNotes)
        reportNote(`Line ${number} of stdin was passed over. ${error.message}`);
      onRefusal(error.onScreen(locale, say(locale, 'feed_line', {number})));
    }
    this.#frame ??= setTimeout(() => {
      this.#frame = undefined;
      onChange();
    }, frameTime);
  }
}
