// The canvas shows a browse list as its procedure's headings above shaded rows.
import {usersOf} from '../../model/app/references.ts';
import {tableOf} from '../../model/app/application.ts';
import {fieldOfColumn} from '../../model/layout/column-field.ts';
import {columnsOf, headingOf} from '../../model/layout/list-choices.ts';
import {reach} from '../../model/app/relations.ts';
import {engineOf} from '../../model/app/templates.ts';
import {fit, padCells, sliceCells} from '../../model/text/fit.ts';
import type {Field, Screen, ScreenFile} from '../../model/screen/types.ts';
import {textWidth} from '../../model/text/width.ts';

type Heading = Readonly<{text: string; width: number}>;

const usualWidth = 10;
const widest = 30;
const divider = ' │ ';

function headingsOf(file: ScreenFile, screen: Screen): Heading[] | undefined {
  const procedure = usersOf(file, screen).find(
    ({template}) => engineOf(template) === 'list' || template === 'child',
  );
  const table = procedure && tableOf(file, procedure);
  if (!table) return undefined;
  return columnsOf(file, procedure).map((name) => {
    const text = fit(headingOf(file.tables, table, name), widest);
    const column = reach(file.tables, table, name)?.column;
    const width = (column && fieldOfColumn(column).width) ?? usualWidth;
    return {text, width};
  });
}

/** Narrows the widest columns until all fit, but makes none narrower than its heading. */
function squeezed(headings: readonly Heading[], room: number, most = widest): Heading[] {
  const capped = headings.map(({text, width}) => ({
    text,
    width: Math.max(textWidth(text), Math.min(width, most)),
  }));
  const total = capped.reduce((sum, {width}) => sum + width + divider.length, -divider.length);
  return total > room && most > 0 ? squeezed(headings, room, most - 1) : capped;
}

/**
 * `row` counts from the field's top. The widths are a guess, since the real ones depend on the
 * records.
 */
export function browseLine(file: ScreenFile, screen: Screen, field: Field, row: number): string {
  const headings = headingsOf(file, screen) ?? [{text: 'Records', width: field.width - 2}];
  const cells = squeezed(headings, field.width - 2).map(({text, width}) =>
    row === 0 ? padCells(text, width) : '░'.repeat(width),
  );
  const line = ` ${cells.join(divider)}`;
  const more = row === 0 && textWidth(line.trimEnd()) >= field.width ? '»' : ' ';
  return padCells(sliceCells(line, 0, field.width - 1), field.width - 1) + more;
}
