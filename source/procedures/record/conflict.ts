// This file handles a save that finds its record changed or deleted by someone else.
import type {Conflict} from '../../database/types.ts';
import {labelOf} from '../../model/layout/column-field.ts';
import {named} from '../../model/app/named.ts';
import type {Value} from '../../model/app/values.ts';
import {fit} from '../../model/text/fit.ts';
import {ask, confirm} from '../ask.ts';
import type {Stage} from '../stage.ts';
import type {Draft} from './draft.ts';
import type {Notice} from './notice.ts';

export const conflictKey = 'f5';

const mostCompared = 5;
const shown = (value: Value | undefined): string => (value ? fit(value, 56) : '(empty)');

/**
 * A form or a child keeps a review from a conflict until the person settles it. The draft goes on
 * from the other person's version, so that saving again writes only what was typed.
 */
export class ConflictReview {
  readonly notice: Notice;
  readonly #isDeleted: boolean;
  readonly #columns: readonly string[];

  constructor(
    readonly draft: Draft,
    {current, message}: Conflict,
  ) {
    const changed = current ? draft.rebase(current) : [];
    const isMine = (name: string): number => Number(draft.edits.has(name));
    this.#columns = changed.toSorted((a, b) => isMine(b) - isMine(a));
    this.#isDeleted = !current;
    const theirs = this.#columns.map((name) => `${this.#label(name)}: ${shown(draft.base[name])}`);
    const details = theirs.length > 0 ? [`They have ${theirs.join(', ')}`] : [];
    this.notice = {text: `${message} Nothing was saved.`, details};
  }

  /** `saveKey` is the name of the key that saves. */
  keysWith(saveKey: string): string[] {
    return this.#isDeleted
      ? ['F5 Add it anew', 'Esc Cancel']
      : ['F5 Compare, or take theirs', `${saveKey} Save yours`, 'Esc Cancel'];
  }

  /** The result tells whether the person has settled the conflict. */
  async review(stage: Stage): Promise<boolean> {
    const {draft} = this;
    if (this.#isDeleted) {
      const isWanted = await confirm(stage, 'Make it a new record, which the next save adds?');
      if (isWanted) draft.detach();
      return isWanted;
    }
    const more = this.#columns.length - mostCompared;
    const lines = this.#columns
      .slice(0, mostCompared)
      .flatMap((name) => [
        this.#label(name),
        `Theirs: ${shown(draft.base[name])}`,
        ...(draft.edits.has(name) ? [`Yours:  ${shown(draft.edits.get(name))}`] : []),
      ]);
    const text = [...lines, ...(more > 0 ? [`and ${more} more, as the form shows them`] : [])];
    const buttons = ['&Take theirs', '&Keep yours'];
    const question = {text: text.join('\n'), title: 'Changed meanwhile', buttons, usual: 1};
    if ((await ask(stage, {...question, icon: 'caution'})) !== 0) return false;
    draft.revert(this.#columns);
    return true;
  }

  #label(name: string): string {
    return labelOf(named(this.draft.table!.columns, name)!);
  }
}
