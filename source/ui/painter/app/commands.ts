// These commands work on an application. Each loads its code when it is first chosen.
import {placesOf} from '../../../editor/app/bands.ts';
import {usersOf} from '../../../model/app/references.ts';
import type {ApplicationPart} from '../../../editor/app/search.ts';
import {screenOf} from '../../../editor/state.ts';
import type {PainterCommand} from '../command.ts';
import {addBrowse} from '../dialogs/field-commands.ts';
import type {PainterAction, Painter} from '../state.ts';

const hasProcedures = ({editor}: Painter): boolean => editor.file.procedures.length > 0;
const hasTables = ({editor}: Painter): boolean => editor.file.tables.length > 0;

const isOnBand = ({editor}: Painter): boolean => placesOf(editor.file, screenOf(editor)).length > 0;

export const isOnProcedure = ({editor}: Painter): boolean =>
  usersOf(editor.file, screenOf(editor)).length > 0;

export const testScreen: PainterAction = async (painter) =>
  (await import('./testing.ts')).testScreen(painter);

/** Opens a table of the dictionary on one of its columns, or else the tree on a procedure. */
export async function showPart(
  painter: Painter,
  {procedure, table, column}: ApplicationPart,
): Promise<Painter> {
  if (table) return (await import('./dictionary.ts')).showTable(painter, table, column);
  return (await import('./tree-dialog.ts')).showTree(painter, procedure);
}

// prettier-ignore
export const applicationCommands: PainterCommand[] = [
  {label: 'Tree o&f procedures…', key: 'f7', summary: 'Shows who calls whom, and edits them',
    topics: 'application properties template formulas totals items browse form todo',
    run: async (painter) => (await import('./tree-dialog.ts')).showTree(painter)},
  {label: 'Dic&tionary…', key: 'f8', summary: 'Shows tables, keys and relations',
    topics: 'application database columns rules cascade restrict',
    run: async (painter) => (await import('./dictionary.ts')).showDictionary(painter)},
  {label: 'G&lobal settings…', summary: "Sets an application's settings",
    topics: 'variables first shared messages',
    run: async (painter) => (await import('./settings.ts')).editSettings(painter)},
];

// prettier-ignore
export const columnCommands: PainterCommand[] = [
  {label: 'Add &from column…', applies: (painter) => hasTables(painter) || isOnBand(painter),
    summary: "Places a field for a table's column",
    topics: 'dictionary database related total sum average count page number date',
    run: async (painter) => (await import('./columns.ts')).chooseColumn(painter)},
  {label: 'Bands of the r&eport…', key: 'f9', applies: isOnBand, summary: "Lists this report's bands",
    topics: 'print header footer detail group totals title labels',
    run: async (painter) => (await import('./bands-dialog.ts')).showBands(painter)},
  {label: 'Add &browse…', run: addBrowse, summary: "Adds a list of a procedure's records"},
];

// prettier-ignore
export const testCommands: PainterCommand[] = [
  {label: '&Procedure', run: testScreen, applies: isOnProcedure,
    summary: "Runs this screen's procedure, as F5 does"},
  {label: '&Application', applies: hasProcedures, summary: 'Runs the first procedure, and rolls back',
    run: async (painter) => (await import('./testing.ts')).testApplication(painter)},
  {label: '&Database…', applies: hasProcedures, summary: 'Chooses the database for these tests',
    run: async (painter) => (await import('./testing.ts')).chooseDatabase(painter)},
];
