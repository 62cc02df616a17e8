// These commands add, rename, copy and delete the file's procedures.
import {completeProcedure, paintedScreenOf, tableOf} from '../../model/app/application.ts';
import type {Procedure} from '../../model/app/application.ts';
import {
  batchScreenOf,
  fileScreenOf,
  progressScreenOf,
  redirectScreenOf,
  viewScreenOf,
} from '../../model/layout/dialogs.ts';
import {formScreenOf} from '../../model/layout/form.ts';
import {listScreenOf} from '../../model/layout/list.ts';
import {menuScreenOf} from '../../model/layout/menu.ts';
import {named, namesOf} from '../../model/app/named.ts';
import {parentJoins} from '../../model/app/relations.ts';
import {engineOf, type EngineName} from '../../model/app/templates.ts';
import {freshName, sameName} from '../../model/screen/names.ts';
import type {Screen, ScreenFile} from '../../model/screen/types.ts';
import {noteRenames} from '../renames.ts';
import {goToScreen, tryFile} from '../screens.ts';
import type {Editor, EditorResult} from '../state.ts';
import {withBandsCopied, withBandsRenamed} from './bands.ts';
import {nameRefusal, tryApplication} from './gate.ts';
import {ownScreens} from './merge.ts';
import {ownScreenKey, withOwnScreenNamed, withProcedure} from '../../model/app/references.ts';
import {withProcedureRenamed, withScreenRenamed} from '../../model/app/references.ts';

const layouts: Partial<Record<EngineName, (file: ScreenFile, procedure: Procedure) => Screen>> = {
  list: listScreenOf,
  record: formScreenOf,
  menu: menuScreenOf,
  report: progressScreenOf,
  batch: batchScreenOf,
  redirect: redirectScreenOf,
  file: fileScreenOf,
  view: viewScreenOf,
};

/** A child procedure whose table has several parents starts with the first of them. */
export function addProcedure(editor: Editor, written: Procedure): EditorResult {
  const {file} = editor;
  const table = written.template === 'child' && tableOf(file, written);
  const joins = table ? parentJoins(file.tables, table) : [];
  const added = completeProcedure({...written, ...(joins[1] && {parent: joins[0]!.parent.name})});
  return (
    nameRefusal('procedure', added.name, file.procedures) ??
    tryApplication(editor, {...file, procedures: [...file.procedures, added]})
  );
}

/**
 * A screen with the procedure's name is renamed too. `from` may be a ToDo, which is a procedure
 * that is called but not yet defined.
 */
export function renameProcedure(editor: Editor, from: string, to: string): EditorResult {
  const {procedures, screens} = editor.file;
  const procedure = named(procedures, from);
  const refusal = nameRefusal(
    'procedure',
    to,
    procedures.filter((each) => each !== procedure),
  );
  if (refusal) return refusal;
  let file = withProcedureRenamed(editor.file, from, to);
  if (!procedure) return tryApplication(editor, file);
  const key = ownScreenKey(procedure);
  const screen = key && !procedure[key] && named(screens, from);
  if (screen) {
    file = withProcedure(file, {...named(file.procedures, to)!, [key]: screen.name});
    if ((named(screens, to) ?? screen) === screen) file = withScreenRenamed(file, from, to);
  }
  file = withBandsRenamed(file, named(file.procedures, to)!, from);
  return noteRenames(editor, tryApplication(editor, file));
}

/** The copy has a screen and bands of its own, so that repainting one leaves the other alone. */
export function copyProcedure(editor: Editor, procedure: Procedure, name: string): EditorResult {
  const {file} = editor;
  const painted =
    ownScreenKey(procedure) === 'screen' ? paintedScreenOf(file, procedure) : undefined;
  const {screen, ...rest} = withOwnScreenNamed(file, procedure);
  const fresh = freshName(name, namesOf(file.screens));
  const copy = {...rest, name, ...(painted && fresh !== name && {screen: fresh})};
  const screens = painted ? [...file.screens, {...painted, name: fresh}] : file.screens;
  const added = {...file, screens, procedures: [...file.procedures, copy]};
  return (
    nameRefusal('procedure', name, file.procedures) ??
    tryApplication(editor, withBandsCopied(added, copy, procedure.name))
  );
}

/** A deleted procedure that is still called becomes a ToDo. Its screen stays in the file. */
export function deleteProcedure(editor: Editor, procedure: Procedure): EditorResult {
  const {file} = editor;
  const {first = '', ...others} = file.application;
  const application = sameName(first, procedure.name) ? others : file.application;
  const procedures = file.procedures.filter((each) => each !== procedure);
  const lead = `${procedure.name} is still needed. `;
  return tryApplication(editor, {...file, application, procedures}, lead);
}

/** A procedure with no painted screen first gets a copy of its automatic layout. */
export function goToScreenOf(editor: Editor, procedure: Procedure): EditorResult {
  const {file} = editor;
  const {name, template} = procedure;
  const layout = layouts[engineOf(template)];
  if (!layout) return {refused: `${name} is a ${template}, which has no screen.`};
  const painted = paintedScreenOf(file, procedure);
  if (painted) return goToScreen(editor, file.screens.indexOf(painted));
  const screens = [...ownScreens(file), {...layout(file, procedure), name}];
  const note = `${name} now has this screen to repaint. Ctrl-Z takes it back.`;
  return tryFile({...editor, note}, {...file, screens}, -1);
}
