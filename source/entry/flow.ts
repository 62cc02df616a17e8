// Typing into a field, checking it and leaving it. A valid function halts the flow until the host
// has run it, so each check carries its sequel.
import {isFull, select} from './caret.ts';
import {ruleRefusal, withItem} from './derive.ts';
import {typeIn, type Edit, type Refusal} from './edit.ts';
import {end, type How} from './ending.ts';
import {arrive, currentItem, isOnLast, settleCurrent, stepOn, takesEntry} from './focus.ts';
import {isDisplay} from './item.ts';
import {checkRules} from './rules.ts';
import type {Entry, Sequel} from './state.ts';
import type {Chars} from './text.ts';

export const editOf = (entry: Entry): Edit => ({item: currentItem(entry), caret: entry.caret});
export const readsField = (entry: Entry): boolean => entry.request?.call === 'field';
const isHalted = (entry: Entry): boolean => entry.error !== '' || entry.awaiting !== undefined;

export function applyEdit(entry: Entry, edit: Edit | Refusal): Entry {
  if (typeof edit === 'string') return {...entry, error: edit};
  return {...withItem(entry, entry.current, edit.item), caret: edit.caret};
}

/** A field that fails takes the cursor. */
export function fail(entry: Entry, index: number, error: Refusal): Entry {
  return {...(index === entry.current ? entry : arrive(entry, index)), error};
}

function check(before: Entry, index: number, sequel: Sequel): Entry {
  if (!takesEntry(before, index)) return before;
  const verdict = checkRules(before.items[index]!);
  let entry = withItem(before, index, verdict.item);
  if (index === entry.current) entry = {...entry, caret: select(verdict.item)};
  const refusal = verdict.refusal ?? ruleRefusal(entry, index);
  if (refusal) return fail(entry, index, refusal);
  const {field} = verdict.item;
  if (field.valid === undefined) return entry;
  return {...entry, awaiting: {field, valid: field.valid, index, sequel}};
}

/** A display-only field meets only its rule, after the rest, and cannot take the cursor. */
function submitFrom(before: Entry, first: number): Entry {
  let entry = before;
  for (let index = first; index < entry.items.length; index++) {
    entry = check(entry, index, {next: 'submit'});
    if (isHalted(entry)) return entry;
  }
  for (const [index, field] of entry.form.fields.entries()) {
    const error = isDisplay(field) && !entry.isOff[index] && ruleRefusal(entry, index);
    if (error) return {...entry, error};
  }
  return end(entry, 'entered');
}

/** Goes on after the field at `index` has passed. */
export function proceed(entry: Entry, index: number, sequel: Sequel): Entry {
  if (sequel.next === 'submit') return submitFrom(entry, index + 1);
  if (sequel.next === 'end') return end(entry, sequel.how);
  const moved = stepOn(entry, 1);
  return sequel.typed ? typeHere(moved, sequel.typed) : moved;
}

function leave(before: Entry, isChecked: boolean, sequel: Sequel): Entry {
  const settled = settleCurrent(before);
  const entry = isChecked ? check(settled, settled.current, sequel) : settled;
  return isHalted(entry) ? entry : proceed(entry, entry.current, sequel);
}

export function goForwards(entry: Entry, typed?: Chars): Entry {
  return leave(entry, entry.form.screen.check === 'on-leave', {next: 'advance', typed});
}

export function endField(entry: Entry, how: How): Entry {
  return leave(entry, true, {next: 'end', how});
}

export function pressEnter(entry: Entry): Entry {
  if (readsField(entry)) return endField(entry, 'entered');
  if (entry.form.screen.enter === 'next' && !isOnLast(entry)) return goForwards(entry);
  return submitFrom(settleCurrent(entry), 0);
}

/** Not from the last field: one key too many would replace the first field's value. */
function shouldSkip(entry: Entry): boolean {
  if (readsField(entry) || !entry.form.screen.autoskip) return false;
  return isFull(currentItem(entry), entry.caret) && !isOnLast(entry);
}

function typeHere(before: Entry, typed: Chars): Entry {
  const entry = applyEdit(before, typeIn(editOf(before), typed, before.overtypes));
  if (entry.error) return entry;
  if (readsField(entry) && isFull(currentItem(entry), entry.caret)) {
    return endField(entry, 'filled');
  }
  return shouldSkip(entry) ? goForwards(entry) : entry;
}

export function type(entry: Entry, typed: Chars): Entry {
  if (typed.length === 0) return entry;
  return shouldSkip(entry) ? goForwards(entry, typed) : typeHere(entry, typed);
}
