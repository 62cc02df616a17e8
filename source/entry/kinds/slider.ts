// A slider's number is typed, stepped with the arrows, or dragged along its track.
import type {Key} from '../../model/event.ts';
import {restingValue, trackOf, trackText} from '../../model/screen/control-parts.ts';
import {put, type Pen} from '../face.ts';
import {currentItem} from '../focus.ts';
import {valueOf} from '../item.ts';
import type {Entry} from '../state.ts';
import type {Behaviour} from './behaviour.ts';
import {choose, arrowSteps} from './control.ts';
import {typedLine} from './typed-line.ts';

function slideTo(entry: Entry, value: number): Entry {
  const {low, high} = trackOf(currentItem(entry).field);
  return choose(entry, String(BigInt(Math.max(low, Math.min(value, high)))));
}

function slideToCell(entry: Entry, cell: number): Entry {
  const {field} = currentItem(entry);
  const {low, high, cells} = trackOf(field);
  if (cell >= cells - 1) return slideTo(entry, high);
  const step = field.step ?? 1;
  const steps = Math.round((Math.max(0, cell) * (high - low)) / ((cells - 1) * step));
  return slideTo(entry, low + steps * step);
}

function pressInSlider(entry: Entry, key: Key): Entry | undefined {
  const item = currentItem(entry);
  if (key === 'home' || key === 'end') return slideTo(entry, key === 'end' ? Infinity : -Infinity);
  if (key !== 'left' && key !== 'right') return undefined;
  const value = Math.trunc(Number(valueOf(item)));
  return slideTo(entry, value + arrowSteps.get(key)! * (item.field.step ?? 1));
}

function drawSlider(pen: Pen): void {
  const {field, text} = pen.item;
  const track = trackText(field, Math.trunc(Number(valueOf(pen.item))));
  const room = Math.min(field.width, Math.max(field.width - track.length - 1, text.length));
  put(pen, 0, field.width, track, pen.usual);
  put(pen, field.width - room, room, text, pen.active, Math.max(0, room - text.length));
}

export const slider: Behaviour = {
  ...typedLine,
  hold: (field, value) => value || String(restingValue(field)),
  zero: '0',
  draw: drawSlider,
  cursor: ({field}) => ({row: 0, cell: field.width - 1}),
  press: pressInSlider,
  click(entry, _row, cell) {
    const isOnTrack = cell >= 0 && cell < trackOf(currentItem(entry).field).cells;
    return isOnTrack ? slideToCell({...entry, isDragging: true}, cell) : entry;
  },
  drag: slideToCell,
};
