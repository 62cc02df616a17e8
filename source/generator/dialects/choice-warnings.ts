// This module warns of the choices for which Gooey and ObjGen have no words. The other dialects fill
// the files of a built-in target, which lose nothing.
import {waitsForChoices} from '../../model/screen/field-kinds.ts';
import type {Field, Screen} from '../../model/screen/types.ts';

function lostOf(field: Field, showsLabels: boolean): string[] {
  const losses = {
    'labels: only the values are known': field.choiceLabels && !showsLabels,
    'tree: the choices are one flat list': field.choiceDepths,
    'ticks: the member holds text, with a ticked value on each line': field.multiple,
    'choices at run time: it has none': waitsForChoices(field),
  };
  return Object.entries(losses).flatMap(([loss, applies]) => (applies ? loss : []));
}

export function choiceWarnings(target: string, screens: readonly Screen[]): string[] {
  const language = {gooey: 'Gooey', objgen: 'ObjGen'}[target];
  if (!language) return [];
  return screens.flatMap(({name, fields}) =>
    fields.flatMap((field) =>
      lostOf(field, target === 'gooey').map(
        (loss) => `Warning: in ${name}, ${language} cannot express ${field.name}'s ${loss}.`,
      ),
    ),
  );
}
