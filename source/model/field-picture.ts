import {hasChoices, plainLabel} from './control.ts';
import {padCells, sliceCells} from './fit.ts';
import {colors} from './style.ts';
import type {Field} from './types.ts';
import {textWidth} from './width.ts';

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
      if (field.image) return [];
      const caption = plainLabel(field.label ?? field.name);
      return [
        `[${sized(' '.repeat(Math.max(0, (width - 2 - textWidth(caption)) >> 1)) + caption, width - 2)}]`,
      ];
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
      const [low, high] = [Number(field.min), Number(field.max)];
      const value = Number(initial ?? (low <= 0 && high >= 0 ? 0 : low));
      const track = Math.max(2, width - 1 - Math.max(field.min!.length, field.max!.length));
      const knob = Math.max(
        0,
        Math.min(track - 1, Math.round(((value - low) / (high - low || 1)) * (track - 1))),
      );
      return [
        `${'─'.repeat(knob)}█${'─'.repeat(track - 1 - knob)}${String(value).padStart(width - track)}`,
      ];
    }
    case 'palette': {
      const swatches = colors.map((color, index) => {
        const [start, end] = [index, index + 1].map((at) =>
          Math.ceil((at * width) / colors.length),
        );
        return color === (initial ?? colors[0])
          ? sized('►◄', end! - start!)
          : '■'.repeat(end! - start!);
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
