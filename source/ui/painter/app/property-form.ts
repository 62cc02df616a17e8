// This dialog edits the properties that the model lists for a procedure's template.
import {withBandsRegrouped} from '../../../editor/app/bands.ts';
import {withProcedure} from '../../../model/app/references.ts';
import {completeProcedure, procedureSchema} from '../../../model/app/application.ts';
import type {Procedure} from '../../../model/app/application.ts';
import {named} from '../../../model/app/named.ts';
import {properties, propertiesOf} from '../../../model/app/properties.ts';
import type {Property, PropertyKey} from '../../../model/app/properties.ts';
import {templates, type Template} from '../../../model/app/templates.ts';
import {choicesFrom, listText, readKeys, valuesOfKeys} from '../../dialog/keyed-values.ts';
import {focusOn, isObjection, moveFocus, object, setValue} from '../../dialog/state.ts';
import type {
  DialogAnswer,
  Box,
  DialogButton,
  Dialog,
  DialogSpec,
  Objection,
  BoxValues,
} from '../../dialog/types.ts';
import {theme} from '../../theme.ts';
import {openDialog, type Painter} from '../state.ts';
import {acceptFile, type Pressed} from './editing.ts';
import {pickFrom} from './picking.ts';
import {propertyBoxOf, isList, namesFor} from './property-boxes.ts';
import {editors, slotOf} from './property-editors.ts';

// The frame, the page number, the hint, the buttons and the two bars take this many rows.
const rowsAround = 13;

const lined = (Object.entries(properties) as [PropertyKey, Property][]).filter(
  ([, {kind}]) => !editors[kind],
);
const listKeys = new Set(lined.map(([key]) => key).filter(isList));

export const templateBox: Box = {
  kind: 'choice',
  id: 'template',
  label: 'Template',
  choices: choicesFrom(templates),
  hint: 'Type its name, or go through them with Space.',
};

const keysOf = ({template}: BoxValues): string[] => [
  'template',
  ...lined.filter(([, {of}]) => of.includes(template as Template)).map(([key]) => key),
];

/** Boxes that belong to other templates start with their usual values. */
function valuesOf(procedure: Procedure): BoxValues {
  const all = lined.map(([key, {usual}]) => {
    const value = procedure[key] ?? usual ?? '';
    return [key, Array.isArray(value) ? listText(value as string[]) : value] as const;
  });
  return {...valuesOfKeys(Object.fromEntries(all)), template: procedure.template, page: '0'};
}

/** When the template changes, the properties that the new one lacks are dropped. */
function procedureOf(before: Procedure, values: BoxValues, boxes: Box[]): Procedure | Objection {
  const typed = keysOf(values).map((key) => {
    const {kind, usual} = (properties as Record<string, Property | undefined>)[key] ?? {};
    const isOff = kind === 'flag' && !values[key] && usual !== undefined;
    return [key, isOff ? 'off' : (values[key] ?? '')] as const;
  });
  const keys = {...Object.fromEntries(typed), name: before.name};
  const read = readKeys<Procedure>(procedureSchema, keys, boxes, listKeys);
  if (isObjection(read)) return read;
  const kept = propertiesOf(read.template)
    .filter(([key, {kind}]) => editors[kind] && before[key])
    .map(([key]) => [key, before[key]] as const);
  return withBandsRegrouped(before, completeProcedure({...read, ...Object.fromEntries(kept)}));
}

function withTop(host: Painter, change: (dialog: Dialog<Painter>) => Dialog<Painter>): Painter {
  return {...host, dialogs: host.dialogs.with(-1, change(host.dialogs.at(-1)!))};
}

function propertyForm(painter: Painter, name: string): DialogSpec<Painter> {
  const {file} = painter.editor;
  const procedure = named(file.procedures, name)!;
  const room = Math.max(4, painter.size.rows - rowsAround);
  const pageCount = (values: BoxValues): number => Math.ceil(keysOf(values).length / room);
  const pageOf = (id: string, values: BoxValues): number =>
    Math.floor(keysOf(values).indexOf(id) / Math.ceil(keysOf(values).length / pageCount(values)));
  const boxes = [
    templateBox,
    ...lined.map(([key, each]) => propertyBoxOf(key, each, !!namesFor(file, procedure, each))),
  ].map((box) => ({
    ...box,
    shown: (values: BoxValues) => pageOf(box.id, values) === Number(values.page),
  }));

  const turnTo = (dialog: Dialog<Painter>, page: number): Dialog<Painter> =>
    moveFocus({...setValue(dialog, 'page', String(page)), focus: -1}, 1);
  const turn = (label: string, key: string, by: number): DialogButton<Painter> => ({
    label,
    key,
    shown: (values) => pageCount(values) > 1,
    stays: true,
    press: (host, {values}) =>
      withTop(host, (top) =>
        turnTo(top, (Number(values.page) + by + pageCount(values)) % pageCount(values)),
      ),
  });

  /** Accepts the form and goes on, or shows the reason on the page that has the box at fault. */
  const accepting = (label: string, then: (host: Painter) => Pressed): DialogButton<Painter> => ({
    label,
    stays: true,
    press(host, {values}) {
      const read = procedureOf(procedure, values, boxes);
      const next = isObjection(read) ? read : acceptFile(host, withProcedure(file, read));
      if (!isObjection(next)) return then(next);
      const page = pageOf(next.box ?? '', values);
      return withTop(host, (top) => object(page < 0 ? top : turnTo(top, page), next));
    },
  });

  function pick(host: Painter, {values, box}: DialogAnswer): Pressed {
    const [key, property] = lined.find(([each]) => each === box) ?? [];
    const children = values.children?.match(/\w+/g) ?? undefined;
    const drafted = {...procedure, children, table: values.table?.trim() || undefined};
    const names = property && namesFor(file, drafted, property);
    if (!key || !names) return {objection: 'Go to a box that takes a name, then pick.'};
    if (names.length === 0) return {objection: 'There is nothing to pick from yet.'};
    const typed = values[key]?.trim() ?? '';
    const joiner = isList(key) ? ', ' : property.kind === 'condition' ? ' ' : undefined;
    const entries = names.map((value) => ({value, label: value}));
    const take = (above: Painter, {value}: {value: string}): Painter =>
      withTop(above, (top) => {
        const set = focusOn(
          setValue(top, key, typed && joiner ? typed + joiner + value : value),
          top.focus,
        );
        return {...set, caret: {...set.caret, selected: false}};
      });
    return pickFrom(host, property.label, entries, {'&OK': take});
  }

  const editorButtons = propertiesOf(procedure.template).flatMap(([key, {kind, label}]) => {
    const open = editors[kind];
    const press = (host: Painter): Pressed =>
      open!(host, slotOf(named(host.editor.file.procedures, name)!, key));
    return open ? [accepting(`&${label}…`, press)] : [];
  });
  return {
    title: `Properties of ${name}`,
    width: 66,
    help: 'A button that opens a list, such as Formulas, accepts this form first.',
    boxes,
    sample(values) {
      const count = pageCount(values);
      const text = count > 1 ? `Page ${Number(values.page) + 1} of ${count}` : '';
      return [{text, style: theme.panelDim}];
    },
    refresh: (host) => propertyForm(host, name),
    buttons: [
      accepting('&OK', (host) => ({...host, dialogs: host.dialogs.slice(0, -1)})),
      turn('&Next page', 'pagedown', 1),
      turn('&Back a page', 'pageup', -1),
      {label: '&Pick…', key: 'f4', stays: true, press: pick},
      ...editorButtons,
      {label: 'Cancel'},
    ],
  };
}

export function editProperties(painter: Painter, procedure: Procedure): Painter {
  return openDialog(painter, propertyForm(painter, procedure.name), valuesOf(procedure));
}
