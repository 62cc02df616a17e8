import {captionIndent, captionOf, restingValue, swatchStart, trackText} from './control-parts.ts';
import {hasChoices, plainLabel} from './control.ts';
import {padCells, sliceCells} from '../text/fit.ts';
import {colors} from '../text/style.ts';
import type {Field} from './types.ts';
import {textWidth} from '../text/width.ts';

const sized = (text: string, width: number): string => padCells(sliceCells(text, 0, width), width);

function bodyOf(field: Field, blank: string): string[] {
  const {type, width, height, choices = [], initial} = field;
  const chosen = initial ?? (hasChoices(field) && !field.editable ? choices[0] : '') ?? '';
  const rows = (row: (index: number) => string): string[] =>
    Array.from({length: height}, (_, index) => row(index));
  switch (type) {
    case 'checkbox':
      return [initial === 'true' ? '[X]' : '[ ]'];
    case 'button': {
      const caption = ' '.repeat(captionIndent(field)) + captionOf(field);
      return field.image ? [] : [`[${sized(caption, width - 2)}]`];
    }
    case 'radio':
      return choices.map((choice) => `(${choice === chosen ? '•' : ' '}) ${choice}`);
    case 'cycle':
      return [`◄ ${sized(chosen, width - 4)} ►`];
    case 'list':
      return rows((index) => {
        const choice = choices[index - (field.editable ? 1 : 0)];
        return field.editable && index === 0
          ? blank.repeat(width)
          : `${choice === chosen ? '►' : ' '}${choice ?? ''}`;
      });
    case 'slider': {
      const value = Number(initial ?? restingValue(field));
      const track = trackText(field, value);
      return [track + String(value).padStart(width - track.length)];
    }
    case 'palette': {
      const swatches = colors.map((color, index) => {
        const cells = swatchStart(field, index + 1) - swatchStart(field, index);
        return color === (initial ?? colors[0]) ? sized('►◄', cells) : '■'.repeat(cells);
      });
      return [swatches.join('')];
    }
    default:
      return rows(() => blank.repeat(width));
  }
}

/** A field before any entry, row by row: its label, and a body `width` wide. An image has none. */
export function fieldPicture(
  field: Field,
  blank: string,
): {before: string; body: string; after: string}[] {
  const label = field.label === undefined || field.type === 'button' ? '' : plainLabel(field.label);
  const isAfter = field.type === 'checkbox';
  return bodyOf(field, blank).map((body, row) => ({
    before: label && !isAfter ? sized(row === 0 ? label : '', textWidth(label) + 1) : '',
    body: sized(body, field.width),
    after: label && isAfter ? ` ${label}` : '',
  }));
}
