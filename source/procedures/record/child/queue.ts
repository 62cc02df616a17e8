// A parent's children are kept in memory until they are all written in one transaction.
import {Conflict, type Query, type Row, type Writer} from '../../../database/types.ts';
import type {Values} from '../../../model/app/values.ts';
import type {Running} from '../../running.ts';
import {Draft} from '../draft.ts';
import {deleteRow, writeDraft} from '../write.ts';

/**
 * The queue holds the drafts of one parent's children. A Child procedure owns it, changes it as the
 * person works, and writes all of it in one transaction.
 */
export class ChildQueue {
  drafts: Draft[] = [];
  /** The bar is on the draft with this index. */
  at = 0;
  /** This draft was being written when a save failed. */
  culprit: Draft;
  #deleted: Draft[] = [];
  #records = new WeakMap<Draft, Values>();

  constructor(
    readonly running: Running,
    readonly parent: Draft,
  ) {
    this.culprit = parent;
  }

  get current(): Draft | undefined {
    return this.drafts[this.at];
  }

  get isChanged(): boolean {
    const isEdited = this.drafts.some(({row, edits}) => !row || edits.size > 0);
    return isEdited || this.#deleted.length > 0 || this.parent.isChanged;
  }

  async load(query: Query): Promise<void> {
    for await (const rows of this.running.database.stream(query))
      this.drafts.push(...rows.map((row) => Draft.of(row)));
  }

  /** The result adds what the formulas of class `list` give to the child's values. */
  recordOf(draft: Draft): Values {
    if (!this.#records.has(draft)) {
      const {values} = draft;
      this.#records.set(draft, {...values, ...this.running.runFormulas('list', values)});
    }
    return this.#records.get(draft)!;
  }

  /** Call this when a draft has changed in place, so that its formulas are worked out again. */
  forgetRecords(): void {
    this.#records = new WeakMap();
  }

  moveTo(index: number): void {
    this.at = Math.max(0, Math.min(index, this.drafts.length - 1));
  }

  /** The draft takes the place of `old`, or else goes at the end. */
  put(draft: Draft, old?: Draft): void {
    this.at = old ? this.drafts.indexOf(old) : this.drafts.length;
    this.drafts[this.at] = draft;
  }

  remove(): void {
    this.#deleted.push(...this.drafts.splice(this.at, 1).filter(({row}) => row));
    this.moveTo(this.at);
  }

  /** The bar goes to the culprit. A record that could not be deleted comes back into the list. */
  showCulprit(): void {
    const {culprit} = this;
    if (this.#deleted.includes(culprit)) this.put(culprit);
    this.#deleted = this.#deleted.filter((draft) => draft !== culprit);
    if (culprit !== this.parent) this.at = this.drafts.indexOf(culprit);
  }

  /** The parent is locked first, so that two such saves take turns, and is written last. */
  async write(writer: Writer): Promise<Row> {
    const {parent, running} = this;
    await writer.hold((this.culprit = parent).row!);
    for (const draft of this.#deleted) {
      // It is no error if someone else has already deleted the record.
      await deleteRow(running, writer, (this.culprit = draft).row!).catch((error: unknown) => {
        if (!(error instanceof Conflict) || error.current) throw error;
      });
    }
    for (const draft of this.drafts.filter(({row, edits}) => !row || edits.size > 0))
      await writeDraft(running, writer, (this.culprit = draft));
    // A trigger on the children may have changed the parent. Nobody else can have, since it is
    // locked.
    const now = (await writer.read((this.culprit = parent).row!))!;
    const changes = Object.fromEntries(parent.edits);
    return parent.edits.size > 0 ? writer.update(now, changes) : now;
  }
}
