// This dialog edits the settings and variables that all of an application's procedures share.
import {withNameChanged} from '../../../editor/app/mentions.ts';
import {
  applicationDefaults,
  applicationSchema,
  variableTypes,
} from '../../../model/app/application.ts';
import type {GlobalVariable} from '../../../model/app/application.ts';
import {choicesFrom, readKeys, valuesOfKeys, withOffSpelled} from '../../dialog/keyed-values.ts';
import {isObjection} from '../../dialog/state.ts';
import type {DialogAnswer, Box} from '../../dialog/types.ts';
import {openDialog, type Painter} from '../state.ts';
import {collectionForm, acceptFile, type Collection, type Pressed} from './editing.ts';

// prettier-ignore
const boxes: Box[] = [
  {kind: 'text', id: 'first', label: 'First procedure', hint: 'Left empty, it is the first in the file.'},
  {kind: 'check', id: 'shared', label: 'Shared', hint: 'Others may use the database meanwhile.'},
  {kind: 'check', id: 'close_unused', label: 'Close unused', beside: true, hint: 'Closes the database while only a menu is open.'},
  {kind: 'check', id: 'mouse', label: 'Mouse', hint: 'The application takes clicks.'},
  {kind: 'check', id: 'bright_backgrounds', label: 'Bright backgrounds', beside: true, hint: 'Without this, only the eight dark ones are used.'},
  {kind: 'choice', id: 'if_missing', label: 'If missing', choices: choicesFrom(['refuse', 'create']),
    hint: 'What becomes of a SQLite file or a table that is not there.'},
  {kind: 'text', id: 'insert_message', label: 'Insert message', hint: 'What a form says while it adds a record.'},
  {kind: 'text', id: 'change_message', label: 'Change message', hint: 'What a form says while it changes one.'},
  {kind: 'text', id: 'delete_message', label: 'Delete message', hint: 'What a form asks before it deletes one.'},
];

// prettier-ignore
const variables: Collection<GlobalVariable> = {
  title: 'Global variables',
  noun: 'Variable',
  help: 'Every procedure can show, set and compute with a global variable.',
  boxes: [
    {kind: 'text', id: 'name', label: 'Name', hint: 'A field of this name shows it.'},
    {kind: 'choice', id: 'type', label: 'Type', choices: choicesFrom(variableTypes),
      hint: 'T text or time, N number, D date or datetime, B boolean.'},
    {kind: 'text', id: 'initial', label: 'Initial', hint: 'Its value when the application starts.'},
    {kind: 'text', id: 'picture', label: 'Picture', hint: 'How it is shown, such as $99,999.99 or DD.MM.YYYY.'},
  ],
  schema: applicationSchema.entries.variables.wrapped.item,
  blank: {type: 'text'},
  itemsOf: ({application}) => application.variables,
  withItems: (file, items) => ({...file, application: {...file.application, variables: items}}),
  renamed: (file, before, after) => withNameChanged(file, file.procedures, 'variable', [before.name, after.name]),
  entryOf: ({name, type = 'text', initial}) => ({label: initial ? `${name} = ${initial}` : name, detail: type}),
};

function press(host: Painter, {values}: DialogAnswer): Pressed {
  const {file} = host.editor;
  const keys = readKeys(applicationSchema, withOffSpelled(values, boxes), boxes);
  if (isObjection(keys)) return keys;
  const application = {...applicationDefaults, ...keys, variables: file.application.variables};
  return acceptFile(host, {...file, application});
}

export function editSettings(painter: Painter): Painter {
  const showVariables = (host: Painter): Painter =>
    openDialog(host, collectionForm(host, variables));
  const buttons = [
    {label: '&OK', press},
    {label: '&Variables…', stays: true, press: showVariables},
    {label: 'Cancel'},
  ];
  const form = {title: 'Global settings', width: 60, boxes, buttons};
  return openDialog(painter, form, valuesOfKeys(painter.editor.file.application));
}
