// These commands open, remove and resize a report's bands, and place fields on them.
import type {Procedure} from '../../model/app/application.ts';
import {labelOf} from '../../model/layout/column-field.ts';
import {isNumberColumn, type Column} from '../../model/app/dictionary.ts';
import {namesOf} from '../../model/app/named.ts';
import type {TotalKind} from '../../model/app/property-kinds.ts';
import {usualWidthOf} from '../../model/layout/report-columns.ts';
import {BandSheet} from '../../model/layout/report-sheet.ts';
import {limits} from '../../model/limits.ts';
import {labelCells} from '../../model/screen/field.ts';
import {freshName} from '../../model/screen/names.ts';
import type {ScreenFile} from '../../model/screen/types.ts';
import {usedArea} from '../area.ts';
import {moveTo} from '../cursor.ts';
import {putField} from '../fields.ts';
import {change} from '../history.ts';
import {goToScreen, tryFile} from '../screens.ts';
import {
  isRefusedEdit,
  screenOf,
  type Editor,
  type EditorResult,
  type RefusedEdit,
} from '../state.ts';
import {bandAt, withBandsStored, withoutBand, type BandSlot} from './bands.ts';
import type {Placeable} from './place-column.ts';

export type BandTotal = Readonly<{total: TotalKind; reset?: string}>;

function tooWide({screens}: ScreenFile, {name}: Procedure): RefusedEdit | undefined {
  const cols = Math.max(...screens.map((screen) => screen.cols));
  const refused = `${name} is ${cols} columns wide, and a screen has at most ${limits.cols}. Give it fewer Columns first.`;
  return cols > limits.cols ? {refused} : undefined;
}

/** Goes to the band's screen. A band that is not painted yet is first stored in the file. */
export function openBand(editor: Editor, report: Procedure, slot: BandSlot): EditorResult {
  const {screen, isPainted} = bandAt(editor.file, report.name, slot);
  if (isPainted) return goToScreen(editor, editor.file.screens.indexOf(screen));
  const file = withBandsStored(editor.file, report, slot);
  const note = `${report.name} now has its bands to repaint. Ctrl-Z takes them back.`;
  const index = file.screens.indexOf(bandAt(file, report.name, slot).screen);
  return tooWide(file, report) ?? tryFile({...editor, note}, file, index);
}

export function removeBand(editor: Editor, report: Procedure, slot: BandSlot): EditorResult {
  if (!bandAt(editor.file, report.name, slot).prints)
    return {refused: 'That band is not printed as it is. Enter adds it.'};
  const file = withoutBand(editor.file, report, slot);
  const index = Math.max(0, file.screens.indexOf(screenOf(editor)));
  return tooWide(file, report) ?? tryFile(editor, file, index);
}

/** Resizing also goes to the band's screen, as `openBand` does. */
export function resizeBand(
  editor: Editor,
  report: Procedure,
  slot: BandSlot,
  size: Readonly<{rows: number; cols: number}>,
): EditorResult {
  const {isPainted} = bandAt(editor.file, report.name, slot);
  const file = isPainted ? editor.file : withBandsStored(editor.file, report, slot);
  const {screen} = bandAt(file, report.name, slot);
  const used = usedArea(screen);
  if (used.rows > size.rows || used.cols > size.cols)
    return {refused: `What is painted is ${used.rows} by ${used.cols}. Move it, or keep the room.`};
  const index = file.screens.indexOf(screen);
  const screens = file.screens.with(index, {...screen, ...size});
  return tooWide(file, report) ?? tryFile(editor, {...file, screens}, index);
}

function totalColumn(column: Column, kind: TotalKind): Column {
  if (kind === 'cnt') return {name: column.name, type: 'integer'};
  return {...column, decimals: Math.max(column.decimals ?? 0, kind === 'avg' ? 2 : 0)};
}

/** The field goes at the cursor, in the room before the next field. The band widens if it must. */
export function placeInBand(
  editor: Editor,
  {path, column: own}: Placeable,
  withLabel: boolean,
  total?: BandTotal,
): EditorResult {
  if (total && total.total !== 'cnt' && !isNumberColumn(own))
    return {refused: `${path} is no number, so it can only be counted.`};
  const screen = screenOf(editor);
  const {row, col} = editor.cursor;
  const column = total ? totalColumn(own, total.total) : own;
  const label = withLabel ? `${labelOf(own).replaceAll('&', '&&')}:` : undefined;
  const start = col + labelCells({type: 'character', label});
  const next = screen.fields.filter((each) => each.row === row && each.col > col);
  const room = Math.min(limits.cols, ...next.map((each) => each.col - 1)) - start;
  const width = Math.min(total ? 12 : usualWidthOf(column), Math.max(4, room));
  const sheet = new BandSheet().line().field({source: path, column, col, width}, {...total, label});
  const [made] = sheet.screen(screen.name, screen.cols).fields;
  const name = freshName(made!.name, namesOf(screen.fields));
  const order = Math.max(0, ...screen.fields.map((each) => each.order)) + 1;
  const field = {...made!, name, row, order, ...(name !== path && {column: path})};
  const cols = Math.min(limits.cols, Math.max(screen.cols, start + width));
  const screens = editor.file.screens.with(editor.screenIndex, {...screen, cols});
  const placed = putField({...editor, file: {...editor.file, screens}}, field);
  // One undo step takes back the field and the width.
  return isRefusedEdit(placed) ? placed : moveTo(change(editor, placed.file), row, col);
}
