// A list that has not been painted gets its screen from here.
import {centredButtons, leastColsFor, type RowButton} from './dialogs.ts';
import type {WrittenField} from '../screen/field-keys.ts';
import {plainLabel} from '../screen/label.ts';
import {fit} from '../text/fit.ts';
import {freshName} from '../screen/names.ts';
import {completeScreen} from '../screen/screen.ts';
import type {Screen, ScreenFile, Field} from '../screen/types.ts';
import {textWidth} from '../text/width.ts';
import {tableOf, type Procedure} from '../app/application.ts';
import {fieldOfColumn, type Unplaced} from './column-field.ts';
import {realName, type Table} from '../app/dictionary.ts';
import {headingOf, isLookup, isPicker, rangeColumnsOf} from './list-choices.ts';
import {meaningOf} from '../app/meanings.ts';
import {wordsOf} from '../app/named.ts';
import {phrase} from '../locale/phrase.ts';
import {localeOf, usualLocale, type Locale} from '../locale/locale.ts';
import {capitalised} from '../text/words.ts';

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

function buttonsOf(locale: Locale, procedure: Procedure): RowButton[] {
  const button = (name: string, label: string, call: string): RowButton => ({
    name: `${name}RowButton`,
    label,
    call,
  });
  const acting = (action: 'insert' | 'change' | 'delete' | 'select'): RowButton =>
    button(capitalised(action), phrase(locale, `button_${action}`), action);
  const updates = [
    acting('insert'),
    acting('change'),
    ...(isLookup(procedure) ? [] : [acting('delete')]),
  ];
  const updating = procedure.update === undefined ? [] : updates;
  return [
    ...(isPicker(procedure) ? [acting('select'), ...updating] : [...updating, acting('select')]),
    ...(procedure.report
      ? [button('Report', phrase(locale, 'button_report'), procedure.report)]
      : []),
    procedure.template === 'select'
      ? button('Cancel', phrase(locale, 'button_cancel_pick'), 'return')
      : button('Exit', phrase(locale, 'button_exit'), 'return'),
  ];
}

/**
 * An imported list is painted with English buttons. While nobody has changed their row, it is laid
 * out again in the locale's language.
 */
export function withLocalButtons(file: ScreenFile, procedure: Procedure, screen: Screen): Screen {
  const {rows, cols, fields} = screen;
  const english = centredButtons(buttonsOf(usualLocale, procedure), rows - 1, cols);
  const painted = fields.filter(({row, height}) => row + height >= rows);
  const keys = ['name', 'label', 'row', 'col', 'width'] as const;
  const isUntouched =
    painted.length === english.length &&
    painted.every((field, at) => keys.every((key) => field[key] === english[at]![key]));
  const buttons = buttonsOf(localeOf(file), procedure);
  if (!isUntouched || leastColsFor(buttons) > cols) return screen;
  const local = centredButtons(buttons, rows - 1, cols);
  const reworded = (field: Field): Field => {
    const {label, col, width} = local[painted.indexOf(field)] ?? field;
    return {...field, label, col, width: width!};
  };
  return {
    ...screen,
    fields: fields.map((field) => (painted.includes(field) ? reworded(field) : field)),
  };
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
  const buttons = buttonsOf(localeOf(file), procedure);
  const {cols: usualCols, rows: usualRows} = isPicker(procedure) ? box : full;
  const cols = Math.max(usualCols, leastColsFor(buttons));
  const around = above.length + below.length + (below.length > 0 ? 3 : 2);
  const rows = Math.max(usualRows, around + fewestListRows);
  const height = rows - around;
  const fields: WrittenField[] = [
    ...stacked(above, 0, cols),
    {name: 'List', row: above.length, col: 0, type: 'list', width: cols, height, browse: true},
    ...stacked(below, above.length + height + 1, cols),
    ...centredButtons(buttons, rows - 1, cols),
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
