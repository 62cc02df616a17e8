// This file prepares a screen for entry, once. A field's index is its place in the order of
// prompting.
import {runsByRow} from '../model/text/color.ts';
import {bottomOf} from '../model/screen/field.ts';
import {holdsRows} from '../model/screen/field-kinds.ts';
import {hotKeyOf} from '../model/screen/label.ts';
import {fieldsIn} from '../model/expressions/run.ts';
import {compiledExpressions, compilePageCondition} from '../model/expressions/of-fields.ts';
import {fieldsByOrder, fieldsByPosition} from '../model/screen/screen.ts';
import type {Field, Screen} from '../model/screen/types.ts';
import {sameName} from '../model/screen/names.ts';
import {pageAtRow} from '../model/screen/wizard.ts';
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
  /** These are the indexes of the grids. */
  grids: readonly number[];
  /** Each comes after the formulas that it reads. */
  formulas: readonly Expression[];
  conditions: readonly Expression[];
  rules: readonly (string | undefined)[];

  /** The face has the frame, the colours, the text, the options and the end keys that are in use. */
  face: Screen;
  /** A wizard has one form for each page, with the same fields. Any other screen is all page 0. */
  page: number;
  firstRow: number;
  wizard?: Readonly<{
    forms: readonly Form[];
    /** This has the page of each field. */
    pageOf: readonly number[];
    /** This has each page's compiled `when`. */
    conditions: readonly (string | undefined)[];
  }>;
}>;

export function inOrderOfUse(formulas: readonly Expression[]): Expression[] {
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

function wholeForm(screen: Screen): Form {
  const fields = fieldsByOrder(screen);
  const indexByName = new Map(fields.map(({name}, index) => [name, index]));
  const indexByField = new Map(fields.map((field, index) => [field, index]));
  const indexOf = (name: string): number => indexByName.get(name)!;
  const indexesByRow = new Map<number, number[]>();
  const indexByKey = new Map<string, number>();
  for (const [index, field] of fields.entries()) {
    for (let row = field.row; row < bottomOf(field); row++) {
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
    face: screen,
    page: 0,
    firstRow: 0,
    fields,
    looks: fields.map((field) => looksOf(screen, field)),
    indexByName,
    indexByKey,
    indexByNumber: fieldsByPosition(screen).map((field) => indexByField.get(field)!),
    indexesByRow,
    rows: Math.max(screen.text.length, runsByRow(screen).length, ...fields.map(bottomOf)),
    grids: fields.flatMap((field, index) => (holdsRows(field) ? index : [])),
    formulas: inOrderOfUse(expressions('formula')),
    conditions: expressions('when'),
    rules: compiled.map(({rule}) => rule),
  };
}

/** A page's `on_open` is not its face's, since the entry runs it each time that the page appears. */
function faceOf(joined: Screen, page: number): Screen {
  const {painted, firstRow, endRow} = joined.pages![page]!;
  const isOnPage = ({row}: {row: number}): boolean => row >= firstRow && row < endRow;
  return {
    ...painted,
    startup: joined.startup,
    menus: joined.menus,
    on_open: undefined,
    text: joined.text.slice(0, endRow),
    colors: joined.colors.filter(isOnPage),
    fields: joined.fields.filter(isOnPage),
  };
}

/** The result for a wizard is the form of its first page. */
export function prepareForm(screen: Screen): Form {
  const whole = wholeForm(screen);
  if (!screen.pages) return whole;
  const {fields} = whole;
  const faces = screen.pages.map((_, page) => faceOf(screen, page));
  const pageOf = fields.map(({row}) => pageAtRow(screen, row));
  const looks = fields.map((field, index) => looksOf(faces[pageOf[index]!]!, field));
  const conditions = faces.map(({when}) => when && compilePageCondition(when, screen));
  const forms: Form[] = [];
  const wizard = {forms, pageOf, conditions};
  for (const [page, {firstRow, endRow}] of screen.pages.entries()) {
    const own = [...fields.entries()].filter(([index]) => pageOf[index] === page);
    const keyed = own.filter(([, field]) => hotKeyOf(field));
    forms.push({
      ...whole,
      face: faces[page]!,
      page,
      firstRow,
      wizard,
      looks,
      rows: endRow,
      // Of the buttons that share a name, this page's is meant, or else the first.
      indexByName: new Map(
        [...[...fields.entries()].reverse(), ...own].map(([index, {name}]) => [name, index]),
      ),
      indexByKey: new Map(keyed.map(([index, field]) => [hotKeyOf(field)!, index])),
      indexesByRow: new Map(
        [...whole.indexesByRow].filter(([row]) => row >= firstRow && row < endRow),
      ),
    });
  }
  return forms[0]!;
}

/** The name's case does not matter. The result is -1 if no field has it. */
export function indexNamed({fields, indexByName}: Form, name: string): number {
  return indexByName.get(fields.find((each) => sameName(each.name, name))?.name ?? '') ?? -1;
}
