// A file or a program writes choices nested, and a field keeps them flat, each before its children.
import {array, object, pipe, type GenericSchema} from 'valibot';
import {limits} from '../limits.ts';
import {line, optional} from './schema-values.ts';

/** A choice is its value alone, or has a label to show in its place, or choices of its own. */
export type Choice =
  string | Readonly<{value: string; label?: string; choices?: readonly Choice[]}>;

/** The three lists run side by side. */
export type FlatChoices = Readonly<{
  choices?: readonly string[];
  /** This is left out if no choice has a label. A choice with none has its value here. */
  choiceLabels?: readonly string[];
  /** This is left out unless the choices are a tree. The outermost are at depth 0. */
  choiceDepths?: readonly number[];
}>;

/** A control with no choices in its file has this length, unless the file gives one. */
export const openLength = 64;

function withLevels(levels: number): GenericSchema<unknown, Choice> {
  const inner = levels > 1 && {choices: optional(array(withLevels(levels - 1)))};
  return Object.assign(pipe(line), {keyed: object({value: line, label: optional(line), ...inner})});
}

export const choiceSchema = withLevels(limits.choiceLevels);

/** A checklist's `initial` may be a list, which is read as its lines. */
export const initialSchema: GenericSchema<unknown, string> = Object.assign(pipe(line), {
  lines: line,
});

export function flatChoices(nested: readonly Choice[]): FlatChoices {
  const [choices, labels, depths]: [string[], string[], number[]] = [[], [], []];
  const add = (level: readonly Choice[], depth: number): void => {
    for (const each of level) {
      const choice = typeof each === 'string' ? {value: each} : each;
      choices.push(choice.value);
      labels.push(choice.label || choice.value);
      depths.push(depth);
      if (choice.choices) add(choice.choices, depth + 1);
    }
  };
  add(nested, 0);
  return {
    choices,
    choiceLabels: labels.some((label, index) => label !== choices[index]) ? labels : undefined,
    choiceDepths: depths.includes(1) ? depths : undefined,
  };
}

/** This undoes `flatChoices`. Each choice takes its shortest form. */
export function nestedChoices({choices = [], choiceLabels, choiceDepths}: FlatChoices): Choice[] {
  const levels: Choice[][] = [[]];
  for (const [index, value] of choices.entries()) {
    const [label = value, depth = 0] = [choiceLabels?.[index], choiceDepths?.[index]];
    const isBranch = (choiceDepths?.[index + 1] ?? 0) > depth;
    const keys = {
      ...(label !== value && {label}),
      ...(isBranch && {choices: (levels[depth + 1] = [])}),
    };
    levels[depth]!.push(isBranch || label !== value ? {value, ...keys} : value);
  }
  return levels[0]!;
}

/** The result is what a person sees of each choice. */
export const labelsOf = (flat: FlatChoices): readonly string[] =>
  flat.choiceLabels ?? flat.choices ?? [];

/** A checklist's value is its ticked values, one a line. */
export const tickedIn = (value: string): string[] => (value === '' ? [] : value.split('\n'));
