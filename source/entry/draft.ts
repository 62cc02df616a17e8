// An edit of one field. Each step gives the new state, or the reason why it is refused.
import {place, type Caret} from './caret.ts';
import type {Item} from './item.ts';
import type {Chars} from './text.ts';

/** `today` is a day number. */
export type Edit = Readonly<{item: Item; caret: Caret; today: number}>;
export type Refusal = string;

export function changed(edit: Edit, text: Chars, index: number): Edit {
  const {item, caret} = edit;
  return {...edit, item: {...item, text, isEdited: true}, caret: place(item, caret, index)};
}
