// This file shows the box of `scrpaint ask`, and takes its keys and its feed.
import {beginDesktop, desktopView, entryOf, handleDesktopEvent} from '../../entry/index.ts';
import {startDesktop, valuesOf, withEntry, withValues} from '../../entry/index.ts';
import type {Desktop, Entry} from '../../entry/index.ts';
import type {InputEvent} from '../../model/event.ts';
import {say} from '../../model/locale/say.ts';
import {hotLetter} from '../../model/screen/label.ts';
import {textWidth} from '../../model/text/width.ts';
import {terminalRowsOf} from '../rows.ts';
import {BadInput} from '../script/bad-input.ts';
import {shownText, withMessage} from '../script/changes.ts';
import {Feed} from '../script/feed.ts';
import {Tty} from '../tty.ts';
import {answerField, layoutOf, type Layout, type Question} from './layout.ts';

const leavingKeys = /^(enter|(shift\+)?(tab|up|down)|page(up|down)|f\d+)$/;
const percentLine = /^([-+]?\d+)(?:[.,]\d*)? ?%?(?:\s+(.*))?$/s;

/** A box is laid out again whenever the terminal's size changes, and keeps its answer. */
export class QuestionBox {
  readonly #tty: Tty;
  #layout!: Layout;
  #top = 0;
  #desktop!: Desktop;
  /** A fed line has given this text for the message line. */
  #status = '';

  /** For `confirm`, `initial` is "no" to start on that button. */
  constructor(
    readonly question: Question,
    initial = '',
  ) {
    this.#tty = Tty.open({onResize: () => this.#layOutAgain()});
    this.#layout = layoutOf(question, this.#tty.terminal);
    this.#open(initial, initial === 'no' && question.kind === 'confirm' ? 1 : 0);
  }

  /** The result is undefined if the person says no, or cancels. */
  async read(): Promise<string | undefined> {
    const feed = this.question.kind === 'progress' ? this.#openFeed() : undefined;
    try {
      while (!this.#desktop.ending && !feed?.isOver) {
        this.#draw();
        const event = await this.#tty.nextEventOrNudge();
        if (event) this.#take(event);
      }
      return this.#desktop.ending?.how === 'escaped' ? undefined : this.#answer;
    } finally {
      Tty.close();
      feed?.close();
    }
  }

  get #entry(): Entry {
    return entryOf(this.#desktop);
  }

  get #isTyped(): boolean {
    return this.question.kind === 'input' || this.question.kind === 'password';
  }

  get #answer(): string {
    if (this.#isTyped) return this.#entry.items[0]!.text.join('');
    return valuesOf(this.#entry)[answerField]?.text ?? '';
  }

  get #hint(): string {
    const {kind, isMultiple, locale} = this.question;
    const {lastTop, textRows} = this.#layout;
    if (this.#status) return this.#status;
    if (lastTop > 0) {
      const keys = kind === 'choose' ? 'Shift-↑↓' : '↑↓';
      return say(locale, 'ask_scroll', {
        keys,
        number: this.#top + textRows,
        count: lastTop + textRows,
      });
    }
    const keys = kind === 'progress' ? '' : say(locale, isMultiple ? 'ask_ticks' : 'ask_keys');
    return textWidth(keys) < this.#tty.terminal.cols ? keys : '';
  }

  #open(answer: string, point: number): void {
    const {rows, cols} = this.#tty.terminal;
    const options = {
      locale: this.question.locale,
      size: {rows, cols},
      values: {[answerField]: answer},
    };
    const desktop = startDesktop([this.#layout.screenAt(this.#top)], options);
    this.#desktop = beginDesktop(desktop, {point, editKeys: true, message: this.#hint});
  }

  /** Typed text keeps its blanks and its caret. */
  #reopen(): void {
    const {items, current, caret} = this.#entry;
    this.#open(this.#answer, current);
    const {text, isEdited} = items[0]!;
    if (!isEdited || !this.#isTyped) return;
    const item = {...this.#entry.items[0]!, text, isEdited};
    const scroll = Math.max(0, caret.index - item.field.width + 1);
    this.#desktop = withEntry(this.#desktop, {
      ...this.#entry,
      items: [item],
      caret: {...caret, scroll},
    });
  }

  #layOutAgain(): void {
    this.#layout = layoutOf(this.question, this.#tty.terminal);
    this.#top = Math.min(this.#top, this.#layout.lastTop);
    this.#reopen();
    this.#draw();
  }

  #draw(): void {
    const view = desktopView(this.#desktop);
    this.#tty.terminal.draw({rows: terminalRowsOf(view), cursor: view.cursor});
  }

  /** The result is the number of lines by which the event scrolls the text, or 0. */
  #scrollOf(event: InputEvent): number {
    const {lastTop, textRows} = this.#layout;
    const shifted = {'shift+up': -1, 'shift+down': 1};
    const plain = {
      up: -1,
      down: 1,
      pageup: -textRows,
      pagedown: textRows,
      'wheel-up': -3,
      'wheel-down': 3,
    };
    const steps: Record<string, number> =
      this.question.kind === 'choose' ? shifted : {...shifted, ...plain};
    const name = event.type === 'key' ? event.key : event.type === 'mouse' ? event.action : '';
    return lastTop > 0 ? (steps[name] ?? 0) : 0;
  }

  /** A button's letter needs no Alt here, since nothing else takes letters. Y always says yes. */
  #asHotKey(event: InputEvent): InputEvent {
    if (event.type !== 'text' || this.question.kind !== 'confirm') return event;
    const [yes, no] = this.#entry.form.fields.map(({label}) => hotLetter(label));
    const typed = event.text.toLowerCase();
    const letter = typed === 'y' ? yes : typed;
    return letter === yes || letter === no ? {type: 'key', key: `alt+${letter}`} : event;
  }

  #take(event: InputEvent): void {
    const step = this.#scrollOf(event);
    if (step !== 0) {
      this.#top = Math.max(0, Math.min(this.#top + step, this.#layout.lastTop));
      return this.#reopen();
    }
    const isEscape = event.type === 'key' && event.key === 'escape';
    if (this.question.kind === 'progress' && !isEscape) return;
    const desktop = handleDesktopEvent(this.#desktop, this.#asHotKey(event));
    if (this.#isTyped && event.type === 'key' && leavingKeys.test(event.key)) {
      // The engine drops the blanks at the end of a field that is left, but a password may have them.
      if (desktop.ending?.how === 'entered')
        this.#desktop = {...this.#desktop, ending: desktop.ending};
      else if (desktop.error) this.#desktop = desktop;
      return;
    }
    const goesOn = desktop.ending?.how === 'special';
    this.#desktop = goesOn ? beginDesktop(desktop, {editKeys: true, message: this.#hint}) : desktop;
  }

  #openFeed(): Feed {
    return new Feed({
      locale: this.question.locale,
      onLine: (line) => {
        const [, percent, status] = percentLine.exec(line) ?? [];
        if (percent === undefined)
          throw new BadInput(
            'Begin it with a percentage, as in "40 Copying files".',
            0,
            'input_not_percent',
          );
        if (status) this.#status = shownText(status);
        const entry = withValues(this.#entry, {[answerField]: percent});
        this.#desktop = withMessage(withEntry(this.#desktop, entry), this.#hint);
      },
      onRefusal: (message) => (this.#desktop = withMessage(this.#desktop, message, true)),
      onChange: () => this.#tty.nudge(),
    });
  }
}
