// These commands add, change, move and remove a grid's columns. Each is one undo step.
import {renameInCondition} from '../model/expressions/of-fields.ts';
import {fieldsInScope, withOtherPages} from '../model/screen/wizard.ts';
import {expressionProblems, pathOf} from '../model/expressions/checks.ts';
import {readsName, renameColumnInExpressions} from '../model/expressions/of-fields.ts';
import {completeField} from '../model/screen/field.ts';
import {columnsOf} from '../model/screen/grid.ts';
import {freshName, sameName} from '../model/screen/names.ts';
import type {Field, Screen} from '../model/screen/types.ts';
import {putField, type FieldRefusal} from './fields.ts';
import {change} from './history.ts';
import {fileWith, isRefusedEdit, screenOf, type Editor, type EditorResult} from './state.ts';

/**
 * A grid joins the screen only with its first column. Until then `replaced` is the field whose place
 * it will take, if there is one. Afterwards it is the grid itself.
 */
export type GridPlace = Readonly<{grid: Field; replaced?: Field}>;

/** The grid's width follows its columns. */
export function withColumns(grid: Field, columns: readonly Field[]): Field {
  const changed: Partial<Record<keyof Field, unknown>> = {...grid, columns};
  delete changed.width;
  return completeField(changed as Field);
}

export function proposedColumn(grid: Field): Field {
  const taken = columnsOf(grid).map(({name}) => name);
  return completeField({name: freshName('Column', taken), row: 0, col: 0});
}

/** A column hides the screen's field of the same name from its grid's expressions. */
function hidingRefusal(
  editor: Editor,
  grid: Field,
  name: string,
  before?: Field,
): FieldRefusal | undefined {
  if (columnsOf(grid).some((column) => sameName(column.name, name))) return undefined;
  const hidden = screenOf(editor).fields.find((field) => sameName(field.name, name));
  const reader = hidden && columnsOf(grid).find((column) => readsName(column, name));
  if (!reader) return undefined;
  const user = reader === before ? 'This column' : `The column ${reader.name}`;
  return {
    key: 'name',
    refused: `${user} uses the screen's field ${hidden.name}. Choose another name.`,
  };
}

/**
 * The column is put at `index`, in place of the one there if `replaces` is set. A new name is carried
 * into the screen's expressions.
 */
export function putColumn(
  editor: Editor,
  {grid, replaced}: GridPlace,
  column: Field,
  index: number,
  replaces = false,
): Editor | FieldRefusal {
  const before = replaces ? columnsOf(grid)[index] : undefined;
  const refusal = hidingRefusal(editor, grid, column.name, before);
  if (refusal) return refusal;
  const changed = withColumns(grid, columnsOf(grid).toSpliced(index, Number(replaces), column));
  if (!before || before.name === column.name) return putField(editor, changed, replaced);
  const follow = (field: Field): Field =>
    renameColumnInExpressions(field, grid.name, before.name, column.name);
  const screen = screenOf(editor);
  const fields = screen.fields.map((field) => (field === replaced ? field : follow(field)));
  const [from, to] = [`${grid.name}.${before.name}`, `${grid.name}.${column.name}`];
  const inCondition = (page: Screen): Screen =>
    page.when ? {...page, when: renameInCondition(page.when, from, to)} : page;
  const file = withOtherPages(fileWith(editor, inCondition({...screen, fields})), screen, (page) =>
    inCondition({...page, fields: page.fields.map(follow)}),
  );
  const followed = {...editor, file};
  const outcome = putField(followed, follow(changed), replaced);
  return isRefusedEdit(outcome)
    ? outcome
    : {...change(editor, outcome.file), cursor: outcome.cursor};
}

export function removeColumn(editor: Editor, grid: Field, index: number): EditorResult {
  const {name} = columnsOf(grid)[index]!;
  const columns = columnsOf(grid).toSpliced(index, 1);
  if (columns.length === 0)
    return {refused: 'A grid needs a column. Add another first, or delete the grid.'};
  const changed = withColumns(grid, columns);
  const fields = screenOf(editor).fields.map((field) => (field === grid ? changed : field));
  const [broken] = expressionProblems(fieldsInScope(editor.file, {...screenOf(editor), fields}));
  // With the column gone, its name might mean a field of the screen, and break nothing.
  const reader = columns.find((column) => readsName(column, name));
  const user = broken
    ? `The ${broken.key} of ${pathOf(broken)}`
    : reader && `The column ${reader.name}`;
  return user
    ? {refused: `${user} uses ${name}. Change that first.`}
    : putField(editor, changed, grid);
}

export function moveColumn(editor: Editor, grid: Field, index: number, to: number): EditorResult {
  const columns = columnsOf(grid);
  if (!columns[to]) return {refused: `It is the ${to < 0 ? 'first' : 'last'} column already.`};
  const moved = columns.toSpliced(index, 1).toSpliced(to, 0, columns[index]!);
  return putField(editor, withColumns(grid, moved), grid);
}
