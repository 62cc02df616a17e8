// This file edits a draft on its pages. It turns them, follows foreign keys, copies from the
// previous record, and runs the checks before a save.
import {Refusal} from '../../database/types.ts';
import {takesEntry} from '../../entry/index.ts';
import {isNeeded, isNeverNull, isNumbered} from '../../model/app/dictionary.ts';
import {named} from '../../model/app/named.ts';
import {engineOf} from '../../model/app/templates.ts';
import type {Values} from '../../model/app/values.ts';
import {UserError} from '../../model/errors.ts';
import type {TerminalEvent} from '../../model/event.ts';
import {isInstant} from '../../model/screen/field-kinds.ts';
import type {Screen} from '../../model/screen/types.ts';
import {say} from '../../model/locale/say.ts';
import type {ProcedureRequest, Result} from '../call.ts';
import {isKey} from '../keys.ts';
import type {Running} from '../running.ts';
import type {Sheet} from '../sheet.ts';
import type {Layer} from '../stage.ts';
import {columnProblem} from './column-checks.ts';
import {draftBehind, type Draft} from './draft.ts';
import {withNotice, type Notice} from './notice.ts';
import {Page, type Intent} from './page.ts';
import {foreignKeyTo, Parents} from './parents.ts';
import {withPrompt, has21Keys} from './running-screen.ts';
import {pageWanted, pointOfTurn, scrollBy} from './turning.ts';

/** Each page has a screen, and a procedure whose formulas and hooks it runs. */
export type PageScreen = Readonly<{running: Running; screen: Screen}>;

export type EditorOptions = Readonly<{
  /** The copy key and `dupe` repeat this record, which was added last. */
  previous?: Values;
  /** This function draws a page that has more on it than its own fields, such as a child's list. */
  layerOf?: (sheet: Sheet) => Layer;
}>;

/**
 * A record editor takes one record from its first values to the checks before it is saved. A form
 * makes one for each record, feeds it events, and does the saving itself. The values are all in
 * `draft`.
 */
export class RecordEditor {
  /** This page is in sight. */
  page: Page;
  readonly pages: readonly Page[];
  /** This message shows until the next key. */
  notice: Notice | undefined;
  /** This message shows while there is no other. */
  standing: Notice | undefined;
  readonly parents: Parents;
  readonly #opened = new Set<Page>();
  readonly #options: EditorOptions;

  constructor(
    readonly running: Running,
    readonly draft: Draft,
    screens: readonly PageScreen[],
    options: EditorOptions = {},
  ) {
    this.#options = options;
    this.pages = screens.map((each) => {
      const page: Page = new Page(each.running, each.screen, draft, {
        previous: options.previous,
        owner: {call: (name, request) => this.#call(page, name, request)},
      });
      return page;
    });
    this.page = this.pages[0]!;
    const paths = new Set(this.pages.flatMap(({paths}) => paths));
    this.parents = new Parents(running, draft, [...paths]);
  }

  readonly layer: Layer = (size, below) => {
    const {sheet} = this.page;
    const layer = this.#options.layerOf?.(sheet) ?? sheet.layer;
    return withNotice(layer, sheet.screen, this.notice ?? this.standing)(size, below);
  };

  /** This is true if F4 has a list for the field with the cursor. */
  get canPick(): boolean {
    return this.parents.joinOf(this.page.bound?.column) !== undefined;
  }

  /**
   * A new record starts with `given`, over the initial values. For a stored record, leave it out.
   */
  async begin(given?: Values): Promise<void> {
    const {draft, pages} = this;
    if (given) {
      for (const {draftFields} of pages) draftFields.seed(this.#options.previous);
      draft.set(given);
    }
    for (const page of pages) {
      if (given) draft.set(page.running.runFormulas('primekey', page.record));
      await this.parents.follow();
      if (!given) page.settleFormulas();
      page.draftFields.start();
      page.showMemory();
      draft.set(page.running.runFormulas('setup', page.record));
    }
    if (given) await this.page.sheet.runHook('on_add');
    await this.recalculate(true);
    draft.settle();
  }

  /**
   * Call it once the editor is shown. What a hook sets then does not count as the person's change.
   */
  async open(): Promise<void> {
    await this.#openPage();
    this.draft.settle();
    await this.arrive();
  }

  /** The field that has the cursor runs its `when_selected` procedure and its hook. */
  async arrive(): Promise<void> {
    await this.page.sheet.arrive();
    await this.recalculate();
  }

  async close(): Promise<void> {
    for (const {running, sheet} of this.#opened)
      if (running !== this.running) await sheet.runHook('end_of_procedure');
  }

  /**
   * After an edit, the related columns are read from the database and the formulas are computed.
   * The pages show the results by themselves, since they watch the draft.
   */
  async recalculate(isCompleted = false): Promise<void> {
    await this.parents.follow();
    for (const page of this.pages) page.compute(isCompleted || page !== this.page);
    await this.parents.follow();
    for (const page of this.pages) page.showMemory();
    this.#makeCurrent();
  }

  async handle(event: TerminalEvent): Promise<Intent> {
    const {page} = this;
    const left = page.bound;
    if (event.type !== 'resize') this.notice = undefined;
    const {copy_key} = this.running.procedure;
    let intent: Intent = {};
    await this.attempt(async () => {
      if (left?.isOwn && copy_key && isKey(event, copy_key)) return this.#copy(left.path);
      if (
        left?.isOwn &&
        isInstant(left.field) &&
        !isNeverNull(left.column) &&
        isKey(event, 'ctrl+u')
      )
        return page.draftFields.empty(left);
      intent = await page.handle(event, has21Keys(this.running));
      // The list of parents comes before the field's own pop-up.
      if (page.sheet.desktop.popup && this.parents.joinOf(left?.column)) {
        page.sheet.desktop = {...page.sheet.desktop, popup: undefined};
        intent = {key: 'f4'};
      }
      if (intent.key === 'f4' && this.canPick) await this.parents.pick(page.bound!.column);
      await this.turn(intent);
    });
    await this.recalculate();
    const join = left !== page.bound && !intent.command && this.parents.joinOf(left?.column);
    if (join && join.columns.at(-1) === left!.column)
      await this.attempt(() => this.parents.check([join]), false);
    return intent;
  }

  async turn(intent: Intent): Promise<void> {
    if (this.pages.length === 1) return scrollBy(this.page.sheet, intent);
    const page = this.pages[pageWanted(intent, this.pages.indexOf(this.page), this.pages.length)];
    if (!page || page === this.page) return;
    if (!(await this.page.sheet.runHook(pointOfTurn(intent, this.page === this.pages[0])))) return;
    this.page = page;
    await this.#openPage();
    await this.arrive();
  }

  /**
   * The result is the draft as it is to be written. If a check fails, the reason shows and the
   * result is undefined.
   */
  async checked(isWritten = true): Promise<Draft | undefined> {
    await this.recalculate(true);
    for (const page of this.pages) {
      // Enter has just run the valid functions of the page in sight.
      if (await page.passes(page !== this.page)) continue;
      this.page = page;
      return undefined;
    }
    if (!(await this.pages[0]!.sheet.runHook('ok_button'))) return undefined;
    const final = this.draft.copy();
    for (const kind of final.row ? ['return'] : ['primekey', 'return'])
      for (const page of this.pages) page.foresee(kind, final);
    const isSound = await this.attempt(async () => {
      const {table, edits, row} = final;
      for (const column of table?.columns ?? []) {
        const isDue = isWritten && !row && isNeeded(column) && !isNumbered(table!, column);
        const value = edits.get(column.name);
        const problem =
          (isDue || value !== undefined) && columnProblem(this.running, column, value ?? null);
        if (problem) throw new Refusal(problem, column.name);
      }
      await this.parents.check();
    });
    return isSound ? final : undefined;
  }

  /**
   * The result is false if the work was refused. The reason then shows, and the cursor goes to the
   * column at fault.
   */
  async attempt(work: () => Promise<unknown> | void, movesCursor = true): Promise<boolean> {
    try {
      await work();
      return true;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const path = error instanceof Refusal ? error.column : undefined;
      const bound = this.pages
        .flatMap(({draftFields}) => draftFields.boundFields)
        .find((b) => b.path === path);
      this.notice = {
        text: bound ? withPrompt(error.message, bound.column, bound.field) : error.message,
      };
      if (movesCursor) this.#focus(path);
      return false;
    }
  }

  /** A lookup may have made another record the table's current one, so the draft is put back. */
  #makeCurrent(): void {
    const {draft} = this;
    if (draft.table) this.running.session.records.set(draft.table, draft.asRow);
  }

  /** A procedure that a page calls sees the record as typed so far, and may give it values. */
  async #call(page: Page, name: string, request?: ProcedureRequest): Promise<Result> {
    const {session, file} = this.running;
    this.#makeCurrent();
    const result = await session.call(name, request);
    if (!result.done) return result;
    const join = request?.field && this.parents.joinOf(page.bound?.column);
    if (join && join.columns.length > 1 && join.parent === result.row?.table)
      this.draft.set(foreignKeyTo(join, result.row.values));
    if (engineOf(named(file.procedures, name)!.template) === 'record') this.#takeBack();
    return result;
  }

  /** A Screen hands back what was typed on it, and a child hands back the record that it saved. */
  #takeBack(): void {
    const {draft} = this;
    const held = draft.table && this.running.session.records.get(draft.table);
    if (!held || held.id !== (draft.row?.id ?? '')) return;
    const typed = draftBehind(held);
    if (typed) return draft.set(Object.fromEntries(typed.edits));
    draft.rebase(held);
    draft.set(Object.fromEntries(draft.edits));
    if (draft.edits.size === 0) draft.settle();
  }

  /** A further page is a procedure of its own, which begins when it is first turned to. */
  async #openPage(): Promise<void> {
    const {page} = this;
    if (this.#opened.has(page)) return;
    this.#opened.add(page);
    if (page.running !== this.running) await page.sheet.runHook('setup_procedure');
    await page.sheet.open();
  }

  #focus(path: string | undefined): void {
    for (const page of [this.page, ...this.pages]) {
      const main = page.sheet.entry;
      const isOpen = (name: string): boolean => takesEntry(main, main.form.indexByName.get(name)!);
      const bound = page.draftFields.boundFields.find(
        (each) => each.path === path && isOpen(each.field.name),
      );
      if (!bound) continue;
      this.page = page;
      return page.sheet.focus(bound.field.name);
    }
  }

  #copy(path: string): void {
    if (!this.#options.previous)
      throw new UserError(say(this.running.locale, 'no_previous_record'));
    this.draft.set({[path]: this.#options.previous[path] ?? null});
  }
}
