// A draft on its pages: turning them, foreign keys, the copy key, and the checks before a save.
import {Refusal} from '../../database/types.ts';
import {isInstant} from '../../entry/control.ts';
import {takesEntry, entryOf} from '../../entry/index.ts';
import {isNeeded, isNeverNull, isNumbered} from '../../model/app/dictionary.ts';
import type {Values} from '../../model/app/values.ts';
import {UserError} from '../../model/errors.ts';
import type {TerminalEvent} from '../../model/event.ts';
import {isKey} from '../keys.ts';
import type {Running} from '../running.ts';
import type {Layer} from '../stage.ts';
import {callerFrom, publish} from './calls.ts';
import {columnProblem} from './column-checks.ts';
import type {Draft} from './draft.ts';
import {withNotice, type Notice} from './notice.ts';
import type {Page, Wish} from './page.ts';
import {Parents} from './parents.ts';
import {withPrompt} from './prompts.ts';
import {has21Keys} from './running-screen.ts';
import {pageWanted, pointOfTurn, scrollBy} from './turning.ts';

export class Editor {
  page: Page;
  /** Shown until the next key. */
  notice: Notice | undefined;
  /** Shown while there is no other. */
  standing: Notice | undefined;
  readonly parents: Parents;
  readonly #opened = new Set<Page>();

  constructor(
    readonly running: Running,
    readonly draft: Draft,
    readonly pages: readonly Page[],
    readonly previous?: Values,
  ) {
    this.page = pages[0]!;
    this.parents = new Parents(running, draft, [...new Set(pages.flatMap(({paths}) => paths))]);
    for (const page of pages) page.sheet.call = callerFrom(page, this.parents);
  }

  readonly layer: Layer = (size, below) => {
    const {layer, sheet} = this.page;
    return withNotice(layer, sheet.screen, this.notice ?? this.standing)(size, below);
  };

  /** Whether F4 has a list for the field with the cursor. */
  get canPick(): boolean {
    return this.parents.joinOf(this.page.bond?.column) !== undefined;
  }

  /** `given` is what a new record starts with, over the initial values. */
  async begin(given?: Values): Promise<void> {
    const {draft, pages} = this;
    if (given) {
      for (const {binding} of pages) binding.seed(this.previous);
      draft.set(given);
    }
    for (const page of pages) {
      if (given) draft.set(page.running.runFormulas('primekey', page.record));
      await this.parents.follow();
      if (!given) page.settleFormulas();
      page.show();
      draft.set(page.running.runFormulas('setup', page.record));
    }
    if (given) await this.page.sheet.hooks.run('on_add');
    await this.refresh(true);
    draft.settle();
  }

  /** Call it once the editor is shown. What a hook sets then is no change of the person's. */
  async open(): Promise<void> {
    await this.#openPage();
    this.draft.settle();
    await this.arrive();
  }

  /** Runs the procedure of the field that has the cursor. */
  async arrive(): Promise<void> {
    await this.page.sheet.arrive();
    this.page.binding.pull();
    await this.refresh();
  }

  async close(): Promise<void> {
    for (const {running, sheet} of this.#opened)
      if (running !== this.running) await sheet.hooks.run('end_of_procedure');
  }

  /** Brings up to date all that follows from the draft. */
  async refresh(isCompleted = false): Promise<void> {
    await this.parents.follow();
    for (const page of this.pages) page.compute(isCompleted || page !== this.page);
    await this.parents.follow();
    for (const page of this.pages) page.show();
    publish(this.running.session, this.draft);
  }

  async handle(event: TerminalEvent): Promise<Wish> {
    const {page} = this;
    const left = page.bond;
    if (event.type !== 'resize') this.notice = undefined;
    const {copy_key} = this.running.procedure;
    let wish: Wish = {};
    await this.attempt(async () => {
      if (left?.isOwn && copy_key && isKey(event, copy_key)) return this.#copy(left.path);
      if (
        left?.isOwn &&
        isInstant(left.field) &&
        !isNeverNull(left.column) &&
        isKey(event, 'ctrl+u')
      )
        return page.binding.empty(left);
      wish = await page.handle(event, has21Keys(this.running));
      if (wish.key === 'f4' && this.canPick) await this.parents.pick(page.bond!.column);
      await this.turn(wish);
    });
    await this.refresh();
    const join = left !== page.bond && !wish.command && this.parents.joinOf(left?.column);
    if (join && join.columns.at(-1) === left!.column)
      await this.attempt(() => this.parents.check([join]), false);
    return wish;
  }

  async turn(wish: Wish): Promise<void> {
    if (this.pages.length === 1) return scrollBy(this.page.sheet, wish);
    const page = this.pages[pageWanted(wish, this.pages.indexOf(this.page), this.pages.length)];
    if (!page || page === this.page) return;
    if (!(await this.page.sheet.hooks.run(pointOfTurn(wish, this.page === this.pages[0])))) return;
    this.page = page;
    await this.#openPage();
    await this.arrive();
  }

  /** The draft as it is to be written, or undefined if a check fails, which then shows. */
  async checked(isWritten = true): Promise<Draft | undefined> {
    await this.refresh(true);
    for (const page of this.pages) {
      // Enter has just run the valid functions of the page in sight.
      if (await page.passes(page !== this.page)) continue;
      this.page = page;
      return undefined;
    }
    if (!(await this.pages[0]!.sheet.hooks.run('ok_button'))) return undefined;
    const final = this.draft.copy();
    for (const kind of final.row ? ['return'] : ['primekey', 'return'])
      for (const page of this.pages) page.foresee(kind, final);
    const isSound = await this.attempt(async () => {
      const {table, edits, row} = final;
      for (const column of table?.columns ?? []) {
        const isDue = isWritten && !row && isNeeded(column) && !isNumbered(table!, column);
        const value = edits.get(column.name);
        const problem = (isDue || value !== undefined) && columnProblem(column, value ?? null);
        if (problem) throw new Refusal(problem, column.name);
      }
      await this.parents.check();
    });
    return isSound ? final : undefined;
  }

  /** False if it was refused. The reason then shows, and the cursor goes to the column at fault. */
  async attempt(work: () => Promise<unknown> | void, movesCursor = true): Promise<boolean> {
    try {
      await work();
      return true;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const path = error instanceof Refusal ? error.column : undefined;
      const bond = this.pages.flatMap(({binding}) => binding.bonds).find((b) => b.path === path);
      this.notice = {
        text: bond ? withPrompt(error.message, bond.column, bond.field) : error.message,
      };
      if (movesCursor) this.#focus(path);
      return false;
    }
  }

  /** A further page is a procedure of its own, which begins when it is first turned to. */
  async #openPage(): Promise<void> {
    const {page} = this;
    if (this.#opened.has(page)) return;
    this.#opened.add(page);
    if (page.running !== this.running) await page.sheet.hooks.run('setup_procedure');
    await page.sheet.hooks.open();
  }

  #focus(path: string | undefined): void {
    for (const page of [this.page, ...this.pages]) {
      const main = entryOf(page.sheet.desk);
      const isOpen = (name: string): boolean => takesEntry(main, main.form.indexByName.get(name)!);
      const bond = page.binding.bonds.find((each) => each.path === path && isOpen(each.field.name));
      if (!bond) continue;
      this.page = page;
      return page.sheet.focus(bond.field.name);
    }
  }

  #copy(path: string): void {
    if (!this.previous) throw new UserError('There is no previous record to copy from.');
    this.draft.set({[path]: this.previous[path] ?? null});
  }
}
