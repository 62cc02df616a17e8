// These commands add, change and delete a screen's fields.
import {expressionProblems, pathOf} from '../model/expressions/checks.ts';
import {readsName} from '../model/expressions/of-fields.ts';
import {fieldProblems, placeProblem, type FieldProblem} from '../model/screen/field-checks.ts';
import {completeField, endOf} from '../model/screen/field.ts';
import {columnsOf} from '../model/screen/grid.ts';
import {limits} from '../model/limits.ts';
import {freshName, nameFrom, sameName} from '../model/screen/names.ts';
import {fieldAt} from '../model/screen/screen.ts';
import type {Field, Screen, ScreenFile} from '../model/screen/types.ts';
import {fieldsInScope, isPage} from '../model/screen/wizard.ts';
import {withMentionsRenamed, withPagesFollowing} from '../model/app/references.ts';
import {stillBound, withFieldRenamed} from './app/mentions.ts';
import {cellsOf, textOfCells} from './cells.ts';
import {firstProblem, tryScreen} from './checked.ts';
import {moveTo} from './cursor.ts';
import {change} from './history.ts';
import {noteRenames} from './renames.ts';
import {fileWith, screenOf, type Editor, type EditorResult, type RefusedEdit} from './state.ts';

/** `key` names the field's key that is at fault, so that a dialog can focus its box. */
export type FieldRefusal = RefusedEdit & Pick<FieldProblem, 'key'>;

export function selectedField(editor: Editor): Field | undefined {
  return fieldAt(screenOf(editor), editor.cursor.row, editor.cursor.col);
}

/** A new field starts at the cursor, and is named after the words on its left. */
export function proposedField(editor: Editor): Field {
  const screen = screenOf(editor);
  const {row, col} = editor.cursor;
  const before = screen.fields.filter((field) => field.row === row && field.col < col);
  const start = Math.max(0, ...before.map(endOf));
  const words = textOfCells(cellsOf(screen, row, 0).slice(start, col))
    .trim()
    .split(/ {2,}/)
    .at(-1);
  const taken = fieldsInScope(editor.file, screen).map((field) => field.name);
  const name = freshName(nameFrom(words ?? '', 'Field').slice(0, 30), taken);
  return completeField({name, row, col}, Math.max(0, ...screen.fields.map((field) => field.order)));
}

/** In a column's expression, a field's new name would mean the row's cell of that name. */
function gridHiding({fields}: Screen, from: string, to: string): Field | undefined {
  return fields.find((grid) => {
    const has = (name: string): boolean =>
      columnsOf(grid).some((each) => sameName(each.name, name));
    return has(to) && !has(from) && columnsOf(grid).some((column) => readsName(column, from));
  });
}

/** Says why `field` cannot join the screen, or cannot take the place of `replaced`. */
export function fieldRefusal(
  editor: Editor,
  field: Field,
  replaced?: Field,
): FieldRefusal | undefined {
  const screen = screenOf(editor);
  const others = screen.fields.filter((other) => other !== replaced);
  if (others.length >= limits.fields) {
    return {key: 'name', refused: 'This screen is at the limit of 1,000 fields.'};
  }
  const namesake = others.find((other) => sameName(other.name, field.name));
  if (namesake) {
    return {
      key: 'name',
      refused: `Another field is already named ${namesake.name}. Choose a new name.`,
    };
  }
  const grid = replaced && gridHiding(screen, replaced.name, field.name);
  if (grid) {
    const refused = `${grid.name} uses this field, and has a column named ${field.name}.`;
    return {key: 'name', refused: `${refused} Choose another name.`};
  }
  const own = fieldProblems(field, editor.file.charset)[0] ?? placeProblem(field, others, screen);
  if (own) return {key: own.key, refused: own.message};
  const {file, changed} = edited(editor, field, replaced);
  const problem = firstProblem({...editor, file}, changed);
  const [, index, ...inField] = problem?.path ?? [];
  const key = inField[inField[0] === 'columns' ? 2 : 0];
  const isOwn = problem?.path[0] === 'fields' && changed.fields[Number(index)]?.name === field.name;
  return problem && {key: isOwn ? (key as keyof Field) : 'type', refused: problem.message};
}

/**
 * Puts the field on the screen, unchecked. A new name is carried into the screen's other mentions
 * of it, and into the file's procedures.
 */
function edited(
  editor: Editor,
  field: Field,
  replaced?: Field,
): {file: ScreenFile; changed: Screen} {
  const {file} = editor;
  const screen = screenOf(editor);
  if (!replaced) return {file, changed: {...screen, fields: [...screen.fields, field]}};
  const bound = stillBound(file, screen, field, replaced);
  const fields = screen.fields.map((other) => (other === replaced ? bound : other));
  return {
    file: withPagesFollowing(
      withFieldRenamed(file, screen, replaced.name, field.name),
      screen,
      replaced.name,
      field.name,
    ),
    changed: withMentionsRenamed({...screen, fields}, replaced.name, field.name),
  };
}

/** Adds a field, or changes `replaced`. The cursor stays on it. */
export function putField(editor: Editor, field: Field, replaced?: Field): Editor | FieldRefusal {
  const refusal = fieldRefusal(editor, field, replaced);
  if (refusal) return refusal;
  const {file, changed} = edited(editor, field, replaced);
  const next = noteRenames(editor, change(editor, fileWith({...editor, file}, changed)));
  return selectedField(next) ? next : moveTo(next, field.row, field.col);
}

export const noFieldHere: RefusedEdit = {
  refused: 'There is no field under the cursor. Tab goes to the next one.',
};

export function deleteField(editor: Editor): EditorResult {
  const screen = screenOf(editor);
  const field = selectedField(editor);
  if (!field) return noFieldHere;
  const fields = screen.fields.filter((other) => other !== field);
  const [broken] = expressionProblems(fieldsInScope(editor.file, {...screen, fields}));
  if (!broken) {
    const isOwn = firstProblem(editor, {...screen, fields})?.path.length;
    const user = isPage(editor.file, screen.name) ? 'page' : isOwn ? 'link' : 'procedure';
    const lead = `A ${user} still uses ${field.name}. `;
    return tryScreen(editor, {...screen, fields}, lead);
  }
  return {
    refused: `The ${broken.key} of ${pathOf(broken)} uses ${field.name}. Change that first.`,
  };
}
