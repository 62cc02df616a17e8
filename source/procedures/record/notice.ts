// A notice is a message above the bottom line. The form makes room for it, so that it hides nothing
// typed.
import {Surface} from '../../entry/desktop/surface.ts';
import {boundsOf} from '../../entry/desktop/bounds.ts';
import {entryStyles} from '../../entry/index.ts';
import {fit} from '../../model/text/fit.ts';
import {style, type Style} from '../../model/text/style.ts';
import type {Screen} from '../../model/screen/types.ts';
import {printable} from '../../model/text/width.ts';
import {wrap} from '../../model/text/wrap.ts';
import type {Layer} from '../stage.ts';

/** Each of the `details` is cut to one line. */
export type Notice = Readonly<{text: string; details?: readonly string[]; isGood?: boolean}>;

const goodStyle = style('black', 'green', 'reverse');
const mostLines = 4;

function linesOf({text, details = []}: Notice, cols: number): string[] {
  const lines = text.split('\n').flatMap((line) => wrap(printable(line), cols));
  return [...lines, ...details.map((line) => fit(line, cols))];
}

export function withNotice(layer: Layer, screen: Screen, notice: Notice | undefined): Layer {
  if (!notice) return layer;
  const look: Style = notice.isGood ? goodStyle : entryStyles.error;
  return (size, below) => {
    const most = Math.max(0, Math.min(mostLines, size.rows - 2));
    const lines = linesOf(notice, Math.max(10, size.cols - 2)).slice(0, most);
    const top = size.rows - 1 - lines.length;
    const {outside} = boundsOf(screen, screen, size);
    const rows = outside.top + outside.rows > top ? top + 1 : size.rows;
    const view = layer({...size, rows}, below);
    const canvas = new Surface(size, look);
    view.rows.slice(0, top).forEach((spans, row) => canvas.setRow(row, spans));
    lines.forEach((line, index) => canvas.write(top + index, 1, line, look));
    if (rows > 0) canvas.setRow(size.rows - 1, view.rows[rows - 1]!);
    return {...view, rows: canvas.rows};
  };
}
