// This file decides what each key and click does in a list.
import {setImmediate as turn} from 'node:timers/promises';
import {claimsKey, entryOf, isMenuShortcut} from '../../entry/index.ts';
import {erasedAtEnd} from '../../model/text/shell-keys.ts';
import type {InputEvent, Key, MouseEvent} from '../../model/event.ts';
import {fit} from '../../model/text/fit.ts';
import {isPrintable} from '../../model/text/width.ts';
import {isOver, isDoubleClick} from '../boxes.ts';
import {cancelled} from '../call.ts';
import {ctrlEscape, isKey, keyEvent} from '../keys.ts';
import {isEscape, type WaitPolicy} from '../waiting.ts';
import {doListAction, usualAction} from './actions.ts';
import {deformatted} from './field-text.ts';
import type {RunningList} from './list.ts';
import {pictureIfDate} from './query.ts';
import {linesOfList} from './view.ts';
import {isButton, isTyped} from '../../model/screen/field-kinds.ts';

type ListCommand = (list: RunningList) => Promise<void> | void;

const longestLocator = 200;
const longestLead = 24;
/** The locator takes these only if no menu item has them. */
const wordErasers = ['ctrl+w', 'alt+backspace'];

/** A read is given up if the next key is Esc, since that closes the list anyway. */
export const untilClosed: WaitPolicy = {isOvertakenBy: isEscape};

const moving =
  (move: ListCommand): ListCommand =>
  (list) =>
    list.running.stage.waitWith(untilClosed, async () => move(list));

const first: ListCommand = async ({pager, window}) => {
  await pager.first();
  await window.sheet.runHook('set_to_first_record');
};
const last: ListCommand = async ({pager, window}) => {
  await pager.last();
  await window.sheet.runHook('set_to_last_record');
};
const refresh: ListCommand = (list) => list.fill(list.pager.current);

/**
 * How far the columns can scroll depends on the records in sight, and during a burst of keys those
 * have not been drawn yet.
 */
function scroll(list: RunningList, by: 1 | -1): void {
  linesOfList(list);
  list.face.scroll(by);
}

const commands = new Map<Key, ListCommand>([
  ['up', moving(({pager}) => pager.step(-1))],
  ['down', moving(({pager}) => pager.step(1))],
  ['pageup', moving(({pager}) => pager.turn(-1))],
  ['pagedown', moving(({pager}) => pager.turn(1))],
  ['home', moving(first)],
  ['end', moving(last)],
  ['ctrl+pageup', moving(first)],
  ['ctrl+pagedown', moving(last)],
  ['ctrl+home', moving(first)],
  ['ctrl+end', moving(last)],
  ['left', (list) => scroll(list, -1)],
  ['right', (list) => scroll(list, 1)],
  ['ctrl+r', moving(refresh)],
  ['enter', (list) => doListAction(list, usualAction(list))],
  ['insert', (list) => doListAction(list, 'insert')],
  ['delete', (list) => doListAction(list, 'delete')],
]);

const isIncremental = (list: RunningList): boolean => list.running.procedure.incremental !== false;

async function seek({locator, locatorField: field, query}: RunningList): Promise<void> {
  const picture = locator && field && pictureIfDate(field, locator.column);
  await locator?.seek(query, deformatted(locator.typed, picture));
}

function mirror({locator, locatorField, window}: RunningList): void {
  if (locatorField) window.sheet.set({[locatorField.name]: locator!.typed});
}

function forget(list: RunningList): void {
  list.locator?.clear();
  mirror(list);
}

/**
 * The result is the locator's text after the event, or undefined if the event is not for the
 * locator.
 */
function typedAfter(typed: string, event: InputEvent): string | undefined {
  if (event.type === 'key') return erasedAtEnd(typed, event.key);
  if (event.type !== 'text' && event.type !== 'paste') return undefined;
  const chars = [...typed, ...event.text.split('\n')[0]!].filter(isPrintable);
  return chars.slice(0, longestLocator).join('');
}

/** Only the newest text is sought: no key that is typed ahead waits for the one before it. */
async function seekNewest(list: RunningList): Promise<void> {
  const {stage} = list.running;
  const retypes = (event: InputEvent): boolean => typedAfter('', event) !== undefined;
  // The rest of a burst of keys is still on its way to the stage.
  await turn();
  if (stage.upcoming && retypes(stage.upcoming)) return;
  const isOvertakenBy = (event: InputEvent): boolean => retypes(event) || isEscape(event);
  const text = `${fit(list.locator?.typed ?? '', longestLead, 'end')}_`;
  const lead = list.locator?.typed && `${list.running.phrase('locating', {text})} `;
  await stage.waitWith({isOvertakenBy, lead}, () => seek(list));
}

/** The result is false if the event is for the screen and not for the list box. */
async function inList(list: RunningList, event: InputEvent): Promise<boolean> {
  const {locator} = list;
  const typed = typedAfter(locator?.typed ?? '', event);
  if (typed !== undefined) {
    locator?.set(typed);
    mirror(list);
    if (isIncremental(list)) await seekNewest(list);
    return true;
  }
  if (locator?.isPending && isKey(event, 'tab', 'enter')) {
    await seek(list);
    forget(list);
    return true;
  }
  const command = event.type === 'key' && commands.get(event.key);
  if (!command) return false;
  forget(list);
  await command(list);
  return true;
}

async function onScreen(list: RunningList, event: InputEvent): Promise<void> {
  const {window, locator, locatorField} = list;
  const {sheet} = window;
  const isInLocator = (): boolean => !!locatorField && sheet.field?.name === locatorField.name;
  const [left, wasInLocator] = [sheet.field, isInLocator()];
  const {ending, action} = await sheet.handle(event);
  if (action === 'return' || ending?.how === 'escaped') return void (list.result = cancelled);
  // Enter in an entry field completes it. A button or key that ends the read ends the list.
  if (ending?.event && ending.how !== 'special' && !action) return void (list.result = cancelled);
  const hasTabbed = wasInLocator && isKey(event, 'tab') && !isInLocator();
  if (ending?.how === 'entered' || hasTabbed) window.focusList();

  const isTyping = left && sheet.field?.name === left.name && isTyped(left);
  list.showRecord(true);
  if (!isTyping && list.isOutdated) await list.fill();
  if (wasInLocator) locator!.set(sheet.values[locatorField!.name]!);
  if (!isInLocator()) await seek(list);
  else if (isIncremental(list)) await seekNewest(list);
  if (!isInLocator() && sheet.field?.name !== left?.name) forget(list);
  if (action) await doListAction(list, action);
}

export async function handleListEvent(list: RunningList, event: InputEvent): Promise<void> {
  const {window} = list;
  const {sheet} = window;
  if (event.type === 'mouse' && isOver(sheet, window.list, event)) {
    if (event.action === 'press' && !window.isOnList) await onScreen(list, event);
    if (event.action === 'press') await seek(list);
    if (event.action !== 'release') forget(list);
    return useMouse(list, event);
  }
  if (!sheet.hasKeys || (event.type === 'key' && claimsKey(entryOf(sheet.desktop), event.key)))
    return onScreen(list, event);
  if (wordErasers.some((key) => isKey(event, key) && isMenuShortcut(sheet.desktop, key)))
    return onScreen(list, event);
  if (isKey(event, ...ctrlEscape)) return onScreen(list, keyEvent('escape'));
  // A button has no use for these keys, so they work as they do in the list box.
  const isLetter = event.type === 'text' && event.text !== ' ';
  const isListKey = isLetter || isKey(event, 'insert', 'delete', 'pageup', 'pagedown');
  if (isListKey && isButton(sheet.field)) window.focusList();
  if (!window.isOnList || !(await inList(list, event))) await onScreen(list, event);
}

const wheelRecords = 3;

async function clickOn(list: RunningList, line: number): Promise<void> {
  const row = list.pager.visible[line];
  if (!row) return;
  list.pager.pointAt(line);
  if (isDoubleClick(list, row.id)) await doListAction(list, usualAction(list));
}

/** A click on an arrow at the edge turns the page, or scrolls the columns. */
async function useMouse(list: RunningList, {action, row, col}: MouseEvent): Promise<void> {
  const {pager, face, window} = list;
  if (action === 'wheel-up' || action === 'wheel-down') {
    for (let step = 0; step < wheelRecords; step++)
      await pager.step(action === 'wheel-up' ? -1 : 1);
  }
  if (action !== 'press') return;
  const {box} = window.areas;
  const [down, across] = [row - box.top - face.headingRows, col - box.left];
  const isAtEdge = across === box.cols - 1;
  if (down < 0) return isAtEdge || across === 0 ? face.scroll(isAtEdge ? 1 : -1) : undefined;
  if (isAtEdge && down === 0 && pager.hasAbove) return pager.turn(-1);
  if (isAtEdge && down === pager.height * face.recordRows - 1 && pager.hasBelow)
    return pager.turn(1);
  await clickOn(list, Math.floor(down / face.recordRows));
}
