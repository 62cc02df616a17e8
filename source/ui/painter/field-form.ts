import {isDeepStrictEqual} from 'node:util';
import {noFieldHere, proposedField, putField, selectedField} from '../../editor/fields.ts';
import {styleMasks} from '../../model/mask.ts';
import type {Field} from '../../model/types.ts';
import {focusOn, isObjection, newDialog, object} from '../dialog/state.ts';
import type {Answer, Box, Form, Objection, Values} from '../dialog/types.ts';
import {adjustValues, fieldOf, isCharacter, setLength, valuesOf} from './field-values.ts';
import {isRuleBox, rulesForm} from './rules-form.ts';
import {accept, openDialog, warn, type Painter} from './state.ts';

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
  {kind: 'text', id: 'length', label: 'Length', applies: (values) => setLength(values) === undefined,
    hint: 'In cells. A sign and a point count too.'},
  {kind: 'text', id: 'decimals', label: 'Decimals', applies: (values) => values.type === 'double',
    hint: 'The digits after the point.'},
  {kind: 'text', id: 'valid', label: 'Valid Function',
    hint: 'A function of yours that checks the value. May be left empty.'},
];

function openFieldForm(painter: Painter, start: Field, replaced?: Field): Painter {
  /** `host` with this form back on top, and the focus on OK. */
  const withForm = (host: Painter, values: Values): Painter => ({
    ...host,
    dialogs: [...host.dialogs, focusOn(newDialog(form, values), boxes.length)],
  });

  function acceptRules(host: Painter, values: Values): Painter | Objection {
    const field = fieldOf(values, start, host.editor, replaced);
    if (isObjection(field) && isRuleBox(field.box)) return field;
    return withForm({...host, dialogs: host.dialogs.slice(0, -1)}, values);
  }

  function openRules(host: Painter, {values}: Answer, objection?: Objection): Painter {
    const rules = newDialog(rulesForm(values.name ?? '', acceptRules), values);
    const {dialogs} = withForm(host, values);
    return {...host, dialogs: [...dialogs, objection ? object(rules, objection) : rules]};
  }

  function ok(host: Painter, answer: Answer): Painter | Objection {
    const field = fieldOf(answer.values, start, host.editor, replaced);
    if (isObjection(field)) return isRuleBox(field.box) ? openRules(host, answer, field) : field;
    return isDeepStrictEqual(field, replaced)
      ? host
      : accept(host, putField(host.editor, field, replaced));
  }

  const buttons = [
    {label: '&OK', press: ok},
    {label: '&Rules…', press: openRules},
    {label: 'Cancel'},
  ];
  const form: Form<Painter> = {title: 'Field definition', boxes, buttons, adjust: adjustValues};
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
