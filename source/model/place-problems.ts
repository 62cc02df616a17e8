// Finds the line and column of each problem, by reading the text once more.
import {yaml} from './lazy.ts';
import type {Path, PlacedProblem, Problem} from './problem.ts';
import {readDocument} from './yaml-document.ts';
import {readQuickly, type Spot, type Visit} from './yaml-quick.ts';

const idOf = (path: Path): string => path.join('\n');

function visitDocument(text: string, path: string, visit: Visit): void {
  const {isMap, isNode, isScalar, isSeq, LineCounter} = yaml();
  const counter = new LineCounter();
  counter.addNewLine(0);
  for (const {index} of text.matchAll(/\n/g)) counter.addNewLine(index + 1);
  const startOf = (node: unknown): {line: number; col: number} =>
    counter.linePos((isNode(node) && node.range?.[0]) || 0);

  const walk = (steps: Path, key: unknown, value: unknown): void => {
    const [keyStart, start] = [startOf(key), startOf(value ?? key)];
    const col = (start.line === keyStart.line ? start : keyStart).col - 1;
    visit(steps, {row: keyStart.line - 1, keyCol: keyStart.col - 1, col});
    if (isSeq(value)) value.items.forEach((item, index) => walk([...steps, index], item, item));
    for (const pair of isMap(value) ? value.items : []) {
      if (isScalar(pair.key)) walk([...steps, String(pair.key.value)], pair.key, pair.value);
    }
  };
  const {contents} = readDocument(text, path);
  walk([], contents, contents);
}

function place({message, atKey, within}: Problem, spot: Spot, lines: string[]): PlacedProblem {
  const opening = lines[spot.row]?.slice(spot.col) ?? '';
  const line = spot.row + 1;
  if (atKey || /^(#|$)/.test(opening)) return {line, column: spot.keyCol + 1, message};
  if (within && opening.startsWith('|')) {
    const stated = Number(/^\|[-+]?(\d)/.exec(opening)?.[1]);
    const firstRow = lines.find((each, row) => row > spot.row && each.trim()) ?? '';
    const indent = stated ? spot.keyCol + stated : firstRow.search(/[^ ]/);
    return {line: line + 1 + within.row, column: indent + within.index + 1, message};
  }
  const shift = within?.row === 0 ? within.index + Number(/^['"]/.test(opening)) : 0;
  return {line, column: spot.col + shift + 1, message};
}

/** In the file's order. A problem with a key that is not there goes to what should hold it. */
export function placeProblems(text: string, path: string, problems: Problem[]): PlacedProblem[] {
  const upwards = (steps: Path): string[] =>
    steps.map((_, cut) => idOf(steps.slice(0, steps.length - cut)));
  const spots = new Map<string, Spot | undefined>();
  for (const problem of problems) for (const id of upwards(problem.path)) spots.set(id, undefined);
  const visit: Visit = (steps, spot) => {
    if (spots.has(idOf(steps))) spots.set(idOf(steps), spot);
  };
  if (readQuickly(text, visit) === undefined) visitDocument(text, path, visit);

  const lines = text.split('\n');
  return problems
    .map((problem) => {
      const spot = upwards(problem.path)
        .map((id) => spots.get(id))
        .find(Boolean);
      return place(problem, spot ?? {row: 0, keyCol: 0, col: 0}, lines);
    })
    .sort((a, b) => a.line - b.line || a.column - b.column);
}
