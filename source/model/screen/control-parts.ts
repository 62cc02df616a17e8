// The painter's canvas and a running screen both place the parts of a control by these functions.
import {labelsOf, type FlatChoices} from './choices.ts';
import {plainLabel} from './label.ts';
import {colors} from '../text/style.ts';
import type {Field} from './field-keys.ts';
import {textWidth} from '../text/width.ts';

export const captionOf = ({label, name}: Pick<Field, 'label' | 'name'>): string =>
  plainLabel(label ?? name);

export function longestChoice({choices = []}: Pick<Field, 'choices'>): number {
  return choices.reduce((most, choice) => Math.max(most, textWidth(choice)), 1);
}

/** A tree's row starts with two cells for each level. The last two have a branch's sign. */
export const branchIndent = (depth: number): number => 2 * (depth + 1);

export function widestLabel(flat: FlatChoices): number {
  const indentOf = (at: number): number => branchIndent(flat.choiceDepths?.[at] ?? -1);
  return labelsOf(flat).reduce(
    (most, label, at) => Math.max(most, indentOf(at) + textWidth(label)),
    1,
  );
}

/** Only a tree has a depth, only a branch is open or not, and only a checklist is ticked or not. */
type ListRow = Readonly<{
  label: string;
  hasBar: boolean;
  depth?: number;
  isOpen?: boolean;
  isTicked?: boolean;
}>;

export function listRowText({label, hasBar, depth = -1, isOpen, isTicked}: ListRow): string {
  const sign = isOpen === undefined ? '' : isOpen ? '- ' : '+ ';
  const box = isTicked === undefined ? '' : isTicked ? '[X] ' : '[ ] ';
  return (hasBar ? '►' : ' ') + sign.padStart(branchIndent(depth)) + box + label;
}

export const radioText = (label: string, isChosen: boolean): string =>
  `(${isChosen ? '•' : ' '}) ${label}`;

/** This many blanks come between the buttons of a radio that is one row high. */
export const radioGap = 2;

/** This many blanks come between a button's bracket and its caption. */
export const captionIndent = (field: Field): number =>
  Math.max(0, (field.width - 2 - textWidth(captionOf(field))) >> 1);

/** A palette's colour number `index` starts at this cell of the field. */
export const swatchStart = ({width}: Field, index: number): number =>
  Math.ceil((index * width) / colors.length);

/** A slider runs from `low` to `high`, and its knob moves along `cells` cells. */
export function trackOf({min = '', max = '', width}: Field): {
  low: number;
  high: number;
  cells: number;
} {
  const cells = Math.max(2, width - 1 - Math.max(min.length, max.length));
  return {low: Number(min), high: Number(max), cells};
}

/** A slider that is given no value rests at 0, or at its low end if 0 is out of range. */
export function restingValue(field: Field): number {
  const {low, high} = trackOf(field);
  return low <= 0 && high >= 0 ? 0 : low;
}

export function trackText(field: Field, value: number): string {
  const {low, high, cells} = trackOf(field);
  const share = (value - low) / (high - low || 1);
  const knob = Math.round(Math.max(0, Math.min(share, 1)) * (cells - 1));
  return `${'─'.repeat(knob)}█${'─'.repeat(cells - 1 - knob)}`;
}

/** A blank and "100%" take these cells after a gauge's bar. */
const percentCells = 5;

/** The bar and its percentage are both rounded down, so neither is full before `max`. */
export function gaugeText({min = '', max = '', width}: Field, value: string): string {
  const [done, span] = [Math.trunc(Number(value)) - Number(min), Number(max) - Number(min)];
  const partOf = (whole: number): number =>
    done >= span ? whole : done > 0 ? Math.floor((done * whole) / span) : 0;
  const cells = Math.max(0, width - percentCells);
  const bar = '█'.repeat(partOf(cells)).padEnd(cells, '░');
  return bar + `${partOf(100)}%`.padStart(percentCells);
}
