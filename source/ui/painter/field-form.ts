import {noFieldHere, proposedField, putField, selectedField} from '../../editor/fields.ts';
import {isRefusal} from '../../editor/state.ts';
import {fieldDefaults} from '../../model/field.ts';
import {styleMasks} from '../../model/mask.ts';
import {checkSchema} from '../../model/schema-check.ts';
import {fieldSchema} from '../../model/schema.ts';
import type {Field, FieldStyle} from '../../model/types.ts';
import type {Box, Form, Objection, Values} from '../dialog/types.ts';
import {accept, openDialog, warn, type Painter} from './state.ts';

const isCharacter = (values: Values): boolean => values.type === 'character';
const maskOf = (values: Values): string | undefined =>
  isCharacter(values) ? styleMasks[values.style as FieldStyle] : undefined;

// prettier-ignore
const boxes: Box[] = [
  {kind: 'text', id: 'name', label: 'Name', hint: 'Its name in the record and in your code.'},
  {kind: 'text', id: 'order', label: 'Order', hint: 'Lower numbers are prompted for first.'},
  {kind: 'choice', id: 'type', label: 'Type', hint: 'C character, L long, D double.', choices: [
    {value: 'character', label: 'Character'},
    {value: 'long', label: 'Long'},
    {value: 'double', label: 'Double'},
  ]},
  {kind: 'choice', id: 'style', label: 'Style', applies: isCharacter,
    hint: 'L lower, U upper, F first capital, D date, S social security, P phone, Z zip, N none.',
    choices: [
      {value: '', label: 'None'},
      {value: 'L', label: 'L  lower case'},
      {value: 'U', label: 'U  UPPER CASE'},
      {value: 'F', label: 'F  First capital'},
      ...Object.entries(styleMasks).map(([value, mask]) => ({value, label: `${value}  ${mask}`})),
    ]},
  {kind: 'text', id: 'length', label: 'Length', applies: (values) => !maskOf(values),
    hint: 'In cells. A sign and a point count too.'},
  {kind: 'text', id: 'decimals', label: 'Decimals', applies: (values) => values.type === 'double',
    hint: 'The digits after the point.'},
  {kind: 'text', id: 'valid', label: 'Valid Function',
    hint: 'A function of yours that checks the value. May be left empty.'},
];

function valuesOf(field: Field): Values {
  const {name, order, type, style = '', length, valid = ''} = field;
  const decimals = type === 'double' ? String(field.decimals) : '';
  return {name, order: String(order), type, style, length: String(length), decimals, valid};
}

function adjust(values: Values, before: Values): Values {
  const length = String(maskOf(values)?.length ?? values.length);
  if (values.type === before.type) return {...values, length};
  const {decimals} = fieldDefaults({type: 'double', length: Number(length) || undefined}, 0);
  return {...values, length, decimals: values.type === 'double' ? String(decimals) : ''};
}

/** `start` with what the form says. The keys that the form does not show are kept. */
function fieldOf(values: Values, start: Field): Field | Objection {
  const typed = Object.fromEntries(boxes.map(({id}) => [id, values[id]?.trim() ?? '']));
  const empty = boxes.find(({id}) => ['name', 'order', 'length'].includes(id) && !typed[id]);
  if (empty) return {objection: `${empty.label} is empty. Type one.`, box: empty.id};
  if (!isCharacter(values)) typed.style = '';
  const {data, faults} = checkSchema(fieldSchema, {...typed, row: start.row, col: start.col});
  const [fault] = faults;
  if (fault) {
    const box = boxes.find(({id}) => id === fault.path[0]);
    return {objection: fault.message.replace(/^"\w+"/, box?.label ?? '$&'), box: box?.id};
  }
  const {style, valid, picture, ...kept} = start;
  const {length = start.length, decimals = 0} = data;
  const width = start.width === start.length ? length : Math.min(start.width, length);
  const keepsPicture = picture !== undefined && isCharacter(values) && !maskOf(values);
  return {...kept, ...(keepsPicture && {picture}), ...data, width, decimals};
}

function openFieldForm(painter: Painter, start: Field, replaced?: Field): Painter {
  const ok = (host: Painter, {values}: {values: Values}): Painter | Objection => {
    if (replaced && JSON.stringify(values) === JSON.stringify(valuesOf(start))) return host;
    const field = fieldOf(values, start);
    if ('objection' in field) return field;
    const editor = putField(host.editor, field, replaced);
    if (!isRefusal(editor)) return {...host, editor};
    return {objection: editor.refused, box: editor.key === 'col' ? 'length' : editor.key};
  };
  const buttons = [{label: '&OK', press: ok}, {label: 'Cancel'}];
  const form: Form<Painter> = {title: 'Field definition', boxes, buttons, adjust};
  return openDialog(painter, form, valuesOf(start));
}

export function addField(painter: Painter): Painter {
  const here = selectedField(painter.editor);
  return here
    ? warn(painter, `A new field would overlap ${here.name}. Move the cursor to a free place.`)
    : openFieldForm(painter, proposedField(painter.editor));
}

export function changeField(painter: Painter): Painter {
  const field = selectedField(painter.editor);
  return field ? openFieldForm(painter, field, field) : accept(painter, noFieldHere);
}
