// These commands make a field from a column of the dictionary, and place it on the screen.
import {tableOf} from '../../model/app/application.ts';
import {fieldOfColumn, labelOf} from '../../model/layout/column-field.ts';
import type {Column} from '../../model/app/dictionary.ts';
import {namesIn} from '../../model/app/meanings.ts';
import {namesOf} from '../../model/app/named.ts';
import {pathsFrom, reach} from '../../model/app/relations.ts';
import {reportColumn} from '../../model/layout/report-columns.ts';
import {holdsMoment, kindOf} from '../../model/screen/field-kinds.ts';
import {completeField, endOf} from '../../model/screen/field.ts';
import {freshName} from '../../model/screen/names.ts';
import {putField} from '../fields.ts';
import {screenOf, type Editor, type EditorResult} from '../state.ts';
import {placesOf} from './bands.ts';
import {hasPage} from './mentions.ts';
import {usersOf} from '../../model/app/references.ts';

export type Placeable = Readonly<{label: string; path: string; column: Column}>;

/**
 * A band is offered all that its report can show. Another screen is offered the columns of its
 * table and of related tables, or of every table if it has none.
 */
export function placeableColumns(editor: Editor): Placeable[] {
  const {file} = editor;
  const report = placesOf(file, screenOf(editor))[0]?.procedure;
  if (report) {
    const placeable = (path: string): Placeable => ({
      label: path,
      path,
      column: reportColumn(file, report, path).column,
    });
    return [...new Set(namesIn(file, report))].map(placeable);
  }
  const [table] = usersOf(file, screenOf(editor))
    .flatMap((user) => [user, ...file.procedures.filter(hasPage(user))])
    .flatMap((user) => tableOf(file, user) ?? []);
  if (table) {
    return pathsFrom(file.tables, table).map((path) => ({
      label: path,
      path,
      column: reach(file.tables, table, path)!.column,
    }));
  }
  return file.tables.flatMap(({name, columns}) =>
    columns.map((column) => ({label: `${name}.${column.name}`, path: column.name, column})),
  );
}

/** Puts a column's field at the cursor. A long value scrolls in the room that the row has left. */
export function placeColumn(
  editor: Editor,
  {path, column}: Placeable,
  withLabel: boolean,
): EditorResult {
  const {fields, cols} = screenOf(editor);
  const {row, col} = editor.cursor;
  const unplaced = fieldOfColumn(column, path);
  const name = freshName(unplaced.name, namesOf(fields));
  const label =
    labelOf(column).replaceAll('&', '&&') + (kindOf(unplaced).label === 'after' ? '' : ':');
  const keys = {...unplaced, name, row, col, ...(name !== path && {column: path})};
  const field = completeField(
    {...keys, ...(withLabel && {label})},
    Math.max(0, ...fields.map(({order}) => order)),
  );
  const neighbours = fields.filter((each) => each.row === row && each.col > col);
  const excess = endOf(field) - Math.min(cols, ...neighbours.map((each) => each.col - 1));
  const scrolls = excess > 0 && field.width - excess >= 4 && !field.picture && !holdsMoment(field);
  return putField(editor, scrolls ? {...field, width: field.width - excess} : field);
}
