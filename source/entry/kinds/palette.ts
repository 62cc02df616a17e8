// A palette shows the sixteen colours as swatches, and holds the name of one.
import {say} from '../../model/locale/say.ts';
import {swatchStart} from '../../model/screen/control-parts.ts';
import {colors, style} from '../../model/text/style.ts';
import {put, type Pen} from '../face.ts';
import {currentItem} from '../focus.ts';
import {isLight} from '../looks.ts';
import type {Behaviour} from './behaviour.ts';
import {chooseAt, chosenIn, chosenFrom} from './control.ts';

/** Each swatch is solid, but for the marks on the one that is chosen. */
function drawPalette(pen: Pen): void {
  const {item, caret, isDimmed} = pen;
  const chosen = chosenIn(item);
  for (const [index, color] of colors.entries()) {
    const start = swatchStart(item.field, index);
    const cells = swatchStart(item.field, index + 1) - start;
    const ink = isLight(color) ? 'black' : 'white';
    const marked = style(ink, color, caret ? 'reverse' : 'bold');
    const look = isDimmed ? pen.usual : index === chosen ? marked : style(color, color);
    const text = index === chosen ? '►◄'.padEnd(cells) : '■'.repeat(cells);
    put(pen, start, cells, text, look);
  }
}

export const paletteControl: Behaviour = {
  ...chosenFrom({isColumn: false, wraps: true}),
  draw: drawPalette,
  cursor: (item) => ({row: 0, cell: swatchStart(item.field, Math.max(0, chosenIn(item)))}),
  // Not every terminal can show the colour, so it is named.
  help(item) {
    const color = colors[chosenIn(item)];
    const name = color ? say(item.locale, `color_${color}`) : item.given;
    return `${name}  ${item.field.help ?? ''}`.trimEnd();
  },
  click(entry, _row, cell) {
    const {width} = currentItem(entry).field;
    return cell < 0 ? entry : chooseAt(entry, Math.floor((cell * colors.length) / width));
  },
};
