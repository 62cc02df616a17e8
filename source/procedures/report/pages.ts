// This file breaks a report's lines into pages, each with its header and footer.

export type PageParts = Readonly<{
  /** The length counts lines, and is Infinity for one endless page. */
  length: number;
  /** The separator comes before each page but the first. */
  separator: string;
  footerHeight: number;
  header(): string[];
  footer(): string[];
  onMove(page: number, line: number): void;
}>;

/** The text format owns one of these, which counts lines and turns pages. */
export class Pages {
  number = 0;
  #used = 0;
  #isOpen = false;
  /** The header took this many lines. */
  #top = 0;
  #text = '';

  constructor(readonly parts: PageParts) {}

  /** The result is what has been printed since the last call. */
  take(): string {
    const text = this.#text;
    this.#text = '';
    return text;
  }

  /**
   * The page is turned unless it is empty or has room for that many lines. The result is true if a
   * page was begun.
   */
  makeRoom(lines: number): boolean {
    if (this.#isOpen && (lines <= this.#left || this.#used === this.#top)) return false;
    this.end();
    this.#begin();
    this.#isOpen = true;
    for (const line of this.parts.header()) this.#put(line);
    this.#top = this.#used;
    return true;
  }

  /** Blank lines at the end do not run over to the next page. */
  print(lines: readonly string[]): void {
    const last = lines.findLastIndex(Boolean);
    for (const [index, line] of lines.entries()) {
      if (index > last && this.#isOpen && this.#left <= 0) return;
      this.makeRoom(1);
      this.#put(line);
    }
  }

  /** The lines go on a page of their own, with no header or footer. */
  printAlone(lines: () => string[]): void {
    this.end();
    this.#begin();
    for (const line of lines()) this.#put(line);
  }

  end(): void {
    if (!this.#isOpen) return;
    const {footerHeight, length} = this.parts;
    while (footerHeight > 0 && length < Infinity && this.#left > 0) this.#put('');
    for (const line of this.parts.footer()) this.#put(line);
    this.#isOpen = false;
  }

  get #left(): number {
    return this.parts.length - this.parts.footerHeight - this.#used;
  }

  #begin(): void {
    if (this.number++ > 0) this.#text += this.parts.separator;
    this.#used = 0;
    this.parts.onMove(this.number, 1);
  }

  #put(line: string): void {
    this.#text += `${line}\n`;
    this.parts.onMove(this.number, ++this.#used + 1);
  }
}
