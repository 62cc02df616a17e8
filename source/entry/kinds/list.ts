// A list scrolls through its choices, which may be a tree. An editable one has a typed line above
// them.
import type {Key} from '../../model/event.ts';
import {say} from '../../model/locale/say.ts';
import {branchIndent, listRowText} from '../../model/screen/control-parts.ts';
import {folded} from '../../model/text/fold.ts';
import {backgroundOf, foregroundOf, style} from '../../model/text/style.ts';
import {isMarked, withMark} from '../choices/marks.ts';
import {choiceOnRow, openedTo, rowsDownTo, rowsOn, topShowing} from '../choices/rows.ts';
import {isOneKey, spell} from '../choices/spelling.ts';
import {withItem} from '../derive.ts';
import {doubted, trusted} from '../doubt.ts';
import type {Pen} from '../face.ts';
import {announceChange} from '../flow.ts';
import {currentItem, replaceCurrent} from '../focus.ts';
import type {Item} from '../item.ts';
import {checkValue} from '../rules.ts';
import type {Entry} from '../state.ts';
import type {Chars} from '../text.ts';
import type {Behaviour} from './behaviour.ts';
import {checkTicks, tick, withTicks} from './checklist.ts';
import {arrowOnRow, choiceRows, drawChoiceRow, scrollChoices} from './column.ts';
import {adviceFor, barIn, chooseAt, chooseNext, chosenFrom, withBarAt} from './control.ts';
import {typedLine} from './typed-line.ts';

function showingBar(item: Item, top: number): Item {
  const bar = barIn(item);
  const opened = openedTo(item, bar);
  const rows = {choices: item.choices, opened};
  return {...item, opened, top: topShowing(rows, top, bar, choiceRows(item))};
}

/** This opens or closes a branch. The bar must be on it, so that the bar is never shut in. */
function withBranch(entry: Entry, index: number, opens: boolean): Entry {
  const item = currentItem(entry);
  const {choices} = item;
  if (!choices.isBranch(index)) return entry;
  const opened = withMark(item.opened, index, opens ? choices.values[index] : undefined);
  const rows = {choices, opened};
  const below = opens ? topShowing(rows, item.top, index + 1, choiceRows(item)) : item.top;
  const top = topShowing(rows, below, index, choiceRows(item));
  return withItem(entry, entry.current, {...item, opened, top});
}

/** Right opens a branch and then enters it. Left closes it, or goes out to the one that holds it. */
function pressInTree(entry: Entry, isRight: boolean): Entry {
  const item = currentItem(entry);
  const bar = barIn(item);
  if (bar < 0) return chooseAt(entry, 0);
  if (isMarked(item.opened, bar) !== isRight) return withBranch(entry, bar, isRight);
  return chooseAt(entry, isRight ? bar + 1 : item.choices.parentOf(bar));
}

/** In a plain list from the file, a program that asks for no editing keys still gets PgUp and PgDn. */
function pages(entry: Entry): boolean {
  const {choices, field} = currentItem(entry);
  const isPlain = !(choices.isGiven || choices.hasLabels || choices.isTree || field.multiple);
  const isFree = entry.form.wizard !== undefined || (entry.request!.editKeys && !entry.turnsPages);
  return choices.count > 0 && (!isPlain || isFree);
}

const column = chosenFrom({isColumn: true, wraps: false});

function press(entry: Entry, key: Key): Entry | undefined {
  const item = currentItem(entry);
  if ((key === 'pageup' || key === 'pagedown') && pages(entry)) {
    const steps = Math.max(1, choiceRows(item)) * (key === 'pageup' ? -1 : 1);
    return chooseAt(entry, rowsOn(item, Math.max(0, barIn(item)), steps));
  }
  if (item.choices.isTree && (key === 'left' || key === 'right'))
    return pressInTree(entry, key === 'right');
  if (key !== 'ctrl+u' || item.field.editable) return column.press!(entry, key);
  return column.press!(withItem(entry, entry.current, trusted(item)), key);
}

/**
 * Typing finds a choice by all that was typed since any other key. Space ticks in a checklist, and
 * elsewhere steps to the next choice, unless a label is being spelled out.
 */
function type(entry: Entry, typed: Chars): Entry {
  const item = currentItem(entry);
  const {choices, field} = item;
  const [key, bar, before] = [folded(typed), barIn(item), entry.caret.spelled];
  const error = say(entry.locale, adviceFor(item));
  if (choices.count === 0) return key === ' ' ? entry : {...entry, error};
  if (key === '') return entry;
  if (key === ' ' && field.multiple) return tick(entry);
  const isSign = choices.isTree && (key === '+' || key === '-');
  if (isSign && before === '') return withBranch(entry, bar, key === '+');
  const {index, spelled} = spell(choices, bar, before, typed);
  if (index < 0 && isSign) return type({...entry, caret: {...entry.caret, spelled: ''}}, typed);
  if (index < 0 && key === ' ' && isOneKey(before)) return chooseNext(entry, 1, true);
  if (index < 0) return {...withItem(entry, entry.current, doubted(item, typed)), error};
  const chosen = replaceCurrent(entry, withBarAt(item, index));
  return announceChange({...chosen, caret: {...chosen.caret, spelled}});
}

function drawChoice(pen: Pen, row: number): void {
  const {item, caret} = pen;
  const {field, choices} = item;
  const index = choiceOnRow(item, item.top, row);
  const hasBar = index === barIn(item) && (caret !== undefined || !field.multiple);
  const isBold = field.editable && !pen.isDimmed;
  const usual = isBold
    ? style(foregroundOf(pen.usual), backgroundOf(pen.usual), 'bold')
    : pen.usual;
  const text =
    index < choices.count &&
    listRowText({
      label: choices.labels[index]!,
      hasBar,
      depth: choices.isTree ? choices.depthOf(index) : undefined,
      isOpen: choices.isBranch(index) ? isMarked(item.opened, index) : undefined,
      isTicked: field.multiple ? isMarked(item.ticks, index) : undefined,
    });
  drawChoiceRow(pen, row, text || '', hasBar && caret ? pen.active : usual);
}

const indentOf = ({choices}: Item, index: number): number =>
  1 + (choices.isTree ? branchIndent(choices.depthOf(index)) : 0);

/** The arrows in the last column scroll, and a click on or before a branch's sign opens or closes it. */
function clickInList(entry: Entry, row: number, cell: number): Entry {
  const item = currentItem(entry);
  const step = cell === item.field.width - 1 && arrowOnRow(item, row);
  if (step) return scrollChoices(entry, entry.current, step);
  const index = choiceOnRow(item, item.top, row);
  if (index === item.choices.count) return entry;
  const moved = replaceCurrent(entry, withBarAt(item, index));
  if (item.choices.isBranch(index) && cell < indentOf(item, index))
    return announceChange(withBranch(moved, index, !isMarked(item.opened, index)));
  return item.field.multiple ? tick(moved) : announceChange(moved);
}

export const list: Behaviour = {
  ...column,
  type,
  press,
  place: (item, top) => showingBar(item.field.multiple ? withTicks(item) : item, top),
  showBar: (item) => showingBar(item, item.top),
  check: (item) => (item.field.multiple ? checkTicks(item) : checkValue(item)),
  draw(pen, row) {
    const first = Number(pen.item.field.editable);
    if (row < first) typedLine.draw(pen, row);
    else drawChoice(pen, row - first);
  },
  cursor(item, caret) {
    const {field, top} = item;
    if (field.editable) return typedLine.cursor(item, caret);
    const bar = barIn(item);
    const cell = Math.min(
      indentOf(item, bar) + Number(field.multiple),
      Math.max(1, field.width - 1),
    );
    return {row: rowsDownTo(item, top, bar, field.height - 1), cell};
  },
  click(entry, row, cell, wasAtRest) {
    const first = Number(currentItem(entry).field.editable);
    if (row < first) return typedLine.click(entry, row, cell, wasAtRest);
    return cell < 0 ? entry : clickInList(entry, row - first, cell);
  },
  wheel: scrollChoices,
};
