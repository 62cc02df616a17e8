// The application that was imported from a database is added to the open file here.
import {applicationProblems} from '../model/app/checks.ts';
import {named} from '../model/app/named.ts';
import {freshName} from '../model/screen/names.ts';
import type {Screen, ScreenFile} from '../model/screen/types.ts';
import {moveTo} from './cursor.ts';
import {isEmptyScreen} from './file.ts';
import {tryFile} from './screens.ts';
import {isRefusedEdit, type Editor, type EditorResult} from './state.ts';

/** What the file already has stays as it is. Only new tables are added, with their procedures. */
export function takeApplication(editor: Editor, imported: ScreenFile): EditorResult {
  const {file} = editor;
  const tables = imported.tables.filter(({name}) => !named(file.tables, name));
  const wanted = imported.procedures.filter(({name, table}) =>
    table ? named(tables, table) && !named(file.procedures, name) : file.procedures.length === 0,
  );
  if (tables.length + wanted.length === 0)
    return {refused: 'The dictionary has all of its tables already.'};
  const isBlank =
    file.screens.length === 1 && file.procedures.length === 0 && isEmptyScreen(file.screens[0]!);
  const screens: Screen[] = isBlank ? [] : [...file.screens];
  const first = screens.length;
  const taken = screens.map(({name}) => name);
  const procedures = wanted.map((procedure) => {
    const screen = named(imported.screens, procedure.name);
    if (!screen) return procedure;
    const name = freshName(screen.name, taken);
    taken.push(name);
    screens.push({...screen, name});
    return name === screen.name ? procedure : {...procedure, screen: name};
  });
  const merged = {
    ...file,
    screens,
    tables: [...file.tables, ...tables],
    procedures: [...file.procedures, ...procedures],
  };
  const [problem] = applicationProblems(merged);
  if (problem) return {refused: `That does not fit the dictionary. ${problem.message}`};
  const outcome = tryFile(editor, merged, Math.min(first, screens.length - 1));
  return isRefusedEdit(outcome) ? outcome : moveTo(outcome, 0, 0);
}
