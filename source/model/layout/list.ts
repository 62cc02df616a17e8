// A list that has not been painted gets its screen from here.
import {centredButtons, type RowButton} from './dialogs.ts';
import type {WrittenField} from '../screen/field-keys.ts';
import {plainLabel} from '../screen/label.ts';
import {fit} from '../text/fit.ts';
import {freshName} from '../screen/names.ts';
import {completeScreen} from '../screen/screen.ts';
import type {Screen, ScreenFile} from '../screen/types.ts';
import {textWidth} from '../text/width.ts';
import {tableOf, type Procedure} from '../app/application.ts';
import {fieldOfColumn, type Unplaced} from './column-field.ts';
import {realName, type Table} from '../app/dictionary.ts';
import {headingOf, isLookup, isPicker, rangeColumnsOf} from './list-choices.ts';
import {meaningOf} from '../app/meanings.ts';
import {wordsOf} from '../app/named.ts';

/** These sizes are inside the frame. `full` fills a terminal of 80 by 24. */
const full = {rows: 21, cols: 78};
const box = {rows: 15, cols: 64};
const widestLabel = 20;
const fewestListRows = 6;

/** An `&` in a heading is doubled, so that it marks no hot letter. */
const labelFor = (file: ScreenFile, table: Table, name: string): string =>
  fit(headingOf(file.tables, table, name), widestLabel).replaceAll('&', '&&');

/** With no `range_value`, the person gives the range. */
function rangeFieldsOf(file: ScreenFile, procedure: Procedure, table: Table): Unplaced[] {
  if (procedure.range_value !== undefined) return [];
  return rangeColumnsOf(table, procedure).map(({name, type, length, decimals, picture}) => ({
    ...fieldOfColumn({name, type, length, decimals, picture}),
    label: labelFor(file, table, name),
  }));
}

function hotFieldsOf(file: ScreenFile, procedure: Procedure, table: Table): Unplaced[] {
  return (procedure.hot_fields ?? []).map((name) => ({
    name: name.replaceAll('.', ''),
    column: meaningOf({...file, screens: []}, procedure, name)?.name ?? name,
    label: labelFor(file, table, name),
    length: 250,
    display: true,
  }));
}

function buttonsOf(procedure: Procedure): RowButton[] {
  const picks = isPicker(procedure);
  const updates = isLookup(procedure) ? ['Insert', 'Change'] : ['Insert', 'Change', 'Delete'];
  const updating = procedure.update === undefined ? [] : updates;
  const names = picks ? ['Select', ...updating] : [...updating, 'Select'];
  const leave = procedure.template === 'select' ? 'Ca&ncel' : 'E&xit';
  return [
    ...names.map((name) => ({name, label: `&${name}`, call: name.toLowerCase()})),
    ...(procedure.report ? [{name: 'Report', label: '&Report', call: procedure.report}] : []),
    {name: plainLabel(leave), label: leave, call: 'return'},
  ].map((button) => ({...button, name: `${button.name}RowButton`}));
}

/** The fields stand one under another, with the ends of their labels in line. */
function stacked(fields: readonly Unplaced[], top: number, cols: number): WrittenField[] {
  const cellsOf = ({label = ''}: Unplaced): number => textWidth(plainLabel(label));
  const widest = Math.max(0, ...fields.map(cellsOf));
  return fields.map((field, index) => {
    const wanted = field.width ?? field.length;
    const width = wanted && Math.min(wanted, cols - widest - 3);
    return {...field, row: top + index, col: 1 + widest - cellsOf(field), ...(width && {width})};
  });
}

export function listScreenOf(file: ScreenFile, procedure: Procedure): Screen {
  const table = tableOf(file, procedure)!;
  const [above, below] = [rangeFieldsOf, hotFieldsOf].map((fieldsOf) =>
    fieldsOf(file, procedure, table),
  ) as [Unplaced[], Unplaced[]];
  const {cols, rows: usualRows} = isPicker(procedure) ? box : full;
  const around = above.length + below.length + (below.length > 0 ? 3 : 2);
  const rows = Math.max(usualRows, around + fewestListRows);
  const height = rows - around;
  const fields: WrittenField[] = [
    ...stacked(above, 0, cols),
    {name: 'List', row: above.length, col: 0, type: 'list', width: cols, height, browse: true},
    ...stacked(below, above.length + height + 1, cols),
    ...centredButtons(buttonsOf(procedure), rows - 1, cols),
  ];
  const names: string[] = [];
  for (const {name} of fields) names.push(freshName(name, names));
  const isRule = (row: number): boolean => row === above.length + height || row === rows - 2;
  return completeScreen({
    name: procedure.name,
    title: procedure.title ?? wordsOf(realName(table)),
    ...(isPicker(procedure) ? {kind: 'dialog'} : {frame: 'double'}),
    rows,
    cols,
    text: Array.from({length: rows}, (_, row) => (isRule(row) ? '─'.repeat(cols) : '')).join('\n'),
    fields: fields.map((field, index) => ({...field, name: names[index]!})),
  });
}
