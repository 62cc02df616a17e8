// This module gives each field with choices a union type of its values.
import {kindOf} from '../../../model/screen/field-kinds.ts';
import {fitsNumber} from '../../../model/screen/field.ts';
import type {ScreenContext} from '../../context/types.ts';

export type ChoiceType = Readonly<{name: string; field: string; values: (string | number)[]}>;

export const upperFirst = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** No other generated type ends in `Choice`. Where two names would meet, the later gains `_`. */
export function choiceTypes(screens: readonly ScreenContext[]): ChoiceType[] {
  const taken = new Set<string>();
  return screens.flatMap((screen) =>
    screen.fields_and_columns.flatMap((field) => {
      const choices = kindOf(field).choices ?? field.choices ?? [];
      if (choices.length === 0) return [];
      const path = [screen.name, ...(field.grid ? [field.grid.name] : []), field.name];
      let name = `${path.map(upperFirst).join('')}Choice`;
      while (taken.has(name)) name += '_';
      taken.add(name);
      const values = choices.map((choice) => (fitsNumber(field) ? Number(choice) : choice));
      return {name, field: path.join('.'), values: [...new Set(values)]};
    }),
  );
}
