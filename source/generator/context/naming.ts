// This module chooses the identifiers of one program. They follow from the whole file, so that
// generating only some of its screens changes none of them.
import {itemFunctionUses} from '../../model/app/references.ts';
import {functionUses} from '../../model/screen/reach.ts';
import type {Field, Screen, ScreenFile} from '../../model/screen/types.ts';
import {gridNamer, type GridNames} from './grid-names.ts';
import {
  adaptNames,
  exactly,
  identifier,
  ignoringCase,
  listed,
  shortened,
  type IsTaken,
} from './names.ts';
import {yieldingNames, type YieldingNames} from './yielding-names.ts';
import type {NameRules} from '../sets/template-set.ts';

/**
 * The naming gives a program, its screens, fields and functions their identifiers in the target
 * language. `templateContext` makes one for each rendering.
 */
export type ProgramNaming = Readonly<{
  prefix: string;
  /** The full prefix includes the screen's name, and so stays the same when screens are added. */
  fullPrefix: (screen: Screen) => string;
  fieldIds: (screen: Screen) => Map<string, string>;
  gridNames: (grid: Field) => GridNames;
  functionIds: Map<string, string>;
}> &
  YieldingNames;

export function programNaming(file: ScreenFile, name: string, rules: NameRules): ProgramNaming {
  const fold = rules.ignoreCase ? ignoringCase : exactly;
  const among = (words: readonly string[]): IsTaken => {
    const isListed = listed(words.map(fold));
    return (id) => isListed(fold(id));
  };
  const isReserved = among(rules.reserved);
  const isGlobal = among(rules.globals);
  const family = (stem: string): string[] => rules.suffixes.map((suffix) => stem + suffix);

  const plain = identifier(name);
  const clashes = family(plain).some((id) => isReserved(id) || isGlobal(id));
  const prefix = clashes ? `app_${plain}` : plain;
  const fullPrefix = (screen: Screen): string =>
    shortened(`${prefix}_${screen.name}`, rules.longest);
  const ours = new Set([prefix, ...file.screens.map(fullPrefix)].flatMap(family).map(fold));
  const isBarred = (id: string): boolean => isReserved(id) || ours.has(fold(id));

  const functions = [
    ...file.screens.flatMap(functionUses),
    ...file.procedures.flatMap((procedure) => itemFunctionUses(file, procedure)),
  ].map((use) => use.name);
  const functionIds = adaptNames(
    functions,
    (id) => isBarred(id) || isGlobal(id),
    fold,
    rules.longest,
  );
  return {
    ...yieldingNames(file, fullPrefix, functionIds, rules.longest),
    prefix,
    fullPrefix,
    fieldIds: ({fields}) =>
      adaptNames(
        fields.map((field) => field.name),
        isBarred,
        fold,
        rules.longest,
      ),
    gridNames: gridNamer(file, {fullPrefix, isBarred, fold, functions, longest: rules.longest}),
    functionIds,
  };
}
