// This file prepares a screen for entry, once. A field's index is its place in the order of
// prompting.
import {runsByRow} from '../model/text/color.ts';
import {hotKeyOf} from '../model/screen/label.ts';
import {fieldsIn} from '../model/expressions/run.ts';
import {compiledExpressions} from '../model/expressions/of-fields.ts';
import {fieldsByOrder, fieldsByPosition} from '../model/screen/screen.ts';
import type {Field, Screen} from '../model/screen/types.ts';
import {looksOf, type Looks} from './looks.ts';

/**
 * An expression belongs to the field at `index`, and `reads` has the indexes of the fields that it
 * uses.
 */
export type Expression = Readonly<{index: number; code: string; reads: readonly number[]}>;

/**
 * A form is a screen prepared for entry: its fields in the order of prompting, with their styles,
 * indexes and compiled expressions. `startEntry` makes it once and its `Entry` owns it. It holds no
 * values.
 */
export type Form = Readonly<{
  screen: Screen;
  fields: readonly Field[];
  looks: readonly Looks[];
  indexByName: ReadonlyMap<string, number>;
  indexByKey: ReadonlyMap<string, number>;
  /** Field numbers run left to right and top to bottom. */
  indexByNumber: readonly number[];
  indexesByRow: ReadonlyMap<number, readonly number[]>;
  /** This counts the rows down to the last that holds text, colours or a field. */
  rows: number;
  /** Each comes after the formulas that it reads. */
  formulas: readonly Expression[];
  conditions: readonly Expression[];
  rules: readonly (string | undefined)[];
}>;

function inOrderOfUse(formulas: readonly Expression[]): Expression[] {
  const waiting = new Map(formulas.map((formula) => [formula.index, formula]));
  const ordered: Expression[] = [];
  const visit = (index: number): void => {
    const formula = waiting.get(index);
    if (!formula) return;
    waiting.delete(index);
    formula.reads.forEach(visit);
    ordered.push(formula);
  };
  for (const {index} of formulas) visit(index);
  return ordered;
}

export function prepareForm(screen: Screen): Form {
  const fields = fieldsByOrder(screen);
  const indexByName = new Map(fields.map(({name}, index) => [name, index]));
  const indexOf = (name: string): number => indexByName.get(name)!;
  const indexesByRow = new Map<number, number[]>();
  const indexByKey = new Map<string, number>();
  for (const [index, field] of fields.entries()) {
    for (let row = field.row; row < field.row + field.height; row++) {
      indexesByRow.set(row, [...(indexesByRow.get(row) ?? []), index]);
    }
    const key = hotKeyOf(field);
    if (key) indexByKey.set(key, index);
  }
  const compiled = fields.map((field) => compiledExpressions(field, screen));
  const expressions = (key: 'when' | 'formula'): Expression[] =>
    compiled.flatMap(({[key]: code}, index) =>
      code === undefined ? [] : {index, code, reads: fieldsIn(code).map(indexOf)},
    );
  return {
    screen,
    fields,
    looks: fields.map((field) => looksOf(screen, field)),
    indexByName,
    indexByKey,
    indexByNumber: fieldsByPosition(screen).map(({name}) => indexOf(name)),
    indexesByRow,
    rows: Math.max(
      screen.text.length,
      runsByRow(screen).length,
      ...fields.map(({row, height}) => row + height),
    ),
    formulas: inOrderOfUse(expressions('formula')),
    conditions: expressions('when'),
    rules: compiled.map(({rule}) => rule),
  };
}
