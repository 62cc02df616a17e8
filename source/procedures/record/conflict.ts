// This file handles a save that finds its record changed or deleted by someone else.
import type {Conflict} from '../../database/types.ts';
import {labelOf} from '../../model/layout/column-field.ts';
import {named} from '../../model/app/named.ts';
import type {Value} from '../../model/app/values.ts';
import {fit} from '../../model/text/fit.ts';
import {phrase} from '../../model/locale/phrase.ts';
import {ask, confirm} from '../ask.ts';
import {cellText} from '../list/field-text.ts';
import type {Running} from '../running.ts';
import {keepsStoredDates} from '../shown-value.ts';
import type {Stage} from '../stage.ts';
import type {Draft} from './draft.ts';
import type {Notice} from './notice.ts';

export const conflictKey = 'f5';

const mostCompared = 5;
const longestValue = 56;

/**
 * A form or a child keeps a review from a conflict until the person settles it. The draft goes on
 * from the other person's version, so that saving again writes only what was typed.
 */
export class ConflictReview {
  readonly notice: Notice;
  readonly #isDeleted: boolean;
  readonly #columns: readonly string[];

  constructor(
    readonly running: Running,
    readonly draft: Draft,
    {current, message}: Conflict,
  ) {
    const {locale} = running;
    const changed = current ? draft.rebase(current) : [];
    const isMine = (name: string): number => Number(draft.edits.has(name));
    this.#columns = changed.toSorted((a, b) => isMine(b) - isMine(a));
    this.#isDeleted = !current;
    const theirs = this.#columns.map(
      (name) => `${this.#label(name)}: ${this.#shown(name, draft.base[name])}`,
    );
    const details =
      theirs.length > 0 ? [phrase(locale, 'conflict_values', {values: theirs.join(', ')})] : [];
    this.notice = {text: `${message} ${phrase(locale, 'nothing_saved')}`, details};
  }

  /** `saveKey` is the name of the key that saves. */
  keysWith(saveKey: string): string[] {
    const {locale} = this.running;
    const keys = this.#isDeleted
      ? [phrase(locale, 'hint_add_anew')]
      : [phrase(locale, 'hint_compare'), phrase(locale, 'hint_save_yours', {key: saveKey})];
    return [...keys, phrase(locale, 'hint_cancel')];
  }

  /** The result tells whether the person has settled the conflict. */
  async review(stage: Stage): Promise<boolean> {
    const {draft} = this;
    const {locale} = this.running;
    if (this.#isDeleted) {
      const isWanted = await confirm(stage, phrase(locale, 'ask_add_anew'));
      if (isWanted) draft.detach();
      return isWanted;
    }
    const more = this.#columns.length - mostCompared;
    const lines = this.#columns
      .slice(0, mostCompared)
      .flatMap((name) => [
        this.#label(name),
        phrase(locale, 'conflict_theirs', {value: this.#shown(name, draft.base[name])}),
        ...(draft.edits.has(name)
          ? [phrase(locale, 'conflict_yours', {value: this.#shown(name, draft.edits.get(name))})]
          : []),
      ]);
    const text = [...lines, ...(more > 0 ? [phrase(locale, 'conflict_more', {count: more})] : [])];
    const buttons = [phrase(locale, 'button_take_theirs'), phrase(locale, 'button_keep_yours')];
    const title = phrase(locale, 'conflict_title');
    const question = {text: text.join('\n'), title, buttons, usual: 1};
    if ((await ask(stage, {...question, icon: 'caution'})) !== 0) return false;
    draft.revert(this.#columns);
    return true;
  }

  #shown(name: string, value: Value | undefined): string {
    const {file, locale} = this.running;
    if (!value) return phrase(locale, 'cell_empty');
    const look = {...named(this.draft.table!.columns, name), isAsStored: keepsStoredDates(file)};
    return fit(cellText(value, look, locale), longestValue);
  }

  #label(name: string): string {
    return labelOf(named(this.draft.table!.columns, name)!);
  }
}
