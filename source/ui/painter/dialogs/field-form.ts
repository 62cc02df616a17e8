// This dialog defines a field of a screen, or a column of a grid.
import {styleMasks} from '../../../model/values/mask.ts';
import {
  fieldTypes,
  hasChoices,
  holdsDecimals,
  holdsValue,
  isButton,
  kindOf,
} from '../../../model/screen/field-kinds.ts';
import type {Field} from '../../../model/screen/types.ts';
import {choicesFrom} from '../../dialog/keyed-values.ts';
import {applies, focusOn, isObjection, newDialog, object} from '../../dialog/state.ts';
import type {DialogAnswer, Box, DialogSpec, Objection, BoxValues} from '../../dialog/types.ts';
import {actionBoxes, boxOfKey, endBox, ruleBoxes} from './key-boxes.ts';
import {
  adjustValues,
  asksHeight,
  asksLength,
  isGrid,
  isLine,
  typeKeysOf,
  takes,
  setLength,
  standsInRows,
} from './field-values.ts';
import {okOrCancel} from './forms.ts';
import {openDialog, type Painter} from '../state.ts';

const hasTrack = (values: BoxValues): boolean => kindOf(typeKeysOf(values)).hasTrack;

function heightHint(values: BoxValues): string {
  if (standsInRows(values)) return 'Left empty, each choice has a row. 1 puts them side by side.';
  return 'In rows. A list or memo scrolls to show more.';
}

function choicesHint(values: BoxValues): string {
  const nesting = takes('multiple')(values) ? ' A tree: Tea {Green, Black}.' : '';
  return `Small, Large. With labels: S = Small.${nesting} Left empty, the program gives them.`;
}

// prettier-ignore
export const usualBoxes: Box[] = [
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
    hint: choicesHint},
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
  {kind: 'text', id: 'height', label: 'Height', shown: (values) => asksHeight(values) && !isGrid(values), beside: true,
    hint: heightHint},
  {kind: 'text', id: 'height', label: 'Height', shown: isGrid, hint: 'The rows shown below the headings.'},
  {kind: 'text', id: 'max_rows', label: 'Max rows', shown: isGrid, beside: true, hint: 'The most rows that it can hold.'},
  {kind: 'check', id: 'multiple', label: 'Multiple', shown: takes('multiple'),
    hint: 'A checklist, in which Space ticks any number of choices.'},
  {...endBox('Accept, unless linked or Cancel'), shown: (values) => isButton(typeKeysOf(values))},
  {kind: 'text', id: 'valid', label: 'Valid Function', shown: (values) => holdsValue(typeKeysOf(values)),
    hint: 'A function of yours that checks the value. May be left empty.'},
];

type SubdialogName = 'Rules' | 'Actions';

/** A holder tells the dialog where its field is kept: on a screen, or among a grid's columns. */
export type FieldHolder = Readonly<{
  title: string;
  boxes: readonly Box[];
  /** Only the boxes that pass this test are in the Rules and Actions dialogs. */
  suits?: (box: Box) => boolean;
  read: (host: Painter, values: BoxValues, boxes: readonly Box[]) => Field | Objection;
  /** `reopened` is `host` with this dialog still open. */
  keep: (host: Painter, field: Field, reopened: Painter) => Painter;
  /** A grid has a button that keeps it with this instead, and goes on to its columns. */
  keepForColumns?: FieldHolder['keep'];
}>;

export function openFieldForm(painter: Painter, start: BoxValues, holder: FieldHolder): Painter {
  const {title, boxes, suits = () => true, keep, keepForColumns} = holder;
  const pages = {Rules: ruleBoxes.filter(suits), Actions: actionBoxes.filter(suits)};
  const read = (host: Painter, values: BoxValues): Field | Objection =>
    holder.read(host, values, [...boxes, ...ruleBoxes, ...actionBoxes]);
  const has = (list: readonly Box[], {box}: Objection, values: BoxValues): boolean =>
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
    const dialog = newDialog(
      {
        title: `${page} for ${values.name}`,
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

  function ok(host: Painter, {values}: DialogAnswer, sequel = keep): Painter | Objection {
    const field = read(host, values);
    if (!isObjection(field)) return sequel(host, field, withForm(host, values));
    const page = (['Rules', 'Actions'] as const).find((each) => has(pages[each], field, values));
    return page && !has(boxes, field, values) ? openPage(page, host, values, field) : field;
  }

  const form: DialogSpec<Painter> = {
    title,
    width: isGrid(start) ? 62 : 50,
    boxes,
    adjust: adjustValues,
    buttons: [
      {label: '&OK', hint: 'Keeps the field, with its rules and actions.', press: ok},
      {
        label: '&Columns…',
        hint: 'Keeps the grid, and goes on to its columns.',
        shown: isGrid,
        press: (host, answer) => ok(host, answer, keepForColumns),
      },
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
