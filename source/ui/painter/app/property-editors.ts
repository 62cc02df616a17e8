// Formulas, totals, settings and menu items do not fit in one box, so each has a dialog of its own.
import {object, optional} from 'valibot';
import {tryApplication} from '../../../editor/app/gate.ts';
import {withNameChanged} from '../../../editor/app/mentions.ts';
import {withProcedure} from '../../../model/app/references.ts';
import {paintedScreenOf, tableOf, type Procedure} from '../../../model/app/application.ts';
import {named, namesOf} from '../../../model/app/named.ts';
import {formulaClassesOf, type Property, type PropertyKey} from '../../../model/app/properties.ts';
import {formulaSchema, totalKinds, totalSchema} from '../../../model/app/property-kinds.ts';
import type {Formula, TotalKind} from '../../../model/app/property-kinds.ts';
import {ownClassesOf} from '../../../model/app/report-names.ts';
import {sameName} from '../../../model/screen/names.ts';
import {line} from '../../../model/screen/schema-values.ts';
import type {MenuItem, ScreenFile} from '../../../model/screen/types.ts';
import {choicesFrom} from '../../dialog/keyed-values.ts';
import {editMenus} from '../dialogs/menu-editor.ts';
import {openDialog, type Painter} from '../state.ts';
import {collectionForm, type Collection, type Pressed} from './editing.ts';

/** A slot reads and writes one property of one procedure, in any version of the file. */
type Slot = Readonly<{
  procedure: Procedure;
  get: (file: ScreenFile) => unknown;
  set: (file: ScreenFile, value: object) => ScreenFile;
}>;

export function slotOf(procedure: Procedure, key: PropertyKey): Slot {
  const own = (file: ScreenFile): Procedure => named(file.procedures, procedure.name)!;
  return {
    procedure,
    get: (file) => own(file)[key],
    set(file, value) {
      const changed = {...own(file), [key]: value};
      if (Object.keys(value).length === 0) delete changed[key];
      return withProcedure(file, changed);
    },
  };
}

function editFormulas(painter: Painter, {procedure, get, set}: Slot): Painter {
  const {name, template} = procedure;
  const known = [...formulaClassesOf(template), ...ownClassesOf(procedure)];
  const classes = [{value: '', label: 'None'}, ...choicesFrom(known)];
  // prettier-ignore
  const formulas: Collection<Formula> = {
    title: `Formulas of ${name}`,
    noun: 'Formula',
    help: 'Formulas are computed in this order, and each sees those before it.',
    boxes: [
      {kind: 'text', id: 'name', label: 'Name', hint: 'A column, variable or field that takes the result, or a new name.'},
      {kind: 'text', id: 'formula', label: 'Formula', hint: 'Such as: UnitPrice * Quantity'},
      {kind: 'choice', id: 'class', label: 'Class', choices: classes, hint: 'When it is computed. With none, whenever it is used.'},
      {kind: 'text', id: 'decimals', label: 'Decimals', beside: true, hint: 'What the result is rounded to. May be left empty.'},
      {kind: 'text', id: 'picture', label: 'Picture', hint: 'How lists and reports show the result, such as $99,999.99.'},
    ],
    schema: formulaSchema,
    itemsOf: (file) => (get(file) as Formula[] | undefined) ?? [],
    withItems: set,
    renamed: (file, {name: from}, {name: to}) =>
      from && to ? withNameChanged(file, [named(file.procedures, name)!], 'formula', [from, to]) : file,
    entryOf: (each) => ({label: (each.name ? `${each.name} = ` : '') + each.formula, detail: each.class}),
  };
  return openDialog(painter, collectionForm(painter, formulas));
}

function editTotals(painter: Painter, {procedure, get, set}: Slot): Painter {
  // prettier-ignore
  const totals: Collection<{totals: string; kind: TotalKind}> = {
    title: `Totals of ${procedure.name}`,
    noun: 'Total',
    help: 'A total is taken over all the records, and in a report over each group too.',
    boxes: [
      {kind: 'text', id: 'totals', label: 'Of', hint: 'A column or a formula.'},
      {kind: 'choice', id: 'kind', label: 'Kind', choices: choicesFrom(totalKinds), hint: 'S sum, A average, C count.'},
    ],
    schema: object({totals: line, kind: totalSchema}),
    blank: {kind: 'sum'},
    itemsOf: (file) =>
      Object.entries((get(file) ?? {}) as Record<string, TotalKind>).map(([totals, kind]) => ({totals, kind})),
    withItems(file, items) {
      const twin = items.find((item) => items.find((each) => sameName(each.totals, item.totals)) !== item);
      if (twin) return {objection: `${twin.totals} has a total already. For a second, add a formula.`};
      return set(file, Object.fromEntries(items.map(({totals, kind}) => [totals, kind])));
    },
    entryOf: ({totals, kind}) => ({label: totals, detail: kind}),
  };
  return openDialog(painter, collectionForm(painter, totals));
}

function editSet(painter: Painter, {procedure, get, set}: Slot): Painter {
  const columns = namesOf(tableOf(painter.editor.file, procedure)?.columns ?? []);
  // prettier-ignore
  const settings: Collection<{column: string; value?: string}> = {
    title: `What ${procedure.name} sets`,
    noun: 'Setting',
    help: 'Each selected record gets these values.',
    boxes: [
      {kind: 'choice', id: 'column', label: 'Column', choices: columns.map((value) => ({value, label: value})),
        hint: 'Type its name, or go through them with Space.'},
      {kind: 'text', id: 'value', label: 'To', hint: 'A value, or an expression such as: Price * 1.05'},
    ],
    schema: object({column: line, value: optional(line)}),
    blank: {column: columns[0] ?? ''},
    itemsOf: (file) =>
      Object.entries((get(file) ?? {}) as Record<string, string>).map(([column, value]) => ({column, value})),
    withItems(file, items) {
      const twin = items.find((item) => items.find((each) => sameName(each.column, item.column)) !== item);
      if (twin) return {objection: `${twin.column} is set already. Edit that one.`};
      return set(file, Object.fromEntries(items.map(({column, value = ''}) => [column, value])));
    },
    entryOf: ({column, value}) => ({label: `${column} = ${value || 'NULL'}`}),
  };
  return openDialog(painter, collectionForm(painter, settings));
}

function editItems(painter: Painter, {procedure, get, set}: Slot): Pressed {
  const {name, template} = procedure;
  const screen = paintedScreenOf(painter.editor.file, procedure);
  if (screen && (template !== 'pulldown' || screen.menus.length > 0)) {
    const what = template === 'pulldown' ? 'menus' : 'buttons';
    return {objection: `${name} is painted. Change the ${what} on the screen ${screen.name}.`};
  }
  return editMenus(painter, 0, {
    title: `Items of ${name}`,
    empty: `${name} has no items yet.`,
    isBar: template === 'pulldown',
    itemsOf: ({file}) => (get(file) as MenuItem[] | undefined) ?? [],
    put: (editor, items) => tryApplication(editor, set(editor.file, items)),
  });
}

export const editors: Partial<Record<Property['kind'], (painter: Painter, slot: Slot) => Pressed>> =
  {
    formulas: editFormulas,
    totals: editTotals,
    set: editSet,
    items: editItems,
  };
