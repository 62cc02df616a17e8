// These functions size a radio, a cycle and a list by their choices, and picture them before entry.
import {textWidth} from '../text/width.ts';
import {labelsOf, openLength, tickedIn} from './choices.ts';
import {listRowText, longestChoice, radioGap, radioText, widestLabel} from './control-parts.ts';
import type {Field} from './field-keys.ts';

type Sizes = Partial<Field>;

/** A control that waits for its choices has room for this many cells of each, and this many rows. */
const waiting = {cells: 24, rowOfRadios: 40, radios: 3};
const mostListRows = 5;

const lengthOf = (written: Sizes): number =>
  written.choices?.length ? longestChoice(written) : openLength;

const cellsOf = (written: Sizes): number =>
  written.choices?.length ? widestLabel(written) : waiting.cells;

const radioRow = (buttons: readonly string[]): string => buttons.join(' '.repeat(radioGap));

export function radioSizes(written: Sizes): Sizes {
  const buttons = written.height === 1 && labelsOf(written).map((label) => radioText(label, false));
  const width = buttons
    ? textWidth(radioRow(buttons)) || waiting.rowOfRadios
    : cellsOf(written) + 4;
  return {length: lengthOf(written), width, height: written.choices?.length || waiting.radios};
}

export const cycleSizes = (written: Sizes): Sizes => ({
  length: lengthOf(written),
  width: cellsOf(written) + 4,
});

export function listSizes(written: Sizes): Sizes {
  const {choices, editable, browse, multiple} = written;
  const margins = multiple ? 6 : 2;
  if (!choices?.length && !editable && !browse)
    return {length: openLength, width: cellsOf(written) + margins, height: mostListRows};
  const least = editable ? 20 : 1;
  return {
    length: Math.max(longestChoice(written), least),
    width: Math.max(widestLabel(written), least) + margins,
    height: Math.min(choices?.length || 1, mostListRows) + (editable ? 1 : 0),
  };
}

function firstIndex({initial, editable, choices = []}: Field): number {
  return initial === undefined ? (editable ? -1 : 0) : choices.indexOf(initial);
}

/** Dots stand for each choice that is still to come. */
const toCome = '...';

export const firstLabel = (field: Field): string =>
  labelsOf(field)[firstIndex(field)] ?? field.initial ?? toCome;

export function radioPicture(field: Field): string[] {
  const count = field.height === 1 ? waiting.radios : field.height;
  const labels = field.choices?.length ? labelsOf(field) : Array<string>(count).fill(toCome);
  const chosen = firstIndex(field);
  const buttons = labels.map((label, index) => radioText(label, index === chosen));
  return field.height === 1 ? [radioRow(buttons)] : buttons;
}

/** A tree starts with only those branches open that hold an initial value. */
function* listRows(field: Field): Generator<string, undefined> {
  const {choices = [], choiceDepths: depths, multiple, initial = ''} = field;
  const [labels, first, initials] = [
    labelsOf(field),
    firstIndex(field),
    new Set(tickedIn(initial)),
  ];
  for (let index = 0; index < choices.length;) {
    const depth = depths?.[index];
    let end = index + 1;
    while ((depths?.[end] ?? 0) > (depth ?? 0)) end++;
    const holdsInitial = choices.slice(index + 1, end).some((value) => initials.has(value));
    yield listRowText({
      label: labels[index]!,
      hasBar: !multiple && index === first,
      depth,
      isOpen: end > index + 1 ? holdsInitial : undefined,
      isTicked: multiple ? initials.has(choices[index]!) : undefined,
    });
    index = holdsInitial ? index + 1 : end;
  }
}

export function listPicture(field: Field, blank: string): string[] {
  const {choices, editable, browse, multiple, height, width} = field;
  const rows = listRows(field);
  const isWaiting = !choices?.length && !browse && !editable;
  return Array.from({length: height}, (_, row) => {
    if (editable && row === 0) return blank.repeat(width);
    if (!isWaiting) return rows.next().value ?? '';
    const isTicked = multiple ? false : undefined;
    return listRowText({label: toCome, hasBar: !multiple && row === 0, isTicked});
  });
}
