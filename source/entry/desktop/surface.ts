// A surface holds the terminal's rows while boxes are drawn over one another. Whatever falls
// outside it is left out.
import {style, type Span, type Style} from '../../model/text/style.ts';
import type {FrameStyle} from '../../model/screen/types.ts';
import {blankLine, restyleCell, spansOf, write, type Line} from '../line.ts';
import type {Size} from '../state.ts';
import {widthOf} from '../text.ts';
import type {CellRectangle} from './bounds.ts';

const shadowStyle = style('darkgray', 'black');
const frameLines = {single: '─│┌┐└┘', double: '═║╔╗╚╝', rounded: '─│╭╮╰╯'};

export class Surface {
  readonly size: Size;
  /** A row stays as the spans that it came as, until something is drawn over a part of it. */
  readonly #rows: (readonly Span[] | Line)[];
  readonly #hasShadows: boolean;

  constructor(size: Size, ground: Style, hasShadows = true) {
    this.#hasShadows = hasShadows;
    this.size = size;
    this.#rows = Array<Span[]>(size.rows).fill([{text: ' '.repeat(size.cols), style: ground}]);
  }

  get rows(): (readonly Span[])[] {
    return this.#rows.map((row) => ('chars' in row ? spansOf(row) : row));
  }

  setRow(row: number, spans: readonly Span[]): void {
    this.#rows[row] = spans;
  }

  fillRow(row: number, rowStyle: Style): void {
    this.setRow(row, [{text: ' '.repeat(this.size.cols), style: rowStyle}]);
  }

  writeSpans(row: number, start: number, spans: readonly Span[]): void {
    let col = start;
    for (const span of spans) col = this.write(row, col, span.text, span.style);
  }

  /** The result is the column after the text. */
  write(row: number, col: number, text: string, textStyle: Style, end = this.size.cols): number {
    const [line, chars] = [this.#line(row), [...text]];
    if (line) write(line, {from: 0, to: end}, col, chars, textStyle);
    return col + widthOf(chars);
  }

  restyle(row: number, col: number, cellStyle: Style): void {
    const line = col >= 0 && col < this.size.cols && this.#line(row);
    if (line) restyleCell(line, col, cellStyle);
  }

  /** The inside is left blank. */
  frame(area: CellRectangle, frame: Exclude<FrameStyle, 'none'>, frameStyle: Style): void {
    const [across = '', down, ...corners] = frameLines[frame];
    for (let row = 0; row < area.rows; row++) {
      const isEdge = row === 0 || row === area.rows - 1;
      const [first, last] = isEdge ? corners.slice(row && 2) : [down, down];
      const text = first + (isEdge ? across : ' ').repeat(area.cols - 2) + last;
      this.write(area.top + row, area.left, text, frameStyle);
    }
  }

  /** A shadow reaches two cells to the right of the box, and one row below it. */
  shadow({top, left, rows, cols}: CellRectangle): void {
    if (!this.#hasShadows) return;
    for (let row = top + 1; row <= top + rows; row++) {
      const from = row === top + rows ? left + 2 : left + cols;
      for (let col = from; col < left + cols + 2; col++) this.restyle(row, col, shadowStyle);
    }
  }

  #line(row: number): Line | undefined {
    const spans = this.#rows[row];
    if (!spans || 'chars' in spans) return spans;
    const line = (this.#rows[row] = blankLine(this.size.cols, 0));
    this.writeSpans(row, 0, spans);
    return line;
  }
}
