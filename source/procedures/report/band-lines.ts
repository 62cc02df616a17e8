// This file turns a report's band into lines of text.
import {bandHeightOf} from '../../model/layout/report-bands.ts';
import type {Values} from '../../model/app/values.ts';
import {isMultiline, isNumeric} from '../../model/screen/field-kinds.ts';
import {plainLabel} from '../../model/screen/label.ts';
import {endOf, labelCells} from '../../model/screen/field.ts';
import {fit} from '../../model/text/fit.ts';
import {trimBlanks} from '../../model/text/lines.ts';
import type {Screen} from '../../model/screen/types.ts';
import {textWidth, toCells} from '../../model/text/width.ts';
import {wrap} from '../../model/text/wrap.ts';
import type {BandField} from './band-fields.ts';

/** A piece starts at `col`. If it has an `end`, it is aligned to the right and ends there. */
export type BandPiece = Readonly<{col: number; text: string; end?: number}>;

/**
 * A piece that is too wide takes the blanks beside it, and then pushes the rest of the line along.
 */
export function joinPieces(pieces: readonly BandPiece[]): string {
  let [line, used] = ['', 0];
  for (const {col, text, end} of pieces.toSorted((a, b) => a.col - b.col)) {
    if (text === '') continue;
    const width = textWidth(text);
    const wanted = end === undefined ? col : end - width;
    const isTight = used > 0 && (wanted < col || used > col);
    const start = Math.max(wanted, isTight ? used + 1 : used);
    line += ' '.repeat(start - used) + text;
    used = start + width;
  }
  return trimBlanks(line);
}

/** The pieces are the row's painted words and its fields' labels. */
function wordsOfRow({text, fields}: Screen, row: number): BandPiece[] {
  const cells = toCells(text[row] ?? '');
  const own = fields.filter((field) => field.row <= row && row < field.row + field.height);
  for (const field of own) cells.fill(' ', field.col, endOf(field));
  const pieces: {col: number; text: string}[] = [];
  for (const [col, cell] of cells.entries()) {
    if (cell === ' ') continue;
    if (col === 0 || cells[col - 1] === ' ') pieces.push({col, text: ''});
    pieces.at(-1)!.text += cell;
  }
  const labelled = own.filter((field) => field.row === row && field.label && !field.hidden);
  return [...pieces, ...labelled.map(({col, label}) => ({col, text: plainLabel(label!)}))];
}

/** A memo is wrapped, and the band grows to hold all of it. */
export function painterOf(screen: Screen, fields: readonly BandField[]): (r: Values) => string[] {
  const words = Array.from({length: bandHeightOf(screen)}, (_, row) => wordsOfRow(screen, row));
  return (record) => {
    const rows = words.map((pieces) => [[...pieces]]);
    for (const {field, textFor, mayBeCut} of fields) {
      const {row, width, height, type} = field;
      const [col, text] = [field.col + labelCells(field), textFor(record)];
      if (!mayBeCut || textWidth(text) <= width)
        rows[row]![0]!.push({col, text, end: isNumeric(field) ? col + width : undefined});
      else if (!isMultiline({type})) rows[row]![0]!.push({col, text: fit(text, width)});
      else {
        for (const [index, line] of wrap(text, width).entries()) {
          const within = Math.min(index, height - 1);
          (rows[row + within]![index - within] ??= []).push({col, text: line});
        }
      }
    }
    return rows.flat().map(joinPieces);
  };
}
