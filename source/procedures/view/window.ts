// This file keeps track of the part of a text file that is in sight.
import {textWidth, printable} from '../../model/text/width.ts';
import type {TextMatch} from './search.ts';
import type {TextFile, TextLine} from './text-file.ts';

export type ShownLine = TextLine & Readonly<{start: number}>;

const tabStop = 8;
const linesAboveMatch = 3;

const pictureOf = (control: string): string =>
  control === '\x7f' ? '␡' : String.fromCharCode(0x2400 + control.charCodeAt(0));

/**
 * The text is shown with tabs as blanks, and a picture for each character that would steer the
 * terminal.
 */
export function shownText(text: string): string {
  let [shown, width] = ['', 0];
  for (const [index, part] of text.split('\t').entries()) {
    const gap = index === 0 ? 0 : tabStop - (width % tabStop);
    const words = printable(part.replaceAll(/[\0-\x1f\x7f]/g, pictureOf));
    shown += ' '.repeat(gap) + words;
    width += gap + textWidth(words);
  }
  return shown;
}

/**
 * A viewer owns one window. `top` is the first byte of the top line, and `left` counts the cells
 * that are scrolled out of sight.
 */
export class TextWindow {
  top = 0;
  left = 0;
  rows = 1;
  cols = 1;
  /** `words` were last searched for, and `match` is where they were found. */
  words = '';
  match: TextMatch | undefined;

  constructor(readonly file: TextFile) {}

  get lines(): ShownLine[] {
    const lines: ShownLine[] = [];
    for (let start = this.top; start < this.file.size && lines.length < this.rows;) {
      lines.push({...this.file.lineAt(start), start});
      start = lines.at(-1)!.end;
    }
    return lines;
  }

  /** The window is kept full, whatever has become of the file or the terminal. */
  settle(): void {
    const {file} = this;
    if (file.refresh()) this.top = file.startOf(this.top);
    const bottom = this.#below(this.top, this.rows);
    if (bottom >= file.size) this.top = this.#above(file.size, this.rows);
  }

  scroll(by: number): void {
    this.top = by < 0 ? this.#above(this.top, -by) : this.#below(this.top, by);
    this.settle();
  }

  /** `share` goes from 0 for the start of the file to 1 for its end. */
  goTo(share: number): void {
    this.file.refresh();
    this.top = this.file.startOf(Math.floor(this.file.size * share));
    this.settle();
  }

  /** The window scrolls only as far as the end of the longest line in sight. */
  pan(by: number): void {
    const widest = Math.max(0, ...this.lines.map(({text}) => textWidth(shownText(text))));
    const most = Math.max(this.left, widest - this.cols);
    this.left = Math.max(0, Math.min(this.left + by, most));
  }

  isInSight({start}: TextMatch): boolean {
    return start >= this.top && start < this.#below(this.top, this.rows);
  }

  reveal(match: TextMatch): void {
    this.match = match;
    if (!this.isInSight(match))
      this.top = this.#above(match.start, Math.min(linesAboveMatch, this.rows - 1));
    const from = textWidth(shownText(this.file.lineAt(match.start).text.slice(0, match.index)));
    const to = from + textWidth(this.words);
    if (from < this.left || to > this.left + this.cols)
      this.left = to <= this.cols ? 0 : Math.max(0, from - (this.cols >> 2));
    this.settle();
  }

  #above(place: number, count: number): number {
    let at = place;
    for (let step = 0; step < count && at > 0; step++) at = this.file.startOf(at - 1);
    return at;
  }

  #below(place: number, count: number): number {
    let at = place;
    for (let step = 0; step < count && at < this.file.size; step++) at = this.file.endOf(at);
    return at;
  }
}
