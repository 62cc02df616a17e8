// This dialog defines a field, and the Add and Change commands open it.
import {isDeepStrictEqual} from 'node:util';
import {placesOf} from '../../../editor/app/bands.ts';
import {noFieldHere, proposedField, putField, selectedField} from '../../../editor/fields.ts';
import {screenOf} from '../../../editor/state.ts';
import {styleMasks} from '../../../model/values/mask.ts';
import {
  controlTypes,
  fieldTypes,
  hasChoices,
  holdsDecimals,
  holdsValue,
  kindOf,
  type FieldType,
} from '../../../model/screen/field-kinds.ts';
import type {Field} from '../../../model/screen/types.ts';
import {choicesFrom} from '../../dialog/keyed-values.ts';
import {applies, focusOn, isObjection, newDialog, object} from '../../dialog/state.ts';
import type {DialogAnswer, Box, DialogSpec, Objection, BoxValues} from '../../dialog/types.ts';
import {actionBoxes, boxOfKey, endBox, ruleBoxes} from './key-boxes.ts';
import {totalBoxes, totalChoices} from './band-boxes.ts';
import {
  adjustValues,
  fieldOf,
  asksHeight,
  asksLength,
  isLine,
  typeKeysOf,
  takes,
  setLength,
  valuesOfField,
} from './field-values.ts';
import {okOrCancel} from './forms.ts';
import {accept, openDialog, warn, type Painter} from '../state.ts';

const hasTrack = (values: BoxValues): boolean => kindOf(typeKeysOf(values)).hasTrack;

// prettier-ignore
const usualBoxes: Box[] = [
  {kind: 'text', id: 'name', label: 'Name', hint: 'Its name in the record and in your code.'},
  {kind: 'text', id: 'order', label: 'Order', hint: 'Lower numbers are prompted for first.'},
  {kind: 'choice', id: 'type', label: 'Type', choices: choicesFrom(fieldTypes),
    hint: 'C character, L long, D double, DA date, T time. Space goes on to the controls and datetime.'},
  {kind: 'choice', id: 'style', label: 'Style', shown: isLine, applies: takes('style'),
    hint: 'L lower, U upper, F first capital, D date, S social security, P phone, Z zip, N none.',
    choices: [
      {value: '', label: 'None'},
      {value: 'L', label: 'L  lower case'},
      {value: 'U', label: 'U  UPPER CASE'},
      {value: 'F', label: 'F  First capital'},
      ...Object.entries(styleMasks).map(([value, mask]) => ({value, label: `${value}  ${mask}`})),
    ]},
  {...boxOfKey('label'), shown: (values) => !isLine(values)},
  {kind: 'text', id: 'choices', label: 'Choices', shown: (values) => hasChoices(typeKeysOf(values)),
    hint: 'With commas between: Small, Medium, Large'},
  {kind: 'check', id: 'editable', label: 'Editable', shown: takes('editable'),
    hint: 'Takes typed text as well as a choice.'},
  {kind: 'check', id: 'image', label: 'Image', shown: takes('image'),
    hint: 'What is painted under it shows through, and takes the click.'},
  {kind: 'text', id: 'min', label: 'Min', shown: hasTrack, hint: 'The value at the left end.'},
  {kind: 'text', id: 'max', label: 'Max', shown: hasTrack, beside: true, hint: 'The value at the right end.'},
  {kind: 'text', id: 'step', label: 'Step', shown: takes('step'), beside: true, hint: 'What one arrow key adds.'},
  {kind: 'text', id: 'length', label: 'Length', shown: (values) => isLine(values) || asksLength(values),
    applies: (values) => setLength(values) === undefined, hint: 'In cells. A sign and a point count too.'},
  {kind: 'text', id: 'decimals', label: 'Decimals', shown: isLine, applies: (values) => holdsDecimals(typeKeysOf(values)),
    hint: 'The digits after the point.'},
  {kind: 'text', id: 'width', label: 'Width', shown: (values) => kindOf(typeKeysOf(values)).isResizable,
    hint: 'In cells. Left empty, it suits what is shown.'},
  {kind: 'text', id: 'height', label: 'Height', shown: asksHeight, beside: true,
    hint: 'In rows. A list or memo scrolls to show more.'},
  {...endBox('Accept, unless linked or Cancel'), shown: takes('end')},
  {kind: 'text', id: 'valid', label: 'Valid Function', shown: (values) => holdsValue(typeKeysOf(values)),
    hint: 'A function of yours that checks the value. May be left empty.'},
];

const pages = {Rules: ruleBoxes, Actions: actionBoxes};
type SubdialogName = keyof typeof pages;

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

function openFieldForm(painter: Painter, start: BoxValues, replaced?: Field): Painter {
  const boxes = boxesOn(painter);
  const read = (host: Painter, values: BoxValues): Field | Objection =>
    fieldOf(values, [...boxes, ...ruleBoxes, ...actionBoxes], host.editor, replaced);
  const has = (list: Box[], {box}: Objection, values: BoxValues): boolean =>
    list.some((each) => each.id === box && applies(each, values));
  /** Puts the field's main dialog back on top, with the focus on OK. */
  const withForm = (host: Painter, values: BoxValues): Painter => ({
    ...host,
    dialogs: [...host.dialogs, focusOn(newDialog(form, values), boxes.length)],
  });

  function openPage(
    page: SubdialogName,
    host: Painter,
    values: BoxValues,
    objection?: Objection,
  ): Painter {
    function press(above: Painter, answer: DialogAnswer): Painter | Objection {
      const field = read(above, answer.values);
      if (isObjection(field) && has(pages[page], field, answer.values)) return field;
      return withForm({...above, dialogs: above.dialogs.slice(0, -1)}, answer.values);
    }
    const buttons = okOrCancel(press);
    const title = `${page} for ${values.name}`;
    const dialog = newDialog(
      {
        title,
        width: 62,
        leadWidth: page === 'Rules' ? 16 : undefined,
        boxes: pages[page],
        adjust: adjustValues,
        buttons,
      },
      values,
    );
    return {
      ...host,
      dialogs: [...withForm(host, values).dialogs, objection ? object(dialog, objection) : dialog],
    };
  }

  function ok(host: Painter, {values}: DialogAnswer): Painter | Objection {
    const field = read(host, values);
    if (!isObjection(field)) {
      return isDeepStrictEqual(field, replaced)
        ? host
        : accept(host, putField(host.editor, field, replaced));
    }
    const page = (['Rules', 'Actions'] as const).find((each) => has(pages[each], field, values));
    return page && !has(boxes, field, values) ? openPage(page, host, values, field) : field;
  }

  const form: DialogSpec<Painter> = {
    title: 'Field definition',
    width: 50,
    boxes,
    adjust: adjustValues,
    buttons: [
      {label: '&OK', hint: 'Keeps the field, with its rules and actions.', press: ok},
      {
        label: '&Rules…',
        hint: 'What it must hold, its help, or a formula.',
        press: (host, {values}) => openPage('Rules', host, values),
      },
      {
        label: '&Actions…',
        hint: 'Its label, hot key, event function and links.',
        press: (host, {values}) => openPage('Actions', host, values),
      },
      {label: 'Cancel'},
    ],
  };
  return openDialog(painter, form, start);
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
  return openNew(painter, (values) => openFieldForm(painter, values));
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
    openFieldForm(painter, {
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
            openFieldForm(host, adjustValues({...values, type: entry!.value}, values)),
        },
        {label: 'Cancel'},
      ],
    }),
  );
}

export function changeField(painter: Painter): Painter {
  const field = selectedField(painter.editor);
  return field ? openFieldForm(painter, valuesOfField(field), field) : accept(painter, noFieldHere);
}
