// These commands change the order in which data entry prompts for the fields.
import {fieldsByOrder, fieldsByPosition} from '../model/screen/screen.ts';
import type {Field} from '../model/screen/types.ts';
import {tryScreen} from './checked.ts';
import {screenOf, type Editor, type EditorResult} from './state.ts';

/**
 * The fields share out the order numbers that they have. If two were equal, all are numbered anew
 * as 100, 200 and so on.
 */
function promptIn(editor: Editor, wanted: readonly Field[]): EditorResult {
  const screen = screenOf(editor);
  const numbers = fieldsByOrder(screen).map(({order}) => order);
  const areDistinct = new Set(numbers).size === numbers.length;
  const orders = new Map(
    wanted.map((field, index) => [field, areDistinct ? numbers[index]! : (index + 1) * 100]),
  );
  const fields = screen.fields.map((field) =>
    orders.get(field) === field.order ? field : {...field, order: orders.get(field)!},
  );
  return tryScreen(editor, {...screen, fields});
}

/** `from` and `to` are indexes in the order of prompting. */
export function movePrompt(editor: Editor, from: number, to: number): EditorResult {
  const fields = fieldsByOrder(screenOf(editor));
  return fields[to]
    ? promptIn(editor, fields.toSpliced(from, 1).toSpliced(to, 0, fields[from]!))
    : editor;
}

export function promptByPosition(editor: Editor): EditorResult {
  return promptIn(editor, fieldsByPosition(screenOf(editor)));
}
