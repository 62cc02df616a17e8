// This module names what a grid brings to a program: its count, its row's type and its columns. The
// user's own names keep their spelling, so it is the new name that gives way.
import {holdsRows} from '../../model/screen/field-kinds.ts';
import type {Field, Screen, ScreenFile} from '../../model/screen/types.ts';
import {adaptNames, shortened, type Fold, type IsTaken} from './names.ts';

export type GridNames = Readonly<{
  count_id: string;
  row_type: string;
  script_row_type: string;
  columnIds: Map<string, string>;
}>;

type Rules = Readonly<{
  fullPrefix: (screen: Screen) => string;
  isBarred: IsTaken;
  fold: Fold;
  functions: readonly string[];
  longest: number | undefined;
}>;

const upperFirst = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
const namesIn = ({name, columns = []}: Field): string[] => [name, ...columns.flatMap(namesIn)];

/** The result gives out names that differ from `used`, and from one another. */
function giver(
  used: readonly string[],
  {isBarred, fold, longest}: Rules,
): (wish: string) => string {
  const given = new Set(used.map(fold));
  const isTaken: IsTaken = (id) => isBarred(id) || given.has(fold(id));
  return (wish) => {
    const id = adaptNames([shortened(wish, longest)], isTaken, fold)
      .values()
      .next().value!;
    given.add(fold(id));
    return id;
  };
}

function namesOfGrids({screens}: ScreenFile, rules: Rules): Map<Field, GridNames> {
  const {fullPrefix, isBarred, fold, functions, longest} = rules;
  const idsOf = (fields: readonly Field[]): Map<string, string> =>
    adaptNames(
      fields.map(({name}) => name),
      isBarred,
      fold,
      longest,
    );
  const holders = screens.filter(({fields}) => fields.some(holdsRows));
  const members = holders.flatMap(({fields}) => fields.flatMap(namesIn));
  const typeName = giver([...functions, ...members], rules);
  const scriptName = giver([], rules);
  const names = new Map<Field, GridNames>();
  for (const screen of holders) {
    const memberName = giver([...idsOf(screen.fields).values()], rules);
    for (const grid of screen.fields.filter(holdsRows)) {
      names.set(grid, {
        count_id: memberName(`${grid.name}_count`),
        row_type: typeName(`${fullPrefix(screen)}_${grid.name}_row`),
        script_row_type: scriptName(`${upperFirst(screen.name)}${upperFirst(grid.name)}Row`),
        columnIds: idsOf(grid.columns!),
      });
    }
  }
  return names;
}

export function gridNamer(file: ScreenFile, rules: Rules): (grid: Field) => GridNames {
  let names: Map<Field, GridNames> | undefined;
  return (grid) => (names ??= namesOfGrids(file, rules)).get(grid)!;
}
