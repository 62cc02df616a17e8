// The Find command searches the text and the fields of every screen here.
import {columnsOf, headingOf} from '../model/screen/grid.ts';
import {plainLabel} from '../model/screen/label.ts';
import type {Screen, ScreenFile} from '../model/screen/types.ts';
import {toCells} from '../model/text/width.ts';
import {callKeys} from '../model/app/references.ts';
import {moveTo} from './cursor.ts';
import type {Editor, CanvasPoint} from './state.ts';

export type FoundPoint = CanvasPoint & Readonly<{screenIndex: number}>;
/** `context` is the text around the match, or names the field that holds it. */
export type ScreenMatch = FoundPoint & Readonly<{context: string}>;

const lead = 12;
const contextCells = 80;

/** Folding lets a search ignore case, the way that an accent is encoded, and full-width forms. */
export const folded = (text: string): string => text.normalize('NFKC').toUpperCase();

function matchesInLine(line: string, sought: string): {col: number; context: string}[] {
  if (!folded(line).includes(sought)) return [];
  const cells = toCells(line);
  const parts = cells.map(folded);
  const whole = parts.join('');
  const found = [];
  for (let col = 0, offset = 0; col < cells.length; offset += parts[col++]!.length) {
    const start = whole.slice(offset, offset + parts[col]!.length + sought.length - 1);
    if (!parts[col] || !start.includes(sought)) continue;
    const context = cells.slice(Math.max(0, col - lead), col + contextCells).join('');
    found.push({col, context: context.replaceAll(/[\s─-▟]+/g, ' ').trim()});
  }
  return found;
}

function matchesIn(screen: Screen, screenIndex: number, sought: string): ScreenMatch[] {
  const found = new Map<string, ScreenMatch>();
  const add = (row: number, col: number, context: string): void =>
    void found.set(`${row} ${col}`, {screenIndex, row, col, context});
  for (const [row, line] of screen.text.entries()) {
    for (const {col, context} of matchesInLine(line, sought)) add(row, col, context);
  }
  for (const field of screen.fields) {
    const {name, label = '', choices = [], column = '', row, col} = field;
    const calls = callKeys.flatMap((key) => field[key] ?? []);
    const words = [
      name,
      plainLabel(label),
      ...choices,
      ...(field.choiceLabels ?? []),
      ...columnsOf(field).flatMap((each) => [each.name, headingOf(each)]),
      column,
      ...calls,
    ];
    const word = words.find((each) => folded(each).includes(sought));
    if (word !== undefined) add(row, col, `Field ${name}${word === name ? '' : `: ${word}`}`);
  }
  return [...found.values()].sort(comparePlaces);
}

export function comparePlaces(a: FoundPoint, b: FoundPoint): number {
  return a.screenIndex - b.screenIndex || a.row - b.row || a.col - b.col;
}

/** Gives the matches in reading order, screen by screen. */
export function findAll(file: ScreenFile, text: string): ScreenMatch[] {
  const sought = folded(text);
  if (sought.trim() === '') return [];
  return file.screens.flatMap((screen, index) => matchesIn(screen, index, sought));
}

export function goToPoint(editor: Editor, {screenIndex, row, col}: FoundPoint): Editor {
  return {...moveTo({...editor, screenIndex}, row, col), margin: undefined};
}
