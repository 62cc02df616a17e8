// A Batch, a Redirect, a File, a View and a report's progress get these screens if none is painted.
// Their engines find the fields by name.
import {fit} from '../text/fit.ts';
import {reportTitleOf} from './report-bands.ts';
import type {ScreenFile} from '../screen/types.ts';
import type {WrittenField} from '../screen/field-keys.ts';
import {completeScreen} from '../screen/screen.ts';
import type {Screen} from '../screen/types.ts';
import type {Procedure} from '../app/application.ts';
import {wordsOf} from '../app/named.ts';

const onDialog = 'black on lightgray';
const okAndCancel: RowButton[] = [
  {name: 'OK', label: '&OK', end: 'accept'},
  {name: 'Cancel', label: '&Cancel', end: 'cancel'},
];

function shown(name: string, row: number, length: number, color = onDialog): WrittenField {
  return {name, row, col: 2, length, display: true, color};
}

function dialog(procedure: Procedure, rows: number, cols: number, fields: WrittenField[]): Screen {
  const {name, title = wordsOf(name)} = procedure;
  const buttons = centredButtons(okAndCancel, rows - 1, cols);
  return completeScreen({name, kind: 'dialog', title, rows, cols, fields: [...fields, ...buttons]});
}

export function batchScreenOf(procedure: Procedure): Screen {
  return dialog(procedure, 7, 60, [
    shown('Selected', 1, 56),
    shown('Progress', 3, 56, 'blue on lightgray'),
    shown('Counter', 4, 56),
  ]);
}

export function redirectScreenOf(procedure: Procedure): Screen {
  const choices = ['Screen', 'File', 'Printer'];
  return dialog(procedure, 9, 56, [
    {name: 'Destination', row: 1, col: 4, type: 'radio', label: '&Send to', choices},
    {name: 'FileName', row: 5, col: 2, label: 'File &name', length: 1000, width: 42},
    {name: 'Format', row: 6, col: 5, type: 'cycle', label: 'For&mat', choices: ['Text', 'CSV']},
  ]);
}

export function fileScreenOf(procedure: Procedure): Screen {
  const list = {row: 4, type: 'list', height: 12, browse: true, color: 'black on cyan'} as const;
  const screen = dialog(procedure, 18, 68, [
    shown('Folder', 0, 64),
    {name: 'Mask', row: 1, col: 2, label: '&Name', length: 1000, width: 59},
    {...list, name: 'Files', col: 2, width: 42},
    {...list, name: 'Folders', col: 46, width: 20},
  ]);
  return {...screen, text: ['', '', '', `${'  Files'.padEnd(46)}Folders`]};
}

export function viewScreenOf({name, title}: Procedure): Screen {
  const [rows, cols] = [21, 78];
  const buttons: RowButton[] = [
    {name: 'Find', label: '&Find', end: 'none', call: 'find_text'},
    {name: 'Print', label: '&Print', end: 'none', call: 'print_file'},
    {name: 'Exit', label: 'E&xit', call: 'return'},
  ];
  return completeScreen({
    name,
    ...(title && {title}),
    frame: 'double',
    rows,
    cols,
    text: '\n'.repeat(rows - 2) + '─'.repeat(cols),
    fields: [
      {name: 'List', row: 0, col: 0, type: 'list', width: cols, height: rows - 2, browse: true},
      ...centredButtons(buttons, rows - 1, cols),
    ],
  });
}

const barWidth = 40;

export function progressScreenOf(file: ScreenFile, procedure: Procedure): Screen {
  const shown = {display: true, row: 3};
  return completeScreen({
    name: procedure.name,
    kind: 'dialog',
    title: fit(reportTitleOf(file, procedure), barWidth),
    cols: barWidth + 4,
    rows: 5,
    text: `\n\n\n  Records${' '.repeat(23)}Page`,
    fields: [
      {...shown, name: 'Progress', row: 1, col: 2, length: barWidth},
      {...shown, name: 'RecordNumber', col: 10, length: 12},
      {...shown, name: 'PageNumber', col: 37, length: 5},
    ],
  });
}

export type RowButton = Pick<WrittenField, 'name' | 'label' | 'end' | 'call'>;

const width = 10;
const gap = 2;

/** The buttons stand side by side, in the middle of a row that is `cols` wide. */
export function centredButtons(
  buttons: readonly RowButton[],
  row: number,
  cols: number,
): WrittenField[] {
  const step = width + gap;
  const left = (cols - step * buttons.length + gap) >> 1;
  return buttons.map((button, index) => ({
    ...button,
    type: 'button',
    width,
    row,
    col: left + step * index,
  }));
}
