import type {WrittenField} from '../screen/field-keys.ts';

export type Button = Pick<WrittenField, 'name' | 'label' | 'end' | 'call'>;

const width = 10;
const gap = 2;

/** Side by side, in the middle of a row that is `cols` wide. */
export function centredButtons(
  buttons: readonly Button[],
  row: number,
  cols: number,
): WrittenField[] {
  const step = width + gap;
  const left = (cols - step * buttons.length + gap) >> 1;
  return buttons.map((button, index) => ({
    ...button,
    type: 'button',
    width,
    row,
    col: left + step * index,
  }));
}
