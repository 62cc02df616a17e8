// This module holds a file while it is rendered. Its text moves off the heap in chunks as it comes.
import type {Budget} from './budget.ts';
import {gradeSign, markersIn, markerStart, topGrade} from '../folder/markers.ts';
import type {HookStub, OutputFile} from '../output.ts';

const chunkLength = 32_768;

/**
 * A pending file is an output file that a template is still writing. The `Collector` owns it, and
 * `finish` makes it an `OutputFile` at the end of the run.
 */
export class PendingFile {
  readonly hooks: HookStub[] = [];
  /** This turns true once something other than white space has been written. */
  hasText = false;
  readonly #chunks: Buffer[] = [];
  #pending = '';
  #bytes = 0;
  /** The indent is the blanks on the current line. It is undefined once the line has other text. */
  #indent: string | undefined = '';
  #followsMarker = false;
  readonly #embeds = new Set<string>();
  readonly #gradeOffsets: number[] = [];

  constructor(
    readonly head: Pick<OutputFile, 'path' | 'owner' | 'origin'>,
    readonly budget: Budget,
  ) {}

  write(given: string): void {
    if (given === '') return;
    // A marker ends its own line, so the template's line end after it is dropped.
    const text = this.#followsMarker && given.startsWith('\n') ? given.slice(1) : given;
    this.#followsMarker = false;
    const bytes = Buffer.byteLength(text);
    this.budget.output(bytes);
    this.#bytes += bytes;
    this.#pending += text;
    this.hasText ||= /\S/.test(text);
    this.#followIndent(text);
    if (this.#pending.length > chunkLength) this.flush();
  }

  /** The opening marker is written at once, and the returned function writes the closing one. */
  beginEmbed(name: string, comment: string): () => void {
    if (!/^[\p{L}\p{M}\p{N} _.,:/+@-]{1,400}$/u.test(name)) {
      throw new Error("an embed's name is letters, digits, blanks and _ . , : / + @ -");
    }
    if (this.#embeds.has(name)) {
      throw new Error(`the embed "${name}" is in this file twice. Give each its own name`);
    }
    if (this.#gradeOffsets.length % 2 === 1) throw new Error('an embed cannot hold another');
    const [, opener, closer = ''] = /^( {0,20}\S{1,4})( \S{1,4})?$/.exec(comment) ?? [];
    if (!opener) throw new Error("an embed's comment is a sign such as '#', or two: '/* */'");
    this.#embeds.add(name);
    const indent = this.#indent ?? '';
    const mark = (side: string): void => {
      if (this.#indent === undefined) this.write('\n');
      this.write(`${indent.slice(this.#indent?.length)}${opener} ${markerStart}`);
      this.#gradeOffsets.push(this.#bytes);
      this.write(` ${side} [${name}]${closer}\n`);
      this.#followsMarker = true;
    };
    mark('begin');
    return () => mark('end');
  }

  finish(): OutputFile {
    this.flush();
    const whole = Buffer.concat(this.#chunks.splice(0));
    const hasEmbeds = this.#embeds.size > 0;
    const content = hasEmbeds ? this.#graded(whole) : whole;
    return {
      ...this.head,
      content,
      get text() {
        return content.toString();
      },
      hooks: this.hooks,
      hasEmbeds,
    };
  }

  #graded(content: Buffer): Buffer {
    const markers = markersIn(content);
    if (markers.length === this.#gradeOffsets.length) return content;
    const signs = Buffer.from(gradeSign.repeat(topGrade(markers) + 1));
    const cuts = [0, ...this.#gradeOffsets];
    const pieces = cuts.flatMap((from, index) => [signs, content.subarray(from, cuts[index + 1])]);
    return Buffer.concat(pieces.slice(1));
  }

  #followIndent(text: string): void {
    let start = text.length;
    while (start > 0 && (text[start - 1] === ' ' || text[start - 1] === '\t')) start--;
    const before = start === 0 ? this.#indent : text[start - 1] === '\n' ? '' : undefined;
    this.#indent =
      before === undefined || before.length + text.length - start > 200
        ? undefined
        : before + text.slice(start);
  }

  /** Flushing moves the latest text off the heap, into a buffer. */
  flush(): void {
    this.#chunks.push(Buffer.from(this.#pending));
    this.#pending = '';
  }
}
