// A `BandSheet` collects a band's text and fields, line by line, while the band is laid out.
import {padCells} from '../text/fit.ts';
import type {WrittenField} from '../screen/field-keys.ts';
import {freshName, nameFrom} from '../screen/names.ts';
import {completeScreen} from '../screen/screen.ts';
import type {Screen} from '../screen/types.ts';
import {textWidth} from '../text/width.ts';
import {isNumberColumn, type Column} from '../app/dictionary.ts';
import {momentTypeOf} from '../screen/field-kinds.ts';
import {momentWidth} from '../values/moment-picture.ts';
import {fieldOfColumn} from './column-field.ts';

export type SheetField = Readonly<{source: string; column: Column; col: number; width: number}>;

/** A moment gets a field of its own kind where that has room. */
function momentFieldOf(column: Column, width: number): Partial<WrittenField> | undefined {
  const {type, picture} = fieldOfColumn(column);
  const moment = momentTypeOf({type});
  if (!moment || momentWidth(moment, picture) > width) return undefined;
  return {type, ...(picture && {picture})};
}

export class BandSheet {
  readonly #lines: string[] = [];
  readonly #fields: WrittenField[] = [];

  /** Later text and fields go on this new line, and must be added from left to right. */
  line(text = ''): this {
    this.#lines.push(text);
    return this;
  }

  text(col: number, text: string): this {
    return this.line(padCells(this.#lines.pop()!, col) + text);
  }

  /** The field goes after the text that the line has so far. */
  fieldNext(shown: Omit<SheetField, 'col'>, more?: Partial<WrittenField>): this {
    return this.field({...shown, col: textWidth(this.#lines.at(-1)!)}, more);
  }

  field({source, column, col, width}: SheetField, more: Partial<WrittenField> = {}): this {
    const taken = this.#fields.map(({name}) => name);
    const name = freshName(nameFrom(source, 'Field'), taken);
    const {decimals = 0} = column;
    const fits = decimals > 0 && decimals <= width - 2;
    const type = fits ? ({type: 'double', decimals} as const) : ({type: 'long'} as const);
    const moment = momentFieldOf(column, width);
    this.#fields.push({
      name,
      row: this.#lines.length - 1,
      col,
      ...(moment ?? {length: width}),
      ...(isNumberColumn(column) && type),
      ...(name !== source && {column: source}),
      ...more,
    });
    return this;
  }

  screen(name: string, cols: number): Screen {
    const [text, rows] = [this.#lines.join('\n'), this.#lines.length];
    return completeScreen({name, rows, cols, text, fields: this.#fields});
  }
}
