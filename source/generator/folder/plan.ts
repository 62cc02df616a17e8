// The planner compares the output with what the folder holds, and decides what happens to each
// file.
import {UserError} from '../../model/errors.ts';
import {factsOf, orphanText, refill, salvage, type Salvage} from './embeds.ts';
import {OutputFolder} from './choose.ts';
import {followRenames, type Followed, type RenderedProgram} from './follow.ts';
import {digestOf, formatLedger, ledgerName, parseLedger} from './ledger.ts';
import type {Ledger, LedgerEntry} from './ledger.ts';
import {isRuntime, type OutputFile} from '../output.ts';
import {templateProblem} from '../liquid/template-files.ts';
import type {FileWrite} from './write.ts';

export type FileChange = Readonly<{
  /** The path is relative to the output folder. */
  path: string;
  /** `kept` is a user's file that was left alone; `unchanged` is the same for a generator's. */
  action: 'created' | 'updated' | 'appended' | 'removed' | 'unchanged' | 'kept';
  /** The previous version is saved at this path, if it held someone's work. */
  backup?: string;
  /** Code from embeds that the file no longer has is saved at this path. */
  orphans?: string;
}>;

/**
 * A plan is what a run will do to the output folder, made before anything is written. The changes
 * and messages are for the person, and the writes are for `writeFiles`. A dry run stops at it.
 */
export type FolderPlan = Readonly<{changes: FileChange[]; messages: string[]; writes: FileWrite[]}>;

export const changesDisk = ({action}: FileChange): boolean =>
  action !== 'unchanged' && action !== 'kept';

const listed = (names: readonly string[]): string =>
  `the embed${names.length > 1 ? 's' : ''} ${names.map((name) => `[${name}]`).join(', ')}`;

class Planner {
  readonly plan: FolderPlan = {changes: [], messages: [], writes: []};
  readonly #ledger: Ledger;
  readonly #ledgerBefore: Buffer | undefined;

  /** The paths are in lower case, since on some disks test.hpp and TEST.HPP are one file. */
  readonly #paths: Set<string>;

  /** Renames have changed these files in memory. The rest of the plan reads them, not the disk. */
  #followed: Followed['files'] = new Map();

  constructor(
    readonly folder: OutputFolder,
    readonly program: string,
    files: readonly OutputFile[],
  ) {
    this.#paths = new Set(files.map(({path}) => path.toLowerCase()));
    this.#ledgerBefore = folder.read(ledgerName);
    this.#ledger = parseLedger(this.#ledgerBefore?.toString() ?? '');
  }

  follow(program: RenderedProgram): void {
    const {files, displaced, messages} = followRenames(program, this.folder, this.#ledger);
    this.#followed = files;
    const say = (message: string): number => this.plan.messages.push(message);
    for (const [path, content] of displaced) {
      const saved = this.#saveBeside(path, 'orphan', content);
      say(`${path} was left from something else of that name. It is saved as ${saved}.`);
    }
    for (const [path, file] of files) {
      if (!file?.original) continue;
      const backup = this.#saveBeside(file.from, 'bak', file.original);
      const what = file.from === path ? 'has the new names in your code' : `is now ${path}`;
      say(`${file.from} ${what}. The version before is kept as ${backup}.`);
    }
    this.plan.messages.push(...messages);
    // Moved files are removed first, since a disk that ignores case may take the new name for the
    // old.
    for (const [path, file] of files) if (!file) this.#change({path, action: 'removed'}, undefined);
  }

  /** A file that renames changed must be written even if nothing else in it changed. */
  saveFollowed(): void {
    const written = new Set(this.plan.changes.filter(changesDisk).map(({path}) => path));
    for (const [path, file] of this.#followed) {
      if (!file || written.has(path)) continue;
      const index = this.plan.changes.findIndex((change) => change.path === path);
      if (index >= 0) this.plan.changes.splice(index, 1);
      this.#change({path, action: this.folder.has(path) ? 'updated' : 'created'}, file.content);
    }
  }

  #read(path: string): Buffer | undefined {
    return this.#followed.has(path) ? this.#followed.get(path)?.content : this.folder.read(path);
  }

  add(file: OutputFile): void {
    const {path, owner, hooks} = file;
    const present = this.#read(path);
    const last = this.#ledger.files.get(path);
    const facts = owner === 'user' ? {hooks: hooks.map(({name}) => name)} : factsOf(file);
    const next = {path, program: this.program, ...facts};
    if (!present) this.#change({path, action: 'created'}, file.content);
    else if (owner === 'user') this.#extend(file, present, last);
    else this.#rewrite(file, present, last, next);
    this.#ledger.files.set(path, next);
  }

  /** Files that this program no longer generates are removed, unless they were edited by hand. */
  removeOthers(): void {
    for (const last of [...this.#ledger.files.values()]) {
      const {path, program, digest} = last;
      if (program !== this.program) continue;
      if (!digest) this.#retire(last);
      if (this.#paths.has(path.toLowerCase()) || !digest) continue;
      this.#ledger.files.delete(path);
      const present = this.#read(path);
      if (!present) continue;
      const found = salvage(present, last);
      if (found.digest !== digest) {
        // A build by hand takes every source in the runtime's folder, and would fail on this one.
        const advice = isRuntime(path)
          ? ' The program is built without them, so move it out of that folder.'
          : '';
        const fate = `${path} is no longer generated. It has your edits, and stays.`;
        this.plan.messages.push(fate + advice);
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
    const isIt = (change: FileChange): boolean =>
      change.path === path ||
      (change.action !== 'created' && change.path.toLowerCase() === path.toLowerCase());
    if (hooks.length === 0 || this.plan.changes.some(isIt)) return;
    this.#ledger.files.delete(path);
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

  /** The copy gets a name that no other file has, and that name is returned. */
  #saveBeside(path: string, extension: string, content: Buffer): string {
    for (let number = 1; ; number++) {
      const name = `${path}${number === 1 ? '' : `.${number}`}.${extension}`;
      if (this.#paths.has(name.toLowerCase()) || this.#ledger.files.has(name)) continue;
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

  #change(change: FileChange, content: Buffer | undefined): void {
    this.plan.changes.push(change);
    this.#write(change.path, content);
  }

  #write(path: string, content: Buffer | undefined): void {
    if (!content && !this.folder.has(path)) return;
    this.plan.writes.push({path: this.folder.destination(path), content});
  }
}

/**
 * `program` tells this output from another that shares the folder. If `made` says what the files
 * were made from, the user's code follows renames too. Nothing is written yet.
 */
export function planChanges(
  root: string,
  program: string,
  files: readonly OutputFile[],
  made?: Omit<RenderedProgram, 'name' | 'files'>,
): FolderPlan {
  const planner = new Planner(new OutputFolder(root), program, files);
  if (made) planner.follow({...made, name: program, files});
  for (const file of files) {
    try {
      planner.add(file);
    } catch (error) {
      const isTemplates = file.origin && error instanceof UserError;
      throw isTemplates ? templateProblem(file.origin, error.message) : error;
    }
  }
  planner.removeOthers();
  planner.saveFollowed();
  planner.saveLedger();
  return planner.plan;
}
