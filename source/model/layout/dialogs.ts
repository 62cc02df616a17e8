// A Batch, a Redirect, a File, a View and a report's progress get these screens if none is painted.
// Their engines find the fields by name.
import {fit, padCells} from '../text/fit.ts';
import {reportTitleOf} from './report-bands.ts';
import type {ScreenFile} from '../screen/types.ts';
import type {WrittenField} from '../screen/field-keys.ts';
import {completeScreen} from '../screen/screen.ts';
import type {Screen} from '../screen/types.ts';
import type {Procedure} from '../app/application.ts';
import {wordsOf} from '../app/named.ts';
import {phrase} from '../locale/phrase.ts';
import {localeOf, type Locale} from '../locale/locale.ts';
import {say} from '../locale/say.ts';
import {textWidth} from '../text/width.ts';
import {plainLabel} from '../screen/label.ts';

const onDialog = 'black on lightgray';
const okAndCancel = (locale: Locale): RowButton[] => [
  {name: 'OK', label: phrase(locale, 'button_ok'), end: 'accept'},
  {name: 'Cancel', label: phrase(locale, 'button_cancel'), end: 'cancel'},
];

const cellsOf = (label = ''): number => textWidth(plainLabel(label));

function shown(name: string, row: number, length: number, color = onDialog): WrittenField {
  return {name, row, col: 2, length, display: true, color};
}

function dialog(
  locale: Locale,
  procedure: Procedure,
  rows: number,
  usualCols: number,
  fields: WrittenField[],
): Screen {
  const {name, title = wordsOf(name)} = procedure;
  const cols = Math.max(usualCols, leastColsFor(okAndCancel(locale)));
  const buttons = centredButtons(okAndCancel(locale), rows - 1, cols);
  return completeScreen({name, kind: 'dialog', title, rows, cols, fields: [...fields, ...buttons]});
}

export function batchScreenOf(file: ScreenFile, procedure: Procedure): Screen {
  return dialog(localeOf(file), procedure, 7, 60, [
    shown('Selected', 1, 56),
    shown('Progress', 3, 56, 'blue on lightgray'),
    shown('Counter', 4, 56),
  ]);
}

export function redirectScreenOf(file: ScreenFile, procedure: Procedure): Screen {
  const locale = localeOf(file);
  const choices = (['to_screen', 'to_file', 'to_printer'] as const).map((key) =>
    phrase(locale, key),
  );
  const formats = [phrase(locale, 'as_text'), 'CSV'];
  const sending = phrase(locale, 'label_send_to');
  const naming = phrase(locale, 'label_file_name');
  const formatting = phrase(locale, 'label_format');
  // The ends of the labels are in line.
  const end = 2 + Math.max(...[sending, naming, formatting].map(cellsOf));
  return dialog(locale, procedure, 9, end + 45, [
    {
      name: 'Destination',
      row: 1,
      col: end - cellsOf(sending),
      type: 'radio',
      label: sending,
      choices,
    },
    {name: 'FileName', row: 5, col: end - cellsOf(naming), label: naming, length: 1000, width: 42},
    {
      name: 'Format',
      row: 6,
      col: end - cellsOf(formatting),
      type: 'cycle',
      label: formatting,
      choices: formats,
    },
  ]);
}

export function fileScreenOf(file: ScreenFile, procedure: Procedure): Screen {
  const locale = localeOf(file);
  const label = phrase(locale, 'label_name');
  const list = {row: 4, type: 'list', height: 12, browse: true, color: 'black on cyan'} as const;
  const screen = dialog(locale, procedure, 18, 68, [
    shown('Folder', 0, 64),
    {name: 'Mask', row: 1, col: 2, label, length: 1000, width: Math.max(1, 63 - cellsOf(label))},
    {...list, name: 'Files', col: 2, width: 42},
    {...list, name: 'Folders', col: 46, width: 20},
  ]);
  const [files, folders] = [phrase(locale, 'label_files'), phrase(locale, 'label_folders')];
  return {...screen, text: ['', '', '', padCells(`  ${fit(files, 42)}`, 46) + fit(folders, 20)]};
}

export function viewScreenOf(file: ScreenFile, {name, title}: Procedure): Screen {
  const locale = localeOf(file);
  const buttons: RowButton[] = [
    {name: 'Find', label: phrase(locale, 'button_find'), end: 'none', call: 'find_text'},
    {name: 'Print', label: phrase(locale, 'button_print'), end: 'none', call: 'print_file'},
    {name: 'Exit', label: phrase(locale, 'button_exit'), call: 'return'},
  ];
  const [rows, cols] = [21, Math.max(78, leastColsFor(buttons))];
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
  const locale = localeOf(file);
  const records = fit(phrase(locale, 'label_records'), 12);
  const page = fit(say(locale, 'label_page'), 8);
  const shown = {display: true, row: 3};
  return completeScreen({
    name: procedure.name,
    kind: 'dialog',
    title: fit(reportTitleOf(file, procedure), barWidth),
    cols: barWidth + 4,
    rows: 5,
    text: `\n\n\n  ${padCells(records, 34 - textWidth(page))}${page}`,
    fields: [
      {...shown, name: 'Progress', row: 1, col: 2, length: barWidth},
      {...shown, name: 'RecordNumber', col: 3 + textWidth(records), length: 12},
      {...shown, name: 'PageNumber', col: 37, length: 5},
    ],
  });
}

export type RowButton = Pick<WrittenField, 'name' | 'label' | 'end' | 'call'>;

const widthOf = ({label}: RowButton): number => Math.max(10, cellsOf(label) + 4);

const colsFor = (buttons: readonly RowButton[], gap: number): number =>
  buttons.reduce((sum, button) => sum + widthOf(button) + gap, -gap);

export const leastColsFor = (buttons: readonly RowButton[]): number => colsFor(buttons, 1);

/** The buttons stand side by side, in the middle of a row that is `cols` wide. */
export function centredButtons(
  buttons: readonly RowButton[],
  row: number,
  cols: number,
): WrittenField[] {
  const gap = colsFor(buttons, 2) <= cols ? 2 : 1;
  const left = (cols - colsFor(buttons, gap)) >> 1;
  return buttons.map((button, index) => ({
    ...button,
    type: 'button',
    width: widthOf(button),
    row,
    col: left + colsFor(buttons.slice(0, index), gap) + gap,
  }));
}
