// These checks find what is wrong with a whole screen, including each of its fields.
import {expressionProblems} from '../expressions/checks.ts';
import {fieldProblems, placeProblem} from './field-checks.ts';
import {bottomOf, coveredRows} from './field.ts';
import {linkProblems} from './link-checks.ts';
import type {Path, Problem} from '../problem.ts';
import type {Field, FieldProblem, Screen} from './types.ts';
import {isPrintable, printable, textWidth} from '../text/width.ts';

/** A name clashes if an earlier item has it, in any case. */
export function nameClashes(
  kind: string,
  items: readonly ({name: string} | undefined)[],
  path: Path,
): Problem[] {
  const taken = new Set<string>();
  const problems: Problem[] = [];
  items.forEach((item, index) => {
    const {size} = taken;
    if (!item || taken.add(item.name.toLowerCase()).size > size) return;
    const message = `Duplicate name: another ${kind} is already named ${item.name}. Rename one.`;
    problems.push({path: [...path, index, 'name'], message});
  });
  return problems;
}

export function problemAtKey({key, message, index, column}: FieldProblem, path: Path): Problem {
  const inGrid = column === undefined ? [] : ['columns', column];
  return {
    path: [...path, ...inGrid, key],
    message,
    ...(index !== undefined && {within: {row: 0, index}}),
  };
}

function* textProblems({text, rows, cols}: Screen, path: Path): Generator<Problem> {
  if (text.length > rows) {
    const message = `The text has ${text.length} rows, and the screen has ${rows}.`;
    yield {path, within: {row: rows, index: 0}, message: `${message} Cut it, or raise "rows".`};
  }
  for (const [row, line] of text.slice(0, rows).entries()) {
    if (printable(line) !== line) {
      const char = [...line].find((each) => !isPrintable(each)) ?? '';
      const code = char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
      const message = `The text holds the control character U+${code}. Remove it.`;
      yield {path, within: {row, index: line.indexOf(char)}, message};
    } else if (textWidth(line) > cols) {
      const message = `Row ${row} takes ${textWidth(line)} columns, and the screen has ${cols}.`;
      const within = {row, index: Math.min(cols, line.length - 1)};
      yield {path, within, message: `${message} Shorten it, or raise "cols".`};
    }
  }
}

/**
 * `fields` has a gap for each field that could not be read. A clip is checked without
 * `screenNames`, because it may name things that are not in it. So is a wizard's page, whose
 * mentions `wizardProblems` checks.
 */
export function* screenProblems(
  screen: Screen,
  fields: readonly (Field | undefined)[],
  charset: string,
  path: Path,
  screenNames?: readonly string[],
): Generator<Problem> {
  if (screen.icon && screen.kind !== 'alert') {
    yield {path: [...path, 'icon'], message: 'Only an alert has an icon. Add "kind: alert".'};
  }
  yield* textProblems(screen, [...path, 'text']);
  for (const [index, {row, col, width}] of screen.colors.entries()) {
    if (row < screen.rows && col + width <= screen.cols) continue;
    const message = `This colour leaves the canvas of ${screen.rows} by ${screen.cols}. Move or shorten it.`;
    yield {path: [...path, 'colors', index], message};
  }
  yield* nameClashes('field', fields, [...path, 'fields']);
  const byRow: Field[][] = [];
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index];
    if (!field) continue;
    const neighbours =
      coveredRows(field) > 1
        ? byRow.slice(field.row, bottomOf(field)).flat()
        : (byRow[field.row] ?? []);
    const problems = fieldProblems(field, charset);
    const misplaced = placeProblem(field, neighbours, screen);
    if (misplaced) problems.push(misplaced);
    for (const problem of problems) yield problemAtKey(problem, [...path, 'fields', index]);
    for (let row = field.row; row < bottomOf(field); row++) (byRow[row] ??= []).push(field);
  }
  // A link or expression that names an unread field would be reported wrongly.
  if (!fields.includes(undefined) && screenNames) yield* mentionProblems(screen, path, screenNames);
}

/** These are the problems of a screen's links and expressions, which may name other things. */
export function* mentionProblems(
  screen: Screen,
  path: Path,
  screenNames: readonly string[],
  otherPages: readonly Screen[] = [],
): Generator<Problem> {
  const {fields} = screen;
  const inScope =
    otherPages.length > 0 ? [screen, ...otherPages].flatMap((each) => each.fields) : fields;
  for (const problem of linkProblems(screen, screenNames, otherPages))
    yield {...problem, path: [...path, ...problem.path]};
  for (const {field, column, key, message, at} of expressionProblems(inScope)) {
    if (!fields.includes(field)) continue;
    const problem = {key, message, index: at, column: column && field.columns!.indexOf(column)};
    yield problemAtKey(problem, [...path, 'fields', fields.indexOf(field)]);
  }
}
