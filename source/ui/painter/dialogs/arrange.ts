// These dialogs align and space fields, and set their order of prompting.
import {nothingSelected} from '../../../editor/area.ts';
import type {Edge} from '../../../editor/arrange.ts';
import {moveTo} from '../../../editor/cursor.ts';
import {movePrompt, promptByPosition} from '../../../editor/order.ts';
import {screenOf, type EditorResult} from '../../../editor/state.ts';
import {limits} from '../../../model/limits.ts';
import {fieldsByOrder, fieldsByPosition} from '../../../model/screen/screen.ts';
import {choicesFrom} from '../../dialog/keyed-values.ts';
import type {DialogAnswer, Box, DialogButton} from '../../dialog/types.ts';
import {okAndCancel, openList} from './forms.ts';
import {accept, openDialog, warn, type Painter} from '../state.ts';

// This module imports the Yoga layout engine, which the first frame must not wait for.
const arranging = (): Promise<typeof import('../../../editor/arrange.ts')> =>
  import('../../../editor/arrange.ts');

export async function chooseAlignment(painter: Painter): Promise<Painter> {
  if (!painter.editor.anchor) return accept(painter, nothingSelected);
  const {align} = await arranging();
  const choices = choicesFrom(['left', 'right', 'centre', 'top', 'bottom']);
  const hint = 'L left, R right, C centre, T top, B bottom. Selected prompts go with their fields.';
  const buttons = okAndCancel((editor, {values}) => align(editor, values.edge as Edge));
  return openDialog(
    painter,
    {title: 'Align', boxes: [{kind: 'choice', id: 'edge', label: 'Edge', choices, hint}], buttons},
    {edge: 'left'},
  );
}

// prettier-ignore
const spacingBoxes: Box[] = [
  {kind: 'choice', id: 'shape', label: 'As a', choices: choicesFrom(['column', 'row', 'grid']),
    hint: 'C column, R row, G grid. Selected prompts go with their fields.'},
  {kind: 'text', id: 'columns', label: 'Columns', applies: ({shape}) => shape === 'grid', hint: 'The fields in each row.'},
  {kind: 'text', id: 'rowGap', label: 'Rows between', applies: ({shape}) => shape !== 'row', hint: 'Empty rows.'},
  {kind: 'text', id: 'colGap', label: 'Blanks between', applies: ({shape}) => shape !== 'column', hint: 'Empty columns.'},
];

export async function chooseSpacing(painter: Painter): Promise<Painter> {
  if (!painter.editor.anchor) return accept(painter, nothingSelected);
  const {space} = await arranging();
  const buttons = okAndCancel((editor, {values}) => {
    const wrong = spacingBoxes
      .slice(1)
      .find(
        ({id}) =>
          !/^\s*\d{1,3}\s*$/.test(values[id] ?? '') || (id === 'columns' && Number(values[id]) < 1),
      );
    if (wrong)
      return {objection: `${wrong.label} must be a whole number up to 999.`, box: wrong.id};
    const columns = {column: 1, row: limits.fields}[values.shape!] ?? Number(values.columns);
    return space(editor, {columns, rowGap: Number(values.rowGap), colGap: Number(values.colGap)});
  });
  return openDialog(
    painter,
    {title: 'Space', boxes: spacingBoxes, buttons},
    {shape: 'column', columns: '2', rowGap: '1', colGap: '2'},
  );
}

/** Lists the fields in the order of prompting, which the Up and Down buttons change. */
export function listFields(painter: Painter, index = 0): Painter {
  const screen = screenOf(painter.editor);
  const fields = fieldsByOrder(screen);
  if (fields.length === 0)
    return warn(painter, 'This screen has no fields yet. Alt-F, then A, adds one.');
  const points = new Map(fieldsByPosition(screen).map((field, point) => [field, point]));
  const entries = fields.map((field, at) => ({
    value: String(at),
    label: `${String(field.order).padStart(5)}  ${field.name}`,
    detail: `${field.type.padEnd(9)}  S_Point ${String(points.get(field)).padEnd(3)}`,
  }));
  const help =
    'Entry goes through the fields in this order. By position puts them left to right, top to bottom, which is also how S_Point numbers them for your code.';
  const at = ({entry}: DialogAnswer): number => Number(entry?.value);
  const again = (host: Painter, outcome: EditorResult, to: number): Painter =>
    listFields(accept(host, outcome), to);
  const move = (label: string, by: number): DialogButton<Painter> => ({
    label,
    press: (host, answer) =>
      again(host, movePrompt(host.editor, at(answer), at(answer) + by), at(answer) + by),
  });
  const goTo = (host: Painter, answer: DialogAnswer): Painter =>
    accept(host, moveTo(host.editor, fields[at(answer)]!.row, fields[at(answer)]!.col));
  const buttons: DialogButton<Painter>[] = [
    {label: '&Go to', press: goTo},
    move('&Up', -1),
    move('&Down', 1),
    {label: '&By position', press: (host) => again(host, promptByPosition(host.editor), 0)},
    {label: '&Close'},
  ];
  return openList(
    painter,
    {title: 'Order of prompting', help, width: 64, list: () => entries, buttons},
    index,
  );
}
