// A `LongText` is put together from many pieces, and may be larger than a small heap has room for.
import {isAscii, transcode} from 'node:buffer';

const chunkLength = 65_536;

export class LongText {
  length = 0;
  readonly #chunks: Buffer[] = [];
  #pending = '';

  add(piece: string): void {
    this.length += piece.length;
    this.#pending += piece;
    if (this.#pending.length > chunkLength) this.#flush();
  }

  finish(): string {
    if (this.#chunks.length === 0) return this.#pending;
    this.#flush();
    const bytes = Buffer.concat(this.#chunks.splice(0));
    // Node keeps a long string outside the heap if it comes from one of these two encodings.
    if (isAscii(bytes)) return bytes.toString('latin1');
    return transcode(bytes, 'utf8', 'utf16le').toString('utf16le');
  }

  #flush(): void {
    this.#chunks.push(Buffer.from(this.#pending));
    this.#pending = '';
  }
}
