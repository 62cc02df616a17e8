// A date, time or datetime field is a typed line that shows its picture until it is edited.
import {shownMoment} from '../dates/moment-text.ts';
import {shown, valueOf} from '../item.ts';
import type {Behaviour} from './behaviour.ts';
import {drawFieldText, typedLine} from './typed-line.ts';

export const moment: Behaviour = {
  ...typedLine,
  draw(pen) {
    const {item, caret} = pen;
    const value = item.field.secret || (caret && !caret.isSelected) ? '' : valueOf(item);
    drawFieldText(pen, value ? [...shownMoment(item, value)] : shown(item));
  },
};
