// A View reads a text file of any size through this file. A line is known by its first byte, so
// only what is in sight is read.
import * as fs from 'node:fs';
import {requireOrdinaryFile} from '../../model/files/file-stats.ts';
import {phrase} from '../../model/locale/phrase.ts';
import type {Locale} from '../../model/locale/locale.ts';
import {fileFailure} from '../file-failure.ts';
import {sniffFormat, type TextFileFormat} from './sniff.ts';

/** `isCut` is true where a very long line goes on in the next. */
export type TextLine = Readonly<{text: string; end: number; endsPage: boolean; isCut: boolean}>;

/** A line that fills a whole block is cut at that block's end, whichever way it is read. */
export const blockSize = 16_384;
const blocksKept = 256;
const formFeed = 12;

/** A View opens one text file, and must `close` it. Every place in it is a byte offset. */
export class TextFile {
  size = 0;
  readonly form: TextFileFormat;
  readonly #descriptor: number;
  readonly #lineEnd: number;
  readonly #blocks = new Map<number, Buffer>();
  #last = {start: -1, bytes: Buffer.alloc(0) as Buffer};
  #changed = 0;

  constructor(
    readonly locale: Locale,
    readonly path: string,
    encoding?: string,
  ) {
    try {
      // Opening a pipe would wait for its writer.
      requireOrdinaryFile(fs.statSync(path), phrase(locale, 'text_is_device'));
      this.#descriptor = fs.openSync(path, 'r');
    } catch (error) {
      throw fileFailure(locale, 'view', path, error);
    }
    this.refresh();
    this.form = sniffFormat(this.bytes(0, blockSize), encoding);
    this.#lineEnd = this.form.lineEnd.charCodeAt(0);
  }

  close(): void {
    fs.closeSync(this.#descriptor);
  }

  /** The result tells whether the file has been written to since the last call. */
  refresh(): boolean {
    const {size, mtimeMs} = fs.fstatSync(this.#descriptor);
    if (size === this.size && mtimeMs === this.#changed) return false;
    [this.size, this.#changed, this.#last.start] = [size, mtimeMs, -1];
    this.#blocks.clear();
    return true;
  }

  /** Fewer bytes come back if the file has shrunk meanwhile. */
  bytes(from: number, to: number): Buffer {
    const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(to, this.size) - from));
    try {
      return bytes.subarray(0, fs.readSync(this.#descriptor, bytes, 0, bytes.length, from));
    } catch (error) {
      throw fileFailure(this.locale, 'read', this.path, error);
    }
  }

  /** The result is the start of the line that holds this byte, or of the last line. */
  startOf(place: number): number {
    const {unit} = this.form;
    let at = Math.max(0, Math.min(place, this.size - 1));
    at -= at % unit;
    while (at > 0 && !this.#startsLine(at)) at -= unit;
    return at;
  }

  /**
   * The result is the end of the line that holds this byte, which is where the next line starts.
   */
  endOf(place: number): number {
    const {unit} = this.form;
    let at = place - (place % unit) + unit;
    while (at < this.size && !this.#startsLine(at)) at += unit;
    return Math.min(at, this.size);
  }

  lineAt(start: number): TextLine {
    const end = this.endOf(start);
    const whole = this.form.decode(this.bytes(start, end));
    let length = whole.length;
    const endings = end === this.size ? '\r\n\f\x1a' : '\r\n\f';
    while (length > 0 && endings.includes(whole[length - 1]!)) length--;
    const text = whole.slice(whole.startsWith('\ufeff') ? 1 : 0, length);
    const isCut = end < this.size && length === whole.length;
    return {text, end, endsPage: whole.endsWith('\f'), isCut};
  }

  #unitAt(place: number): number {
    const offset = place % blockSize;
    const start = place - offset;
    if (start !== this.#last.start) {
      if (this.#blocks.size > blocksKept) this.#blocks.clear();
      if (!this.#blocks.has(start)) this.#blocks.set(start, this.bytes(start, start + blockSize));
      this.#last = {start, bytes: this.#blocks.get(start)!};
    }
    const [{bytes}, {unit, isBigEndian}] = [this.#last, this.form];
    // If the file has shrunk, the part that is gone reads as empty lines.
    if (offset + unit > bytes.length) return this.#lineEnd;
    if (unit === 1) return bytes[offset]!;
    return isBigEndian ? bytes.readUIntBE(offset, unit) : bytes.readUIntLE(offset, unit);
  }

  #endsLine(place: number): boolean {
    const code = this.#unitAt(place);
    return code === this.#lineEnd || code === formFeed;
  }

  #isInsideCharacter(place: number): boolean {
    const [code, {unit}] = [this.#unitAt(place), this.form];
    return unit === 1 ? code >> 6 === 0b10 : code >> 10 === 0xdc00 >> 10;
  }

  #startsLine(place: number): boolean {
    const {unit} = this.form;
    if (this.#endsLine(place - unit)) return true;
    const beyond = place % blockSize;
    if (beyond > 3 || place < blockSize) return false;
    let cut = place - beyond;
    while (cut % blockSize < 4 - unit && this.#isInsideCharacter(cut)) cut += unit;
    if (cut !== place) return false;
    for (let at = place - beyond - blockSize; at < place; at += unit)
      if (this.#endsLine(at)) return false;
    return true;
  }
}
