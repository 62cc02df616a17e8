// These dialogs list a grid's columns, and define each one with the form of a field.
import {isDeepStrictEqual} from 'node:util';
import {selectedField} from '../../../editor/fields.ts';
import {moveColumn, proposedColumn, putColumn, removeColumn} from '../../../editor/grids.ts';
import type {GridPlace} from '../../../editor/grids.ts';
import {isRefusedEdit, type EditorResult} from '../../../editor/state.ts';
import {keysOfWholeFields} from '../../../model/screen/field-keys.ts';
import {columnTypes} from '../../../model/screen/grid-checks.ts';
import {columnsOf, headingOf} from '../../../model/screen/grid.ts';
import type {Field} from '../../../model/screen/types.ts';
import {fit, padCells} from '../../../model/text/fit.ts';
import {choicesFrom} from '../../dialog/keyed-values.ts';
import {isObjection} from '../../dialog/state.ts';
import type {Box, BoxValues, DialogButton, DialogEntry, Objection} from '../../dialog/types.ts';
import {sizeOf} from '../../summary.ts';
import {accept, type Painter} from '../state.ts';
import {openFieldForm, usualBoxes} from './field-form.ts';
import {objectionTo, readField, valuesOfField} from './field-values.ts';
import {acceptOrObject, openList} from './forms.ts';

const headingBox: Box = {
  kind: 'text',
  id: 'label',
  label: 'Heading',
  hint: 'Shown above the column. Left empty, it is the name. Write && for an &.',
};

const suitsColumn = ({id}: Box): boolean => ![...keysOfWholeFields, 'height', 'label'].includes(id);

const columnBoxes = usualBoxes.filter(suitsColumn).flatMap((box) => {
  if (box.id === 'name') return [box, headingBox];
  return box.id === 'type' ? {...box, choices: choicesFrom(columnTypes)} : box;
});

/** `below` has the dialogs that stay open once the column is kept. */
function editColumn(
  painter: Painter,
  place: GridPlace,
  index: number,
  replaces: boolean,
  below: Painter['dialogs'],
): Painter {
  const before = replaces ? columnsOf(place.grid)[index]! : proposedColumn(place.grid);
  const put = ({editor}: Painter, column: Field): ReturnType<typeof putColumn> =>
    putColumn(editor, place, column, index, replaces);
  function read(host: Painter, values: BoxValues, boxes: readonly Box[]): Field | Objection {
    const column = readField({...values, row: '0', col: '0', height: '1'}, boxes);
    const outcome = isObjection(column) ? undefined : put(host, column);
    return outcome && isRefusedEdit(outcome) ? objectionTo(outcome) : column;
  }
  function keep(host: Painter, column: Field): Painter {
    const isSame = replaces && isDeepStrictEqual({...column, col: before.col}, before);
    return listColumns(
      {...(isSame ? host : accept(host, put(host, column))), dialogs: below},
      index,
    );
  }
  return openFieldForm(painter, valuesOfField(before), {
    title: `Column of ${place.grid.name}`,
    boxes: columnBoxes,
    suits: suitsColumn,
    read,
    keep,
  });
}

/** The grid's own form is the top dialog. Cancel goes back to it, and OK closes it too. */
export function addFirstColumn(painter: Painter, place: GridPlace): Painter {
  return editColumn(painter, place, 0, false, painter.dialogs.slice(0, -1));
}

function entryOf(column: Field, index: number): DialogEntry {
  const {name, type, formula} = column;
  const heading = headingOf(column) === name ? '' : `"${headingOf(column)}"`;
  const note = formula === undefined ? heading : `= ${formula}`;
  return {
    value: String(index),
    label: `${padCells(fit(name, 15), 16)}${fit(note, 28)}`,
    detail: `${type} ${sizeOf(column)}`,
  };
}

/** The grid is the field under the cursor. */
export function listColumns(painter: Painter, index = 0): Painter {
  const grid = selectedField(painter.editor)!;
  const entries = columnsOf(grid).map(entryOf);
  const onColumn = (
    label: string,
    work: (host: Painter, at: number) => Painter | Objection,
  ): DialogButton<Painter> => ({label, press: (host, {entry}) => work(host, Number(entry?.value))});
  const edit = (host: Painter, at: number, replaces: boolean): Painter =>
    editColumn(
      listColumns(host, replaces ? at : at - 1),
      {grid, replaced: grid},
      at,
      replaces,
      host.dialogs,
    );
  function commit(host: Painter, outcome: EditorResult, at: number): Painter | Objection {
    const next = acceptOrObject(host, outcome);
    return isObjection(next) ? next : listColumns(next, at);
  }
  const move = (label: string, by: number): DialogButton<Painter> =>
    onColumn(label, (host, at) =>
      commit(host, moveColumn(host.editor, grid, at, at + by), at + by),
    );
  const form = {
    title: `Columns of ${grid.name}`,
    help: 'The columns stand from left to right in this order. Each is a field, with all its rules.',
    width: 70,
    list: () => entries,
    buttons: [
      onColumn('&Edit', (host, at) => edit(host, at, true)),
      onColumn('&Add after', (host, at) => edit(host, at + 1, false)),
      onColumn('&Remove', (host, at) => commit(host, removeColumn(host.editor, grid, at), at)),
      move('&Up', -1),
      move('&Down', 1),
      {label: '&Close'},
    ],
  };
  return openList(painter, form, index);
}
