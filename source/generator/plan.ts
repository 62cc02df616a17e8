// Compares the output with what the folder holds, and decides what happens to each file.
import {OutputFolder} from './folder.ts';
import {digestOf, formatLedger, ledgerName, parseLedger} from './ledger.ts';
import type {Ledger, LedgerEntry} from './ledger.ts';
import type {OutputFile} from './output.ts';
import type {Step} from './write.ts';

export type Change = Readonly<{
  /** Counts from the output folder. */
  path: string;
  /** `kept` is a user's file that was left alone; `unchanged` is the same for a generator's. */
  action: 'created' | 'updated' | 'appended' | 'removed' | 'unchanged' | 'kept';
  /** Where the version that was there before now is, if it held someone's work. */
  backup?: string;
}>;

export type Plan = Readonly<{changes: Change[]; messages: string[]; steps: Step[]}>;

export const changesDisk = ({action}: Change): boolean =>
  action !== 'unchanged' && action !== 'kept';

class Planner {
  readonly plan: Plan = {changes: [], messages: [], steps: []};
  readonly #ledger: Ledger;
  readonly #ledgerBefore: Buffer | undefined;

  constructor(
    readonly folder: OutputFolder,
    readonly program: string,
  ) {
    this.#ledgerBefore = folder.read(ledgerName);
    this.#ledger = parseLedger(this.#ledgerBefore?.toString() ?? '');
  }

  add(file: OutputFile): void {
    const {path, owner, hooks} = file;
    const content = Buffer.from(file.text);
    const present = this.folder.read(path);
    const last = this.#ledger.get(path);
    if (!present) this.#change({path, action: 'created'}, content);
    else if (owner === 'user') this.#extend(file, present, last);
    else this.#rewrite(path, content, present, last);

    const facts =
      owner === 'user' ? {hooks: hooks.map(({name}) => name)} : {digest: digestOf(content)};
    this.#ledger.set(path, {path, program: this.program, ...facts});
  }

  /** Clears away the generator's files that this program had, and has no longer. */
  removeAllBut(files: readonly OutputFile[]): void {
    // On a disk that ignores case, test.hpp is the TEST.HPP that this run writes.
    const paths = new Set(files.map(({path}) => path.toLowerCase()));
    for (const {path, program, digest} of [...this.#ledger.values()]) {
      if (paths.has(path.toLowerCase()) || program !== this.program || digest === undefined)
        continue;
      this.#ledger.delete(path);
      const present = this.folder.read(path);
      if (!present) continue;
      if (digestOf(present) === digest) this.#change({path, action: 'removed'}, undefined);
      else this.plan.messages.push(`${path} is no longer generated. It has your edits, and stays.`);
    }
  }

  saveLedger(): void {
    const content = Buffer.from(formatLedger(this.#ledger));
    const before = this.#ledgerBefore;
    if (!before || digestOf(before) !== digestOf(content)) this.#write(ledgerName, content);
  }

  #rewrite(path: string, content: Buffer, present: Buffer, last?: LedgerEntry): void {
    const digest = digestOf(present);
    if (digest === digestOf(content)) {
      this.plan.changes.push({path, action: 'unchanged'});
    } else if (digest === last?.digest) {
      this.#change({path, action: 'updated'}, content);
    } else {
      const backup = this.#backUp(path, present);
      const why = last ? 'was edited by hand' : 'is not a file that an earlier run recorded';
      this.plan.messages.push(`${path} ${why}. That version is kept as ${backup}.`);
      this.#change({path, action: 'updated', backup}, content);
    }
  }

  #backUp(path: string, content: Buffer): string {
    for (let number = 1; ; number++) {
      const backup = number === 1 ? `${path}.bak` : `${path}.${number}.bak`;
      if (this.folder.holds(backup, content)) return backup;
      if (this.folder.has(backup)) continue;
      this.#write(backup, content);
      return backup;
    }
  }

  #extend({path, hooks, text: fresh}: OutputFile, present: Buffer, last?: LedgerEntry): void {
    const text = present.toString();
    // A hook that was given once may have moved to another file: it is not given again.
    const given = new Set(last?.hooks);
    const added = hooks.filter(({name, definition}) => !given.has(name) && !definition.test(text));
    const wanted = new Set(hooks.map(({name}) => name));
    const say = (message: string): number => this.plan.messages.push(`${path} ${message}`);

    if (last && last.program !== this.program && text !== fresh) {
      say(`was written for ${last.program}. Adapt it, or delete it and generate again.`);
    }
    for (const name of given) {
      if (!wanted.has(name)) say(`may still hold ${name}, which is no longer called.`);
    }
    for (const {name} of added) say(`has a new stub for you to fill in: ${name}.`);
    if (added.length === 0) {
      this.plan.changes.push({path, action: 'kept'});
      return;
    }
    const stubs = (text.endsWith('\n') ? '' : '\n') + added.map((hook) => hook.text).join('');
    const tail = text.includes('\r\n') ? stubs.replaceAll('\n', '\r\n') : stubs;
    this.#change({path, action: 'appended'}, Buffer.concat([present, Buffer.from(tail)]));
  }

  #change(change: Change, content: Buffer | undefined): void {
    this.plan.changes.push(change);
    this.#write(change.path, content);
  }

  #write(path: string, content: Buffer | undefined): void {
    this.plan.steps.push({path: this.folder.destination(path), content});
  }
}

/** `program` tells this output from another that shares the folder. Nothing is written yet. */
export function planChanges(root: string, program: string, files: readonly OutputFile[]): Plan {
  const planner = new Planner(new OutputFolder(root), program);
  for (const file of files) planner.add(file);
  planner.removeAllBut(files);
  planner.saveLedger();
  return planner.plan;
}
