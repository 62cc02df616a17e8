// This file checks fields, leaves them and ends the read. A valid or event function halts that flow
// until the host has run it, so each step is passed its sequel: the function that does the rest.
import type {Key} from '../model/event.ts';
import {fieldsIn} from '../model/expressions/run.ts';
import {say} from '../model/locale/say.ts';
import type {Field} from '../model/screen/types.ts';
import {selectValue, type Complaint} from './caret.ts';
import {ruleRefusal, withGridItem, withItem, withItems} from './derive.ts';
import {endingKeyOf, type How} from './ending.ts';
import {arrive, currentItem, isInactive, isOnLast, neighbour, refocus} from './focus.ts';
import {arriveAtWanted, currentField, focusOn, settleCurrent, takesEntry} from './focus.ts';
import {enteredFrom} from './grid/rows.ts';
import {cellOf} from './grid/state.ts';
import {isDisplay, valueOf, type Item} from './item.ts';
import {followLinks, followPageLinks} from './links.ts';
import {isOnPage, nextPage, pendingPage, previousPage} from './pages.ts';
import {turnTo, turnToField, wasShown} from './pages.ts';
import {isAsStored} from './record.ts';
import {checkRules, type CheckResult} from './rules.ts';
import {sayAbout} from './say-about.ts';
import {noPoint, type ChosenAction, type Entry, type Reoffer, type Sequel} from './state.ts';
import {stopForDoubt, stopForKeep, type StopFinder} from './unchecked.ts';
import {holdsTruth, isButton, isInstant} from '../model/screen/field-kinds.ts';

export const readsField = (entry: Entry): boolean => entry.request?.call === 'field';
export const checksOnLeave = (entry: Entry): boolean => entry.form.face.check === 'on-leave';
export const isHalted = (entry: Entry): boolean =>
  entry.error !== '' || entry.awaiting !== undefined;
const stay: Sequel = (entry) => entry;

/** A field that fails takes the cursor, and a wizard turns to its page. */
export function fail(entry: Entry, index: number, error: Complaint): Entry {
  if (index < 0) return {...entry, error};
  if (!isOnPage(entry, index)) return {...focusOn(entry, index), error};
  return {...(index === entry.current ? entry : arrive(entry, index)), error};
}

/** The message names the row at the grid's place. */
export function failInCell(entry: Entry, index: number, reason: Complaint): Entry {
  const row = entry.items[index]!.grid!.at + 1;
  return fail(entry, index, say(entry.locale, 'in_row', {row, reason}));
}

export function awaitFunction(
  entry: Entry,
  valid: string,
  index: number,
  sequel: Sequel,
  cell?: Field,
): Entry {
  const field = cell ?? entry.form.fields[index];
  return {...entry, awaiting: {field, valid, index, isCell: !!cell, sequel}};
}

/** This runs the event function of the field or the cell that has the cursor. */
export function afterOwnEvent(entry: Entry, sequel: Sequel): Entry {
  const cell = cellOf(currentField(entry))?.field;
  if (cell?.event === undefined) return afterEvent(entry, currentItem(entry).field.event, sequel);
  return awaitFunction(entry, cell.event, entry.current, sequel, cell);
}

export function afterEvent(entry: Entry, event: string | undefined, sequel: Sequel): Entry {
  if (event === undefined) return sequel(entry);
  // On a page that takes no entry, the current field is still one of another page.
  return awaitFunction(entry, event, isOnPage(entry, entry.current) ? entry.current : -1, sequel);
}

/** A rule that the stored record already breaks is ignored until a field that it reads changes. */
function newRuleRefusal(entry: Entry, index: number): Complaint | undefined {
  const refusal = ruleRefusal(entry, index);
  if (!refusal || !entry.stored) return refusal;
  const names = fieldsIn(entry.form.rules[index]!);
  return names.every((name) => isAsStored(entry, name)) ? undefined : refusal;
}

/** The sequel is kept only for a valid function. Otherwise the caller goes on. */
export function check(before: Entry, index: number, sequel: Sequel): Entry {
  if (!takesEntry(before, index)) return before;
  const item = before.items[index]!;
  const isLetBe = !item.doubt && isAsStored(before, item.field.name);
  const verdict: CheckResult = isLetBe ? {item} : checkRules(item);
  let entry = withItem(before, index, verdict.item);
  if (index === entry.current) entry = {...entry, caret: selectValue(currentItem(entry))};
  const refusal = verdict.refusal ?? newRuleRefusal(entry, index);
  if (refusal) return fail(entry, index, refusal);
  const {valid} = verdict.item.field;
  return valid === undefined || entry.isRechecking
    ? entry
    : awaitFunction(entry, valid, index, sequel);
}

/**
 * Display-only fields are checked last, and only against their `rule`. One that fails does not take
 * the cursor. The fields are those of the page in sight or, with `isElsewhere`, of all other pages.
 */
function checkFrom(before: Entry, first: number, sequel: Sequel, isElsewhere = false): Entry {
  let entry = before;
  for (let index = first; index < entry.items.length; index++) {
    if (isOnPage(entry, index) === isElsewhere) continue;
    const rest: Sequel = (passed) => checkFrom(passed, index + 1, sequel, isElsewhere);
    const {rows} = entry.items[index]!.behaviour;
    if (rows) return rows.check(entry, index, rest);
    entry = check(entry, index, rest);
    if (isHalted(entry)) return entry;
  }
  for (const [index, field] of entry.form.fields.entries()) {
    if (isOnPage(entry, index) === isElsewhere) continue;
    const error = isDisplay(field) && !isInactive(entry, index) && newRuleRefusal(entry, index);
    if (error) return {...turnToField(entry, index), error};
  }
  return sequel(entry);
}

/** This runs the current field's event function and links, if its value has changed. */
export function announceChange(entry: Entry, sequel = stay): Entry {
  const {field, grid} = currentItem(entry);
  if (grid) return sequel(entry);
  const announced = valueOf(currentItem(entry));
  if (announced === entry.announced) return sequel(entry);
  const isUnchecked = holdsTruth(field) && announced === 'false';
  const hasLinks = isInstant(field) || field.editable;
  const links = isUnchecked ? field.on_deselect : hasLinks ? field.on_select : [];
  const told = field.end === 'event' && {leftHot: field.name};
  return afterOwnEvent({...entry, announced}, (next) =>
    sequel(followLinks({...next, ...told}, links)),
  );
}

function leave(before: Entry, isChecked: boolean, sequel: Sequel): Entry {
  const {rows} = currentField(before).behaviour;
  if (rows) return rows.leave(before, isChecked, sequel);
  return announceChange(settleCurrent(before), (announced) => {
    const entry = isChecked ? check(announced, announced.current, sequel) : announced;
    return isHalted(entry) ? entry : sequel(entry);
  });
}

const leaveUnchecked = (entry: Entry, sequel: Sequel): Entry =>
  entry.hasFocus ? leave(entry, false, sequel) : sequel(entry);

export function checkAll(entry: Entry, sequel: Sequel): Entry {
  return leaveUnchecked(entry, (next) => checkFrom(next, 0, sequel));
}

/** With a `step`, a grid is entered at the edge that such a step meets. */
export function atEdge(entry: Entry, index: number, step?: 1 | -1): Entry {
  const item = entry.items[index]!;
  return item.grid && step ? withGridItem(entry, index, enteredFrom(item, step)) : entry;
}

function moveTo(entry: Entry, index: number, step?: 1 | -1): Entry {
  const hot = [currentItem(entry), currentField(entry)].find(({field}) => field.hot);
  return {...arrive(atEdge(entry, index, step), index), leftHot: hot?.field.name ?? entry.leftHot};
}

/** In a grid, a step goes to the next cell. */
export function stepOn(entry: Entry, step: 1 | -1, sequel = stay): Entry {
  const inside = currentField(entry).behaviour.rows?.step(entry, step, sequel);
  return inside ?? stepOut(entry, step, sequel);
}

export function stepOut(before: Entry, step: 1 | -1, sequel = stay): Entry {
  return leave(before, step > 0 && checksOnLeave(before), (entry) =>
    sequel(moveTo(entry, neighbour(entry, entry.current, step) ?? entry.current, step)),
  );
}

/**
 * A hot key or a click moves to a field this way. No check blocks the move to a button, since the
 * button may cancel.
 */
export function goToField(before: Entry, index: number, sequel: Sequel): Entry {
  if (index === before.current) return sequel(before);
  const isChecked = index > before.current && !isButton(before.form.fields[index]);
  return leave(before, isChecked && checksOnLeave(before), (entry) =>
    takesEntry(entry, index) ? sequel(moveTo(entry, index)) : entry,
  );
}

function previousAfter(entry: Entry, how: How): Entry['previous'] {
  const {hasFocus, request, items, current, previous} = entry;
  if (!hasFocus || how === 'escaped' || how === 'special' || how === 'kept') return previous;
  if (request?.call === 'screen') return items.map(valueOf);
  return previous.with(current, valueOf(items[current]!));
}

/** If `key` is given, the ending reports it in place of the last event's key. */
export function end(entry: Entry, how: How, event = '', key?: Key): Entry {
  const keys = endingKeyOf(key === undefined ? entry.event : {type: 'key', key});
  const {form, current, hasFocus} = entry;
  const {call, point} = entry.request!;
  const field = hasFocus
    ? {name: form.fields[current]!.name, number: form.indexByNumber.indexOf(current)}
    : undefined;
  return {
    ...entry,
    ending: {how, event, ...keys, point: call === 'screen' ? noPoint : point, field},
    previous: previousAfter(entry, how),
    ...(call === 'screen' && how !== 'special' && {wanted: undefined, openPage: undefined}),
    resumes: hasFocus ? call === 'screen' && how === 'special' : entry.resumes,
  };
}

/** Only Enter ends the read of a grid, which neither fills nor is left from inside one cell. */
export function endField(entry: Entry, how: How): Entry {
  if (currentField(entry).grid && how !== 'entered') return entry;
  return leave(entry, true, (checked) => end(checked, how));
}

/** A valid function may change the record, so it is left out when a field is checked again. */
function recheck(entry: Entry, checks: Sequel): Entry {
  return {...checks({...entry, isRechecking: true}), isRechecking: false};
}

/** A value that a function set is the program's own, and is not counted here. */
function hasUnseenChoice(item: Item, {seen, fillsCell = false}: Reoffer): boolean {
  if (item.grid) return fillsCell;
  return valueOf(item) !== seen && (item.isStandIn || valueOf(item) === '');
}

/** New choices may lack a value that has passed its check, or put their first in its place. */
function checkReoffered(before: Entry, sequel: Sequel): Entry {
  let entry = before;
  for (const [index, item] of before.items.entries()) {
    const reoffer = entry.reoffered.get(index);
    if (!reoffer || !takesEntry(entry, index) || !wasShown(entry, index)) continue;
    entry = hasUnseenChoice(item, reoffer)
      ? fail(entry, index, sayAbout(item, 'choices_changed'))
      : recheck(entry, (each) => (item.behaviour.rows?.check ?? check)(each, index, stay));
    if (isHalted(entry)) return {...entry, wanted: undefined};
  }
  return sequel(entry);
}

/** A page that was passed over, or has come into use, is shown before the read ends. */
function showPending(entry: Entry, sequel: Sequel): Entry {
  const page = pendingPage(entry);
  return page === undefined ? sequel(entry) : turnTo({...entry, wanted: undefined}, page);
}

/** A later change may have made another page invalid. */
function checkOtherPages(before: Entry, sequel: Sequel): Entry {
  const entry = recheck(before, (each) => checkFrom(each, 0, stay, true));
  return isHalted(entry) ? entry : showPending(entry, sequel);
}

/** An act runs the event function and the links of a button, menu item or end key. */
type Act = (entry: Entry, sequel: Sequel) => Entry;
const noAct: Act = (entry, sequel) => sequel(entry);

/**
 * This checks the page and runs `act`. A wizard then goes on to its next page, and otherwise `close`
 * ends the read, once the other pages are in order too.
 */
function accept(before: Entry, act: Act, close: Sequel): Entry {
  const turnOr = (entry: Entry, atEnd: Act): Entry => {
    const page = nextPage(entry);
    if (page === undefined) return atEnd(entry, close);
    return turnTo({...entry, acceptedPages: [...entry.acceptedPages, entry.form.page]}, page);
  };
  // `act` may change which pages apply, so the next one is looked for again after it.
  const goOn: Sequel = (checked) =>
    nextPage(checked) === undefined
      ? checkOtherPages(checked, (sound) => act(sound, (acted) => turnOr(acted, showPending)))
      : act(checked, (acted) => turnOr(acted, checkOtherPages));
  return checkAll(before, (checked) => checkReoffered(checked, goOn));
}

export function acceptPage(before: Entry): Entry {
  return accept(before, noAct, (entry) => end(entry, 'entered'));
}

/** The result is undefined unless the field, or one of its cells, has a stop. */
function stoppedAt(entry: Entry, index: number, findStop: StopFinder): Entry | undefined {
  if (!takesEntry(entry, index)) return undefined;
  const item = entry.items[index]!;
  if (item.behaviour.rows) return item.behaviour.rows.stopAtCell(entry, index, findStop);
  const stop = findStop(entry, item, String(index));
  return stop && fail(withItem(stop.entry, index, stop.item), index, stop.refusal);
}

/** The first page stays as it is. Any other may be skipped from now on, so a doubt stops it once. */
export function turnBack(before: Entry, act = noAct): Entry {
  return leaveUnchecked(before, (entry) => {
    for (const index of previousPage(entry) === undefined ? [] : entry.items.keys()) {
      const stopped = isOnPage(entry, index) && stoppedAt(entry, index, stopForDoubt);
      if (stopped) return stopped;
    }
    return act(entry, (acted) => turnTo(acted, previousPage(acted) ?? acted.form.page));
  });
}

/** `keep` has no checks, but it stops once at a field whose value in the record is not what was typed. */
function checkKeepable(before: Entry, sequel: Sequel): Entry {
  return leaveUnchecked(before, (entry) => {
    for (const index of entry.items.keys()) {
      const stopped = stoppedAt(entry, index, stopForKeep);
      if (stopped) return stopped;
    }
    return sequel(entry);
  });
}

export function pressEnter(entry: Entry): Entry {
  if (readsField(entry)) return endField(entry, 'entered');
  if (entry.form.face.enter === 'next' && !isOnLast(entry)) return stepOn(entry, 1);
  return acceptPage(entry);
}

/** A function has moved the cursor, so the current field is left, with no check. */
function followWanted(entry: Entry): Entry {
  const {wanted, awaiting, ending, request, hasFocus, current} = entry;
  if (wanted === undefined || awaiting || ending || request?.call !== 'screen') return entry;
  const left = hasFocus && wanted !== current ? announceChange(settleCurrent(entry)) : entry;
  return left.awaiting ? left : arriveAtWanted(left);
}

/**
 * This runs after every event. Leaving a hot field ends the read, unless there is an error to show.
 */
export function finish(before: Entry): Entry {
  if (before.awaiting) return before;
  const isLive = before.hasFocus && !before.ending && isInstant(currentItem(before).field);
  const announced = followWanted(isLive ? announceChange(before) : before);
  if (announced.awaiting) return announced;
  const {leftHot, ending, error} = announced;
  const isOpen = !ending && announced.request?.call === 'screen';
  const entry = refocus({...(isOpen ? followPageLinks(announced) : announced), leftHot: undefined});
  return leftHot === undefined || ending || error ? entry : end(entry, 'special', leftHot, '');
}

function asItBegan(entry: Entry): Entry {
  const restored = withItems(entry, new Map(entry.begun.entries()));
  return entry.items.length > 0 ? arrive(restored, entry.current) : restored;
}

/**
 * This carries out a button, a menu item or an end key. An end key reports its own `key`, and the
 * others report Enter if they accept and Esc if they cancel.
 */
export function performAction(
  before: Entry,
  {name, end: ending, event, links}: ChosenAction,
  key?: string,
): Entry {
  const act = (entry: Entry, sequel: Sequel): Entry =>
    afterEvent(entry, event, (agreed) => sequel(followLinks(agreed, links, name)));
  const endAs =
    (how: How, usualKey: Key): Sequel =>
    (entry) =>
      end(entry, how, name, key ?? usualKey);
  switch (ending) {
    case 'accept':
      return accept(before, act, endAs('entered', 'enter'));
    case 'cancel':
      return act(before, (entry) => endAs('escaped', 'escape')(asItBegan(entry)));
    case 'keep':
      return checkKeepable(before, (entry) => act(entry, endAs('kept', '')));
    case 'event':
      return act(before, endAs('special', ''));
    case 'back':
      return turnBack(before, act);
    case 'none':
      return act(before, stay);
  }
}
