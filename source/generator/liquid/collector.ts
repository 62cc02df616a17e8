// Rendered text goes into these sinks, and from there into a value or an output file.
import {toValue, type Emitter} from 'liquidjs';
import type {Budget} from './budget.ts';
import {PendingFile} from './pending-file.ts';
import {ledgerName} from '../folder/ledger.ts';
import {LongText} from './long-text.ts';
import {staysInside} from '../output.ts';

const stepsPerFile = 200;

abstract class Sink implements Emitter {
  buffer = '';

  constructor(readonly budget: Budget) {}

  write(given: unknown): void {
    const value = (typeof given === 'string' ? given : toValue(given)) as string | unknown[] | null;
    if (!Array.isArray(value)) return this.take(String(value ?? ''));
    this.budget.spend(value.length);
    for (const item of value) this.write(item);
  }

  protected abstract take(text: string): void;
}

/** A `TextSink` gathers the output of a block whose text becomes a value, such as a capture. */
export class TextSink extends Sink {
  readonly text = new LongText();

  protected take(piece: string): void {
    this.budget.checkText(this.text.length + piece.length);
    this.budget.spend(piece.length / 1024);
    this.text.add(piece);
  }
}

/**
 * The collector gathers the files and messages of one run. `render` owns it, and the tags open
 * files in it. Text goes to the file that is open, and is dropped if none is.
 */
export class Collector extends Sink {
  readonly files: PendingFile[] = [];
  readonly messages: string[] = [];
  open: PendingFile | undefined;
  // The names are in lower case, since some disks ignore case.
  readonly #paths = new Set<string>();
  readonly #folders = new Set<string>();

  start(head: PendingFile['head']): PendingFile {
    return this.add(new PendingFile(head, this.budget));
  }

  add(file: PendingFile): PendingFile {
    const {path} = file.head;
    const lower = path.toLowerCase();
    if (!staysInside(path)) {
      throw new Error(`"${path}" is not a file inside the output folder. Give a path below it`);
    }
    const parts = lower.split('/');
    if (path.length > 1000 || parts.some((part) => Buffer.byteLength(part) > 240)) {
      throw new Error("this file's name is too long. Shorten it");
    }
    if (parts[0] === ledgerName) throw new Error(`"${ledgerName}" is scrpaint's. Choose another`);
    if (this.#paths.has(lower)) {
      throw new Error(`the file "${path}" is written twice. Give each file its own name`);
    }
    const folders = parts.slice(1).map((_, index) => parts.slice(0, index + 1).join('/'));
    if (this.#folders.has(lower) || folders.some((folder) => this.#paths.has(folder))) {
      throw new Error(`"${path}" needs one name to be both a file and a folder. Rename one`);
    }
    this.budget.spend(stepsPerFile);
    this.#paths.add(lower);
    for (const folder of folders) this.#folders.add(folder);
    this.files.at(-1)?.flush();
    this.files.push(file);
    return file;
  }

  protected take(text: string): void {
    this.open?.write(text);
  }
}
