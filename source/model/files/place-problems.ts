// The line and column of each problem are found here, by reading the text once more.
import {yaml} from '../lazy.ts';
import {limits} from '../limits.ts';
import type {Path, PlacedProblem, Problem} from '../problem.ts';
import {readDocument} from './yaml/document.ts';
import {documentText, firstRowOf} from './yaml/pieces.ts';
import {readQuickly, type Spot, type Visit} from './yaml/quick.ts';
import {piecesToRead} from './yaml/read.ts';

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
    const firstRow = lines.slice(line, line + limits.rows).find((each) => each.trim()) ?? '';
    const indent = stated ? spot.keyCol + stated : firstRow.search(/[^ ]/);
    return {line: line + 1 + within.row, column: indent + within.index + 1, message};
  }
  const shift = within?.row === 0 ? within.index + Number(/^['"]/.test(opening)) : 0;
  return {line, column: spot.col + shift + 1, message};
}

/**
 * The problems are sorted by line. One about a missing key is placed at what should hold that key.
 */
export function placeProblems(text: string, path: string, all: Problem[]): PlacedProblem[] {
  const problems = all.slice(0, limits.problems);
  const upwards = (steps: Path): string[] =>
    steps.map((_, cut) => idOf(steps.slice(0, steps.length - cut)));
  const spots = new Map<string, Spot | undefined>();
  for (const problem of problems) for (const id of upwards(problem.path)) spots.set(id, undefined);
  for (const piece of piecesToRead(text)) {
    const {item} = piece;
    if (item && !spots.has(idOf([item.list, item.index]))) continue;
    const visit: Visit = (steps, spot) => {
      if (item && steps.length < 2) return;
      const id = idOf(item ? steps.with(1, item.index) : steps);
      if (spots.has(id)) spots.set(id, {...spot, row: spot.row + firstRowOf(piece)});
    };
    const source = documentText(piece);
    if (readQuickly(source, {visit}) === undefined) visitDocument(source, path, visit);
  }

  const lines = text.split('\n');
  const placed = problems
    .map((problem) => {
      const spot = upwards(problem.path)
        .map((id) => spots.get(id))
        .find(Boolean);
      return place(problem, spot ?? {row: 0, keyCol: 0, col: 0}, lines);
    })
    .sort((a, b) => a.line - b.line || a.column - b.column);
  if (all.length === problems.length) return placed;
  const limit = limits.problems.toLocaleString('en-US');
  const message = `The problems are past the limit of ${limit}. Mend these, and check again.`;
  return [...placed, {...placed.at(-1)!, message}];
}
