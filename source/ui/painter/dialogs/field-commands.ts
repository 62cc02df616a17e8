// The Add and Change commands open the dialog that defines one of the screen's fields.
import {isDeepStrictEqual} from 'node:util';
import {placesOf} from '../../../editor/app/bands.ts';
import {noFieldHere, proposedField, putField, selectedField} from '../../../editor/fields.ts';
import {screenOf} from '../../../editor/state.ts';
import {
  controlTypes,
  holdsRows,
  kindOf,
  type FieldType,
} from '../../../model/screen/field-kinds.ts';
import type {Field} from '../../../model/screen/types.ts';
import {choicesFrom} from '../../dialog/keyed-values.ts';
import type {Box, BoxValues} from '../../dialog/types.ts';
import {accept, openDialog, warn, type Painter} from '../state.ts';
import {totalBoxes, totalChoices} from './band-boxes.ts';
import {openFieldForm, usualBoxes} from './field-form.ts';
import {adjustValues, fieldOf, valuesOfField} from './field-values.ts';
import {addFirstColumn, listColumns} from './grid-columns.ts';
import {actionBoxes} from './key-boxes.ts';

/**
 * Nothing is typed in a band, so its fields have boxes for a column and a total in place of
 * validation.
 */
function boxesOn({editor}: Painter): Box[] {
  const report = placesOf(editor.file, screenOf(editor))[0]?.procedure;
  if (!report) return usualBoxes;
  const totals = totalBoxes(report, [{value: '', label: 'None'}, ...totalChoices]);
  return [
    ...usualBoxes.filter(({id}) => id !== 'valid'),
    actionBoxes.find(({id}) => id === 'column')!,
    ...(report.template === 'report' ? totals : []),
  ];
}

function defineField(painter: Painter, start: BoxValues, replaced?: Field): Painter {
  function keep(host: Painter, field: Field, reopened: Painter): Painter {
    if (holdsRows(field) && !field.columns)
      return addFirstColumn(reopened, {grid: field, replaced});
    return isDeepStrictEqual(field, replaced)
      ? host
      : accept(host, putField(host.editor, field, replaced));
  }
  return openFieldForm(painter, start, {
    title: 'Field definition',
    boxes: boxesOn(painter),
    read: ({editor}, values, boxes) => fieldOf(values, boxes, editor, replaced),
    keep,
    keepForColumns(host, grid, reopened) {
      const kept = keep(host, grid, reopened);
      return grid.columns ? listColumns(kept) : kept;
    },
  });
}

function openNew(painter: Painter, open: (values: BoxValues) => Painter): Painter {
  const here = selectedField(painter.editor);
  if (here)
    return warn(
      painter,
      `A new field would overlap ${here.name}. Move the cursor to a free place.`,
    );
  return open(valuesOfField(proposedField(painter.editor)));
}

export function addField(painter: Painter): Painter {
  return openNew(painter, (values) => defineField(painter, values));
}

const controlEntries = choicesFrom(controlTypes).map((choice) => ({
  ...choice,
  detail: kindOf({type: choice.value as FieldType}).sample,
}));

/** A browse starts as a list field that is large enough to show some records. */
export function addBrowse(painter: Painter): Painter {
  const {rows, cols} = screenOf(painter.editor);
  const {row, col} = painter.editor.cursor;
  const size = {width: String(Math.min(60, cols - col)), height: String(Math.min(10, rows - row))};
  return openNew(painter, (values) =>
    defineField(painter, {
      ...adjustValues({...values, type: 'list'}, values),
      ...size,
      browse: 'on',
    }),
  );
}

export function addControl(painter: Painter): Painter {
  return openNew(painter, (values) =>
    openDialog(painter, {
      title: 'Add a control',
      help: 'A control is a field that is chosen from or pressed. Its form comes next.',
      list: () => controlEntries,
      buttons: [
        {
          label: '&OK',
          press: (host, {entry}) =>
            defineField(host, adjustValues({...values, type: entry!.value}, values)),
        },
        {label: 'Cancel'},
      ],
    }),
  );
}

export function changeField(painter: Painter): Painter {
  const field = selectedField(painter.editor);
  return field ? defineField(painter, valuesOfField(field), field) : accept(painter, noFieldHere);
}
