// The dictionary's dialogs list the tables, and edit what the database does not decide, such as
// labels.
import {object, pick} from 'valibot';
import {
  isNumberColumn,
  relationRules,
  tableSchema,
  type Column,
  type Table,
} from '../../../model/app/dictionary.ts';
import {pictureProblems} from '../../../model/app/dictionary-checks.ts';
import {isNumberPicture} from '../../../model/values/mask.ts';
import {named} from '../../../model/app/named.ts';
import {counted} from '../../../model/text/words.ts';
import {tableParts, type TablePart} from '../../application-summary.ts';
import {choicesFrom, readKeys, valuesOfKeys} from '../../dialog/keyed-values.ts';
import {patternBoxes} from '../dialogs/key-boxes.ts';
import {isObjection} from '../../dialog/state.ts';
import type {DialogAnswer, Box, DialogSpec} from '../../dialog/types.ts';
import {okOrCancel, openList} from '../dialogs/forms.ts';
import {openDialog, warn, type Painter} from '../state.ts';
import {acceptFile, type Pressed} from './editing.ts';

export const noTables = 'This file has no tables. Screen, Import brings in those of a database.';

const rules = choicesFrom(relationRules);
const ruleHint =
  'Restrict refuses it, Cascade takes these records along, Clear empties their key, and None leaves them.';

// prettier-ignore
const boxes: Record<'columns' | 'relations', Box[]> = {
  columns: [
    {kind: 'text', id: 'label', label: 'Label', hint: 'Its heading in a list, and its prompt on a form.'},
    {kind: 'text', id: 'initial', label: 'Initial', hint: 'What a form shows in a new record. A date or time may have today or now.'},
    {kind: 'text', id: 'min', label: 'Min', hint: 'The lowest value allowed.'},
    {kind: 'text', id: 'max', label: 'Max', beside: true, hint: 'The highest value allowed.'},
    {kind: 'text', id: 'choices', label: 'Choices', hint: 'The values allowed, with commas between: Y, N'},
    {kind: 'text', id: 'help', label: 'Help', hint: 'Shown on the bottom line while the cursor is in its field.'},
    ...patternBoxes,
    {kind: 'text', id: 'picture', label: 'Picture', hint: 'How it is shown: $99,999.99, DD.MM.YYYY, HH:MM:SS or a mask such as 999-9999.'},
  ],
  relations: [
    {kind: 'choice', id: 'on_delete', label: 'On delete', choices: rules, hint: ruleHint},
    {kind: 'choice', id: 'on_update', label: 'On a changed key', choices: rules, hint: ruleHint},
  ],
};
const schemas = {
  columns: object(tableSchema.entries.columns.item.entries),
  relations: object(tableSchema.entries.relations.wrapped.item.entries),
};
const usualRules = {on_delete: 'restrict', on_update: 'restrict'};

/** A file may give any column a mask, but a person who types an amount's picture means that. */
function pictureObjection(column: Column): string | undefined {
  const {type, picture = ''} = column;
  const isNoMask =
    picture.startsWith('@') ||
    (isNumberColumn(column) && (type !== 'integer' || isNumberPicture(picture)));
  return isNoMask ? [...pictureProblems(column, [])][0]?.message : undefined;
}

function editPart(
  painter: Painter,
  table: Table,
  list: keyof typeof boxes,
  part: TablePart,
): Painter {
  const items: readonly object[] = table[list]!;
  const before: Record<string, unknown> = {...items[part.index]};
  const ids = boxes[list].map(({id}) => id);
  const start = {...(list === 'relations' && usualRules), ...valuesOfKeys(before)};
  function press(host: Painter, {values}: DialogAnswer): Pressed {
    const changed = ids.filter((id) => (values[id] ?? '') !== (start[id as 'on_delete'] ?? ''));
    const typed = Object.fromEntries(changed.map((id) => [id, values[id]!]));
    const schema = pick(schemas[list] as typeof schemas.columns, ids as ['label']);
    const keys = readKeys(schema, typed, boxes[list]);
    if (isObjection(keys)) return keys;
    const objection = 'picture' in keys && pictureObjection({...before, ...keys} as Column);
    if (objection) return {objection};
    const kept = Object.entries(before).filter(([key]) => !changed.includes(key));
    const edited = {
      ...table,
      [list]: items.with(part.index, {...Object.fromEntries(kept), ...keys}),
    };
    const {file} = host.editor;
    return acceptFile(host, {
      ...file,
      tables: file.tables.map((each) => (each === table ? edited : each)),
    });
  }
  const form = {
    title: `${table.name}: ${part.label}`,
    width: 58,
    help: 'A field that is painted already keeps the label and rules that it has.',
    boxes: boxes[list],
    buttons: okOrCancel(press),
  };
  return openDialog(painter, form, start);
}

function tableForm(painter: Painter, name: string): DialogSpec<Painter> {
  const {tables} = painter.editor.file;
  const parts = tableParts(tables, named(tables, name)!);
  const entries = parts.map(({kind, label, detail}, index) => ({
    value: String(index),
    label: `${(parts[index - 1]?.kind === kind ? '' : kind).padEnd(10)} ${label}`,
    detail,
  }));
  function press(host: Painter, {entry}: DialogAnswer): Pressed {
    const part = parts[Number(entry?.value)]!;
    if (part.kind === 'Keys')
      return {objection: "A key is the database's own, and stays as it is."};
    return editPart(host, part.table, part.kind === 'Columns' ? 'columns' : 'relations', part);
  }
  return {
    title: `Table ${name}`,
    width: 70,
    listRows: 15,
    help: "Change sets a column's label, picture, initial value, range and choices, or a relation's rules.",
    list: () => entries,
    refresh: (host) => tableForm(host, name),
    buttons: [{label: 'C&hange…', stays: true, press}, {label: '&Close'}],
  };
}

export function showTable(painter: Painter, name: string, index = 0): Painter {
  return openList(painter, tableForm(painter, name), index);
}

export function showDictionary(painter: Painter): Painter {
  const {tables} = painter.editor.file;
  if (tables.length === 0) return warn(painter, noTables);
  const entries = tables.map(({name, view, columns, relations}) => ({
    value: name,
    label: name + (view ? ' (a view)' : ''),
    detail: `${counted(columns.length, 'column')}, ${counted(relations?.length ?? 0, 'relation').padEnd(11)}`,
  }));
  const press = (host: Painter, {entry}: DialogAnswer): Painter => showTable(host, entry!.value);
  return openDialog(painter, {
    title: 'Dictionary',
    width: 58,
    listRows: 15,
    help: 'The tables of the database. A letter goes to the next that begins with it.',
    list: () => entries,
    buttons: [{label: 'Open', stays: true, press}, {label: 'Close'}],
  });
}
