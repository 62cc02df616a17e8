// This dialog picks a column of the dictionary, and places a field for it on the screen.
import {placeInBand} from '../../../editor/app/band-commands.ts';
import {placesOf} from '../../../editor/app/bands.ts';
import {placeableColumns, placeColumn, type Placeable} from '../../../editor/app/place-column.ts';
import {screenOf} from '../../../editor/state.ts';
import type {Procedure} from '../../../model/app/application.ts';
import {isNumberColumn} from '../../../model/app/dictionary.ts';
import type {TotalKind} from '../../../model/app/property-kinds.ts';
import {describeColumn} from '../../application-summary.ts';
import type {DialogEntry} from '../../dialog/types.ts';
import {totalBoxes} from '../dialogs/band-boxes.ts';
import {okOrCancel, acceptOrObject} from '../dialogs/forms.ts';
import {openDialog, warn, type Painter} from '../state.ts';
import {noTables} from './dictionary.ts';
import {type Pressed} from './editing.ts';
import {pickFrom} from './picking.ts';

function askTotal(painter: Painter, report: Procedure, placeable: Placeable): Painter {
  const buttons = okOrCancel((host, {values: {total, reset}}) => {
    const keys = {total: total as TotalKind, ...(reset && {reset})};
    return acceptOrObject(host, placeInBand(host.editor, placeable, false, keys));
  });
  const form = {title: `Total of ${placeable.path}`, width: 50, boxes: totalBoxes(report), buttons};
  return openDialog(painter, form, {
    total: isNumberColumn(placeable.column) ? 'sum' : 'cnt',
    reset: '',
  });
}

export function chooseColumn(painter: Painter): Painter {
  const report = placesOf(painter.editor.file, screenOf(painter.editor))[0]?.procedure;
  const columns = placeableColumns(painter.editor);
  if (columns.length === 0) return warn(painter, noTables);
  const entries = columns.map(({label, column}, index) => ({
    value: String(index),
    label,
    detail: describeColumn(column),
  }));
  const place =
    (withLabel: boolean) =>
    (host: Painter, {value}: DialogEntry): Pressed =>
      acceptOrObject(
        host,
        (report ? placeInBand : placeColumn)(host.editor, columns[Number(value)]!, withLabel),
      );
  return pickFrom(painter, 'Add from a column', entries, {
    '&Place': place(false),
    'With its &label': place(true),
    ...(report?.template === 'report' && {
      '&Total…': (host, {value}) => askTotal(host, report, columns[Number(value)]!),
    }),
  });
}
