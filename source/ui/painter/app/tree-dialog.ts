// This dialog shows the tree of procedures, and adds, edits and tests them.
import * as procedures from '../../../editor/app/procedures.ts';
import {usersOf} from '../../../model/app/references.ts';
import {procedureTreeOf, type Branch} from '../../../editor/app/tree.ts';
import {screenOf, type Editor, type EditorResult} from '../../../editor/state.ts';
import type {Procedure} from '../../../model/app/application.ts';
import {namesOf} from '../../../model/app/named.ts';
import {properties} from '../../../model/app/properties.ts';
import {isReport} from '../../../model/app/report-names.ts';
import type {Template} from '../../../model/app/templates.ts';
import {freshName} from '../../../model/screen/names.ts';
import {describeBranch} from '../../application-summary.ts';
import {isObjection} from '../../dialog/state.ts';
import type {Box, DialogButton, DialogSpec, BoxValues} from '../../dialog/types.ts';
import {okOrCancel, openList, acceptOrObject} from '../dialogs/forms.ts';
import {openDialog, say, type Painter} from '../state.ts';
import {showBands} from './bands-dialog.ts';
import {onEntry, type Pressed} from './editing.ts';
import {editProperties, templateBox} from './property-form.ts';
import {testProcedure} from './testing.ts';

type TreeAction<T> = (host: Painter, on: T) => Pressed | Promise<Pressed>;

const nameBox: Box = {kind: 'text', id: 'name', label: 'Name'};

const indexOf = ({editor}: Painter, name?: string): number =>
  procedureTreeOf(editor.file).findIndex((branch) => branch.name === name);

/** Asks for a name and perhaps more, and leaves the tree on the procedure of that name. */
function askFor(
  painter: Painter,
  {title, boxes = [nameBox]}: Pick<DialogSpec<Painter>, 'title' | 'boxes'>,
  start: BoxValues,
  command: (editor: Editor, name: string, values: BoxValues) => EditorResult,
): Painter {
  const buttons = okOrCancel((host, {values}) => {
    const name = values.name?.trim() ?? '';
    const next = acceptOrObject(host, command(host.editor, name, values));
    return isObjection(next) ? next : onEntry(next, indexOf(next, name));
  });
  return openDialog(painter, {title, width: 50, boxes, buttons}, start);
}

/** On a ToDo, the new procedure starts with the ToDo's name and its caller's table. */
function add(painter: Painter, branch?: Branch): Painter {
  const {file} = painter.editor;
  const hasTable = ({template}: BoxValues): boolean =>
    properties.table.of.includes(template as never);
  const tables = namesOf(file.tables).map((value) => ({value, label: value}));
  const choices = [{value: '', label: 'None'}, ...tables];
  const hint = 'Type its name, or go through them with Space.';
  const tableBox: Box = {
    kind: 'choice',
    id: 'table',
    label: 'Table',
    choices,
    applies: hasTable,
    hint,
  };
  const isToDo = branch && !branch.procedure;
  const wanted = isToDo ? branch.name : branch ? 'Procedure' : 'Main';
  const table = (branch?.procedure ?? branch?.caller)?.table ?? '';
  const isUpdate = isToDo && branch.caller?.update === branch.name;
  const template = isUpdate ? 'form' : table ? 'browse' : 'menu';
  return askFor(
    painter,
    {title: 'New procedure', boxes: [nameBox, templateBox, tableBox]},
    {name: freshName(wanted, namesOf(file.procedures)), template, table},
    (editor, name, values) =>
      procedures.addProcedure(editor, {
        name,
        template: values.template as Template,
        ...(hasTable(values) && values.table && {table: values.table}),
      }),
  );
}

const rename: TreeAction<Branch> = (host, {name}) =>
  askFor(host, {title: `Rename ${name}`}, {name}, (editor, to) =>
    procedures.renameProcedure(editor, name, to),
  );

const copy: TreeAction<Procedure> = (host, procedure) => {
  const name = freshName(procedure.name, namesOf(host.editor.file.procedures));
  return askFor(host, {title: `Copy ${procedure.name}`}, {name}, (editor, to) =>
    procedures.copyProcedure(editor, procedure, to),
  );
};

const remove: TreeAction<Procedure> = (host, procedure) =>
  acceptOrObject(
    say(host, `Deleted ${procedure.name}. Ctrl-Z brings it back.`),
    procedures.deleteProcedure(host.editor, procedure),
  );

const goToScreen: TreeAction<Procedure> = (host, procedure) =>
  isReport(procedure)
    ? showBands(host, procedure)
    : acceptOrObject({...host, dialogs: []}, procedures.goToScreenOf(host.editor, procedure));

const open: TreeAction<Branch> = (host, branch) =>
  branch.procedure ? editProperties(host, branch.procedure) : add(host, branch);

function treeForm(painter: Painter): DialogSpec<Painter> {
  const branches = procedureTreeOf(painter.editor.file);
  const onBranch = (
    label: string,
    work: TreeAction<Branch>,
    key?: string,
  ): DialogButton<Painter> => ({
    label,
    key,
    stays: true,
    press: (host, {entry}) => work(host, branches[Number(entry?.value)]!),
  });
  const onProcedure = (
    label: string,
    work: TreeAction<Procedure>,
    key?: string,
  ): DialogButton<Painter> =>
    onBranch(
      label,
      (host, {name, procedure}) =>
        procedure
          ? work(host, procedure)
          : {objection: `${name} is only named so far. Enter defines it.`},
      key,
    );
  const common = {title: 'Procedures', refresh: treeForm};
  const adding = onBranch('&Add…', add, 'insert');
  if (branches.length === 0) {
    const text =
      'This file has no procedures yet. Add one, or bring in those for a database with Screen, Import.';
    return {...common, text, buttons: [adding, {label: 'Close'}]};
  }
  const entries = branches.map((branch, index) => ({
    value: String(index),
    ...describeBranch(branch),
  }));
  return {
    ...common,
    width: 68,
    listRows: 14,
    help: 'Each procedure stands under the one that calls it. A ToDo is named but not yet defined, and ↑ marks one whose calls are listed further up. Screen, on a report, lists its bands. Ctrl-Z works here too.',
    list: () => entries,
    buttons: [
      onBranch('&Properties…', open),
      onProcedure('&Screen', goToScreen),
      onProcedure('&Test', testProcedure, 'f5'),
      adding,
      onBranch('&Rename…', rename),
      onProcedure('&Copy…', copy),
      onProcedure('&Delete', remove, 'delete'),
      {label: 'Close'},
    ],
  };
}

/** The tree opens on the named procedure, or else on the one that uses the present screen. */
export function showTree(painter: Painter, name?: string): Painter {
  const {editor} = painter;
  const index = indexOf(painter, name ?? usersOf(editor.file, screenOf(editor))[0]?.name);
  return openList(painter, treeForm(painter), index);
}
