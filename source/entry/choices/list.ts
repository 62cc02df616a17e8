// This file indexes a field's choices once, so that no key has to go through them.
import {labelsOf, type FlatChoices} from '../../model/screen/choices.ts';
import {kindOf} from '../../model/screen/field-kinds.ts';
import type {Field} from '../../model/screen/types.ts';
import {trimBlanks} from '../../model/text/lines.ts';
import {textWidth} from '../../model/text/width.ts';
import {Finder} from './finder.ts';

/**
 * A choice list has the choices that an item offers, each before its children. It never changes,
 * and items share it.
 */
export class ChoiceList {
  readonly values: readonly string[];
  readonly labels: readonly string[];
  readonly count: number;
  readonly hasLabels: boolean;
  readonly isTree: boolean;
  /** A program gave these choices, in place of the file's. */
  readonly isGiven: boolean;
  readonly finder: Finder;
  /** The widest label takes this many cells. */
  readonly cells: number = 0;
  readonly #indexes = new Map<string, number>();
  readonly #depths: readonly number[];
  readonly #parents: number[] = [];
  readonly #ends: number[] = [];

  constructor(flat: FlatChoices, isGiven = false) {
    this.values = (flat.choices ?? []).map(trimBlanks);
    this.labels = flat.choiceLabels?.map(trimBlanks) ?? this.values;
    this.count = this.values.length;
    this.hasLabels = flat.choiceLabels !== undefined;
    this.isTree = flat.choiceDepths !== undefined;
    this.isGiven = isGiven;
    this.finder = new Finder(this.labels);
    for (let index = this.count - 1; index >= 0; index--) {
      this.#indexes.set(this.values[index]!, index);
      this.cells = Math.max(this.cells, textWidth(this.labels[index]!));
    }
    this.#depths = flat.choiceDepths ?? [];
    const path: number[] = [];
    for (const [index, depth] of this.#depths.entries()) {
      path.splice(depth, Infinity, index);
      this.#parents.push(path[depth - 1] ?? -1);
      for (const each of path) this.#ends[each] = index + 1;
    }
  }

  /** A value that is no choice gives -1, and one that comes twice gives its first place. */
  indexOf(value: string): number {
    return this.#indexes.get(value) ?? -1;
  }

  depthOf(index: number): number {
    return this.#depths[index] ?? 0;
  }

  /** An outermost choice gives -1. */
  parentOf(index: number): number {
    return this.#parents[index] ?? -1;
  }

  /** The result is the index after a choice and all that it holds. */
  endOf(index: number): number {
    return this.#ends[index] ?? index + 1;
  }

  isBranch(index: number): boolean {
    return this.endOf(index) > index + 1;
  }
}

const noChoices = new ChoiceList({});
const listsByField = new WeakMap<Field, ChoiceList>();

/** A typed field may list the empty value, which is nothing to pick. */
function withoutEmpty(flat: FlatChoices): FlatChoices {
  const isKept = (_: string, index: number): boolean => flat.choices![index] !== '';
  const choiceLabels = flat.choiceLabels && labelsOf(flat).filter(isKept);
  return {choices: flat.choices!.filter(isKept), choiceLabels};
}

/** The result has the choices that the field starts with. */
export function choiceListOf(field: Field): ChoiceList {
  const fixed = kindOf(field).choices;
  if (!(fixed ?? field.choices)?.length) return noChoices;
  if (!listsByField.has(field)) {
    const flat = fixed ? {choices: fixed} : field;
    listsByField.set(field, new ChoiceList(flat.choices!.includes('') ? withoutEmpty(flat) : flat));
  }
  return listsByField.get(field)!;
}
