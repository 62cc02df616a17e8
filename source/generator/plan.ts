// Compares the output with what the folder holds, and decides what happens to each file.
import {UserError} from '../model/errors.ts';
import {factsOf, orphanText, refill, salvage, type Salvage} from './embeds.ts';
import {OutputFolder} from './folder.ts';
import {digestOf, formatLedger, ledgerName, parseLedger} from './ledger.ts';
import type {Ledger, LedgerEntry} from './ledger.ts';
import type {OutputFile} from './output.ts';
import {templateProblem} from './template-files.ts';
import type {Step} from './write.ts';

export type Change = Readonly<{
  /** Counts from the output folder. */
  path: string;
  /** `kept` is a user's file that was left alone; `unchanged` is the same for a generator's. */
  action: 'created' | 'updated' | 'appended' | 'removed' | 'unchanged' | 'kept';
  /** Where the version that was there before now is, if it held someone's work. */
  backup?: string;
  /** Where the code of its embeds that have no place any more now is. */
  orphans?: string;
}>;

export type Plan = Readonly<{changes: Change[]; messages: string[]; steps: Step[]}>;

export const changesDisk = ({action}: Change): boolean =>
  action !== 'unchanged' && action !== 'kept';

const listed = (names: readonly string[]): string =>
  `the embed${names.length > 1 ? 's' : ''} ${names.map((name) => `[${name}]`).join(', ')}`;

class Planner {
  readonly plan: Plan = {changes: [], messages: [], steps: []};
  readonly #ledger: Ledger;
  readonly #ledgerBefore: Buffer | undefined;

  /** In lower case: on a disk that ignores case, test.hpp is the TEST.HPP that this run writes. */
  readonly #paths: Set<string>;

  constructor(
    readonly folder: OutputFolder,
    readonly program: string,
    files: readonly OutputFile[],
  ) {
    this.#paths = new Set(files.map(({path}) => path.toLowerCase()));
    this.#ledgerBefore = folder.read(ledgerName);
    this.#ledger = parseLedger(this.#ledgerBefore?.toString() ?? '');
  }

  add(file: OutputFile): void {
    const {path, owner, hooks} = file;
    const present = this.folder.read(path);
    const last = this.#ledger.get(path);
    const facts = owner === 'user' ? {hooks: hooks.map(({name}) => name)} : factsOf(file);
    const next = {path, program: this.program, ...facts};
    if (!present) this.#change({path, action: 'created'}, file.content);
    else if (owner === 'user') this.#extend(file, present, last);
    else this.#rewrite(file, present, last, next);
    this.#ledger.set(path, next);
  }

  /** Clears away the generator's files that this program had, and has no longer. */
  removeOthers(): void {
    for (const last of [...this.#ledger.values()]) {
      const {path, program, digest} = last;
      if (program !== this.program) continue;
      if (!digest) this.#retire(last);
      if (this.#paths.has(path.toLowerCase()) || !digest) continue;
      this.#ledger.delete(path);
      const present = this.folder.read(path);
      if (!present) continue;
      const found = salvage(present, last);
      if (found.digest !== digest) {
        this.plan.messages.push(`${path} is no longer generated. It has your edits, and stays.`);
        continue;
      }
      const orphans = this.#saveOrphans(path, refill(undefined, found.code).orphans);
      this.#change({path, action: 'removed', ...orphans}, undefined);
    }
  }

  saveLedger(): void {
    const content = Buffer.from(formatLedger(this.#ledger));
    const before = this.#ledgerBefore;
    if (!before || digestOf(before) !== digestOf(content)) this.#write(ledgerName, content);
  }

  /** A user's file of hooks that nothing calls any more stays, and the run says so once. */
  #retire({path, hooks = []}: LedgerEntry): void {
    const isIt = (change: Change): boolean =>
      change.path === path ||
      (change.action !== 'created' && change.path.toLowerCase() === path.toLowerCase());
    if (hooks.length === 0 || this.plan.changes.some(isIt)) return;
    this.#ledger.delete(path);
    if (!this.folder.has(path)) return;
    this.plan.messages.push(
      `${path} is no longer called. It stays: move any code of yours out, then delete it.`,
    );
  }

  #rewrite(
    file: OutputFile,
    present: Buffer,
    last: LedgerEntry | undefined,
    next: LedgerEntry,
  ): void {
    const {path} = file;
    const found = present.equals(file.content) ? undefined : salvage(present, last);
    const {content, orphans} = refill(file, found?.code ?? new Map());
    if (!found || digestOf(present) === digestOf(content)) {
      this.plan.changes.push({path, action: 'unchanged'});
      return;
    }
    const isOurs = found.digest !== undefined && [last?.digest, next.digest].includes(found.digest);
    const backup = isOurs ? {} : this.#backUp(path, present, found, last);
    this.#change(
      {path, action: 'updated', ...backup, ...this.#saveOrphans(path, orphans)},
      content,
    );
  }

  #backUp(path: string, present: Buffer, {damaged}: Salvage, last?: LedgerEntry): {backup: string} {
    const backup = this.#saveBeside(path, 'bak', present);
    const why = last ? 'was edited by hand' : 'is not a file that an earlier run recorded';
    this.plan.messages.push(`${path} ${why}. That version is kept as ${backup}.`);
    if (damaged.length > 0) {
      const which = `The markers of ${listed(damaged)} in ${path} were damaged`;
      this.plan.messages.push(`${which}. Copy your code back from ${backup}.`);
    }
    return {backup};
  }

  #saveOrphans(path: string, orphans: [string, Buffer][]): {orphans?: string} {
    if (orphans.length === 0) return {};
    const saved = this.#saveBeside(path, 'orphan', orphanText(path, orphans));
    const which = listed(orphans.map(([name]) => name));
    this.plan.messages.push(`${path} no longer has ${which}. Your code is saved as ${saved}.`);
    return {orphans: saved};
  }

  /** Under a name that no other file has. */
  #saveBeside(path: string, extension: string, content: Buffer): string {
    for (let number = 1; ; number++) {
      const name = `${path}${number === 1 ? '' : `.${number}`}.${extension}`;
      if (this.#paths.has(name.toLowerCase()) || this.#ledger.has(name)) continue;
      if (this.folder.holds(name, content)) return name;
      if (this.folder.has(name)) continue;
      this.#paths.add(name.toLowerCase());
      this.#write(name, content);
      return name;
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
  const planner = new Planner(new OutputFolder(root), program, files);
  for (const file of files) {
    try {
      planner.add(file);
    } catch (error) {
      const isTemplates = file.origin && error instanceof UserError;
      throw isTemplates ? templateProblem(file.origin, error.message) : error;
    }
  }
  planner.removeOthers();
  planner.saveLedger();
  return planner.plan;
}
