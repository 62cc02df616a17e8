// This engine runs Child, which lists a parent's records, changes them in memory, and saves all of
// them or none.
import {Conflict, Stopped, UnknownOutcome, type Row} from '../../../database/types.ts';
import {parentJoinOf} from '../../../model/layout/form-lines.ts';
import type {Join} from '../../../model/app/relations.ts';
import {UserError} from '../../../model/errors.ts';
import type {TerminalEvent} from '../../../model/event.ts';
import {isButton} from '../../../model/screen/field-kinds.ts';
import {sameName} from '../../../model/screen/names.ts';
import {confirm} from '../../ask.ts';
import {cancelled, type Result} from '../../call.ts';
import {isKey} from '../../keys.ts';
import type {Running} from '../../running.ts';
import type {SheetOwner} from '../../sheet.ts';
import type {Layer} from '../../stage.ts';
import {textsOfRecord} from '../draft-fields.ts';
import {ChildBox} from './box.ts';
import type {ChildQueue} from './queue.ts';
import {childScreensOf, type ChildScreens} from './screens.ts';
import {parentOf, queueOf, withListColumns} from './start.ts';
import {totalUp} from './totals.ts';
import {columnProblem} from '../column-checks.ts';
import {ConflictReview, conflictKey} from '../conflict.ts';
import {withNotice, type Notice} from '../notice.ts';
import {Page, type Intent} from '../page.ts';
import {mayDiscard, showHints, keyHintsOf, usualMessage} from '../pages.ts';
import {foreignKeyTo} from '../parents.ts';
import type {Values} from '../../../model/app/values.ts';
import type {Screen} from '../../../model/screen/types.ts';
import {phrase} from '../../../model/locale/phrase.ts';
import {hintLine} from '../../hints.ts';
import type {Draft} from '../draft.ts';
import {RecordEditor} from '../editor.ts';
import {newDraft} from '../new-record.ts';
import {showingStored} from '../running-screen.ts';

/** With no `old`, a record is added, whose foreign key is `link`. */
async function updateChild(
  box: ChildBox,
  screen: Screen,
  link: Values,
  old?: Draft,
): Promise<void> {
  const {queue} = box;
  const {running} = queue;
  const {stage, table} = running;
  const draft = old?.copy() ?? newDraft(table);
  const previous = queue.drafts.at(-1)?.values;
  const shown = showingStored(running, screen, old?.values ?? {});
  const editor = new RecordEditor(running, draft, [{running, screen: shown}], {
    previous,
    layerOf: (sheet) => box.layerOver(sheet),
  });
  const {page} = editor;
  const message = usualMessage(running, old ? 'change_message' : 'insert_message');
  await editor.begin(old ? undefined : link);
  const edit = async (): Promise<void> => {
    await page.sheet.runHook('enter_update_mode');
    await editor.arrive();
    for (;;) {
      await page.sheet.runHook('top_of_accept_loop');
      showHints(editor, message, keyHintsOf(editor, 'hint_save_to_list'));
      const {command} = await editor.handle(await stage.next());
      if (command === 'cancel' && (await mayDiscard(stage, draft.isChanged))) return;
      const final = (command === 'accept' || command === 'save') && (await editor.checked());
      if (final) return queue.put(final, old);
    }
  };
  await stage.show(editor.layer, edit, () => draft.isChanged);
}

const keys = ['hint_add', 'hint_change', 'hint_delete', 'hint_save_all', 'hint_cancel'] as const;

/**
 * A child is the state of one Child procedure while the person scrolls through its records.
 * `runChild` makes it.
 */
class Child {
  readonly #page: Page;
  readonly #box: ChildBox;
  #notice: Notice | undefined;
  #conflict: ConflictReview | undefined;

  constructor(
    readonly queue: ChildQueue,
    readonly join: Join,
    readonly screens: ChildScreens,
  ) {
    const {scrolling, parentFields: boundFields, list} = screens;
    // The page's draft is the parent, and a hook's record is the child under the bar.
    const owner: SheetOwner = {
      record: () => ({...this.#page.sheet.values, ...queue.current?.values}),
      takeChanges: (changes) => {
        queue.current?.set(changes);
        this.#retotal();
      },
    };
    this.#page = new Page(queue.running, scrolling, queue.parent, {boundFields, owner});
    this.#box = new ChildBox(queue, list);
    this.#page.sheet.focus(list.name);
    this.#retotal();
  }

  readonly layer: Layer = (size, below) => {
    const {sheet} = this.#page;
    const notice = this.#notice ?? this.#conflict?.notice;
    return withNotice(this.#box.layerOver(sheet), sheet.screen, notice)(size, below);
  };

  /** The result is the parent once everything is saved, or undefined if the person cancelled. */
  async run(): Promise<Row | undefined> {
    const {sheet, draftFields} = this.#page;
    draftFields.start();
    this.#show();
    await sheet.open();
    await sheet.runHook('enter_scroll_mode');
    const saved = await this.#scroll();
    await sheet.runHook('prior_to_return');
    return saved;
  }

  async #scroll(): Promise<Row | undefined> {
    const {queue} = this;
    const {stage} = queue.running;
    for (;;) {
      await this.#page.sheet.runHook('top_of_accept_loop');
      this.#show();
      const event = await stage.next();
      if (event.type !== 'resize') this.#notice = undefined;
      const {command, key} = await this.#intentOf(event);
      if (command === 'cancel' && (await mayDiscard(stage, queue.isChanged))) return undefined;
      const saved = command === 'accept' && (await this.#save());
      if (saved) return saved;
      if (key === conflictKey && (await this.#conflict?.review(stage))) this.#conflict = undefined;
      if (command) await this.#update(command);
      if (command ?? key === conflictKey) this.#retotal();
    }
  }

  async #intentOf(event: TerminalEvent): Promise<Intent> {
    const {sheet} = this.#page;
    if (this.#box.takes(event, sheet)) return {};
    const isOnList = sheet.hasKeys && sheet.field?.browse;
    if (isOnList && isKey(event, 'enter')) return {command: 'change'};
    if (isOnList || (sheet.hasKeys && isButton(sheet.field))) {
      if (isKey(event, 'insert')) return {command: 'insert'};
      if (isKey(event, 'delete')) return {command: 'delete'};
    }
    return this.#page.handle(event);
  }

  async #update(command: Intent['command']): Promise<void> {
    const {queue, screens} = this;
    const {current, running, parent} = queue;
    if (command === 'insert' || (command === 'change' && current)) {
      const old = command === 'change' ? current : undefined;
      await updateChild(this.#box, screens.updating, foreignKeyTo(this.join, parent.base), old);
      await this.#page.sheet.runHook('enter_scroll_mode');
    } else if (command === 'delete' && current) {
      if (await confirm(running.stage, usualMessage(running, 'delete_message'))) queue.remove();
    } else return;
    if (this.#conflict?.draft === current && queue.current !== current) this.#conflict = undefined;
    this.#page.sheet.focus(screens.list.name);
  }

  async #save(): Promise<Row | undefined> {
    const {queue} = this;
    const {parent, running} = queue;
    queue.culprit = parent;
    try {
      for (const column of parent.table!.columns.filter(({name}) => parent.edits.has(name))) {
        const problem = columnProblem(running, column, parent.values[column.name] ?? null);
        if (problem) throw new UserError(problem);
      }
      return await running.database.transaction((writer) => queue.write(writer));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      queue.showCulprit();
      // With the parent gone, there is nothing to compare or to add anew.
      const canSettle = error instanceof Conflict && (error.current ?? queue.culprit !== parent);
      this.#conflict = canSettle ? new ConflictReview(running, queue.culprit, error) : undefined;
      const isSaid = error instanceof UnknownOutcome || error instanceof Stopped;
      const outcome = isSaid ? '' : ` ${running.phrase('nothing_saved')}`;
      if (!this.#conflict) this.#notice = {text: error.message + outcome};
      return undefined;
    }
  }

  #retotal(): void {
    const {queue, screens} = this;
    queue.forgetRecords();
    const isShown = (total: string): boolean =>
      screens.scrolling.fields.some(({name, column = name}) => sameName(column, total));
    const records = queue.drafts.map((draft) => queue.recordOf(draft));
    this.#box.footer = totalUp(queue.running, records, isShown);
  }

  #show(): void {
    const {queue, screens} = this;
    const {sheet} = this.#page;
    const {
      session: {records},
      locale,
    } = queue.running;
    const record = queue.current ? queue.recordOf(queue.current) : {};
    records.set(this.join.parent, queue.parent.asRow);
    if (queue.current) records.set(this.join.child, queue.current.asRow);
    sheet.set(textsOfRecord(locale, record, screens.childFields));
    sheet.showMemory(record);
    const settling = this.#conflict?.keysWith(phrase(locale, 'key_save'));
    this.#page.hint(settling?.join('  ') ?? hintLine(locale, keys));
  }
}

export async function runChild(called: Running): Promise<Result> {
  const {file, procedure, session, stage} = called;
  const join = parentJoinOf(file, procedure);
  const screens = childScreensOf(called, join);
  const running = withListColumns(called, join);
  const parent = await parentOf(running, join);
  if (!parent) return cancelled;
  const before = session.records.get(join.parent);
  session.records.set(join.parent, parent.asRow);
  let row: Row | undefined;
  try {
    const queue = await queueOf(
      running,
      join,
      parent,
      screens.childFields.map(({path}) => path),
    );
    const child = new Child(queue, join, screens);
    row = await stage.show(
      child.layer,
      () => child.run(),
      () => queue.isChanged,
    );
    return row
      ? {done: true, row: called.request.row?.table === join.child ? undefined : row}
      : cancelled;
  } finally {
    session.records.delete(join.child);
    session.records.set(join.parent, row ?? before ?? parent.row!);
  }
}
