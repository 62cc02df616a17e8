import {placeableColumns, placeColumn} from '../../../editor/app/place-column.ts';
import {describeColumn} from '../../application-summary.ts';
import type {Entry} from '../../dialog/types.ts';
import {settle} from '../forms.ts';
import {warn, type Painter} from '../state.ts';
import {noTables} from './dictionary.ts';
import type {Pressed} from './editing.ts';
import {pickFrom} from './picking.ts';

export function chooseColumn(painter: Painter): Painter {
  const columns = placeableColumns(painter.editor);
  if (columns.length === 0) return warn(painter, noTables);
  const entries = columns.map(({label, column}, index) => ({
    value: String(index),
    label,
    detail: describeColumn(column),
  }));
  const place =
    (withLabel: boolean) =>
    (host: Painter, {value}: Entry): Pressed =>
      settle(host, placeColumn(host.editor, columns[Number(value)]!, withLabel));
  return pickFrom(painter, 'Add from a column', entries, {
    '&Place': place(false),
    'With its &label': place(true),
  });
}
