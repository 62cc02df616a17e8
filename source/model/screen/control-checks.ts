import {hasChoices, isControl, longestChoice} from './control.ts';
import type {FieldProblem} from './field-checks.ts';
import {quoted} from '../problem.ts';
import {fieldTypes, type Field, type FieldType} from './types.ts';

const typed: FieldType[] = ['character', 'long', 'double'];

// The keys that only some types have.
const owners: [keyof Field, FieldType[]][] = [
  ['editable', ['list']],
  ['step', ['slider']],
  ['end', ['button']],
  ['call', ['button']],
  ['browse', ['list']],
  ['image', ['button']],
  ['on_deselect', ['checkbox']],
  ['choices', [...typed, 'radio', 'cycle', 'list']],
  ['min', [...typed, 'slider']],
  ['max', [...typed, 'slider']],
  ['secret', typed],
  ['formula', typed],
];

const foreignKeys = new Map(
  fieldTypes.map((type) => [
    type,
    owners.filter(([, types]) => !types.includes(type)).map(([key]) => key),
  ]),
);

export function keysForeignTo(type: FieldType): (keyof Field)[] {
  return foreignKeys.get(type) ?? [];
}

export function* controlProblems(field: Field): Generator<FieldProblem> {
  const {name, type, height, choices = []} = field;
  for (const key of keysForeignTo(type).filter((each) => field[each])) {
    yield {key, message: `${name} is a ${type}, which has no "${key}". Remove it.`};
  }
  const natural = type === 'radio' ? choices.length || 1 : 1;
  if (type !== 'list' && type !== 'memo' && !field.image && height !== natural) {
    yield {
      key: 'height',
      message: `${name} is ${natural} high, not ${height}. Leave the height out.`,
    };
  }
  if (!isControl(field) || field.image) return;
  if (hasChoices(field) && choices.length === 0 && !field.editable && !field.browse) {
    yield {key: 'choices', message: `${name} is a ${type}, so it needs choices. Add some.`};
  }
  const seen = new Set(['']);
  const repeated = choices.find((choice) => seen.size === seen.add(choice).size);
  if (repeated !== undefined) {
    yield {
      key: 'choices',
      message: `The choice ${quoted(repeated)} is empty or comes twice. Remove it.`,
    };
  }
  const digits = Math.max(field.min?.length ?? 0, field.max?.length ?? 0);
  const least = {slider: digits + 3, palette: 16, memo: 2, checkbox: 3}[type as string] ?? 5;
  if (field.width < Math.min(least, longestChoice(field) + (type === 'list' ? 2 : least))) {
    yield {
      key: 'width',
      message: `${name} is too narrow for a ${type}. Make it ${least} or more wide.`,
    };
  }
  if (field.editable && height < 2 && choices.length > 0) {
    yield {
      key: 'height',
      message: `${name} needs a row to type in and one to list. Make it 2 or more high.`,
    };
  }
}
