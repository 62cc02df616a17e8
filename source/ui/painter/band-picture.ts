// The canvas shows a band with its fields' names, and the rest of its report dimmed below it.
import {placesOf} from '../../editor/app/bands.ts';
import {bandHeightOf, bandsOf} from '../../model/layout/report-bands.ts';
import {padCells, sliceCells} from '../../model/text/fit.ts';
import {isNumberLine} from '../../model/screen/field-kinds.ts';
import {fieldPicture} from '../../model/screen/field.ts';
import type {Field, Screen, ScreenFile} from '../../model/screen/types.ts';
import {textWidth} from '../../model/text/width.ts';
import {counted} from '../../model/text/words.ts';
import {overlay, rowOf, type TerminalRow} from '../../terminal/row.ts';
import {theme} from '../theme.ts';

export function heightText(screen: Screen): string {
  return counted(bandHeightOf(screen), 'row');
}

/** A field on a band shows its column's name, or its total, where the value will be printed. */
export function bandFieldText({name, column = name, total, type, width}: Field): string {
  const full = total ? `${total}(${column})` : column;
  const text = sliceCells(textWidth(full) > width ? (total ?? full) : full, 0, width);
  const rest = '░'.repeat(width - textWidth(text));
  return isNumberLine({type}) ? rest + text : text + rest;
}

function ghost(screen: Screen, row: number): TerminalRow {
  const dim = (text: string): TerminalRow => rowOf([{text, style: theme.outside}]);
  return screen.fields
    .filter((field) => field.row === row)
    .reduce(
      (cells, field) =>
        overlay(cells, dim(fieldPicture(field, '░')[0]!.before + bandFieldText(field)), field.col),
      dim(padCells(screen.text[row] ?? '', screen.cols)),
    );
}

/** A screen that is not a band has no rows below it. */
export function rowsBelowBand(file: ScreenFile, screen: Screen): TerminalRow[] {
  const [place] = placesOf(file, screen);
  if (!place) return [];
  const bands = bandsOf(file, place.procedure).filter(({prints}) => prints);
  const caption = ` ↑ ${place.label} of ${place.procedure.name}, ${heightText(screen)} `;
  const others = bands.flatMap(({screen: each}) =>
    each === screen
      ? rowOf([{text: `» ${place.label} prints here`, style: theme.outside}])
      : Array.from({length: bandHeightOf(each)}, (_, row) => ghost(each, row)),
  );
  return [rowOf([{text: caption, style: theme.bar}]), rowOf([]), ...others];
}
