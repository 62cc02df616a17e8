// The file keeps a record of renames, by which the generator finds the user's code again.
import {isDeepStrictEqual} from 'node:util';
import {namesOf} from '../model/app/named.ts';
import {columnsOf} from '../model/screen/grid.ts';
import {plainLabel} from '../model/screen/label.ts';
import {allItems} from '../model/screen/links.ts';
import type {MenuItem, RenameRecord, Screen, ScreenFile} from '../model/screen/types.ts';
import {isRefusedEdit, type Editor, type EditorResult} from './state.ts';

type NamesByPosition = readonly (string | undefined)[];
type Actor = Readonly<{valid?: string; event?: string}>;

/**
 * The lists are compared by position. An old name that is still in the list has only moved or is
 * still in use, so it was not renamed.
 */
function renamesAmong(
  kind: RenameRecord['kind'],
  before: NamesByPosition,
  after: NamesByPosition,
): RenameRecord[] {
  if (before.length !== after.length) return [];
  const kept = new Set(after);
  return before.flatMap((from, index) => {
    const to = after[index];
    return from && to && !kept.has(from) ? {kind, from, to} : [];
  });
}

const functionsOf = (actors: readonly Actor[]): NamesByPosition =>
  actors.flatMap(({valid, event}) => [valid, event]);

const commandsOf = (menus: readonly MenuItem[]): NamesByPosition =>
  allItems(menus).map(({name, label, items}) =>
    items?.length || label === '-' ? undefined : (name ?? plainLabel(label)),
  );

function renamesOn(before: Screen, after: Screen): RenameRecord[] {
  const among = (
    kind: RenameRecord['kind'],
    list: (screen: Screen) => NamesByPosition,
  ): RenameRecord[] => renamesAmong(kind, list(before), list(after));
  return [
    ...among('field', ({fields}) => namesOf(fields)),
    ...among('item', ({menus}) => commandsOf(menus)),
    ...among('key', ({end_keys}) => end_keys.map(({key}) => key)),
    ...among('function', ({fields, menus, end_keys}) =>
      functionsOf([...fields, ...fields.flatMap(columnsOf), ...allItems(menus), ...end_keys]),
    ),
  ].map(({kind, from, to}) => ({kind, in: after.name, from, to}));
}

function renamesBetween(before: ScreenFile, after: ScreenFile): RenameRecord[] {
  const inItems = ({procedures}: ScreenFile): NamesByPosition =>
    functionsOf(procedures.flatMap(({items}) => allItems(items)));
  return [
    ...renamesAmong('procedure', namesOf(before.procedures), namesOf(after.procedures)),
    ...renamesAmong('screen', namesOf(before.screens), namesOf(after.screens)),
    ...renamesAmong('function', inItems(before), inItems(after)),
    ...before.screens.flatMap((screen, index) =>
      screen === after.screens[index] ? [] : renamesOn(screen, after.screens[index]!),
    ),
  ];
}

/**
 * Records what a command renamed, in the command's own undo step. The command must leave each
 * screen and procedure at its index. A rename that reverses the last one leaves no record of
 * either.
 */
export function noteRenames<Result extends EditorResult>(before: Editor, outcome: Result): Result {
  if (isRefusedEdit(outcome)) return outcome;
  const added = renamesBetween(before.file, outcome.file);
  if (added.length === 0) return outcome;
  const {renamed: earlier = [], ...file} = outcome.file;
  const reversed = added.map((each) => ({...each, from: each.to, to: each.from}));
  const renamed = isDeepStrictEqual(earlier.slice(-added.length), reversed)
    ? earlier.slice(0, -added.length)
    : [...earlier, ...added];
  return {...outcome, file: renamed.length > 0 ? {...file, renamed} : file};
}
